# One 10 m drain by boring machine.
format: 1
method: drain/installation
inputs:
  rig: boring
