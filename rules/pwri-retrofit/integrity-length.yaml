format: 2
id: integrity/length
title: {en: "Integrity test: length from the echo time", ja: インテグリティ試験における反射時間からの杭長}
note:
  en: >-
    Get the borehole log and the pile drawing first. Grind the cured cap flat and dry it, mount the sensor upright, and
    strike 90° round from it. There is no numerical criterion for acceptance: only one of about ten site piles showed its
    change of section clearly, so test every pile and look for outliers.
  ja: >-
    事前に柱状図と杭の図面を入手する。養生した杭頭を平らに研磨して乾かし、センサーを鉛直に付け、90°離れた位置を打撃する。
    数値による合否基準はない。現場の約10本のうち断面変化が明瞭だったのは1本のみであり、全数を試験して特異な波形を探す。
include: [retrofit/source]

inputs:
  t: {unit: ms, above: 0 ms, title: {en: Time until the echo returns, ja: 反射波の到達時間}}
  c:
    unit: m/s
    above: 0 m/s
    title: {en: Wave speed, ja: 波動伝播速度}
    note: {en: "From integrity/wave-speed. Without the grout's modulus, ask for L_low and L_high.", ja: integrity/wave-speed による。ヤング係数が不明の場合は L_low と L_high を求める。}
  waves: {integer: true, min: 1, optional: true, symbol: n, title: {en: Number of matching records, ja: 再現性のある波形の数}}
  curing: {unit: d, min: 0 d, optional: true, symbol: t_c, title: {en: Time that the cap has cured, ja: 杭頭の養生期間}}

rules:
  c_low: {value: 3500 m/s, title: {en: Lowest usual wave speed, ja: 通常の伝播速度の下限}, cite: pwri §5.2.7(2)③}
  c_high:
    value: 4000 m/s
    title: {en: Highest usual wave speed, ja: 通常の伝播速度の上限}
    cite: pwri §5.2.7(2)③
    why: {en: About 4000 m/s was worked back on a fabricated test pile. It was not measured on site., ja: 約4000 m/sは製作した試験杭で逆算した値であり、現場での計測値ではない。}
  L:
    formula: c * t / 2
    unit: m
    title: {en: Depth of the reflection, ja: 反射位置までの長さ}
    cite: [pwri §5.2.2, pwri Figure 5.2.2]
    basis: inferred
    why: {en: The wave goes down and back. The report implies this formula without printing it., ja: 波は杭を往復する。報告書に式の記載はないが、前提とされている。}
  L_low: {formula: c_low * t / 2, unit: m, title: {en: Depth at the lowest usual speed, ja: 下限の速度による長さ}, cite: [pwri §5.2.2, pwri Figure 5.2.2], basis: inferred}
  L_high: {formula: c_high * t / 2, unit: m, title: {en: Depth at the highest usual speed, ja: 上限の速度による長さ}, cite: [pwri §5.2.2, pwri Figure 5.2.2], basis: inferred}

checks:
  usual_speed:
    level: caution
    require: c_low <= c <= c_high
    guards: [L]
    title: {en: The speed is in the usual range of 3500 to 4000 m/s, ja: 伝播速度が通常の範囲（3500～4000 m/s）内}
    message:
      en: The speed is outside the usual range of 3500 to 4000 m/s
      ja: 伝播速度が通常の範囲（3500～4000 m/s）を外れる
    cite: pwri §5.2.7(2)③
  repeated:
    level: caution
    when: given(waves)
    require: waves >= 3
    title: {en: At least three records match, ja: 再現性のある波形が3波以上ある}
    message: {en: Fewer than three records match, ja: 再現性のある波形が3波に満たない}
    cite: pwri §5.2.7(3)③
  cured:
    level: caution
    when: given(curing)
    require: curing >= 7 d
    title: {en: The cap has cured for about a week, ja: 杭頭を1週間程度養生している}
    message: {en: The cap has cured for less than a week, ja: 杭頭の養生が1週間に満たない}
    cite: pwri §5.2.7(1)①

outputs: [L, L_low, L_high]

examples:
  - {name: the fast end, origin: derived, inputs: {t: 8 ms, c: 4000 m/s, waves: 3, curing: 7 d}, expect: {L: 16.0000 m, L_low: 14.0000 m, L_high: 16.0000 m}, status: ok}
  - {name: the slow end, origin: derived, inputs: {t: 0.01 s, c: 3500 m/s}, expect: {L: 17.5000 m}, status: ok}
  - {name: a hasty test, origin: derived, inputs: {t: 8 ms, c: 3499 m/s, waves: 2, curing: 6.99 d}, findings: [usual_speed, repeated, cured]}
  - {name: just too fast, origin: derived, inputs: {t: 8 ms, c: 4001 m/s}, findings: [usual_speed]}
