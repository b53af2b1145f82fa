# Accretion acts mostly after recombination, so heating is counted down to today.
range: {z_min: 0}
sources:
  - {model: pbh-accretion, name: spherical, fraction: 0.1, mass: 1000 Msun}
  - {model: pbh-accretion, name: disk, fraction: 1e-3, mass: 30 Msun, geometry: disk}
