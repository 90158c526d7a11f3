"""The core as one sympy expression of the inputs, for people and programs to work on."""
