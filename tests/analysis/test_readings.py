import subprocess
import sys

from kijun.analysis import Alternative, alternative_readings

METHOD = """
    inputs:
      x: {unit: m}
      extra: {unit: m, optional: true}
      way: {options: [half, whole, refused, more], default: half, reading: It gives less.}
      other: {options: [a, b], default: a, reading: No reason.}
    rules:
      y:
        cases:
          - {when: way == 'half', formula: x / 2}
          - {when: way == 'whole', formula: x}
          - {when: way == 'refused', refuse: no value}
          - {formula: x + extra}
      z: {cases: [{when: other == 'a', formula: 1}, {formula: 2}]}
    outputs: [y, z]
"""


def test_each_other_option_of_the_readings_that_count(method_of):
    half, refused, more = alternative_readings(method_of(METHOD).evaluate({"x": "3 m", "way": "whole"}, ["y"]))
    assert half == Alternative("way", "half", "ok", {"y": 1.5})
    assert refused == Alternative("way", "refused", "out_of_range", {"y": None})
    assert (more.status, more.values) == ("invalid", {"y": None}) and "extra isn't given" in more.error


def test_one_reading_changes_at_a_time(method_of):
    found = alternative_readings(method_of(METHOD).evaluate({"x": "3 m", "way": "whole"}))
    assert found[-1] == Alternative("other", "b", "ok", {"y": 3, "z": 2})


def test_sympy_is_not_imported():
    program = "import sys, kijun.analysis; sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
