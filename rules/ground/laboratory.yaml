# How laboratory results join a borehole log. These are this project's conventions, not clauses of a standard.
format: 1
kind: conventions

# A density in g/cm³ times this is a unit weight in kN/m³.
gravity: 9.80665
# The undrained strength of a triaxial test times this is taken as qu.
qu_per_cu: 2
# The sieve that parts fines from sand in an AGS4 grading curve.
fines_sieve_mm: 0.063
# A sample's fractions may miss 100 % by this much.
fractions_within_percent: 2

# A result outside its range is a placeholder or in another unit. The units are those of the ground table.
likely:
  gamma: {least: 5, most: 40}
  fines: {least: 0, most: 100}
  Ip: {least: 0, most: 900}
  D50: {least: 0.000001, most: 900}
  qu: {least: 0.000001, most: 10000000}
  E0: {least: 0, most: 100000000}
  D_E: {least: 0, most: 1}
placeholders: [999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 99999.9]
# These stand where no test was made.
nothing: [n/a, na, nd, n.d., null, none, なし, 無し]
# A soil marked so has Ip = 0.
non_plastic: [np, n.p, n.p., n/p, non-plastic, non plastic, nonplastic, 非塑性]
# The code of 試料の状態 in the deliveries that were seen.
usual_state: 1

hole:
  # Names are compared without these words, and without case, width, punctuation or leading zeros.
  filler_words: ["no", bor, borno, boring, ボーリング, 孔, 地点]
  # Two files give one place if their coordinates are this near,
  same_place_m: 5
  # and different places if they are this far apart.
  other_place_m: 50
  same_level_m: 0.5
