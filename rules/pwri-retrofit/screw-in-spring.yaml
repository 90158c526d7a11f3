format: 2
id: screw-in/spring
title: {en: "Screw-in micropile: axial spring and joints", ja: ねじ込み式マイクロパイルの軸方向ばね定数と継手による低減}
include: [retrofit/source]

inputs:
  D: {unit: m, above: 0 m, title: {en: Shaft diameter, ja: 軸部の径}}
  Ap: {unit: m^2, above: 0 m^2, symbol: A_p, title: {en: Net area of the steel, ja: 鋼管の純断面積}}
  Ep: {unit: kN/m^2, above: 0 kN/m^2, symbol: E_p, title: {en: Young's modulus of the steel, ja: 鋼管のヤング係数}}
  L1: {unit: m, above: 0 m, title: {en: Length with wings, ja: 翼部の長さ}}
  L2: {unit: m, above: 0 m, title: {en: Length of plain shaft, ja: 軸部の長さ}}
  N_w: {min: 0, title: {en: Mean N over the wings, ja: 翼部の平均N値}}
  N: {min: 0, title: {en: N at the tip, ja: 杭先端のN値}}
  alpha:
    above: 0
    title: {en: Coefficient for the subgrade reaction, ja: 地盤反力係数の推定に用いる係数}
    note: {en: From the 2002 highway bridge specifications. The report prints no value., ja: 道路橋示方書（2002年）による。報告書に値の記載はない。}
  s:
    unit: m
    above: 0 m
    optional: true
    title: {en: Spacing of the spline joints, ja: スプライン継手の間隔}
    note: {en: Leave it out for a pile without such joints., ja: この継手のない杭では省略する。}
  load:
    title: {en: Direction of the load, ja: 荷重の向き}
    options:
      push: {en: Push, ja: 押込み}
      pull: {en: Pull, ja: 引抜き}
    default: push

rules:
  E_0: {formula: 2800 kN/m^2 * N, title: {en: Deformation modulus at the tip, ja: 杭先端地盤の変形係数}, cite: pwri Eq 4.3.6}
  k_v: {formula: alpha * E_0 / (0.3 m) * (D / (0.3 m))^(-3/4), unit: kN/m^3, title: {en: Subgrade reaction at the tip, ja: 杭先端の鉛直地盤反力係数}, cite: pwri Eq 4.3.6}
  k_v_pull:
    formula: k_v
    symbol: k_v,pull
    title: {en: Subgrade reaction at the tip in pull, ja: 引抜き時の杭先端の鉛直地盤反力係数}
    cite: pwri Eq 4.3.4
    basis: assumed
    why: {en: The report has one formula and names no direction. We keep the tip's spring in pull., ja: 報告書の式は1つで、荷重の向きの区別がない。引抜きでも先端のばねを見込むものとした。}
  C_s: {formula: 770 kN/m^3 * N_w, title: {en: Slip coefficient along the wings, ja: 翼部のすべり係数}, cite: pwri Eq 4.3.5}
  A_i: {formula: pi * D^2 / 4, unit: m^2, title: {en: Closed area of the tip, ja: 杭先端の閉塞面積}, cite: pwri Eq 4.3.4}
  U: {formula: pi * D, title: {en: Perimeter of the shaft, ja: 軸部の周長}, cite: pwri Eq 4.3.4}
  gamma:
    title: {en: Relative stiffness of the tip, ja: 杭先端の剛性比}
    cite: pwri Eq 4.3.4
    cases:
      - {when: load == 'pull', formula: A_i * k_v_pull * L1 / (Ap * Ep)}
      - {formula: A_i * k_v * L1 / (Ap * Ep)}
  lambda: {formula: L1 * sqrt(C_s * U / (Ap * Ep)), title: {en: Relative stiffness along the wings, ja: 翼部の剛性比}, cite: pwri Eq 4.3.4}
  a_0:
    formula: gamma / (1 + gamma)
    title: {en: Spring coefficient with no friction, ja: 摩擦がない場合の補正係数}
    cite: pwri Eq 4.3.4
    basis: inferred
    why: {en: The printed formula is 0/0 at N_w = 0. This is its limit., ja: 記載の式は N_w = 0 で0/0となるため、その極限を用いる。}
  a:
    title: {en: Spring coefficient, ja: 補正係数}
    cite: pwri Eq 4.3.4
    why: {en: The exact solution for an elastic bar on springs along its side and at its tip., ja: 周面と先端をばねで支えた弾性棒の厳密解である。}
    cases:
      - {when: N_w > 0, formula: lambda * (lambda * tanh(lambda) + gamma) / (gamma * tanh(lambda) + lambda)}
      - {formula: a_0}
  joint_spring:
    symbol: r_K
    title: {en: Tabulated factor on the shaft's spring in tension, ja: 引張時の軸部ばねの低減係数（表の値）}
    cite: pwri Table 4.3.2 (joints)
    why:
      en: A joint is 0.17 m long with a third of the pipe's stiffness. We infer s/(s + 0.34 m), which gives each cell within 0.006.
      ja: 継手は長さ0.17 mで、剛性は鋼管の1/3である。推定式 s/(s + 0.34 m) で各値を0.006以内で再現できる。
    basis: inferred
    note: &between {en: The factors at the tabulated spacings are printed. The straight lines between them are ours., ja: 表の間隔での値は記載どおりであり、その間の直線補間は推定である。}
    interpolate:
      by: s
      points: [[2.0 m, 0.86], [2.5 m, 0.88], [3.0 m, 0.90], [3.5 m, 0.91], [4.0 m, 0.92], [4.5 m, 0.93], [5.0 m, 0.94], [5.5 m, 0.94]]
  joint_EI:
    symbol: r_EI
    title: {en: Tabulated factor on bending stiffness, ja: 曲げ剛性の低減係数（表の値）}
    cite: pwri Table 4.3.2 (joints)
    why:
      en: >-
        We infer 1 − (2/3)(0.17 m/s), which gives each cell within 0.006. That averages stiffness along the pile: adding
        flexibilities in series would give the lower factors of the spring.
      ja: 推定式 1 − (2/3)(0.17 m/s) で各値を0.006以内で再現できる。これは剛性の平均であり、直列ばねとして求めると軸部ばねと同じ小さい値になる。
    basis: inferred
    note: *between
    interpolate:
      by: s
      points: [[2.0 m, 0.94], [2.5 m, 0.96], [3.0 m, 0.96], [3.5 m, 0.97], [4.0 m, 0.97], [4.5 m, 0.98], [5.0 m, 0.98], [5.5 m, 0.98]]
  Kv1: {formula: a * Ap * Ep / L1, unit: kN/m, symbol: K_v1, title: {en: Spring of the winged length, ja: 翼部のばね定数}, cite: pwri Eq 4.3.3}
  Kv2_joints:
    formula: joint_spring * Ap * Ep / L2
    unit: kN/m
    symbol: K_v2,joints
    title: {en: Spring of the plain shaft with its joints in tension, ja: 継手が引張を受ける軸部のばね定数}
    cite: [pwri Eq 4.3.3, pwri Table 4.3.2 (joints), pwri §4.3.2(1)b)③]
    basis: inferred
    why: {en: We take the table's shaft spring to be that of Eq 4.3.3., ja: 表の軸部ばねは式4.3.3の軸部のばねを指すものと解釈した。}
  Kv2:
    unit: kN/m
    symbol: K_v2
    title: {en: Spring of the plain shaft, ja: 軸部のばね定数}
    cite: pwri Eq 4.3.3
    cases:
      - {when: load == 'pull' and given(s), formula: Kv2_joints, title: {en: Joints in tension, ja: 継手が引張を受ける}}
      - {formula: Ap * Ep / L2}
  Kv: {formula: Kv1 * Kv2 / (Kv1 + Kv2), unit: kN/m, symbol: K_v, title: {en: Axial spring constant, ja: 軸方向ばね定数}, cite: pwri Eq 4.3.3}
  EI_factor:
    symbol: k_EI
    title: {en: Factor on bending stiffness, ja: 曲げ剛性の低減係数}
    cite: pwri Table 4.3.2 (joints)
    cases:
      - {when: given(s), formula: joint_EI}
      - {formula: 1, title: {en: No joints, ja: 継手なし}}

checks:
  steel_fits:
    level: error
    require: Ap <= A_i
    waive: {Ap < A_i: No area that can be typed equals the circle's exactly.}
    guards: [Kv]
    title: {en: The steel fits within the shaft, ja: 鋼管の断面積が閉塞面積以下}
    message: {en: The steel's area is more than the shaft's whole section, ja: 鋼管の断面積が閉塞面積を超える}
    cite: pwri Eq 4.3.4
  tip_in_pull:
    level: caution
    require: load == 'push'
    guards: [Kv]
    title: {en: The tip presses on the ground whose spring is counted, ja: ばねを見込む先端地盤を杭が押している}
    message: {en: "The tip's spring is counted in pull, which is our assumption", ja: 引抜きでも先端のばねを見込んでおり、これは仮定である}
    remedy: {en: It can double Kv. Give N = 0 to see the spring without it, ja: これにより Kv は2倍になることがある。N = 0 とすると先端のばねを除いた値が得られる}
    cite: pwri Eq 4.3.4
  tested_joint:
    level: caution
    when: given(s)
    require: D == 267.4 mm
    title: {en: The diameter is that of the pipe behind the joint factors (267.4 × 12.7 mm), ja: 継手の低減係数の対象（267.4 × 12.7 mm）と同じ径の鋼管である}
    message:
      en: The diameter isn't that of the pipe behind the joint factors (267.4 × 12.7 mm)
      ja: 継手の低減係数の対象（267.4 × 12.7 mm）と径が異なる
    cite: [pwri Table 4.3.1 (specimens), pwri §4.3.2(1)b)]
  diameter:
    level: caution
    require: 150 mm <= D <= 300 mm
    guards: [Kv]
    title: {en: The shaft is in the method's range of 150 to 300 mm, ja: 軸部の径が工法の範囲（150～300 mm）内}
    message:
      en: The shaft is outside the method's range of 150 to 300 mm
      ja: 軸部の径が工法の範囲（150～300 mm）を外れる
    cite: pwri Table 4.3.1 (overview)

outputs: [Kv, EI_factor]

examples:
  - {name: joints at 2.0 m, origin: printed, inputs: {D: 267.4 mm, s: 2.0 m}, expect: {joint_spring: 0.86, EI_factor: 0.94}}
  - {name: joints at 2.5 m, origin: printed, inputs: {D: 267.4 mm, s: 2.5 m}, expect: {joint_spring: 0.88, EI_factor: 0.96}}
  - {name: joints at 3.0 m, origin: printed, inputs: {D: 267.4 mm, s: 3.0 m}, expect: {joint_spring: 0.90, EI_factor: 0.96}}
  - {name: joints at 3.5 m, origin: printed, inputs: {D: 267.4 mm, s: 3.5 m}, expect: {joint_spring: 0.91, EI_factor: 0.97}}
  - {name: joints at 4.0 m, origin: printed, inputs: {D: 267.4 mm, s: 4.0 m}, expect: {joint_spring: 0.92, EI_factor: 0.97}}
  - {name: joints at 4.5 m, origin: printed, inputs: {D: 267.4 mm, s: 4.5 m}, expect: {joint_spring: 0.93, EI_factor: 0.98}}
  - {name: joints at 5.0 m, origin: printed, inputs: {D: 267.4 mm, s: 5.0 m}, expect: {joint_spring: 0.94, EI_factor: 0.98}}
  - {name: joints at 5.5 m, origin: printed, inputs: {D: 267.4 mm, s: 5.5 m}, expect: {joint_spring: 0.94, EI_factor: 0.98}}
  - {name: joints at 3.25 m, origin: derived, inputs: {D: 267.4 mm, s: 3.25 m}, expect: {joint_spring: 0.9050, EI_factor: 0.9650}}
  - {name: joints at 4.25 m, origin: derived, inputs: {D: 267.4 mm, s: 4.25 m}, expect: {joint_spring: 0.9250, EI_factor: 0.9750}}
  - {name: joints at 4.75 m, origin: derived, inputs: {D: 267.4 mm, s: 4.75 m}, expect: {joint_spring: 0.9350, EI_factor: 0.9800}}
  # The springs below were found by slicing the winged length into 20,000 bars on springs, not from Eq 4.3.4.
  - name: push, where joints don't count
    origin: derived
    inputs: {D: 267.4 mm, Ap: 0.01 m^2, Ep: 200 GPa, L1: 4.5 m, L2: 6 m, N_w: 25, N: 50, alpha: 1, s: 2.25 m}
    expect: {Kv: 72100.6 kN/m, EI_factor: 0.9500}
    status: ok
  - name: pull, between two tabulated spacings
    origin: derived
    inputs: {D: 300 mm, Ap: 0.01 m^2, Ep: 200 GPa, L1: 4.5 m, L2: 6 m, N_w: 0.5, N: 50, alpha: 2, s: 2.25 m, load: pull}
    expect: {Kv: 48939.8 kN/m}
    findings: [tip_in_pull, tested_joint]
  - name: no friction and no joints
    origin: derived
    inputs: {D: 150 mm, Ap: 0.005 m^2, Ep: 200 GPa, L1: 4.5 m, L2: 6 m, N_w: 0, N: 50, alpha: 1, load: pull}
    expect: {Kv: 12106.2 kN/m, EI_factor: 1.000}
    findings: [tip_in_pull]
  - {name: joints too close for the table, origin: derived, inputs: {D: 267.4 mm, s: 1.99 m}, expect: {joint_spring: withheld, EI_factor: withheld}}
  - {name: joints too far apart for the table, origin: derived, inputs: {D: 267.4 mm, s: 5.51 m}, expect: {joint_spring: withheld, EI_factor: withheld}}
  - {name: just too narrow, origin: derived, inputs: {D: 149.9 mm, Ap: 0.005 m^2, Ep: 200 GPa, L1: 4.5 m, L2: 6 m, N_w: 25, N: 50, alpha: 1}, findings: [diameter]}
  - {name: just too wide, origin: derived, inputs: {D: 300.1 mm, Ap: 0.01 m^2, Ep: 200 GPa, L1: 4.5 m, L2: 6 m, N_w: 25, N: 50, alpha: 1}, findings: [diameter]}
  - {name: more steel than shaft, origin: derived, inputs: {D: 267.4 mm, Ap: 0.1 m^2, Ep: 200 GPa, L1: 4.5 m, L2: 6 m, N_w: 25, N: 50, alpha: 1}, error: more than the shaft's whole section}
