format: 2
id: me-a/compression-figure
title: {en: "Me-A(1): what compression adds to the figure", ja: Me-A(1)杭 押込みの図}
include: [me-a/figure]

rules:
  gamma_q:  # within a row, `gamma` would be the unit weight of a ground table that has one
    formula: gamma
    title: {en: Friction coefficient in clay, ja: 粘性土地盤の摩擦力係数}
    cite: sheet §1

figure:
  panels:
    N:
      marks:
        under_node:
          draw: band
          each: node_window
          value: Ns_l
          title: &window {en: "Averaging window, with the mean N used", ja: 平均N値の算定範囲と採用値}
        at_tip: {draw: band, each: tip_window, when: not given(N_tip), value: N_bar, title: *window}
    compression:
      marks:
        sand:
          draw: bars
          each: push_slices
          when: is_sand and averaging == 'each'
          value: beta * N_s
          title: &sand {en: Friction in sand, ja: 砂質地盤の摩擦}
        sand_mean: {draw: bars, each: push_slices, when: is_sand and averaging == 'mean', value: beta * Ns_c, title: *sand}
        clay:
          draw: bars
          each: push_slices
          when: is_clay and averaging == 'each'
          value: gamma_q * q_s
          title: &clay {en: Friction in clay, ja: 粘性土地盤の摩擦}
        clay_mean: {draw: bars, each: push_slices, when: is_clay and averaging == 'mean', value: gamma_q * qu_c, title: *clay}
        left_out:
          draw: hatch
          each: parts
          to: min(top + x_c, bottom)
          title: {en: Shaft left out beside a slope, ja: 傾斜部に接する除外区間}
        slopes:
          draw: band
          each: enlargements
          when: kind == 'node'
          from: z_5
          to: z_6
          value: R_l
          title: {en: Ultimate resistance of a 45° slope, ja: 下部傾斜部の極限支持力}
        tip: {draw: level, at: tip, value: R_tip, title: {en: Tip, ja: 先端}}
