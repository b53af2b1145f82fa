# The paper's mean over the sky, and the same gas approaching.
sources:
  - {model: sz, name: at rest, beta: 0}
  - {model: sz, name: approaching}
