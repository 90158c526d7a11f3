# The mix for an 800 mm column in intermediate sand.
format: 1
method: st/mix
inputs:
  Dc: 800 mm
  layer: sand
