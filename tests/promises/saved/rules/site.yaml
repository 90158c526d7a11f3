format: 1
id: saved/site
title: A shared part
sources:
  code:
    title: {en: An invented code, ja: 架空の基準}
    note: It exists to use every construct of format 1. Design nothing by it.
    errata: Its clauses aren't numbered in order.
inputs:
  ground:
    title: Layers
    intervals: {from: 0 m}
    borehole: true
    label: name
    columns:
      bottom: {unit: m, title: Bottom}
      soil: {options: [gravel, sand, clay, rock, fill, other], title: Soil}
      N: {min: 0, max: 3000, optional: true, title: Blow count}
      qu: {unit: kN/m^2, above: 0 kN/m^2, optional: true, title: Strength}
      liquefiable: {type: boolean, default: false, title: Liquefiable}
      diluvial: {type: boolean, optional: true, title: Diluvial}
      name: {type: text, optional: true, title: Name}
tables:
  # `z` is left to the including file.
  above: {clip: ground, from: 0 m, to: z, title: Ground above the depth, cite: code §1}
rules:
  gamma:
    each: ground
    title: Unit weight
    cite: code Table 1
    lookup:
      by: [soil]
      rows:
        - [gravel, 20 kN/m^3]
        - [sand, 18 kN/m^3]
        - [clay, 16 kN/m^3]
        - [rock, 22 kN/m^3]
        - [fill, 17 kN/m^3]
        - [other, 15 kN/m^3]
figure:
  axis: {en: Depth, ja: 深度}
  panels:
    soil:
      title: Soil
      marks:
        layers: {draw: column, each: ground, value: soil}
    N:
      title: Blow count
      marks:
        N: {draw: bars, each: ground, value: N}
        loose: {draw: hatch, each: ground, when: liquefiable, title: Quick}
