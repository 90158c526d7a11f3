format: 1
id: demo/layers
inputs:
  layers:
    title: {en: Layers, ja: 地層}
    intervals: {from: 0 m}
    columns:
      bottom: {unit: m, title: Bottom}
      gamma: {unit: kN/m^3, title: Unit weight}
