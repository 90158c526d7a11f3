format: 2
id: steel/column
title: A pinned HEB column, chosen from a table
note: A teaching example. These sections are as wide as they are deep, and buckle about their weak axis.
not_checked: [Bending, Torsional buckling, The class of the section]
include: steel/factors
inputs:
  section: {options: {from: heb}, title: Section}
  grade: {options: [S 235, S 275, S 355], title: Steel grade}
  L_cr: {unit: m, above: 0 m, title: Buckling length}
  N_Ed: {unit: kN, min: 0 kN, title: Design compression}
tables:
  heb:
    title: HEB sections
    note: The file also has each section's dimensions, from which its area and second moment follow.
    key: name
    columns:
      name: {type: text, title: Section}
      A: {unit: cm^2, title: Area}
      I_z: {unit: cm^4, title: Second moment about the weak axis}
    data: {file: heb.csv}
calls:
  strut: {method: steel/buckling, each: heb, with: {A: A, I: I_z, L_cr: L_cr, f_y: f_y}}
rules:
  f_y:
    title: Yield strength
    cite: ec3
    lookup:
      by: grade
      rows: [[S 235, 235 MPa], [S 275, 275 MPa], [S 355, 355 MPa]]
  N_b: {each: heb, formula: strut.N_b, title: Buckling resistance, cite: ec3 §6.3.1.1}
  N_Rd: {formula: "heb[section].N_b", title: Resistance of the chosen section, cite: ec3 §6.3.1.1}
  lightest:
    formula: argmin(name over heb by A where N_b >= N_Ed else 'none')
    title: Lightest section that holds
    cite: ec3 §6.3.1.1
checks:
  buckling: {require: N_Ed <= N_Rd, level: verify, title: Compression within the resistance, cite: ec3 §6.3.1.1}
outputs: [N_Rd, lightest]
examples:
  - name: more than is needed
    inputs: {section: HEB 200, grade: S 235, L_cr: 4 m, N_Ed: 850 kN}
    expect: {N_Rd: 1167.9 kN, lightest: HEB 180}
    status: ok
  - name: too light
    inputs: {section: HEB 100, grade: S 275, L_cr: 3 m, N_Ed: 850 kN}
    expect: {N_Rd: 260.0 kN}
    status: failed
  - name: beyond the table
    inputs: {section: HEB 300, grade: S 355, L_cr: 6 m, N_Ed: 5000 kN}
    expect: {N_Rd: 2748.4 kN, lightest: none}
