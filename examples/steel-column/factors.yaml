format: 2
id: steel/factors
title: What a national annex may set
sources:
  ec3:
    title: "EN 1993-1-1, Eurocode 3: Design of steel structures, Part 1-1"
    via: [The open programs metku and steelsnakes]
rules:
  gamma_M1: {value: 1.0, title: Partial factor for instability, cite: ec3 §6.1}
