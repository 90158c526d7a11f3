# The report's test pile, with made-up wing positions and ground.
format: 1
method: screw-in/capacity
inputs:
  D: 267.4 mm
  head: 0 m
  tip: 10.5 m
  wings:
    - {depth: 10.5 m, Dw: 500 mm}
    - {depth: 9 m, Dw: 550 mm}
    - {depth: 7.5 m, Dw: 600 mm}
    - {depth: 6 m, Dw: 650 mm}
  ground:
    - {bottom: 3 m, soil: clay, N: 2}
    - {bottom: 7 m, soil: clay, N: 6}
    - {bottom: 9.8 m, soil: sand, N: 18}
    - {bottom: 15 m, soil: sand, N: 50}
