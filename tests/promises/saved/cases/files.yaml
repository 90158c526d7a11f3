format: 1
method: saved/office
inputs:
  z: 30 m
  d: 32 mm
  n: 2
  T: 900 kN
  permanent: false
  averaging: least
  plates: {file: plates.csv}
  ground:
    file: ../ground.csv
    override:
      - {top: 2.8 m, bottom: 7.9 m, liquefiable: true, reason: Loose sand}
      - {top: 23.6 m, bottom: 29.7 m, qu: 320 kN/m^2, diluvial: true}
