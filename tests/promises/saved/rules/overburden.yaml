format: 1
id: saved/overburden
title: A method that is called with a table
include: saved/site
inputs:
  z: {unit: m, min: 0 m, title: Depth}
rules:
  sigma: {formula: sum(gamma * thickness over above), unit: kN/m^2, title: Vertical stress, cite: code §1}
outputs: [sigma]
examples:
  - name: within the second layer
    origin: printed
    cite: code §1
    note: 2 × 16 + 3 × 18
    errata: The code prints 68.
    inputs: {z: 5 m, ground: [{bottom: 2 m, soil: clay}, {bottom: 9 m, soil: sand}]}
    expect: {sigma: 86.000 kN/m^2}
