format: 2
id: common/ground
title: {en: Ground table, ja: 地盤データ}
sources:
  ground:
    title: {en: Kijun ground conventions, ja: Kijun 地盤データの取扱い}
    in_japanese: {ground: 地盤データの取扱い, soil classes: 土質区分, judgement: 設計者の判断, layers: 層区分}
inputs:
  ground:
    title: {en: Ground, ja: 地盤}
    intervals: {from: 0 m}
    borehole: true
    label: name
    columns:
      bottom: {unit: m, above: 0 m, title: {en: Bottom, ja: 下端深度}}
      soil:
        title: {en: Soil, ja: 土質}
        options:
          gravel: {en: gravel, ja: 礫質土}
          sand: {en: sand, ja: 砂質土}
          clay: {en: clay, ja: 粘性土}
          rock: {en: rock, ja: 岩}
          fill: {en: fill, ja: 盛土・埋土}
          other: {en: other, ja: その他}
      N: {min: 0, optional: true, title: {en: Blow count, ja: N値}}
      qu: {unit: kN/m^2, min: 0 kN/m^2, optional: true, symbol: q_u, title: {en: Unconfined compressive strength, ja: 一軸圧縮強さ}}
      liquefiable: {type: boolean, optional: true, title: {en: Liquefiable, ja: 液状化の可能性}}
      diluvial: {type: boolean, optional: true, title: {en: Diluvial, ja: 洪積層}}
      name: {type: text, optional: true, title: {en: Name in the log, ja: 土質名}}
      origin: {type: text, optional: true, title: {en: Where the values come from, ja: 値の出所}}
rules:
  sandy:
    each: ground
    formula: soil in ('sand', 'gravel')
    title: {en: Sandy ground, ja: 砂質地盤}
    cite: ground soil classes
    basis: assumed
    why: {en: Gravel is taken as sandy ground., ja: 礫質土は砂質地盤として扱う。}
  liquefies:
    each: ground
    formula: given(liquefiable) and liquefiable
    title: {en: Stated to be liquefiable, ja: 液状化の可能性ありと指定}
    cite: ground judgement
    basis: assumed
    why: {en: A layer is liquefiable only where the engineer says so., ja: 設計者が指定した層のみ液状化するものとする。}
