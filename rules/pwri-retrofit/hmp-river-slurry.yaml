format: 2
id: hmp/river-slurry
title: {en: "High-capacity micropile: waste slurry in a river", ja: 高耐力マイクロパイルの泥排水量（河川部）}
note:
  en: River sites treat grout waste as well (Table 5.1.5). The report does not say whether hmp/slurry adds to this amount.
  ja: 河川部ではグラウト排泥も処理する（表5.1.5）。一般部の排泥量を加算するかは記載がない。
include: [retrofit/slurry-density]

inputs:
  days: {above: 0, symbol: n, title: {en: Number of working days, ja: 作業日数}}

rules:
  q: {value: 0.12 m^3/min, title: {en: Flow of drilling water, ja: 削孔水の流量}, cite: pwri §5.1.3(3)}
  t_day: {value: 6 h, title: {en: Working time in a day, ja: 1日の作業時間}, cite: pwri §5.1.3(3)}
  V:
    formula: q * t_day * days * 0.5
    unit: m^3
    title: {en: Volume of slurry, ja: 泥排水の体積}
    cite: pwri §5.1.3(3)
    why: {en: The 0.5 is half the working time., ja: 0.5は作業時間の半分を表す。}
  M: {formula: V * rho, unit: t, title: {en: Mass of slurry, ja: 泥排水の質量}, cite: pwri §5.1.3(3)}

outputs: [M]

examples:
  - {name: one day, origin: derived, inputs: {days: 1}, expect: {V: 21.600 m^3, M: 34.560 t}}
  - {name: twenty days, origin: derived, inputs: {days: 20}, expect: {M: 691.20 t}}
