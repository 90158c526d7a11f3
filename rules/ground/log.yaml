# How a borehole log becomes a ground table. These are this project's conventions, not clauses of a standard;
# every derivation that uses a log prints them.
format: 1
kind: conventions

penetration_test:
  standard_drive_cm: 30
  full_blows: 50
  highest_N: 60
  refusal_N: 60
  refusal_words: [貫入不能, 貫入不可, refusal, no penetration]
  sinking_words: [自沈, sank, sunk, self weight, own weight]
  longest_likely_drive_cm: 150
  seating_drive_cm: 15
  increment_cm: 7.5
  # A test with no main drive is a refusal if its seating drive took this many blows,
  full_seating_blows: 25
  # or this many, at a rate that scales to refusal_N.
  least_seating_blows: 10
  # A test stands for no ground further than this from its start depth.
  reach_m: 2
  # A test may start this far below the last stratum and still belong to it.
  below_end_m: 0.5
  # A test across a boundary gets a caution if its N is over this many times its neighbour's.
  boundary_ratio: 3
  # In these classes, 0 blows may mean a refusal.
  seldom_soft: [rock, gravel]

typed:
  placeholder_N: [999, 9999]
  likely_N: 3000
  likely_first_layer_m: 100

water:
  placeholders: [99.99, -99.99, 99.9, -99.9, -99]
  likely_within_m: 900
  # A dry hole is no reading, whatever level is written beside it.
  dry_codes: [91]
  dry_words: [水位無し, 水位なし, 水位無, 水位ナシ, 孔内水位無し, 孔内水位なし, 地下水位無し, 地下水位なし, 地下水無し, 地下水なし,
              孔内水無し, 孔内水なし, 水無し, 水なし, 水位認められず, 水位確認できず,
              dry, no water, no groundwater, no ground water, not encountered, none encountered]

# A file gives an age by name or by code, and each version of the format has its own codes.
age:
  diluvial:
    words: [更新, 洪積, pleistocene]
    code_prefixes: {1: ["002"], 2: ["112"]}
  alluvial:
    words: [完新, 沖積, 現世, holocene]
    code_prefixes: {1: ["001"], 2: ["111"]}
