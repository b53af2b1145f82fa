# A millionth of the dark matter decays after 300 years, as the μ era turns into the y era.
# What is left out takes its default: Planck 2018's cosmology, the full Green's function, and PIXIE.
sources:
  - adiabatic-cooling
  - acoustic-dissipation
  - {model: dm-decay, fraction: 1e-6, lifetime: 1e10 s}
