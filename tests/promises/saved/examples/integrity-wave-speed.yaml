# A cement grout.
format: 1
method: integrity/wave-speed
inputs:
  E: 28 GPa
  rho: 2000 kg/m^3
