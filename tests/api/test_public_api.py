"""What is released must keep working. A name added here is a promise, and belongs in docs/python.md."""

import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest

import kijun

ROOT = Path(__file__).parents[2]
FUNCTIONS = {"load": "(*paths)", "read_ground": "(path, *, hole=None, lab=None)", "speaking": "(lang, typed=())"}
MEMBERS = {
    "Catalogue": {"get": "(key, default=None)", "items": "()", "keys": "()", "values": "()"},
    "Method": {
        **dict.fromkeys(("id", "edition", "fingerprint")),
        "evaluate": "(inputs, outputs=None)",
        "schedule": "(inputs, cases, outputs=None)",
        "expression": "(name)",
        "substitutions": "(inputs)",
        "function": "(output, fixed=None)",
        "batch": "(inputs, outputs=None, *, fixed=None)",
        "sweep": "(inputs, vary, outputs=None)",
        "solve": "(inputs, vary, between, targets, *, step=None, outputs=None)",
        "export": "(to, path=None, *, inputs=None, outputs=None, lang='en')",
        "describe": "()",
        "input_schema": "()",
    },
    "Result": {
        **dict.fromkeys(("method", "status", "findings", "readings", "values")),
        "to_dict": "()",
        "explain": "(format='text', **options)",
        "to_frame": "(table=None, library='pandas')",
    },
    "Schedule": {
        "get": "(key, default=None)",
        "items": "()",
        "keys": "()",
        "values": "()",
        "status": None,
        "to_dict": "()",
        "explain": "(format='text', **options)",
    },
    "Finding": {**dict.fromkeys(("check", "level", "message", "messages", "said")), "to_dict": "()"},
    "Batch": {**dict.fromkeys(("status", "rank", "reason")), "columns": "()", "to_frame": "(library='pandas')"},
    "Sweep": {"status": None, "to_dict": "()", "svg": "(lang='en')", "to_frame": "(library='pandas')"},
    "Solution": {**dict.fromkeys(("solved", "value", "nearest", "result", "stopped_by")), "to_dict": "()"},
}
OUR_OWN = {
    "Catalogue": {"linker", "program", "faults"},
    "Method": {"code", "program", "files", "evaluator"},
    "Result": {"trace"},
}
ERRORS = ("KijunError", "RuleError", "InputError", "OutOfRange")


def written(function):
    parameters = inspect.signature(function).parameters.values()
    return str(inspect.Signature([p.replace(annotation=p.empty) for p in parameters if p.name != "self"]))


def test_the_names_of_the_package():
    assert sorted(kijun.__all__) == sorted([*FUNCTIONS, *MEMBERS, *ERRORS])
    assert {name: written(getattr(kijun, name)) for name in FUNCTIONS} == FUNCTIONS
    assert all(issubclass(getattr(kijun, name), kijun.KijunError) for name in ERRORS)


@pytest.mark.parametrize("name", MEMBERS)
def test_the_members_of_each_class(name):
    kind = getattr(kijun, name)
    names = {member for member in (*dir(kind), *getattr(kind, "__dataclass_fields__", ())) if member[0] != "_"}
    members = {member: getattr(kind, member, None) for member in names - OUR_OWN.get(name, set())}
    assert {key: written(value) if inspect.isfunction(value) else None for key, value in members.items()} == MEMBERS[
        name
    ]


def test_the_reference_has_every_name():
    page = "".join((ROOT / "docs" / name).read_text("utf-8") for name in ("python.md", "sizing.md"))
    names = [
        *kijun.__all__,
        *(member for name, members in MEMBERS.items() if name != "Catalogue" for member in members),
    ]
    assert [name for name in names if not re.search(rf"`(\w+\.)?{name}[`(]", page)] == []


def test_the_library_prints_nothing_and_changes_no_global_state(tmp_path, monkeypatch):
    script = """
import sys, kijun
assert not {"sympy", "pint", "jsonschema", "numpy", "yaml"} & set(sys.modules)
import decimal, logging, random, warnings, jsonschema, numpy, pint, sympy

def state():
    registry = pint.get_application_registry().get()
    found = id(registry), hasattr(registry, "psf"), numpy.geterr(), list(warnings.filters), list(logging.root.handlers)
    return *found, random.getstate(), sys.getrecursionlimit(), decimal.getcontext().prec

before = state()
method, case = kijun.load(sys.argv[1])["demo/slope-uplift"], {"D1": "1 m", "D3": "2 m", "A": "3 m^2", "N": 10}
method.evaluate(case)["R"], method.function("R", case)(), method.batch(case | {"D1": [0, 1, 1e-320]}).reason
method.sweep(case, {"N": [1, 2]}).svg(), method.solve(case, "N", (0, 60), {"R": 100}).to_dict()
assert state() == before
"""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    done = subprocess.run([sys.executable, "-c", script, ROOT / "benchmarks/rules"], capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr, list(tmp_path.iterdir())) == (0, "", "", []), done.stderr
