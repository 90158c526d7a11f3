format: 2
id: screw-in/capacity
title: {en: "Screw-in micropile: ultimate push and pull capacity from the ground", ja: ねじ込み式マイクロパイルの地盤から決まる極限押込み支持力と極限引抜き力}
note:
  en: >-
    These are the capacities that the ground gives. The pipe, its joints and the wings aren't checked and may carry less.
    The report has no safety factors and no worked answer, and prints no cap on N at a wing.
  ja: 地盤から決まる値である。鋼管、継手および翼の耐力は照査しておらず、これを下回ることがある。報告書に安全率と計算例はなく、翼位置のN値に上限の記載もない。
include: [retrofit/shaft]

inputs:
  D: {unit: m, above: 0 m, title: {en: Shaft diameter, ja: 軸部の径}}
  wings:
    title: {en: Wings, ja: 翼}
    note:
      en: In any order; the deepest is wing 1. The standard pile has four wings, whose positions stood only in the lost Figure 4.3.5.
      ja: 順序は任意で、最も深い翼を第1翼とする。標準の杭は4枚翼で、その位置は失われた図4.3.5にしかない。
    columns:
      depth: {unit: m, above: 0 m, symbol: z_w, title: {en: Depth of the wing, ja: 翼の深度}}
      Dw: {unit: m, above: 0 m, symbol: D_w, title: {en: Diameter of the wing, ja: 翼径}}
  wing_area:
    title: {en: Resisting area of a wing, ja: 翼の抵抗面積}
    options:
      ring: {en: The ring outside the shaft, ja: 軸部を除く円環}
      base_plate: {en: "The ring, and the base plate too for wing 1 in push", ja: 円環とし、第1翼の押込みでは底板も含める}
      disc: {en: The whole disc, ja: 翼径の円全体}
    default: base_plate
    reading:
      en: The area in Eq 4.3.1 is printed as that of each wing and the base plate. The ring alone gives less, and the whole disc has no support.
      ja: 式4.3.1の面積は、各翼と底板の面積と記されている。円環のみでは小さくなり、円全体とする根拠は報告書にない。
    cite: pwri Eq 4.3.1

tables:
  levels:
    title: {en: Levels of the wings, ja: 翼の位置}
    cite: pwri Table 4.3.4
    columns:
      z: {unit: m, title: {en: Depth, ja: 深度}}
    rows:
      - {from: wings, set: {z: depth}}

rules:
  f_sand: {each: shaft, formula: 1 kN/m^2 * N, cap: 50 kN/m^2, title: {en: Friction in sandy soil, ja: 砂質土の最大周面摩擦力度}, cite: &friction [pwri Table 4.3.5, pwri Table 4.3.7]}
  f_clay: {each: shaft, formula: 3 kN/m^2 * N, cap: 100 kN/m^2, title: {en: Friction in clayey soil, ja: 粘性土の最大周面摩擦力度}, cite: *friction}
  f:
    each: shaft
    unit: kN/m^2
    title: {en: Friction on the shaft, ja: 軸部の最大周面摩擦力度}
    cite: *friction
    jump: {en: The tables give no friction where N is 2 or less., ja: 表はN値2以下の層の摩擦を見込まない。}
    cases:
      - {when: acts_as == 'sand' and given(N) and N > 2, formula: f_sand}
      - {when: acts_as == 'clay' and given(N) and N > 2, formula: f_clay}
      - {formula: 0, title: {en: "N is 2 or less, or the layer is not counted", ja: N値が2以下、または算入しない層}}
  U: {formula: pi * D, title: {en: Perimeter of the shaft, ja: 軸部の周長}, cite: pwri Eq 4.3.1}
  R_f: {formula: U * sum(thickness * f over shaft), unit: kN, title: {en: Shaft resistance, ja: 周面摩擦力}, cite: [pwri Eq 4.3.1, pwri Eq 4.3.2]}

  i: {each: wings, formula: count(levels where z >= depth), title: {en: Number of the wing from the tip, ja: 先端から数えた翼の番号}, cite: pwri Table 4.3.4}
  N_layer:
    each: ground
    symbol: N
    title: {en: N for a wing in the layer, ja: 翼の算定に用いる層のN値}
    cite: [pwri Table 4.3.4, pwri Table 4.3.6]
    basis: assumed
    note: {en: A wing in a layer lost to liquefaction bears nothing., ja: 液状化により無視する層の翼は抵抗を見込まない。}
    cases:
      - {when: acts_as == 'lost', formula: 0, title: {en: Liquefied, ja: 液状化}}
      - {when: acts_as != 'lost' and given(N), formula: N}
      - refuse: {en: a wing bears on a layer without N, ja: 翼位置の層にN値がない}
  soil_push:
    each: wings
    formula: last(soil over ground where top <= depth)
    title: {en: Soil under the wing, ja: 翼直下の土質}
    cite: pwri Table 4.3.4
    basis: assumed
    note: {en: A wing pushes on the layer just under it., ja: 押込みは翼直下の層による。}
  N_push:
    each: wings
    formula: last(N_layer over ground where top <= depth)
    title: {en: N under the wing, ja: 翼直下のN値}
    cite: pwri Table 4.3.4
    basis: assumed
    note: &no_window {en: The report gives no range to average over., ja: 報告書に平均をとる範囲の記載はない。}
  q_push:
    each: wings
    unit: kN/m^2
    title: {en: Bearing of the wing in push, ja: 押込みに対する翼の極限支持力度}
    cite: pwri Table 4.3.4
    waive: &wording {i != 1: &either Only the wording of the refusal changes., i == 0: *either}
    errata: &gap
      en: The applicability table allows a bearing layer of clay or mudstone, but wing 1 has no value for either.
      ja: 適用性の表は粘性土や土丹の支持層を認めるが、第1翼の値はどちらにも示されていない。
    cases:
      - {when: i == 1 and soil_push == 'gravel', formula: 150 kN/m^2 * N_push}
      - {when: i == 1 and soil_push == 'sand', formula: 100 kN/m^2 * N_push}
      - {when: "i > 1 and soil_push in ('gravel', 'sand', 'clay')", formula: 50 kN/m^2 * N_push}
      - when: i == 1 and soil_push == 'clay'
        refuse: &first_in_clay {en: the report gives no value for a first wing in clay, ja: 粘性土中の第1翼の値は示されていない}
      - refuse: &unlisted {en: "the report gives no value for a wing in rock, mudstone, fill or unclassified ground", ja: 岩、土丹、埋土および区分不明の地盤中の翼の値は示されていない}
  soil_pull:
    each: wings
    formula: last(soil over ground where top < depth)
    title: {en: Soil over the wing, ja: 翼直上の土質}
    cite: pwri Table 4.3.6
    basis: assumed
    note: {en: A wing pulls on the layer just over it., ja: 引抜きは翼直上の層による。}
  N_pull:
    each: wings
    formula: last(N_layer over ground where top < depth)
    title: {en: N over the wing, ja: 翼直上のN値}
    cite: pwri Table 4.3.6
    basis: assumed
    note: *no_window
  q_pull:
    each: wings
    unit: kN/m^2
    title: {en: Bearing of the wing in pull, ja: 引抜きに対する翼の極限抵抗力度}
    cite: pwri Table 4.3.6
    waive: *wording
    errata: *gap
    cases:
      - {when: "i == 1 and soil_pull in ('gravel', 'sand')", formula: 70 kN/m^2 * N_pull}
      - {when: "i > 1 and soil_pull in ('gravel', 'sand', 'clay')", formula: 50 kN/m^2 * N_pull}
      - {when: i == 1 and soil_pull == 'clay', refuse: *first_in_clay}
      - refuse: *unlisted
  A_push:
    each: wings
    unit: m^2
    title: {en: Area of the wing in push, ja: 押込みに対する翼の抵抗面積}
    cite: pwri Eq 4.3.1
    note: {en: The area is that of each wing and the base plate. A wing is the ring outside the shaft., ja: 各翼と底板の面積である。翼は軸部を除く円環とする。}
    cases:
      - {when: wing_area == 'disc' or (wing_area == 'base_plate' and i == 1), formula: pi * Dw^2 / 4}
      - {formula: pi * (Dw^2 - D^2) / 4}
  A_pull:
    each: wings
    unit: m^2
    title: {en: Area of the wing in pull, ja: 引抜きに対する翼の抵抗面積}
    cite: pwri Eq 4.3.2
    basis: assumed
    note: {en: "The base plate can't bear in pull, so we take the ring alone.", ja: 引抜きでは底板が抵抗しないため、円環のみとした。}
    cases:
      - {when: wing_area == 'disc', formula: pi * Dw^2 / 4}
      - {formula: pi * (Dw^2 - D^2) / 4}
  Ru: {formula: sum(q_push * A_push over wings) + R_f, unit: kN, symbol: R_u, title: {en: Ultimate push capacity from the ground, ja: 地盤から決まる極限押込み支持力}, cite: pwri Eq 4.3.1}
  Pu: {formula: sum(q_pull * A_pull over wings) + R_f, unit: kN, symbol: P_u, title: {en: Ultimate pull capacity from the ground, ja: 地盤から決まる極限引抜き力}, cite: pwri Eq 4.3.2}

checks:
  has_wing:
    level: error
    require: count(wings) >= 1
    title: {en: The pile has a wing, ja: 翼が1枚以上ある}
    message: {en: The pile has no wing, ja: 翼がない}
    cite: pwri Eq 4.3.1
  wing_on_pile:
    level: error
    each: wings
    require: head < depth <= tip
    title: {en: Each wing lies between the head and the tip, ja: 翼が杭頭と杭先端の間にある}
    message: {en: A wing doesn't lie between the head and the tip, ja: 翼が杭頭と杭先端の間にない}
    cite: pwri Eq 4.3.1
  wing_wider:
    level: error
    each: wings
    require: Dw > D
    title: {en: Each wing is wider than the shaft, ja: 翼径が軸部の径より大きい}
    message: {en: A wing is no wider than the shaft, ja: 翼径が軸部の径以下である}
    cite: pwri Eq 4.3.1
  wings_apart:
    level: error
    each: wings
    require: count(levels where z == depth) == 1
    title: {en: No two wings share a depth, ja: 同じ深度に翼が重なっていない}
    message: {en: Two wings share a depth, ja: 同じ深度に翼が重なっている}
    cite: pwri Eq 4.3.1
  four_wings:
    level: limit
    require: count(wings) <= 4
    title: {en: There are at most four wings, ja: 翼が4枚以下}
    message: {en: "There are more than four wings, where the tables end", ja: 翼が表の範囲（4枚）を超える}
    cite: [pwri Table 4.3.4, pwri Table 4.3.6]
  bearing_push:
    level: limit
    each: wings
    when: i == 1 and soil_push in ('gravel', 'sand')
    require: N_push >= 30
    guards: [Ru]
    title: {en: "The ground under wing 1 is bearing ground, with N of 30 or more", ja: 第1翼の直下がN値30以上の支持層である}
    message: {en: "The ground under wing 1 has N below 30, or liquefies", ja: 第1翼の直下がN値30未満であるか、液状化する}
    remedy: &deeper {en: Wing 1's values hold only in bearing ground. Take the wing into it, ja: 第1翼の値は支持層中の翼に対するものである。翼を支持層に根入れする}
    cite: [pwri Table 4.3.4, pwri Table 4.3.2 (applicability)]
  bearing_pull:
    level: limit
    each: wings
    when: i == 1 and soil_pull in ('gravel', 'sand')
    require: N_pull >= 30
    guards: [Pu]
    title: {en: "The ground over wing 1 is bearing ground, with N of 30 or more", ja: 第1翼の直上がN値30以上の支持層である}
    message: {en: "The ground over wing 1 has N below 30, or liquefies", ja: 第1翼の直上がN値30未満であるか、液状化する}
    remedy: *deeper
    cite: [pwri Table 4.3.6, pwri Table 4.3.2 (applicability)]
  supported_area:
    level: caution
    require: wing_area != 'disc'
    title: {en: The wings' area is no more than the report gives, ja: 翼の抵抗面積が報告書の値以下}
    message: {en: "Each wing is counted as a whole disc, which the report doesn't support", ja: 各翼を円全体としているが、報告書にその根拠はない}
    remedy: {en: It overstates the capacity. Take the ring with the base plate for wing 1, ja: 支持力が過大となる。円環と第1翼の底板による解釈を用いる}
    cite: [pwri Eq 4.3.1, pwri Eq 4.3.2]
  tested_N_push:
    level: caution
    each: wings
    when: i == 1 and soil_push in ('gravel', 'sand')
    require: N_push <= 50
    guards: [Ru]
    title: {en: N under wing 1 is at most the tested 50, ja: 第1翼直下のN値が試験の範囲（50以下）内}
    message: {en: N under wing 1 is above the tested 50, ja: 第1翼直下のN値が試験の範囲（50以下）を超える}
    remedy: &uncapped {en: "N is used in full. Confirm by a load test, or enter 50", ja: N値はそのまま用いた。載荷試験で確認するか、50として与える}
    cite: [pwri §4.3.2(2), pwri Table 4.3.4]
  tested_N_pull:
    level: caution
    each: wings
    when: i == 1 and soil_pull in ('gravel', 'sand')
    require: N_pull <= 50
    guards: [Pu]
    title: {en: N over wing 1 is at most the tested 50, ja: 第1翼直上のN値が試験の範囲（50以下）内}
    message: {en: N over wing 1 is above the tested 50, ja: 第1翼直上のN値が試験の範囲（50以下）を超える}
    remedy: *uncapped
    cite: [pwri §4.3.2(2), pwri Table 4.3.6]
  N_known:
    level: caution
    each: shaft
    when: acts_as in ('sand', 'clay')
    require: given(N)
    title: {en: Each layer along the pile has N, ja: 杭周面の各層にN値がある}
    message: {en: A layer along the pile has no N, ja: 杭周面にN値のない層がある}
    remedy: {en: These layers give no friction until it is given, ja: N値のない層の摩擦は見込んでいない}
    cite: *friction
  upper_wing_soil:
    level: caution
    each: wings
    when: i > 1
    require: soil_push != 'gravel' and soil_pull != 'gravel'
    basis: assumed
    why: {en: Wing 1 bears more in gravel than in sand. So the value for sand should be safe., ja: 第1翼の値は砂礫の方が砂より大きく、砂質土の値は安全側と考えられる。}
    title: {en: Wings 2 to 4 are in sand or clay, ja: 第2～4翼が砂質土または粘性土中にある}
    message: {en: An upper wing is in gravel, ja: 第2～4翼が礫中にある}
    remedy: {en: The tables have no row for these wings in gravel. The value for sand is used, ja: 表に礫中のこれらの翼の欄はなく、砂質土の値を用いた}
    cite: [pwri Table 4.3.4, pwri Table 4.3.6]
  tested_embedment:
    level: caution
    each: wings
    when: i == 1
    require: all(acts_as == 'sand' and given(N) and N >= 50 over ground where top <= depth and bottom > depth - Dw)
    title: {en: "Wing 1 is at least its diameter into sandy ground with N of 50 or more, as tested", ja: 試験杭と同じく、第1翼がN値50以上の砂質地盤に翼径以上根入れされている}
    message:
      en: Wing 1 isn't a diameter into sandy ground with N of 50 or more, as the test pile's was
      ja: 試験杭と異なり、第1翼がN値50以上の砂質地盤に翼径以上根入れされていない
    cite: [pwri §4.3.2(2), pwri Figure 4.3.5]
  tested_wing:
    level: caution
    each: wings
    require: 500 mm <= Dw <= 650 mm
    title: {en: Each wing is in the tested range of 500 to 650 mm, ja: 翼径が試験の範囲（500～650 mm）内}
    message: {en: A wing is outside the tested range of 500 to 650 mm, ja: 翼径が試験の範囲（500～650 mm）を外れる}
    cite: pwri Table 4.3.3
  diameter:
    level: caution
    require: 150 mm <= D <= 300 mm
    title: {en: The shaft is in the method's range of 150 to 300 mm, ja: 軸部の径が工法の範囲（150～300 mm）内}
    message:
      en: The shaft is outside the method's range of 150 to 300 mm
      ja: 軸部の径が工法の範囲（150～300 mm）を外れる
    cite: pwri Table 4.3.1 (overview)
  depth:
    level: caution
    require: tip <= 40 m
    title: {en: The tip is no deeper than 40 m, ja: 杭先端深度が40 m以下}
    message: {en: The tip is deeper than the method's 40 m, ja: 杭先端深度が工法の範囲（40 m）を超える}
    cite: pwri Table 4.3.1 (overview)

outputs: [Ru, Pu]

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
        liquefiable: {draw: hatch, each: ground, when: liquefies, title: {en: Liquefiable, ja: 液状化の可能性あり}}
    pile:
      title: {en: Pile, ja: 杭}
      marks:
        shaft: {draw: outline, from: head, to: tip, value: D}
        # A wing's thickness is no input: it is drawn as a tenth of the shaft's diameter.
        wings: {draw: outline, each: wings, from: depth - D / 10, to: depth, value: Dw}
        head: {draw: level, at: head, title: {en: Head, ja: 杭頭}}
        tip: {draw: level, at: tip, title: {en: Tip, ja: 杭先端}}
    friction:
      title: {en: Ultimate friction, ja: 最大周面摩擦力度}
      marks:
        friction: {draw: bars, each: shaft, value: f}
        left_out: {draw: hatch, each: shaft, when: f == 0, title: {en: No friction counted, ja: 摩擦を見込まない区間}}
    wings:
      title: {en: Ultimate resistance of the wings, ja: 翼の極限抵抗力}
      marks:
        push: {draw: level, each: wings, at: depth, value: q_push * A_push, title: {en: Push, ja: 押込み}}
        pull: {draw: level, each: wings, at: depth, value: q_pull * A_pull, title: {en: Pull, ja: 引抜き}}

not_checked:
  - {en: "the strength of the pipe, its joints and the wings", ja: 鋼管・継手・翼の耐力}
  - {en: safety factors, ja: 安全率}
  - {en: settlement, ja: 沈下}
  - {en: lateral loads, ja: 水平力}
report:
  sections:
    push:
      title: {en: Push, ja: 押込み}
      show: [Ru, {table: wings, columns: [depth, Dw, i, soil_push, N_push, q_push, A_push]}]
    pull:
      title: {en: Pull, ja: 引抜き}
      show: [Pu, {table: wings, columns: [depth, Dw, i, soil_pull, N_pull, q_pull, A_pull]}]
    shaft:
      title: {en: Shaft, ja: 周面摩擦}
      show: [R_f, U, {table: shaft, columns: [thickness, acts_as, N, f_sand, f_clay, f], merge: [name, acts_as]}]
  working: [ground, levels, N_layer, i, soil_push, soil_pull, N_push, N_pull]

examples:
  - name: four wings, and each friction rule under and over its cap
    origin: derived
    inputs:
      D: 300 mm
      head: 1 m
      tip: 40 m
      wings: &four [{depth: 40 m, Dw: 500 mm}, {depth: 38 m, Dw: 550 mm}, {depth: 36 m, Dw: 600 mm}, {depth: 34 m, Dw: 650 mm}]
      ground: &layers
        - {bottom: 5 m, soil: clay, N: 2}
        - {bottom: 8 m, soil: sand, N: 2}
        - {bottom: 10 m, soil: sand, N: 2.01}
        - {bottom: 30 m, soil: clay, N: 2.01}
        - {bottom: 35 m, soil: clay, N: 35}
        - {bottom: 36 m, soil: sand, N: 20}
        - {bottom: 39.5 m, soil: sand, N: 49.9}
        - {bottom: 42 m, soil: sand, N: 50}
        - {bottom: 50 m, soil: gravel, N: 60}
    expect: {R_f: 795.706 kN, Ru: 3179.95 kN, Pu: 2321.00 kN}
    status: ok
  - {name: the same without the base plate, origin: derived, inputs: {D: 300 mm, head: 1 m, tip: 40 m, wings: *four, ground: *layers, wing_area: ring}, expect: {Ru: 2826.52 kN, Pu: 2321.00 kN}, status: ok}
  - name: two wings in gravel, the lower with its base plate
    origin: derived
    inputs: {D: 150 mm, head: 42 m, tip: 46 m, wings: &two [{depth: 44 m, Dw: 650.1 mm}, {depth: 46 m, Dw: 500 mm}], ground: *layers}
    expect: {Ru: 2804.18 kN, Pu: 1787.48 kN}
    findings: [tested_N_push, tested_N_pull, upper_wing_soil, tested_wing, depth]
  - name: one whole disc, not quite far enough into dense sand
    origin: derived
    inputs: {D: 300.1 mm, head: 39.5 m, tip: 40.01 m, wings: [{depth: 39.99 m, Dw: 499.9 mm}], ground: *layers, wing_area: disc}
    expect: {Ru: 1005.40 kN, Pu: 710.990 kN}
    findings: [supported_area, tested_embedment, tested_wing, diameter, depth]
  - name: layers that give nothing, and an upper wing that liquefies
    origin: derived
    inputs:
      D: 149.9 mm
      head: 0 m
      tip: 10 m
      wings: [{depth: 10 m, Dw: 500 mm}, {depth: 3 m, Dw: 600 mm}]
      ground: &doubtful
        - {bottom: 2 m, soil: fill, N: 8}
        - {bottom: 4 m, soil: sand, N: 10, liquefiable: true}
        - {bottom: 6 m, soil: sand}
        - {bottom: 8 m, soil: clay, N: 10}
        - {bottom: 10 m, soil: sand, N: 50}
    expect: {Ru: 1057.10 kN}
    findings: [logged_below, listed_soil, no_liquefaction, N_known, diameter]
  - name: dense sand over the wing but not quite under it
    origin: derived
    inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: &one [{depth: 5 m, Dw: 0.5 m}], ground: [{bottom: 5 m, soil: sand, N: 50}, {bottom: 9 m, soil: sand, N: 49.99}]}
    findings: [tested_embedment]
  - {name: the loosest bearing ground, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: *one, ground: [{bottom: 9 m, soil: sand, N: 30}]}, expect: {Ru: 664.447 kN, Pu: 421.759 kN}, findings: [tested_embedment]}
  - {name: sand just too loose to bear, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: *one, ground: [{bottom: 9 m, soil: sand, N: 29.99}]}, expect: {Ru: withheld, Pu: withheld}, status: out_of_range}
  - name: a first wing on top of the bearing layer pulls on loose sand
    origin: derived
    inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: *one, ground: [{bottom: 5 m, soil: sand, N: 10}, {bottom: 9 m, soil: sand, N: 40}]}
    expect: {Ru: 810.531 kN, Pu: withheld}
    findings: [bearing_pull, tested_embedment]
  - {name: a first wing in dense sand that liquefies, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: *one, ground: [{bottom: 9 m, soil: sand, N: 30, liquefiable: true}]}, expect: {Ru: withheld, Pu: withheld}, status: out_of_range}
  - {name: just denser than tested, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: *one, ground: [{bottom: 9 m, soil: sand, N: 50.01}]}, findings: [tested_N_push, tested_N_pull]}
  - {name: a first wing in clay, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: *one, ground: [{bottom: 9 m, soil: clay, N: 25}]}, expect: {Ru: withheld, Pu: withheld}, status: out_of_range}
  - name: a first wing on top of gravel pushes on it but pulls on clay
    origin: derived
    inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: *one, ground: [{bottom: 5 m, soil: clay, N: 10}, {bottom: 9 m, soil: gravel, N: 50}]}
    expect: {Ru: 1548.02 kN, Pu: withheld}
    findings: [q_pull, tested_embedment]
  - {name: a wing in rock, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: *one, ground: [{bottom: 9 m, soil: rock, N: 60}]}, expect: {Ru: withheld, Pu: withheld}, status: out_of_range}
  - {name: a wing in a layer without N, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 5 m, wings: *one, ground: *doubtful}, expect: {Ru: withheld}, status: out_of_range}
  - name: five wings
    origin: derived
    inputs: {D: 0.2 m, head: 1 m, tip: 40 m, ground: *layers, wings: [{depth: 40 m, Dw: 0.5 m}, {depth: 39 m, Dw: 0.5 m}, {depth: 38 m, Dw: 0.5 m}, {depth: 37 m, Dw: 0.5 m}, {depth: 36 m, Dw: 0.5 m}]}
    expect: {Ru: withheld}
    findings: [four_wings]
  - {name: no wings, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 40 m, wings: [], ground: *layers}, error: has no wing}
  - {name: a wing below the tip, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 39.99 m, wings: *four, ground: *layers}, error: between the head and the tip}
  - {name: a wing at the head, origin: derived, inputs: {D: 0.2 m, head: 34 m, tip: 40 m, wings: *four, ground: *layers}, error: between the head and the tip}
  - {name: a wing no wider than the shaft, origin: derived, inputs: {D: 0.5 m, head: 1 m, tip: 46 m, wings: *two, ground: *layers}, error: wider than the shaft}
  - {name: a wing given twice, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 40 m, wings: [{depth: 40 m, Dw: 0.5 m}, {depth: 40 m, Dw: 0.5 m}], ground: *layers}, error: share a depth}
  - {name: a tip below the log, origin: derived, inputs: {D: 0.2 m, head: 1 m, tip: 50.01 m, wings: *four, ground: *layers}, error: The log ends above the tip}
  - {name: no length, origin: derived, inputs: {D: 0.2 m, head: 5 m, tip: 5 m, wings: *one, ground: *layers}, error: The tip isn't below the head}
