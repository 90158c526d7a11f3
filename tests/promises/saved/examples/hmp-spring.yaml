# The report's first pull test. Its printed 94,043 kN/m needs this D, not the tabulated 0.178 m.
format: 1
method: hmp/spring
inputs:
  EA: 2050000 kN
  D: 0.200 m
  L1: 12 m
  L2: 1.5 m
  L3: 1.5 m
