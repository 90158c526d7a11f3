format: 2
id: hmp/construction
title: {en: "High-capacity micropile: headroom and batter", ja: 高耐力マイクロパイルの施工条件（空頭と斜角）}
include: [retrofit/source]

inputs:
  headroom: {unit: m, min: 0 m, symbol: H, title: {en: Headroom above the working platform, ja: 施工基面からの空頭}}
  batter: {unit: deg, min: 0 deg, below: 90 deg, default: 0 deg, symbol: θ, title: {en: Batter from the vertical, ja: 鉛直からの斜角}}

rules:
  pipe_length:
    symbol: l
    title: {en: Length of each pipe, ja: 鋼管1本の長さ}
    cite: pwri §5.1.3(1)
    jump: {en: Pipes come in these two lengths., ja: 鋼管の長さはこの2種類である。}
    cases:
      - {when: headroom > 4.0 m, formula: 1.5 m, title: {en: Room for a standard rig, ja: 標準の施工機械が入る}}
      - {formula: 1.0 m, title: {en: Short pipes unless the platform is dug down, ja: 盤下げしない場合は短尺の鋼管}}
  batter_factor:
    symbol: k_θ
    title: {en: Estimating factor for batter, ja: 斜杭の積算補正係数}
    cite: pwri §5.1.3(4)
    why: {en: Drawn from three jobs., ja: 3件の施工実績による。}
    jump: {en: The report has one factor for any batter., ja: 報告書の係数は斜角によらず1つである。}
    cases:
      - {when: batter > 0, formula: 1.2, title: {en: Battered, ja: 斜杭}}
      - {formula: 1, title: {en: Vertical, ja: 直杭}}

checks:
  enough_headroom:
    level: limit
    require: headroom > 3.5 m
    guards: [pipe_length]
    title: {en: Headroom is over 3.5 m, ja: 空頭が3.5 mを超える}
    message: {en: Headroom is 3.5 m or less, ja: 空頭が3.5 m以下である}
    remedy: {en: Lower the working platform, ja: 施工基面を盤下げする}
    cite: [pwri §5.1.4(2)a), pwri Table 4.1.2]
    errata:
      en: Table 4.1.2 allows a headroom of exactly 3.5 m, but §5.1.4(2)a) digs down at that height. We follow the latter.
      ja: 表4.1.2は空頭3.5 mちょうどを適用可とするが、§5.1.4(2)a)はその高さで盤下げを行う。後者に従う。
  batter_limit:
    level: limit
    require: batter <= 20 deg
    title: {en: Batter is at most 20°, ja: 斜角が20°以下}
    message: {en: The batter is over 20°, ja: 斜角が20°を超える}
    cite: [pwri §5.1.4(2)b), pwri Table 4.1.2]

outputs: [pipe_length, batter_factor]

examples:
  - {name: a standard rig at the steepest batter, origin: printed, inputs: {headroom: 4.001 m, batter: 20 deg}, expect: {pipe_length: 1.500 m, batter_factor: 1.200}, status: ok}
  - {name: "short pipes at exactly 4.0 m, vertical", origin: printed, inputs: {headroom: 4.0 m}, expect: {pipe_length: 1.000 m, batter_factor: 1.000}, status: ok}
  - {name: "just high enough, barely battered", origin: derived, inputs: {headroom: 3.501 m, batter: 0.01 deg}, expect: {pipe_length: 1.0 m, batter_factor: 1.2}, status: ok}
  - {name: too low, origin: derived, inputs: {headroom: 3.5 m}, expect: {pipe_length: withheld}, findings: [enough_headroom]}
  - {name: too steep, origin: derived, inputs: {batter: 20.01 deg}, expect: {batter_factor: withheld}, findings: [batter_limit]}
