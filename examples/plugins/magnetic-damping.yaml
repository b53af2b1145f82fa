# Before recombination, photon diffusion damps a tangled magnetic field above a wavenumber k_d ∝ (1+z)^(3/2).
# With a spectrum P_B ∝ k^n_B, the energy left goes as k_d^(n_B + 3), and what is lost heats the photons.
kind: photon-heating
id: magnetic-damping
summary: Damping of a primordial magnetic field before recombination
citation: Kunze & Komatsu 2014
validity: The scaling of k_d is that of the radiation era, so y is rough
parameters:
  B: {default: 1 nG, min: 0, max: 100, scale: log, summary: Comoving rms field that is left at recombination}
  n_B: {default: -2.9, min: -3, max: -2, summary: Spectral index; -3 is scale invariant}
let:
  z_dec: 1088
  slope: 1.5 * (n_B + 3)
  rho_B: B^2 / (2 * mu_0) * (1 + z)^4 * ((1 + z) / (1 + z_dec))^slope
features: [{z: z_dec}]
rate: slope * rho_B * H * (z > z_dec)
