format: 1
method: saved/bar
inputs: {d: 120 mm, grade: high}
