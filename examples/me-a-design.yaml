# A pile under a tall building, on an invented site. Liquefaction is judged from the log and the laboratory's results.
format: 1
method: me-a/design
inputs:
  head: 2 m
  tip: 39 m
  D1: 1.8 m
  nodes:
    - {top: 17 m, D2: 2.6 m, rise: 0.5 m}
  D3: 2.6 m
  bell_rise: 0.3 m
  Fc: 30 N/mm^2
  P_long: 13000 kN
  P_short: 24000 kN
  T_long: 0 kN
  T_short: 9000 kN
  water_depth: 2.5 m
  k_hgL: 0.35
  motion: L2-I
  ground: {file: boring.xml, lab: soil-tests.xml}
