# The report's field test, with drains at 0.5 m.
format: 1
method: drain/stiffness-loss
inputs:
  E0: 4200 kN/m^2
  E1: 3000 kN/m^2
