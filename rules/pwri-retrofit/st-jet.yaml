format: 2
id: st/jet
title: {en: "ST micropile: jet energy", ja: STマイクロパイルの総噴射エネルギー}
note:
  en: A guide, to be confirmed by trial. The curve of energy against diameter (Figure 4.2.16) is lost, so only the two tabulated columns have a value.
  ja: 目安であり、試験施工で確認する。エネルギーと改良体造成径の関係（図4.2.16）は失われており、表にある2つの径のみ扱う。
include: [retrofit/st-grouting]

inputs:
  firmness:
    title: {en: Ground, ja: 地盤}
    options:
      soft: {en: "Soft clay, or sand with N up to about 15", ja: 軟弱な粘性土、またはN値15程度までの砂質土}
      dense: {en: Denser ground, ja: それより締まった地盤}

rules:
  P_g: {value: 40 MPa, title: {en: Pressure of the hardening agent, ja: 硬化材の吐出圧力}, cite: pwri Table 4.2.7}
  P_w: {value: 30 MPa, title: {en: Water pressure of the pre-cut, ja: プレカットの吐出圧力}, cite: pwri Table 4.2.7}
  Q_w: {value: 0.18 m^3/min, title: {en: Water flow of the pre-cut, ja: プレカットの吐出流量}, cite: pwri Table 4.2.7}
  t_w: {value: 1 min/m, title: {en: Pre-cut time for each metre, ja: 1 m当たりのプレカット時間}, cite: pwri Table 4.2.7}
  E:
    unit: MJ/m
    title: {en: Jet energy for each metre, ja: 1 m当たりの総噴射エネルギー}
    cite: pwri Table 4.2.7
    basis: inferred
    why:
      en: No formula is printed. Pressure times flow times time, summed over the passes, gives all four tabulated values exactly.
      ja: 式の記載はない。圧力・吐出流量・時間の積を工程ごとに合計すると、表の4つの値に一致する。
    cases:
      - {when: firmness == 'soft', formula: P_g * Q_g * t_g, title: {en: Grouting alone, ja: 造成のみ}}
      - {when: firmness == 'dense', formula: P_g * Q_g * t_g + P_w * Q_w * t_w, title: {en: With a water pre-cut, ja: 水によるプレカットを併用}}

outputs: [E]

examples:
  - {name: 600 mm in soft ground, origin: printed, inputs: {Dc: 600 mm, firmness: soft}, expect: {E: 20.4 MJ/m}}
  - {name: 600 mm in dense ground, origin: printed, inputs: {Dc: 600 mm, firmness: dense}, expect: {E: 25.8 MJ/m}}
  - {name: 800 mm in soft ground, origin: printed, inputs: {Dc: 800 mm, firmness: soft}, expect: {E: 27.2 MJ/m}}
  - {name: 800 mm in dense ground, origin: printed, inputs: {Dc: 0.8 m, firmness: dense}, expect: {E: 32.6 MJ/m}}
  - {name: the sum is exact, origin: derived, inputs: {Dc: 0.8 m, firmness: dense}, expect: {E: 32600.0 kJ/m}}
  - {name: a diameter that isn't tabulated, origin: derived, inputs: {Dc: 700 mm, firmness: soft}, expect: {E: withheld}, status: out_of_range}
