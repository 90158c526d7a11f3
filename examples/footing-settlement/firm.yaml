format: 2
id: footing-settlement-firm
extends: footing-settlement
rules:
  theta:
    value: 30 deg
    basis: assumed
    reason: {en: An invented firm spreads the load at 30°., ja: 架空の設計事務所は荷重分散角を30°とする。}
examples:
  - name: one clay layer
    origin: derived
    note: The load spreads to a square of 4.3094 m, and adds 25.847 kPa to 30 kPa.
    inputs:
      B: 2 m
      L: 2 m
      D_f: 1 m
      P: 480 kN
      z_w: 0 m
      S_a: 300 mm
      layers: [{name: A, bottom: 5 m, soil: clay, gamma: 19.81 kN/m^3, e_0: 1, C_c: 0.4}]
    expect: {S: 215.90 mm}
