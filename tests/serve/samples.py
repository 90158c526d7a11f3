"""What the server's tests send, and a server to send it to."""

import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from me_a_longhand import PILE, with_units

EXAMPLES = Path(__file__).parents[2] / "examples"

# In kN, from two separate longhand calculations.
CAPACITY = {"Ra_long": 21731.24, "Ra_short": 43462.48, "Rt_long": 7541.08, "Rt_short": 13953.67}

# The same ground, but for a top layer whose name the reader can't place.
DOUBTFUL_LOG = """\
bottom (m),soil,N,qu (kN/m2),liquefiable,diluvial
3,zzyzx,4,,,
8,sand,9,,true,
15,clay,6,90,,
17,sand,22,,,
23,sand,45,,,
30,clay,20,320,,true
36,sand,52,,,
50,gravel,75,,,
"""

MARKUP = "<img src=x onerror=window.ran=1><script>window.ran=1</script>"

TIE = f"""\
format: 1
id: own/tie
title: "Tie {MARKUP}"
sources:
  code: {{title: "Code {MARKUP}"}}
inputs:
  A: {{unit: mm^2, above: 0 mm^2, title: "Area {MARKUP}"}}
rules:
  f: {{value: 200 N/mm^2, title: Stress, cite: code §1}}
  R: {{formula: f * A, unit: kN, title: "Tension {MARKUP}", cite: code §2}}
checks:
  small: {{require: A <= 100 mm^2, level: caution, title: "Small {MARKUP}"}}
outputs: [R]
examples:
  - {{name: "bar {MARKUP}", origin: derived, inputs: {{A: 500 mm^2}}, expect: {{R: 100 kN}}}}
"""


def case(**changes):
    return {"format": 1, "method": "me-a-1", "inputs": with_units(PILE) | changes}


def values(result):
    return {name: output["value"] for name, output in result["outputs"].items()}


def fields(response):
    assert response.status_code == 422, response.text
    return [problem["field"] for problem in response.json()["problems"]]


@contextmanager
def serving(*arguments):
    """Runs `kijun serve` on a free loopback port, and gives its address."""
    command = [sys.executable, "-m", "kijun", "serve", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.terminate()
