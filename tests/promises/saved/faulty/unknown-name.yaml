format: 1
id: saved/unknown-name
inputs: {width: {unit: m}}
rules: {A: {formula: widht^2}}
outputs: [A]
