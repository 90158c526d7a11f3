# Battered piles in a street.
format: 1
method: hmp/cost
inputs:
  site: street
  piles: battered
