# Heat given straight to the photons. It leaves x_e and T_m alone.
format: 1
kind: photon-heating
id: "@ID@"
summary: Steady heating that ends at one redshift
citation: Lucca et al. 2019, arXiv:1910.04619
parameters:   # a formula sees each of these in SI
  strength: {default: 1e-8, min: -1e-2, max: 1e-2, summary: Δρ/ρ in each e-fold}
  z_end: {default: 1e5, min: 0, max: 1e8, scale: log, summary: Redshift at which it ends}
features: [{z: z_end}]   # where the rate jumps or peaks sharply
# In W/m^3. Every rho_* is an energy density. There are also t, x_e, T_m, n_H and the usual constants.
rate: strength * rho_gamma * H * (z > z_end)
