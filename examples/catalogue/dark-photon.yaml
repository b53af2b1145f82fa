# A resonance at z = 1.5e5.
sources:
  - {model: dark-photon, epsilon: 1e-9, mass: 1e-6 eV}
