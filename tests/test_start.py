import runpy
import subprocess
import sys
from pathlib import Path

import pytest

START = Path(__file__).parents[1] / "start.py"


@pytest.fixture
def start(tmp_path):
    """The script in an empty checkout."""
    (tmp_path / "start.py").write_bytes(START.read_bytes())
    (tmp_path / "pyproject.toml").write_text("first")
    return runpy.run_path(str(tmp_path / "start.py"))


def test_it_installs_only_what_is_missing(start, monkeypatch):
    targets = []

    def call(command, **_):
        start["SCRIPTS"].mkdir(parents=True, exist_ok=True)
        start["KIJUN" if "pip" in command else "PYTHON"].touch()
        targets.append(command[-1] if "pip" in command else "venv")
        return 0

    monkeypatch.setattr(subprocess, "call", call)
    for for_tests in (False, False, True, False, True):
        start["set_up"](for_tests)
    assert targets == ["venv", ".", ".[test]"]
    (start["ROOT"] / "pyproject.toml").write_text("second")
    start["set_up"](False)
    assert targets[3:] == ["."]


def test_a_failed_step_is_explained_on_stderr(start, monkeypatch, capsys):
    monkeypatch.setattr(subprocess, "call", lambda *_, **__: 1)
    assert start["main"](["list"]) == 2
    out, err = capsys.readouterr()
    assert (out, "python3-venv" in err, start["STAMP"].exists()) == ("", True, False)


def test_an_old_python_is_told_so(start, monkeypatch, capsys):
    monkeypatch.setattr(sys, "version_info", (3, 9, 0))
    assert start["main"](["list"]) == 2
    assert "Python 3.11 or newer, and this is 3.9" in capsys.readouterr().err
