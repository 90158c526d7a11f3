# Two drains in soil as permeable as the report's, with made-up heads and radii.
format: 1
method: drain/discharge
inputs:
  k: 0.0003 cm/s
  H: 8 m
  h_c: 5 m
  n: 2
  R: 3 m
  l: 0.5 m
