format: 2
id: me-a/figure
title: {en: "Me-A: the figure of ground, pile and uplift", ja: Me-A 地盤・杭・引抜き抵抗の図}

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
        body: {draw: outline, each: parts, value: [D_top, D_bottom]}
        head: {draw: level, at: head, title: {en: Head, ja: 杭頭}}
        water: {draw: level, at: water_depth, title: {en: Water, ja: 地下水位}}
        tip: {draw: level, at: tip, title: {en: Tip, ja: 杭先端}}
    compression:
      title: {en: Ultimate friction in compression, ja: 極限周面摩擦力度（押込み）}
    uplift:
      title: {en: Ultimate friction in uplift, ja: 極限周面摩擦力度（引抜き）}
      marks:
        sand:
          draw: bars
          each: pull_slices
          when: is_sand and averaging == 'each'
          value: lambda * N_s
          title: &sand {en: Friction in sand, ja: 砂質地盤の摩擦}
        sand_mean: {draw: bars, each: pull_slices, when: is_sand and averaging == 'mean', value: lambda * Ns_t, title: *sand}
        clay:
          draw: bars
          each: pull_slices
          when: is_clay and averaging == 'each'
          value: mu * q_s
          title: &clay {en: Friction in clay, ja: 粘性土地盤の摩擦}
        clay_mean: {draw: bars, each: pull_slices, when: is_clay and averaging == 'mean', value: mu * qu_t, title: *clay}
        left_out:
          draw: hatch
          each: parts
          from: max(top, bottom - x_t)
          title: {en: Shaft left out beside a slope, ja: 傾斜部に接する除外区間}
        slopes:
          draw: band
          each: enlargements
          from: z_1
          to: z_4
          value: sum(T_u over upper_slices)
          title: {en: Ultimate resistance of a 12° slope, ja: 上部傾斜部・拡底傾斜部の極限引抜き抵抗}
