# An invented site.
format: 1
method: liquefaction/boulanger-idriss
inputs:
  water_depth: 2.5 m
  M_w: 7.5
  PGA: 0.35
  ER: 72 %
  rod_above: 1 m
  ground: {file: boring.xml, lab: soil-tests.xml}
