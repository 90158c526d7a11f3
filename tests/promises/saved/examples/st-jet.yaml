# An 800 mm column in ground that needs a pre-cut.
format: 1
method: st/jet
inputs:
  Dc: 800 mm
  firmness: dense
