# The report's first specimen, under a made-up design force.
format: 1
method: hmp/punching
inputs:
  V_0: 1519 kN
  f_0: 30 N/mm^2
  f_ck: 24 N/mm^2
  P: 1000 kN
