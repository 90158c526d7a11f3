format: 1
method: footing-settlement
title: A footing on an invented site
note: Every value of this case is assumed.
inputs:
  B: 2 m
  L: 3 m
  D_f: 1 m
  P: 600 kN
  z_w: 2 m
  S_a: 100 mm
  faces: both
  U: 90 %
  t: 0.5 year
  layers:
    - {name: Upper sand, bottom: 3 m, soil: sand, gamma: 18 kN/m^3}
    - {name: Crust, bottom: 4 m, soil: clay, gamma: 18 kN/m^3, e_0: 0.8, C_c: 0.25, C_r: 0.04, sigma_p: 120 kPa, c_v: 4 m^2/year}
    - {name: Firm clay, bottom: 5 m, soil: clay, gamma: 17 kN/m^3, e_0: 1.0, C_c: 0.3, C_r: 0.05, sigma_p: 65 kPa, c_v: 3 m^2/year}
    - {name: Sand seam, bottom: 6 m, soil: sand, gamma: 19 kN/m^3}
    - {name: Soft clay, bottom: 9 m, soil: clay, gamma: 16 kN/m^3, e_0: 1.4, C_c: 0.5, c_v: 1.5 m^2/year}
    - {name: Lower sand, bottom: 12 m, soil: sand, gamma: 20 kN/m^3}
