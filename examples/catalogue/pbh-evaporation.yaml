# Holes of one mass end in a flash; a spread of masses smooths it away.
sources:
  - {model: pbh-evaporation, name: one mass, fraction: 1e-6, mass: 3e12 g}
  - {model: pbh-evaporation, name: log-normal, fraction: 1e-6, mass: 3e12 g, mass_function: log-normal, width: 0.5}
  - {model: pbh-evaporation, name: collapse, fraction: 1e-6, mass: 3e12 g, mass_function: critical-collapse}
