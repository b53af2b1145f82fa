# Running, and running of the running.
primordial: {n_run: 0.002, n_run_run: 0.001}
sources: [acoustic-dissipation]
