# Decaying dark matter, with the six parameters of ΛCDM refitted.
sources: [adiabatic-cooling, acoustic-dissipation, {model: dm-decay, fraction: 0, lifetime: 1e10 s}]
analysis:
  experiments: [planck, firas]
  free: [cosmology.omega_b, cosmology.omega_cdm, cosmology.h, cosmology.z_reio, primordial.A_s, primordial.n_s]
