format: 2
id: steel/buckling
title: Flexural buckling of a strut, on curve c
include: steel/factors
inputs:
  A: {unit: cm^2, above: 0 cm^2, title: Area}
  I: {unit: cm^4, above: 0 cm^4, title: Second moment of area}
  L_cr: {unit: m, above: 0 m, title: Buckling length}
  f_y: {unit: MPa, above: 0 MPa, title: Yield strength}
rules:
  E: {value: 210000 MPa, title: Modulus of elasticity, cite: ec3}
  alpha: {value: 0.49, title: Imperfection factor of curve c, cite: ec3 Table 6.1}
  N_cr: {formula: pi^2 * E * I / L_cr^2, unit: kN, title: Elastic critical force, cite: ec3 §6.3.1.2}
  slenderness: {formula: sqrt(A * f_y / N_cr), symbol: λ̄, title: Relative slenderness, cite: ec3 §6.3.1.2}
  Phi: {formula: 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness^2), title: Auxiliary value, cite: ec3 §6.3.1.2}
  chi: {formula: 1 / (Phi + sqrt(Phi^2 - slenderness^2)), cap: 1, title: Reduction factor, cite: ec3 §6.3.1.2}
  N_b: {formula: chi * A * f_y / gamma_M1, unit: kN, title: Buckling resistance, cite: ec3 §6.3.1.1}
outputs: [N_b, chi]
examples:
  - name: slender
    inputs: {A: 78.08 cm^2, I: 2003 cm^4, L_cr: 4 m, f_y: 235 MPa}
    expect: {N_b: 1167.9 kN, chi: 0.6365}
  - name: so short that it yields
    inputs: {A: 100 cm^2, I: 2000 cm^4, L_cr: 0.5 m, f_y: 235 MPa}
    expect: {N_b: 2350.0 kN}
