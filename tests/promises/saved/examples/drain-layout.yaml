# Drains at 1 m through 8 m of fine sand.
format: 1
method: drain/layout
inputs:
  D85: 0.3 mm
  slot: 0.2 mm
  pitch: 1 m
  depth: 12 m
  D: 80 mm
  N: 8
  trap: 1 m
  H: 8 m
