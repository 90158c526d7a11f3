format: 2
id: retrofit/select-works
title: {en: How each retrofit method suits the working space, ja: 施工条件に対する各補強工法の適用性}
include: [retrofit/source]

inputs:
  headroom: {unit: m, min: 0 m, optional: true, symbol: H, title: {en: Headroom (leave out if unlimited), ja: 空頭（制限がなければ省略）}}
  over_water: {type: boolean, default: false, title: {en: The work is over water, ja: 水上施工である}}
  width: {unit: m, min: 0 m, optional: true, symbol: B, title: {en: Working width (leave out if unlimited), ja: 施工幅（制限がなければ省略）}}
  yard: {unit: m^2, min: 0 m^2, optional: true, symbol: A, title: {en: Area for plant (leave out if unlimited), ja: プラント用地の面積（制限がなければ省略）}}
  depth: {unit: m, above: 0 m, optional: true, symbol: z, title: {en: Depth to be reached, ja: 施工深さ}}
  batter: {unit: deg, min: 0 deg, below: 90 deg, optional: true, symbol: θ, title: {en: Batter from the vertical, ja: 鉛直からの斜角}}
  foundation:
    optional: true
    title: {en: Type of the existing foundation, ja: 既設基礎の形式}
    note: {en: "Only SSP depends on it. Without it, SSP is at best conditional.", ja: SSPの判定にのみ用いる。省略するとSSPは良くても条件付きとなる。}
    options:
      pile_bent: {en: "A pile bent with exposed piles of steel pipe, PC or RC", ja: 鋼管杭、PC杭またはRC杭が露出したパイルベント}
      other: {en: Any other foundation, ja: その他の基礎}
  existing_diameter: {unit: mm, above: 0 mm, optional: true, symbol: D_E, title: {en: Diameter of the existing piles, ja: 既設杭の径}}
  spoil_free: {type: boolean, optional: true, title: {en: The work must leave no spoil, ja: 無排土が求められる}}

rules:
  least_headroom:
    each: methods
    symbol: H_min
    title: {en: Least headroom, ja: 最小空頭}
    cite: &headroom [&matrix "pwri Tables 4.1.2, 4.2.2, 4.3.2, 4.4.2 and 4.5.2 (applicability)", pwri §5.1.3(1)]
    errata:
      en: SSP's overview gives 2.5 to 3.0 m, against 2.0 m over water and 2.5 m on land in its applicability table, which is used.
      ja: SSPの空頭は、概要表では2.5～3.0 m、適用性の表では水上2.0 m・陸上2.5 mである。後者を用いる。
    lookup:
      by: [method, over_water]
      rows:
        - [HMP, any, 3.5 m]
        - [ST, any, 3.5 m]
        - [Screw, any, 5.3 m]
        - [Drain, any, 3.0 m]
        - [SSP, true, 2.0 m]
        - [SSP, false, 2.5 m]
  by_headroom:
    each: methods
    title: {en: Headroom, ja: 空頭}
    cite: *headroom
    options: &verdicts
      feasible: {en: Feasible, ja: 適用可}
      conditional: {en: Conditional, ja: 条件付き}
      difficult: {en: Difficult, ja: 困難}
      not_stated: {en: Not stated, ja: 記載なし}
      unasked: {en: Not judged, ja: 判定対象外}
    why:
      en: The report works an HMP case with 1.5 m of headroom by digging down, at a cost of 124 against 100 (Table 5.1.12).
      ja: 報告書は空頭1.5 mのHMPを盤下げにより試算しており、工費は100に対し124である（表5.1.12）。
    errata:
      en: Table 4.1.2 allows HMP a headroom of exactly 3.5 m, but §5.1.4(2)a) digs down at that height. We follow the latter.
      ja: 表4.1.2はHMPの空頭3.5 mちょうどを適用可とするが、§5.1.4(2)a)はその高さで盤下げを行う。後者に従う。
    cases:
      - {when: not given(headroom), formula: unasked}
      - {when: given(headroom) and headroom <= least_headroom and method == 'HMP', formula: conditional, title: {en: The platform must be lowered, ja: 盤下げが必要}}
      - {when: given(headroom) and headroom < least_headroom and method != 'HMP', formula: beyond_record}
      - {when: given(headroom) and least_headroom < headroom <= 4.0 m and method == 'HMP', formula: conditional, title: {en: Short pipes or a lower platform, ja: 短尺の鋼管または盤下げ}}
      - {formula: feasible}
  by_width:
    each: methods
    title: {en: Width, ja: 施工幅}
    cite: &width [&overviews "pwri Tables 4.1.1, 4.2.1, 4.3.1, 4.4.1 and 4.5.1 (overviews)", pwri Table 4.4.2 (applicability)]
    options: *verdicts
    note:
      en: The figures are the overviews'. The applicability tables say only “about one lane”, apart from the drain's 2.0 m.
      ja: 数値は概要表による。適用性の表は、ドレーンの2.0 mを除き、1車線程度とするのみである。
    cases:
      - {when: not given(width), formula: unasked}
      - {when: given(width) and method == 'SSP', formula: not_stated}
      - {when: "given(width) and method in ('HMP', 'Screw') and width < 3.5 m", formula: beyond_record}
      - {when: given(width) and method == 'ST' and width < 3.0 m, formula: beyond_record}
      - {when: given(width) and method == 'Drain' and width < 2.0 m, formula: beyond_record}
      - {formula: feasible}
  usual_yard:
    each: methods
    symbol: A_min
    title: {en: Usual area for plant, ja: 標準のプラント用地}
    cite: &yard ["pwri Tables 4.1.1, 4.2.1, 4.4.1 and 4.5.1 (overviews)", pwri Table 4.5.2 (applicability), pwri Table 4.3.2 (applicability)]
    note:
      en: HMP has two plants of about 50 m², for grout and slurry. SSP takes 70 to 80 m², of which we use the larger, or a barge of about 108 m².
      ja: HMPはグラウトと排泥処理に各50 m²程度を要する。SSPは70～80 m²（大きい方を用いる）、または108 m²程度の台船を要する。
    lookup:
      by: [method, over_water]
      rows:
        - [HMP, any, 100 m^2]
        - [ST, any, 170 m^2]
        - [Screw, any, 0 m^2]
        - [Drain, any, 10 m^2]
        - [SSP, true, 108 m^2]
        - [SSP, false, 80 m^2]
  by_yard:
    each: methods
    title: {en: Area for plant, ja: プラント用地}
    cite: *yard
    options: *verdicts
    basis: assumed
    note: {en: "The areas are approximate, so we count a shortfall as conditional.", ja: 面積は概数であるため、不足は条件付きとした。}
    cases:
      - {when: not given(yard), formula: unasked}
      - {when: given(yard) and yard < usual_yard, formula: conditional}
      - {formula: feasible}
  greatest_depth:
    each: methods
    symbol: z_max
    title: {en: Greatest depth, ja: 最大施工深さ}
    cite: &depth [*overviews, pwri §4.5.2(2)1)]
    note: {en: "ST's is approximate. No limit is stated for SSP, whose figure is the depth of its trial.", ja: STは概数である。SSPに上限の記載はなく、試験施工の深さを示す。}
    lookup: {by: method, rows: [[HMP, 40 m], [ST, 30 m], [Screw, 40 m], [Drain, 20 m], [SSP, 8.65 m]]}
  by_depth:
    each: methods
    title: {en: Depth, ja: 施工深さ}
    cite: *depth
    options: *verdicts
    cases:
      - {when: not given(depth), formula: unasked}
      - {when: given(depth) and depth > greatest_depth and method == 'SSP', formula: not_stated}
      - {when: given(depth) and depth > greatest_depth and method != 'SSP', formula: beyond_record}
      - {formula: feasible}
  by_batter:
    each: methods
    title: {en: Batter, ja: 斜角}
    cite: &batter [*matrix, pwri §5.1.4(2)b), pwri §4.5.3(2)1)]
    options: *verdicts
    basis: inferred
    why:
      en: The angles are printed. For battered piles SSP has neither a record nor a design method, from which we infer that it is difficult.
      ja: 角度は記載どおりである。SSPは斜杭の実績も設計法もないことから、困難と推定した。
    cases:
      - {when: not given(batter), formula: unasked}
      - {when: given(batter) and method == 'HMP' and batter > 20 deg, formula: difficult}
      - {when: given(batter) and method == 'ST' and batter > 0, formula: beyond_record}
      - {when: given(batter) and method == 'Screw' and batter > 30 deg, formula: beyond_record}
      - {when: given(batter) and method == 'SSP' and batter > 0, formula: difficult, title: {en: No record and no design method, ja: 実績も設計法もない}}
      - {formula: feasible}
  by_pile:
    each: methods
    title: {en: Existing piles, ja: 既設杭}
    cite: pwri Table 4.5.1 (overview)
    options: *verdicts
    cases:
      - {when: not given(existing_diameter) or method != 'SSP', formula: unasked}
      - {when: given(existing_diameter) and method == 'SSP' and 400 mm <= existing_diameter <= 1200 mm, formula: feasible}
      - {formula: beyond_record}
  by_foundation:
    each: methods
    title: {en: Type of foundation, ja: 基礎の形式}
    cite: pwri Table 4.5.1 (overview)
    options: *verdicts
    basis: inferred
    why:
      en: SSP jackets the exposed piles of a pile bent, so we count any other foundation as difficult.
      ja: SSPはパイルベントの露出した杭を巻き立てる工法であるため、その他の基礎は困難とした。
    cases:
      - {when: not given(foundation) or method != 'SSP', formula: unasked}
      - {when: given(foundation) and method == 'SSP' and foundation == 'pile_bent', formula: feasible}
      - {formula: difficult}
  by_spoil:
    each: methods
    title: {en: Spoil, ja: 排土}
    cite: &spoil [pwri Table 4.3.2 (applicability), pwri Table 4.4.2 (applicability)]
    options: *verdicts
    basis: inferred
    why:
      en: The tables say that screw-in piles and drains leave no spoil, and nothing of the other three. We infer that a ban makes those difficult.
      ja: 表はねじ込み式とドレーンを無排土とし、他の3工法には記載がない。無排土が求められる場合、それらは困難と推定した。
    cases:
      - {when: not given(spoil_free), formula: unasked}
      - {when: "given(spoil_free) and spoil_free and method in ('HMP', 'ST', 'SSP')", formula: difficult}
      - {formula: feasible}

checks:
  headroom:
    level: caution
    each: methods
    require: by_headroom in ('feasible', 'unasked')
    title: {en: The headroom suits the method, ja: 空頭が工法に適する}
    message: {en: The headroom restricts a method, ja: 空頭による制約がある}
    remedy:
      en: HMP needs short pipes at 4.0 m or less, and a lowered platform at 3.5 m or less; the lowest case worked is 1.5 m. ST needs 3.5 m, screw-in piles 5.3 m, drains 3.0 m, and SSP 2.5 m, or 2.0 m over water
      ja: HMPは4.0 m以下で短尺の鋼管、3.5 m以下で盤下げを要する（試算例は1.5 mまで）。STは3.5 m、ねじ込み式は5.3 m、ドレーンは3.0 m、SSPは2.5 m（水上2.0 m）を要する
    cite: *headroom
  width:
    level: caution
    each: methods
    require: by_width in ('feasible', 'unasked')
    title: {en: The width suits the method, ja: 施工幅が工法に適する}
    message: {en: The width restricts a method, ja: 施工幅による制約がある}
    remedy:
      en: HMP and screw-in piles need 3.5 m, ST 3.0 m and drains 2.0 m. Nothing is stated for SSP
      ja: HMPとねじ込み式は3.5 m、STは3.0 m、ドレーンは2.0 mを要する。SSPは記載がない
    cite: *width
  yard:
    level: caution
    each: methods
    require: by_yard in ('feasible', 'unasked')
    title: {en: There is room for the method's plant, ja: プラント用地が足りる}
    message: {en: The room for plant restricts a method, ja: プラント用地による制約がある}
    remedy:
      en: HMP takes about 100 m², which may be remote, ST 170 m² within 150 m, drains 10 m², and SSP 80 m² or a barge of 108 m²
      ja: HMPは約100 m²（離れた場所でもよい）、STは150 m以内に170 m²、ドレーンは10 m²、SSPは80 m²または108 m²の台船を要する
    cite: *yard
  depth:
    level: caution
    each: methods
    require: by_depth in ('feasible', 'unasked')
    title: {en: The depth is within the method's record, ja: 施工深さが実績の範囲内}
    message: {en: The depth isn't within a method's record, ja: 施工深さが実績の範囲内といえない工法がある}
    remedy:
      en: HMP and screw-in piles reach 40 m, ST about 30 m and drains 20 m. No limit is stated for SSP, whose trial reached 8.65 m
      ja: HMPとねじ込み式は40 m、STは30 m程度、ドレーンは20 mまで。SSPは上限の記載がなく、試験施工は8.65 m
    cite: *depth
  batter:
    level: caution
    each: methods
    require: by_batter in ('feasible', 'unasked')
    title: {en: The batter suits the method, ja: 斜角が工法に適する}
    message: {en: The batter restricts a method, ja: 斜角による制約がある}
    remedy:
      en: HMP is limited to 20°, and screw-in piles reach 30°. ST has no record of batter, and SSP neither a record nor a design method
      ja: HMPは20°が限度で、ねじ込み式は30°まで。STは斜杭の実績がなく、SSPは実績も設計法もない
    cite: *batter
  existing_pile:
    level: caution
    each: methods
    require: by_pile in ('feasible', 'unasked')
    title: {en: The existing piles are in SSP's range of 400 to 1200 mm, ja: 既設杭の径がSSPの範囲（400～1200 mm）内}
    message: {en: The existing piles are outside SSP's range of 400 to 1200 mm, ja: 既設杭の径がSSPの範囲（400～1200 mm）を外れる}
    cite: pwri Table 4.5.1 (overview)
  pile_bent:
    level: caution
    require: given(foundation) and foundation == 'pile_bent'
    guards: [ssp]
    title: {en: "The foundation is stated to be a pile bent, as SSP needs", ja: 既設基礎がSSPの対象であるパイルベントと指定されている}
    message: {en: "The foundation isn't a pile bent, or its type isn't given", ja: 既設基礎がパイルベントでないか、形式が与えられていない}
    remedy:
      en: SSP jackets only the exposed steel pipe, PC or RC piles of a pile bent. It is at best conditional until foundation is given
      ja: SSPの対象は、パイルベントの露出した鋼管杭、PC杭、RC杭のみである。基礎形式を与えるまでは良くても条件付きとなる
    cite: pwri Table 4.5.1 (overview)
  spoil:
    level: caution
    each: methods
    require: by_spoil in ('feasible', 'unasked')
    title: {en: The method leaves no spoil, ja: 無排土で施工できる}
    message: {en: The ban on spoil restricts a method, ja: 無排土の条件による制約がある}
    cite: *spoil
