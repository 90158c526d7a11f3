format: 2
id: steel-annex/factors
title: The factors of an annex
extends: steel/factors
rules:
  gamma_M1: {value: 1.1, basis: assumed, reason: This made-up annex asks for a higher factor than the recommended one.}
