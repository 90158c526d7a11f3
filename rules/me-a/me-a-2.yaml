format: 2
id: me-a-2
title: {en: "Me-A(2): uplift of a cast-in-place pile with a bell", ja: Me-A(2)杭（拡底部のみを有する場所打ちコンクリート杭）の引抜き}
note:
  en: Allowable uplift from the ground. The pile's own strength is not checked.
  ja: 地盤から決まる引抜き方向の許容支持力。杭体の強度は検討しない。
include: [me-a/uplift, me-a/figure]

tables:
  enlargements:
    title: {en: The bell, ja: 拡底部}
    cite: sheet Figure 4
    columns:
      kind: {options: {node: {en: node, ja: 中間拡径部}, bell: {en: bell, ja: 拡底部}}, title: {en: Kind, ja: 種別}}
      D: {unit: m, title: {en: Enlarged diameter, ja: 拡径}}
      rise: {unit: m, symbol: h_r, title: {en: Height of the rise, ja: 立上り部の高さ}}
      D_above: {unit: m, title: {en: Diameter of the shaft above, ja: 直上の軸部の直径}}
      D_below: {unit: m, title: {en: Diameter of the shaft continued, ja: 軸部の直径}}
    rows:
      - title: {en: the bell, ja: 拡底部}
        set: {kind: "'bell'", D: D3, rise: bell_rise, D_above: D1, D_below: D1}

rules:
  z_1:
    each: enlargements
    formula: tip - rise - h_u
    title: {en: Top of the 12° slope, ja: 拡底傾斜部の上端深度}
    cite: sheet Figure 5
  z_deep:
    formula: tip
    title: {en: Depth to which the pile relies on the ground, ja: 杭が支持力を期待する範囲の下端深度}
    cite: sheet §3
  lambda_u:
    each: enlargements
    formula: lambda_0 * zeta_1
    title: {en: Reduced coefficient of the 12° slope in sand, ja: 低減後の拡底傾斜部の引抜き係数}
    cite: sheet §3

outputs: [Rt_long, Rt_short]

takes_no_load: true
not_checked:
  - {en: the strength of the pile itself, ja: 杭体の強度}
  - {en: compression, ja: 押込み}
  - {en: lateral loads, ja: 水平力}
  - {en: group effects, ja: 群杭効果}

examples:
  - name: bell in hard clay
    origin: derived
    inputs:
      head: 1 m
      tip: 24 m
      D1: 1 m
      D3: 2.1 m
      bell_rise: 0.5 m
      ground:
        - {bottom: 12 m, soil: sand, N: 15}
        - {bottom: 22 m, soil: clay, qu: 400 kN/m^2, diluvial: true}
        - {bottom: 30 m, soil: clay, qu: 1400 kN/m^2, diluvial: true}
    expect: {Rt_long: 3262.04 kN, Rt_short: 6205.18 kN}
    findings: [liquefaction_unstated]
  - name: the largest pile built, in sand just fit for anchorage
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 2.2 m
      D3: 4.8 m
      bell_rise: 0.3 m
      ground: &sand [{bottom: 30 m, soil: sand, N: 30, liquefiable: false}]
    expect: {Rt_long: 10282.13 kN}
    findings: []
  - name: larger still, on the ratio's limit, with qu from N
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 2.21 m
      D3: 4.862 m
      bell_rise: 0.3 m
      ground:
        - {bottom: 5 m, soil: clay}
        - {bottom: 27 m, soil: clay, N: 16, diluvial: true}
        - {bottom: 30 m, soil: sand, N: 40, liquefiable: false}
      clay_strength: from_N
    expect: {Rt_long: 9338.36 kN}
    findings: [clay_without_qu, largest_enlargement, largest_shaft]
  - name: ratio just under the reduction
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1 m, D3: 1.85 m, bell_rise: 0.3 m, ground: *sand}
    expect: {Rt_long: 3412.82 kN}
    findings: []
  - name: ratio where the reduction starts
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1.5 m, D3: 2.85 m, bell_rise: 0.3 m, ground: *sand}
    expect: {Rt_long: 5917.93 kN}
    findings: []
  - name: ratio just within the reduction, by means
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      D3: 1.95 m
      bell_rise: 0.3 m
      ground:
        - {bottom: 20 m, soil: sand, N: 50, liquefiable: false}
        - {bottom: 28 m, soil: clay, qu: 150 kN/m^2, diluvial: true}
        - {bottom: 29 m, soil: clay, qu: 900 kN/m^2, diluvial: true}
        - {bottom: 30 m, soil: sand, N: 70, liquefiable: false}
      averaging: mean
    expect: {Rt_long: 3835.34 kN}
    findings: []
  - name: ratio over its limit
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1 m, D3: 2.21 m, bell_rise: 0.3 m, ground: *sand}
    expect: {Rt_long: withheld}
    findings: [ratio_above]
  - name: clay too soft for anchorage
    origin: derived
    inputs:
      head: 0 m
      tip: 30 m
      D1: 1 m
      D3: 1.85 m
      bell_rise: 0.3 m
      ground: [{bottom: 30 m, soil: clay, qu: 199.5 kN/m^2, diluvial: true}]
    expect: {Rt_long: 2674.95 kN}
    findings: [uplift_anchorage]
  - name: no length
    origin: derived
    inputs: {head: 30 m, tip: 30 m, D1: 1 m, D3: 1.85 m, bell_rise: 0.3 m, ground: *sand}
    error: The tip isn't below the head
  - name: a bell as wide as the shaft
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1 m, D3: 1 m, bell_rise: 0.3 m, ground: *sand}
    error: no wider than the shaft above
  - name: a log that ends above the tip
    origin: derived
    inputs: {head: 0 m, tip: 30.1 m, D1: 1 m, D3: 1.85 m, bell_rise: 0.3 m, ground: *sand}
    error: The log ends above the tip
  - name: no ground
    origin: derived
    inputs: {head: 0 m, tip: 30 m, D1: 1 m, D3: 1.85 m, bell_rise: 0.3 m, ground: []}
    error: z_log = 0 m
