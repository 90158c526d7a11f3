# Battered piles under a low girder.
format: 1
method: hmp/construction
inputs:
  headroom: 3.8 m
  batter: 15 deg
