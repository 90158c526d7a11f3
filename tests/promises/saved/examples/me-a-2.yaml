# A belled pile in stiff clay, with the ground typed in.
format: 1
method: me-a-2
inputs:
  head: 1 m
  tip: 24 m
  D1: 1 m
  D3: 2.1 m
  bell_rise: 0.5 m
  ground:
    - {bottom: 12 m, soil: sand, N: 15, liquefiable: false}
    - {bottom: 22 m, soil: clay, qu: 400 kN/m^2, diluvial: true}
    - {bottom: 30 m, soil: clay, qu: 1400 kN/m^2, diluvial: true}
