# A steel pile bent 3 m above its jacket. The ductility and the allowable displacement are made up.
format: 1
method: ssp/response
inputs:
  M_yc: 450 kN*m
  phi_yc: 0.004 1/m
  h: 3 m
  W: 400 kN
  mu: 4.5
  delta_a: 70 mm
