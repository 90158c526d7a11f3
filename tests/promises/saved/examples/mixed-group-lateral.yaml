# A flank micropile beside 800 mm piles. The code's factors and base values are made up.
format: 1
method: mixed-group/lateral
inputs:
  pile: micro_flank
  D_M: 178 mm
  D_E: 800 mm
  L: 1.5 m
  L_B: 1.5 m
  alpha_p: 3
  alpha_k: 1.5
  eta_k: 1
  k_H: 20000 kN/m^3
  p_U: 120 kN/m^2
  y: 10 mm
  soil: sand
