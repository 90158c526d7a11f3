"""The manual has a file that uses each key of the rule language, and each function."""

import json
import re

import yaml

from kijun.language.functions import FUNCTIONS
from kijun.language.tree import AGGREGATES
from manual_reader import PAGES, ROOT, blocks

SCHEMA = json.loads((ROOT / "schemas" / "rule.schema.json").read_text("utf-8"))
SHOWN = [block for page in PAGES for block in blocks(page.read_text("utf-8")) if block.file and not block.exempt]
RULE_FILES = [
    block.text for block in SHOWN if re.search(r"^format: 2\nid:", block.text, re.M) and "…" not in block.text
]
ALL = object()


def keys(schema, value):
    """The keys that a value uses, or with ALL those that it could use.

    A key comes with its description. So `title` counts once, but `from` once for each thing that it means.
    """
    if not isinstance(schema, dict):
        return
    if "$ref" in schema:
        yield from keys(SCHEMA["$defs"][schema["$ref"].split("/")[-1]], value)
    for choice in schema.get("anyOf", ()):
        yield from keys(choice, value)
    named = schema.get("properties", {})
    entries = dict.fromkeys([*named, None], ALL) if value is ALL else value if isinstance(value, dict) else {}
    for key, entry in entries.items():
        if key in named:
            yield key, named[key]["description"]
        yield from keys(named.get(key, schema.get("additionalProperties")), entry)
    for item in [ALL] if value is ALL else value if isinstance(value, list) else ():
        yield from keys(schema.get("items"), item)


def test_every_key_has_an_example():
    wanted = set(keys(SCHEMA, ALL))
    assert len(wanted) > 100
    assert sorted(wanted - {key for text in RULE_FILES for key in keys(SCHEMA, yaml.safe_load(text))}) == []


def test_every_function_has_an_example():
    formulas = "\n".join(re.findall(r"(?:formula|when|require): .*", "".join(RULE_FILES)))
    wanted = {*FUNCTIONS, *AGGREGATES, "given", "previous", "next"}
    assert wanted - set(re.findall(r"(\w+)\(", formulas)) == set()
