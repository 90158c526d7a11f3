format: 2
id: integrity/wave-speed
title: {en: "Integrity test: wave speed in grout", ja: インテグリティ試験におけるグラウトの波動伝播速度}
include: [retrofit/source]

inputs:
  E: {unit: N/mm^2, above: 0 N/mm^2, title: {en: Young's modulus of the grout, ja: グラウトのヤング係数}}
  rho: {unit: kg/m^3, above: 0 kg/m^3, title: {en: Density of the grout, ja: グラウトの密度}}

rules:
  c: {formula: sqrt(E / rho), unit: m/s, title: {en: Wave speed, ja: 波動伝播速度}, cite: pwri §5.2.7(2)③ (unnumbered equation)}

checks:
  usual_speed:
    level: caution
    require: 3500 m/s <= c <= 4000 m/s
    title: {en: The speed is in the usual range of 3500 to 4000 m/s, ja: 伝播速度が通常の範囲（3500～4000 m/s）内}
    message:
      en: The speed is outside the usual range of 3500 to 4000 m/s
      ja: 伝播速度が通常の範囲（3500～4000 m/s）を外れる
    why: {en: About 4000 m/s was worked back on a fabricated test pile. It was not measured on site., ja: 約4000 m/sは製作した試験杭で逆算した値であり、現場での計測値ではない。}
    cite: pwri §5.2.7(2)③

outputs: [c]

examples:
  - {name: the slow end, origin: derived, inputs: {E: 24500 N/mm^2, rho: 2000 kg/m^3}, expect: {c: 3500.00 m/s}, status: ok}
  - {name: the fast end, origin: derived, inputs: {E: 32 GPa, rho: 2 t/m^3}, expect: {c: 4000.00 m/s}, status: ok}
  - {name: just too slow, origin: derived, inputs: {E: 24499 N/mm^2, rho: 2000 kg/m^3}, findings: [usual_speed]}
  - {name: just too fast, origin: derived, inputs: {E: 32001 N/mm^2, rho: 2000 kg/m^3}, findings: [usual_speed]}
