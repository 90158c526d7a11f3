format: 2
id: drain/soil-reduction
title: {en: "Small-diameter drain: reduction of soil constants", ja: 小径ドレーン工法における土質定数の低減係数}
note:
  en: Give F_L for untreated ground, or r_u for ground treated with drains. The report prints no way to predict r_u from the pitch.
  ja: 無対策の地盤は F_L、ドレーンで対策した地盤は r_u を与える。打設間隔から r_u を求める方法は報告書にない。
include: [retrofit/source]

inputs:
  F_L:
    min: 0
    optional: true
    title: {en: Liquefaction resistance factor, ja: 液状化に対する抵抗率}
    note: &code {en: From the highway bridge specifications., ja: 道路橋示方書による。}
  r_u:
    min: 0
    optional: true
    title: {en: Mean of the greatest excess pore-pressure ratio, ja: 平均最大過剰間隙水圧比}
    note: {en: The designer's value. The curves against F_L (Figures 4.4.21 to 4.4.24) are lost., ja: 設計者が定める。F_L との関係（図4.4.21～24）は失われている。}
  x: {unit: m, min: 0 m, title: {en: Depth below the original ground surface, ja: 原地盤面からの深度}}
  R: {min: 0, title: {en: Dynamic shear strength ratio, ja: 動的せん断強度比}, note: *code}
  level: {integer: true, min: 1, max: 2, title: {en: Earthquake level (1 or 2), ja: 地震動レベル（1または2）}}
  motion:
    optional: true
    title: {en: Type of Level 2 motion, ja: レベル2地震動のタイプ}
    note: {en: The report has no way to design drains for Type II., ja: タイプIIに対するドレーンの設計法は報告書にない。}
    options:
      I: {en: Type I, ja: タイプI}
      II: {en: Type II, ja: タイプII}

rules:
  band_F_L:
    title: {en: Degree of liquefaction by F_L, ja: F_L による液状化の程度}
    cite: pwri Table 4.4.14
    options: &bands
      severe: {en: Severe, ja: 著しい}
      moderate: {en: Moderate, ja: 中程度}
      slight: {en: Slight, ja: 軽微}
    cases:
      - {when: F_L <= 1/3, formula: severe}
      - {when: 1/3 < F_L <= 2/3, formula: moderate}
      - {when: F_L > 2/3, formula: slight}
  band_r_u:
    title: {en: Degree of liquefaction by r_u, ja: r_u による液状化の程度}
    cite: pwri Table 4.4.14
    options: *bands
    errata:
      en: >-
        The boundaries 0.9 and 0.3 do not follow from the three points quoted (F_L of 1.0, 0.5 and 0.1 against r_u of 0.18,
        0.5 and 1.0). Straight lines give 0.71 and 0.39, and logarithmic ones 0.63 and 0.37. The lost curves probably explain this.
      ja: >-
        境界値0.9と0.3は、本文の3点（F_L = 1.0、0.5、0.1 に対し r_u = 0.18、0.5、1.0）からは得られない。
        直線補間では0.71と0.39、対数補間では0.63と0.37となる。失われた図の曲線によるものと思われる。
    cases:
      - {when: r_u >= 0.9, formula: severe}
      - {when: 0.3 <= r_u < 0.9, formula: moderate}
      - {when: r_u < 0.3, formula: slight}
  band:
    title: {en: Degree of liquefaction, ja: 液状化の程度}
    cite: pwri Table 4.4.14
    note: {en: The names of the three bands are ours., ja: 3つの区分の名称は便宜的なものである。}
    options: *bands
    cases:
      - {when: given(F_L), formula: band_F_L}
      - {formula: band_r_u}
  D_E:
    title: {en: Reduction factor for soil constants, ja: 土質定数の低減係数}
    cite: pwri Table 4.4.14
    lookup:
      by: [band, x, R, level]
      rows:
        - [severe, <= 10 m, <= 0.3, 1, 1/6]
        - [severe, <= 10 m, <= 0.3, 2, 0]
        - [severe, <= 10 m, "> 0.3", 1, 1/3]
        - [severe, <= 10 m, "> 0.3", 2, 1/6]
        - [severe, "> 10 m", <= 0.3, 1, 2/3]
        - [severe, "> 10 m", <= 0.3, 2, 1/3]
        - [severe, "> 10 m", "> 0.3", 1, 2/3]
        - [severe, "> 10 m", "> 0.3", 2, 1/3]
        - [moderate, <= 10 m, <= 0.3, 1, 2/3]
        - [moderate, <= 10 m, <= 0.3, 2, 1/3]
        - [moderate, <= 10 m, "> 0.3", 1, 1]
        - [moderate, <= 10 m, "> 0.3", 2, 2/3]
        - [moderate, "> 10 m", <= 0.3, 1, 1]
        - [moderate, "> 10 m", <= 0.3, 2, 2/3]
        - [moderate, "> 10 m", "> 0.3", 1, 1]
        - [moderate, "> 10 m", "> 0.3", 2, 2/3]
        - [slight, <= 10 m, <= 0.3, 1, 1]
        - [slight, <= 10 m, <= 0.3, 2, 2/3]
        - [slight, <= 10 m, "> 0.3", 1, 1]
        - [slight, <= 10 m, "> 0.3", 2, 1]
        - [slight, "> 10 m", <= 0.3, 1, 1]
        - [slight, "> 10 m", <= 0.3, 2, 1]
        - [slight, "> 10 m", "> 0.3", 1, 1]
        - [slight, "> 10 m", "> 0.3", 2, 1]

checks:
  one_route:
    level: error
    require: given(F_L) != given(r_u)
    title: {en: Exactly one of F_L and r_u is given, ja: F_L と r_u のどちらか一方が与えられている}
    message:
      en: Both F_L and r_u are given, or neither
      ja: F_L と r_u の両方が与えられているか、どちらも与えられていない
    remedy: {en: "Give F_L for untreated ground, or r_u for treated ground", ja: 無対策の地盤は F_L、対策した地盤は r_u を与える}
    cite: pwri Table 4.4.14
  depth:
    level: limit
    require: x <= 20 m
    title: {en: The depth is at most 20 m, ja: 深さが20 m以下}
    message: {en: "The depth is over 20 m, where the table ends", ja: 深さが表の範囲（20 m）を超える}
    cite: pwri Table 4.4.14
  liquefies:
    level: limit
    when: given(F_L)
    require: F_L <= 1
    title: {en: The table of reduction factors covers this F_L, ja: F_L が低減係数の表の範囲内}
    message: {en: F_L is over 1, ja: F_L が1を超える}
    remedy: {en: The table covers only ground that liquefies, ja: 表は液状化する地盤のみを対象とする}
    cite: pwri Table 4.4.14
  pore_pressure:
    level: limit
    when: given(r_u)
    require: r_u < 1
    title: {en: r_u is below 1, ja: r_u が1未満}
    message: {en: "r_u is 1 or more, which the table doesn't cover", ja: r_u が1以上で、表の範囲を外れる}
    cite: pwri Table 4.4.14
  validated:
    level: caution
    require: not given(r_u)
    title: {en: The table is entered by F_L, ja: 表を F_L で引いている}
    message: {en: The table is entered by r_u, ja: 表を r_u で引いている}
    remedy: {en: The authors say that entering by r_u is not yet well validated, ja: r_u による方法は検証が十分でないと報告書は述べている}
    cite: pwri §4.4.2(2)b)
  doubtful_band:
    level: caution
    when: given(r_u)
    require: not 0.71 <= r_u < 0.9
    basis: inferred
    title: {en: r_u is outside the doubtful stretch from 0.71 to 0.9, ja: r_u が区分に疑問のある範囲（0.71～0.9）の外にある}
    message:
      en: r_u is in the doubtful stretch from 0.71 to 0.9
      ja: r_u が区分に疑問のある範囲（0.71～0.9）にある
    remedy: {en: The report's own points would put it in the severe band. The table is the less conservative here, ja: 本文の3点によれば最も厳しい区分に入り、表の値は危険側となる}
    cite: [pwri Table 4.4.14, pwri §4.4.2(2)a), pwri Figure 4.4.23]
  design_method:
    level: caution
    when: level == 2 and (given(r_u) or given(motion))
    require: given(motion) and motion != 'II'
    title: {en: The Level 2 motion is stated to be Type I, ja: レベル2地震動がタイプIと指定されている}
    message:
      en: The Level 2 motion is Type II, or its type isn't given
      ja: レベル2地震動がタイプIIであるか、タイプが指定されていない
    remedy: {en: The report has no way to design drains for Type II, ja: タイプIIに対するドレーンの設計法は報告書にない}
    cite: pwri Table 4.4.15 (§4.4.3)

outputs: [D_E]

examples:
  # The 24 cells, entered on and just past every boundary.
  - {name: severe shallow weak L1, origin: printed, inputs: {F_L: 0.333333333333, x: 10 m, R: 0.3, level: 1}, expect: {band: severe, D_E: 0.1667}}
  - {name: severe shallow weak L2, origin: printed, inputs: {r_u: 0.9, x: 10 m, R: 0.3, level: 2}, expect: {band: severe, D_E: 0.0000}}
  - {name: severe shallow strong L1, origin: printed, inputs: {F_L: 0, x: 10 m, R: 0.3001, level: 1}, expect: {band: severe, D_E: 0.3333}}
  - {name: severe shallow strong L2, origin: printed, inputs: {r_u: 0.999, x: 10 m, R: 0.3001, level: 2}, expect: {band: severe, D_E: 0.1667}}
  - {name: severe deep weak L1, origin: printed, inputs: {r_u: 0.9, x: 10.001 m, R: 0.3, level: 1}, expect: {band: severe, D_E: 0.6667}}
  - {name: severe deep weak L2, origin: printed, inputs: {F_L: 0, x: 10.001 m, R: 0.3, level: 2}, expect: {band: severe, D_E: 0.3333}}
  - {name: severe deep strong L1, origin: printed, inputs: {r_u: 0.999, x: 10.001 m, R: 0.3001, level: 1}, expect: {band: severe, D_E: 0.6667}}
  - {name: severe deep strong L2, origin: printed, inputs: {F_L: 0.333333333333, x: 10.001 m, R: 0.3001, level: 2}, expect: {band: severe, D_E: 0.3333}}
  - {name: moderate shallow weak L1, origin: printed, inputs: {F_L: 0.3334, x: 10 m, R: 0.3, level: 1}, expect: {band: moderate, D_E: 0.6667}}
  - {name: moderate shallow weak L2, origin: printed, inputs: {r_u: 0.899, x: 10 m, R: 0.3, level: 2}, expect: {band: moderate, D_E: 0.3333}}
  - {name: moderate shallow strong L1, origin: printed, inputs: {F_L: 0.666666666667, x: 10 m, R: 0.3001, level: 1}, expect: {band: moderate, D_E: 1.0000}}
  - {name: moderate shallow strong L2, origin: printed, inputs: {r_u: 0.3, x: 10 m, R: 0.3001, level: 2}, expect: {band: moderate, D_E: 0.6667}}
  - {name: moderate deep weak L1, origin: printed, inputs: {r_u: 0.899, x: 10.001 m, R: 0.3, level: 1}, expect: {band: moderate, D_E: 1.0000}}
  - {name: moderate deep weak L2, origin: printed, inputs: {F_L: 0.666666666667, x: 10.001 m, R: 0.3, level: 2}, expect: {band: moderate, D_E: 0.6667}}
  - {name: moderate deep strong L1, origin: printed, inputs: {r_u: 0.3, x: 10.001 m, R: 0.3001, level: 1}, expect: {band: moderate, D_E: 1.0000}}
  - {name: moderate deep strong L2, origin: printed, inputs: {F_L: 0.3334, x: 10.001 m, R: 0.3001, level: 2}, expect: {band: moderate, D_E: 0.6667}}
  - {name: slight shallow weak L1, origin: printed, inputs: {F_L: 0.6667, x: 10 m, R: 0.3, level: 1}, expect: {band: slight, D_E: 1.0000}}
  - {name: slight shallow weak L2, origin: printed, inputs: {r_u: 0.299, x: 10 m, R: 0.3, level: 2}, expect: {band: slight, D_E: 0.6667}}
  - {name: slight shallow strong L1, origin: printed, inputs: {F_L: 1, x: 10 m, R: 0.3001, level: 1}, expect: {band: slight, D_E: 1.0000}}
  - {name: slight shallow strong L2, origin: printed, inputs: {r_u: 0, x: 10 m, R: 0.3001, level: 2}, expect: {band: slight, D_E: 1.0000}}
  - {name: slight deep weak L1, origin: printed, inputs: {r_u: 0.299, x: 10.001 m, R: 0.3, level: 1}, expect: {band: slight, D_E: 1.0000}}
  - {name: slight deep weak L2, origin: printed, inputs: {F_L: 1, x: 10.001 m, R: 0.3, level: 2}, expect: {band: slight, D_E: 1.0000}}
  - {name: slight deep strong L1, origin: printed, inputs: {r_u: 0, x: 10.001 m, R: 0.3001, level: 1}, expect: {band: slight, D_E: 1.0000}}
  - {name: slight deep strong L2, origin: printed, inputs: {F_L: 0.6667, x: 10.001 m, R: 0.3001, level: 2}, expect: {band: slight, D_E: 1.0000}}
  # Away from the boundaries, for cells that equal a neighbour.
  - {name: inside severe deep weak L1, origin: printed, inputs: {F_L: 0.2, x: 15 m, R: 0.2, level: 1}, expect: {D_E: 0.6667}}
  - {name: inside severe deep weak L2, origin: printed, inputs: {F_L: 0.2, x: 15 m, R: 0.2, level: 2}, expect: {D_E: 0.3333}}
  - {name: inside moderate shallow strong L1, origin: printed, inputs: {F_L: 0.5, x: 5 m, R: 0.4, level: 1}, expect: {D_E: 1.0000}}
  - {name: inside moderate shallow strong L2, origin: printed, inputs: {F_L: 0.5, x: 5 m, R: 0.4, level: 2}, expect: {D_E: 0.6667}}
  - {name: inside moderate deep weak L1, origin: printed, inputs: {F_L: 0.5, x: 15 m, R: 0.2, level: 1}, expect: {D_E: 1.0000}}
  - {name: inside moderate deep weak L2, origin: printed, inputs: {F_L: 0.5, x: 15 m, R: 0.2, level: 2}, expect: {D_E: 0.6667}}
  - {name: inside slight shallow weak L1, origin: printed, inputs: {F_L: 0.8, x: 5 m, R: 0.2, level: 1}, expect: {D_E: 1.0000}}
  - {name: inside slight shallow strong L1, origin: printed, inputs: {F_L: 0.8, x: 5 m, R: 0.4, level: 1}, expect: {D_E: 1.0000}}
  - {name: inside slight shallow strong L2, origin: printed, inputs: {F_L: 0.8, x: 5 m, R: 0.4, level: 2}, expect: {D_E: 1.0000}}
  - {name: inside slight deep weak L1, origin: printed, inputs: {F_L: 0.8, x: 15 m, R: 0.2, level: 1}, expect: {D_E: 1.0000}}
  - {name: the far corner of the table, origin: printed, inputs: {F_L: 1, x: 20 m, R: 0.2, level: 2, motion: I}, expect: {D_E: 1.0000}, status: ok}
  - {name: just short of the doubtful stretch, origin: derived, inputs: {r_u: 0.709, x: 0 m, R: 0.2, level: 1, motion: II}, findings: [validated]}
  - {name: the start of the doubtful stretch, origin: derived, inputs: {r_u: 0.71, x: 5 m, R: 0.2, level: 2, motion: II}, findings: [validated, doubtful_band, design_method]}
  - {name: the end of the doubtful stretch, origin: derived, inputs: {r_u: 0.899, x: 5 m, R: 0.2, level: 2, motion: I}, findings: [validated, doubtful_band]}
  - {name: "past the doubtful stretch, with no type of motion", origin: derived, inputs: {r_u: 0.9, x: 5 m, R: 0.2, level: 2}, findings: [validated, design_method]}
  - {name: untreated ground needs no type of motion, origin: derived, inputs: {F_L: 0.5, x: 5 m, R: 0.2, level: 2}, status: ok}
  - {name: too deep and not liquefying, origin: derived, inputs: {F_L: 1.001, x: 20.001 m, R: 0.2, level: 1}, expect: {D_E: withheld}, findings: [depth, liquefies]}
  - {name: fully liquefied, origin: derived, inputs: {r_u: 1, x: 5 m, R: 0.2, level: 1}, expect: {D_E: withheld}, status: out_of_range}
  - {name: both routes, origin: derived, inputs: {F_L: 0.5, r_u: 0.5, x: 5 m, R: 0.2, level: 1}, error: Both F_L and r_u}
  - {name: neither route, origin: derived, inputs: {x: 5 m, R: 0.2, level: 1}, error: Both F_L and r_u}
