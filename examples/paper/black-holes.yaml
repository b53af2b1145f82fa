# Evaporating black holes, with the six parameters of ΛCDM refitted.
sources: [adiabatic-cooling, acoustic-dissipation, {model: pbh-evaporation, fraction: 0, mass: 1e13 g}]
analysis:
  experiments: [planck, firas]
  free: [cosmology.omega_b, cosmology.omega_cdm, cosmology.h, cosmology.z_reio, primordial.A_s, primordial.n_s]
