# A concrete shaft of 1.8 m in an earthquake. The reduction factor is from liquefaction-jra.yaml.
format: 1
method: pile/lateral
inputs:
  D: 1.8 m
  EI: 12.6e6 kN*m^2
  head: 2 m
  tip: 39 m
  H: 900 kN
  fixity: fixed
  state: seismic
  ground:
    file: boring.xml
    override:
      - {top: 2.8 m, bottom: 7.9 m, liquefiable: true, D_E: 0.33, reason: Judged to liquefy}
