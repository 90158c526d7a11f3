format: 2
id: me-a/pile
title: {en: "Me-A: the pile's shape", ja: Me-A 杭の形状}
# Each method supplies the table `enlargements`, and for its rows D_above, D_below and z_1.
sources:
  sheet:
    title: {en: Me-A formula sheet, ja: Me-A 工法 支持力算定式}
    in_japanese: {sheet: 算定式}
    note:
      en: Only its text was available, without figures or a title. This title is descriptive.
      ja: 本文のみ参照しており、図と表題は参照できていない。表題は内容から付けた。
  paper:
    in_japanese: {paper: 論文}
    title:
      en: Development of Cast-in-Place Concrete Pile with Enlarged Base and Intermediate Node
      ja: Me-A（中間および先端部に拡径部を有する場所打ちコンクリート杭）工法の開発

inputs:
  head: {unit: m, min: 0 m, symbol: z_head, title: {en: Depth of the pile head, ja: 杭頭深度}}
  tip: {unit: m, above: 0 m, symbol: z_tip, title: {en: Depth of the pile tip, ja: 杭先端深度}}
  D1: {unit: m, above: 0 m, title: {en: Shaft diameter at the head, ja: 杭頭の軸部径}}
  D3: {unit: m, above: 0 m, title: {en: Effective bell diameter, ja: 拡底径（有効径）}}
  bell_rise: {unit: m, min: 0 m, symbol: h_bell, title: {en: Height of the bell's vertical part, ja: 拡底立上り部の高さ}}

tables:
  parts:
    title: {en: Parts of the pile, ja: 杭の各部}
    cite: sheet Table 1
    order_by: top
    columns:
      top: {unit: m, title: {en: Top, ja: 上端}}
      bottom: {unit: m, title: {en: Bottom, ja: 下端}}
      part:
        title: {en: Part, ja: 部位}
        options:
          shaft: {en: shaft, ja: 軸部}
          upper_slope: {en: 12° slope, ja: 傾斜部（12°）}
          node_rise: {en: node's rise, ja: 拡径立上り部}
          lower_slope: {en: 45° slope, ja: 下部傾斜部}
          bell_rise: {en: bell's rise, ja: 拡底立上り部}
      D_top: {unit: m, title: {en: Diameter at the top, ja: 上端の径}}
      D_bottom: {unit: m, title: {en: Diameter at the bottom, ja: 下端の径}}
      b_top: {unit: m, title: {en: Overhang of the node above, ja: 直上の拡径部の張出幅}}
      b_bottom: {unit: m, title: {en: Overhang of the slope below, ja: 直下の傾斜部の張出幅}}
    rows:
      - title: {en: "shaft above {}", ja: "{}の上の軸部"}
        from: enlargements
        set: {top: z_0, bottom: z_1, part: "'shaft'", D_top: D_above, D_bottom: D_above,
              b_top: "previous(b_below, 0)", b_bottom: b_above}
      - title: {en: "12° slope of {}", ja: "{}の傾斜部（12°）"}
        from: enlargements
        set: {top: z_1, bottom: z_4, part: "'upper_slope'", D_top: D_above, D_bottom: D}
      - title: {en: "rise of {}", ja: "{}の立上り部"}
        from: enlargements
        when: kind == 'node'
        set: {top: z_4, bottom: z_5, part: "'node_rise'", D_top: D, D_bottom: D}
      - title: {en: "45° slope of {}", ja: "{}の下部傾斜部"}
        from: enlargements
        when: kind == 'node'
        set: {top: z_5, bottom: z_6, part: "'lower_slope'", D_top: D, D_bottom: D_below}
      - title: {en: "rise of {}", ja: "{}の立上り部"}
        from: enlargements
        when: kind == 'bell'
        set: {top: z_4, bottom: tip, part: "'bell_rise'", D_top: D, D_bottom: D}
      - title: {en: shaft above the tip, ja: 杭先端の上の軸部}
        when: not given(D3)
        set: {top: last(z_6 over enlargements), bottom: tip, part: "'shaft'", D_top: last(D_below over enlargements),
              D_bottom: last(D_below over enlargements), b_top: last(b_below over enlargements)}

rules:
  theta_u:
    value: 12 deg
    title: {en: Angle of an upper slope from the vertical, ja: 上部傾斜部・拡底傾斜部の傾斜角}
    cite: [sheet Figure 5, paper §4-1]
  theta_l:
    value: 45 deg
    title: {en: Angle of a lower slope from the vertical, ja: 下部傾斜部の傾斜角}
    cite: [sheet Figure 5, paper §4-1]
  k_x:
    value: 1.5
    title: {en: Shaft left out beside a slope per unit overhang, ja: 傾斜部に接する軸部の除外長さ（張出幅に対する倍率）}
    cite: [sheet Table 1 notes 3 and 4, paper §4-1]
    why:
      en: In centrifuge tests, a slope disturbed the friction on the shaft over about one and a half overhangs.
      ja: 遠心載荷試験で、傾斜部が軸部の摩擦に影響する範囲は張出幅の約1.5倍であった。
  b_above:
    each: enlargements
    formula: (D - D_above) / 2
    title: {en: Overhang from the shaft above, ja: 直上の軸部からの張出幅}
    cite: sheet §2 and §3
  b_below:
    each: enlargements
    formula: (D - D_below) / 2
    title: {en: Overhang from the shaft below, ja: 直下の軸部からの張出幅}
    cite: sheet §1
  h_u:
    each: enlargements
    formula: b_above / tan(theta_u)
    title: {en: Height of the 12° slope, ja: 上部傾斜部の高さ}
    cite: sheet Figure 5
  z_0:
    each: enlargements
    formula: previous(z_6, head)
    title: {en: Top of the straight shaft above, ja: 直上の軸部の上端深度}
    cite: sheet Figure 5
  z_4:
    each: enlargements
    formula: z_1 + h_u
    title: {en: Top of the rise, ja: 立上り部の上端深度}
    cite: sheet Figure 5
  z_5:
    each: enlargements
    formula: z_4 + rise
    title: {en: Bottom of the rise, ja: 立上り部の下端深度}
    cite: sheet Figure 5
  z_6:
    each: enlargements
    formula: z_5 + b_below / tan(theta_l)
    title: {en: Bottom of the 45° slope, ja: 下部傾斜部の下端深度}
    cite: sheet Figure 5
  r_above:
    each: enlargements
    formula: D / D_above
    title: {en: Enlargement ratio to the shaft above, ja: 拡径比（直上の軸部に対して）}
    cite: sheet §2 and §3
  phi:
    each: parts
    formula: pi * D_top
    title: {en: Perimeter of a straight part, ja: 軸部・立上り部の周長}
    cite: sheet §1 to §3

checks:
  pile_length:
    require: head < tip
    level: error
    title: {en: The tip is below the head, ja: 杭先端が杭頭より深い}
    message: {en: The tip isn't below the head, ja: 杭先端が杭頭より深くない}
    remedy: {en: Give both as depths below the ground surface, ja: どちらも地表面からの深度で与える}
    cite: sheet Figure 4
  wider_than_above:
    each: enlargements
    require: D > D_above
    level: error
    title: {en: An enlargement is wider than the shaft above it, ja: 拡径部の径が直上の軸部より大きい}
    message: {en: An enlargement is no wider than the shaft above it, ja: 拡径部の径が直上の軸部以下である}
    remedy: {en: Check the diameters and their units, ja: 径と単位を確認する}
    cite: sheet Figure 4
  no_overlap:
    each: enlargements
    require: z_0 <= z_1
    level: error
    title: {en: An enlargement starts below the head and below the one above, ja: 拡径部が杭頭および上の拡径部より下から始まる}
    message:
      en: An enlargement starts above the head, or overlaps the one above
      ja: 拡径部が杭頭より上に出るか、上の拡径部と重なっている
    remedy:
      en: Its slope starts at z_1, and what lies above it ends at z_0; move them apart
      ja: 傾斜部の上端 z_1 が、上の部分の下端 z_0 以深となるように配置する
    cite: sheet Figure 4
  ratio_above:
    each: enlargements
    require: r_above <= 2.2
    level: limit
    title: {en: Enlargement ratio to the shaft above at most 2.2, ja: 拡径比（直上の軸部に対して）が2.2以下}
    message:
      en: The enlargement ratio to the shaft above is over 2.2
      ja: 拡径比（直上の軸部に対して）が2.2を超える
    cite: [sheet §2 and §3, paper §4-2(2)]
    why:
      en: Models were tested up to 2.8; the limit is set by what can be built.
      ja: 模型実験は2.8まで行われたが、施工性から上限を定めている。
  largest_shaft:
    each: parts
    when: part == 'shaft'
    require: D_top <= 2.2 m
    level: caution
    title: {en: "Shaft no wider than that of the largest trial, 2.2 m", ja: 軸部径が最大径の施工試験の2.2 m以下}
    message: {en: "The shaft is wider than that of the largest trial, 2.2 m", ja: 軸部径が最大径の施工試験の2.2 mを超える}
    cite: paper §3-1
  largest_enlargement:
    each: enlargements
    require: D <= 4.8 m
    level: caution
    title: {en: "Enlargement no wider than that of the largest trial, 4.8 m", ja: 拡径部の径が最大径の施工試験の4.8 m以下}
    message:
      en: An enlargement is wider than that of the largest trial, 4.8 m
      ja: 拡径部の径が最大径の施工試験の4.8 mを超える
    remedy:
      en: The paper's range of application ends here; confirm that the method covers this pile
      ja: 論文の適用範囲の上限であるため、本工法を適用できるか確認する
    cite: paper §3-1
    note:
      en: The paper calls this the largest diameter within the method's range. It may be the diameter as dug, which exceeds the effective one.
      ja: 論文は本工法の適用範囲の最大拡径としている。有効径より大きい施工径である可能性がある。

report:
  working: [enlargements, parts, b_above, b_below, h_u, z_0, z_1, z_4, z_5, z_6, r_above, D_above, D_below]
