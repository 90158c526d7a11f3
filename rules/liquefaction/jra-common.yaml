format: 2
id: liquefaction/jra-common
title: {en: "Highway bridge liquefaction: what the editions share", ja: 道路橋示方書の液状化判定（各版に共通の部分）}
# Each edition supplies the source jra, and for each row N_sand and R_L.
include: [liquefaction/site, retrofit/source]

inputs:
  motion:
    title: {en: Earthquake motion, ja: 地震動}
    options:
      L1: {en: Level 1, ja: レベル1地震動}
      L2-I: {en: "Level 2, Type I", ja: レベル2地震動（タイプⅠ）}
      L2-II: {en: "Level 2, Type II", ja: レベル2地震動（タイプⅡ）}
  k_hgL: {above: 0, max: 2, title: {en: Design seismic coefficient at the surface, ja: 地盤面の設計水平震度}}
  gamma_w: {unit: kN/m^3, min: 0 kN/m^3, default: 9.8 kN/m^3, title: {en: Unit weight of water, ja: 水の単位体積重量}}

rules:
  site_covered:
    formula: water_depth <= 10 m
    title: {en: The water is within 10 m of the surface, ja: 地下水位が地表面から10 m以内}
    cite: jra
  z_b:
    each: ground
    formula: min(bottom, 20 m)
    decimals: 2
    title: {en: Bottom of the part that is assessed, ja: 判定する部分の下端}
    cite: jra
  depth_covered:
    each: ground
    formula: water_depth < z_row <= 20 m
    title: {en: The test is below the water and within 20 m, ja: 試験深度が地下水位より深く20 m以内}
    cite: jra
  deposit_covered:
    each: ground
    formula: site_covered and soil != 'rock' and not (given(diluvial) and diluvial) and not (given(D50) and D50 > 10 mm)
    title: {en: "Alluvial soil with D50 at most 10 mm, at a site with shallow water", ja: 地下水位が浅い地盤の、50%粒径が10 mm以下の沖積土}
    cite: jra
    basis: assumed
    why:
      en: Soil is alluvial unless it is stated to be diluvial. No layer is let off for its D10, which the ground table lacks.
      ja: 洪積層と指定されていない土は沖積層とする。10%粒径は地盤データにないため、これによる除外は行わない。
  grading:
    each: ground
    title: {en: Fines and plasticity, ja: 細粒分と塑性による区分}
    cite: jra
    options:
      loose: {en: few fines or low plasticity, ja: 細粒分が少ないか低塑性}
      plastic: {en: plastic fine soil, ja: 塑性の高い細粒土}
      open: {en: not settled by the tests, ja: 試験値から決まらない}
    cases:
      - {when: given(fines) and fines <= 35 % or given(Ip) and Ip <= 15, formula: loose}
      - {when: given(fines) and fines > 35 % and given(Ip) and Ip > 15, formula: plastic}
      - {formula: open}
  susceptible:
    each: ground
    formula: deposit_covered and (grading == 'loose' or grading == 'open' and soil != 'clay')
    title: {en: Soil that must be assessed, ja: 判定を行う必要がある土}
    cite: jra
    basis: assumed
    why:
      en: Where missing fines or plasticity leave it open, clay isn't assessed and any other soil is.
      ja: 細粒分含有率や塑性指数がなく決まらない場合、粘性土は対象外とし、それ以外の土は対象とする。

  N_1:
    each: ground
    formula: 170 * N / (sigma_e + 70)
    empirical: {sigma_e: kN/m^2}
    decimals: 1
    title: {en: N at an effective overburden of 100 kN/m², ja: 有効上載圧100 kN/m²相当に換算したN値}
    cite: jra
  coarse:
    each: ground
    formula: given(D50) and D50 >= 2 mm or not given(D50) and soil == 'gravel'
    title: {en: Corrected as gravel, ja: 礫質土として補正する}
    cite: jra
    basis: assumed
    why:
      en: Without a D50, gravel is taken as coarser than 2 mm and any other soil as finer.
      ja: 50%粒径が不明な場合、礫質土は2 mm以上、それ以外の土は2 mm未満とする。
  D_g:
    each: ground
    title: {en: Median grain size of the gravel, ja: 礫質土の50%粒径}
    cite: jra
    basis: assumed
    why:
      en: An unknown D50 counts as 10 mm, which gives the least resistance.
      ja: 不明な場合は、抵抗が最も小さくなる10 mmとする。
    cases:
      - {when: given(D50), formula: D50}
      - {formula: 10 mm}
  N_a:
    each: ground
    decimals: 1
    title: {en: N corrected for grain size, ja: 粒度の影響を考慮した補正N値}
    cite: jra
    cases:
      - {when: coarse, formula: (1 - 0.36 * log10(D_g / (2 mm))) * N_1}
      - {formula: N_sand}
    floor: 0
    waive: {floor: "With D50 at most 10 mm it is never negative. The floor lets the root in R_L be proved."}
    jump: {en: Gravel gets no credit for its fines., ja: 礫質土には細粒分による補正を行わない。}
  c_w:
    each: ground
    decimals: 2
    title: {en: Factor for the kind of motion, ja: 地震動特性による補正係数}
    cite: jra
    cases:
      - {when: motion != 'L2-II', formula: 1.0, title: {en: Level 1 or Type I, ja: レベル1またはタイプⅠ}}
      - {when: motion == 'L2-II' and R_L <= 0.1, formula: 1.0}
      - {when: motion == 'L2-II' and 0.1 < R_L <= 0.4, formula: 3.3 * R_L + 0.67}
      - {when: motion == 'L2-II' and 0.4 < R_L, formula: 2.0}
    jump: {en: "The line ends at 1.99, just short of 2.", ja: 直線の終点は1.99であり、2にわずかに届かない。}
  R_z:
    each: ground
    formula: c_w * R_L
    decimals: 3
    title: {en: Strength ratio at the depth assessed, ja: 判定深度の動的せん断強度比}
    cite: jra
  r_d:
    each: ground
    formula: 1.0 - 0.015 * z
    empirical: {z: m}
    decimals: 3
    title: {en: Reduction with depth, ja: 地震時せん断応力比の深さ方向の低減係数}
    cite: jra
  L:
    each: ground
    formula: r_d * k_hgL * sigma_v / sigma_e
    decimals: 3
    title: {en: Seismic shear stress ratio, ja: 地震時せん断応力比}
    cite: jra
  F:
    each: ground
    cases:
      - formula: R_z / L
        title: {en: "the strength has no cap, so a very large factor only means far above 1", ja: 強度比に上限がなく、非常に大きい値は1を十分に上回ることを示すにすぎない}
    decimals: 3
    title: {en: Factor at the depth assessed, ja: 判定深度の抵抗率}
    cite: jra
  fails:
    each: ground
    formula: F <= 1
    title: {en: Liquefies at the depth assessed, ja: 判定深度で液状化する}
    cite: jra
  R:
    each: ground
    decimals: 3
    title: {en: Dynamic shear strength ratio, ja: 動的せん断強度比}
    cite: jra
    cases:
      - {when: judged and depth_covered, formula: R_z}
      - &no_factor {absent: {en: No factor, ja: 抵抗率なし}}
  F_L:
    each: ground
    decimals: 3
    title: {en: Liquefaction resistance factor, ja: 液状化に対する抵抗率}
    cite: jra
    cases:
      - {when: judged and depth_covered, formula: F}
      - *no_factor

  level:
    title: {en: Earthquake level, ja: 地震動レベル}
    cite: jra
    cases:
      - {when: motion == 'L1', formula: 1}
      - {formula: 2}
  D_table:
    each: ground
    call: drain/soil-reduction
    when: verdict == 'liquefies'
    with: {F_L: F_L, x: z, R: R, level: level}
    decimals: 2
    symbol: D_E,table
    title: {en: Reduction factor from the table, ja: 表による低減係数}
    cite: pwri Table 4.4.14
  D_E:
    each: ground
    decimals: 2
    title: {en: Reduction factor for soil constants, ja: 土質定数の低減係数}
    cite: pwri Table 4.4.14
    basis: assumed
    why:
      en: >-
        The table is the retrofit report's, which follows an earlier edition of the specifications. Compare it with your
        edition's, above all for Level 1.
      ja: 表は耐震補強の報告書のものであり、道路橋示方書の旧版に基づく。特にレベル1地震動では、適用する版の表と照合すること。
    cases:
      - {when: verdict == 'liquefies', formula: D_table}
      - {when: verdict == 'resists' and depth_covered, formula: 1}
      - *no_factor
    jump: {en: The table is a set of steps., ja: 表は段階的な値である。}

  P_L:
    decimals: 1
    title: {en: Liquefaction index, ja: 液状化指数}
    cite: iwasaki
    cases:
      - {when: has_index, formula: sum(share over ground)}
      - {absent: {en: No layer could be judged, ja: 判定できた層がない}}
  P_L_max:
    formula: sum(share + doubt over ground) + unlogged
    decimals: 1
    symbol: P_L,max
    title: {en: Index if all that wasn't judged liquefies, ja: 未判定の地盤がすべて液状化する場合の指数}
    cite: iwasaki

checks:
  fines_measured:
    each: ground
    when: judged and not coarse
    require: given(fines)
    level: caution
    title: {en: Soil that is assessed has a fines content, ja: 判定する層に細粒分含有率がある}
    message: {en: Soil that is assessed has no fines content, ja: 判定する層に細粒分含有率がない}
    remedy: {en: "It counts as clean sand, on the safe side: measure its grading", ja: 安全側に細粒分0%とした。粒度試験を行う}
    cite: jra
    basis: assumed
  plasticity_measured:
    each: ground
    when: candidate and given(fines)
    require: grading != 'open'
    level: caution
    title: {en: Soil with over 35 % of fines has a plasticity index, ja: 細粒分含有率が35%を超える層に塑性指数がある}
    message: {en: Soil with over 35 % of fines has no plasticity index, ja: 細粒分含有率が35%を超える層に塑性指数がない}
    remedy: {en: "It is assessed, on the safe side: measure its liquid and plastic limits", ja: 安全側に判定対象とした。液性限界・塑性限界試験を行う}
    cite: jra
    basis: assumed
  clay_is_plastic:
    each: ground
    when: z_a < z_b and deposit_covered and not susceptible
    require: given(Ip)
    level: caution
    title: {en: Clay that isn't assessed has a plasticity index, ja: 対象外とした粘性土に塑性指数がある}
    message: {en: Clay or silt is left out by its name alone, ja: 粘性土を土質名だけで対象外としている}
    remedy: {en: "Silt of low plasticity can liquefy: measure its liquid and plastic limits", ja: 低塑性のシルトは液状化しうる。液性限界・塑性限界試験を行う}
    cite: jra
    basis: assumed
  gravel_measured:
    each: ground
    when: judged and soil == 'gravel'
    require: given(D50)
    level: caution
    title: {en: Gravel that is assessed has a median grain size, ja: 判定する礫質土に50%粒径がある}
    message: {en: Gravel that is assessed has no median grain size, ja: 判定する礫質土に50%粒径がない}
    remedy: {en: "It counts as 10 mm, on the safe side: measure its grading", ja: 安全側に10 mmとした。粒度試験を行う}
    cite: jra
    basis: assumed
  fill_measured:
    each: ground
    when: judged and soil in ('fill', 'other')
    require: given(D50)
    level: caution
    title: {en: Fill or unclassed soil that is assessed has a median grain size, ja: 判定する盛土・その他の土に50%粒径がある}
    message: {en: Fill or unclassed soil that is assessed has no median grain size, ja: 判定する盛土・その他の土に50%粒径がない}
    remedy: {en: "It counts as sand, and would resist less if it is gravel: measure its grading", ja: 砂質土として計算したが、礫質であれば抵抗は小さくなる。粒度試験を行う}
    cite: jra
    basis: assumed

figure:
  panels:
    factor: {title: {en: Resistance factor FL, ja: 液状化に対する抵抗率}}

report:
  sections:
    layers:
      title: {en: Judgement of each layer, ja: 各層の判定}
      show: [{table: ground, columns: [soil, R, L, F, fails, F_L, D_E, verdict]}]
    stress:
      title: {en: Stress, ja: 地震時せん断応力比}
      under: layers
      show: [{table: ground, columns: [z, sigma_v, u_w, sigma_e, r_d, L]}]
    strength:
      title: {en: Strength, ja: 動的せん断強度比}
      under: layers
      show: [{table: ground, columns: [N, N_1, N_a, R_L, c_w, R_z]}]
    index:
      title: {en: Index of the site, ja: 液状化指数}
      show: [P_L, P_L_max, {table: ground, columns: [W, share, doubt]}]
  working: [site_covered, deposit_covered, susceptible, coarse, level, D_table]
