format: 2
id: me-a/compression
title: {en: "Me-A(1): allowable compression", ja: Me-A(1)杭 地盤の許容支持力}
include: [me-a/soil]

inputs:
  N_tip:
    min: 0
    optional: true
    title: {en: "Mean N at the tip, in place of the computed one", ja: 杭先端の平均N値（計算値に代えて指定）}

tables:
  tip_window:
    clip: ground
    from: max(tip - D_tip, 0)
    to: tip + D_tip
    partial: true  # where its mean is needed, log_below_tip requires all of it
    title: {en: Ground around the tip, ja: 杭先端付近の地盤}
    cite: sheet §1
    basis: assumed
    why:
      en: The sheet says only "near the tip". The window is one tip diameter above it to one below.
      ja: 算定式には「杭の先端付近」とあるのみ。先端から上下それぞれ先端径の1倍の範囲とする。
  push_slices:
    each: parts
    clip: ground
    from: top + x_c
    to: bottom
    when: part in ('shaft', 'node_rise')
    title: {en: Ground along shafts and rises in compression, ja: 軸部・立上り部の周囲の地盤（押込み）}
    cite: sheet §1
  node_window:
    each: enlargements
    clip: ground
    from: z_5
    to: z_5 + D
    when: kind == 'node'
    title: {en: Ground within one node diameter below the rise, ja: 立上り部下端から拡径の1倍の範囲の地盤}
    cite: sheet Table 1 note 2
    errata:
      en: The text of Figure 5 starts this window at Z3. §1 and Table 1 start it at the bottom of the rise, Z5, which is followed.
      ja: 図5の説明は範囲をZ3からとするが、第1節と表1は立上り部下端（Z5）からとしており、これに従う。
  lower_slices:
    each: enlargements
    clip: ground
    from: z_5
    to: z_6
    when: kind == 'node'
    title: {en: Ground along the 45° slope, ja: 下部傾斜部の周囲の地盤}
    cite: sheet Figure 5
  below_window:
    each: enlargements
    clip: ground
    from: z_5 + D
    to: z_log
    when: kind == 'node'
    title: {en: Ground below a node's window, ja: 平均N値の算定範囲より下の地盤}
    cite: sheet §1 note

rules:
  N_window:
    each: ground
    symbol: N_win
    title: {en: N for averaging, ja: 杭先端・中間拡径部下の平均に用いる層のN値}
    cite: sheet §1
    basis: assumed
    why:
      en: The sheet caps the mean. The reading “each” caps every layer first, so that one hard seam can't lift the mean.
      ja: 算定式は平均値に上限を設ける。層ごとの解釈では先に各層に適用し、薄い硬質層が平均値を押し上げないようにする。
    cases:
      - {when: averaging == 'each', formula: "min(N, N_max)"}
      - {when: averaging == 'mean', formula: N}

  # The tip
  alpha:
    value: 150 kN/m^2
    title: {en: Tip coefficient, ja: 先端支持力係数}
    cite: sheet §1
    basis: assumed
    why:
      en: The sheet defers to Notification 1113, part 5. Its text was not at hand; this value is from secondary sources.
      ja: 算定式は国交省告示第1113号第5による。告示の本文は参照できておらず、二次資料の値である。
  D_tip:
    title: {en: Diameter at the tip, ja: 杭先端の径}
    cite: sheet §1
    cases:
      - {when: given(D3), formula: D3}
      - {formula: last(D_below over enlargements)}
  A_p:
    formula: pi * D_tip^2 / 4
    title: {en: Effective area of the tip, ja: 杭の先端の有効面積}
    cite: sheet §1
  N_p:
    each: tip_window
    title: {en: N of the layer at the tip, ja: 杭先端に用いる層のN値}
    cite: sheet §1
    basis: assumed
    why:
      en: Fill, other soils, liquefiable layers and layers without N count as 0.
      ja: 盛土、その他の土、液状化する層およびN値のない層は0とする。
    cases:
      - {when: "given(N) and not liquefies and not soil in ('fill', 'other')", formula: N_window}
      - {formula: 0}
  N_bar:
    symbol: N̄
    title: {en: Mean N near the tip, ja: 杭の先端付近のN値の平均値}
    cite: sheet §1
    cases:
      - {when: given(N_tip), formula: N_tip}
      - {formula: mean(N_p over tip_window by thickness)}
    cap: N_max
  R_tip:
    formula: alpha * N_bar * A_p
    unit: kN
    title: {en: Ultimate resistance of the tip, ja: 先端の極限支持力}
    cite: sheet §1

  # Shafts and the rises of nodes
  beta:
    value: 10/3 kN/m^2
    title: {en: Friction coefficient of shafts and rises in sand, ja: 軸部・立上り部の砂質地盤の摩擦力係数}
    cite: sheet §1
  gamma:
    value: 0.5
    title: {en: Friction coefficient in clay, ja: 粘性土地盤の摩擦力係数}
    cite: sheet §1
  x_c:
    each: parts
    title: {en: Length left out below a node, ja: 中間拡径部直下の除外長さ}
    cite: sheet Table 1 note 4
    cases:
      - {when: given(b_top), formula: k_x * b_top}
      - {formula: 0}
  N_all_c:
    formula: mean(N over push_slices by thickness where is_sand else 0)
    cap: N_smax
    symbol: N̄_s,all
    title: {en: Mean N over all shafts and rises, ja: 軸部・立上り部全体の平均N値}
    cite: sheet §1
    basis: assumed
    why:
      en: One mean is taken over all counted lengths, without the layers that lack the value.
      ja: 摩擦を見込む全区間で1つの平均をとり、値のない層は除く。
    waive:
      mean(N over push_slices by thickness where is_sand else 1): &no_length With no such layer, the length that it multiplies is 0.
  q_all_c:
    formula: mean(q over push_slices by thickness where is_clay else 0)
    cap: q_max
    symbol: q̄_u,all
    title: {en: Mean qu over all shafts and rises, ja: 軸部・立上り部全体の平均qu}
    cite: sheet §1
    basis: assumed
    why:
      en: One mean is taken over all counted lengths, without the layers that lack the value.
      ja: 摩擦を見込む全区間で1つの平均をとり、値のない層は除く。
    waive:
      mean(q over push_slices by thickness where is_clay else 1): *no_length
  Ns_c:
    each: parts
    symbol: N̄_s
    title: {en: Mean N of the sandy ground, ja: 砂質土層のN値の平均値}
    cite: sheet §1
    cases:
      - {when: averaging == 'each', formula: mean(N_s over push_slices by thickness where is_sand else 0)}
      - {when: averaging == 'mean', formula: N_all_c}
    waive:
      mean(N_s over push_slices by thickness where is_sand else 1): *no_length
  Ls_c:
    each: parts
    formula: sum(thickness over push_slices where is_sand)
    symbol: L_s
    title: {en: Length in sandy ground, ja: 砂質地盤に接する長さ}
    cite: sheet §1
  qu_c:
    each: parts
    symbol: q̄_u
    title: {en: Mean qu of the clay, ja: 粘性土層の一軸圧縮強度の平均値}
    cite: sheet §1
    cases:
      - {when: averaging == 'each', formula: mean(q_s over push_slices by thickness where is_clay else 0)}
      - {when: averaging == 'mean', formula: q_all_c}
    waive:
      mean(q_s over push_slices by thickness where is_clay else 1): *no_length
  Lc_c:
    each: parts
    formula: sum(thickness over push_slices where is_clay)
    symbol: L_c
    title: {en: Length in clay, ja: 粘性土地盤に接する長さ}
    cite: sheet §1
  R_f:
    each: parts
    formula: (beta * Ns_c * Ls_c + gamma * qu_c * Lc_c) * phi
    unit: kN
    title: {en: Friction on the part, ja: 各部の周面摩擦力}
    cite: sheet §1
  R_shaft:
    formula: sum(R_f over parts where part in ('shaft', 'node_rise'))
    unit: kN
    title: {en: Ultimate friction on shafts and rises, ja: 軸部・立上り部の極限周面摩擦力}
    cite: sheet Table 1
    note: {en: The 12° slopes and the bell's rise give nothing., ja: 上部傾斜部および拡底部には見込まない。}

  # The lower slopes of nodes
  beta_0:
    value: 40 kN/m^2
    title: {en: Coefficient of a lower slope in sand, ja: 下部傾斜部の砂質地盤の支持力係数}
    cite: [sheet §1, paper §4-2(1) and Figure 14]
    why:
      en: The lower bound of five centrifuge tests (mean 56.0, standard deviation 7.0) and one field test, all in sand.
      ja: 砂地盤での遠心載荷試験5件（平均56.0、標準偏差7.0）と原位置載荷試験1件の下限値。
  eta_1:
    value: 1.0
    title: {en: Reduction for the enlargement ratio, ja: 拡径比による低減}
    cite: [sheet §1, paper §4-2(1)]
    why:
      en: Tests of the ratio were few, so the coefficient was set at their lower bound and is not reduced again.
      ja: 拡径比の実験が少ないため係数を下限値で定めており、重ねて低減しない。
  L_1max:
    each: enlargements
    formula: next(z_1, tip) - z_6
    symbol: L_1,clear
    title: {en: Clear straight shaft below the node, ja: 中間拡径部の下の軸部の長さ}
    cite: sheet Figure 1
    basis: assumed
    why:
      en: The figure that defines L1 was not available. This is the shortest candidate.
      ja: L1を定義する図は参照できていない。候補のうち最も短い長さとする。
  L_1:
    each: enlargements
    title: {en: Spacing below the node, ja: 拡径設置間隔（下方）}
    cite: sheet Figure 1
    cases:
      - {when: given(L1), formula: L1}
      - {formula: L_1max}
  s_1:
    each: enlargements
    formula: L_1 / b_below
    title: {en: Spacing ratio for compression, ja: 拡径設置間隔比（押込み）}
    cite: sheet §1
  eta_2:
    each: enlargements
    title: {en: Reduction for the spacing ratio, ja: 拡径設置間隔比による低減}
    cite: [sheet §1, paper §4-2(1) and Figure 13]
    why:
      en: Model tests gave less below a ratio of 8. The line is drawn to lose 15% at 4.
      ja: 模型実験で設置間隔比が8を下回ると支持力が低下した。設置間隔比4で15%低減する直線としている。
    cases:
      - {when: 4.0 <= s_1 < 8.0, formula: 1.0 - 0.0375 * (8.0 - s_1)}
      - {when: 8.0 <= s_1, formula: 1.0}
  N_w:
    each: node_window
    title: {en: N of the layer below a node, ja: 中間拡径部の下の層のN値}
    cite: sheet §1
    basis: assumed
    why: {en: All that isn't sandy ground with an N counts as 0., ja: N値のある砂質地盤以外は0とする。}
    cases:
      - {when: sandy and given(N), formula: N_window}
      - {formula: 0}
  Ns_l:
    each: enlargements
    formula: mean(N_w over node_window by thickness)
    cap: N_max
    symbol: N̄_s,l
    title: {en: Mean N below the node, ja: 下部傾斜部の平均N値}
    cite: sheet §1
  Ns_slope:
    each: enlargements
    formula: mean(N over lower_slices by thickness where is_sand)
    symbol: N̄_s,slope
    title: {en: Mean N of the sand along the 45° slope, ja: 下部傾斜部に接する砂質土層の平均N値}
    cite: sheet §1 note
    basis: assumed
    why: {en: Layers without N stay out of the mean., ja: N値のない層は平均から除く。}
  in_firm_sand:
    each: lower_slices
    formula: is_sand and (averaging == 'each' and N >= N_a or averaging == 'mean' and Ns_slope >= N_a)
    symbol: firm_sand
    title: {en: The slice lies in sand that is fit for anchorage, ja: 定着可能な砂質土層に接する区間}
    cite: [sheet §1 note, sheet Table 1 note 1]
    basis: assumed
    why:
      en: The slope itself must lie in such sand, whatever lies below it. “Each” tests the layer's N, and “mean” the slope's mean.
      ja: 下位の層によらず、傾斜部自体が定着可能な砂質土層にある必要がある。層ごとの解釈では各層のN値、平均値による解釈では傾斜部の平均値で判定する。
  Ls_l:
    each: enlargements
    symbol: L_s,l
    title: {en: Height of the 45° slope anchored in sand, ja: 下部傾斜部が砂質土層に定着する高さ}
    cite: [sheet §1 note, sheet Figure 5]
    basis: assumed
    why:
      en: Sand that is fit for anchorage counts if the mean N below the node is so too, and no layer of the window is liquefiable.
      ja: 定着可能な砂質土層に接する区間を、下部傾斜部の平均N値も定着の条件を満たし、算定範囲に液状化する層がない場合に見込む。
    jump: {en: Anchorage either holds or fails., ja: 定着の条件は満たすか否かのいずれかである。}
    cases:
      - {when: Ns_l >= N_a and not any(liquefies over node_window), formula: sum(thickness over lower_slices where in_firm_sand)}
      - {formula: 0}
  Lc_l:
    each: enlargements
    formula: sum(thickness over lower_slices where is_old_clay and q >= q_a)
    symbol: L_c,l
    title: {en: Height of the 45° slope anchored in clay, ja: 下部傾斜部が粘性土層に定着する高さ}
    cite: sheet Table 1 note 1
    basis: assumed
    why: {en: Only diluvial clay that is fit for anchorage counts., ja: 定着可能な洪積粘性土のみ見込む。}
  qu_l:
    each: enlargements
    formula: mean(q_s over lower_slices by thickness where is_old_clay and q >= q_a else 0)
    symbol: q̄_u,l
    title: {en: Mean qu of that clay, ja: 下部傾斜部の平均qu}
    cite: sheet §1
    waive:
      mean(q_s over lower_slices by thickness where is_old_clay and q >= q_a else 1): *no_length
  phi_l:
    each: enlargements
    formula: pi * (D_below + D) / (2 * cos(theta_l))
    title: {en: Perimeter of the 45° slope, ja: 下部傾斜部の周長}
    cite: sheet Figure 5
    note: {en: This one perimeter serves every layer along the slope., ja: 傾斜部のすべての層にこの周長を用いる。}
  R_l:
    each: enlargements
    formula: (beta_0 * eta_1 * eta_2 * Ns_l * Ls_l + gamma * qu_l * Lc_l) * phi_l
    unit: kN
    title: {en: Resistance of the 45° slope, ja: 下部傾斜部の支持力}
    cite: sheet §1
  R_nodes:
    formula: sum(R_l over enlargements where kind == 'node')
    unit: kN
    title: {en: Ultimate resistance of the nodes, ja: 中間拡径部の極限支持力}
    cite: sheet §1

  Ra_long:
    formula: 1/3 * (R_tip + R_shaft + R_nodes)
    unit: kN
    symbol: R_a,long
    title: {en: "Allowable compression, long term", ja: 長期許容支持力}
    cite: sheet §1
  Ra_short:
    formula: 2/3 * (R_tip + R_shaft + R_nodes)
    unit: kN
    symbol: R_a,short
    title: {en: "Allowable compression, short term", ja: 短期許容支持力}
    cite: sheet §1

  z_needed:
    title: {en: Depth to which compression reads the ground, ja: 押込みの計算に必要な地盤データの深度}
    cite: sheet §1
    cases:
      - {when: given(N_tip), formula: tip}
      - {formula: tip + D_tip}
    floor: max(z_5 + D over enlargements where kind == 'node' else tip)
  z_deep:
    formula: max(tip + D_tip, z_needed)
    title: {en: Depth to which the pile relies on the ground, ja: 杭が支持力を期待する範囲の下端深度}
    cite: sheet §1
  N_weak:
    each: below_window
    title: {en: N of a deeper layer, ja: 下位の層のN値}
    cite: sheet §1 note
    basis: assumed
    why: {en: A layer that is liquefiable or has no N is taken as weak., ja: 液状化する層とN値のない層は弱い層とみなす。}
    cases:
      - {when: given(N) and not liquefies, formula: N}
      - {formula: 0}
  N_least:
    each: enlargements
    formula: min(N_weak over below_window else Ns_l)
    symbol: N_min
    title: {en: Least N below the node's window, ja: 算定範囲以深の最小N値}
    cite: sheet §1 note

checks:
  log_below_tip:
    require: z_log >= z_needed
    level: error
    guards: [Ra_long, Ra_short]
    title: {en: The log reaches the depth needed for compression, ja: 地盤データが押込みの計算に必要な深度まである}
    message:
      en: The log ends above the depth needed for compression
      ja: 地盤データが押込みの計算に必要な深度に達していない
    remedy: {en: "Give a deeper log, or shorten the pile", ja: より深い地盤データを与えるか、杭を短くする}
    cite: sheet §1
  compression_spacing:
    each: enlargements
    when: kind == 'node'
    require: s_1 >= 4.0
    level: limit
    guards: [Ra_long, Ra_short]
    title: {en: Spacing ratio for compression at least 4, ja: 拡径設置間隔比（押込み）が4.0以上}
    message: {en: The spacing ratio for compression is under 4, ja: 拡径設置間隔比（押込み）が4.0未満である}
    remedy: {en: Leave more straight shaft below the node, ja: 中間拡径部の下の軸部を長くする}
    cite: sheet §1
  compression_anchorage:
    each: enlargements
    when: kind == 'node'
    require: Ls_l > 0
    level: verify
    guards: [Ra_long, Ra_short]
    title:
      en: For compression, a node is anchored in non-liquefiable sand with N of 30 or more
      ja: 押込みに対し、中間拡径部がN値30以上の液状化しない砂質土層に定着している
    message:
      en: For compression, a node isn't anchored in non-liquefiable sand with N of 30 or more
      ja: 押込みに対し、中間拡径部がN値30以上の液状化しない砂質土層に定着していない
    remedy: {en: Move the node into such sand, ja: 中間拡径部をそのような層に移す}
    cite: sheet §1 note
    errata:
      en: Table 1 note 1 allows anchorage in clay, but the note to §1 only in sand. The stricter is followed.
      ja: 表1の注1は粘性土への定着を認めるが、第1節の注記は砂質土層に限る。厳しい方に従う。
    basis: assumed
    why:
      en: The sheet doesn't say how much of a slope must lie in such ground. Any part passes, and only that part counts.
      ja: 傾斜部のどれだけが定着すべきかは算定式にない。一部でも定着すれば適合とし、その部分のみ見込む。
  lower_slope_in_part:
    each: enlargements
    when: kind == 'node' and Ls_l > 0
    require: Ls_l + Lc_l >= z_6 - z_5
    level: caution
    guards: [Ra_long, Ra_short]
    title: {en: The whole 45° slope is anchored, ja: 下部傾斜部の全体が定着している}
    message: {en: A 45° slope is anchored only in part, ja: 下部傾斜部の一部が定着していない}
    remedy: {en: The rest of it gives no resistance, ja: 定着していない部分の抵抗は見込んでいない}
    cite: sheet Figure 5
    basis: assumed
  weaker_layer_below:
    each: enlargements
    when: kind == 'node'
    require: N_least >= Ns_l
    level: caution
    guards: [Ra_long, Ra_short]
    title: {en: No weaker layer lies below a node's window, ja: 平均N値の算定範囲以深に弱い層がない}
    message: {en: A weaker layer lies below a node's window, ja: 平均N値の算定範囲以深に弱い層がある}
    remedy: {en: Check the settlement and its effect on the capacity, ja: 沈下量の検討等を行い、支持力への影響を考慮する}
    cite: sheet §1 note
  L1_given:
    each: enlargements
    when: given(L1)
    require: L1 <= L_1max
    level: caution
    guards: [Ra_long, Ra_short]
    title: {en: A given L1 is no more than the clear shaft, ja: 指定したL1が軸部の長さ以下}
    message: {en: A given L1 is more than the clear shaft, ja: 指定したL1が軸部の長さを超える}
    remedy: {en: Confirm it against Figure 1 of the sheet, ja: 算定式の図1で確認する}
    cite: sheet Figure 1
    basis: assumed
  tip_soil:
    require: not any(soil in ('clay', 'rock') over tip_window)
    level: caution
    guards: [Ra_long, Ra_short]
    title: {en: No clay or rock lies around the tip, ja: 杭先端付近に粘性土・岩がない}
    message: {en: Clay or rock lies around the tip, ja: 杭先端付近に粘性土または岩がある}
    remedy: {en: Confirm that the tip coefficient holds for this ground, ja: この地盤に先端支持力係数を適用できるか確認する}
    cite: sheet §1
    basis: assumed
  tip_N:
    require: N_bar >= 30
    level: caution
    guards: [Ra_long, Ra_short]
    title: {en: Mean N near the tip at least 30, ja: 杭先端付近の平均N値が30以上}
    message: {en: The mean N near the tip is under 30, ja: 杭先端付近の平均N値が30未満である}
    remedy: {en: Confirm that this is a bearing layer, ja: 支持層として適切か確認する}
    cite: sheet §1
    basis: assumed

report:
  sections:
    compression: {title: {en: Compression from the ground, ja: 地盤の許容支持力}, show: [Ra_long, Ra_short]}
    tip:
      title: {en: Tip, ja: 先端}
      under: compression
      show: [R_tip, A_p, N_bar, {table: tip_window, columns: [soil, N_p], merge: name}]
    friction:
      title: {en: Shafts and rises, ja: 軸部・立上り部}
      under: compression
      show:
        - R_shaft
        - {table: parts, columns: [x_c, Ns_c, Ls_c, qu_c, Lc_c, phi, R_f]}
        - {table: push_slices, columns: [soil, thickness, N_s, q_s], merge: name}
    nodes:
      title: {en: Lower slopes of the nodes, ja: 中間拡径部の下部傾斜部}
      under: compression
      show: [R_nodes]
  working: [D_tip, N_window, N_w, node_window, lower_slices, in_firm_sand, s_1, Ls_l, Lc_l, qu_l, Ls_c, Lc_c]
