# A micropile through 6 m of liquefied sand. The capacity is made up.
format: 1
method: hmp/liquefaction
inputs:
  H: 6 m
  R: 1500 kN
