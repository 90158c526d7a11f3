format: 2
id: liquefaction/boulanger-idriss
title: {en: "Liquefaction by Boulanger and Idriss (2014), from the SPT", ja: ブーランジェ・イドリス（2014年）の方法による液状化の判定}
note:
  en: >-
    A factor of safety against triggering for each layer, and the site's index. N is the count as measured. Where a layer
    can't be judged or the log ends above 20 m, the true index lies between the two that are given.
  ja: 実測N値から各層の液状化安全率と液状化指数を求める。判定できない層がある場合や地盤データが20 mに達しない場合、指数は示した2つの値の間にある。
include: [liquefaction/site]
sources:
  BI:
    title:
      en: Boulanger and Idriss, CPT and SPT based liquefaction triggering procedures (2014)
      ja: ブーランジェ、イドリス「コーン貫入試験と標準貫入試験による液状化判定法」（2014年、英文）
    in_japanese: {BI: 判定法}
    via: {en: "the public program PYLIQ (jorge243/PYLIQ)", ja: 公開されている計算プログラム（PYLIQ）}

inputs:
  M_w: {above: 0, max: 10, title: {en: Moment magnitude, ja: モーメントマグニチュード}}
  PGA: {above: 0, max: 5, title: {en: "Peak acceleration at the surface, in g", ja: 地表面最大加速度（重力加速度に対する比）}}
  ER: {unit: "%", above: 0 %, max: 100 %, title: {en: Energy ratio of the hammer, ja: ハンマーのエネルギー効率}}
  rod_above: {unit: m, min: 0 m, symbol: l_0, title: {en: Length of rod above the ground, ja: 地表より上のロッドの長さ}}
  gamma_w: {unit: kN/m^3, min: 0 kN/m^3, default: 9.81 kN/m^3, title: {en: Unit weight of water, ja: 水の単位体積重量}}

rules:
  site_covered:
    formula: "true"
    title: {en: The site is assessed at any water level, ja: 地下水位によらず判定する}
    cite: BI
  z_b:
    each: ground
    formula: bottom
    decimals: 2
    title: {en: Bottom of the part that is assessed, ja: 判定する部分の下端}
    cite: BI
  depth_covered:
    each: ground
    formula: water_depth < z_row
    title: {en: The test is below the water, ja: 試験深度が地下水位より深い}
    cite: BI
  susceptible:
    each: ground
    formula: not soil in ('clay', 'rock')
    title: {en: Soil that behaves like sand, ja: 砂のように挙動する土}
    cite: BI
    basis: assumed
    why: {en: Every soil but clay and rock is assessed., ja: 粘性土と岩以外のすべての土を判定する。}

  P_a: {value: 101.325 kN/m^2, title: {en: Atmospheric pressure, ja: 大気圧}, cite: BI}
  C_R:
    each: ground
    decimals: 2
    title: {en: Factor for the rod's length, ja: ロッド長による補正係数}
    cite: BI
    lookup:
      by: [z + rod_above]
      rows:
        - [< 3 m, 0.75]
        - [">= 3 m and < 4 m", 0.80]
        - [">= 4 m and < 6 m", 0.85]
        - [">= 6 m and < 10 m", 0.95]
        - [">= 10 m", 1.00]
  N_60:
    each: ground
    formula: N * ER / (60 %) * C_R
    decimals: 1
    title: {en: N at an energy ratio of 60 %, ja: エネルギー効率60%に換算したN値}
    cite: BI
    basis: assumed
    why: {en: The borehole and the sampler are taken as standard., ja: 孔径とサンプラーは標準のものとし、補正しない。}
  Delta_N:
    each: ground
    formula: exp(1.63 + 9.7 / (FC + 0.01) - (15.7 / (FC + 0.01))^2)
    empirical: {FC: "%"}
    decimals: 1
    symbol: ΔN
    title: {en: Addition for fines, ja: 細粒分による増分}
    cite: BI
  m:
    each: ground
    formula: 0.784 - 0.0768 * sqrt(min(N_cs, 46))
    decimals: 3
    title: {en: Exponent of the overburden correction, ja: 上載圧補正の指数}
    cite: BI
  C_N:
    each: ground
    formula: (P_a / sigma_e)^m
    cap: 1.7
    decimals: 2
    title: {en: Factor for the overburden, ja: 上載圧による補正係数}
    cite: BI
  N_cs:
    each: ground
    equation: N_cs == C_N * N_60 + Delta_N
    between: [0, 2 * N_60 + 6]
    decimals: 1
    symbol: N_1,60cs
    title: {en: Equivalent count in clean sand, ja: きれいな砂に換算した補正N値}
    cite: BI
  too_dense:
    each: ground
    formula: N_cs >= 37.5
    title: {en: Too dense to liquefy, ja: 十分に密で液状化しない}
    cite: BI
  CRR:
    each: ground
    formula: exp(N_cs / 14.1 + (N_cs / 126)^2 - (N_cs / 23.6)^3 + (N_cs / 25.4)^4 - 2.8)
    decimals: 3
    title: {en: Cyclic resistance ratio at magnitude 7.5 and one atmosphere, ja: マグニチュード7.5、1気圧での繰返し抵抗比}
    cite: BI
  MSF_max:
    each: ground
    formula: 1.09 + (N_cs / 31.5)^2
    cap: 2.2
    symbol: MSF_max
    decimals: 2
    title: {en: Greatest magnitude scaling factor, ja: マグニチュード補正係数の上限}
    cite: BI
  MSF:
    each: ground
    formula: 1 + (MSF_max - 1) * (8.64 * exp(-M_w / 4) - 1.325)
    decimals: 2
    title: {en: Magnitude scaling factor, ja: マグニチュード補正係数}
    cite: BI
  C_sigma:
    each: ground
    formula: 1 / (18.9 - 2.55 * sqrt(min(N_cs, 37)))
    cap: 0.3
    decimals: 3
    title: {en: Coefficient of the overburden factor, ja: 拘束圧補正の係数}
    cite: BI
    waive:
      cap: &never With the count held to 37, the value is at most 0.295.
      "0.4": *never
  K_sigma:
    each: ground
    formula: 1 - C_sigma * ln(sigma_e / P_a)
    cap: 1.1
    decimals: 2
    title: {en: Overburden factor on the resistance, ja: 拘束圧による抵抗の補正係数}
    cite: BI

  alpha:
    each: ground
    formula: -1.012 - 1.126 * sin(z / 11.73 + 5.133)
    empirical: {z: m}
    angles: rad
    decimals: 3
    title: {en: Term for depth in the stress reduction, ja: 低減係数の深さの項}
    cite: BI
  beta:
    each: ground
    formula: 0.106 + 0.118 * sin(z / 11.28 + 5.142)
    empirical: {z: m}
    angles: rad
    decimals: 3
    title: {en: Term for magnitude in the stress reduction, ja: 低減係数のマグニチュードの項}
    cite: BI
  r_d:
    each: ground
    formula: exp(alpha + beta * M_w)
    decimals: 3
    title: {en: Reduction of stress with depth, ja: せん断応力の深さ方向の低減係数}
    cite: BI
  CSR:
    each: ground
    formula: 0.65 * PGA * sigma_v / sigma_e * r_d
    decimals: 3
    title: {en: Cyclic stress ratio, ja: 繰返しせん断応力比}
    cite: BI

  F:
    each: ground
    formula: CRR * MSF * K_sigma / CSR
    decimals: 3
    title: {en: Factor at the depth assessed, ja: 判定深度の安全率}
    cite: BI
  fails:
    each: ground
    formula: not too_dense and F <= 1
    title: {en: Liquefies at the depth assessed, ja: 判定深度で液状化する}
    cite: BI
  FS:
    each: ground
    decimals: 3
    title: {en: Factor of safety against liquefaction, ja: 液状化に対する安全率}
    cite: BI
    cases:
      - {when: judged and depth_covered and not too_dense, formula: F}
      - {when: judged and depth_covered and too_dense, absent: {en: Too dense to liquefy, ja: 十分に密で液状化しない}}
      - {absent: {en: No factor, ja: 安全率なし}}
  LPI:
    decimals: 1
    title: {en: Liquefaction index, ja: 液状化指数}
    cite: iwasaki
    cases:
      - {when: has_index, formula: sum(share over ground)}
      - {absent: {en: No layer could be judged, ja: 判定できた層がない}}
  LPI_max:
    symbol: LPI_max
    formula: sum(share + doubt over ground) + unlogged
    decimals: 1
    title: {en: Index if all that wasn't judged liquefies, ja: 未判定の地盤がすべて液状化する場合の指数}
    cite: iwasaki

checks:
  fines_measured:
    each: ground
    when: judged and not too_dense
    require: given(fines)
    level: caution
    title: {en: Soil that is assessed has a fines content, ja: 判定する層に細粒分含有率がある}
    message: {en: Soil that is assessed has no fines content, ja: 判定する層に細粒分含有率がない}
    remedy: {en: "It counts as clean sand, on the safe side: measure its grading", ja: 安全側に細粒分0%とした。粒度試験を行う}
    cite: BI
    basis: assumed
  clay_is_plastic:
    each: ground
    when: soil == 'clay' and z_a < z_c
    require: given(Ip) and Ip >= 7
    level: caution
    title: {en: Saturated clay within 20 m has a plasticity index of 7 or more, ja: 深さ20 m以浅の飽和した粘性土の塑性指数が7以上}
    message: {en: "Clay or silt is left out, but isn't shown to be plastic", ja: 対象外とした粘性土の塑性が確認されていない}
    remedy:
      en: "Silt of low plasticity can liquefy: measure its liquid and plastic limits, and class it as sand if the index is under 7"
      ja: 低塑性のシルトは液状化しうる。液性限界・塑性限界試験を行い、塑性指数が7未満なら砂質土とする
    cite: BI
    basis: assumed
  shallow:
    each: ground
    when: given(FS)
    require: z <= z_max
    level: caution
    guards: [ground.FS, ground.verdict]
    title: {en: A layer with a factor is within 20 m, ja: 安全率を求めた層が深さ20 m以浅にある}
    message: {en: A factor is given below 20 m, ja: 深さ20 mより深い層の安全率を求めている}
    remedy: {en: "The stress is uncertain so deep: confirm it by a site response analysis", ja: この深さのせん断応力は不確かである。地震応答解析で確認する}
    cite: BI
    basis: assumed

outputs: [LPI, LPI_max, ground.FS, ground.verdict]

figure:
  panels:
    factor:
      title: {en: Factor of safety, ja: 液状化に対する安全率}
      marks:
        factor: {draw: points, each: ground, when: given(FS) and FS < 2, at: z, value: FS}
        high:
          draw: points
          each: ground
          when: judged and depth_covered and (too_dense or F >= 2)
          at: z
          value: 2
          title: {en: "2 or more, or too dense to liquefy", ja: 2以上、または十分に密}

not_checked:
  - {en: lateral spreading, ja: 流動化}
  - {en: settlement, ja: 沈下}
  - {en: cyclic softening of clay, ja: 粘性土の繰返し軟化}
  - {en: sloping ground, ja: 傾斜地盤の影響}
report:
  sections:
    layers:
      title: {en: Judgement of each layer, ja: 各層の判定}
      show: [{table: ground, columns: [soil, CRR, MSF_max, MSF, C_sigma, K_sigma, CSR, F, fails, FS, verdict]}]
    stress:
      title: {en: Stress, ja: 繰返しせん断応力比}
      under: layers
      show: [{table: ground, columns: [z, sigma_v, u_w, sigma_e, alpha, beta, r_d, CSR]}]
    count:
      title: {en: Corrected blow count, ja: 補正N値}
      under: layers
      show: [{table: ground, columns: [N, C_R, N_60, m, C_N, FC, Delta_N, N_cs]}]
    index:
      title: {en: Index of the site, ja: 液状化指数}
      show: [LPI, LPI_max, {table: ground, columns: [W, share, doubt]}]
  working: [site_covered, susceptible, too_dense]

examples:
  - name: on and just short of each step in the rod's length
    origin: derived
    inputs:
      water_depth: 0.5 m
      M_w: 6.9
      PGA: 0.28
      ER: 75 %
      rod_above: 1.5 m
      ground:
        - {bottom: 1.4 m, soil: sand, N: 0, gamma: 19 kN/m^3, fines: 0 %, test_depth: 1.4 m}
        - {bottom: 2 m, soil: sand, N: 4, gamma: 19 kN/m^3, fines: 2 %, test_depth: 1.5 m}
        - {bottom: 2.4 m, soil: sand, N: 6, gamma: 19 kN/m^3, fines: 5 %, test_depth: 2.4 m}
        - {bottom: 3 m, soil: sand, N: 8, gamma: 19 kN/m^3, fines: 10 %, test_depth: 2.5 m}
        - {bottom: 4.4 m, soil: sand, N: 10, gamma: 19 kN/m^3, fines: 15 %, test_depth: 4.4 m}
        - {bottom: 6 m, soil: sand, N: 12, gamma: 19 kN/m^3, fines: 35 %, test_depth: 4.5 m}
        - {bottom: 8.4 m, soil: sand, N: 18, gamma: 19 kN/m^3, fines: 8 %, test_depth: 8.4 m}
        - {bottom: 20 m, soil: sand, N: 24, gamma: 19 kN/m^3, fines: 1 %, test_depth: 8.5 m}
    expect:
      LPI: 17.147719
      LPI_max: 17.147719
      ground.FS: [0.250314, 0.398874, 0.453539, 0.625995, 0.712966, 1.151324, 0.983118, 2.740328]
    findings: []
  - name: on and beside the count that is too dense
    origin: derived
    inputs:
      water_depth: 2 m
      M_w: 6.9
      PGA: 0.28
      ER: 75 %
      rod_above: 1.5 m
      ground:
        - {bottom: 9 m, soil: sand, N: 30.89, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 10 m, soil: sand, N: 30.91593815882, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 20 m, soil: sand, N: 50, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
    expect:
      ground.FS: [9.07471, absent, absent]
      ground.N_cs: [37.46781, 37.50000, 60.94314]
      ground.verdict: [resists, resists, resists]
    findings: []
  - name: a factor of exactly 1 liquefies
    origin: derived
    inputs:
      water_depth: 2 m
      M_w: 6.9
      PGA: 0.2078465417427
      ER: 75 %
      rod_above: 1.5 m
      ground:
        - {bottom: 10 m, soil: sand, N: 15, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
        - {bottom: 20 m, soil: sand, N: 15.1, gamma: 19 kN/m^3, fines: 0 %, test_depth: 10 m}
    expect: {ground.FS: [1.0000, 1.0076], ground.verdict: [liquefies, resists]}
    findings: []
  - name: "missing measurements, and layers beyond the range"
    origin: derived
    inputs:
      water_depth: 3 m
      M_w: 6.9
      PGA: 0.28
      ER: 75 %
      rod_above: 1.5 m
      gamma_default: 18 kN/m^3
      ground:
        - {bottom: 6 m, soil: sand, N: 5}
        - {bottom: 8 m, soil: clay, N: 3, gamma: 19 kN/m^3, Ip: 6.5}
        - {bottom: 10 m, soil: fill, gamma: 19 kN/m^3}
        - {bottom: 19 m, soil: rock, gamma: 19 kN/m^3}
        - {bottom: 24 m, soil: sand, N: 12, gamma: 19 kN/m^3, fines: 10 %}
    expect:
      LPI: 0.1093
      LPI_max: 22.4040
      ground.FS: [absent, absent, absent, absent, 0.5627]
      ground.verdict: [in_part, exempt, unknown, exempt, liquefies]
    findings: [weight_measured, N_measured, whole_layer, fines_measured, clay_is_plastic, shallow]
  - name: "plastic clay, and a test at 20 m"
    origin: derived
    inputs:
      water_depth: 2 m
      M_w: 6.9
      PGA: 0.28
      ER: 75 %
      rod_above: 1.5 m
      ground:
        - {bottom: 2 m, soil: clay, gamma: 19 kN/m^3}
        - {bottom: 18 m, soil: clay, N: 3, gamma: 19 kN/m^3, Ip: 7}
        - {bottom: 22 m, soil: sand, N: 12, gamma: 19 kN/m^3, fines: 10 %}
        - {bottom: 23 m, soil: clay}
    expect:
      LPI: 0.4499
      LPI_max: 0.4499
      ground.FS: [absent, absent, 0.5501, absent]
      ground.verdict: [exempt, exempt, liquefies, exempt]
    findings: []
  - name: no layer can be judged
    origin: derived
    inputs:
      water_depth: 2 m
      M_w: 6.9
      PGA: 0.28
      ER: 75 %
      rod_above: 1.5 m
      ground: [{bottom: 10 m, soil: sand}]
    expect: {LPI: absent, LPI_max: 81.0000, ground.FS: [absent], ground.verdict: [unknown]}
    findings: [N_measured, log_deep_enough]
  - name: a short rod
    origin: derived
    inputs:
      water_depth: 0.5 m
      M_w: 6.9
      PGA: 0.28
      ER: 75 %
      rod_above: 1.5 m
      ground: [{bottom: 20 m, soil: sand, N: 10, gamma: 19 kN/m^3, fines: 0 %, test_depth: 1 m}]
    expect: {ground.FS: [0.79314]}
    findings: []
  - name: a factor below 20 m alone gives no index
    origin: derived
    inputs:
      water_depth: 2 m
      M_w: 6.9
      PGA: 0.28
      ER: 75 %
      rod_above: 1.5 m
      ground:
        - {bottom: 20 m, soil: sand, gamma: 19 kN/m^3}
        - {bottom: 22 m, soil: sand, N: 12, gamma: 19 kN/m^3, fines: 10 %}
    expect: {LPI: absent, LPI_max: 81.0000}
    findings: [N_measured, shallow]
