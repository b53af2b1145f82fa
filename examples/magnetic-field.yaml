# Both models are plugins, so run this with --plugins examples/plugins.
sources:
  - {model: magnetic-damping, B: 1 nG}
  - {model: magnetic-turbulence, B: 1 nG, deposition: heat}
outputs: [distortion, thermal-history]
