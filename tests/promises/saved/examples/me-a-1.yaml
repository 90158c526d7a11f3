# A pile with one node and a bell, on an invented site.
format: 1
method: me-a-1
inputs:
  head: 2 m
  tip: 42 m
  D1: 1500 mm
  nodes:
    - {top: 17 m, D2: 2.4 m, rise: 0.5 m}
  D3: 3.0 m
  bell_rise: 0.3 m
  water_depth: 2.5 m
  clay_strength: from_N
  ground:
    file: boring.xml
    override:
      - {top: 2.8 m, bottom: 7.9 m, liquefiable: true, reason: Loose sand below the water level}
      - {top: 14.8 m, bottom: 50.45 m, liquefiable: false, reason: Dense and old deposits}
