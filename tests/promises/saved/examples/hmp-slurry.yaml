# Ten 20 m piles of 178 mm pipe with a D51 bar. The allowance k is made up.
format: 1
method: hmp/slurry
inputs:
  D: 178 mm
  t: 12.6 mm
  A_bar: 2027 mm^2
  L: 200 m
  k: 1.5
