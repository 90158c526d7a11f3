# A full-size screwed pile in typed-in sand. It is far larger than the model tested, so it gets a caution.
format: 1
method: screwed-pile
inputs:
  d_0: 267.4 mm
  d_w: 534.8 mm
  tip: 12 m
  ground:
    - {bottom: 6 m, soil: clay, N: 3}
    - {bottom: 11.9 m, soil: sand, N: 16}
    - {bottom: 12.6 m, soil: sand, N: 30}
    - {bottom: 18 m, soil: sand, N: 36}
