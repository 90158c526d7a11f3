"""Rules that hold for the project as a whole."""

import json
import re
import runpy
from pathlib import Path

import pytest

from kijun.language.model import Check, Rule

ROOT = Path(__file__).parents[1]
ENGINE = ROOT / "engine" / "kijun"


def test_the_engine_names_no_method(catalogue):
    names = "|".join(map(re.escape, catalogue))
    marks = re.compile(rf"(?i)\b({names}|me[-_]a|pwri|micropile|Ra_long|Rt_long|D1_below|bell_rise)\b|0\.0375")
    for path in ENGINE.rglob("*"):
        if path.suffix in (".py", ".js", ".html", ".css", ".typ"):
            assert not marks.findall(path.read_text("utf-8")), path


def test_every_rule_has_both_titles_and_a_citation(catalogue):
    for method in catalogue.values():
        assert method.program.examples, method.id
        for item in method.program.items.values():
            assert set(item.about.title) == {"en", "ja"}, (method.id, item.key)
            if isinstance(item, Check) or (isinstance(item, Rule) and item.form != "argument"):
                assert item.about.cites, (method.id, item.key)


@pytest.mark.parametrize("path", sorted((ROOT / "schemas").glob("*.json")), ids=lambda path: path.name)
def test_every_key_of_a_schema_is_described(path):
    def undescribed(node):
        if isinstance(node, dict):
            yield from (key for key, part in node.get("properties", {}).items() if "description" not in part)
        for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
            yield from undescribed(child)

    assert list(undescribed(json.loads(path.read_text("utf-8")))) == []


def test_every_example_of_the_catalogue_passes(command):
    status, out, _ = command("test")
    assert status == 0, out


def test_ci_pins_every_dependency_of_users_to_its_floor():
    pins = runpy.run_path(str(ROOT / ".ci/floors.py"))["pins"]
    extras = {"new": ["kijun[batch]", "b[x]>=2,<3; os_name == 'nt'"], "test": ["pytest"]}
    project = {"name": "kijun", "dependencies": ["a>=1.2"], "optional-dependencies": extras}
    assert pins(project) == ["a==1.2", "b[x]==2; os_name == 'nt'"]
    with pytest.raises(SystemExit, match="c has no lowest version"):
        pins(project | {"dependencies": ["c"]})
