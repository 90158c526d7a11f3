# A 216.3 mm pipe, embedded 16 m.
format: 1
method: st/spring
inputs:
  Ap: 7020 mm^2
  Ep: 200 GPa
  L: 16 m
  D: 216.3 mm
