# An 800 mm column through clay and sand into gravel.
format: 1
method: st/capacity
inputs:
  Dc: 800 mm
  head: 2 m
  tip: 18 m
  ground:
    - {bottom: 5 m, soil: clay, N: 4}
    - {bottom: 9 m, soil: clay, qu: 120 kN/m^2}
    - {bottom: 16 m, soil: sand, N: 14}
    - {bottom: 25 m, soil: gravel, N: 50}
