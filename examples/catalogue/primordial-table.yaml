# A spectrum from a file.
primordial: {model: table, file: primordial.csv}
sources: [acoustic-dissipation]
