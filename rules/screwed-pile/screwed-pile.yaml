format: 2
id: screwed-pile
title: {en: "Screwed pile: tip face and helix", ja: 回転貫入杭の先端支持力（杭先端面と羽根面）}
note:
  en: >-
    End bearing only, with no shaft friction. Give the two mean blow counts, or a ground table and the depth of the tip.
    The formulas rest on 13 tank tests of one model pile and had not been compared with field tests.
  ja: >-
    先端部の支持力のみを求め、周面摩擦は含まない。2つの平均N値、または地盤表と杭先端深度を与える。
    式の根拠は1種類の模型杭による13回の土槽実験であり、原位置載荷試験との比較は行われていない。
include: [common/ground]
sources:
  ikeda:
    title:
      en: Ikeda, Tsuchiya and Nagai, Study on vertical bearing capacity of screwed pile based on load shearing of helix and pile tip
      ja: 池田篤則・土屋勉・永井宏「羽根面と杭先端面の支持力機構に基づいた回転貫入杭の鉛直支持力算定式」

inputs:
  d_0: {unit: m, above: 0 m, title: {en: Shaft diameter, ja: 杭径}}
  d_w: {unit: m, above: 0 m, title: {en: Helix diameter, ja: 羽根径}}
  N_p: {min: 0, optional: true, title: {en: Mean N under the tip face, ja: 杭先端面の平均N値}}
  N_w: {min: 0, optional: true, title: {en: Mean N around the helix, ja: 羽根面の平均N値}}
  ground: {optional: true}
  tip: {unit: m, above: 0 m, optional: true, title: {en: Depth of the tip, ja: 杭先端深度}}
  helix:
    unit: m
    above: 0 m
    optional: true
    title: {en: Depth of the helix, ja: 羽根の深度}
    note: {en: Taken at the tip unless given., ja: 省略時は杭先端と同じ深度とする。}

tables:
  under_tip:
    title: {en: Ground averaged for the tip face, ja: 杭先端面のN値算定範囲}
    cite: ikeda §4.1
    why:
      en: Of the depths tried, three shaft diameters correlated best with the measured load on the tip face.
      ja: 試した範囲のうち、杭径の3倍が杭先端面の実測荷重と最もよく相関した。
    when: not given(N_p)
    clip: ground
    from: tip
    to: tip + 3 * d_0
  around_helix:
    title: {en: Ground averaged for the helix, ja: 羽根面のN値算定範囲}
    cite: ikeda §4.1
    why:
      en: >-
        Screwing the pile in disturbs soil above the helix too. Half a diameter above with 2.5 below correlated best
        with the measured load; reaching higher made the fit worse.
      ja: 回転貫入は羽根より上の土も乱す。上方0.5倍・下方2.5倍が実測荷重と最もよく相関し、上へ広げると相関は落ちた。
    when: not given(N_w)
    clip: ground
    from: z_w - 0.5 * d_w
    to: z_w + 2.5 * d_w

rules:
  z_w:
    title: {en: Depth of the helix, ja: 羽根の深度}
    cite: ikeda §4.1
    basis: assumed
    note: {en: The figure that places the helix is lost., ja: 羽根面の算定位置を示す図は失われている。}
    cases:
      - {when: given(helix), formula: helix}
      - {formula: tip, title: {en: At the tip, ja: 杭先端と同じ}}
  counted:
    each: ground
    title: {en: The layer's N is counted, ja: N値を算入する層}
    cite: ikeda §4.1
    basis: assumed
    note:
      en: The paper tests clean sand only. Fill, unclassified and liquefiable layers, and layers without N, count as 0.
      ja: 論文の実験は砂地盤のみである。埋土、区分不明の層、液状化層およびN値のない層は0とみなす。
    formula: given(N) and not liquefies and not soil in ('fill', 'other')
  N_layer:
    each: ground
    symbol: N_i
    title: {en: N used in the mean, ja: 平均に用いるN値}
    cite: ikeda §4.1
    basis: assumed
    note: {en: Other soils keep their N as logged. The paper sets no cap., ja: その他の層はN値をそのまま用いる。論文に上限の規定はない。}
    cases:
      - {when: counted, formula: N}
      - {formula: 0, title: {en: Not counted, ja: 算入しない}}
  N_tip:
    symbol: N̄_p
    title: {en: Mean N for the tip face, ja: 杭先端面の平均N値}
    cite: ikeda §4.2
    cases:
      - {when: given(N_p), formula: N_p}
      - {formula: mean(N_layer over under_tip by thickness)}
  N_helix:
    symbol: N̄_w
    title: {en: Mean N for the helix, ja: 羽根面の平均N値}
    cite: ikeda §4.2
    cases:
      - {when: given(N_w), formula: N_w}
      - {formula: mean(N_layer over around_helix by thickness)}
  A_p: {formula: pi * d_0^2 / 4, unit: m^2, title: {en: Area of the closed tip face, ja: 杭先端面積}, cite: ikeda §4.2}
  A_w:
    formula: pi * (d_w^2 - d_0^2) / 4
    unit: m^2
    title: {en: Area of the helix, ja: 羽根面積}
    cite: ikeda §4.2
    basis: inferred
    why:
      en: The paper doesn't define this area. The ring between helix and shaft reproduces its Table 3.
      ja: 論文に定義はない。羽根の外周と軸部の間の円環とすると表3を再現できる。

  k_ub:
    value: 215 kN/m^2
    title: {en: Ultimate coefficient of the tip face, ja: 杭先端面の極限支持力係数}
    cite: [ikeda §4.2, ikeda Figure 9]
    why:
      en: A line through the origin, fitted to the 13 tests by least squares. Refitting Tables 2 and 3 gives 215.7.
      ja: 13回の実験に原点を通る直線を最小二乗法で当てはめた値。表2と表3から求め直すと215.7となる。
  k_uw:
    value: 137 kN/m^2
    title: {en: Ultimate coefficient of the helix, ja: 羽根面の極限支持力係数}
    cite: [ikeda §4.2, ikeda Figure 9]
    why:
      en: A line through the origin, fitted to the 13 tests by least squares. Refitting Tables 2 and 3 gives 137.5.
      ja: 13回の実験に原点を通る直線を最小二乗法で当てはめた値。表2と表3から求め直すと137.5となる。
  k_ab:
    value: 75 kN/m^2
    title: {en: Long-term coefficient of the tip face, ja: 杭先端面の長期許容支持力係数}
    cite: [ikeda §4.2, ikeda Figure 10]
    why:
      en: Fitted to the load on the tip face when face and helix together carried a third of their ultimate load.
      ja: 先端部の荷重が極限時の1/3に達した時点で杭先端面が負担した荷重に当てはめた値。
    errata:
      en: A least-squares fit to Tables 2 and 3 gives 83.0. The printed 75 is about 10% lower, on the safe side, and is used.
      ja: 表2と表3に最小二乗法を適用すると83.0となる。記載の75は約10%小さく安全側であり、記載どおり用いる。
  k_aw:
    value: 36 kN/m^2
    title: {en: Long-term coefficient of the helix, ja: 羽根面の長期許容支持力係数}
    cite: [ikeda §4.2, ikeda Figure 10]
    why:
      en: >-
        Fitted at the same load as the tip face's. The helix takes up its share later than the face does, so one
        safety factor on both would not do.
      ja: 杭先端面と同じ荷重段階で当てはめた値。羽根面の抵抗は先端面より遅れて現れるため、共通の安全率では表せない。
    errata:
      en: A least-squares fit to Tables 2 and 3 gives 40.5. The printed 36 is about 10% lower, on the safe side, and is used.
      ja: 表2と表3に最小二乗法を適用すると40.5となる。記載の36は約10%小さく安全側であり、記載どおり用いる。

  R_ub: {formula: k_ub * N_tip * A_p, unit: kN, title: {en: Ultimate capacity of the tip face, ja: 杭先端面の極限支持力}, cite: ikeda §4.2}
  R_uw: {formula: k_uw * N_helix * A_w, unit: kN, title: {en: Ultimate capacity of the helix, ja: 羽根面の極限支持力}, cite: ikeda §4.2}
  R_up:
    formula: R_ub + R_uw
    unit: kN
    title: {en: Ultimate end bearing, ja: 杭先端部の極限支持力}
    cite: [ikeda §4.2, ikeda §3.1]
    note: {en: Ultimate means a head settlement of 10% of the helix diameter., ja: 極限時とは杭頭変位が羽根径の10%となる時点をいう。}
    errata:
      - &swapped
        en: >-
          The paper gives computed/measured as 0.90 for ultimate and 1.01 for long-term capacity. Its Tables 2 and 3 give
          means of 1.01 and 0.90: the two appear swapped.
        ja: 論文は計算値/実測値を極限0.90、長期1.01とするが、表2と表3の平均は極限1.01、長期0.90であり、逆に記されたとみられる。
      - en: Table 2 gives the ultimate settlement as 15.62 mm, but 10% of the helix is 15.26 mm. No rule here uses it.
        ja: 表2の極限時の杭頭変位は15.62 mmであるが、羽根径の10%は15.26 mmである。本計算には用いない。
  R_ab: {formula: k_ab * N_tip * A_p, unit: kN, title: {en: Long-term capacity of the tip face, ja: 杭先端面の長期許容支持力}, cite: ikeda §4.2}
  R_aw: {formula: k_aw * N_helix * A_w, unit: kN, title: {en: Long-term capacity of the helix, ja: 羽根面の長期許容支持力}, cite: ikeda §4.2}
  R_ap:
    formula: R_ab + R_aw
    unit: kN
    title: {en: Long-term allowable end bearing, ja: 杭先端部の長期許容支持力}
    cite: ikeda §4.2
    errata: *swapped

checks:
  tip_ground:
    level: error
    require: given(N_p) or (given(ground) and given(tip))
    guards: &tip_face [R_ub, R_ab, R_up, R_ap]
    title: {en: The ground under the tip is described, ja: 杭先端面の地盤が与えられている}
    message: {en: The ground under the tip isn't described, ja: 杭先端面の地盤が与えられていない}
    remedy: {en: "Give N_p, or ground and tip", ja: N_p、または ground と tip を与える}
    cite: ikeda §4.2
  helix_ground:
    level: error
    require: given(N_w) or (given(ground) and (given(helix) or given(tip)))
    guards: &helix [R_uw, R_aw, R_up, R_ap]
    title: {en: The ground around the helix is described, ja: 羽根面の地盤が与えられている}
    message: {en: The ground around the helix isn't described, ja: 羽根面の地盤が与えられていない}
    remedy: {en: "Give N_w, or ground and tip", ja: N_w、または ground と tip を与える}
    cite: ikeda §4.2
  helix_wider:
    level: error
    require: d_w > d_0
    guards: *helix
    title: {en: The helix is wider than the shaft, ja: 羽根径が杭径より大きい}
    message: {en: The helix is no wider than the shaft, ja: 羽根径が杭径以下である}
    cite: ikeda §2
  helix_on_pile:
    level: error
    when: given(helix) and given(tip)
    require: helix <= tip
    guards: *helix
    title: {en: The helix is no deeper than the tip, ja: 羽根が杭先端より深くない}
    message: {en: The helix is deeper than the tip, ja: 羽根が杭先端より深い}
    cite: ikeda §2
  helix_buried:
    level: error
    when: not given(N_w) and (given(helix) or given(tip))
    require: z_w >= 0.5 * d_w
    guards: *helix
    title: {en: The helix is at least half its diameter below the surface, ja: 羽根が地表面から羽根径の0.5倍以上深い}
    message: {en: The helix is less than half its diameter below the surface, ja: 羽根の深度が羽根径の0.5倍未満である}
    cite: ikeda §4.1
  tested_shaft:
    level: caution
    require: d_0 == 76.3 mm
    title: {en: The shaft is that of the one model pile tested (76.3 mm), ja: 杭径が実験した模型杭（76.3 mm）と同じ}
    message:
      en: The shaft differs from that of the one model pile tested (76.3 mm)
      ja: 杭径が実験した模型杭（76.3 mm）と異なる
    remedy:
      en: The formulas come from tank tests in sand at an overburden of 100 kPa, and the authors had not compared them with field tests. Confirm by a load test
      ja: 式は上載圧100 kPaの砂の土槽実験によるもので、原位置載荷試験とは比較されていない。載荷試験で確認する
    cite: [ikeda §2, ikeda §5]
  tested_helix:
    level: caution
    require: d_w == 2 * d_0
    guards: *helix
    title: {en: "The helix is twice the shaft's diameter, as tested (152.6 mm on 76.3 mm)", ja: 羽根径が実験と同じく杭径の2倍（76.3 mmに対し152.6 mm）}
    message:
      en: The helix isn't twice the shaft's diameter, as the tested one was
      ja: 羽根径が実験（杭径の2倍）と異なる
    cite: ikeda §2
  tested_N_tip:
    level: caution
    require: 15.0 <= N_tip <= 37
    guards: *tip_face
    title: {en: Mean N for the tip face is in the tested range of 15.0 to 37, ja: 杭先端面の平均N値が実験範囲（15.0～37）内}
    message:
      en: Mean N for the tip face is outside the tested range of 15.0 to 37
      ja: 杭先端面の平均N値が実験範囲（15.0～37）を外れる
    cite: ikeda Table 3
  tested_N_helix:
    level: caution
    require: 14.5 <= N_helix <= 37
    guards: *helix
    title: {en: Mean N for the helix is in the tested range of 14.5 to 37, ja: 羽根面の平均N値が実験範囲（14.5～37）内}
    message:
      en: Mean N for the helix is outside the tested range of 14.5 to 37
      ja: 羽根面の平均N値が実験範囲（14.5～37）を外れる
    cite: ikeda Table 3
  sand_under_tip:
    level: caution
    each: under_tip
    require: soil == 'sand' and counted
    guards: *tip_face
    title: {en: The ground under the tip is sand with a counted N, ja: 杭先端面の算定範囲がN値を算入できる砂である}
    message:
      en: A layer under the tip isn't sand, or its N isn't counted
      ja: 杭先端面の算定範囲に、砂以外の層またはN値を算入しない層がある
    remedy: &only_sand
      en: Only sand was tested. Fill, unclassified and liquefiable layers, and layers without N, count as 0
      ja: 実験は砂のみである。埋土、区分不明の層、液状化層およびN値のない層は0とみなした
    cite: ikeda §2
  sand_around_helix:
    level: caution
    each: around_helix
    require: soil == 'sand' and counted
    guards: *helix
    title: {en: The ground around the helix is sand with a counted N, ja: 羽根面の算定範囲がN値を算入できる砂である}
    message:
      en: A layer around the helix isn't sand, or its N isn't counted
      ja: 羽根面の算定範囲に、砂以外の層またはN値を算入しない層がある
    remedy: *only_sand
    cite: ikeda §2
  one_description:
    level: caution
    when: given(ground)
    require: not given(N_p) and not given(N_w)
    title: {en: The mean N comes from the ground table that was given, ja: 平均N値を与えられた地盤表から求めている}
    message: {en: A mean N is given as well as a ground table, ja: 地盤表と平均N値の両方が与えられている}
    remedy: {en: A given N_p or N_w replaces the mean from the table, ja: N_p または N_w を与えると地盤表による平均に優先する}
    cite: ikeda §4.2

outputs: [R_ub, R_uw, R_up, R_ab, R_aw, R_ap]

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
        helix: {draw: band, each: around_helix, value: N_helix, title: {en: Mean N for the helix, ja: 羽根面の平均N値}}
        tip: {draw: band, each: under_tip, value: N_tip, title: {en: Mean N for the tip face, ja: 杭先端面の平均N値}}
        zero: {draw: hatch, each: ground, when: not counted, title: {en: N counts as 0, ja: N値を0とみなす層}}
    pile:
      title: {en: Pile, ja: 杭}
      marks:
        shaft: {draw: outline, from: 0 m, to: tip, value: d_0}
        # The plate's thickness is no input: it is drawn as a tenth of the shaft's diameter.
        helix: {draw: outline, from: z_w - d_0 / 10, to: z_w, value: d_w}
        tip: {draw: level, at: tip, title: {en: Tip, ja: 杭先端}}
    resistance:
      title: {en: Ultimate capacity, ja: 極限支持力}
      marks:
        helix: {draw: level, at: z_w, value: R_uw, title: {en: Helix, ja: 羽根面}}
        tip: {draw: level, at: tip, value: R_ub, title: {en: Tip face, ja: 杭先端面}}

not_checked:
  - {en: shaft friction, ja: 周面摩擦}
  - {en: the strength of the pipe and the helix, ja: 鋼管と羽根の耐力}
  - {en: settlement, ja: 沈下}
  - {en: uplift, ja: 引抜き}
report:
  sections:
    bearing: {title: {en: End bearing, ja: 先端支持力}, show: [R_up, R_ap]}
    face:
      title: {en: Tip face, ja: 杭先端面}
      under: bearing
      show: [R_ub, R_ab, A_p, N_tip, {table: under_tip, columns: [soil, N, N_layer]}]
    helix:
      title: {en: Helix, ja: 羽根面}
      under: bearing
      show: [R_uw, R_aw, A_w, N_helix, {table: around_helix, columns: [soil, N, N_layer]}]
  working: [counted, liquefies]

examples:
  # Table 3. Its N are rounded, hence the tolerance.
  - {name: LD1L, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 19.0, N_w: 14.5}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 6.5 kN, R_aw: 7.2 kN, R_ap: 13.7 kN, R_ub: 18.7 kN, R_uw: 27.3 kN, R_up: 46.0 kN}}
  - {name: LD2L, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 27.9, N_w: 19.0}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 9.6 kN, R_aw: 9.4 kN, R_ap: 19.0 kN, R_ub: 27.4 kN, R_uw: 35.7 kN, R_up: 63.1 kN}}
  - {name: LD2L', origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 27.3, N_w: 15.0}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 9.4 kN, R_aw: 7.4 kN, R_ap: 16.8 kN, R_ub: 26.8 kN, R_uw: 28.1 kN, R_up: 54.9 kN}}
  - {name: LD4L, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 36.8, N_w: 27.9}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 12.6 kN, R_aw: 13.8 kN, R_ap: 26.4 kN, R_ub: 36.2 kN, R_uw: 52.4 kN, R_up: 88.6 kN}}
  - {name: LD4L', origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 37.0, N_w: 26.0}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 12.7 kN, R_aw: 12.8 kN, R_ap: 25.5 kN, R_ub: 36.4 kN, R_uw: 48.9 kN, R_up: 85.3 kN}}
  - {name: LD6L, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 36.8, N_w: 29.6}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 12.6 kN, R_aw: 14.6 kN, R_ap: 27.2 kN, R_ub: 36.2 kN, R_uw: 55.6 kN, R_up: 91.8 kN}}
  - {name: LD8L, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 37.0, N_w: 28.1}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 12.7 kN, R_aw: 13.9 kN, R_ap: 26.6 kN, R_ub: 36.4 kN, R_uw: 52.8 kN, R_up: 89.2 kN}}
  - {name: LD, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 37.0, N_w: 28.1}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 12.7 kN, R_aw: 13.9 kN, R_ap: 26.6 kN, R_ub: 36.4 kN, R_uw: 52.8 kN, R_up: 89.2 kN}}
  - {name: LD', origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 37.0, N_w: 28.1}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 12.7 kN, R_aw: 13.9 kN, R_ap: 26.6 kN, R_ub: 36.4 kN, R_uw: 52.8 kN, R_up: 89.2 kN}}
  - {name: LD+1.0, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 15.0, N_w: 17.1}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 5.1 kN, R_aw: 8.4 kN, R_ap: 13.5 kN, R_ub: 14.7 kN, R_uw: 32.0 kN, R_up: 46.7 kN}}
  - {name: LD+0.5, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 27.3, N_w: 22.6}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 9.4 kN, R_aw: 11.1 kN, R_ap: 20.5 kN, R_ub: 26.9 kN, R_uw: 42.4 kN, R_up: 69.3 kN}}
  - {name: LD-0.5, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 37.0, N_w: 33.6}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 12.7 kN, R_aw: 16.6 kN, R_ap: 29.3 kN, R_ub: 36.4 kN, R_uw: 63.1 kN, R_up: 99.5 kN}}
  - {name: LD-1.0, origin: printed, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 37.0, N_w: 37.0}, tolerance: 0.2 kN, status: ok,
     expect: {R_ab: 12.7 kN, R_aw: 18.3 kN, R_ap: 31.0 kN, R_ub: 36.4 kN, R_uw: 69.6 kN, R_up: 106.0 kN}}

  - name: a full-size pile, with both windows across a boundary
    origin: derived
    inputs:
      d_0: 0.3 m
      d_w: 0.6 m
      tip: 10 m
      ground: &sands [{bottom: 9.9 m, soil: sand, N: 10}, {bottom: 10.6 m, soil: sand, N: 36}, {bottom: 12 m, soil: sand, N: 24}]
    expect: {N_tip: 32.0000, N_helix: 27.1111, R_up: 1273.95 kN, R_ap: 376.614 kN}
    findings: [tested_shaft]
  - name: a wide helix above the tip
    origin: derived
    inputs: {d_0: 0.3 m, d_w: 0.8 m, tip: 10 m, helix: 9.5 m, ground: *sands}
    expect: {R_uw: 1351.27 kN}
    findings: [tested_shaft, tested_helix]
  - name: clay keeps its N, and doubtful layers count as 0
    origin: derived
    inputs:
      d_0: 0.4 m
      d_w: 0.8 m
      tip: 10 m
      helix: 10 m
      ground:
        - {bottom: 10.1 m, soil: fill, N: 20}
        - {bottom: 10.2 m, soil: other, N: 20}
        - {bottom: 10.3 m, soil: sand}
        - {bottom: 10.4 m, soil: sand, N: 20, liquefiable: true}
        - {bottom: 12 m, soil: clay, N: 30}
    expect: {R_ub: 540.354 kN, R_uw: 1032.96 kN}
    findings: [tested_shaft, sand_under_tip, sand_around_helix]
  - name: a given N replaces the table, just below the tested range
    origin: derived
    inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 14.99, N_w: 14.49, ground: *sands}
    expect: {R_up: 41.9661 kN}
    findings: [tested_N_tip, tested_N_helix, one_description]
  - {name: just above the tested range, origin: derived, inputs: {d_0: 76.3 mm, d_w: 152.6 mm, N_p: 37.01, N_w: 37.01}, findings: [tested_N_tip, tested_N_helix]}
  - {name: the tip face alone, origin: derived, inputs: {d_0: 76.3 mm, N_p: 15}, expect: {R_ab: 5.14389 kN}, status: ok}
  - {name: the helix's least N is untested at the tip, origin: derived, inputs: {d_0: 76.3 mm, N_p: 14.5}, expect: {R_ab: 4.97242 kN}, findings: [tested_N_tip]}
  - {name: no N for the tip, origin: derived, inputs: {d_0: 0.3 m, d_w: 0.6 m, N_w: 20, ground: *sands}, error: Give N_p}
  - {name: no N for the helix, origin: derived, inputs: {d_0: 0.3 m, d_w: 0.6 m, N_p: 20, tip: 10 m}, error: Give N_w}
  - {name: no helix, origin: derived, inputs: {d_0: 0.3 m, d_w: 0.3 m, N_p: 20, N_w: 20}, error: wider than the shaft}
  - {name: a helix below the tip, origin: derived, inputs: {d_0: 0.3 m, d_w: 0.6 m, tip: 10 m, helix: 10.01 m, ground: *sands}, error: is deeper than the tip}
  - {name: a helix just buried, origin: derived, inputs: {d_0: 0.3 m, d_w: 0.6 m, tip: 0.3 m, ground: *sands}, expect: {N_helix: 10.000}}
  - {name: a helix at the surface, origin: derived, inputs: {d_0: 0.3 m, d_w: 0.6 m, tip: 0.299 m, ground: *sands}, error: below the surface}
