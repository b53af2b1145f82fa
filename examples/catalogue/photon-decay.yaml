# Photons of 5 eV, emitted between the eras.
sources:
  - {model: photon-decay, fraction: 1e-7, lifetime: 3e10 s, mass: 10 eV}
