format: 2
id: drain/layout
title: {en: "Small-diameter drain: slot, pitch and depth", ja: 小径ドレーンのスロットサイズ・打設間隔・深さ}
note:
  en: Compares a layout with what was tested. The report has no formula for the pitch, and no design method for Level 2 Type II motion.
  ja: 計画を実験の範囲と比べる。打設間隔の設計式と、レベル2タイプII地震動に対する設計法は報告書にない。
include: [retrofit/source]

inputs:
  D85: {unit: mm, above: 0 mm, title: {en: 85% grain size of the soil, ja: 地盤の85%粒径}}
  slot: {unit: mm, above: 0 mm, symbol: w, title: {en: Width of the slots, ja: スロットサイズ}}
  pitch: {unit: m, above: 0 m, symbol: p, title: {en: Pitch of the drains, ja: 打設間隔}}
  depth: {unit: m, above: 0 m, symbol: z, title: {en: Depth of the drains, ja: 打設深さ}}
  D: {unit: mm, above: 0 mm, optional: true, title: {en: Diameter of a drain, ja: ドレーンの径}}
  N: {min: 0, optional: true, title: {en: Greatest N of the ground to be drained, ja: 対象地盤の最大N値}}
  trap: {unit: m, min: 0 m, optional: true, symbol: l_trap, title: {en: Length of the sand trap, ja: 砂溜まり長}}
  H: {unit: m, above: 0 m, optional: true, title: {en: Thickness of the liquefiable layer, ja: 液状化層厚}}

rules:
  slot_ratio: {formula: D85 / slot, symbol: r_slot, title: {en: Grain size over slot width, ja: 85%粒径とスロットサイズの比}, cite: [pwri §4.4.2(1)b)②, pwri Figure 4.4.1, pwri Figure 4.4.2]}

checks:
  clogging:
    level: caution
    require: slot_ratio >= 1
    title: {en: The slots are no wider than D85, ja: スロットサイズが85%粒径以下}
    message: {en: The slots are wider than D85, ja: スロットサイズが85%粒径より大きい}
    remedy: {en: Use narrower slots to keep sand out, ja: 砂の流入を防ぐためスロットサイズを小さくする}
    why: {en: "Ratios of 0.6, 1.0 and 1.5 were tested.", ja: 比0.6、1.0、1.5で実験された。}
    cite: [pwri §4.4.2(1)b)②, pwri Figure 4.4.1, pwri Figure 4.4.2]
  tested_pitch:
    level: caution
    require: 0.5 m <= pitch <= 1.5 m
    title: {en: The pitch is in the tested range of 0.5 to 1.5 m, ja: 打設間隔が実験の範囲（0.5～1.5 m）内}
    message:
      en: The pitch is outside the tested range of 0.5 to 1.5 m
      ja: 打設間隔が実験の範囲（0.5～1.5 m）を外れる
    why: {en: A closer pitch did not clearly lower the pore pressure in the field test (§4.4.2(1)c)①2))., ja: 現場実験では、間隔を狭めても間隙水圧の明確な低下は見られなかった（§4.4.2(1)c)①2)）。}
    cite: [pwri Table 4.4.6, pwri Table 4.4.1 (overview)]
  reach:
    level: caution
    require: depth <= 20 m
    title: {en: The drains are no deeper than 20 m, ja: 打設深さが20 m以下}
    message: {en: The drains are deeper than the method's 20 m, ja: 打設深さが工法の範囲（20 m）を超える}
    cite: [pwri Table 4.4.1 (overview), pwri Table 4.4.15]
  diameter:
    level: caution
    when: given(D)
    require: 50 mm <= D <= 100 mm
    title: {en: The diameter is in the method's range of 50 to 100 mm, ja: 径が工法の範囲（50～100 mm）内}
    message:
      en: The diameter is outside the method's range of 50 to 100 mm
      ja: 径が工法の範囲（50～100 mm）を外れる
    cite: pwri Table 4.4.1 (overview)
  loose_ground:
    level: caution
    when: given(N)
    require: N < 30
    title: {en: N is below 30, ja: N値が30未満}
    message: {en: "N is 30 or more, beyond the method's range", ja: N値が30以上で、工法の範囲を外れる}
    cite: pwri Table 4.4.2 (applicability)
  sand_trap:
    level: caution
    when: given(trap)
    require: trap >= 1 m
    title: {en: The sand trap is at least about 1 m long, ja: 砂溜まり長が1 m程度以上}
    message: {en: The sand trap is shorter than about 1 m, ja: 砂溜まり長が1 m程度より短い}
    cite: [pwri §4.4.2(1)b)②, pwri Figure 4.4.3]
    why: {en: The 1 m is 0.5 m for sand that enters in driving and 0.5 m for the earthquake., ja: 1 mの内訳は、打設時の0.5 mと地震時の0.5 mである。}
  trap_layer:
    level: caution
    when: given(H)
    require: H <= 10 m
    title: {en: The layer is no thicker than the 10 m for which a 1 m sand trap was found enough, ja: 液状化層厚が、砂溜まり長1 mで足りるとされた10 m以下}
    message:
      en: The layer is thicker than the 10 m for which a 1 m sand trap was found enough
      ja: 液状化層厚が、砂溜まり長1 mで足りるとされた10 mを超える
    remedy: {en: Size the trap by test, ja: 砂溜まり長を試験で定める}
    cite: [pwri §4.4.2(1)b)②, pwri Figure 4.4.3]

outputs: [slot_ratio]

examples:
  - {name: 0.5 mm slots, origin: printed, inputs: {D85: 0.3 mm, slot: 0.5 mm, pitch: 1.0 m, depth: 10 m}, expect: {slot_ratio: 0.6}, findings: [clogging]}
  - {name: "0.3 mm slots, at the lower ends", origin: printed, inputs: {D85: 0.3 mm, slot: 0.3 mm, pitch: 0.5 m, depth: 10 m, D: 50 mm, trap: 1 m}, expect: {slot_ratio: 1.0}, status: ok}
  - {name: "0.2 mm slots, at the upper ends", origin: printed, inputs: {D85: 0.3 mm, slot: 0.2 mm, pitch: 1.5 m, depth: 20 m, D: 100 mm, N: 29.99, H: 10 m}, expect: {slot_ratio: 1.5}, status: ok}
  - {name: just below each range, origin: derived, inputs: {D85: 0.2999 mm, slot: 0.3 mm, pitch: 0.499 m, depth: 10 m, D: 49.99 mm, trap: 0.999 m}, findings: [clogging, tested_pitch, diameter, sand_trap]}
  - {name: just above each range, origin: derived, inputs: {D85: 0.3 mm, slot: 0.2 mm, pitch: 1.501 m, depth: 20.01 m, D: 100.1 mm, N: 30, H: 10.01 m}, findings: [tested_pitch, reach, diameter, loose_ground, trap_layer]}
