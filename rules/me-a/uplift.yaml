format: 2
id: me-a/uplift
title: {en: "Me-A: allowable uplift", ja: Me-A 杭 引抜き方向の許容支持力}
# Each method supplies lambda_u, the coefficient of a 12° slope.
include: [me-a/soil]

inputs:
  water_depth:
    unit: m
    min: 0 m
    default: 0 m
    symbol: z_w
    title: {en: Depth of the water level, ja: 地下水位の深度}
    why: {en: Water at the surface is the safe side for uplift., ja: 水位を地表面とすると引抜きに対して安全側である。}
    basis: assumed
  gamma_c:
    unit: kN/m^3
    above: 0 kN/m^3
    default: 24 kN/m^3
    title: {en: Unit weight of the pile, ja: 杭の単位体積重量}
    basis: assumed
    why: &customary {en: Customary; the sheet gives none., ja: 慣用値であり、算定式にはない。}
  gamma_w:
    unit: kN/m^3
    min: 0 kN/m^3
    default: 9.8 kN/m^3
    title: {en: Unit weight of water, ja: 水の単位体積重量}
    basis: assumed
    why: *customary

tables:
  pull_slices:
    each: parts
    clip: ground
    from: top
    to: bottom - x_t
    when: part in ('shaft', 'node_rise', 'bell_rise')
    title: {en: Ground along shafts and rises in uplift, ja: 軸部・立上り部の周囲の地盤（引抜き）}
    cite: sheet §2 and §3
  upper_slices:
    each: enlargements
    clip: ground
    from: z_1
    to: z_4
    title: {en: Ground along the 12° slope, ja: 上部傾斜部・拡底傾斜部の周囲の地盤}
    cite: sheet Figure 5
  submerged:
    clip: parts
    from: water_depth
    to: tip
    partial: true
    title: {en: Parts below the water level, ja: 地下水位以深の杭の各部}
    cite: sheet §2 and §3

rules:
  # Shafts and rises
  lambda:
    value: 8/3 kN/m^2
    title: {en: Uplift coefficient of shafts and rises in sand, ja: 軸部・立上り部の砂質地盤の引抜き摩擦力係数}
    cite: sheet §2 and §3
    why: {en: Four fifths of the value for compression., ja: 押込みの値の4/5。}
  mu:
    value: 0.4
    title: {en: Uplift coefficient of shafts and rises in clay, ja: 軸部・立上り部の粘性土地盤の引抜き摩擦力係数}
    cite: sheet §2 and §3
    why: {en: Four fifths of the value for compression., ja: 押込みの値の4/5。}
  x_t:
    each: parts
    title: {en: Length left out above a 12° slope, ja: 上部傾斜部・拡底傾斜部直上の除外長さ}
    cite: [sheet Table 1 note 3, sheet §3]
    why:
      en: Table 1 prints this for nodes and bells, and §3 repeats it for Me-A(2). §2 doesn't repeat it for Me-A(1).
      ja: 表1に中間拡径部・拡底部について記載があり、Me-A(2)杭は第3節にも記載がある。Me-A(1)杭の第2節には記述がない。
    cases:
      - {when: given(b_bottom), formula: k_x * b_bottom}
      - {formula: 0}
  N_all_t:
    formula: mean(N over pull_slices by thickness where is_sand else 0)
    cap: N_smax
    symbol: N̄_s,all,t
    title: {en: Mean N over all shafts and rises, ja: 軸部・立上り部全体の平均N値}
    cite: sheet §2 and §3
    basis: assumed
    why:
      en: One mean is taken over all counted lengths, without the layers that lack the value.
      ja: 摩擦を見込む全区間で1つの平均をとり、値のない層は除く。
    waive:
      mean(N over pull_slices by thickness where is_sand else 1): &no_length With no such layer, the length that it multiplies is 0.
  q_all_t:
    formula: mean(q over pull_slices by thickness where is_clay else 0)
    cap: q_max
    symbol: q̄_u,all,t
    title: {en: Mean qu over all shafts and rises, ja: 軸部・立上り部全体の平均qu}
    cite: sheet §2 and §3
    basis: assumed
    why:
      en: One mean is taken over all counted lengths, without the layers that lack the value.
      ja: 摩擦を見込む全区間で1つの平均をとり、値のない層は除く。
    waive:
      mean(q over pull_slices by thickness where is_clay else 1): *no_length
  Ns_t:
    each: parts
    symbol: N̄_s,t
    title: {en: Mean N of the sandy ground, ja: 砂質土層のN値の平均値}
    cite: sheet §2 and §3
    cases:
      - {when: averaging == 'each', formula: mean(N_s over pull_slices by thickness where is_sand else 0)}
      - {when: averaging == 'mean', formula: N_all_t}
    waive:
      mean(N_s over pull_slices by thickness where is_sand else 1): *no_length
  Ls_t:
    each: parts
    formula: sum(thickness over pull_slices where is_sand)
    symbol: L_s,t
    title: {en: Length in sandy ground, ja: 砂質地盤に接する長さ}
    cite: sheet §2 and §3
  qu_t:
    each: parts
    symbol: q̄_u,t
    title: {en: Mean qu of the clay, ja: 粘性土層の一軸圧縮強度の平均値}
    cite: sheet §2 and §3
    cases:
      - {when: averaging == 'each', formula: mean(q_s over pull_slices by thickness where is_clay else 0)}
      - {when: averaging == 'mean', formula: q_all_t}
    waive:
      mean(q_s over pull_slices by thickness where is_clay else 1): *no_length
  Lc_t:
    each: parts
    formula: sum(thickness over pull_slices where is_clay)
    symbol: L_c,t
    title: {en: Length in clay, ja: 粘性土地盤に接する長さ}
    cite: sheet §2 and §3
  T_f:
    each: parts
    formula: (lambda * Ns_t * Ls_t + mu * qu_t * Lc_t) * phi
    unit: kN
    title: {en: Friction on the part in uplift, ja: 各部の引抜き周面摩擦力}
    cite: sheet §2 and §3
  T_shaft:
    formula: sum(T_f over parts where part in ('shaft', 'node_rise', 'bell_rise'))
    unit: kN
    title: {en: Ultimate uplift friction on shafts and rises, ja: 軸部・立上り部の極限引抜き摩擦力}
    cite: sheet Table 1
    note: {en: "The 45° slopes give nothing, nor does the tip (κ = 0).", ja: 下部傾斜部および先端（κ = 0）には見込まない。}

  # The 12° slopes of nodes and of the bell
  lambda_0:
    value: 8.0 kN/m^2
    title: {en: Coefficient of a 12° slope in sand, ja: 傾斜部の砂質地盤の引抜き係数}
    cite: [sheet §2 and §3, paper §4-1 and Figure 11, paper §4-2(2) and Figure 17]
    why:
      en: Set on the safe side of the tests, which gave about 5 to 19 before the reductions.
      ja: 実験結果（低減前で約5〜19）に対して安全側に定めた値。
  mu_u:
    value: 0.5
    title: {en: Coefficient of a 12° slope in clay, ja: 傾斜部の粘性土地盤の引抜き係数}
    cite: [sheet §2 and §3, paper §4-2(2) and Figure 18]
    why: {en: Below the result of every field test., ja: すべての原位置載荷試験の結果を下回る値。}
  zeta_1:
    each: enlargements
    title: {en: Reduction for the enlargement ratio, ja: 拡径比による低減係数}
    cite: [sheet §2 and §3, paper §4-2(2) and Figure 15]
    why:
      en: In model tests, the unit resistance fell as the ratio grew. The value at 1.9 is the reference.
      ja: 模型実験で、拡径比が大きいほど単位面積あたりの抵抗が低下した。拡径比1.9の値を基準とする。
    cases:
      - {when: r_above <= 1.9, formula: 1.0}
      - {when: 1.9 < r_above <= 2.2, formula: 1.0 - (r_above - 1.9)}
  Ns_u:
    each: enlargements
    formula: mean(N over upper_slices by thickness where is_sand)
    symbol: N̄_s,u
    title: {en: Mean N of the sand along the 12° slope, ja: 傾斜部の砂質土層の平均N値}
    cite: sheet §2 and §3
  qu_u:
    each: enlargements
    formula: mean(q over upper_slices by thickness where is_old_clay)
    symbol: q̄_u,u
    title: {en: Mean qu of the diluvial clay along the 12° slope, ja: 傾斜部の洪積粘性土層の平均qu}
    cite: sheet §2 and §3
    basis: assumed
    why:
      en: Only clay that can anchor the slope enters the mean.
      ja: 定着の対象となる洪積粘性土のみで平均する。
  anchored_in:
    each: upper_slices
    symbol: anchorage
    title: {en: Anchorage of the slice, ja: 定着の区分}
    cite: [sheet §2 note, sheet Table 1 note 1]
    basis: assumed
    why:
      en: A soil counts if its mean over the slope is fit for anchorage. Under “each”, the layer must be so too.
      ja: 傾斜部での平均値が定着の条件を満たす土を見込む。層ごとの解釈では各層も条件を満たす必要がある。
    options:
      sand: {en: sand, ja: 砂質土}
      clay: {en: clay, ja: 粘性土}
      none: {en: not anchored, ja: 定着せず}
    cases:
      - {when: is_sand and Ns_u >= N_a and (averaging == 'mean' or N >= N_a), formula: sand}
      - {when: is_old_clay and qu_u >= q_a and (averaging == 'mean' or q >= q_a), formula: clay}
      - {formula: none}
  N_u:
    each: upper_slices
    title: {en: N of the slice, ja: 傾斜部に用いるN値}
    cite: sheet §2 and §3
    basis: assumed
    why:
      en: The sheet caps the slope's mean. The reading “each” caps every layer.
      ja: 算定式は傾斜部の平均値に上限を設ける。層ごとの解釈では各層に適用する。
    cases:
      - {when: averaging == 'each', formula: N}
      - {when: averaging == 'mean', formula: Ns_u}
    cap: N_max
  f_c:
    each: upper_slices
    title: {en: Unit resistance in clay, ja: 粘性土の単位面積あたりの抵抗}
    cite: [sheet §2 and §3, paper §4-2(2) and Figure 18]
    basis: assumed
    why:
      en: The cap is about half the largest value measured, 995 kN/m². The sheet caps the mean, and “each” every layer.
      ja: 上限は、計測された最大値995 kN/m²の約半分である。算定式は平均値に、層ごとの解釈では各層に適用する。
    cases:
      - {when: averaging == 'each', formula: mu_u * q}
      - {when: averaging == 'mean', formula: mu_u * qu_u}
    cap: 500 kN/m^2
  phi_u:
    each: upper_slices
    formula: pi * (D_above + (top + bottom - 2 * z_1) * tan(theta_u)) / cos(theta_u)
    title: {en: Perimeter of the slice, ja: 傾斜部の周長}
    cite: sheet Figure 5
  T_u:
    each: upper_slices
    unit: kN
    title: {en: Uplift resistance of the slice, ja: 傾斜部の各層の引抜き抵抗}
    cite: sheet §2 and §3
    cases:
      - {when: anchored_in == 'sand', formula: lambda_u * N_u * thickness * phi_u}
      - {when: anchored_in == 'clay', formula: f_c * thickness * phi_u}
      - {when: anchored_in == 'none', formula: 0}
  T_slopes:
    formula: sum(T_u over upper_slices)
    unit: kN
    title: {en: Ultimate uplift resistance of the 12° slopes, ja: 傾斜部の極限引抜き抵抗}
    cite: sheet §2 and §3

  # The pile's own weight
  V:
    each: parts
    formula: pi / 12 * (D_top^2 + D_top * D_bottom + D_bottom^2) * thickness
    title: {en: Volume of the part, ja: 各部の体積}
    cite: sheet §2 and §3
    basis: inferred
    why: &cone {en: The geometry of a cone; the sheet gives no volume., ja: 円錐台の幾何による。算定式に体積の式はない。}
  D_w:
    each: submerged
    formula: D_top + (D_bottom - D_top) * (top - parts.top) / parts.thickness
    title: {en: Diameter at the top of the submerged length, ja: 水中部の上端の径}
    cite: sheet §2 and §3
    basis: inferred
    why: *cone
  V_w:
    each: submerged
    formula: pi / 12 * (D_w^2 + D_w * D_bottom + D_bottom^2) * thickness
    title: {en: Volume below the water level, ja: 水中部の体積}
    cite: sheet §2 and §3
    basis: inferred
    why: *cone
  W_p:
    formula: gamma_c * sum(V over parts) - gamma_w * sum(V_w over submerged)
    unit: kN
    title: {en: Effective weight of the pile, ja: 杭の有効自重}
    cite: sheet §2 and §3
    basis: assumed
    why:
      en: The sheet doesn't say how to find it. This is the true volume, less buoyancy below the water level.
      ja: 算定式に求め方の記述はない。実体積の重量から地下水位以深の浮力を差し引く。

  Rt_long:
    formula: 1/3 * (T_shaft + T_slopes) + W_p
    unit: kN
    symbol: R_t,long
    title: {en: "Allowable uplift, long term", ja: 引抜き方向の長期許容支持力}
    cite: sheet §2 and §3
  Rt_short:
    formula: 2/3 * (T_shaft + T_slopes) + W_p
    unit: kN
    symbol: R_t,short
    title: {en: "Allowable uplift, short term", ja: 引抜き方向の短期許容支持力}
    cite: sheet §2 and §3

checks:
  log_to_tip:
    require: z_log >= tip
    level: error
    guards: [Rt_long, Rt_short]
    title: {en: The log reaches the tip, ja: 地盤データが杭先端まである}
    message: {en: The log ends above the tip, ja: 地盤データが杭先端に達していない}
    remedy: {en: "Give a deeper log, or shorten the pile", ja: より深い地盤データを与えるか、杭を短くする}
    cite: sheet §2 and §3
  uplift_anchorage:
    each: enlargements
    require: any(anchored_in != 'none' over upper_slices)
    level: verify
    guards: [Rt_long, Rt_short]
    title:
      en: For uplift, an enlargement is anchored in non-liquefiable sand with N of 30 or more, or in diluvial clay with qu of 200 kN/m² or more
      ja: 引抜きに対し、拡径部がN値30以上の液状化しない砂質土層、またはqu 200 kN/m²以上の洪積粘性土層に定着している
    message:
      en: For uplift, an enlargement is anchored neither in non-liquefiable sand with N of 30 or more nor in diluvial clay with qu of 200 kN/m² or more
      ja: 引抜きに対し、拡径部がN値30以上の液状化しない砂質土層にも、qu 200 kN/m²以上の洪積粘性土層にも定着していない
    remedy:
      en: Its slope gives nothing. Move it, or state that the clay is diluvial if it is
      ja: この傾斜部の抵抗は見込んでいない。位置を変えるか、洪積層であればその旨を指定する
    cite: sheet §2 note and §3 note
    basis: assumed
    why:
      en: The sheet doesn't say how much of a slope must lie in such ground. Any part passes, and only that part counts.
      ja: 傾斜部のどれだけが定着すべきかは算定式にない。一部でも定着すれば適合とし、その部分のみ見込む。
  upper_slope_in_part:
    each: upper_slices
    when: any(anchored_in != 'none' over upper_slices)
    require: anchored_in != 'none'
    level: caution
    guards: [Rt_long, Rt_short]
    title: {en: The whole 12° slope is anchored, ja: 上部傾斜部・拡底傾斜部の全体が定着している}
    message: {en: Part of a 12° slope isn't anchored, ja: 上部傾斜部・拡底傾斜部の一部が定着していない}
    remedy: {en: This part of it gives no resistance, ja: この部分の抵抗は見込んでいない}
    cite: sheet §2 note and §3 note
    basis: assumed

report:
  sections:
    uplift: {title: {en: Uplift from the ground, ja: 引抜き方向の許容支持力}, show: [Rt_long, Rt_short]}
    uplift_friction:
      title: {en: Shafts and rises, ja: 軸部・立上り部}
      under: uplift
      show:
        - T_shaft
        - {table: parts, columns: [x_t, Ns_t, Ls_t, qu_t, Lc_t, phi, T_f]}
        - {table: pull_slices, columns: [soil, thickness, N_s, q_s], merge: name}
    slopes:
      title: {en: 12° slopes, ja: 上部傾斜部・拡底傾斜部}
      under: uplift
      show:
        - T_slopes
        - {table: upper_slices, columns: [anchored_in, N_u, f_c, thickness, phi_u, T_u]}
    weight: {title: {en: Weight of the pile, ja: 杭の自重}, under: uplift, show: [W_p]}
  working: [V, V_w, submerged, Ns_u, qu_u, anchored_in, Ns_t, Ls_t, qu_t, Lc_t]
