# kijun explain examples/concrete-section/case.yaml --rules examples/concrete-section
format: 1
method: concrete/section
inputs:
  b: 300 mm
  h: 600 mm
  concrete: C30/37
  N_Ed: 400 kN
  M_Ed: 350 kN*m
  bars: [{d: 50 mm, A_s: 600 mm^2}, {d: 550 mm, A_s: 1500 mm^2}]
