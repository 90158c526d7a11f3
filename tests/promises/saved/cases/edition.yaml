format: 1
method: saved/bar
edition: 2020
inputs: {d: 20 mm}
outputs: [R]
