# Heat between the μ and y eras, seen by a two-band spectrometer that the scenario defines itself.
sources:
  - {model: burst, z: 5e4, delta_rho_over_rho: 1e-7}
detector:
  bands:
    - {nu_min: 9.6, nu_max: 38.4, nu_step: 2.4, noise: 0.5}
    - {nu_min: 19.2, nu_max: 595.2, nu_step: 19.2, width: 19.2, noise: 2.2}
