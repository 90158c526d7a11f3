format: 1
id: demo/wall
edition: "2020"
title: Pressure on a wall
include: [demo/layers]
inputs:
  z: {unit: m, title: Depth}
  state: {options: [active, rest], default: rest, reading: It gives the higher pressure., title: State of the soil}
rules:
  K: {lookup: {by: state, rows: [[active, 0.3], [rest, 0.5]]}, title: Coefficient}
  p: {formula: K * sum(gamma * thickness over above), cap: 100 kN/m^2, unit: kN/m^2, title: Pressure}
  deep: {formula: z > 3 m, title: The point is deep}
tables:
  above: {clip: layers, from: 0 m, to: z, title: Ground above}
checks:
  shallow: {require: z <= 4 m, level: caution, title: At most 4 m deep}
outputs: [p, deep]
