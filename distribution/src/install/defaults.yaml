# What a scenario gets for each section that it leaves out. Parameters take their defaults from the providers.
format: 1
cosmology: {}
range: {}
primordial: power-law
recombination: recfast
deposition: gsvi2013
branching: exact
detector: pixie
sources: [adiabatic-cooling, acoustic-dissipation]
outputs: [distortion]
