# An invented site, under a great subduction earthquake.
format: 1
method: liquefaction/jra
edition: "2017"
inputs:
  water_depth: 2.5 m
  motion: L2-I
  k_hgL: 0.35
  ground: {file: boring.xml, lab: soil-tests.xml}
