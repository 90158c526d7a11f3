format: 2
id: me-a/design
title: {en: "Me-A: design of a pile for axial loads", ja: Me-A 杭の軸力に対する設計}
note:
  en: >-
    Loads at the head against the lesser of the ground and the concrete. A pile with a bell and no node has uplift only.
    Given a seismic coefficient, it judges each layer whose liquefaction the engineer left unstated.
  ja: 杭頭荷重を、地盤とコンクリートから決まる許容値の小さい方と比べる。拡底部のみの杭は引抜きのみ検討する。設計水平震度を与えると、設計者が指定していない層の液状化を判定する。
extends: me-a-1
include: [common/laboratory]
sources:
  notification:
    title:
      en: Ministry of Land, Infrastructure and Transport, Notification 1113 of 2001
      ja: 平成13年国土交通省告示第1113号
    in_japanese: {notification: 告示第1113号, part 8: 第8}
    via: {en: secondary sources, ja: 二次資料}

inputs:
  nodes:
    optional: true
    reason: &bell_alone
      en: The design takes two kinds of pile. With nodes, this is as in Me-A(1). A bell alone is Me-A(2), which has uplift only.
      ja: 2種類の杭を扱うため。中間拡径部がある杭は Me-A(1)杭のとおりとし、拡底部のみの杭は Me-A(2)杭として引抜きのみ検討する。
  Fc: {unit: N/mm^2, above: 0 N/mm^2, symbol: F_c, title: {en: Design strength of the concrete, ja: コンクリートの設計基準強度}}
  placed:
    title: {en: How the concrete is placed, ja: コンクリートの打設方法}
    options:
      slurry: {en: under water or slurry, ja: 水中または泥水中で打設}
      dry: {en: "dry, or with its strength confirmed by tests", ja: 水や泥水を使わず打設、または試験で強度を確認}
    default: slurry
  P_long: {unit: kN, min: 0 kN, optional: true, symbol: P_long, title: {en: "Compression at the head, long term", ja: 長期押込み荷重}}
  P_short: {unit: kN, min: 0 kN, optional: true, symbol: P_short, title: {en: "Compression at the head, short term", ja: 短期押込み荷重}}
  T_long: {unit: kN, min: 0 kN, optional: true, symbol: T_long, title: {en: "Tension at the head, long term", ja: 長期引抜き荷重}}
  T_short: {unit: kN, min: 0 kN, optional: true, symbol: T_short, title: {en: "Tension at the head, short term", ja: 短期引抜き荷重}}
  k_hgL: {above: 0, max: 2, optional: true, title: {en: Design seismic coefficient at the surface, ja: 地盤面の設計水平震度}}
  motion:
    title: {en: Earthquake motion, ja: 地震動}
    options:
      L1: {en: Level 1, ja: レベル1地震動}
      L2-I: {en: "Level 2, Type I", ja: レベル2地震動（タイプⅠ）}
      L2-II: {en: "Level 2, Type II", ja: レベル2地震動（タイプⅡ）}
    default: L1
    basis: assumed
    why:
      en: Only Type II raises the soil's strength, so this is the safe side at any seismic coefficient.
      ja: 土の強度を割り増すのはタイプⅡのみであり、設計水平震度によらず安全側である。
  gamma_default:
    unit: kN/m^3
    above: 0 kN/m^3
    optional: true
    symbol: gamma_0
    title: {en: Unit weight of layers that have none, ja: 試験値のない層の単位体積重量}

calls:
  jra:
    method: liquefaction/jra@2017
    when: given(k_hgL)
    with: {ground: ground, water_depth: water_depth, gamma_w: gamma_w, gamma_default: gamma_default, k_hgL: k_hgL, motion: motion}
    title: {en: Liquefaction, ja: 液状化の判定}
    cite: ground judgement

rules:
  # Liquefaction
  liquefies:
    each: ground
    title: {en: Counted as liquefiable, ja: 液状化する層として扱う}
    cite: ground judgement
    basis: assumed
    reason: &judged {en: A seismic coefficient settles it too., ja: 設計水平震度を与えて判定してもよい。}
    why:
      en: >-
        The engineer's word stands. Given a seismic coefficient, any other layer is liquefiable if all or part of it
        liquefies, or if it can't be judged.
      ja: 設計者の指定を優先する。設計水平震度を与えた場合、指定のない層は、全部または一部が液状化するか判定できなければ液状化する層とする。
    cases:
      - {when: given(liquefiable), formula: liquefiable}
      - {when: not given(liquefiable) and given(k_hgL), formula: "jra.verdict in ('liquefies', 'in_part', 'unknown')"}
      - {formula: "false"}
  z_liq:
    formula: max(bottom over ground where liquefies else 0 m)
    title: {en: Bottom of the deepest liquefiable layer, ja: 最も深い液状化層の下端}
    cite: ground judgement

  # With nodes, or with a bell alone
  has_nodes:
    formula: given(nodes) and count(nodes) > 0
    title: {en: The pile has nodes, ja: 中間拡径部がある}
    cite: sheet §1
  lambda_u:
    cite: sheet §2 and §3
    reason: *bell_alone
    cases:
      - {when: has_nodes, formula: lambda_0 * zeta_1 * zeta_2}
      - {formula: lambda_0 * zeta_1}
    jump: {en: The two kinds of pile have formulas of their own., ja: 2種類の杭は算定式が異なる。}
  Ra_long:
    cite: sheet §1
    reason: *bell_alone
    cases:
      - {when: has_nodes, formula: 1/3 * (R_tip + R_shaft + R_nodes)}
      - &uplift_only {absent: {en: The sheet gives no compression for a bell alone, ja: 拡底部のみの杭の押込み支持力は算定式にない}}
  Ra_short:
    cite: sheet §1
    reason: *bell_alone
    cases:
      - {when: has_nodes, formula: 2/3 * (R_tip + R_shaft + R_nodes)}
      - *uplift_only

  # The concrete
  f_long:
    unit: N/mm^2
    symbol: f_c,long
    title: {en: "Allowable stress of the concrete, long term", ja: コンクリートの長期許容圧縮応力度}
    cite: notification part 8
    cases:
      - {when: placed == 'dry', formula: Fc / 4, title: {en: placed dry or tested, ja: 水や泥水を使わず打設、または試験で確認}}
      - {when: placed == 'slurry', formula: "min(Fc / 4.5, 6 N/mm^2)", title: {en: placed under water or slurry, ja: 水中または泥水中で打設}}
  D_min:
    formula: min(D_top over parts where part == 'shaft')
    title: {en: Narrowest shaft, ja: 最小の軸部径}
    cite: notification part 8
    basis: assumed
    why:
      en: The whole load at the head is taken on the narrowest shaft, with no reinforcement, friction or weight above it.
      ja: 杭頭荷重の全部を最小の軸部断面で受けるものとし、鉄筋、その上の周面摩擦および自重は考慮しない。
  A_c:
    formula: pi * D_min^2 / 4
    title: {en: Area of that section, ja: 最小の軸部の断面積}
    cite: notification part 8
  Nc_long:
    formula: f_long * A_c
    unit: kN
    symbol: N_c,long
    title: {en: "Allowable compression of the concrete, long term", ja: 杭体の長期許容圧縮力}
    cite: notification part 8
  Nc_short:
    formula: 2 * f_long * A_c
    unit: kN
    symbol: N_c,short
    title: {en: "Allowable compression of the concrete, short term", ja: 杭体の短期許容圧縮力}
    cite: notification part 8

  # The design
  Na_long:
    unit: kN
    symbol: N_a,long
    title: {en: "Allowable compression of the pile, long term", ja: 杭の長期許容押込み力}
    cite: [sheet §1, notification part 8]
    cases:
      - {when: has_nodes, formula: "min(Ra_long, Nc_long)"}
      - *uplift_only
  Na_short:
    unit: kN
    symbol: N_a,short
    title: {en: "Allowable compression of the pile, short term", ja: 杭の短期許容押込み力}
    cite: [sheet §1, notification part 8]
    cases:
      - {when: has_nodes, formula: "min(Ra_short, Nc_short)"}
      - *uplift_only
  governs:
    title: {en: What governs compression, ja: 許容押込み力を決めるもの}
    cite: [sheet §1, notification part 8]
    options:
      ground: {en: the ground, ja: 地盤}
      concrete: {en: the concrete, ja: 杭体}
    cases:
      - {when: has_nodes and Ra_long <= Nc_long, formula: ground}
      - {when: has_nodes and Ra_long > Nc_long, formula: concrete}
      - *uplift_only
  utilisation:
    decimals: 2
    symbol: u
    title: {en: Greatest ratio of load to allowable value, ja: 検定比の最大値}
    cite: [sheet §1 to §3, notification part 8]
    cases:
      - {when: count(loads) == 0, absent: {en: No load was given, ja: 荷重が与えられていない}}
      - {formula: max(ratio over loads)}
  ratio:
    each: loads
    decimals: 2
    symbol: u_i
    title: {en: Ratio of load to allowable value, ja: 検定比}
    cite: [sheet §1 to §3, notification part 8]
    cases:
      - {when: allowed > 0, formula: load / allowed}
      - {refuse: {en: The pile can carry none of a load, ja: 許容値が0以下の荷重がある}}

tables:
  any_nodes:
    when: given(nodes)
    title: {en: "Intermediate nodes, if any", ja: 中間拡径部（ある場合）}
    cite: sheet Figure 4
    columns:
      z: &z {unit: m, title: {en: "A node's top, or the bell's bottom", ja: 中間拡径部の上端または拡底部の下端}}
      D: &D {unit: m, title: {en: Enlarged diameter, ja: 拡径}}
      rise: &rise {unit: m, symbol: h_r, title: {en: Height of the rise, ja: 立上り部の高さ}}
      D1_below: &D1_below {unit: m, symbol: "D_1,below", title: {en: Shaft diameter given from here down, ja: これより下の軸部径（指定値）}}
      L1: &L1 {unit: m, symbol: "L_1,given", title: {en: Spacing given below, ja: 下方の設置間隔（指定値）}}
      L2: &L2 {unit: m, symbol: "L_2,given", title: {en: Spacing given above, ja: 上方の設置間隔（指定値）}}
    rows:
      - from: nodes
        set: {z: top, D: D2, rise: rise, D1_below: D1_below, L1: L1, L2: L2}
  enlargements:
    cite: sheet Figure 4
    reason: *bell_alone
    order_by: z
    columns:
      kind: {options: {node: {en: node, ja: 中間拡径部}, bell: {en: bell, ja: 拡底部}}, title: {en: Kind, ja: 種別}}
      z: *z
      D: *D
      rise: *rise
      D1_below: *D1_below
      L1: *L1
      L2: *L2
    rows:
      - title: {en: "node {}", ja: "中間拡径部{}"}
        from: any_nodes
        set: {kind: "'node'", z: z, D: D, rise: rise, D1_below: D1_below, L1: L1, L2: L2}
      - title: {en: the bell, ja: 拡底部}
        when: given(D3)
        set: {kind: "'bell'", z: tip, D: D3, rise: bell_rise, L2: bell_L2}
  loads:
    title: {en: Loads, ja: 荷重}
    cite: [sheet §1 to §3, notification part 8]
    columns:
      load: {unit: kN, symbol: S, title: {en: Load, ja: 荷重}}
      allowed: {unit: kN, symbol: S_a, title: {en: Allowable value, ja: 許容値}}
    rows:
      - {title: {en: "compression, long term", ja: 長期押込み}, when: given(P_long) and has_nodes, set: {load: P_long, allowed: Na_long}}
      - {title: {en: "compression, short term", ja: 短期押込み}, when: given(P_short) and has_nodes, set: {load: P_short, allowed: Na_short}}
      - {title: {en: "tension, long term", ja: 長期引抜き}, when: given(T_long), set: {load: T_long, allowed: Rt_long}}
      - {title: {en: "tension, short term", ja: 短期引抜き}, when: given(T_short), set: {load: T_short, allowed: Rt_short}}

checks:
  compression_long:
    when: given(P_long) and has_nodes
    require: P_long <= Na_long
    level: verify
    guards: [Na_long]
    title: {en: Long-term compression within the allowable value, ja: 長期押込み荷重が許容値以下}
    message: {en: The long-term compression is over the allowable value, ja: 長期押込み荷重が許容値を超える}
    remedy: &stronger
      en: "Where the ground governs, lengthen the pile or widen its bell; where the concrete does, widen the shaft"
      ja: 地盤で決まる場合は杭長や拡径を、杭体で決まる場合は軸部径を大きくする
    cite: [sheet §1, notification part 8]
  compression_short:
    when: given(P_short) and has_nodes
    require: P_short <= Na_short
    level: verify
    guards: [Na_short]
    title: {en: Short-term compression within the allowable value, ja: 短期押込み荷重が許容値以下}
    message: {en: The short-term compression is over the allowable value, ja: 短期押込み荷重が許容値を超える}
    remedy: *stronger
    cite: [sheet §1, notification part 8]
  tension_long:
    when: given(T_long)
    require: T_long <= Rt_long
    level: verify
    guards: [Rt_long]
    title: {en: Long-term tension within the allowable value, ja: 長期引抜き荷重が許容値以下}
    message: {en: The long-term tension is over the allowable value, ja: 長期引抜き荷重が許容値を超える}
    remedy: &longer {en: "Lengthen the pile, or add a node", ja: 杭を長くするか、中間拡径部を増やす}
    cite: sheet §2 and §3
  tension_short:
    when: given(T_short)
    require: T_short <= Rt_short
    level: verify
    guards: [Rt_short]
    title: {en: Short-term tension within the allowable value, ja: 短期引抜き荷重が許容値以下}
    message: {en: The short-term tension is over the allowable value, ja: 短期引抜き荷重が許容値を超える}
    remedy: *longer
    cite: sheet §2 and §3
  compression_needs_nodes:
    when: given(P_long) or given(P_short)
    require: has_nodes
    level: limit
    guards: [Ra_long, Ra_short]
    title: {en: A pile under compression has a node, ja: 押込み荷重を受ける杭に中間拡径部がある}
    message: {en: "The compression can't be checked, since the sheet gives only uplift for a bell alone", ja: 拡底部のみの杭の押込み支持力は算定式になく、押込み荷重を検討できない}
    remedy: {en: "Add a node, or check the compression by another method", ja: 中間拡径部を設けるか、押込みを別の方法で検討する}
    cite: sheet §3
  least_strength:
    require: Fc >= 18 N/mm^2
    level: limit
    guards: [Nc_long, Nc_short]
    title: {en: Design strength at least 18 N/mm², ja: 設計基準強度が18 N/mm²以上}
    message: {en: The design strength is under 18 N/mm², ja: 設計基準強度が18 N/mm²未満である}
    cite: notification part 8

  liquefaction_unstated:
    each: bearing
    when: sandy and not given(k_hgL)
    require: given(liquefiable)
    level: caution
    guards: &ground [Ra_long, Ra_short, Rt_long, Rt_short]
    message: {en: It isn't stated whether this sandy ground can liquefy, ja: 砂質地盤の液状化の可能性が指定されていない}
    remedy:
      en: "It is counted as not liquefiable: state whether it is, or give a seismic coefficient to have it judged"
      ja: 液状化しないものとして計算した。液状化の可能性を指定するか、設計水平震度を与えて判定する
    cite: sheet notes to §1 to §3
    basis: assumed
    reason: *judged
  liquefaction_overruled:
    each: bearing
    when: given(k_hgL) and given(liquefiable) and not liquefiable
    require: not jra.verdict in ('liquefies', 'in_part')
    level: caution
    guards: *ground
    title: {en: No layer that is stated not to liquefy is judged to, ja: 液状化しないと指定した層が判定でも液状化しない}
    message: {en: "A layer is stated not to liquefy, but is judged to", ja: 液状化しないと指定した層が、判定では液状化する}
    remedy: {en: "The statement is followed, which is the less safe: confirm its grounds", ja: 指定に従っており、判定より危険側である。根拠を確認する}
    cite: ground judgement
    basis: assumed
  liquefaction_presumed:
    each: bearing
    when: given(k_hgL) and not given(liquefiable)
    require: not jra.verdict in ('in_part', 'unknown')
    level: caution
    guards: *ground
    title: {en: No layer is left out for want of a judgement, ja: 判定できないために抵抗を除いた層がない}
    message: {en: A layer without a factor is counted as liquefiable throughout, ja: 抵抗率が得られない層を、全体が液状化するものとして扱っている}
    remedy: {en: "It gives no resistance: have it judged, or state whether it liquefies", ja: この層の抵抗は見込んでいない。判定できるようにするか、液状化の可能性を指定する}
    cite: ground judgement
    basis: assumed
  friction_above_liquefaction:
    each: beside
    when: is_sand or is_clay
    require: top >= z_liq
    level: caution
    guards: *ground
    title: {en: Friction above a liquefiable layer, ja: 液状化する層より上の摩擦}
    message: {en: Friction is counted in ground above a liquefiable layer, ja: 液状化する層より上の地盤の摩擦を見込んでいる}
    remedy:
      en: "Building practice often leaves that ground out too: to do so, state that it is liquefiable, in its row or in an override"
      ja: 建築の実務ではこの地盤も除くことが多い。除く場合は、地盤データの行または設計者の判断で「液状化の可能性あり」と指定する
    cite: sheet notes to §1 to §3
    basis: assumed
    why:
      en: Only the liquefiable layers themselves are left out. Ground above them keeps its resistance, which is the less safe side.
      ja: 除くのは液状化する層のみとし、その上の地盤の抵抗は見込む。上の地盤も除く場合より危険側である。
  water_known:
    when: given(k_hgL)
    require: water_depth > 0
    level: caution
    guards: *ground
    title: {en: Liquefaction is judged with the water below the surface, ja: 液状化の判定に用いる地下水位が地表面より深い}
    message: {en: "Liquefaction is judged with the water at the surface, as it is where no level is given", ja: 地下水位を地表面（指定しない場合の値）として液状化を判定している}
    remedy:
      en: "That isn't always the safe side, since it raises the corrected N of dense sand: confirm the level"
      ja: 密な砂の補正N値が大きくなるため、安全側とは限らない。地下水位を確認する
    cite: ground judgement
    basis: assumed

  # The checks of Me-A(1) that a bell alone is spared
  has_node:
    require: has_nodes or given(D3)
    level: error
    title: {en: The pile has a node or a bell, ja: 中間拡径部または拡底部がある}
    message: {en: The pile has neither a node nor a bell, ja: 中間拡径部も拡底部もない}
    remedy: {en: "Give nodes, or D3 and bell_rise", ja: 中間拡径部または拡底部を与える}
    cite: sheet Figure 4
    reason: *bell_alone
  uplift_spacing:
    when: has_nodes
    require: s_2 >= 8.0
    level: limit
    guards: [Rt_long, Rt_short]
    message: {en: The spacing ratio for uplift is under 8, ja: 拡径設置間隔比（引抜き）が8.0未満である}
    remedy: {en: Leave more straight shaft above it, ja: 拡径部の上の軸部を長くする}
    cite: sheet §2
    reason: *bell_alone
  log_below_tip:
    when: has_nodes
    require: z_log >= z_needed
    level: error
    guards: [Ra_long, Ra_short]
    message: {en: The log ends above the depth needed for compression, ja: 地盤データが押込みの計算に必要な深度に達していない}
    remedy: {en: "Give a deeper log, or shorten the pile", ja: より深い地盤データを与えるか、杭を短くする}
    cite: sheet §1
    reason: *bell_alone
  tip_soil:
    when: has_nodes
    require: not any(soil in ('clay', 'rock') over tip_window)
    level: caution
    guards: [Ra_long, Ra_short]
    message: {en: Clay or rock lies around the tip, ja: 杭先端付近に粘性土または岩がある}
    remedy: {en: Confirm that the tip coefficient holds for this ground, ja: この地盤に先端支持力係数を適用できるか確認する}
    cite: sheet §1
    basis: assumed
    reason: *bell_alone
  tip_N:
    when: has_nodes
    require: N_bar >= 30
    level: caution
    guards: [Ra_long, Ra_short]
    message: {en: The mean N near the tip is under 30, ja: 杭先端付近の平均N値が30未満である}
    remedy: {en: Confirm that this is a bearing layer, ja: 支持層として適切か確認する}
    cite: sheet §1
    basis: assumed
    reason: *bell_alone

outputs: [Ra_long, Ra_short, Rt_long, Rt_short, Nc_long, Nc_short, Na_long, Na_short, governs, utilisation]

not_checked:
  - {en: reinforcement in tension, ja: 引抜きに対する鉄筋}
  - {en: bending and lateral loads, ja: 曲げと水平力}
  - {en: the node's own shear, ja: 拡径部のせん断}
  - {en: settlement, ja: 沈下}
  - {en: group effects, ja: 群杭効果}
  - {en: negative friction, ja: 負の摩擦力}
report:
  sections:
    design:
      title: {en: Loads against allowable values, ja: 荷重と許容値}
      show: [utilisation, {table: loads, columns: [load, allowed, ratio]}, Na_long, Na_short, governs]
    concrete: {title: {en: Compression of the concrete, ja: 杭体の許容圧縮力}, show: [Nc_long, Nc_short]}
    liquefaction:
      title: {en: "Liquefaction, below the water level and within 20 m", ja: 液状化の判定（地下水位以深、深さ20 m以内）}
      show: [{table: ground, columns: [deposit_covered, grading, F, fails, verdict, liquefies]}]
    stress:
      title: {en: Stress, ja: 地震時せん断応力比}
      under: liquefaction
      show: [{table: ground, columns: [z, sigma_v, u_w, sigma_e, r_d, L]}]
    strength:
      title: {en: Strength, ja: 動的せん断強度比}
      under: liquefaction
      show: [{table: ground, columns: [N, N_1, FC, c_FC, N_sand, N_a, R_L, c_w, R_z]}]
  working: [has_nodes, any_nodes]

examples:
  - name: every load at its allowable value
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      P_long: 6031.857894892 kN
      P_short: 12063.71578978 kN
      T_long: 4059.297339417 kN
      T_short: 7592.664817255 kN
      ground: &sand [{bottom: 60 m, soil: sand, N: 30, liquefiable: false}]
    expect:
      Ra_long: 6283.5 kN
      Ra_short: 12567.0 kN
      Rt_long: 4059.3 kN
      Rt_short: 7592.7 kN
      Nc_long: 6031.9 kN
      Nc_short: 12063.7 kN
      Na_long: 6031.9 kN
      Na_short: 12063.7 kN
      governs: concrete
      utilisation: 1.0000
    findings: []
  - name: every load just over it
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      P_long: 6032 kN
      P_short: 12064 kN
      T_long: 4060 kN
      T_short: 7593 kN
      ground: *sand
    expect:
      Rt_long: 4059.3 kN
      Rt_short: 7592.7 kN
      Na_long: 6031.9 kN
      Na_short: 12063.7 kN
      governs: concrete
      utilisation: 1.0002
    findings: [compression_long, compression_short, tension_long, tension_short]
  - name: "strong concrete on a narrowing shaft, with no load"
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m, D1_below: 1 m}]
      Fc: 36 N/mm^2
      ground: *sand
    expect:
      Nc_long: 4712.4 kN
      Nc_short: 9424.8 kN
      Na_long: 4712.4 kN
      Na_short: 9424.8 kN
      governs: concrete
      utilisation: absent
    findings: []
  - name: the ground governs
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 40 N/mm^2
      placed: dry
      P_short: 9000 kN
      ground: *sand
    expect:
      Nc_long: 11309.7 kN
      Nc_short: 22619.5 kN
      Na_long: 6283.5 kN
      Na_short: 12567.0 kN
      governs: ground
      utilisation: 0.7162
    findings: []
  - name: ground and concrete alike
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 22.22331026166 N/mm^2
      placed: dry
      ground: *sand
    expect: {governs: ground}
    findings: []
  - name: concrete too weak
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 17.5 N/mm^2
      P_long: 1000 kN
      ground: *sand
    expect: {Nc_long: withheld, Na_long: withheld, utilisation: withheld}
    findings: [least_strength]
  - name: "a bell alone, too close to the head for Me-A(1), on a log that ends at its tip"
    origin: derived
    inputs:
      head: 0 m
      tip: 7 m
      D1: 1.2 m
      D3: 2.4 m
      bell_rise: 0.3 m
      Fc: 18 N/mm^2
      T_short: 1000 kN
      nodes: []
      ground: [{bottom: 7 m, soil: clay, N: 5, qu: 400 kN/m^2, diluvial: true}]
    expect:
      Ra_long: absent
      Ra_short: absent
      Rt_long: 1634.9 kN
      Rt_short: 3082.4 kN
      Nc_long: 4523.9 kN
      Nc_short: 9047.8 kN
      Na_long: absent
      Na_short: absent
      governs: absent
      utilisation: 0.3244
    findings: []
  - name: a bell alone in sand
    origin: derived
    inputs:
      head: 0 m
      tip: 8 m
      D1: 1.2 m
      D3: 2.4 m
      bell_rise: 0.3 m
      Fc: 18 N/mm^2
      ground: *sand
    expect: {Rt_long: 1838.5 kN}
    findings: []
  - name: a bell alone under compression
    origin: derived
    inputs:
      head: 0 m
      tip: 8 m
      D1: 1.2 m
      D3: 2.4 m
      bell_rise: 0.3 m
      Fc: 18 N/mm^2
      P_long: 1000 kN
      P_short: 2000 kN
      ground: [{bottom: 8 m, soil: clay, N: 5, qu: 400 kN/m^2, diluvial: true}]
    expect: {Na_long: withheld, utilisation: withheld}
    findings: [compression_needs_nodes]
  - name: neither node nor bell
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      Fc: 24 N/mm^2
      ground: *sand
    error: neither a node nor a bell
  - name: "liquefaction judged, and overruled both ways"
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      water_depth: 0.5 m
      k_hgL: 0.3
      T_long: 2000 kN
      ground:
        - {bottom: 3 m, soil: sand, N: 5, gamma: 19 kN/m^3, fines: 5 %}
        - {bottom: 6 m, soil: sand, N: 5, gamma: 19 kN/m^3, fines: 5 %, liquefiable: false}
        - {bottom: 9 m, soil: sand, N: 35, gamma: 19 kN/m^3, fines: 5 %, liquefiable: true}
        - {bottom: 12 m, soil: sand, N: 35, gamma: 19 kN/m^3, fines: 5 %}
        - {bottom: 13 m, soil: sand, N: 35, gamma: 19 kN/m^3, fines: 5 %, liquefiable: false}
        - {bottom: 60 m, soil: sand, N: 30, diluvial: true}
    expect: {Ra_long: 5215.4 kN, Rt_long: 3210.3 kN, utilisation: 0.6230}
    findings: [liquefaction_overruled, friction_above_liquefaction]
  - name: layers without a factor
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      water_depth: 3 m
      k_hgL: 0.3
      motion: L2-II
      ground:
        - {bottom: 5 m, soil: sand, N: 3, gamma: 19 kN/m^3, fines: 5 %}
        - {bottom: 8 m, soil: sand, gamma: 19 kN/m^3}
        - {bottom: 60 m, soil: sand, N: 30, diluvial: true}
    expect: {Ra_long: 5278.2 kN}
    findings: [jra.N_measured, jra.whole_layer, liquefaction_presumed]
  - name: clay above a liquefiable layer
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      ground:
        - {bottom: 3 m, soil: clay, qu: 200 kN/m^2}
        - {bottom: 6 m, soil: sand, N: 5, liquefiable: true}
        - {bottom: 60 m, soil: sand, N: 30, liquefiable: false}
    expect: {Ra_long: 5906.5 kN}  # 6283.5 less 100 × 3 × π × 1.2 / 3
    findings: [friction_above_liquefaction]
  - name: no water level
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      k_hgL: 0.3
      ground: [{bottom: 60 m, soil: sand, N: 30, diluvial: true}]
    expect: {Ra_long: 6283.5 kN}
    findings: [water_known]
  - name: no seismic coefficient
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      ground: [{bottom: 60 m, soil: sand, N: 30, diluvial: true}]
    expect: {Ra_long: 6283.5 kN}
    findings: [liquefaction_unstated]
  - name: "the least spacing, and a log that just reaches"
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 3.2 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      ground: [{bottom: 31.2 m, soil: sand, N: 30, liquefiable: false}]
    expect: {Ra_long: 6283.5 kN, Rt_long: 3981.9 kN}
    findings: []
  - name: "too close for uplift, with a soft tip"
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 3.19 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      ground:
        - {bottom: 25 m, soil: sand, N: 30, liquefiable: false}
        - {bottom: 60 m, soil: clay, N: 29.5, qu: 200 kN/m^2}
    expect: {Ra_long: 6255.2 kN, Rt_long: withheld}
    findings: [uplift_spacing, tip_soil, tip_N, weaker_layer_below]
  - name: a log that ends too soon
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      ground: [{bottom: 31 m, soil: sand, N: 30}]
    error: depth needed for compression
  - name: ground that carries nothing
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      P_long: 1000 kN
      ground: [{bottom: 60 m, soil: fill}]
    expect: {Na_long: 0.0 kN, utilisation: withheld}
    status: out_of_range
  - name: ground that carries next to nothing
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 15 m, D2: 2 m, rise: 0.5 m}]
      Fc: 24 N/mm^2
      P_long: 1000 kN
      ground: [{bottom: 60 m, soil: sand, N: 0.001, liquefiable: false}]
    expect: {utilisation: 5830}
    status: failed
