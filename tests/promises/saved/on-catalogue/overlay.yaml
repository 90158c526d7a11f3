format: 1
id: saved/me-a
title: An overlay on a built-in method
extends: me-a-1
rules:
  alpha: {value: 100 kN/m^2, reason: Our own tests.}
