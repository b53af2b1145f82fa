# ΛCDM with a running spectral index: the model of the paper's Table 1.
analysis:
  experiments: [planck, pixie]
  free: [cosmology.omega_b, cosmology.omega_cdm, cosmology.h, cosmology.z_reio, primordial.A_s, primordial.n_s, primordial.n_run]
