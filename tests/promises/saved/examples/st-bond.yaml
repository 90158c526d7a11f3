# Made-up ribs in a column in the bearing layer.
format: 1
method: st/bond
inputs:
  h: 2.5 mm
  p: 200 mm
  qu: 10 N/mm^2
