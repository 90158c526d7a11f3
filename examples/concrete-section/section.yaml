format: 2
id: concrete/section
title: Bending resistance of a rectangular reinforced concrete section
note: A teaching example. The concrete's stress is a rectangular block, and the steel is elastic until it yields.
not_checked: [Shear, Cracking and deflection, The least and greatest reinforcement, Slenderness]
sources:
  ec2:
    title: "EN 1992-1-1, Eurocode 2: Design of concrete structures, Part 1-1"
    via: [General knowledge of its stress block and recommended factors]
inputs:
  b: {unit: mm, above: 0 mm, title: Width}
  h: {unit: mm, above: 0 mm, title: Depth}
  concrete: {options: [C25/30, C30/37, C40/50], title: Concrete class}
  f_yk: {unit: MPa, above: 0 MPa, default: 500 MPa, title: Yield strength of the bars}
  N_Ed: {unit: kN, default: 0 kN, title: Axial compression}
  M_Ed: {unit: kN*m, min: 0 kN*m, optional: true, title: Bending moment}
  bars:
    title: Layers of bars
    columns:
      d: {unit: mm, above: 0 mm, title: Depth from the compressed face}
      A_s: {unit: mm^2, above: 0 mm^2, title: Area}
rules:
  f_ck:
    title: Cylinder strength
    cite: ec2
    lookup:
      by: concrete
      rows: [[C25/30, 25 MPa], [C30/37, 30 MPa], [C40/50, 40 MPa]]
  f_cd: {formula: f_ck / 1.5, title: Design strength of the concrete, cite: ec2}
  f_yd: {formula: f_yk / 1.15, title: Design strength of the bars, cite: ec2}
  E_s: {value: 200 GPa, title: Modulus of the bars, cite: ec2}
  epsilon_cu: {value: 3.5 ‰, title: Ultimate strain of the concrete, cite: ec2}
  lambda: {value: 0.8, title: Depth of the stress block over that of the axis, cite: ec2}
  N_c: {formula: lambda * x * b * f_cd, unit: kN, title: Force in the concrete, cite: ec2}
  sigma_s:
    each: bars
    formula: E_s * epsilon_cu * (x - d) / x
    unit: MPa
    cap: f_yd
    floor: -f_yd
    title: Stress in the bars, positive in compression
    cite: ec2
  N_s: {formula: sum(sigma_s * A_s over bars), unit: kN, title: Force in the bars, cite: ec2}
  x: {equation: N_c + N_s == N_Ed, between: [0 mm, h], unit: mm, title: Depth of the neutral axis, cite: ec2}
  M_Rd:
    formula: N_c * (h - lambda * x) / 2 + sum(sigma_s * A_s * (h / 2 - d) over bars)
    unit: kN*m
    title: Bending resistance about the middle
    cite: ec2
checks:
  inside: {each: bars, require: d < h, level: error, title: The bars lie within the section, cite: ec2}
  bending: {when: given(M_Ed), require: M_Ed <= M_Rd, level: verify, title: Moment within the resistance, cite: ec2}
outputs: [M_Rd, x, bars.sigma_s]
examples:
  - name: one layer, which yields
    note: x = 1500 × 434.78 / (0.8 × 300 × 20), and M = 652.17 kN × (550 mm − 0.4 x).
    inputs: {b: 300 mm, h: 600 mm, concrete: C30/37, M_Ed: 330 kN*m, bars: [{d: 550 mm, A_s: 1500 mm^2}]}
    expect: {x: 135.87 mm, M_Rd: 323.25 kN*m, bars.sigma_s: [-434.78 MPa]}
    status: failed
  - name: so compressed that the axis leaves the section
    inputs: {b: 300 mm, h: 600 mm, concrete: C25/30, N_Ed: 4000 kN, bars: [{d: 550 mm, A_s: 1500 mm^2}]}
    expect: {x: withheld, M_Rd: withheld}
  - name: the lower bars stay elastic
    note: The axial force is the one that puts the axis at 400 mm.
    inputs:
      {b: 300 mm, h: 600 mm, concrete: C25/30, N_Ed: 1467.12 kN, M_Ed: 380 kN*m,
       bars: [{d: 50 mm, A_s: 600 mm^2}, {d: 550 mm, A_s: 1500 mm^2}]}
    expect: {x: 400.00 mm, M_Rd: 387.65 kN*m, bars.sigma_s: [434.78 MPa, -262.50 MPa]}
    status: ok
  - name: the same axis in stronger concrete
    inputs:
      {b: 300 mm, h: 600 mm, concrete: C40/50, N_Ed: 2427.12 kN,
       bars: [{d: 50 mm, A_s: 600 mm^2}, {d: 550 mm, A_s: 1500 mm^2}]}
    expect: {x: 400.00 mm, M_Rd: 522.05 kN*m}
  - name: bars on the far face
    inputs: {b: 300 mm, h: 600 mm, concrete: C25/30, bars: [{d: 600 mm, A_s: 1500 mm^2}]}
    error: within the section
