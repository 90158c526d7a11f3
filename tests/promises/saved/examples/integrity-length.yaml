# An echo after 8.4 ms.
format: 1
method: integrity/length
inputs:
  t: 8.4 ms
  c: 3750 m/s
  waves: 3
  curing: 8 d
