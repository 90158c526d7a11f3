"""Exports run as their users run them: by node, by gcc under the sanitizers, and by a bare Python.

CC names another compiler, and KIJUN_CFLAGS adds flags, such as -O2.
"""

import os
import shutil
import subprocess
import sys
from importlib import import_module

import pytest

from kijun.export import TARGETS
from kijun.export.order import Order

TOOLS = {"js": "node", "c": os.environ.get("CC", "gcc"), "python": sys.executable}
STRICT = ["-std=c99", "-Wall", "-Wextra", "-Werror", "-pedantic"]
SANITIZED = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all", *os.environ.get("KIJUN_CFLAGS", "").split()]


def needs(tool):
    return pytest.mark.skipif(not shutil.which(tool), reason=f"{tool} isn't installed")


each_target = pytest.mark.parametrize("to", [pytest.param(to, marks=needs(tool)) for to, tool in TOOLS.items()])


def output_of(*command, folder):
    """The exit status and all that is printed. LeakSanitizer needs ptrace, which containers refuse."""
    environment = os.environ | {"ASAN_OPTIONS": "detect_leaks=0", "PYTHONUTF8": "1"}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", timeout=300)
    return done.returncode, (done.stdout + done.stderr)[:4000].strip()


def compiled_and_run(folder, *sources, flags=SANITIZED):
    status, warnings = output_of(TOOLS["c"], *STRICT, *flags, *sources, "-lm", "-o", "program", folder=folder)
    assert (status, warnings) == (0, ""), warnings
    return output_of("./program", folder=folder)


def order_of(method, to):
    return Order(method, f"m{TARGETS[to].suffixes[0]}", None, method.evaluator.plan(), "en")


def run_test(to, folder):
    """The test that came with the export `m`."""
    if to == "c":
        return compiled_and_run(folder, "m.c", "m_test.c")
    return output_of(*(["node", "m.test.mjs"] if to == "js" else [sys.executable, "-ISB", "test_m.py"]), folder=folder)


def assert_passes(order, to, trials, folder):
    """The export's own test, with these cases in place of the examples."""
    for name, content in import_module(TARGETS[to].module).files(order, trials).items():
        (folder / name).write_bytes(content)
    status, printed = run_test(to, folder)
    assert (status, printed) == (0, f"{len(trials)} of {len(trials)} examples pass"), f"{folder}: {printed}"
