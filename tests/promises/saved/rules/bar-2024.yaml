format: 1
id: saved/bar
edition: 2024
extends: saved/bar@2020
rules:
  F: {value: 1.6, reason: The factor was raised.}
examples:
  - {name: mild, origin: derived, inputs: {d: 20 mm}, expect: {R: 46 kN}, tolerance: 0.2 kN}
