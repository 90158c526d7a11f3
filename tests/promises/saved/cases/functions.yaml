format: 1
method: saved/functions
inputs: {x: 0.7, θ: 12°, w: 3 %}
