format: 2
id: ssp/response
title: {en: "Kui Taishin-SSP: response of a steel pile bent", ja: Kui Taishin-SSP工法における鋼製パイルベントの応答変位}
note:
  en: >-
    Along the bridge, for the pile above the jacket taken as a column: the check sets the level of the jacket's top. Ask
    for T and k_hy first, then read μ at the point (T, k_hy). Concrete piles use the ductility method instead. Across the
    bridge, push over the whole frame (splitting column from foundation oversizes the jacket or fails), with the jacketed section as
    concrete-filled steel of ultimate strain 0.05, and check the tie beam under the press-in reaction on foundation springs.
    There, displacement is measured from its first zero point to the soffit of the tie beam (§4.5.2(7)3), (8), (9)).
  ja: >-
    橋軸方向について、補強鋼板より上の杭を柱とみなして照査し、補強開始位置を決める。まず T と k_hy を求め、点 (T, k_hy) で μ を読み取る。
    コンクリート杭は地震時保有水平耐力法による。橋軸直角方向は全体系のプッシュオーバー解析による（柱と基礎を分けると過大な補強となるか成立しない）。
    補強断面は終局圧縮ひずみ0.05のコンクリート充填鋼管とし、圧入反力に対するつなぎ梁は基礎ばねを用いて照査する。
    その際の変位は、変位の第1ゼロ点からつなぎ梁下面までで測る（§4.5.2(7)3)、(8)、(9)）。
errata:
  en: The text puts the test specimen's yield load near 2,000 kN, but Table 4.5.5 gives 1,600 kN. No rule here uses either.
  ja: 供試体の降伏荷重は、本文では約2,000 kN、表4.5.5では1,600 kNとされている。本計算はどちらも用いない。
include: [retrofit/source]

inputs:
  M_yc: {unit: kN*m, above: 0 kN*m, title: {en: Moment at first compressive yield at mid-wall, ja: 板厚中心が圧縮降伏するときの曲げモーメント}}
  phi_yc: {unit: 1/m, above: 0, title: {en: Curvature at that moment, ja: そのときの曲率}}
  h: {unit: m, above: 0 m, title: {en: Height from the jacket's top to the superstructure's centroid, ja: 補強開始位置から上部構造の重心までの高さ}, cite: pwri §4.5.2(6)4)i)}
  W: {unit: kN, above: 0 kN, title: {en: Weight carried, ja: 支持する重量}}
  mu:
    above: 0
    title: {en: Response ductility, ja: 応答塑性率}
    note:
      en: >-
        Read at the point (T, k_hy) of the lost Figure 4.5.11. That spectrum covers Type II motion on class II ground
        alone, and came from pipes of 500 to 1,000 mm, 9 to 12 mm thick.
      ja: 失われた図4.5.11の点 (T, k_hy) で読み取る。同図はII種地盤のタイプII地震動のみを対象とし、径500～1,000 mm、板厚9～12 mmの鋼管から求めたものである。
  delta_a:
    unit: m
    above: 0 m
    title: {en: Allowable displacement, ja: 許容変位}
    note:
      en: >-
        The displacement under M_a/h, where M_a is at the allowable strain on a trilinear moment-curvature curve. The models
        stood only in the lost Figures 4.5.7, 4.5.8 and 4.5.12, and the strain is in another document.
      ja: トリリニアの曲げモーメント・曲率関係で許容ひずみに対応する M_a/h を載荷したときの変位。モデルは失われた図4.5.7・4.5.8・4.5.12に、許容ひずみは別文書にある。
    cite: pwri §4.5.2(6)4)i)
  motion:
    optional: true
    title: {en: Type of Level 2 motion, ja: レベル2地震動のタイプ}
    options: {I: {en: Type I, ja: タイプI}, II: {en: Type II, ja: タイプII}}
  ground_class:
    optional: true
    title: {en: Ground class, ja: 地盤種別}
    options: {I: {en: Class I, ja: I種地盤}, II: {en: Class II, ja: II種地盤}, III: {en: Class III, ja: III種地盤}}

rules:
  delta_y: {formula: phi_yc * h^2 / 3, unit: m, title: {en: Yield displacement, ja: 降伏変位}, cite: pwri Eq 4.5.2}
  k_hy: {formula: M_yc / (h * W), title: {en: Yield seismic coefficient, ja: 降伏震度}, cite: pwri Eq 4.5.3}
  T:
    formula: 2.0 * sqrt(delta_y / k_hy)
    empirical: {delta_y: m}
    unit: s
    title: {en: Natural period, ja: 固有周期}
    cite: pwri Eq 4.5.1
    why: {en: "The 2.0 is 2π/√g, or 2.007 in metres and seconds, rounded.", ja: 係数2.0は、mとsで表した 2π/√g = 2.007 を丸めた値である。}
  delta_m: {formula: mu * delta_y, unit: m, title: {en: Response displacement, ja: 応答変位}, cite: pwri Eq 4.5.4}

checks:
  ductility:
    level: limit
    require: mu <= 6.0
    guards: [delta_m]
    title: {en: The response ductility is at most 6.0, ja: 応答塑性率が6.0以下}
    message: {en: The response ductility is over 6.0, ja: 応答塑性率が6.0を超える}
    remedy: {en: Use time-history analysis, ja: 時刻歴応答解析による}
    cite: pwri §4.5.2(6)3)v)
  displacement:
    level: verify
    require: delta_m <= delta_a
    guards: [delta_m]
    title: {en: The response is within the allowable displacement, ja: 応答変位が許容変位以下}
    message: {en: The response exceeds the allowable displacement, ja: 応答変位が許容変位を超える}
    remedy: {en: Try another level for the jacket's top, ja: 補強開始位置を見直す}
    cite: pwri Eq 4.5.4
  spectrum:
    level: caution
    require: (not given(motion) or motion == 'II') and (not given(ground_class) or ground_class == 'II')
    guards: [delta_m]
    title: {en: "The case is Type II motion on class II ground, which the report's spectrum covers", ja: 報告書のスペクトルの対象（II種地盤のタイプII地震動）である}
    message:
      en: The report's spectrum covers only Type II motion on class II ground
      ja: 報告書のスペクトルの対象（II種地盤のタイプII地震動）ではない
    remedy: {en: Take μ from a spectrum for this motion and ground, ja: 該当する地震動と地盤のスペクトルから μ を求める}
    cite: [pwri §4.5.2(6)3)iv), pwri Figure 4.5.11]
  spectrum_stated:
    level: caution
    require: given(motion) and given(ground_class)
    guards: [delta_m]
    title: {en: The motion and the ground class are given, ja: 地震動のタイプと地盤種別が与えられている}
    message: {en: The motion or the ground class isn't given, ja: 地震動のタイプまたは地盤種別が与えられていない}
    remedy:
      en: Give motion and ground_class. The report's spectrum covers only Type II motion on class II ground
      ja: 地震動と地盤種別を与える。報告書のスペクトルはII種地盤のタイプII地震動のみを対象とする
    cite: pwri §4.5.2(6)3)iv)

outputs: [T, delta_y, k_hy, delta_m]

examples:
  - name: on both limits
    origin: derived
    inputs: {M_yc: 600 kN*m, phi_yc: 0.005 1/m, h: 3 m, W: 500 kN, mu: 6, delta_a: 90 mm, motion: II, ground_class: II}
    expect: {delta_y: 15.000 mm, k_hy: 0.40000, T: 0.387298 s, delta_m: 90.000 mm}
    status: ok
  - {name: moves too far, origin: derived, inputs: {M_yc: 600 kN*m, phi_yc: 0.005 1/m, h: 4 m, W: 500 kN, mu: 3, delta_a: 79.9 mm}, expect: {delta_m: 80.000 mm}, findings: [displacement, spectrum_stated]}
  - {name: too ductile for the shortcut, origin: derived, inputs: {M_yc: 600 kN*m, phi_yc: 0.005 1/m, h: 4 m, W: 500 kN, mu: 6.001, delta_a: 200 mm, motion: II, ground_class: II}, expect: {T: 0.596285 s, delta_m: withheld}, findings: [ductility]}
  - {name: another motion, origin: derived, inputs: {M_yc: 600 kN*m, phi_yc: 0.005 1/m, h: 3 m, W: 500 kN, mu: 3, delta_a: 90 mm, motion: I}, findings: [spectrum, spectrum_stated]}
  - {name: another ground, origin: derived, inputs: {M_yc: 600 kN*m, phi_yc: 0.005 1/m, h: 3 m, W: 500 kN, mu: 3, delta_a: 90 mm, ground_class: III}, findings: [spectrum, spectrum_stated]}
