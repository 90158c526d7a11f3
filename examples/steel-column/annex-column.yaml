format: 2
id: steel-annex/column
title: A pinned HEB column, under an annex
extends: steel/column
replace: {steel/factors: steel-annex/factors}
examples:
  - name: the annex asks for the next size
    inputs: {section: HEB 200, grade: S 235, L_cr: 4 m, N_Ed: 850 kN}
    expect: {N_Rd: 1061.7 kN, lightest: HEB 200}
