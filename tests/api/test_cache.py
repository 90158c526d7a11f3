import json
import os
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

from kijun.api import cache

RULE = "format: 1\nid: t\ninputs: {x: {}}\nrules: {y: {formula: FACTOR * x}}\noutputs: [y]\n"
HEAVY = ("sympy", "pint", "jsonschema", "numpy")

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it sets the cache folder by XDG_CACHE_HOME")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "cache" / "kijun"


@pytest.fixture
def run(command, tmp_path, folder):
    """Runs a rule that multiplies 7 by a factor."""

    def run(factor=2):
        (tmp_path / "t.yaml").write_text(RULE.replace("FACTOR", str(factor)))
        os.utime(tmp_path / "t.yaml", (0, 0))
        status, out, err = command("run", "t", "x=7", "--rules", tmp_path / "t.yaml", "--format", "json")
        return json.loads(out)["outputs"]["y"]["value"] if (status, err) == (0, "") else err

    return run


def code_entries(folder):
    return [path for path in folder.iterdir() if path.stat().st_size > 100]


def test_processes_at_once_agree_and_the_next_imports_nothing_heavy(folder):
    script = f"import sys; from kijun.cli import main; main(); print([m for m in {HEAVY} if m in sys.modules])"
    command = [sys.executable, "-c", script, "run", Path(__file__).parents[2] / "examples/me-a-1.yaml"]
    started = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(2)]
    *cold, warm = [p.communicate()[0].splitlines() for p in started] + [
        subprocess.check_output(command, text=True).splitlines()
    ]
    assert cold[0][:-1] == cold[1][:-1] == warm[:-1]
    assert (warm[0].startswith("me-a-1: within"), warm[-1]) == (True, "[]")
    assert [path.stat().st_mode & 0o777 for path in (folder, *folder.iterdir())] == [0o700, 0o600]


def test_an_edit_counts_at_once(run):
    assert [run(2), run(3), run(2)] == [14, 21, 14]
    assert "z" in run("z")
    assert "z" in run("z")


def test_another_engine_has_its_own_entries(run, folder, monkeypatch):
    run()
    monkeypatch.setattr(cache, "_engine", lambda: [b"newer"])
    assert (run(), len(code_entries(folder))) == (14, 2)


def test_the_engine_is_known_by_all_its_source():
    assert (Path(cache.__file__).parents[1] / "language/units.py").read_bytes() in list(cache._engine())


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data.replace(b"2.0*", b"9.0*"),
        lambda data: data[:32] + pickle.dumps("something else"),
    ],
)
def test_a_damaged_entry_is_made_again(run, folder, damage):
    run()
    (entry,) = code_entries(folder)
    entry.write_bytes(damaged := damage(whole := entry.read_bytes()))
    assert damaged != whole
    assert (run(), entry.read_bytes() != damaged) == (14, True)


def test_the_entry_of_other_rules_is_not_taken(run, folder):
    run(2)
    (first,) = code_entries(folder)
    run(3)
    (second,) = set(code_entries(folder)) - {first}
    second.replace(first)
    assert run(2) == 14


@pytest.mark.parametrize("make", [Path.mkdir, os.mkfifo, lambda path: path.symlink_to("nowhere")])
def test_an_entry_that_is_no_file(run, folder, make):
    run()
    (entry,) = code_entries(folder)
    entry.unlink()
    make(entry)
    assert (run(), list(folder.glob("*.draft"))) == (14, [])


def test_a_folder_that_cannot_be_made_or_written(run, folder, monkeypatch):
    folder.parent.write_text("a file")
    assert run() == 14
    folder.parent.unlink()
    monkeypatch.setattr(Path, "replace", lambda *_: (_ for _ in ()).throw(PermissionError()))
    assert (run(), list(folder.iterdir())) == (14, [])


def test_what_others_could_write_is_not_read(folder):
    cache.Cache([]).put("name", "value")
    (entry,) = folder.iterdir()
    for path, mode in ((folder, 0o700), (entry, 0o600)):
        assert cache.Cache([]).get("name") == "value"
        path.chmod(mode | 0o022)
        assert cache.Cache([]).get("name") is None
        path.chmod(mode)


def test_it_stays_small(folder, monkeypatch):
    monkeypatch.setattr(cache, "MAX_ENTRIES", 3)
    for number in range(6):
        cache.Cache([]).put(str(number), number)
    assert len(list(folder.iterdir())) == 3
