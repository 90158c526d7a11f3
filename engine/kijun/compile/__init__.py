"""From a checked program, through sympy, to plain functions."""
