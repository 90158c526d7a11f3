format: 2
id: hmp/spring
title: {en: "High-capacity micropile: axial spring", ja: 高耐力マイクロパイルの軸方向ばね定数}
note:
  en: The report designs with the form for N = 30, whatever the bearing layer's N, and asks for a load test to confirm the spring.
  ja: 報告書は支持層のN値によらず N = 30 の設計式を用い、載荷試験でばね定数を確認することとしている。
include: [retrofit/source]

inputs:
  EA: {unit: kN, above: 0 kN, symbol: EA, title: {en: Axial stiffness of the pile, ja: 杭の軸剛性}}
  D:
    unit: m
    above: 0 m
    title: {en: Pile diameter, ja: 杭径}
    note:
      en: The report leaves open whether this is the pipe or the drilled hole. See the erratum on Kv.
      ja: 鋼管径か削孔径かは報告書から確定できない。Kv の正誤注記を参照。
  L1: {unit: m, min: 0 m, title: {en: Unbonded length, ja: 非定着部の長さ}}
  L2: {unit: m, above: 0 m, title: {en: Bonded length with pipe, ja: 鋼管定着長}}
  L3: {unit: m, min: 0 m, title: {en: Bonded length without pipe, ja: 非鋼管定着長}}
  N:
    min: 0
    optional: true
    title: {en: N of the bearing layer, ja: 支持層のN値}
    note: {en: It is compared with the fitted range. Only the general form computes with it., ja: 当てはめ範囲との比較に用いる。計算に用いるのは一般式のみである。}
  form:
    title: {en: Form of the spring coefficient, ja: 補正係数の式}
    options:
      design: {en: "The design form, for N = 30 (Eq 4.1.4)", ja: N = 30 とした設計式（式4.1.4）}
      general: {en: "The general form, with the given N (Eq 4.1.3)", ja: 与えたN値による一般式（式4.1.3）}
    default: design
    reading:
      en: The report designs with the form for N = 30 until more load tests exist.
      ja: 報告書は、載荷試験のデータが蓄積されるまで N = 30 の式で設計するとしている。
    cite: pwri §4.1.2(4)d)

rules:
  L: {formula: L1 + L2, title: {en: Length of the steel pipe, ja: 鋼管長}, cite: pwri Eq 4.1.3 (legend)}
  S: {formula: L3 / L2, title: {en: Ratio of the bonded lengths, ja: 定着長比}, cite: pwri Eq 4.1.3}
  alpha_1:
    title: {en: Slope of the spring coefficient, ja: 補正係数の傾き}
    cite: [pwri Eq 4.1.3, pwri Eq 4.1.4]
    why: &design_form
      en: Fitted over the cases of Table 4.1.10. The design form is the general form at N = 30, the lowest N fitted.
      ja: 表4.1.10のケースに当てはめた式。設計式は、一般式に当てはめ範囲の下限 N = 30 を入れたものである。
    cases:
      - {when: form == 'general', formula: -0.0012 * N + 0.0036 * S + 0.2521, title: {en: General form, ja: 一般式}}
      - {formula: 0.0036 * S + 0.2161, title: {en: Design form, ja: 設計式}}
  alpha_2:
    title: {en: Intercept of the spring coefficient, ja: 補正係数の切片}
    cite: [pwri Eq 4.1.3, pwri Eq 4.1.4]
    why: *design_form
    cases:
      - {when: form == 'general', formula: 0.0089 * N - 0.0286 * S - 0.5445, title: {en: General form, ja: 一般式}}
      - {formula: -0.0286 * S - 0.2775, title: {en: Design form, ja: 設計式}}
  alpha:
    formula: alpha_1 * ln(L / D) + alpha_2
    title: {en: Spring coefficient, ja: 補正係数}
    cite: [pwri Eq 4.1.4, pwri §4.1.2(4)d), pwri Eq 4.1.3]
    note:
      en: No cap is printed. The terms of the parent model (Eq 4.1.1, three segments and the tip in series) are not given.
      ja: 上限の記載はない。元のモデル（式4.1.1、3区間と先端の直列ばね）の各項は示されていない。
  Kv:
    formula: alpha * EA / L
    unit: kN/m
    symbol: K_v
    title: {en: Axial spring constant, ja: 軸方向ばね定数}
    cite: pwri Eq 4.1.2
    errata:
      - en: >-
          Tables 4.1.12 and 4.1.13 list D = 0.178 m, which gives 93,977, 97,930 and 100,389 kN/m: 4.1 to 4.5% above the
          printed 89,968, 94,043 and 96,300. Those reproduce within 0.06% with D = 0.200 m, perhaps the drilled
          diameter, which the text does not confirm.
        ja: >-
          表4.1.12・4.1.13の D = 0.178 m では 93,977、97,930、100,389 kN/m となり、記載値 89,968、94,043、96,300 より
          4.1～4.5%大きい。D = 0.200 m なら0.06%以内で一致する。削孔径の可能性があるが、本文では確認できない。
      - en: >-
          The comparison columns of Table 4.1.12 (334,000, 333,000, 169,000 and 172,000 kN/m, for other pile types) do
          follow from D = 0.178 m, with code coefficients taken from outside the report. The table appears to mix diameters.
        ja: >-
          表4.1.12の他工法との比較欄（334,000、333,000、169,000、172,000 kN/m）は、報告書外の示方書の係数と
          D = 0.178 m で再現できる。同じ表に2種類の径が混在しているとみられる。

checks:
  N_given:
    level: error
    when: form == 'general'
    require: given(N)
    title: {en: N is given for the general form, ja: 一般式に用いるN値が与えられている}
    message: {en: The general form needs N, ja: 一般式にはN値が必要である}
    remedy: {en: "Give N, or use the design form", ja: N を与えるか、設計式を用いる}
    cite: pwri Eq 4.1.3
  positive:
    level: limit
    require: alpha > 0
    waive: {alpha >= 0: No lengths that can be typed make the logarithm cancel exactly.}
    basis: assumed
    why: {en: A spring can't be negative., ja: ばね定数は負になり得ない。}
    title: {en: The fitted coefficient is positive, ja: 補正係数が正である}
    message: {en: The fitted coefficient isn't positive, ja: 補正係数が正でない}
    remedy: {en: The pile is far outside the fitted range. Check the lengths and the diameter, ja: 当てはめ範囲から大きく外れている。長さと径を確認する}
    cite: pwri Eq 4.1.3
  design_form:
    level: caution
    require: form == 'design'
    title: {en: The design form is used, ja: 設計式を用いている}
    message: {en: "The general form is used, with which the report doesn't design", ja: 報告書が設計には用いない一般式によっている}
    remedy: {en: "Design with the form for N = 30, and confirm the spring by a load test", ja: N = 30 の設計式で設計し、載荷試験で確認する}
    cite: pwri §4.1.2(4)d)
  fitted_N:
    level: caution
    when: given(N)
    require: 30 <= N <= 50
    title: {en: N is in the fitted range of 30 to 50, ja: N値が当てはめ範囲（30～50）内}
    message: {en: N is outside the fitted range of 30 to 50, ja: N値が当てはめ範囲（30～50）を外れる}
    remedy: {en: Confirm by a load test. A test pile in N of about 20 (Table 4.1.11) was overestimated by 36% (Table 4.1.12), ja: 載荷試験で確認する。N値約20の試験杭（表4.1.11）では36%過大であった（表4.1.12）}
    cite: [pwri Table 4.1.10, pwri Table 4.1.11, pwri Table 4.1.12]
  fitted_L1:
    level: caution
    require: 6 m <= L1 <= 30 m
    title: {en: L1 is in the fitted range of 6 to 30 m, ja: L1が当てはめ範囲（6～30 m）内}
    message: {en: L1 is outside the fitted range of 6 to 30 m, ja: L1が当てはめ範囲（6～30 m）を外れる}
    cite: pwri Table 4.1.10
  fitted_L2:
    level: caution
    require: 1 m <= L2 <= 3 m
    title: {en: L2 is in the fitted range of 1 to 3 m, ja: L2が当てはめ範囲（1～3 m）内}
    message: {en: L2 is outside the fitted range of 1 to 3 m, ja: L2が当てはめ範囲（1～3 m）を外れる}
    cite: pwri Table 4.1.10
  fitted_S:
    level: caution
    require: 1 <= S <= 3
    title: {en: L3/L2 is in the fitted range of 1 to 3, ja: L3/L2が当てはめ範囲（1～3）内}
    message: {en: L3/L2 is outside the fitted range of 1 to 3, ja: L3/L2が当てはめ範囲（1～3）を外れる}
    cite: pwri Table 4.1.10
  diameter:
    level: caution
    require: 150 mm <= D <= 300 mm
    title: {en: The diameter is in the method's range of 150 to 300 mm, ja: 杭径が工法の範囲（150～300 mm）内}
    message:
      en: The diameter is outside the method's range of 150 to 300 mm
      ja: 杭径が工法の範囲（150～300 mm）を外れる
    cite: pwri Table 4.1.1 (overview)

outputs: [Kv]

examples:
  - {name: "test 1 push, with the inferred D", origin: printed, inputs: {EA: 2050000 kN, D: 0.200 m, L1: 12 m, L2: 1.5 m, L3: 4.5 m}, expect: {Kv: 89968 kN/m}, tolerance: 0.06 %, status: ok}
  - {name: "test 1 pull, with the inferred D", origin: printed, inputs: {EA: 2050000 kN, D: 0.200 m, L1: 12 m, L2: 1.5 m, L3: 1.5 m}, expect: {Kv: 94043 kN/m}, status: ok}
  - {name: "test 2 pull, with the inferred D", origin: printed, inputs: {EA: 2050000 kN, D: 0.200 m, L1: 10.5 m, L2: 2.5 m, L3: 2.5 m}, expect: {Kv: 96300 kN/m}, tolerance: 0.06 %, status: ok}
  - {name: "test 1 push, with the tabulated D", origin: derived, inputs: {EA: 2050000 kN, D: 0.178 m, L1: 12 m, L2: 1.5 m, L3: 4.5 m}, expect: {Kv: 93977 kN/m}}
  - name: the general form at N = 30 has the design form's constants
    origin: printed
    inputs: {EA: 2050000 kN, D: 0.2 m, L1: 12 m, L2: 1.5 m, L3: 0 m, N: 30, form: general}
    expect: {alpha_1: 0.2161, alpha_2: -0.2775}
    findings: [design_form, fitted_S]
  - {name: lower ends of the fit, origin: derived, inputs: {EA: 2050000 kN, D: 150 mm, L1: 6 m, L2: 1 m, L3: 1 m, N: 30}, expect: {Kv: 157620 kN/m}, status: ok}
  - {name: "upper ends of the fit, in the general form", origin: derived, inputs: {EA: 2050000 kN, D: 300 mm, L1: 30 m, L2: 3 m, L3: 9 m, N: 50, form: general}, expect: {Kv: 47735.6 kN/m}, findings: [design_form]}
  - {name: giving N leaves the design form, origin: derived, inputs: {EA: 2050000 kN, D: 0.178 m, L1: 10.5 m, L2: 2.5 m, L3: 2.5 m, N: 50}, expect: {Kv: 100389 kN/m}, status: ok}
  - {name: the same in the general form, origin: derived, inputs: {EA: 2050000 kN, D: 0.178 m, L1: 10.5 m, L2: 2.5 m, L3: 2.5 m, N: 50, form: general}, expect: {Kv: 112219 kN/m}, findings: [design_form]}
  - {name: the general form without N, origin: derived, inputs: {EA: 2050000 kN, D: 0.178 m, L1: 10.5 m, L2: 2.5 m, L3: 2.5 m, form: general}, error: The general form needs N}
  - {name: just below the fit, origin: derived, inputs: {EA: 2050000 kN, D: 149.9 mm, L1: 5.999 m, L2: 0.999 m, L3: 0.998 m, N: 29.99}, findings: [fitted_N, fitted_L1, fitted_L2, fitted_S, diameter]}
  - {name: just above the fit, origin: derived, inputs: {EA: 2050000 kN, D: 300.1 mm, L1: 30.01 m, L2: 3.001 m, L3: 9.01 m, N: 50.01}, findings: [fitted_N, fitted_L1, fitted_L2, fitted_S, diameter]}
  - {name: a stub has no spring, origin: derived, inputs: {EA: 2050000 kN, D: 0.3 m, L1: 0 m, L2: 1 m, L3: 1 m}, expect: {Kv: withheld}, status: out_of_range}
