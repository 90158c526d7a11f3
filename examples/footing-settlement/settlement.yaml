format: 2
id: footing-settlement
title: {en: Consolidation settlement of a rectangular footing, ja: 長方形基礎の圧密沈下}
note:
  en: An example, not for design. Each layer is taken at its middle, so divide a thick one into several rows.
  ja: 例題であり、設計用ではない。各層は中央の値で代表させるので、厚い層は複数の行に分ける。
sources:
  Terzaghi:
    title: K. Terzaghi, Theoretical Soil Mechanics (1943)
    via: [notes, general knowledge of soil mechanics]
  notes:
    title: CEG 4012 course notes, Fall 2011
    note: {en: Only an excerpt with the table of time factors was seen., ja: 時間係数の表を含む抜粋のみ確認した。}
    in_japanese: {notes: 講義ノート}
inputs:
  B: {unit: m, above: 0 m, title: {en: Width of the footing, ja: 基礎の幅}}
  L: {unit: m, above: 0 m, title: {en: Length of the footing, ja: 基礎の長さ}}
  D_f: {unit: m, min: 0 m, title: {en: Depth of the base, ja: 根入れ深さ}}
  P: {unit: kN, above: 0 kN, title: {en: Net load at the base, ja: 基礎底面の増加荷重}}
  z_w: {unit: m, min: 0 m, title: {en: Depth of the water table, ja: 地下水位の深さ}}
  S_a: {unit: mm, above: 0 mm, title: {en: Allowable settlement, ja: 許容沈下量}}
  faces:
    title: {en: Drainage of the governing layer, ja: 支配層の排水条件}
    options: {both: {en: Top and bottom, ja: 両面排水}, one: {en: One face, ja: 片面排水}}
  U: {unit: "%", above: 0 %, below: 100 %, title: {en: Degree of consolidation to reach, ja: 目標の圧密度}}
  t: {unit: year, min: 0 year, title: {en: Time since loading, ja: 載荷後の経過時間}}
  layers:
    title: {en: Layers, ja: 地層}
    label: name
    intervals: {from: 0 m}
    columns:
      name: {type: text, title: {en: Layer, ja: 層名}}
      bottom: {unit: m, title: {en: Bottom, ja: 下端深度}}
      soil: {options: {sand: {en: Sand, ja: 砂}, clay: {en: Clay, ja: 粘土}}, title: {en: Soil, ja: 土質}}
      gamma: {unit: kN/m^3, above: 0 kN/m^3, title: {en: Unit weight, ja: 単位体積重量}}
      e_0: {optional: true, above: 0, title: {en: Initial void ratio, ja: 初期間隙比}}
      C_c: {optional: true, above: 0, title: {en: Compression index, ja: 圧縮指数}}
      C_r: {optional: true, above: 0, title: {en: Recompression index, ja: 再圧縮指数}}
      sigma_p: {unit: kPa, optional: true, above: 0 kPa, symbol: σ'_p, title: {en: Preconsolidation pressure, ja: 圧密降伏応力}}
      c_v: {unit: m^2/year, optional: true, above: 0 m^2/year, title: {en: Coefficient of consolidation, ja: 圧密係数}}
tables:
  cover: {clip: layers, from: 0 m, to: D_f, title: {en: Ground above the base, ja: 基礎底面より上の地盤}}
  below: {clip: layers, from: D_f, to: last(bottom over layers), title: {en: Ground below the base, ja: 基礎底面より下の地盤}}
rules:
  gamma_w:
    value: 9.81 kN/m^3
    basis: assumed
    why: {en: The usual value for fresh water., ja: 淡水の慣用値。}
    title: {en: Unit weight of water, ja: 水の単位体積重量}
  theta:
    formula: atan(1/2)
    unit: deg
    basis: assumed
    why: {en: The customary spread of two down to one across., ja: 鉛直2に対し水平1とする慣用の分散。}
    title: {en: Angle of the load spread from the vertical, ja: 鉛直からの荷重分散角}
  sigma_f:
    formula: "sum(gamma * thickness over cover) - gamma_w * max(D_f - z_w, 0)"
    unit: kPa
    symbol: σ'_f
    cite: Terzaghi
    title: {en: Effective stress at the base, ja: 基礎底面の有効応力}
  sigma_b:
    each: below
    formula: "previous(sigma_b, sigma_f) + gamma * thickness - gamma_w * max(bottom - max(top, z_w), 0)"
    unit: kPa
    symbol: σ'_b
    cite: Terzaghi
    title: {en: Effective stress at the bottom, ja: 層下端の有効応力}
  z_m: {each: below, formula: (top + bottom) / 2, cite: Terzaghi, title: {en: Depth of the middle, ja: 層中央の深さ}}
  sigma_0:
    each: below
    formula: "previous(sigma_b, sigma_f) + gamma * thickness / 2 - gamma_w * max(z_m - max(top, z_w), 0)"
    unit: kPa
    symbol: σ'_0
    cite: Terzaghi
    title: {en: Effective stress at the middle, ja: 層中央の有効応力}
  Delta_sigma:
    each: below
    formula: P / ((B + 2 * (z_m - D_f) * tan(theta)) * (L + 2 * (z_m - D_f) * tan(theta)))
    symbol: Δσ
    unit: kPa
    basis: assumed
    why: {en: The load is taken as even over the area that it spreads to., ja: 荷重は分散した面に一様に作用するものとする。}
    title: {en: Stress increase at the middle, ja: 層中央の増加応力}
  sigma_1:
    each: below
    formula: sigma_0 + Delta_sigma
    symbol: σ'_1
    cite: Terzaghi
    title: {en: Final effective stress, ja: 圧密後の有効応力}
  S_i:
    each: below
    unit: mm
    cite: Terzaghi
    title: {en: Settlement of the layer, ja: 層の沈下量}
    cases:
      - {when: soil == 'sand', absent: {en: Sand doesn't consolidate, ja: 砂は圧密しない}}
      - when: soil == 'clay' and not given(sigma_p)
        title: {en: Normally consolidated, ja: 正規圧密}
        formula: C_c * thickness / (1 + e_0) * log10(sigma_1 / sigma_0)
      - when: soil == 'clay' and given(sigma_p)
        title: {en: Overconsolidated, ja: 過圧密}
        formula: thickness / (1 + e_0) * (C_r * log10(min(sigma_1, sigma_p) / sigma_0) + C_c * log10(max(sigma_1, sigma_p) / sigma_p))
  S: {formula: sum(S_i over below where given(S_i)), unit: mm, cite: Terzaghi, title: {en: Consolidation settlement, ja: 圧密沈下量}}
  governing:
    formula: argmax(name over below by S_i where given(S_i))
    basis: assumed
    why: {en: "The times are for this layer alone, as if it drained by itself.", ja: 時間はこの層が単独で排水するものとして求める。}
    title: {en: Layer that settles most, ja: 沈下量が最大の層}
  H: {formula: argmax(thickness over below by S_i where given(S_i)), basis: assumed, title: {en: Thickness of the governing layer, ja: 支配層の厚さ}}
  c_vg: {formula: argmax(c_v over below by S_i where given(S_i)), basis: assumed, title: {en: Coefficient of consolidation of the governing layer, ja: 支配層の圧密係数}}
  H_dr:
    cite: Terzaghi
    title: {en: Drainage path, ja: 排水距離}
    cases:
      - {when: faces == 'both', formula: H / 2}
      - {when: faces == 'one', formula: H}
  T_U:
    equation: U == 1 - 8 / pi^2 * (exp(-pi^2 * T_U / 4) + exp(-9 * pi^2 * T_U / 4) / 9 + exp(-25 * pi^2 * T_U / 4) / 25)
    between: [0, 3]
    cite: Terzaghi
    title: {en: Time factor for that degree, ja: 目標の圧密度の時間係数}
  t_U: {formula: T_U * H_dr^2 / c_vg, unit: year, cite: Terzaghi, title: {en: Time to reach that degree, ja: 目標の圧密度に達する時間}}
  T_v: {formula: c_vg * t / H_dr^2, cite: Terzaghi, title: {en: Time factor at the time t, ja: 時間tの時間係数}}
  U_t:
    unit: "%"
    cite: notes
    title: {en: Degree of consolidation at the time t, ja: 時間tの圧密度}
    interpolate:
      by: T_v
      points: [[0.0314, 20 %], [0.126, 40 %], [0.286, 60 %], [0.567, 80 %], [0.848, 90 %]]
checks:
  stressed:
    each: below
    require: sigma_0 > 0
    level: error
    title: {en: The effective stress is positive, ja: 有効応力が正である}
  clay:
    require: any(soil == 'clay' over below)
    level: limit
    basis: assumed
    title: {en: There is clay below the base, ja: 基礎底面より下に粘土層がある}
  history:
    each: below
    when: given(sigma_p)
    require: sigma_p >= sigma_0
    level: limit
    basis: assumed
    title: {en: The clay has consolidated under its own weight, ja: 粘土の自重圧密が終わっている}
  series:
    require: U >= 20 %
    level: limit
    guards: [t_U]
    basis: assumed
    why: {en: Below that three terms of the series are too few., ja: これ未満では級数の3項では足りない。}
    title: {en: The degree to reach is at least 20 %, ja: 目標の圧密度が20 %以上}
  settlement: {require: S <= S_a, level: verify, cite: Terzaghi, title: {en: The settlement is within the allowable value, ja: 沈下量が許容値以下}}
outputs: [S, governing, t_U, U_t, below.sigma_0, below.Delta_sigma, below.S_i]
not_checked:
  - {en: Bearing capacity, ja: 支持力}
  - {en: Immediate settlement and creep, ja: 即時沈下と二次圧密}
report:
  sections:
    settlement:
      title: {en: Settlement, ja: 沈下量}
      show: [S, governing, {table: below, columns: [thickness, sigma_b, sigma_0, Delta_sigma, sigma_1, S_i, c_v]}]
    time: {title: {en: Time, ja: 時間}, show: [t_U, U_t]}
  working: [H, c_vg]
examples:
  - name: six layers
    origin: derived
    inputs: &site
      B: 2 m
      L: 3 m
      D_f: 1 m
      P: 600 kN
      z_w: 2 m
      S_a: 37.6 mm
      faces: both
      U: 90 %
      t: 0.5 year
      layers:
        - {name: A, bottom: 3 m, soil: sand, gamma: 18 kN/m^3}
        - {name: B, bottom: 4 m, soil: clay, gamma: 18 kN/m^3, e_0: 0.8, C_c: 0.25, C_r: 0.04, sigma_p: 120 kPa, c_v: 4 m^2/year}
        - {name: C, bottom: 5 m, soil: clay, gamma: 17 kN/m^3, e_0: 1.0, C_c: 0.3, C_r: 0.05, sigma_p: 65 kPa, c_v: 3 m^2/year}
        - {name: D, bottom: 6 m, soil: sand, gamma: 19 kN/m^3}
        - {name: E, bottom: 9 m, soil: clay, gamma: 16 kN/m^3, e_0: 1.4, C_c: 0.5, c_v: 1.5 m^2/year}
    expect:
      below.sigma_0: [36.000 kPa, 48.285 kPa, 55.975 kPa, 64.165 kPa, 78.045 kPa]
      below.S_i: [absent, 3.926 mm, 8.968 mm, absent, 24.685 mm]
      S: 37.580 mm
      governing: E
      t_U: 1.27213 year
      U_t: 63.369 %
    status: ok
  - {name: settles too much, origin: derived, inputs: {<<: *site, S_a: 37.5 mm}, status: failed, findings: [settlement]}
  - {name: early, origin: derived, inputs: {<<: *site, t: 0.15 year, U: 20 %}, expect: {U_t: 34.503 %, t_U: 0.046937 year}}
  - {name: one face, origin: derived, inputs: {<<: *site, faces: one, t: 1.2 year}, expect: {U_t: 49.250 %}}
  - {name: late, origin: derived, inputs: {<<: *site, t: 1.05 year}, expect: {U_t: 84.733 %}}
  - {name: too small a degree, origin: derived, inputs: {<<: *site, U: 19.5 %}, expect: {t_U: withheld}}
  - {name: base below the clay, origin: derived, inputs: {<<: *site, D_f: 10 m}, expect: {S: withheld}, findings: [clay]}
  - name: the stress doubles from the preconsolidation pressure
    origin: derived
    note: From 30 kPa to 60 kPa, so S = 0.4 × 4 m / 2 × log 2.
    inputs: &square
      B: 2 m
      L: 2 m
      D_f: 1 m
      P: 480 kN
      z_w: 0 m
      S_a: 300 mm
      layers: [{name: A, bottom: 5 m, soil: clay, gamma: 19.81 kN/m^3, e_0: 1, C_c: 0.4, C_r: 0.05, sigma_p: 30 kPa}]
    expect: {S: 240.824 mm}
  - name: still consolidating under its own weight
    origin: derived
    inputs:
      <<: *square
      layers: [{name: A, bottom: 5 m, soil: clay, gamma: 19.81 kN/m^3, e_0: 1, C_c: 0.4, C_r: 0.05, sigma_p: 29 kPa}]
    expect: {S: withheld}
    findings: [history]
  - name: the stress doubles up to the preconsolidation pressure
    origin: derived
    inputs:
      <<: *square
      layers: [{name: A, bottom: 5 m, soil: clay, gamma: 19.81 kN/m^3, e_0: 1, C_c: 0.4, C_r: 0.05, sigma_p: 60 kPa}]
    expect: {S: 30.103 mm}
  - name: exactly the allowable settlement
    origin: derived
    note: From 30 kPa to 300 kPa, so the logarithm is 1.
    inputs: {<<: *square, P: 4320 kN, S_a: 800 mm}
    expect: {S: 800.00 mm}
    status: ok
  - name: dry ground
    origin: derived
    inputs:
      <<: *square
      z_w: 9 m
      layers:
        - {name: A, bottom: 2 m, soil: sand, gamma: 18 kN/m^3}
        - {name: B, bottom: 4 m, soil: clay, gamma: 17 kN/m^3, e_0: 1, C_c: 0.4}
    expect: {below.sigma_0: [27.00 kPa, 53.00 kPa]}
  - name: ground as light as water
    origin: derived
    inputs:
      <<: *square
      layers: [{name: A, bottom: 5 m, soil: clay, gamma: 9.81 kN/m^3, e_0: 1, C_c: 0.4}]
    expect: {S: withheld}
    error: effective stress
  - name: ground a little heavier than water
    origin: derived
    inputs:
      <<: *square
      layers: [{name: A, bottom: 5 m, soil: clay, gamma: 10.06 kN/m^3, e_0: 1, C_c: 0.4}]
    expect: {below.sigma_0: [0.750 kPa]}
