# Injected power from a file, deposited with an efficiency from another.
sources:
  - {model: heating-table, file: power.csv, deposition: {model: gsvi2013, f_eff_file: f-eff.csv}}
