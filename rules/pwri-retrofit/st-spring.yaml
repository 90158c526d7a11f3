format: 2
id: st/spring
title: {en: "ST micropile: axial spring", ja: STマイクロパイルの軸方向ばね定数}
note:
  en: Sideways, the column adds soil resistance over a width that stood only in the lost Figure 4.2.15, and no structural strength.
  ja: 水平方向には、改良体は地盤抵抗の幅（失われた図4.2.15にのみ記載）として効くが、部材耐力には算入しない。
include: [retrofit/source]

inputs:
  Ap:
    unit: m^2
    above: 0 m^2
    symbol: A_P
    title: {en: Effective area of the pipe, ja: 鋼管の有効断面積}
    note:
      en: The report says only “effective”. That this means after corrosion is our assumption, and it gives no allowance.
      ja: 報告書には有効断面積とのみある。腐食しろを除いた値とするのは仮定であり、腐食しろも示されていない。
  Ep: {unit: kN/m^2, above: 0 kN/m^2, symbol: E_P, title: {en: Young's modulus of the pipe, ja: 鋼管のヤング係数}}
  L: {unit: m, above: 0 m, title: {en: Embedded length of the pipe, ja: 鋼管の根入れ長}}
  D: {unit: m, above: 0 m, title: {en: Diameter of the pipe (not the column), ja: 鋼管径（改良体造成径ではない）}}

rules:
  slenderness: {formula: L / D, symbol: λ, title: {en: Embedment ratio, ja: 根入れ比}, cite: pwri Eq 4.2.4}
  a:
    formula: 0.0165 * slenderness + 0.0704
    title: {en: Spring coefficient, ja: 補正係数}
    cite: pwri Eq 4.2.4
    why: {en: Table 4.2.6 lists the five tested piles behind it. All have 165 mm pipes., ja: 根拠となる試験杭は表4.2.6の5本で、鋼管径はいずれも165 mmである。}
  Kv: {formula: a * Ap * Ep / L, unit: kN/m, symbol: K_v, title: {en: Axial spring constant, ja: 軸方向ばね定数}, cite: pwri Eq 4.2.3}

checks:
  tested_slenderness:
    level: caution
    require: 30.3 <= slenderness <= 87.9
    title: {en: L/D is in the tested range of 30.3 to 87.9, ja: L/Dが試験の範囲（30.3～87.9）内}
    message: {en: L/D is outside the tested range of 30.3 to 87.9, ja: L/Dが試験の範囲（30.3～87.9）を外れる}
    cite: pwri Table 4.2.6
  pipe_diameter:
    level: caution
    require: D <= 300 mm
    title: {en: The pipe is at most 300 mm across, ja: 鋼管径が300 mm以下}
    message: {en: The pipe is wider than the method's 300 mm, ja: 鋼管径が工法の範囲（300 mm）を超える}
    remedy: {en: Check that D is the pipe's diameter and not the column's, ja: D が改良体造成径でなく鋼管径であることを確認する}
    cite: pwri Table 4.2.1 (overview; printed as 4.2.2)

outputs: [Kv]

examples:
  # Table 4.2.6 prints the geometry only: the section here is made up, and no spring is printed.
  - {name: 8.5 m test pile, origin: printed, inputs: {Ap: 0.004 m^2, Ep: 200 GPa, L: 8.5 m, D: 0.165 m}, expect: {slenderness: 51.5}, status: ok}
  - {name: 11.5 m test pile, origin: printed, inputs: {Ap: 0.004 m^2, Ep: 200 GPa, L: 11.5 m, D: 0.165 m}, expect: {slenderness: 69.7}, status: ok}
  - {name: 14.5 m test pile, origin: printed, inputs: {Ap: 0.004 m^2, Ep: 200 GPa, L: 14.5 m, D: 0.165 m}, expect: {slenderness: 87.9}, status: ok}
  - {name: 5.0 m test pile, origin: printed, inputs: {Ap: 0.004 m^2, Ep: 200 GPa, L: 5.0 m, D: 0.165 m}, expect: {slenderness: 30.3}, status: ok}
  - {name: 7.0 m test pile, origin: printed, inputs: {Ap: 0.004 m^2, Ep: 200 GPa, L: 7.0 m, D: 0.165 m}, expect: {slenderness: 42.4}, status: ok}
  - {name: the stoutest tested, origin: derived, inputs: {Ap: 0.004 m^2, Ep: 200 GPa, L: 9.09 m, D: 0.3 m}, expect: {a: 0.57035, Kv: 50195.8 kN/m}, status: ok}
  - {name: the most slender tested, origin: derived, inputs: {Ap: 0.004 m^2, Ep: 200 GPa, L: 17.58 m, D: 0.2 m}, expect: {Kv: 69203.6 kN/m}, status: ok}
  - {name: just too stout and too wide, origin: derived, inputs: {Ap: 0.004 m^2, Ep: 200 GPa, L: 9.09 m, D: 0.3001 m}, findings: [tested_slenderness, pipe_diameter]}
  - {name: just too slender, origin: derived, inputs: {Ap: 0.004 m^2, Ep: 200 GPa, L: 17.59 m, D: 0.2 m}, findings: [tested_slenderness]}
