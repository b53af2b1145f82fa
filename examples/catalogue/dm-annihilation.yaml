# A thermal relic of 10 GeV, and a p-wave of the same strength at z = 1e5.
sources:
  - {model: dm-annihilation, name: s-wave, sigma_v: 3e-26 cm^3/s, mass: 10 GeV}
  - {model: dm-annihilation, name: p-wave, p_ann: 3e-27, index: 1, z_ref: 1e5}
