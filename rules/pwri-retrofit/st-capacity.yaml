format: 2
id: st/capacity
title: {en: "ST micropile: ultimate push capacity from the ground", ja: STマイクロパイルの地盤から決まる極限押込み支持力}
note:
  en: >-
    This is the capacity that the ground gives. The pipe, and its bond to the column (st/bond), aren't checked and may
    carry less. The report has no formula for uplift, no safety factors and no worked answer.
  ja: 地盤から決まる支持力である。鋼管の耐力と、鋼管と改良体の付着は照査しておらず、これを下回ることがある。報告書に引抜きの式、安全率および計算例はない。
include: [retrofit/shaft]

inputs:
  Dc: {unit: m, above: 0 m, symbol: D_c, title: {en: Diameter of the improved column, ja: 改良体造成径}}
  clay_friction:
    title: {en: Friction in clay that has both qu and N, ja: qu とN値の両方がある粘性土の周面摩擦}
    options:
      measured: {en: The cohesion, ja: 粘着力による}
      lower: {en: The lower of the cohesion and 10N, ja: 粘着力と10Nの小さい方}
    default: measured
    reading:
      en: The table allows either and names the cohesion first. A measured strength is better evidence than a blow count.
      ja: 表はどちらも認め、粘着力を先に挙げている。実測した強度の方がN値より信頼できる。

rules:
  c:
    each: ground
    formula: qu / 2
    unit: kN/m^2
    title: {en: Cohesion, ja: 粘着力}
    cite: pwri Table 4.2.4
    basis: assumed
    why: {en: Undrained strength is half the unconfined strength., ja: 非排水せん断強さは一軸圧縮強さの1/2である。}
  tau_sand:
    each: shaft
    formula: 5 kN/m^2 * N
    cap: 200 kN/m^2
    title: {en: Friction in sandy soil, ja: 砂質土の最大周面摩擦力度}
    cite: pwri Table 4.2.4
  tau_clay:
    each: shaft
    unit: kN/m^2
    cap: 150 kN/m^2
    title: {en: Friction in clayey soil, ja: 粘性土の最大周面摩擦力度}
    cite: pwri Table 4.2.4
    cases:
      - {when: not given(qu), formula: 10 kN/m^2 * N}
      - {when: given(qu) and given(N) and clay_friction == 'lower', formula: "min(c, 10 kN/m^2 * N)"}
      - {formula: c}
  tau_c:
    each: shaft
    unit: kN/m^2
    title: {en: Friction on the column, ja: 改良体の最大周面摩擦力度}
    cite: pwri Table 4.2.4
    cases:
      - {when: acts_as == 'sand' and given(N), formula: tau_sand}
      - {when: acts_as == 'clay' and (given(qu) or given(N)), formula: tau_clay}
      - {formula: 0, title: {en: Not counted, ja: 算入しない}}
  R_f: {formula: pi * Dc * sum(thickness * tau_c over shaft), unit: kN, title: {en: Shaft resistance, ja: 周面摩擦力}, cite: pwri Eq 4.2.2}

  bearing:
    each: ground
    formula: top <= tip and (tip < bottom or bottom == z_log)
    title: {en: The tip bears on this layer, ja: 杭先端の支持層}
    cite: pwri Table 4.2.5
    basis: assumed
    note: {en: A tip on a boundary bears on the layer below., ja: 杭先端が層境界にある場合は下の層とする。}
  q_layer:
    each: ground
    symbol: q_d
    unit: kN/m^2
    title: {en: End bearing of the layer, ja: 支持層の極限支持力度}
    cite: [pwri Table 4.2.5, pwri Table 4.2.2 (applicability)]
    why: {en: Set from only a few load tests., ja: 少数の載荷試験から定めた値である。}
    cases:
      - {when: acts_as == 'sand' and given(N) and N >= 30, formula: 2500 kN/m^2}
      - when: acts_as == 'clay'
        refuse: {en: the report gives no value for a tip in clay and asks for a load test, ja: 粘性土の先端支持力度は示されておらず、載荷試験が必要である}
      - refuse:
          en: the report gives a value only for a tip in sand or gravel with N of 30 or more that doesn't liquefy
          ja: 値が示されているのは、液状化しないN値30以上の砂・砂礫のみである
  q_d: {formula: first(q_layer over ground where bearing), title: {en: End bearing, ja: 杭先端の極限支持力度}, cite: pwri Table 4.2.5}
  R_p: {formula: q_d * pi * Dc^2 / 4, unit: kN, title: {en: Tip resistance, ja: 先端支持力}, cite: pwri Eq 4.2.2}
  Ru: {formula: R_p + R_f, unit: kN, symbol: R_u, title: {en: Ultimate push capacity from the ground, ja: 地盤から決まる極限押込み支持力}, cite: pwri Eq 4.2.2}

checks:
  strength_known:
    level: caution
    each: shaft
    when: acts_as in ('sand', 'clay')
    require: given(N) or (acts_as == 'clay' and given(qu))
    title: {en: "Each layer along the pile has N, or qu in clay", ja: 杭周面の各層にN値（粘性土は qu でもよい）がある}
    message:
      en: A layer along the pile has no N, nor qu if it is clay
      ja: 杭周面にN値（粘性土は qu でもよい）のない層がある
    remedy: {en: These layers give no friction until it is given, ja: 値のない層の摩擦は見込んでいない}
    cite: pwri Table 4.2.4
  load_tested:
    level: caution
    require: 800 mm <= Dc <= 1000 mm
    title: {en: The column is in the load-tested range of 800 to 1000 mm, ja: 改良体造成径が載荷試験の範囲（800～1000 mm）内}
    message:
      en: The column is outside the load-tested range of 800 to 1000 mm
      ja: 改良体造成径が載荷試験の範囲（800～1000 mm）を外れる
    remedy: {en: "The method goes down to 600 mm, but no such column was load-tested", ja: 工法は600 mmからを対象とするが、その径の載荷試験はない}
    cite: [pwri Table 4.2.3, pwri Table 4.2.6, pwri Table 4.2.1 (overview; printed as 4.2.2)]
    errata:
      en: The overview table gives the column as both 600 to 1000 mm and 600 to 800 mm. The range of application is 600 to 800 mm.
      ja: 概要表には改良体造成径として600～1000 mmと600～800 mmの両方が記されている。適用範囲は600～800 mmである。
  tested_capacity:
    level: caution
    require: Ru <= 4500 kN
    waive: {Ru < 4500 kN: "The capacity holds π, so no decimal input makes it exactly 4500 kN."}
    title: {en: "The capacity is within the largest load test, about 4,500 kN", ja: "支持力が載荷試験の最大値（約4,500 kN）以下"}
    message: {en: "The capacity is above the largest load test, about 4,500 kN", ja: "支持力が載荷試験の最大値（約4,500 kN）を超える"}
    remedy: {en: "Check the pipe and its bond, and confirm by a load test", ja: 鋼管の耐力と付着を照査し、載荷試験で確認する}
    cite: pwri Table 4.2.1 (overview; printed as 4.2.2)
  depth:
    level: caution
    require: tip <= 30 m
    title: {en: The tip is no deeper than about 30 m, ja: 杭先端深度が30 m程度以下}
    message: {en: The tip is deeper than the method's record of about 30 m, ja: 杭先端深度が実績（30 m程度）を超える}
    cite: pwri Table 4.2.1 (overview; printed as 4.2.2)

outputs: [Ru]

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
      title: {en: Improved column, ja: 改良体}
      marks:
        column: {draw: outline, from: head, to: tip, value: Dc}
        head: {draw: level, at: head, title: {en: Head, ja: 杭頭}}
        tip: {draw: level, at: tip, title: {en: Tip, ja: 杭先端}}
    friction:
      title: {en: Ultimate friction, ja: 最大周面摩擦力度}
      marks:
        friction: {draw: bars, each: shaft, value: tau_c}
        left_out: {draw: hatch, each: shaft, when: tau_c == 0, title: {en: No friction counted, ja: 摩擦を見込まない区間}}
        tip: {draw: level, at: tip, value: R_p, title: {en: Tip, ja: 先端}}

not_checked:
  - {en: the strength of the pipe, ja: 鋼管の耐力}
  - {en: its bond to the column, ja: 鋼管と改良体の付着}
  - {en: safety factors, ja: 安全率}
  - {en: uplift, ja: 引抜き}
  - {en: settlement, ja: 沈下}
report:
  sections:
    push: {show: [Ru]}
    tip: {title: {en: Tip, ja: 先端}, under: push, show: [R_p, q_d]}
    shaft:
      title: {en: Shaft, ja: 周面摩擦}
      under: push
      show: [R_f, {table: shaft, columns: [thickness, acts_as, N, c, tau_sand, tau_clay, tau_c], merge: [name, acts_as]}]
  working: [ground, bearing, q_layer]

examples:
  - name: each friction rule, under and over its cap
    origin: derived
    inputs:
      Dc: 0.8 m
      head: 1 m
      tip: 30 m
      ground: &layers
        - {bottom: 4 m, soil: clay, N: 4}
        - {bottom: 8 m, soil: clay, N: 5, qu: 120 kN/m^2}
        - {bottom: 10 m, soil: clay, qu: 320 kN/m^2}
        - {bottom: 20 m, soil: sand, N: 12}
        - {bottom: 28 m, soil: gravel, N: 45}
        - {bottom: 35 m, soil: sand, N: 30}
    expect: {R_p: 1256.64 kN, R_f: 7941.95 kN, Ru: 9198.58 kN}
    findings: [tested_capacity]
  - name: the lower of cohesion and 10N, just too deep and too wide
    origin: derived
    inputs: {Dc: 1.001 m, head: 1 m, tip: 30.01 m, ground: *layers, clay_friction: lower}
    expect: {Ru: 11783.7 kN}
    findings: [load_tested, tested_capacity, depth]
  - {name: a tip on top of the gravel, origin: derived, inputs: {Dc: 1 m, head: 10 m, tip: 20 m, ground: *layers}, expect: {Ru: 3848.45 kN}, status: ok}
  - {name: just within the largest test, origin: derived, inputs: {Dc: 1 m, head: 20 m, tip: 24.036 m, ground: *layers}, expect: {Ru: 4499.39 kN}, status: ok}
  - {name: just above the largest test, origin: derived, inputs: {Dc: 1 m, head: 20 m, tip: 24.038 m, ground: *layers}, expect: {Ru: 4500.65 kN}, findings: [tested_capacity]}
  - name: layers that give nothing, and a log that ends at the tip
    origin: derived
    inputs:
      Dc: 0.799 m
      head: 0 m
      tip: 10 m
      ground: &doubtful
        - {bottom: 2 m, soil: fill, N: 8}
        - {bottom: 4 m, soil: sand, N: 10, liquefiable: true}
        - {bottom: 5 m, soil: sand}
        - {bottom: 6 m, soil: clay}
        - {bottom: 10 m, soil: sand, N: 35}
    expect: {Ru: 3010.59 kN}
    findings: [logged_below, listed_soil, no_liquefaction, strength_known, load_tested]
  - {name: the liquefiable layer counted, origin: derived, inputs: {Dc: 0.8 m, head: 2 m, tip: 9 m, ground: *doubtful, liquefied: counted}, expect: {Ru: 2827.43 kN}, findings: [no_liquefaction, strength_known]}
  - {name: a tip in clay, origin: derived, inputs: {Dc: 0.8 m, head: 1 m, tip: 9 m, ground: *layers}, expect: {Ru: withheld}, status: out_of_range}
  - {name: a tip in sand just too loose, origin: derived, inputs: {Dc: 0.8 m, head: 1 m, tip: 9 m, ground: [{bottom: 12 m, soil: sand, N: 29.99}]}, expect: {Ru: withheld}, status: out_of_range}
  - {name: a tip below the log, origin: derived, inputs: {Dc: 0.8 m, head: 1 m, tip: 35.01 m, ground: *layers}, error: The log ends above the tip}
  - {name: no length, origin: derived, inputs: {Dc: 0.8 m, head: 22 m, tip: 22 m, ground: *layers}, error: The tip isn't below the head}
