#!/usr/bin/env python3
"""Run Kijun from this checkout, setting up .venv first if need be.

python3 start.py explain examples/me-a-design.yaml    any kijun command
python3 start.py --test [pytest arguments]            the tests
"""

# Annotations are quoted so that an old Python gets as far as being told that it is too old.
import hashlib
import os
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
KIJUN = SCRIPTS / ("kijun.exe" if os.name == "nt" else "kijun")
STAMP = VENV / "kijun-installed"


class SetupFailed(Exception):
    pass


def step(doing: str, command: "list[str]", remedy: str) -> None:
    print(f"start.py: {doing} ...", file=sys.stderr, flush=True)
    try:
        failed = subprocess.call(command, stdin=subprocess.DEVNULL, stdout=sys.stderr, cwd=ROOT) != 0
    except OSError as fault:
        print(fault, file=sys.stderr)
        failed = True
    if failed:
        raise SetupFailed(f"{doing} failed, for the reason above\n  hint: {remedy}")


def set_up(for_tests: bool) -> None:
    # An editable install holds the checkout's path, so a moved checkout is installed again.
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    core, everything = f"{state} core", f"{state} test"
    installed = STAMP.read_text(encoding="ascii") if STAMP.is_file() and PYTHON.exists() else ""
    if KIJUN.exists() and (installed == everything or (installed == core and not for_tests)):
        return
    if not installed:
        remedy = "check that this folder can be written to; on Debian and Ubuntu, install the package python3-venv"
        step("making .venv", [sys.executable, "-m", "venv", str(VENV)], remedy)
    target = ".[test]" if for_tests else "."
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target]
    remedy = "check the network and any proxy settings, then run this again; if it still fails, delete .venv first"
    step("installing Kijun and its " + ("test tools" if for_tests else "libraries"), pip, remedy)
    STAMP.write_text(everything if for_tests else core, encoding="ascii")


def main(arguments: "list[str]") -> int:
    for_tests = arguments[:1] == ["--test"]
    try:
        if sys.version_info < OLDEST_PYTHON:
            needed, found = (".".join(map(str, version[:2])) for version in (OLDEST_PYTHON, sys.version_info))
            raise SetupFailed(f"Kijun needs Python {needed} or newer, and this is {found}\n  hint: see python.org")
        set_up(for_tests)
    except SetupFailed as failure:
        print(f"start.py: {failure}", file=sys.stderr)
        return 2
    if for_tests:
        os.chdir(ROOT)
        command = [str(PYTHON), "-m", "pytest", "-n", "auto", *arguments[1:]]
    else:
        command = [str(KIJUN), *(arguments or ["--help"])]
    if os.name == "nt":  # there, exec returns to the shell at once and loses the exit status
        return subprocess.call(command)
    os.execv(command[0], command)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
