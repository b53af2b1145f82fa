# d(Δρ/ρ)/dz from a file.
sources:
  - {model: photon-heating-table, file: dq-dz.csv}
