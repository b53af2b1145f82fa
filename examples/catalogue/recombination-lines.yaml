# Each atom's photons, in channels that resolve the lines.
recombination: multilevel
detector: {nu_min: 10, nu_max: 2500, nu_step: 5, noise: 0.1}
sources:
  - {model: recombination-lines, name: hydrogen, species: HI}
  - {model: recombination-lines, name: neutral helium, species: HeI}
  - {model: recombination-lines, name: ionized helium, species: HeII}
