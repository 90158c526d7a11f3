# kijun explain examples/steel-column/case.yaml --rules examples/steel-column
format: 1
method: steel-annex/column
inputs: {section: HEB 200, grade: S 235, L_cr: 4 m, N_Ed: 850 kN}
