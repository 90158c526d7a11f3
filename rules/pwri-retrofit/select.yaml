format: 2
id: retrofit/select
title: {en: Choosing a method to retrofit a foundation, ja: 既設基礎の耐震補強工法の選定}
note:
  en: >-
    Judges five methods against the site conditions given, as they stood in August 2002. Each finding is a reason, and
    names the methods that it concerns. The report has no such comparison: this joins Tables 4.1.2, 4.2.2, 4.3.2, 4.4.2
    and 4.5.2 and the overviews. HMP (the high-capacity micropile) had
    4 retrofit contracts and SSP 3. ST (3 trials), screw-in piles (1,050 jobs on buildings) and drains (1 trial) had none,
    so feasible there rests on trials or related work. All five disturb their neighbours little, and are quiet if HMP is
    drilled by rotation and drains are pressed in.
  ja: >-
    2002年8月時点の5工法を、与えられた現場条件で判定する。各指摘が理由であり、該当する工法を示す。報告書に比較表はなく、表4.1.2・4.2.2・4.3.2・4.4.2・4.5.2と各概要表をまとめたものである。
    補強工事の実績はHMPが4件、SSPが3件である。ST（試験3件）、ねじ込み式（建築で1,050件）、ドレーン（試験1件）は実績がなく、適用可は試験や類似工事による。
    いずれも近接構造物への影響は小さく、HMPは回転削孔、ドレーンは圧入であれば騒音・振動も小さい。
include: [retrofit/select-ground, retrofit/select-works]

inputs:
  beyond_record:
    title: {en: A site outside a method's track record, ja: 実績の範囲を外れる条件の扱い}
    options:
      difficult: {en: Difficult, ja: 困難}
      conditional: {en: Conditional on a trial, ja: 試験施工を条件とする}
    default: difficult
    reading:
      en: Most figures in the tables are records and not hard limits, but the report offers nothing for work beyond them.
      ja: 表の数値の多くは限界値でなく実績であるが、それを超える施工について報告書は何も示していない。

tables:
  methods:
    title: {en: The five methods, ja: 5つの工法}
    cite: &matrix "pwri Tables 4.1.2, 4.2.2, 4.3.2, 4.4.2 and 4.5.2 (applicability)"
    columns:
      method:
        title: {en: Method, ja: 工法}
        options:
          HMP: &hmp {en: High-capacity micropile, ja: 高耐力マイクロパイル}
          ST: &st {en: ST micropile, ja: STマイクロパイル}
          Screw: &screw {en: Screw-in micropile, ja: ねじ込み式マイクロパイル}
          Drain: &drain {en: Small-diameter drain, ja: 小径ドレーン}
          SSP: &ssp {en: Kui Taishin-SSP jacket, ja: Kui Taishin-SSP工法}
    rows:
      - {set: {method: HMP}, title: {en: HMP, ja: HMP}}
      - {set: {method: ST}, title: {en: ST, ja: ST}}
      - {set: {method: Screw}, title: {en: Screw-in, ja: ねじ込み式}}
      - {set: {method: Drain}, title: {en: Drain, ja: ドレーン}}
      - {set: {method: SSP}, title: {en: SSP, ja: SSP}}

rules:
  any_difficult:
    each: methods
    title: {en: Some condition is difficult, ja: 困難な条件がある}
    cite: *matrix
    formula: >-
      'difficult' in (by_bearing, by_clay, by_sand, by_liquefaction, by_gravel, by_water, by_flow, by_artesian,
      by_inflow, by_headroom, by_width, by_yard, by_depth, by_batter, by_pile, by_foundation, by_spoil)
  any_conditional:
    each: methods
    title: {en: Some condition needs further measures, ja: 条件付きの項目がある}
    cite: *matrix
    formula: >-
      'conditional' in (by_bearing, by_clay, by_sand, by_liquefaction, by_gravel, by_water, by_flow, by_artesian,
      by_inflow, by_headroom, by_width, by_yard, by_depth, by_batter, by_pile, by_foundation, by_spoil)
  any_unstated:
    each: methods
    title: {en: The report is silent on some condition, ja: 記載のない条件がある}
    cite: *matrix
    formula: >-
      'not_stated' in (by_bearing, by_clay, by_sand, by_liquefaction, by_gravel, by_water, by_flow, by_artesian,
      by_inflow, by_headroom, by_width, by_yard, by_depth, by_batter, by_pile, by_foundation, by_spoil)
  any_feasible:
    each: methods
    title: {en: Some condition is feasible, ja: 適用可の条件がある}
    cite: *matrix
    formula: >-
      'feasible' in (by_bearing, by_clay, by_sand, by_liquefaction, by_gravel, by_water, by_flow, by_artesian,
      by_inflow, by_headroom, by_width, by_yard, by_depth, by_batter, by_pile, by_foundation, by_spoil)
  needs_foundation:
    each: methods
    title: {en: The verdict waits on the type of foundation, ja: 判定が基礎の形式に左右される}
    cite: pwri Table 4.5.1 (overview)
    formula: method == 'SSP' and not given(foundation) and (any_feasible or any_unstated)
  verdict:
    each: methods
    title: {en: Verdict, ja: 判定}
    cite: *matrix
    basis: assumed
    note:
      en: The worst condition decides. Not stated means that nothing speaks against the method, but the report is silent on something given.
      ja: 最も不利な条件で決める。記載なしとは、不利な条件はないが、与えた条件の一部に報告書の記載がないことをいう。
    options:
      feasible: {en: Feasible, ja: 適用可}
      conditional: {en: Conditional, ja: 条件付き}
      difficult: {en: Difficult, ja: 困難}
      not_stated: {en: Not stated, ja: 記載なし}
    cases:
      - {when: any_difficult, formula: difficult}
      - {when: not any_difficult and (any_conditional or needs_foundation), formula: conditional}
      - {when: not any_difficult and not any_conditional and not needs_foundation and any_unstated, formula: not_stated}
      - {when: not any_difficult and not any_conditional and not needs_foundation and not any_unstated and any_feasible, formula: feasible}
      - refuse: {en: no site condition that bears on this method is given, ja: この工法に関わる現場条件が与えられていない}
  hmp: {formula: first(verdict over methods where method == 'HMP'), symbol: HMP, title: *hmp, cite: pwri Table 4.1.2}
  st: {formula: first(verdict over methods where method == 'ST'), symbol: ST, title: *st, cite: pwri Table 4.2.2 (applicability)}
  screw_in: {formula: first(verdict over methods where method == 'Screw'), symbol: Screw, title: *screw, cite: pwri Table 4.3.2 (applicability)}
  drain: {formula: first(verdict over methods where method == 'Drain'), symbol: Drain, title: *drain, cite: pwri Table 4.4.2 (applicability)}
  ssp: {formula: first(verdict over methods where method == 'SSP'), symbol: SSP, title: *ssp, cite: pwri Table 4.5.2 (applicability)}

checks:
  described:
    level: caution
    require: given(bearing) and given(depth)
    basis: assumed
    why: {en: Every site has both., ja: どの現場にも必ずある条件である。}
    title: {en: The bearing layer and the depth are given, ja: 支持層と施工深さが与えられている}
    message: {en: The bearing layer or the depth isn't given, ja: 支持層または施工深さが与えられていない}
    remedy: {en: The verdicts cover only the conditions given, ja: 判定は与えた条件のみによる}
    cite: *matrix

outputs: [hmp, st, screw_in, drain, ssp]

report:
  sections:
    ground:
      title: {en: Ground and water, ja: 地盤と地下水}
      show:
        - {table: methods, columns: [verdict, by_bearing, by_sand, by_clay, by_liquefaction, by_gravel, by_water, by_flow,
                                     by_artesian, by_inflow]}
    works:
      title: {en: Site and works, ja: 施工条件}
      show:
        - {table: methods, columns: [least_headroom, by_headroom, by_width, by_yard, greatest_depth, by_depth, by_batter, by_pile,
                                     by_foundation, by_spoil]}

examples:
  - {name: a clay bearing layer, origin: derived, inputs: {bearing: clay, foundation: pile_bent}, findings: [bearing, described],
     expect: {hmp: feasible, st: conditional, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: a sand bearing layer, origin: derived, inputs: {bearing: sand, depth: 8.65 m, foundation: pile_bent}, status: ok,
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: mudstone, origin: derived, inputs: {bearing: mudstone, foundation: pile_bent}, findings: [bearing, described],
     expect: {hmp: feasible, st: difficult, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: rock, origin: derived, inputs: {bearing: rock, foundation: pile_bent}, findings: [bearing, described],
     expect: {hmp: feasible, st: difficult, screw_in: difficult, drain: feasible, ssp: difficult}}
  - {name: no firm layer, origin: derived, inputs: {bearing: weak, foundation: pile_bent}, findings: [bearing, described],
     expect: {hmp: not_stated, st: not_stated, screw_in: not_stated, drain: feasible, ssp: not_stated}}
  - {name: soft organic clay, origin: derived, inputs: {clay_N: 19.99, organic: true, foundation: pile_bent}, findings: [clay, described],
     expect: {hmp: feasible, st: conditional, screw_in: feasible, drain: not_stated, ssp: feasible}}
  - {name: soft clay, origin: derived, inputs: {clay_N: 19.99, foundation: pile_bent}, findings: [clay, described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: not_stated, ssp: feasible}}
  - {name: stiff clay, origin: derived, inputs: {clay_N: 20, foundation: pile_bent}, findings: [clay, described],
     expect: {hmp: difficult, st: conditional, screw_in: difficult, drain: not_stated, ssp: conditional}}
  - {name: the stiffest interlayer, origin: derived, inputs: {clay_N: 30, foundation: pile_bent}, findings: [clay, described],
     expect: {hmp: difficult, st: conditional, screw_in: difficult, drain: not_stated, ssp: conditional}}
  - {name: harder organic clay, origin: derived, inputs: {clay_N: 30.01, organic: true, foundation: pile_bent}, findings: [clay, described],
     expect: {hmp: difficult, st: difficult, screw_in: difficult, drain: not_stated, ssp: conditional}}
  - {name: the hardest clay for water jets, origin: derived, inputs: {clay_N: 50, foundation: pile_bent}, expect: {ssp: conditional}}
  - {name: clay too hard for water jets, origin: derived, inputs: {clay_N: 50.01, foundation: pile_bent}, expect: {ssp: difficult}}
  - {name: dense sand, origin: derived, inputs: {sand_N: 30, foundation: pile_bent}, findings: [sand, described],
     expect: {hmp: difficult, st: difficult, screw_in: difficult, drain: difficult, ssp: difficult}}
  - {name: ground that doesn't liquefy, origin: derived, inputs: {liquefiable: false, foundation: pile_bent}, findings: [liquefaction, described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: not_stated, ssp: feasible}}
  - {name: nothing in the way, origin: derived, inputs: {sand_N: 29.99, liquefiable: true, gravel: 0 mm, high_water: false, flow: 2.999 m/min, artesian: false, inflow: false, headroom: 5.3 m, yard: 170 m^2, batter: 0 deg, existing_diameter: 400 mm, spoil_free: false, foundation: pile_bent}, findings: [described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: the largest stones for the narrowest gap, origin: derived, inputs: {gravel: 50 mm, foundation: pile_bent}, expect: {ssp: conditional}}
  - {name: the largest stones for the widest gap, origin: derived, inputs: {gravel: 80 mm, annulus: 100 mm, foundation: pile_bent}, expect: {ssp: conditional}}
  - {name: a wider gap passes no larger stones, origin: derived, inputs: {gravel: 80.1 mm, annulus: 150 mm, foundation: pile_bent}, expect: {ssp: difficult}}
  - {name: a narrow gap and no stones, origin: derived, inputs: {gravel: 0 mm, annulus: 15 mm, foundation: pile_bent}, expect: {largest_stone: 0.0 mm, ssp: feasible}}
  - {name: fine gravel, origin: derived, inputs: {gravel: 0.01 mm, foundation: pile_bent}, findings: [gravel, described],
     expect: {hmp: feasible, st: feasible, screw_in: conditional, drain: feasible, ssp: conditional}}
  - {name: stones just too large for the gap, origin: derived, inputs: {gravel: 50.1 mm, foundation: pile_bent}, findings: [gravel, described],
     expect: {hmp: feasible, st: feasible, screw_in: conditional, drain: feasible, ssp: difficult}}
  - {name: the largest stones for a screw, origin: derived, inputs: {gravel: 100 mm, foundation: pile_bent}, findings: [gravel, described],
     expect: {hmp: feasible, st: feasible, screw_in: conditional, drain: feasible, ssp: difficult}}
  - {name: larger stones, origin: derived, inputs: {gravel: 100.1 mm, foundation: pile_bent}, findings: [gravel, described],
     expect: {hmp: feasible, st: feasible, screw_in: difficult, drain: feasible, ssp: difficult}}
  - {name: a high water table, origin: derived, inputs: {high_water: true, foundation: pile_bent}, findings: [water_table, described],
     expect: {hmp: feasible, st: not_stated, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: fast groundwater, origin: derived, inputs: {flow: 3 m/min, foundation: pile_bent}, findings: [flow, described],
     expect: {hmp: conditional, st: conditional, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: artesian water, origin: derived, inputs: {artesian: true, foundation: pile_bent}, findings: [artesian, described],
     expect: {hmp: conditional, st: conditional, screw_in: conditional, drain: feasible, ssp: conditional}}
  - {name: very heavy inflow, origin: derived, inputs: {inflow: true, foundation: pile_bent}, findings: [inflow, described],
     expect: {hmp: conditional, st: conditional, screw_in: not_stated, drain: feasible, ssp: not_stated}}
  - {name: headroom 1.5 m, origin: derived, inputs: {headroom: 1.5 m}, expect: {hmp: conditional}}
  - {name: headroom 5.299 m, origin: derived, inputs: {headroom: 5.299 m, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: feasible, st: feasible, screw_in: difficult, drain: feasible, ssp: feasible}}
  - {name: headroom 4 m, origin: derived, inputs: {headroom: 4 m, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: conditional, st: feasible, screw_in: difficult, drain: feasible, ssp: feasible}}
  - {name: headroom 4.001 m, origin: derived, inputs: {headroom: 4.001 m, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: feasible, st: feasible, screw_in: difficult, drain: feasible, ssp: feasible}}
  - {name: headroom 3.5 m, origin: derived, inputs: {headroom: 3.5 m, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: conditional, st: feasible, screw_in: difficult, drain: feasible, ssp: feasible}}
  - {name: "headroom 3.499 m, with trials allowed", origin: derived, inputs: {headroom: 3.499 m, beyond_record: conditional, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: conditional, st: conditional, screw_in: conditional, drain: feasible, ssp: feasible}}
  - {name: headroom 3 m, origin: derived, inputs: {headroom: 3 m, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: conditional, st: difficult, screw_in: difficult, drain: feasible, ssp: feasible}}
  - {name: headroom 2.999 m, origin: derived, inputs: {headroom: 2.999 m, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: conditional, st: difficult, screw_in: difficult, drain: difficult, ssp: feasible}}
  - {name: headroom 2.5 m, origin: derived, inputs: {headroom: 2.5 m, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: conditional, st: difficult, screw_in: difficult, drain: difficult, ssp: feasible}}
  - {name: headroom 2.499 m, origin: derived, inputs: {headroom: 2.499 m, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: conditional, st: difficult, screw_in: difficult, drain: difficult, ssp: difficult}}
  - {name: headroom 2 m over water, origin: derived, inputs: {headroom: 2 m, over_water: true, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: conditional, st: difficult, screw_in: difficult, drain: difficult, ssp: feasible}}
  - {name: headroom 1.999 m over water, origin: derived, inputs: {headroom: 1.999 m, over_water: true, foundation: pile_bent}, findings: [headroom, described],
     expect: {hmp: conditional, st: difficult, screw_in: difficult, drain: difficult, ssp: difficult}}
  - {name: width 3.5 m, origin: derived, inputs: {width: 3.5 m, foundation: pile_bent}, findings: [width, described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: not_stated}}
  - {name: width 3.499 m, origin: derived, inputs: {width: 3.499 m, foundation: pile_bent}, findings: [width, described],
     expect: {hmp: difficult, st: feasible, screw_in: difficult, drain: feasible, ssp: not_stated}}
  - {name: width 3 m, origin: derived, inputs: {width: 3 m, foundation: pile_bent}, findings: [width, described],
     expect: {hmp: difficult, st: feasible, screw_in: difficult, drain: feasible, ssp: not_stated}}
  - {name: width 2.999 m, origin: derived, inputs: {width: 2.999 m, foundation: pile_bent}, findings: [width, described],
     expect: {hmp: difficult, st: difficult, screw_in: difficult, drain: feasible, ssp: not_stated}}
  - {name: width 2 m, origin: derived, inputs: {width: 2 m, foundation: pile_bent}, findings: [width, described],
     expect: {hmp: difficult, st: difficult, screw_in: difficult, drain: feasible, ssp: not_stated}}
  - {name: width 1.999 m, origin: derived, inputs: {width: 1.999 m, foundation: pile_bent}, findings: [width, described],
     expect: {hmp: difficult, st: difficult, screw_in: difficult, drain: difficult, ssp: not_stated}}
  - {name: yard 169.9 m², origin: derived, inputs: {yard: 169.9 m^2, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: feasible, st: conditional, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: a barge of 108 m², origin: derived, inputs: {yard: 108 m^2, over_water: true, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: feasible, st: conditional, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: a barge of 107.9 m², origin: derived, inputs: {yard: 107.9 m^2, over_water: true, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: feasible, st: conditional, screw_in: feasible, drain: feasible, ssp: conditional}}
  - {name: yard 100 m², origin: derived, inputs: {yard: 100 m^2, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: feasible, st: conditional, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: yard 99.9 m², origin: derived, inputs: {yard: 99.9 m^2, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: conditional, st: conditional, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: yard 80 m², origin: derived, inputs: {yard: 80 m^2, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: conditional, st: conditional, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: yard 79.9 m², origin: derived, inputs: {yard: 79.9 m^2, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: conditional, st: conditional, screw_in: feasible, drain: feasible, ssp: conditional}}
  - {name: yard 10 m², origin: derived, inputs: {yard: 10 m^2, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: conditional, st: conditional, screw_in: feasible, drain: feasible, ssp: conditional}}
  - {name: yard 9.99 m², origin: derived, inputs: {yard: 9.99 m^2, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: conditional, st: conditional, screw_in: feasible, drain: conditional, ssp: conditional}}
  - {name: no yard, origin: derived, inputs: {yard: 0 m^2, foundation: pile_bent}, findings: [yard, described],
     expect: {hmp: conditional, st: conditional, screw_in: feasible, drain: conditional, ssp: conditional}}
  - {name: depth 8.651 m, origin: derived, inputs: {depth: 8.651 m, foundation: pile_bent}, findings: [depth, described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: not_stated}}
  - {name: depth 20 m, origin: derived, inputs: {depth: 20 m, foundation: pile_bent}, findings: [depth, described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: not_stated}}
  - {name: depth 20.01 m, origin: derived, inputs: {depth: 20.01 m, foundation: pile_bent}, findings: [depth, described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: difficult, ssp: not_stated}}
  - {name: depth 30 m, origin: derived, inputs: {depth: 30 m, foundation: pile_bent}, findings: [depth, described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: difficult, ssp: not_stated}}
  - {name: depth 30.01 m, origin: derived, inputs: {depth: 30.01 m, foundation: pile_bent}, findings: [depth, described],
     expect: {hmp: feasible, st: difficult, screw_in: feasible, drain: difficult, ssp: not_stated}}
  - {name: depth 40 m, origin: derived, inputs: {depth: 40 m, foundation: pile_bent}, findings: [depth, described],
     expect: {hmp: feasible, st: difficult, screw_in: feasible, drain: difficult, ssp: not_stated}}
  - {name: depth 40.01 m, origin: derived, inputs: {depth: 40.01 m, foundation: pile_bent}, findings: [depth, described],
     expect: {hmp: difficult, st: difficult, screw_in: difficult, drain: difficult, ssp: not_stated}}
  - {name: a slight batter, origin: derived, inputs: {batter: 0.01 deg, foundation: pile_bent}, findings: [batter, described],
     expect: {hmp: feasible, st: difficult, screw_in: feasible, drain: feasible, ssp: difficult}}
  - {name: batter 20°, origin: derived, inputs: {batter: 20 deg, foundation: pile_bent}, findings: [batter, described],
     expect: {hmp: feasible, st: difficult, screw_in: feasible, drain: feasible, ssp: difficult}}
  - {name: "batter 20.01°, with trials allowed", origin: derived, inputs: {batter: 20.01 deg, beyond_record: conditional, foundation: pile_bent}, findings: [batter, described],
     expect: {hmp: difficult, st: conditional, screw_in: feasible, drain: feasible, ssp: difficult}}
  - {name: batter 30°, origin: derived, inputs: {batter: 30 deg, foundation: pile_bent}, findings: [batter, described],
     expect: {hmp: difficult, st: difficult, screw_in: feasible, drain: feasible, ssp: difficult}}
  - {name: batter 30.01°, origin: derived, inputs: {batter: 30.01 deg, foundation: pile_bent}, findings: [batter, described],
     expect: {hmp: difficult, st: difficult, screw_in: difficult, drain: feasible, ssp: difficult}}
  - {name: piles just too thin to jacket, origin: derived, inputs: {depth: 5 m, existing_diameter: 399.9 mm, foundation: pile_bent}, findings: [existing_pile, described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: difficult}}
  - {name: the widest piles to jacket, origin: derived, inputs: {depth: 5 m, existing_diameter: 1200 mm, foundation: pile_bent}, findings: [described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: feasible}}
  - {name: piles just too wide to jacket, origin: derived, inputs: {depth: 5 m, existing_diameter: 1200.1 mm, foundation: pile_bent}, findings: [existing_pile, described],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: difficult}}
  - {name: a foundation that isn't a pile bent, origin: derived, inputs: {bearing: sand, depth: 5 m, foundation: other}, findings: [pile_bent],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: difficult}}
  - {name: a foundation of unknown type, origin: derived, inputs: {bearing: sand, depth: 5 m}, findings: [pile_bent],
     expect: {hmp: feasible, st: feasible, screw_in: feasible, drain: feasible, ssp: conditional}}
  - {name: an unknown type doesn't lift a difficult site, origin: derived, inputs: {bearing: rock}, expect: {ssp: difficult}}
  - {name: no spoil allowed, origin: derived, inputs: {spoil_free: true, foundation: pile_bent}, findings: [spoil, described],
     expect: {hmp: difficult, st: difficult, screw_in: feasible, drain: feasible, ssp: difficult}}
  - {name: the worst condition decides, origin: derived, inputs: {bearing: clay, depth: 25 m, artesian: true, headroom: 4.5 m, foundation: pile_bent}, findings: [bearing, artesian, headroom, depth],
     expect: {hmp: conditional, st: conditional, screw_in: difficult, drain: difficult, ssp: conditional}}
  - {name: nothing to judge, origin: derived, inputs: {}, expect: {hmp: withheld, ssp: withheld}, status: out_of_range}
