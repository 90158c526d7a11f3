format: 2
id: liquefaction/site
title: {en: "Liquefaction: depths, stresses and the index", ja: 液状化判定の深度・上載圧・液状化指数}
# Each method supplies gamma_w and site_covered (whether it assesses the site at all), and for each row of the ground:
#   z_b            the bottom of the part that the method covers
#   depth_covered  whether the method covers z_row
#   susceptible    whether the method assesses this soil
#   F, fails       the factor at z, and whether the soil liquefies there
include: [common/laboratory]
sources:
  iwasaki:
    title: {en: "Iwasaki and others, the liquefaction potential index", ja: 岩崎らによる液状化指数}
    in_japanese: {iwasaki: 岩崎ら}
    via: {en: public programs that compute it, ja: 公開されている計算プログラム}

inputs:
  water_depth: {unit: m, min: 0 m, symbol: z_w, title: {en: Depth of the water level, ja: 地下水位の深度}}
  gamma_default:
    unit: kN/m^3
    above: 0 kN/m^3
    optional: true
    symbol: gamma_0
    title: {en: Unit weight of layers that have none, ja: 試験値のない層の単位体積重量}

tables:
  overburden:
    each: ground
    clip: ground
    from: 0 m
    to: z
    title: {en: Ground above the depth assessed, ja: 判定深度より上の地盤}
    cite: ground layers

rules:
  z_row:
    each: ground
    decimals: 2
    title: {en: Depth of the layer's test, ja: 層を代表する深度}
    cite: ground layers
    basis: assumed
    why:
      en: A layer is assessed at its penetration test, or at its middle where the test's depth isn't known.
      ja: 各層は標準貫入試験の深度で判定し、試験深度が不明な場合は層の中央で判定する。
    cases:
      - {when: given(test_depth), formula: test_depth}
      - {formula: (top + bottom) / 2}
  z_a:
    each: ground
    formula: max(top, water_depth)
    decimals: 2
    title: {en: Top of the saturated part, ja: 地下水位以深の部分の上端}
    cite: ground layers
  candidate:
    each: ground
    formula: z_a < z_b and susceptible
    title: {en: To be assessed, ja: 判定対象}
    cite: ground layers
  judged:
    each: ground
    formula: candidate and given(N)
    title: {en: To be assessed and has an N, ja: 判定対象でN値がある}
    cite: ground layers
  z:
    each: ground
    decimals: 2
    title: {en: Depth assessed, ja: 判定深度}
    cite: ground layers
    basis: assumed
    why:
      en: >-
        A layer whose test lies above the water, or too deep, has no factor. If part of it is within the method's range,
        that part is still tried at its middle, so that it can't pass unseen.
      ja: 試験深度が地下水位以浅または対象深度より深い層には抵抗率を与えない。ただし一部が対象範囲にあれば、見落としを防ぐためその中央で試算する。
    cases:
      - {when: depth_covered, formula: z_row}
      - {formula: (z_a + z_b) / 2}
    jump: {en: The depth moves to the part within range., ja: 対象範囲内の部分の中央に移る。}
  z_last:
    formula: max(z over ground where judged else 0 m)
    title: {en: Greatest depth assessed, ja: 最も深い判定深度}
    cite: ground layers
  gamma_t:
    each: ground
    decimals: 1
    symbol: gamma
    title: {en: Unit weight used, ja: 計算に用いる単位体積重量}
    cite: ground layers
    cases:
      - {when: given(gamma), formula: gamma}
      - {formula: gamma_default}
  sigma_v:
    each: ground
    formula: sum(gamma_t * thickness over overburden)
    unit: kN/m^2
    decimals: 1
    title: {en: Total overburden stress, ja: 全上載圧}
    cite: ground layers
  u_w:
    each: ground
    formula: gamma_w * (z - water_depth)
    unit: kN/m^2
    decimals: 1
    title: {en: Pore water pressure, ja: 間隙水圧}
    cite: ground layers
  sigma_e:
    each: ground
    unit: kN/m^2
    decimals: 1
    symbol: σ′_v
    title: {en: Effective overburden stress, ja: 有効上載圧}
    cite: ground layers
    cases:
      - {when: sigma_v > u_w, formula: sigma_v - u_w}
      - refuse:
          en: "The effective stress isn't positive: give total unit weights, not submerged ones"
          ja: 有効上載圧が正でない。水中単位体積重量ではなく湿潤単位体積重量を与える
  FC:
    each: ground
    unit: "%"
    decimals: 0
    symbol: FC_d
    title: {en: Fines content used, ja: 計算に用いる細粒分含有率}
    cite: ground layers
    basis: assumed
    why:
      en: Unknown fines count as 0 %, since fines add to the resistance.
      ja: 細粒分は抵抗を増すため、不明な場合は0%とする。
    cases:
      - {when: given(fines), formula: fines}
      - {formula: 0 %}
    waive: {"1 %": Neither method gives any credit for 1 % of fines.}

  verdict:
    each: ground
    title: {en: Judgement, ja: 判定}
    cite: ground judgement
    options:
      liquefies: {en: liquefies, ja: 液状化する}
      in_part: {en: liquefies in part, ja: 一部が液状化する}
      resists: {en: resists, ja: 液状化しない}
      unknown: {en: can't be judged, ja: 判定できない}
      exempt: {en: not assessed, ja: 対象外}
    cases:
      - {when: not candidate, formula: exempt}
      - {when: candidate and not given(N), formula: unknown}
      - {when: judged and fails and depth_covered, formula: liquefies}
      - {when: judged and fails and not depth_covered, formula: in_part}
      - {formula: resists}

  z_max:
    value: 20 m
    title: {en: Depth to which the index is taken, ja: 液状化指数を求める深さ}
    cite: iwasaki
  z_c:
    each: ground
    formula: min(bottom, z_max)
    decimals: 2
    title: {en: Bottom of the part within 20 m, ja: 深さ20 m以浅の部分の下端}
    cite: iwasaki
  W:
    each: ground
    formula: (10 - 0.5 * (z_a + z_c) / 2) * (z_c - z_a)
    empirical: {z_a: m, z_c: m}
    decimals: 2
    title: {en: Weight of the layer in the index, ja: 層厚と深さによる重み}
    cite: iwasaki
  share:
    each: ground
    decimals: 2
    symbol: ΔP
    title: {en: Share of the index, ja: 液状化指数への寄与}
    cite: iwasaki
    cases:
      - {when: verdict == 'liquefies' and z_a < z_c, formula: (1 - F) * W}
      - {formula: 0}
  doubt:
    each: ground
    decimals: 2
    symbol: ΔP_open
    title: {en: Most that the layer could add, ja: 未判定の層が加えうる最大値}
    cite: iwasaki
    basis: assumed
    why: {en: A layer without N is taken to have no resistance., ja: N値のない層は抵抗がないものとする。}
    cases:
      - {when: verdict == 'in_part' and z_a < z_c, formula: (1 - F) * W}
      - {when: verdict == 'unknown' and z_a < z_c, formula: W}
      - {formula: 0}
  z_log:
    formula: max(bottom over ground else 0 m)
    decimals: 2
    title: {en: Depth logged, ja: 地盤データの下端深度}
    cite: ground layers
  z_d:
    formula: max(z_log, water_depth)
    decimals: 2
    title: {en: Top of the saturated ground below the log, ja: 地盤データより下の飽和地盤の上端}
    cite: ground layers
  unlogged:
    decimals: 2
    symbol: ΔP_below
    title: {en: Most that the ground below the log could add, ja: 地盤データより下の地盤が加えうる最大値}
    cite: iwasaki
    basis: assumed
    why: {en: Ground that wasn't logged is taken to have no resistance., ja: 調査していない地盤は抵抗がないものとする。}
    empirical: {z_d: m, z_max: m}
    cases:
      - {when: site_covered and z_d < z_max, formula: (10 - 0.5 * (z_d + z_max) / 2) * (z_max - z_d)}
      - {formula: 0}
    jump: {en: A site that the method exempts has no index., ja: 判定を要しない地盤の指数は0である。}
  has_index:
    formula: any(judged and depth_covered and z_a < z_c over ground) or not any(doubt > 0 over ground)
    title: {en: "A layer within 20 m has a factor, or none needs one", ja: 深さ20 m以浅に判定できた層があるか、判定を要する層がない}
    cite: ground judgement

checks:
  has_ground:
    require: z_log > 0
    level: error
    title: {en: The ground has a layer, ja: 地盤データに層がある}
    message: {en: The ground has no layer, ja: 地盤データに層がない}
    remedy: {en: Give a log or a table of layers, ja: 柱状図または層の表を与える}
    cite: ground layers
  test_within_log:
    each: ground
    when: given(test_depth)
    require: test_depth <= z_log
    level: error
    title: {en: A test lies within the log, ja: 試験深度が地盤データの範囲内にある}
    message: {en: A test lies below the log, ja: 試験深度が地盤データの下端より深い}
    remedy: {en: Check its depth and the unit, ja: 深度と単位を確認する}
    cite: ground layers
  has_weight:
    each: ground
    when: top < z_last
    require: given(gamma) or given(gamma_default)
    level: error
    title: {en: The ground above a depth assessed has a unit weight, ja: 判定深度より上の層に単位体積重量がある}
    message: {en: A layer above a depth assessed has no unit weight, ja: 判定深度より上の層に単位体積重量がない}
    remedy:
      en: Give its gamma, or the laboratory's results, or gamma_default for all such layers
      ja: その層の値か土質試験結果を与えるか、試験値のない層の単位体積重量を与える
    cite: ground layers
  weight_measured:
    each: ground
    when: top < z_last
    require: given(gamma)
    level: caution
    title: {en: The unit weights are the layers' own, ja: 各層に単位体積重量がある}
    message: {en: A layer has no unit weight of its own, ja: 単位体積重量のない層がある}
    remedy:
      en: "It takes the default, which may err on either side: measure its wet density"
      ja: 一律の値を用いており、安全側とは限らない。湿潤密度を測定する
    cite: ground layers
    basis: assumed
  N_measured:
    each: ground
    require: verdict != 'unknown'
    level: caution
    title: {en: Soil that must be assessed has an N, ja: 判定対象の層にN値がある}
    message: {en: "Soil that must be assessed has no N, and can't be judged", ja: 判定対象の層にN値がなく、判定できない}
    remedy: {en: "It may liquefy: make a penetration test in it", ja: 液状化する可能性がある。標準貫入試験を行う}
    cite: ground judgement
    basis: assumed
  whole_layer:
    each: ground
    require: verdict != 'in_part'
    level: caution
    title: {en: No layer without a factor liquefies in part, ja: 抵抗率のない層に液状化する部分がない}
    message:
      en: A layer has no factor, since its test is above the water or too deep, but part of it would liquefy
      ja: 試験深度が対象範囲の外にあるため抵抗率がないが、一部が液状化する層がある
    remedy:
      en: "To give that part a factor, make it a layer of its own, assessed at a depth within it"
      ja: その部分を別の層とし、その中の深度で判定すれば抵抗率が得られる
    cite: ground judgement
    basis: assumed
  log_deep_enough:
    require: unlogged == 0
    level: caution
    title: {en: The log reaches 20 m, ja: 地盤データが深さ20 mまである}
    message: {en: The log ends above 20 m, ja: 地盤データが深さ20 mに達していない}
    remedy: {en: "The ground below it isn't judged: log it, unless it is known not to liquefy", ja: それ以深は判定していない。液状化しないことが明らかでなければ調査する}
    cite: iwasaki
    basis: assumed

figure:
  axis: {en: Depth, ja: 深度}
  panels:
    soil:
      title: {en: Soil, ja: 土質}
      marks:
        layers: {draw: column, each: ground, value: soil}
    N:
      title: {en: Blow count N, ja: N値}
      marks:
        N: {draw: bars, each: ground, value: N}
        water: {draw: level, at: water_depth, title: {en: Water, ja: 地下水位}}
        end: {draw: level, at: z_max, title: {en: End of the index, ja: 指数の下端}}
    fines:
      title: {en: Fines content, ja: 細粒分含有率}
      marks:
        fines: {draw: bars, each: ground, value: fines}
    factor:
      marks:
        liquefies:
          draw: band
          each: ground
          when: verdict in ('liquefies', 'in_part')
          from: z_a
          to: z_b
          title: {en: Liquefies, ja: 液状化する}
        unknown:
          draw: hatch
          each: ground
          when: verdict == 'unknown'
          from: z_a
          to: z_b
          title: {en: "No N, so not judged", ja: N値がなく判定できない}
        one: {draw: threshold, value: 1, title: {en: Factor of 1, ja: 抵抗率1}}
        factor: {draw: points, each: ground, when: judged and depth_covered and F < 2, at: z, value: F}
        high: {draw: points, each: ground, when: judged and depth_covered and F >= 2, at: z, value: 2, title: {en: 2 or more, ja: 2以上}}

report:
  working: [z_row, z_a, z_b, z_c, z_d, z_last, z_log, candidate, judged, depth_covered, overburden, gamma_t, has_index]
