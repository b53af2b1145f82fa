# Pure shapes.
sources:
  - {model: template, name: μ, mu: 1e-7}
  - {model: template, name: y, y: 1e-8}
