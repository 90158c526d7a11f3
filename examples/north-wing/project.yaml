# A pile schedule on an invented site: four piles that share the ground, the concrete and the depth of the head.
format: 1
method: me-a/design
project: {name: North wing, job: 26-114, date: 2026-12-21, logo: logo.png}
inputs:
  head: 2 m
  tip: 39 m
  nodes:
    - {top: 17 m, D2: 2.6 m, rise: 0.5 m}
  D3: 2.6 m
  bell_rise: 0.3 m
  Fc: 30 N/mm^2
  T_long: 0 kN
  water_depth: 2.5 m
  k_hgL: 0.35
  motion: L2-I
  ground: {file: ../boring.xml, lab: ../soil-tests.xml}
cases:
  P1: {D1: 1.5 m, P_long: 9000 kN, P_short: 16000 kN, T_short: 5000 kN}
  P2: {D1: 1.8 m, P_long: 13000 kN, P_short: 24000 kN, T_short: 9000 kN}
  P3:
    D1: 2.0 m
    tip: 42 m
    nodes:
      - {top: 17 m, D2: 3.0 m, rise: 0.5 m}
    D3: 3.0 m
    P_long: 17000 kN
    P_short: 30000 kN
    T_short: 9000 kN
  P4: {D1: 1.5 m, Fc: 24 N/mm^2, P_long: 7500 kN, P_short: 12000 kN, T_short: 0 kN}
