# A jointed 267.4 × 12.7 mm pipe in tension. The ground and alpha are made up.
format: 1
method: screw-in/spring
inputs:
  D: 267.4 mm
  Ap: 10162 mm^2
  Ep: 200 GPa
  L1: 4.5 m
  L2: 6 m
  N_w: 20
  N: 50
  alpha: 1
  s: 3 m
  load: pull
