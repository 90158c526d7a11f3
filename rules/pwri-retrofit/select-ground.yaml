format: 2
id: retrofit/select-ground
title: {en: How each retrofit method suits the ground, ja: 地盤条件に対する各補強工法の適用性}
include: [retrofit/source]

inputs:
  bearing:
    optional: true
    title: {en: Bearing layer, ja: 支持層}
    options:
      clay: {en: Clay with N of 20 or more, ja: N値20以上の粘性土}
      sand: {en: Sand or gravel with N of 30 or more, ja: N値30以上の砂・砂礫}
      mudstone: {en: Mudstone (dotan), ja: 土丹}
      rock: {en: Rock, ja: 岩}
      weak: {en: None of these, ja: 上記のいずれでもない}
  clay_N: {min: 0, optional: true, symbol: N_c, title: {en: Greatest N of overlying clay, ja: 中間層の粘性土の最大N値}}
  sand_N: {min: 0, optional: true, symbol: N_s, title: {en: Greatest N of overlying sand or sandy gravel, ja: 中間層の砂・砂礫の最大N値}}
  organic: {type: boolean, default: false, title: {en: The overlying clay is very wet or organic, ja: 中間層に高含水比の粘性土や有機質土がある}}
  liquefiable: {type: boolean, optional: true, title: {en: The ground is liquefiable, ja: 液状化する地盤である}}
  gravel: {unit: mm, min: 0 mm, optional: true, symbol: d_max, title: {en: Largest stone in overlying gravel (0 for none), ja: 中間層の最大礫径（礫がなければ0）}}
  annulus:
    unit: mm
    above: 0 mm
    default: 70 mm
    symbol: g
    basis: assumed
    title: {en: Gap between the existing pile and an SSP jacket, ja: 既設杭とSSP補強鋼板の間隙}
    note: {en: The report gives 70 to 100 mm. The default is the narrowest., ja: 報告書では70～100 mmであり、既定値はその最小値である。}
  high_water: {type: boolean, optional: true, title: {en: The water table is near the surface, ja: 地下水位が地表面近くにある}}
  flow: {unit: m/min, min: 0 m/min, optional: true, symbol: v, title: {en: Speed of the groundwater, ja: 地下水の流速}}
  artesian: {type: boolean, optional: true, title: {en: There is artesian water, ja: 被圧地下水がある}}
  inflow: {type: boolean, optional: true, title: {en: The inflow of water is very heavy, ja: 湧水量が極めて多い}}

rules:
  bearing_cell:
    each: methods
    title: {en: Entry for the bearing layer, ja: 支持層についての表の記載}
    cite: &matrix "pwri Tables 4.1.2, 4.2.2, 4.3.2, 4.4.2 and 4.5.2 (applicability)"
    options: &verdicts
      feasible: {en: Feasible, ja: 適用可}
      conditional: {en: Conditional, ja: 条件付き}
      difficult: {en: Difficult, ja: 困難}
      not_stated: {en: Not stated, ja: 記載なし}
      unasked: {en: Not judged, ja: 判定対象外}
    note: {en: "Drains need no bearing layer, so any suits them.", ja: ドレーンは支持層を必要としないため、どの支持層でも適用可とする。}
    errata:
      en: The screw-in pile's overview lists soft rock, but its applicability table marks rock as difficult. The table is used.
      ja: ねじ込み式の概要表は軟岩を挙げているが、適用性の表は岩を困難としている。後者を用いる。
    lookup:
      by: [bearing, method]
      rows:
        - [clay, HMP, feasible]
        - [clay, ST, conditional]
        - [clay, Screw, feasible]
        - [clay, SSP, feasible]
        - [sand, HMP, feasible]
        - [sand, ST, feasible]
        - [sand, Screw, feasible]
        - [sand, SSP, feasible]
        - [mudstone, HMP, feasible]
        - [mudstone, ST, difficult]
        - [mudstone, Screw, feasible]
        - [mudstone, SSP, feasible]
        - [rock, HMP, feasible]
        - [rock, ST, difficult]
        - [rock, Screw, difficult]
        - [rock, SSP, difficult]
        - [weak, HMP, not_stated]
        - [weak, ST, not_stated]
        - [weak, Screw, not_stated]
        - [weak, SSP, not_stated]
        - [any, Drain, feasible]
  by_bearing:
    each: methods
    title: {en: Bearing layer, ja: 支持層}
    cite: *matrix
    options: *verdicts
    cases:
      - {when: given(bearing), formula: bearing_cell}
      - {formula: unasked}
  by_clay:
    each: methods
    title: {en: Overlying clay, ja: 中間層の粘性土}
    cite: *matrix
    options: *verdicts
    why:
      en: SSP's water jets worked in simulated hard silt and mudstone with N of 20 to 50.
      ja: SSPのウォータージェットは、N値20～50の硬質シルトと土丹の模擬地盤で有効であった。
    cases:
      - {when: not given(clay_N) and not organic, formula: unasked}
      - {when: (given(clay_N) or organic) and method == 'Drain', formula: not_stated}
      - when: >-
          given(clay_N) and (method in ('HMP', 'Screw') and clay_N >= 20 or method == 'ST' and clay_N > 30
          or method == 'SSP' and clay_N > 50)
        formula: beyond_record
      - {when: method == 'SSP' and given(clay_N) and 20 <= clay_N <= 50, formula: conditional, title: {en: With water jets, ja: ウォータージェットを併用する}}
      - {when: method == 'ST' and given(clay_N) and 20 <= clay_N <= 30, formula: conditional, title: {en: Only as an interlayer, ja: 挟み層に限る}}
      - {when: method == 'ST' and organic and not (given(clay_N) and clay_N >= 20), formula: conditional, title: {en: Review the mix, ja: 配合を検討する}}
      - {formula: feasible}
  by_sand:
    each: methods
    title: {en: Overlying sand, ja: 中間層の砂・砂礫}
    cite: *matrix
    options: *verdicts
    cases:
      - {when: not given(sand_N), formula: unasked}
      - {when: given(sand_N) and sand_N >= 30, formula: beyond_record}
      - {formula: feasible}
  by_liquefaction:
    each: methods
    title: {en: Liquefaction, ja: 液状化}
    cite: *matrix
    options: *verdicts
    cases:
      - {when: not given(liquefiable), formula: unasked}
      - {when: given(liquefiable) and not liquefiable and method == 'Drain', formula: not_stated}
      - {formula: feasible}
  largest_stone:
    formula: annulus - 20 mm
    floor: 0 mm
    cap: 80 mm
    symbol: d_SSP
    title: {en: Largest stone that passes an SSP jacket's gap, ja: SSPの間隙を通る最大礫径}
    cite: pwri Table 4.5.2 (applicability)
    basis: inferred
    why:
      en: Stones of 50 to 80 mm pass a gap of 70 to 100 mm. We read that as the gap less 20 mm, and at most 80 mm.
      ja: 間隙70～100 mmに対し礫径50～80 mmとされている。間隙から20 mmを引いた値で、80 mmを上限とするものと解釈した。
  by_gravel:
    each: methods
    title: {en: Overlying gravel, ja: 中間層の礫}
    cite: *matrix
    options: *verdicts
    basis: inferred
    why:
      en: The tables give the stones that screw-in piles and SSP pass. That larger ones are difficult, and that drains pass any, is our inference.
      ja: 表はねじ込み式とSSPが施工できる礫径を示す。それを超えると困難とすること、ドレーンは礫径を問わないとすることは推定である。
    cases:
      - {when: not given(gravel), formula: unasked}
      - {when: method == 'Screw' and given(gravel) and 0 < gravel <= 100 mm, formula: conditional, title: {en: Pre-bore no wider than the shaft, ja: 軸部の径以下で先行削孔する}}
      - {when: method == 'Screw' and given(gravel) and gravel > 100 mm, formula: difficult}
      - {when: method == 'SSP' and given(gravel) and 0 < gravel <= largest_stone, formula: conditional, title: {en: Every stone must pass the gap, ja: 全ての礫が間隙を通ること}}
      - {when: method == 'SSP' and given(gravel) and gravel > largest_stone, formula: difficult}
      - {formula: feasible}
  by_water:
    each: methods
    title: {en: High water table, ja: 高い地下水位}
    cite: *matrix
    options: *verdicts
    note: {en: SSP's entry is its record in rivers., ja: SSPは河川内での実績による。}
    cases:
      - {when: not given(high_water), formula: unasked}
      - {when: given(high_water) and high_water and method == 'ST', formula: not_stated}
      - {formula: feasible}
  by_flow:
    each: methods
    title: {en: Fast groundwater, ja: 地下水の流速}
    cite: *matrix
    options: *verdicts
    cases:
      - {when: not given(flow), formula: unasked}
      - {when: "given(flow) and flow >= 3 m/min and method in ('HMP', 'ST')", formula: conditional}
      - {formula: feasible}
  by_artesian:
    each: methods
    title: {en: Artesian water, ja: 被圧地下水}
    cite: *matrix
    options: *verdicts
    cases:
      - {when: not given(artesian), formula: unasked}
      - {when: given(artesian) and artesian and method != 'Drain', formula: conditional}
      - {formula: feasible}
  by_inflow:
    each: methods
    title: {en: Very heavy inflow, ja: 極めて多い湧水}
    cite: *matrix
    options: *verdicts
    cases:
      - {when: not given(inflow), formula: unasked}
      - {when: "given(inflow) and inflow and method in ('HMP', 'ST')", formula: conditional}
      - {when: "given(inflow) and inflow and method in ('Screw', 'SSP')", formula: not_stated}
      - {formula: feasible}

checks:
  bearing:
    level: caution
    each: methods
    require: by_bearing in ('feasible', 'unasked')
    title: {en: The bearing layer suits the method, ja: 支持層が工法に適する}
    message: {en: The bearing layer restricts a method, ja: 支持層による制約がある}
    remedy:
      en: ST needs a load test of a tip in clay. Mudstone is difficult for ST, and rock for all piles but HMP. Nothing is stated for piles on weaker ground
      ja: STは粘性土では先端の載荷試験が必要で、土丹は困難。岩はHMP以外の杭で困難。より弱い地盤の杭については記載がない
    cite: *matrix
  clay:
    level: caution
    each: methods
    require: by_clay in ('feasible', 'unasked')
    title: {en: The overlying clay suits the method, ja: 中間層の粘性土が工法に適する}
    message: {en: The overlying clay restricts a method, ja: 中間層の粘性土による制約がある}
    remedy:
      en: The record is for N below 20. ST has also passed interlayers of about 30, and needs its mix reviewed in very wet or organic soil. SSP needs water jets from N of 20 to 50. Nothing is stated for drains
      ja: 実績はN値20未満。STはN値30程度の挟み層の実績もあり、高含水比の土や有機質土では配合の検討が必要。SSPはN値20～50ではウォータージェットを併用する。ドレーンは記載がない
    cite: *matrix
  sand:
    level: caution
    each: methods
    require: by_sand in ('feasible', 'unasked')
    title: {en: The overlying sand is within the record (N below 30), ja: 中間層の砂・砂礫が実績の範囲（N値30未満）内}
    message: {en: The overlying sand is beyond the record (N below 30), ja: 中間層の砂・砂礫が実績の範囲（N値30未満）を外れる}
    cite: *matrix
  liquefaction:
    level: caution
    each: methods
    require: by_liquefaction in ('feasible', 'unasked')
    title: {en: The method has a use in this ground, ja: この地盤で工法に用途がある}
    message: {en: This ground limits a method's use, ja: この地盤では用途が限られる工法がある}
    remedy: {en: Drains are listed only for liquefiable ground, ja: ドレーンの対象は液状化する地盤のみである}
    cite: *matrix
  gravel:
    level: caution
    each: methods
    require: by_gravel in ('feasible', 'unasked')
    title: {en: The gravel suits the method, ja: 礫径が工法に適する}
    message: {en: The gravel restricts a method, ja: 礫径による制約がある}
    remedy:
      en: Screw-in piles pass stones up to 100 mm, with a pre-bore no wider than the shaft. SSP passes stones up to its gap less 20 mm, and at most 80 mm
      ja: ねじ込み式は礫径100 mmまでで、軸部の径以下の先行削孔による。SSPは間隙から20 mmを引いた礫径まで（最大80 mm）
    cite: *matrix
  water_table:
    level: caution
    each: methods
    require: by_water in ('feasible', 'unasked')
    title: {en: The report covers a water table near the surface, ja: 地表面近くの地下水位について記載がある}
    message: {en: The report doesn't cover a water table near the surface, ja: 地表面近くの地下水位について記載がない}
    cite: *matrix
  flow:
    level: caution
    each: methods
    require: by_flow in ('feasible', 'unasked')
    title: {en: The speed of the groundwater suits the method, ja: 地下水の流速が工法に適する}
    message: {en: The speed of the groundwater restricts a method, ja: 地下水の流速による制約がある}
    remedy:
      en: From 3 m/min, review admixtures or auxiliary works for HMP, and the mix or a guide casing for ST
      ja: 3 m/min以上では、HMPは混和材料や補助工法を、STは配合や排泥ガイド管を検討する
    cite: *matrix
  artesian:
    level: caution
    each: methods
    require: by_artesian in ('feasible', 'unasked')
    title: {en: The method works under artesian water as it stands, ja: 被圧地下水に対しそのまま施工できる}
    message: {en: Artesian water restricts a method, ja: 被圧地下水による制約がある}
    remedy:
      en: Review admixtures or auxiliary works for HMP, the mix or a guide casing for ST, and auxiliary works for screw-in piles. SSP must be pressed in closed-ended
      ja: HMPは混和材料や補助工法、STは配合や排泥ガイド管、ねじ込み式は補助工法を検討する。SSPは先端を閉塞して圧入する
    cite: *matrix
  inflow:
    level: caution
    each: methods
    require: by_inflow in ('feasible', 'unasked')
    title: {en: The method works under very heavy inflow as it stands, ja: 極めて多い湧水に対しそのまま施工できる}
    message: {en: Very heavy inflow restricts a method, ja: 極めて多い湧水による制約がある}
    remedy:
      en: Review admixtures or auxiliary works for HMP, and the mix or a guide casing for ST. Nothing is stated for screw-in piles or SSP
      ja: HMPは混和材料や補助工法を、STは配合や排泥ガイド管を検討する。ねじ込み式とSSPは記載がない
    cite: *matrix
