format: 2
id: pile/lateral
title: {en: "A long pile under a lateral load: subgrade reaction, displacement and moment", ja: 水平力を受ける長い杭の地盤反力係数・変位・曲げモーメント}
note:
  en: >-
    One elastic pile, loaded at a head that is in the ground. A layer's k_H is what mixed-group/lateral asks for; where it
    already holds a reduction for liquefaction, don't apply that again.
  ja: 杭頭が地中にある弾性の単杭を対象とする。各層の水平方向地盤反力係数は異種群杭の計算にも用いられる。液状化による低減を含む値は、重ねて低減しないこと。
include: [common/ground]
sources:
  jra4:
    title:
      en: "Japan Road Association, Specifications for Highway Bridges, Part IV: Substructures"
      ja: 日本道路協会「道路橋示方書・同解説 Ⅳ 下部構造編」
    in_japanese: {jra4: 道示Ⅳ}
    via: &second_hand {en: secondary sources, ja: 二次資料}
  chang:
    title: {en: Chang's solution for a long pile on elastic springs, ja: 弾性床上の半無限長の杭に対するチャンの解}
    in_japanese: {chang: チャンの解}
    via: *second_hand

inputs:
  D: {unit: m, above: 0 m, title: {en: Diameter of the pile, ja: 杭径}}
  EI: {unit: kN*m^2, above: 0 kN*m^2, title: {en: Bending stiffness of the pile, ja: 杭の曲げ剛性}}
  head: {unit: m, min: 0 m, symbol: z_head, title: {en: Depth of the pile head, ja: 杭頭深度}}
  tip: {unit: m, above: 0 m, symbol: z_tip, title: {en: Depth of the pile tip, ja: 杭先端深度}}
  H: {unit: kN, min: 0 kN, title: {en: Lateral load at the head, ja: 杭頭の水平力}}
  fixity:
    title: {en: Rotation of the head, ja: 杭頭の回転拘束}
    options: {fixed: {en: fixed, ja: 固定}, free: {en: free, ja: 自由}}
  state:
    title: {en: Design state, ja: 設計状態}
    options: {normal: {en: normal, ja: 常時}, seismic: {en: seismic, ja: 地震時}}
  ground:
    columns:
      E0: {unit: kN/m^2, min: 0 kN/m^2, optional: true, symbol: E_0, title: {en: Modulus of deformation, ja: 変形係数}}
      D_E: {min: 0, max: 1, optional: true, title: {en: Reduction factor for liquefaction, ja: 液状化による土質定数の低減係数}}

tables:
  near:
    clip: ground
    from: head
    to: head + 1 / beta
    partial: true  # at the root, log_deep_enough requires all of it
    title: {en: Ground within 1/β below the head, ja: 杭頭から1/βの範囲の地盤}
    cite: jra4
  beside:
    clip: ground
    from: head
    to: tip
    partial: true
    title: {en: Ground beside the pile, ja: 杭周の地盤}
    cite: jra4

rules:
  alpha:
    title: {en: Factor on the modulus, ja: 地盤反力係数の換算係数}
    cite: jra4
    basis: assumed
    why:
      en: A given modulus is taken as one estimated from N. One from a borehole or a laboratory test has a greater factor.
      ja: 与えられた変形係数もN値から推定したものとして扱う。孔内水平載荷試験や室内試験による値の係数はこれより大きい。
    lookup:
      by: [state]
      rows: [[normal, 1], [seismic, 2]]
  E:
    each: ground
    unit: kN/m^2
    title: {en: Modulus used, ja: 計算に用いる変形係数}
    cite: jra4
    cases:
      - {when: given(E0), formula: E0, title: {en: given, ja: 指定値}}
      - {formula: 2800 kN/m^2 * N, title: {en: from N, ja: N値から推定}}
  has_modulus:
    each: ground
    formula: given(E0) or given(N)
    title: {en: The layer has a modulus or an N, ja: 変形係数またはN値がある}
    cite: jra4
  lacks_D_E:
    each: ground
    formula: state == 'seismic' and liquefies and not given(D_E)
    title: {en: "Liquefiable, with no reduction factor", ja: 液状化する層で低減係数がない}
    cite: jra4
  k_H0:
    each: ground
    unit: kN/m^3
    title: {en: Coefficient for a plate 0.3 m wide, ja: 直径0.3 mの剛体円板に相当する水平方向地盤反力係数}
    cite: jra4
    basis: assumed
    why:
      en: A layer with neither a modulus nor an N gives no reaction, which is the safe side for displacement and moment.
      ja: 変形係数もN値もない層の反力は見込まない。変位と曲げモーメントに対して安全側である。
    cases:
      - {when: not has_modulus, formula: 0}
      - {when: has_modulus and state == 'seismic' and given(D_E), formula: D_E * alpha * E / (0.3 m)}
      - {formula: alpha * E / (0.3 m)}
  B_H:
    formula: sqrt(D / beta)
    unit: m
    title: {en: Equivalent loaded width, ja: 換算載荷幅}
    cite: jra4
  k_B:
    formula: (B_H / (0.3 m))^(-3/4)
    title: {en: Factor for the loaded width, ja: 載荷幅による係数}
    cite: jra4
  k_mean:
    formula: k_B * mean(k_H0 over near by thickness)
    unit: kN/m^3
    symbol: k̄_H
    title: {en: Mean coefficient within 1/β below the head, ja: 杭頭から1/βの範囲の平均の水平方向地盤反力係数}
    cite: jra4
  beta:
    equation: beta == (k_mean * D / (4 * EI))^(1/4)
    between: [0.001 / (1 m), 10 / (1 m)]
    unit: 1/m
    digits: 4
    title: {en: Characteristic value of the pile, ja: 杭の特性値}
    cite: jra4
    basis: assumed
    why:
      en: >-
        It is solved for the state at hand. Taking the loaded width from the normal state instead would give about 7 %
        less reaction in the seismic state, in uniform ground that doesn't liquefy.
      ja: 対象とする設計状態ごとに解く。換算載荷幅を常時の値とすると、液状化しない一様な地盤では地震時の地盤反力係数が約7%小さくなる。
  k_H:
    each: ground
    unit: kN/m^3
    title: {en: Coefficient of lateral subgrade reaction, ja: 水平方向地盤反力係数}
    cite: jra4
    cases:
      - {when: not has_modulus, absent: {en: No modulus and no N, ja: 変形係数もN値もない}}
      - {when: has_modulus and lacks_D_E, absent: {en: "Liquefiable, with no reduction factor", ja: 液状化する層で低減係数がない}}
      - {formula: k_B * k_H0}
  y_0:
    unit: mm
    decimals: 1
    title: {en: Displacement of the head, ja: 杭頭変位}
    cite: chang
    cases:
      - {when: fixity == 'fixed', formula: H / (4 * EI * beta^3)}
      - {when: fixity == 'free', formula: H / (2 * EI * beta^3)}
  M_max:
    unit: kN*m
    angles: rad
    title: {en: Greatest bending moment, ja: 最大曲げモーメント}
    cite: chang
    cases:
      - {when: fixity == 'fixed', formula: H / (2 * beta), title: {en: at the head, ja: 杭頭}}
      - {when: fixity == 'free', formula: exp(-pi / 4) * sin(pi / 4) * H / beta, title: {en: in the ground, ja: 地中部}}
  y_a:
    formula: max(15 mm, 0.01 * D)
    unit: mm
    decimals: 1
    title: {en: Displacement up to which the ground is taken as elastic, ja: 地盤を弾性とみなせる変位}
    cite: jra4
  z_log:
    formula: max(bottom over ground else 0 m)
    title: {en: Depth logged, ja: 地盤データの下端深度}
    cite: ground layers

checks:
  pile_length:
    require: head < tip
    level: error
    title: {en: The tip is below the head, ja: 杭先端が杭頭より深い}
    message: {en: The tip isn't below the head, ja: 杭先端が杭頭より深くない}
    remedy: {en: Give both as depths below the ground surface, ja: どちらも地表面からの深度で与える}
    cite: chang
  log_below_head:
    require: head < z_log
    level: error
    title: {en: The log reaches below the head, ja: 地盤データが杭頭より深くまである}
    message: {en: The log ends above the pile, ja: 地盤データが杭頭に達していない}
    remedy: {en: Give a deeper log, ja: より深い地盤データを与える}
    cite: ground layers
  log_deep_enough:
    require: head + 1 / beta <= z_log
    level: limit
    title: {en: The log reaches 1/β below the head, ja: 地盤データが杭頭から1/βの深さまである}
    message: {en: The log ends within 1/β below the head, ja: 地盤データが杭頭から1/βの深さに達していない}
    remedy: {en: Give a deeper log, ja: より深い地盤データを与える}
    cite: jra4
  long_pile:
    require: beta * (tip - head) >= 3
    level: limit
    title: {en: β times the pile's length is at least 3, ja: βと杭長の積が3以上}
    message: {en: "β times the pile's length is under 3, so it isn't a long pile", ja: βと杭長の積が3未満であり、半無限長の杭とみなせない}
    remedy: {en: "Lengthen it, or analyse it as a pile of finite length", ja: 杭を長くするか、有限長の杭として解析する}
    cite: jra4
  reduced:
    each: near
    require: not lacks_D_E
    level: limit
    title: {en: Liquefiable ground within 1/β has a reduction factor, ja: 1/βの範囲の液状化する層に低減係数がある}
    message: {en: Liquefiable ground within 1/β has no reduction factor, ja: 1/βの範囲の液状化する層に低減係数がない}
    remedy: {en: "Give it the factor, which an assessment of liquefaction yields", ja: 液状化の判定で得られる低減係数を与える}
    cite: jra4
  reduced_below:
    each: beside
    require: not lacks_D_E
    level: caution
    title: {en: Deeper liquefiable ground has a reduction factor, ja: 1/β以深の液状化する層に低減係数がある}
    message: {en: Deeper liquefiable ground has no reduction factor, ja: 1/β以深の液状化する層に低減係数がない}
    remedy:
      en: "It has no coefficient, and the displacement and moment don't allow for it: analyse the pile in layers"
      ja: この層の地盤反力係数は求めず、変位と曲げモーメントにも影響を考慮していない。多層地盤として解析する
    cite: jra4
    basis: assumed
  liquefaction_unstated:
    each: near
    when: state == 'seismic' and sandy
    require: given(liquefiable) or given(D_E)
    level: caution
    title: {en: It is stated whether the sand can liquefy, ja: 砂質地盤の液状化の可能性が指定されている}
    message: {en: It isn't stated whether this sandy ground can liquefy, ja: 砂質地盤の液状化の可能性が指定されていない}
    remedy: {en: "It isn't reduced: assess it, and state whether it is", ja: 低減せずに計算した。判定のうえ液状化の可能性を指定する}
    cite: ground judgement
    basis: assumed
  modulus_known:
    each: near
    require: has_modulus
    level: caution
    title: {en: The ground within 1/β has a modulus or an N, ja: 1/βの範囲の地盤に変形係数またはN値がある}
    message: {en: Ground within 1/β has neither a modulus nor an N, ja: 1/βの範囲に変形係数もN値もない層がある}
    remedy: {en: "It gives no reaction: measure one of them", ja: この層の反力は見込んでいない。いずれかを測定する}
    cite: jra4
    basis: assumed
  elastic:
    require: y_0 <= y_a
    level: caution
    guards: [y_0, M_max]
    title: {en: Displacement at most the greater of 15 mm and 1 % of the diameter, ja: 杭頭変位が15 mmと杭径の1%の大きい方以下}
    message: {en: The displacement is over both 15 mm and 1 % of the diameter, ja: 杭頭変位が15 mmと杭径の1%のいずれも超える}
    remedy: {en: "The ground may yield, and both displacement and moment be greater", ja: 地盤が塑性化し、変位と曲げモーメントがより大きくなる可能性がある}
    cite: jra4

outputs: [beta, B_H, y_0, M_max, ground.k_H]

figure:
  axis: {en: Depth, ja: 深度}
  panels:
    soil:
      title: {en: Soil, ja: 土質}
      marks:
        layers: {draw: column, each: ground, value: soil}
    pile:
      title: {en: Pile, ja: 杭}
      marks:
        body: {draw: outline, from: head, to: tip, value: D}
        head: {draw: level, at: head, title: {en: Head, ja: 杭頭}}
        tip: {draw: level, at: tip, title: {en: Tip, ja: 杭先端}}
    reaction:
      title: {en: Subgrade reaction, ja: 水平方向地盤反力係数}
      marks:
        k_H: {draw: bars, each: beside, value: k_H}
        near: {draw: band, from: head, to: head + 1 / beta, value: k_mean, title: {en: "Within 1/β, with the mean", ja: 1/βの範囲と平均値}}
        liquefiable: {draw: hatch, each: ground, when: liquefies, title: {en: Liquefiable, ja: 液状化の可能性あり}}

not_checked:
  - {en: the strength of the pile, ja: 杭体の強度}
  - {en: yielding of the ground, ja: 地盤の塑性化}
  - {en: group effects, ja: 群杭効果}
  - {en: movement of the ground in an earthquake, ja: 地震時の地盤変位}
report:
  sections:
    response: {title: {en: Displacement and moment, ja: 変位と曲げモーメント}, show: [y_0, M_max]}
    beta:
      title: {en: Characteristic value, ja: 杭の特性値}
      show: [beta, k_mean, B_H, {table: near, columns: [soil, thickness, k_H0]}]
    reaction:
      title: {en: Subgrade reaction of each layer, ja: 各層の水平方向地盤反力係数}
      show: [{table: ground, columns: [soil, N, E, D_E, k_H0, k_H]}]
  working: [has_modulus, lacks_D_E, liquefies, sandy, z_log]

examples:
  - name: four layers
    origin: derived
    inputs:
      D: 1.2 m
      EI: 2544690 kN*m^2
      head: 0 m
      tip: 25 m
      H: 300 kN
      fixity: fixed
      state: normal
      ground:
        - {bottom: 5 m, soil: clay, N: 2}
        - {bottom: 17 m, soil: sand, N: 30, E0: 10640 kN/m^2}
        - {bottom: 23 m, soil: sand, N: 20, D_E: 0.5, liquefiable: true}
        - {bottom: 25 m, soil: gravel, N: 50}
    expect:
      beta: 0.14963 1/m
      B_H: 2.83193 m
      y_0: 8.79795 mm
      M_max: 1002.5 kN*m
      ground.k_H: [3466.1 kN/m^3, 6585.7 kN/m^3, 34661.3 kN/m^3, 86653.3 kN/m^3]
    findings: []
  - name: "a free head in an earthquake, with gaps in the data"
    origin: derived
    inputs:
      D: 1.2 m
      EI: 2544690 kN*m^2
      head: 1 m
      tip: 25 m
      H: 300 kN
      fixity: free
      state: seismic
      ground:
        - {bottom: 2 m, soil: fill}
        - {bottom: 4 m, soil: sand, N: 8, liquefiable: true, D_E: 0.5}
        - {bottom: 12 m, soil: sand, N: 15}
        - {bottom: 15 m, soil: sand, N: 9, liquefiable: true}
        - {bottom: 30 m, soil: gravel, N: 50}
    expect:
      beta: 0.23503 1/m
      B_H: 2.25959 m
      y_0: 4.54040 mm
      M_max: 411.5 kN*m
      ground.k_H: [absent, 16422.7 kN/m^3, 61585.2 kN/m^3, absent, 205284.0 kN/m^3]
    findings: [reduced_below, liquefaction_unstated, modulus_known]
  - name: liquefiable ground with no factor
    origin: derived
    inputs:
      D: 1.2 m
      EI: 2544690 kN*m^2
      head: 0 m
      tip: 25 m
      H: 300 kN
      fixity: fixed
      state: seismic
      ground: [{bottom: 30 m, soil: sand, N: 10, liquefiable: true}]
    expect: {y_0: withheld, ground.k_H: withheld}
    findings: [reduced]
  - name: such ground from exactly 1/β down
    origin: derived
    inputs:
      D: 1.2 m
      EI: 2544690 kN*m^2
      head: 0 m
      tip: 25 m
      H: 300 kN
      fixity: fixed
      state: seismic
      ground:
        - {bottom: 3.746275323888 m, soil: sand, N: 10, liquefiable: false}
        - {bottom: 30 m, soil: sand, N: 10, liquefiable: true}
    expect: {y_0: 1.5496 mm}
    findings: [reduced_below]
  - name: "on the limits of length, log and displacement"
    origin: derived
    inputs:
      D: 1.2 m
      EI: 2544690 kN*m^2
      head: 0 m
      tip: 13.60704132736 m
      H: 1636.284385909 kN
      fixity: fixed
      state: normal
      ground: [{bottom: 4.535680442455 m, soil: sand, N: 10}]
    expect: {y_0: 15.0000 mm}
    findings: []
  - name: just beyond those of length and log
    origin: derived
    inputs:
      D: 1.2 m
      EI: 2544690 kN*m^2
      head: 0 m
      tip: 13.5 m
      H: 300 kN
      fixity: fixed
      state: normal
      ground: [{bottom: 4.4 m, soil: sand, N: 10}]
    expect: {y_0: withheld}
    findings: [log_deep_enough, long_pile]
  - name: just over 15 mm
    origin: derived
    inputs:
      D: 1.2 m
      EI: 2544690 kN*m^2
      head: 0 m
      tip: 25 m
      H: 1691 kN
      fixity: fixed
      state: normal
      ground: [{bottom: 30 m, soil: sand, N: 10}]
    expect: {y_0: 15.5016 mm}
    findings: [elastic]
  - name: just within 1 % of a wide pile
    origin: derived
    inputs:
      D: 2 m
      EI: 20000000 kN*m^2
      head: 0 m
      tip: 40 m
      H: 4034 kN
      fixity: fixed
      state: normal
      ground: [{bottom: 30 m, soil: sand, N: 10}]
    expect: {y_0: 19.8994 mm}
    findings: []
  - name: just over it
    origin: derived
    inputs:
      D: 2 m
      EI: 20000000 kN*m^2
      head: 0 m
      tip: 40 m
      H: 4075 kN
      fixity: fixed
      state: normal
      ground: [{bottom: 30 m, soil: sand, N: 10}]
    expect: {y_0: 20.1017 mm}
    findings: [elastic]
  - name: no length
    origin: derived
    inputs:
      D: 1.2 m
      EI: 2544690 kN*m^2
      head: 25 m
      tip: 25 m
      H: 300 kN
      fixity: fixed
      state: normal
      ground: [{bottom: 30 m, soil: sand, N: 10}]
    error: tip isn't below the head
  - name: no ground
    origin: derived
    inputs:
      D: 1.2 m
      EI: 2544690 kN*m^2
      head: 30 m
      tip: 50 m
      H: 300 kN
      fixity: fixed
      state: normal
      ground: [{bottom: 30 m, soil: sand, N: 10}]
    error: log ends above the pile
  - name: an empty log
    origin: derived
    inputs: {D: 1.2 m, EI: 2544690 kN*m^2, head: 0 m, tip: 25 m, H: 300 kN, fixity: fixed, state: normal, ground: []}
    error: log ends above the pile
