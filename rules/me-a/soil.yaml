format: 2
id: me-a/soil
title: {en: "Me-A: which layers give resistance", ja: Me-A 抵抗を見込む地層}
# Each method supplies z_deep, the depth to which it relies on the ground.
include: [common/ground, me-a/pile]

inputs:
  averaging:
    title: {en: How N and qu are capped, ja: N値・quの上限の適用方法}
    options:
      each: {en: "cap each layer, then average", ja: 各層に上限を適用してから平均}
      mean: {en: "average, then cap", ja: 平均してから上限を適用}
    default: each
    reading:
      en: The sheet caps a mean, which lets a hard layer make up for a soft one. Capping each layer is usually lower.
      ja: 算定式は平均値に上限を設けるため、硬い層が軟らかい層を補うことになる。各層に適用する方が通常は小さい。
    cite: sheet §1 to §3
  clay_strength:
    title: {en: Strength of clay without a measured qu, ja: quの試験値がない粘性土の強度}
    options:
      measured: {en: measured values only, ja: 試験値のみ用いる}
      from_N: {en: estimated from N, ja: N値から推定する}
    default: measured
    reading:
      en: The sheet asks for qu, and gives no way to estimate it. Counting nothing is the safe side.
      ja: 算定式はquを用い、推定方法を示していない。抵抗を見込まない方が安全側である。
    cite: sheet §1 to §3

tables:
  beside:
    clip: ground
    from: head
    to: tip
    title: {en: Ground beside the pile, ja: 杭周の地盤}
    cite: sheet §1 to §3
  bearing:
    clip: ground
    from: head
    to: z_deep
    partial: true
    title: {en: Ground that the pile relies on, ja: 杭が支持力を期待する範囲の地盤}
    cite: sheet §1 to §3

rules:
  z_log:
    formula: max(bottom over ground else 0)
    title: {en: Depth logged, ja: 地盤データの下端深度}
    cite: ground layers
  is_sand:
    each: ground
    formula: sandy and not liquefies and given(N)
    symbol: sand
    title: {en: Sandy ground that gives friction, ja: 摩擦を見込む砂質地盤}
    cite: sheet §1 to §3
    basis: assumed
    why:
      en: Liquefiable layers, rock, fill, other soils and layers without N give no side resistance.
      ja: 液状化する層、岩、盛土、その他の土およびN値のない層には周面抵抗を見込まない。
  is_clay:
    each: ground
    formula: soil == 'clay' and not liquefies and (given(qu) or clay_strength == 'from_N' and given(N))
    symbol: clay
    title: {en: Clay that gives friction, ja: 摩擦を見込む粘性土}
    cite: sheet §1 to §3
    basis: assumed
    why: {en: Clay of unknown strength gives nothing., ja: 強度が不明な粘性土には抵抗を見込まない。}
  is_old_clay:
    each: ground
    formula: is_clay and given(diluvial) and diluvial
    symbol: diluvial_clay
    title: {en: Diluvial clay of known strength, ja: 強度が分かる洪積粘性土}
    cite: sheet notes to §2 and §3
    basis: assumed
    why: {en: Clay is diluvial only where that is stated., ja: 洪積層と指定された粘性土のみを洪積層とする。}
  k_qu:
    value: 12.5 kN/m^2
    title: {en: Strength of clay per blow, ja: N値1あたりの一軸圧縮強さ}
    cite: sheet §1 to §3
    basis: assumed
    why:
      en: A customary correlation, which the sheet doesn't give. It serves only to estimate qu from N.
      ja: 慣用の相関式であり、算定式にはない。N値から推定する場合にのみ用いる。
  q:
    each: ground
    title: {en: Strength of the clay, ja: 粘性土の一軸圧縮強さ}
    cite: sheet §1 to §3
    cases:
      - {when: given(qu), formula: qu, title: {en: measured, ja: 試験値}}
      - {formula: k_qu * N, title: {en: estimated, ja: 推定値}}
  N_max:
    value: 60
    title: {en: Cap on N at the tip and on slopes, ja: 杭先端・傾斜部のN値の上限}
    cite: sheet §1 to §3
  N_smax:
    value: 30
    symbol: N_s,max
    title: {en: Cap on N along shafts and rises, ja: 軸部・立上り部のN値の上限}
    cite: sheet §1 to §3
  q_max:
    value: 200 kN/m^2
    title: {en: Cap on qu along shafts and rises, ja: 軸部・立上り部のquの上限}
    cite: sheet §1 to §3
  N_s:
    each: ground
    formula: N
    cap: N_smax
    title: {en: N of the layer for friction, ja: 摩擦に用いる層のN値}
    cite: sheet §1 to §3
    basis: assumed
    why: {en: "The reading “each” caps every layer.", ja: 層ごとの解釈では各層に上限を適用する。}
  q_s:
    each: ground
    formula: q
    cap: q_max
    title: {en: qu of the layer for friction, ja: 摩擦に用いる層のqu}
    cite: sheet §1 to §3
    basis: assumed
    why: {en: "The reading “each” caps every layer.", ja: 層ごとの解釈では各層に上限を適用する。}
  N_a:
    value: 30
    title: {en: Least N of sand for anchorage, ja: 定着可能な砂質土のN値の下限}
    cite: sheet Table 1 note 1
  q_a:
    value: 200 kN/m^2
    title: {en: Least qu of clay for anchorage, ja: 定着可能な粘性土のquの下限}
    cite: sheet Table 1 note 1

checks:
  clay_without_qu:
    each: beside
    when: soil == 'clay' and not liquefies
    require: is_clay
    level: caution
    title: {en: Clay beside the pile has a known strength, ja: 杭周の粘性土の強度が分かっている}
    message: {en: Clay beside the pile has no known strength, ja: 杭周の粘性土の強度が不明である}
    remedy:
      en: "It gives no resistance: give its qu, or have it “estimated from N”"
      ja: この層の抵抗は見込んでいない。quを与えるか、N値があれば「N値から推定する」を選ぶ
    cite: sheet §1 to §3
    basis: assumed
  sand_without_N:
    each: beside
    when: sandy and not liquefies
    require: given(N)
    level: caution
    title: {en: Sandy ground beside the pile has an N, ja: 杭周の砂質地盤にN値がある}
    message: {en: Sandy ground beside the pile has no N, ja: 杭周の砂質地盤にN値がない}
    remedy: {en: "It gives no friction: give its N", ja: この層の摩擦は見込んでいない。N値を与える}
    cite: sheet §1 to §3
    basis: assumed
  liquefaction_unstated:
    each: bearing
    when: sandy
    require: given(liquefiable)
    level: caution
    title: {en: It is stated whether the sand can liquefy, ja: 砂質地盤の液状化の可能性が指定されている}
    message:
      en: It isn't stated whether this sandy ground can liquefy
      ja: 砂質地盤の液状化の可能性が指定されていない
    remedy:
      en: "It is counted as not liquefiable: assess it, and state whether it is"
      ja: 液状化しないものとして計算した。判定のうえ液状化の可能性を指定する
    cite: sheet notes to §1 to §3
    basis: assumed

report:
  working: [sandy, liquefies, is_sand, is_clay, is_old_clay]
