# kijun run examples/storey-shears/case.yaml --rules examples/storey-shears
format: 1
method: seismic/storey-shears
inputs:
  C_s: 0.12
  T: 0.8 s
  storeys:
    - {name: Ground, height: 4.5 m, w: 5200 kN}
    - {name: First, height: 3.5 m, w: 4800 kN}
    - {name: Second, height: 3.5 m, w: 4800 kN}
    - {name: Third, height: 3.5 m, w: 3100 kN}
