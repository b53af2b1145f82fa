# A peak that is damped in the μ era.
primordial: {model: bump, amplitude: 1e-7, k: 300, width: 0.1}
sources: [acoustic-dissipation]
