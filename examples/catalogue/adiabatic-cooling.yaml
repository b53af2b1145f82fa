# Followed down to today.
range: {z_min: 0}
sources: [adiabatic-cooling]
