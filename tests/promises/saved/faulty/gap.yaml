format: 1
id: saved/gap
inputs: {x: {min: 0}}
rules:
  y:
    basis: assumed
    cases:
      - {when: x < 1, formula: 2}
      - {when: x > 2, formula: 2}
outputs: [y]
examples:
  - {name: a wrong answer, origin: derived, inputs: {x: 0}, expect: {y: 3}}
