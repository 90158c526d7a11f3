format: 2
id: hmp/punching
title: {en: "High-capacity micropile: punching at the pile head", ja: 高耐力マイクロパイル杭頭部の押抜きせん断}
note:
  en: >-
    Applies the report's factors to a capacity from the JSCE 2002 slab formula, which the report does not print. Design
    the unstiffened part of the bearing plate separately, as a cantilever: its geometry stood only in lost figures.
  ja: >-
    土木学会2002年版の面部材の式（報告書に式の記載はない）で求めた耐力に、報告書の安全係数を適用する。
    支圧板の補剛されていない部分は片持ち梁として別途設計する。その寸法は失われた図にしかない。
errata:
  en: >-
    The report says that measured strain in the bearing plate stayed within 50% of the design value. In Table 4.1.6
    specimen 2 reached 1,168 of 2,030 µ, or 58%, and its stiffened part 560 µ against a T-beam estimate of 460 µ.
  ja: >-
    支圧板の実測ひずみは設計値の50%以内とされるが、表4.1.6の供試体2は2,030 µに対し1,168 µ（58%）であり、
    補剛部もT形梁の計算値460 µに対し560 µである。
include: [retrofit/source]

inputs:
  V_0:
    unit: kN
    above: 0 kN
    title: {en: Punching capacity without factors, ja: 安全係数を考慮しない押抜きせん断耐力}
    note:
      en: >-
        From the JSCE 2002 slab formula, in another document. Take a 45° cone from the plate's edge, remove what the
        footing's edge cuts off, and ignore side reinforcement.
      ja: 土木学会2002年版の面部材の式（別文書）による。支圧板の縁から45°の破壊面をとり、フーチング縁で欠ける部分を除き、側面の鉄筋は無視する。
    cite: [pwri §4.1.2(2)a), pwri §4.1.2(2)c)①②, pwri §4.1.2(2)e)]
  f_0: {unit: N/mm^2, above: 0 N/mm^2, title: {en: Concrete strength used for V_0, ja: V_0 の算定に用いたコンクリート強度}}
  f_ck: {unit: N/mm^2, above: 0 N/mm^2, title: {en: Specified concrete strength, ja: コンクリートの設計基準強度}}
  P:
    unit: kN
    min: 0 kN
    title: {en: Design axial force at the head, ja: 杭頭の設計軸力}
    note:
      en: The reaction in a Level 2 earthquake, up to the pile's ultimate capacity.
      ja: レベル2地震時の杭頭反力とし、杭の極限支持力を上限とする。

rules:
  gamma_c: {value: 1.3, title: {en: Material factor, ja: 材料係数}, cite: pwri Table 4.1.5}
  gamma_b:
    value: 1.0
    title: {en: Member factor, ja: 部材係数}
    cite: [pwri §4.1.2(2)c)②, pwri §4.1.2(2)e)]
    why:
      en: Two specimens failed at 1.41 and 2.00 times the capacity found with these factors.
      ja: 2体の供試体は、これらの係数による耐力の1.41倍と2.00倍で破壊した。
  V_d:
    formula: V_0 * sqrt(f_ck / gamma_c / f_0) / gamma_b
    unit: kN
    title: {en: Design punching capacity, ja: 設計押抜きせん断耐力}
    cite: pwri Table 4.1.5
    basis: inferred
    why:
      en: Scaling by the root of the concrete strength reproduces both factored capacities within 0.5%.
      ja: コンクリート強度の平方根で換算すると、2体の設計耐力を0.5%以内で再現できる。
    note:
      en: The scaling is checked only from 30 to 24 N/mm², and knows nothing of any ceiling in the slab formula.
      ja: この換算は30から24 N/mm²への場合でのみ確かめたもので、面部材の式の上限値は考慮していない。

checks:
  punching:
    level: verify
    require: P <= V_d
    title: {en: The axial force is within the punching capacity, ja: 軸力が押抜きせん断耐力以下}
    message: {en: The axial force exceeds the punching capacity, ja: 軸力が押抜きせん断耐力を超える}
    cite: [pwri §4.1.2(2)a), pwri §4.1.2(2)c)①②, pwri §4.1.2(2)e)]
  scaled_down:
    level: caution
    require: f_ck <= f_0
    basis: assumed
    why: {en: Scaling up could pass a ceiling in the slab formula., ja: 高い強度へ換算すると、面部材の式の上限を超えるおそれがある。}
    title: {en: "The capacity is scaled down in strength, as in the report", ja: 報告書と同じく低い強度への換算である}
    message:
      en: The capacity is scaled up in strength, which the report doesn't do
      ja: 報告書にない、高い強度への換算である
    remedy: {en: Compute V_0 at the specified strength, ja: 設計基準強度で V_0 を算定する}
    cite: pwri Table 4.1.5

outputs: [V_d]

not_checked:
  - {en: the bearing plate, ja: 支圧板}

examples:
  - {name: "specimen 1, ample edge", origin: printed, inputs: {V_0: 1519 kN, f_0: 30 N/mm^2, f_ck: 24 N/mm^2, P: 1000 kN}, expect: {V_d: 1193 kN}, tolerance: 0.5 %, status: ok}
  - {name: "specimen 2, 0.5 m edge", origin: printed, inputs: {V_0: 1166 kN, f_0: 30 N/mm^2, f_ck: 24 N/mm^2, P: 1000 kN}, expect: {V_d: 919 kN}, tolerance: 0.5 %, status: failed}
  - {name: "scaled up, and loaded exactly to capacity", origin: derived, inputs: {V_0: 1000 kN, f_0: 20 N/mm^2, f_ck: 26 N/mm^2, P: 1000 kN}, expect: {V_d: 1000.00 kN}, findings: [scaled_down]}
  - {name: at the specified strength, origin: derived, inputs: {V_0: 1000 kN, f_0: 24 N/mm^2, f_ck: 24 N/mm^2, P: 800 kN}, expect: {V_d: 877.058 kN}, status: ok}
