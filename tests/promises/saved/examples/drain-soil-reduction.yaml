# Untreated sand at 6 m in a Level 2 earthquake. For treated ground give r_u in place of F_L.
format: 1
method: drain/soil-reduction
inputs:
  F_L: 0.55
  x: 6 m
  R: 0.25
  level: 2
