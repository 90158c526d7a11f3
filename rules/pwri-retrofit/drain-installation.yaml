format: 2
id: drain/installation
title: {en: "Small-diameter drain: time to install", ja: 小径ドレーンの施工時間}
note: {en: For one drain 10 m long. The report gives no other length., ja: 長さ10 mのドレーン1本の値。他の長さの記載はない。}
include: [retrofit/source]

inputs:
  rig:
    title: {en: Rig, ja: 施工機械}
    options: &rigs
      impact: {en: Impact driver, ja: 衝撃式削進機}
      boring: {en: Boring machine, ja: 小型ボーリングマシン}

tables:
  times:
    title: {en: Times for one 10 m drain, ja: 10 mのドレーン1本の作業時間}
    cite: pwri Table 4.4.5
    key: kind
    columns:
      kind: {options: *rigs, title: {en: Rig, ja: 施工機械}}
      t_setup: {unit: min, title: {en: Moving and centring, ja: 移動・芯出し}}
      t_drive: {unit: min, title: {en: Driving and jointing, ja: 打設・ジョイント}}
    data:
      - {kind: impact, t_setup: 10 min, t_drive: 40 min}
      - {kind: boring, t_setup: 5 min, t_drive: 25 min}

rules:
  t_setup: {formula: "times[rig].t_setup", title: {en: Time to move and centre the rig, ja: 移動・芯出しの時間}, cite: pwri Table 4.4.5}
  t_drive: {formula: "times[rig].t_drive", title: {en: Time to drive and joint, ja: 打設・ジョイントの時間}, cite: pwri Table 4.4.5}
  t: {formula: t_setup + t_drive, unit: min, title: {en: Time for one 10 m drain, ja: 10 mのドレーン1本の施工時間}, cite: pwri Table 4.4.5}

outputs: [t]

examples:
  - {name: impact driver, origin: printed, inputs: {rig: impact}, expect: {t: 50 min}}
  - {name: boring machine, origin: printed, inputs: {rig: boring}, expect: {t: 30 min}}
