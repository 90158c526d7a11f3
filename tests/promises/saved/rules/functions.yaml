format: 1
id: saved/functions
title: Every function and operator
inputs:
  x: {title: A pure number}
  θ: {unit: deg, title: An angle}
  w: {unit: "%", title: A share}
rules:
  roots: {formula: sqrt(x) + x^3 - x**2 / 2}
  growth: {formula: exp(x) + 2 * ln(x) + 3 * log10(x) + 4 * tanh(x)}
  circular: {formula: sin(θ) + 2 * cos(θ) + 3 * tan(θ + 15 deg)}
  inverse: {formula: asin(x) + 2 * acos(x) + 3 * atan(x), unit: deg}
  whole: {formula: floor(10 * x) + 10 * ceil(10 * x) + abs(-x)}
  bounds: {formula: "min(x, 1, 2) + 10 * max(x, 1)"}
  lambda: {formula: 1 + w}
  logic: {formula: (0 < x <= 1 or false) and not x == 2 and x != 3 and w >= 5 % and 1 > x and true}
outputs: [roots, growth, circular, inverse, whole, bounds, lambda, logic]
examples:
  - name: a quarter
    origin: derived
    inputs: {x: 0.25, θ: 30 deg, w: 20 %}
    expect:
      roots: 0.484375
      growth: -2.315069
      circular: 5.232051
      inverse: 207.6312 deg
      whole: 32.250
      bounds: 10.250
      lambda: 1.2000
      logic: true
