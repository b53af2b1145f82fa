# A line that has only been broadened, and one that has become a negative μ.
sources:
  - {model: photon-line, name: late, x: 5, z: 1e4, delta_n_over_n: 1e-7}
  - {model: photon-line, name: early, x: 1, z: 3e5, delta_n_over_n: 1e-7}
