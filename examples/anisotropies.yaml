# Annihilation near Planck's bound, in the angular spectra and in the distortion.
sources: [adiabatic-cooling, acoustic-dissipation, {model: dm-annihilation, p_ann: 3e-28 cm^3/s/GeV}]
outputs: [distortion, anisotropies]
