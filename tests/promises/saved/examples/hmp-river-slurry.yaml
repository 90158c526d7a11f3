# Twenty days of drilling in a river.
format: 1
method: hmp/river-slurry
inputs:
  days: 20
