# A decay in the μ era.
sources:
  - {model: dm-decay, fraction: 1e-5, lifetime: 1e8 s}
