# Ten times the power on small scales.
primordial: {model: step, factor: 10, k: 100}
sources: [acoustic-dissipation]
