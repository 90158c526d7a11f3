# A pier under a low deck, with stony, liquefiable sand over a bearing layer at 18 m.
format: 1
method: retrofit/select
inputs:
  bearing: sand
  depth: 18 m
  headroom: 3.8 m
  width: 4 m
  batter: 0 deg
  gravel: 60 mm
  liquefiable: true
  flow: 0.5 m/min
