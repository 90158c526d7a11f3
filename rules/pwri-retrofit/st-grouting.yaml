format: 2
id: retrofit/st-grouting
title: {en: Jetting the column of an ST micropile, ja: STマイクロパイルの改良体の造成}
include: [retrofit/source]

inputs:
  Dc: {unit: mm, above: 0 mm, symbol: D_c, title: {en: Diameter of the improved column, ja: 改良体造成径}}

rules:
  Q_g: {value: 0.17 m^3/min, title: {en: Flow of the hardening agent, ja: 硬化材の吐出流量}, cite: pwri Table 4.2.7}
  t_g:
    unit: min/m
    title: {en: Grouting time for each metre, ja: 1 m当たりの造成時間}
    cite: pwri Table 4.2.7
    cases:
      - {when: Dc == 600 mm, formula: 3 min/m}
      - {when: Dc == 800 mm, formula: 4 min/m}
      - refuse: {en: the report tabulates only columns of 600 and 800 mm, ja: 表にある改良体造成径は600 mmと800 mmのみである}
