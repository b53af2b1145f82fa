# With its window functions.
sources: [acoustic-dissipation]
outputs: [distortion, windows]
