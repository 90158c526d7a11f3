# A 600 × 9 mm pipe with the default 2 mm of corrosion.
format: 1
method: ssp/section
inputs:
  D: 600 mm
  t: 9 mm
