# Each atom's photons, in channels that resolve the lines.
recombination: multilevel
detector:
  noise: 0.1
  bands: [{nu_min: 20, nu_max: 199, nu_step: 1}, {nu_min: 200, nu_max: 1300, nu_step: 5}]
sources:
  - {model: recombination-lines, name: hydrogen, species: HI}
  - {model: recombination-lines, name: neutral helium, species: HeI}
  - {model: recombination-lines, name: ionized helium, species: HeII}
