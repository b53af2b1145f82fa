# Annihilating dark matter, with the six parameters of ΛCDM refitted.
sources: [adiabatic-cooling, acoustic-dissipation, {model: dm-annihilation, p_ann: 0}]
analysis:
  experiments: [planck, firas]
  free: [cosmology.omega_b, cosmology.omega_cdm, cosmology.h, cosmology.z_reio, primordial.A_s, primordial.n_s]
