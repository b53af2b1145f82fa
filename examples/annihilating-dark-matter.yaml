# Annihilation at Planck's bound: far below PIXIE's noise, but plain to see in x_e.
sources:
  - {model: dm-annihilation, p_ann: 3.2e-28 cm^3/s/GeV}
outputs: [distortion, thermal-history]
