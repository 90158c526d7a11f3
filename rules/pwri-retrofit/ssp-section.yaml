format: 2
id: ssp/section
title: {en: "Kui Taishin-SSP: section of a corroded steel pipe", ja: Kui Taishin-SSP工法における腐食を考慮した鋼管の断面諸元}
include: [retrofit/source]

inputs:
  D: {unit: mm, above: 0 mm, title: {en: Outer diameter as made, ja: 公称外径}}
  t: {unit: mm, above: 0 mm, title: {en: Wall thickness as made, ja: 公称板厚}}
  corrosion:
    unit: mm
    min: 0 mm
    default: 2 mm
    symbol: c
    title: {en: Corrosion of the outer face, ja: 外面の腐食しろ}
    cite: pwri Table 4.5.6

rules:
  D_o:
    formula: D - 2 * corrosion
    title: {en: Outer diameter after corrosion, ja: 腐食後の外径}
    cite: pwri Table 4.5.6
    basis: inferred
    why: &outside
      en: The table prints the 2 mm but no formula. Taking it off the outside alone gives every tabulated area to the digit, and every second moment within 0.2%.
      ja: 表に腐食しろ2 mmの記載はあるが、式の記載はない。外面のみから引くと、表の断面積は末位まで、断面二次モーメントは0.2%以内で一致する。
  D_i: {formula: D - 2 * t, title: {en: Inner diameter, ja: 内径}, cite: pwri Table 4.5.6, basis: inferred, why: *outside}
  A: {formula: pi * (D_o^2 - D_i^2) / 4, unit: m^2, title: {en: Section area, ja: 断面積}, cite: pwri Table 4.5.6, basis: inferred, why: *outside}
  I: {formula: pi * (D_o^4 - D_i^4) / 64, unit: m^4, title: {en: Second moment of area, ja: 断面二次モーメント}, cite: pwri Table 4.5.6, basis: inferred, why: *outside}

checks:
  hollow:
    level: error
    require: 2 * t < D
    title: {en: The wall is thinner than the radius, ja: 板厚が半径より小さい}
    message: {en: The wall is no thinner than the radius, ja: 板厚が半径以上である}
    cite: pwri Table 4.5.6
  wall_left:
    level: error
    require: corrosion < t
    title: {en: Corrosion leaves some wall, ja: 腐食しろが板厚より小さい}
    message: {en: Corrosion leaves no wall, ja: 腐食しろが板厚以上である}
    cite: pwri Table 4.5.6

outputs: [A, I]

examples:
  # The table prints I to three figures.
  - {name: 500 × 9, origin: printed, inputs: {D: 500 mm, t: 9 mm}, expect: {A: 0.01075 m^2, I: 0.000321 m^4}}
  - {name: 600 × 9, origin: printed, inputs: {D: 600 mm, t: 9 mm}, expect: {A: 0.01295 m^2, I: 0.000562 m^4}}
  - {name: 700 × 9, origin: printed, inputs: {D: 700 mm, t: 9 mm}, expect: {A: 0.01515 m^2, I: 0.000899 m^4}}
  - {name: 800 × 9, origin: printed, inputs: {D: 800 mm, t: 9 mm}, expect: {A: 0.01735 m^2, I: 0.00135 m^4}}
  - {name: 800 × 12, origin: printed, inputs: {D: 800 mm, t: 12 mm}, expect: {A: 0.02469 m^2, I: 0.00191 m^4}}
  - {name: 900 × 9, origin: printed, inputs: {D: 900 mm, t: 9 mm}, expect: {A: 0.01955 m^2, I: 0.00193 m^4}}
  - {name: 900 × 12, origin: printed, inputs: {D: 900 mm, t: 12 mm}, expect: {A: 0.02783 m^2, I: 0.00273 m^4}}
  - {name: 1000 × 12, origin: printed, inputs: {D: 1000 mm, t: 12 mm}, expect: {A: 0.03098 m^2, I: 0.00376 m^4}}
  - {name: a thick wall with no corrosion, origin: derived, inputs: {D: 100 mm, t: 49.99 mm, corrosion: 0 mm}, expect: {A: 7853.98 mm^2, I: 490.874 cm^4}}
  - {name: no bore, origin: derived, inputs: {D: 100 mm, t: 50 mm}, error: thinner than the radius}
  - {name: corroded through, origin: derived, inputs: {D: 500 mm, t: 2 mm}, error: leaves no wall}
