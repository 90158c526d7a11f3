import json
import textwrap

import pytest


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes a rule file, whose body starts on line 3, into the working folder."""
    monkeypatch.chdir(tmp_path)

    def write(body, name="t.yaml", id=None):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True, parents=True)
        path.write_text(f"format: 1\nid: {id or path.stem}\n{textwrap.dedent(body).strip()}\n", "utf-8")
        return name

    return write


@pytest.fixture
def as_json(command):
    def run(*arguments):
        status, out, err = command(*arguments, "--format", "json")
        assert status != 2, err
        return json.loads(out)

    return run


@pytest.fixture
def without_z3(monkeypatch):
    monkeypatch.setattr("kijun.maintain.prove.solver.find_spec", lambda name: None)
