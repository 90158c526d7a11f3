format: 2
id: common/laboratory
title: {en: Ground table with laboratory results, ja: 土質試験結果を含む地盤データ}
include: [common/ground]
inputs:
  ground:
    columns:
      gamma: {unit: kN/m^3, above: 0 kN/m^3, optional: true, symbol: gamma_t, title: {en: Unit weight, ja: 単位体積重量}}
      fines: {unit: "%", min: 0 %, max: 100 %, optional: true, symbol: FC, title: {en: Fines content, ja: 細粒分含有率}}
      Ip: {min: 0, optional: true, symbol: I_p, title: {en: Plasticity index, ja: 塑性指数}}
      D50: {unit: mm, above: 0 mm, optional: true, symbol: D_50, title: {en: Median grain size, ja: 50%粒径}}
      test_depth: {unit: m, min: 0 m, optional: true, symbol: z_test, title: {en: Depth of the test, ja: 試験深度}}
