format: 2
id: me-a-1
title: {en: "Me-A(1): cast-in-place pile with intermediate nodes", ja: Me-A(1)杭（中間拡径部を有する場所打ちコンクリート杭）}
note:
  en: Allowable compression and uplift from the ground, with or without a bell. The pile's own strength is not checked.
  ja: 地盤から決まる押込み・引抜きの許容支持力。拡底部の有無を問わない。杭体の強度は検討しない。
include: [me-a/compression, me-a/uplift, me-a/compression-figure]

inputs:
  nodes:
    title: {en: Intermediate nodes, ja: 中間拡径部}
    columns:
      top: {unit: m, min: 0 m, symbol: z_top, title: {en: Depth where the upper slope starts, ja: 上部傾斜部の上端深度}}
      D2: {unit: m, above: 0 m, title: {en: Effective node diameter, ja: 拡大径（有効径）}}
      rise: {unit: m, min: 0 m, symbol: h_r, title: {en: Height of the vertical part, ja: 立上り部の高さ}}
      D1_below: {unit: m, above: 0 m, optional: true, symbol: "D_1,below", title: {en: Shaft diameter from here down, ja: これより下の軸部径}}
      L1: {unit: m, min: 0 m, optional: true, symbol: "L_1,given", title: {en: "Spacing below, if not the clear shaft", ja: 下方の設置間隔（指定する場合）}}
      L2: {unit: m, min: 0 m, optional: true, symbol: "L_2,given", title: {en: "Spacing above, if not the clear shaft", ja: 上方の設置間隔（指定する場合）}}
  D3: {optional: true}
  bell_rise: {optional: true}
  bell_L2:
    unit: m
    min: 0 m
    optional: true
    symbol: L_2,bell
    title: {en: "Spacing above the bell, if not the clear shaft", ja: 拡底部の上方の設置間隔（指定する場合）}

tables:
  enlargements:
    title: {en: Nodes and bell, ja: 中間拡径部および拡底部}
    cite: sheet Figure 4
    order_by: z
    columns:
      kind: {options: {node: {en: node, ja: 中間拡径部}, bell: {en: bell, ja: 拡底部}}, title: {en: Kind, ja: 種別}}
      z: {unit: m, title: {en: "A node's top, or the bell's bottom", ja: 中間拡径部の上端または拡底部の下端}}
      D: {unit: m, title: {en: Enlarged diameter, ja: 拡径}}
      rise: {unit: m, symbol: h_r, title: {en: Height of the rise, ja: 立上り部の高さ}}
      D1_below: {unit: m, symbol: "D_1,below", title: {en: Shaft diameter given from here down, ja: これより下の軸部径（指定値）}}
      L1: {unit: m, symbol: "L_1,given", title: {en: Spacing given below, ja: 下方の設置間隔（指定値）}}
      L2: {unit: m, symbol: "L_2,given", title: {en: Spacing given above, ja: 上方の設置間隔（指定値）}}
    rows:
      - title: {en: "node {}", ja: "中間拡径部{}"}
        from: nodes
        set: {kind: "'node'", z: top, D: D2, rise: rise, D1_below: D1_below, L1: L1, L2: L2}
      - title: {en: the bell, ja: 拡底部}
        when: given(D3)
        set: {kind: "'bell'", z: tip, D: D3, rise: bell_rise, L2: bell_L2}

rules:
  D_above:
    each: enlargements
    formula: previous(D1_below, D1)
    title: {en: Diameter of the shaft above, ja: 直上の軸部の直径}
    cite: sheet §2
  D_below:
    each: enlargements
    title: {en: Diameter of the shaft below, ja: 直下の軸部の直径}
    cite: sheet §1
    cases:
      - {when: given(D1_below), formula: D1_below}
      - {formula: D_above}
  z_1:
    each: enlargements
    title: {en: Top of the 12° slope, ja: 上部傾斜部の上端深度}
    cite: sheet Figure 5
    cases:
      - {when: kind == 'node', formula: z}
      - {when: kind == 'bell', formula: z - rise - h_u}
  r_below:
    each: enlargements
    formula: D / D_below
    title: {en: Enlargement ratio to the shaft below, ja: 拡径比（直下の軸部に対して）}
    cite: sheet §1
  L_2max:
    each: enlargements
    formula: z_1 - z_0
    symbol: L_2,clear
    title: {en: Clear straight shaft above, ja: 拡径部の上の軸部の長さ}
    cite: sheet Figure 2
    basis: assumed
    why:
      en: The figure that defines L2 was not available. This is the shortest candidate.
      ja: L2を定義する図は参照できていない。候補のうち最も短い長さとする。
  L_2:
    each: enlargements
    title: {en: Spacing above, ja: 拡径設置間隔（上方）}
    cite: sheet Figure 2
    cases:
      - {when: given(L2), formula: L2}
      - {formula: L_2max}
  s_2:
    each: enlargements
    formula: L_2 / b_above
    title: {en: Spacing ratio for uplift, ja: 拡径設置間隔比（引抜き）}
    cite: sheet §2
  zeta_2:
    each: enlargements
    title: {en: Reduction for the spacing ratio in uplift, ja: 拡径設置間隔比による低減係数}
    cite: [sheet §2, paper §4-2(2) and Figure 16]
    why:
      en: The reference of 12 is the ratio of 11.7 in the model tests, rounded; closer spacing gave less.
      ja: 基準の12は模型実験の設置間隔比11.7による。間隔が狭いと抵抗が低下した。
    cases:
      - {when: 8.0 <= s_2 < 12.0, formula: 1.0 - 0.025 * (12 - s_2)}
      - {when: 12.0 <= s_2, formula: 1.0}
  lambda_u:
    each: enlargements
    formula: lambda_0 * zeta_1 * zeta_2
    title: {en: Reduced coefficient of the 12° slope in sand, ja: 低減後の傾斜部の引抜き係数}
    cite: sheet §2

checks:
  has_node:
    require: count(nodes) > 0
    level: error
    title: {en: The pile has a node, ja: 中間拡径部が1つ以上ある}
    message: {en: The pile has no node, ja: 中間拡径部がない}
    remedy: {en: "For a bell alone, use me-a-2", ja: 拡底部のみの場合は me-a-2 を用いる}
    cite: sheet §1
  whole_bell:
    require: given(D3) == given(bell_rise) and (given(D3) or not given(bell_L2))
    level: error
    title: {en: A bell has both D3 and bell_rise, ja: 拡底部には拡底径と立上り部の高さの両方がある}
    message: {en: The bell is given only in part, ja: 拡底部の入力が不足している}
    remedy: {en: "Give both D3 and bell_rise, or none of the bell's inputs", ja: D3 と bell_rise の両方を与えるか、拡底部の入力をすべて省く}
    cite: sheet Figure 4
  wider_than_below:
    each: enlargements
    when: given(D1_below)
    require: D > D1_below
    level: error
    title: {en: A node is wider than the shaft below it, ja: 中間拡径部の径が直下の軸部より大きい}
    message: {en: A node is no wider than the shaft below it, ja: 中間拡径部の径が直下の軸部以下である}
    remedy: {en: Check the diameters and their units, ja: 径と単位を確認する}
    cite: sheet Figure 4
  node_within_pile:
    each: enlargements
    when: kind == 'node'
    require: z_6 <= tip
    level: error
    title: {en: A node ends above the tip, ja: 中間拡径部の下端が杭先端以浅にある}
    message: {en: A node ends below the tip, ja: 中間拡径部の下端が杭先端より深い}
    remedy: {en: "It ends at z_6: raise it, or lengthen the pile", ja: 下端は z_6 である。位置を上げるか、杭を長くする}
    cite: sheet Figure 4
  L1_within_pile:
    each: enlargements
    when: given(L1)
    require: L1 <= tip - head
    level: error
    title: {en: A given L1 is no more than the pile's length, ja: 指定したL1が杭長以下}
    message: {en: A given L1 is more than the pile's length, ja: 指定したL1が杭長を超える}
    cite: sheet Figure 1
    basis: assumed
  L2_within_pile:
    each: enlargements
    when: given(L2)
    require: L2 <= tip - head
    level: error
    title: {en: A given L2 is no more than the pile's length, ja: 指定したL2が杭長以下}
    message: {en: A given L2 is more than the pile's length, ja: 指定したL2が杭長を超える}
    cite: sheet Figure 2
    basis: assumed
  ratio_below:
    each: enlargements
    when: given(D1_below)
    require: r_below <= 2.2
    level: limit
    title: {en: Enlargement ratio to the shaft below at most 2.2, ja: 拡径比（直下の軸部に対して）が2.2以下}
    message:
      en: The enlargement ratio to the shaft below is over 2.2
      ja: 拡径比（直下の軸部に対して）が2.2を超える
    cite: sheet §1
  uplift_spacing:
    each: enlargements
    require: s_2 >= 8.0
    level: limit
    guards: [Rt_long, Rt_short]
    title: {en: Spacing ratio for uplift at least 8, ja: 拡径設置間隔比（引抜き）が8.0以上}
    message: {en: The spacing ratio for uplift is under 8, ja: 拡径設置間隔比（引抜き）が8.0未満である}
    remedy: {en: Leave more straight shaft above it, ja: 拡径部の上の軸部を長くする}
    cite: sheet §2
  L2_given:
    each: enlargements
    when: given(L2)
    require: L2 <= L_2max
    level: caution
    guards: [Rt_long, Rt_short]
    title: {en: A given L2 is no more than the clear shaft, ja: 指定したL2が軸部の長さ以下}
    message: {en: A given L2 is more than the clear shaft, ja: 指定したL2が軸部の長さを超える}
    remedy: {en: Confirm it against Figure 2 of the sheet, ja: 算定式の図2で確認する}
    cite: sheet Figure 2
    basis: assumed

outputs: [Ra_long, Ra_short, Rt_long, Rt_short]

takes_no_load: true
not_checked:
  - {en: the strength of the pile itself, ja: 杭体の強度}
  - {en: settlement, ja: 沈下}
  - {en: lateral loads, ja: 水平力}
  - {en: group effects, ja: 群杭効果}
  - {en: negative friction, ja: 負の摩擦力}
report:
  working: [s_2]

examples:
  - name: node and bell
    origin: derived
    inputs:
      head: 2 m
      tip: 40 m
      D1: 1.5 m
      nodes: [{top: 16 m, D2: 2.4 m, rise: 0.5 m}]
      D3: 2.6 m
      bell_rise: 0.3 m
      water_depth: 4 m
      ground: &site
        - {bottom: 3 m, soil: fill, N: 4}
        - {bottom: 8 m, soil: sand, N: 9, liquefiable: true}
        - {bottom: 15 m, soil: clay, N: 6, qu: 90 kN/m^2}
        - {bottom: 17 m, soil: sand, N: 22}
        - {bottom: 23 m, soil: sand, N: 45}
        - {bottom: 30 m, soil: clay, N: 20, qu: 320 kN/m^2, diluvial: true}
        - {bottom: 36 m, soil: sand, N: 52}
        - {bottom: 50 m, soil: gravel, N: 75}
    expect: {Ra_long: 21731.24 kN, Ra_short: 43462.48 kN, Rt_long: 7541.08 kN, Rt_short: 13953.67 kN}
    findings: [liquefaction_unstated, upper_slope_in_part, weaker_layer_below]
  - name: node and bell, by the sheet's literal means
    origin: derived
    inputs:
      head: 2 m
      tip: 40 m
      D1: 1.5 m
      nodes: [{top: 16 m, D2: 2.4 m, rise: 0.5 m}]
      D3: 2.6 m
      bell_rise: 0.3 m
      water_depth: 4 m
      ground: *site
      averaging: mean
    expect: {Ra_long: 22377.88 kN, Rt_long: 8311.69 kN}
    findings: [liquefaction_unstated, weaker_layer_below]
  - name: two nodes on a narrowing shaft
    origin: derived
    inputs:
      head: 2 m
      tip: 42 m
      D1: 1.4 m
      nodes: [{top: 16 m, D2: 2.8 m, rise: 0.5 m, D1_below: 1.3 m}, {top: 27.5 m, D2: 2.6 m, rise: 0.5 m}]
      D3: 2.4 m
      bell_rise: 0.3 m
      ground: *site
    expect: {Ra_long: 24095.90 kN, Rt_long: 8788.95 kN}
    findings: [liquefaction_unstated, upper_slope_in_part, weaker_layer_below]
  - name: spacings on their limits and beside the ends of the reductions
    origin: derived
    inputs:
      head: 0 m
      tip: 60 m
      D1: 1 m
      nodes:
        - {top: 8 m, D2: 2 m, rise: 0.5 m, L1: 2 m, L2: 4 m}
        - {top: 20 m, D2: 2 m, rise: 0.5 m, L1: 3.975 m, L2: 5.975 m}
        - {top: 32 m, D2: 2 m, rise: 0.5 m, L1: 4.025 m, L2: 6.025 m}
        - {top: 44 m, D2: 2 m, rise: 0.5 m, L1: 4 m, L2: 6 m}
      ground: &sand [{bottom: 80 m, soil: sand, N: 30, liquefiable: false}]
    expect: {Ra_long: 11290.82 kN, Rt_long: 8073.88 kN}
    findings: []
  - name: spacings just under their limits
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m, L1: 1.975 m, L2: 3.975 m}]
      ground: *sand
    expect: {Ra_long: withheld, Rt_long: withheld}
    findings: [compression_spacing, uplift_spacing]
  - name: spacings given as the whole length
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m, L1: 30 m, L2: 30 m}]
      ground: [{bottom: 30 m, soil: sand, N: 30, liquefiable: false}]
      N_tip: 29.5
    expect: {Ra_long: 5308.05 kN, Rt_long: 3463.05 kN}
    findings: [L1_given, L2_given, tip_N]
  - name: spacings given as the clear shaft
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m, L1: 16.647684945 m, L2: 10 m}]
      ground: *sand
    expect: {Ra_long: 5327.68 kN, Rt_long: 3463.05 kN}
    findings: []
  - name: a node from the head to the tip
    origin: derived
    inputs: {head: 0 m, tip: 3.352315055 m, D1: 1 m, nodes: [{top: 0 m, D2: 2 m, rise: 0.5 m}], ground: *sand}
    expect: {Ra_long: withheld, Rt_long: withheld}
    findings: [compression_spacing, uplift_spacing]
  - name: ratio to the shaft below on its limit, over clay, liquefiable sand and a gap in N
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 10 m, D2: 2.2 m, rise: 0.5 m, D1_below: 1 m}]
      ground:
        - {bottom: 13.2 m, soil: sand, N: 70, liquefiable: false}
        - {bottom: 13.3 m, soil: clay, qu: 200 kN/m^2, diluvial: true}
        - {bottom: 13.4 m, soil: clay, qu: 190 kN/m^2, diluvial: true}
        - {bottom: 20 m, soil: sand, N: 70, liquefiable: false}
        - {bottom: 29.5 m, soil: sand, N: 70, liquefiable: true}
        - {bottom: 30 m, soil: sand, liquefiable: false}
        - {bottom: 40 m, soil: rock, N: 80}
    expect: {Ra_long: 5233.01 kN, Rt_long: 4093.67 kN}
    findings: [lower_slope_in_part, sand_without_N, tip_soil, weaker_layer_below]
  - name: ratio to the shaft below over its limit
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1.2 m
      nodes: [{top: 10 m, D2: 2.21 m, rise: 0.5 m, D1_below: 1 m}]
      ground: *sand
    expect: {Ra_long: withheld, Rt_long: withheld}
    findings: [ratio_below]
  - name: a node in stiff clay, by means
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m}]
      ground:
        - {bottom: 5 m, soil: clay, qu: 50 kN/m^2}
        - {bottom: 20 m, soil: clay, qu: 300 kN/m^2, diluvial: true}
        - {bottom: 31 m, soil: sand, N: 40, liquefiable: false}
      averaging: mean
    expect: {Ra_long: 4498.59 kN, Rt_long: 3213.73 kN}
    findings: [compression_anchorage]
  - name: a node in loose sand
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m}]
      ground:
        - {bottom: 20 m, soil: sand, N: 29.5, liquefiable: false}
        - {bottom: 40 m, soil: sand, N: 40, liquefiable: false}
      averaging: mean
    expect: {Ra_long: 4387.52 kN, Rt_long: 2647.10 kN}
    findings: [compression_anchorage, uplift_anchorage]
  - name: a node in loose sand over dense
    origin: derived
    inputs:
      head: 2 m
      tip: 32 m
      D1: 1.2 m
      nodes: [{top: 14 m, D2: 2.4 m, rise: 0.5 m}]
      ground: [{bottom: 18 m, soil: sand, N: 5}, {bottom: 40 m, soil: sand, N: 50}]
    expect: {Ra_long: 4755.60 kN}
    status: failed
    findings: [compression_anchorage, liquefaction_unstated]
  - name: a hard seam at the tip
    origin: derived
    inputs:
      head: 2 m
      tip: 32 m
      D1: 1.2 m
      nodes: [{top: 14 m, D2: 2.4 m, rise: 0.5 m}]
      ground: [{bottom: 32 m, soil: sand, N: 35}, {bottom: 32.5 m, soil: gravel, N: 150}, {bottom: 40 m, soil: sand, N: 35}]
    expect: {Ra_long: 7802.47 kN}
  - name: a 45° slope partly in sand just too loose, over very dense sand
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m}]
      ground:
        - {bottom: 13 m, soil: sand, N: 29.5, liquefiable: false}
        - {bottom: 40 m, soil: sand, N: 90, liquefiable: false}
    expect: {Ra_long: 6961.56 kN}
    findings: [lower_slope_in_part]
  - name: a 45° slope in sand on the limit, with a gap in N, over very dense sand, by means
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m}]
      ground:
        - {bottom: 13 m, soil: sand, N: 30, liquefiable: false}
        - {bottom: 13.1 m, soil: sand, liquefiable: false}
        - {bottom: 13.4 m, soil: sand, N: 30, liquefiable: false}
        - {bottom: 40 m, soil: sand, N: 90, liquefiable: false}
      averaging: mean
    expect: {Ra_long: 7305.50 kN}
    findings: [lower_slope_in_part, sand_without_N]
  - name: a 45° slope in sand just too loose, over very dense sand, by means
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m}]
      ground:
        - {bottom: 13.4 m, soil: sand, N: 29.5, liquefiable: false}
        - {bottom: 40 m, soil: sand, N: 90, liquefiable: false}
      averaging: mean
    expect: {Ra_long: 5172.91 kN}
    findings: [compression_anchorage]
  - name: a stub of a pile in loose ground
    origin: derived
    inputs:
      head: 0 m
      tip: 1.9 m
      D1: 1 m
      nodes: [{top: 0.8 m, D2: 1.2 m, rise: 0 m}]
      ground:
        - {bottom: 1 m, soil: sand, N: 5, liquefiable: false}
        - {bottom: 2.6 m, soil: sand, N: 1, liquefiable: false}
        - {bottom: 3 m, soil: fill}
    expect: {Ra_long: 56.52 kN, Rt_long: 33.10 kN}
    findings: [compression_anchorage, tip_N, uplift_anchorage, weaker_layer_below]
  - name: no node
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1 m, nodes: [], ground: *sand}
    error: The pile has no node
  - name: half a bell
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1 m, nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m}], ground: *sand, D3: 2 m}
    error: The bell is given only in part
  - name: a shaft as wide as the node above it
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1 m, nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m, D1_below: 2 m}], ground: *sand}
    error: no wider than the shaft below
  - name: a node past the tip
    origin: derived
    inputs: {head: 0 m, tip: 13 m, D1: 1 m, nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m}], ground: *sand}
    error: A node ends below the tip
  - name: a node above the head
    origin: derived
    inputs: {head: 10.1 m, tip: 30 m, D1: 1 m, nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m}], ground: *sand}
    error: starts above the head
  - name: L1 longer than the pile
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1 m, nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m, L1: 31 m}], ground: *sand}
    error: A given L1 is more than the pile's length
  - name: L2 longer than the pile
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1 m, nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m, L2: 31 m}], ground: *sand}
    error: A given L2 is more than the pile's length
  - name: a log that ends within the tip's window
    origin: derived
    inputs: {head: 0 m, tip: 79.5 m, D1: 1 m, nodes: [{top: 10 m, D2: 2 m, rise: 0.5 m}], ground: *sand}
    error: z_needed = 80.5 m
  - name: a log that ends within a node's window
    origin: derived
    inputs: {head: 0 m, tip: 80 m, D1: 1 m, nodes: [{top: 76 m, D2: 2 m, rise: 0.5 m}], ground: *sand, N_tip: 30}
    error: z_needed = 80.852 m
