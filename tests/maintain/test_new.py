"""`kijun new`, and the pre-commit hooks."""

import json
import re
import shlex
from pathlib import Path

import jsonschema
import pytest
import yaml

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def _elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("arguments", [[], ["my rules/柱脚 1"], ["2020.yml"], ["a.yaml", "--id", "steel/plate"]])
def test_the_new_file_meets_the_whole_bar(command, arguments):
    status, out, _ = command("new", *arguments)
    assert status == 0
    shown, checked, tested = (command(*shlex.split(line)[1:]) for line in out.splitlines()[1:])
    assert (shown[0], tested[0], checked[1]) == (0, 0, "1 file: 0 faults, 0 warnings, 0 not proved\n")


def test_an_editor_finds_the_schema_beside_the_file(command):
    command("new", "rules/plate.yaml")
    text = Path("rules/plate.yaml").read_text("utf-8")
    schema = Path("rules", re.match(r"# yaml-language-server: \$schema=(\S+)\n", text)[1])
    jsonschema.validate(yaml.safe_load(text), json.loads(schema.read_text("utf-8")))
    schema.write_text("older")
    assert command("new", "--schema", "rules")[0] == 0
    assert schema.read_bytes() == (ROOT / "schemas/rule.schema.json").read_bytes()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["mine"], "mine.yaml already exists\n  hint: give another name; nothing was written\n"),
        (["a", "--id", "a b"], "'a b' can't be an id\n  hint: give one such as steel/tie with --id\n"),
        (
            ["a", "--id", "common/ground"],
            "the catalogue already has common/ground\n  hint: give another id with --id\n",
        ),
        (["."], ". is a folder\n  hint: name the file, such as my-rules/tie.yaml\n"),
        (
            ["a", "--schema", "."],
            "--schema writes no rule file\n  hint: leave it out: every new file gets the schema\n",
        ),
    ],
)
def test_a_refusal_writes_nothing(command, arguments, message):
    Path("mine.yaml").write_text("mine")
    assert command("new", *arguments) == (2, "", message)
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("mine.yaml", "mine")]


def test_the_hooks_pass_sound_rules_and_stop_a_faulty_one(command):
    hooks = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text("utf-8"))
    lines = [[*hook["entry"].split()[1:], *hook["args"]] for hook in hooks]
    command("new", "rules/plate.yaml")
    assert [command(*line)[0] for line in lines] == [0, 0]
    path = Path("rules/plate.yaml")
    path.write_text(path.read_text("utf-8").replace("b^2", "b"), "utf-8")
    assert [command(*line)[0] for line in lines] == [1, 2]
