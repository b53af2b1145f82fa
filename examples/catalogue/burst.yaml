# One burst in each era.
sources:
  - {model: burst, name: y era, z: 5e3, delta_rho_over_rho: 1e-7, width: 0.05}
  - {model: burst, name: μ era, z: 3e5, delta_rho_over_rho: 1e-7, width: 0.05}
