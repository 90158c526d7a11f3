format: 1
id: saved/caller
title: A method that includes a built-in part and calls a built-in method
include: [common/ground]
rules:
  T:
    call: me-a-2
    output: Rt_long
    with:
      {head: 1 m, tip: 24 m, D1: 1 m, D3: 2.1 m, bell_rise: 0.5 m, ground: ground, averaging: "'each'", clay_strength: "'measured'"}
  sand: {formula: sum(thickness over ground where sandy), unit: m}
outputs: [T, sand]
examples:
  - name: the reference bell in hard clay
    origin: derived
    inputs:
      ground:
        - {bottom: 12 m, soil: sand, N: 15, liquefiable: false}
        - {bottom: 22 m, soil: clay, qu: 400 kN/m2, diluvial: true}
        - {bottom: 30 m, soil: clay, qu: 1.4 MPa, diluvial: true}
    expect: {T: 3262.04 kN, sand: 12.00 m}
