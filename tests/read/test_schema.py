import json

import pytest

from kijun.read import schema
from kijun.read.documents import parse_yaml

RULE = {
    "type": "object",
    "additionalProperties": False,
    "properties": {
        "formula": {"type": "string"},
        "value": {"oneOf": [{"type": "string"}, {"type": "number"}]},
        "level": {"enum": ["limit", "caution"]},
        "digits": {"type": "integer", "minimum": 1},
        "optional": {"type": "boolean"},
        "title": {"anyOf": [{"type": "null"}, {"$ref": "#/$defs/title"}]},
        "inner": {"$ref": "other.schema.json"},
    },
    "oneOf": [{"required": ["formula"]}, {"required": ["value"]}],
}
SAMPLE = {
    "type": "object",
    "additionalProperties": False,
    "required": ["format", "method"],
    "properties": {
        "format": {"const": 1},
        "method": {"type": "string", "description": "The method to run."},
        "outputs": {"type": "array", "minItems": 1, "uniqueItems": True, "items": {"type": "string"}},
        "rules": {
            "propertyNames": {"pattern": "^[a-z]", "description": "A name starts with a letter."},
            "additionalProperties": RULE,
        },
    },
    "$defs": {
        "title": {
            "oneOf": [
                {"type": "string"},
                {"type": "object", "additionalProperties": False, "properties": {"en": {"type": "string"}}},
            ]
        }
    },
}
HEAD = "format: 1\nmethod: m\n"


@pytest.fixture(autouse=True)
def schemas(tmp_path, monkeypatch):
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    (tmp_path / "sample.schema.json").write_text(json.dumps(dialect | SAMPLE))
    (tmp_path / "other.schema.json").write_text(json.dumps(dialect | {"type": "number"}))
    monkeypatch.setattr(schema, "SCHEMAS", tmp_path)


def validate(text):
    return schema.validate(parse_yaml(text, "f.yaml"), "sample")


def test_a_scalar_is_text_or_number_as_the_schema_wants():
    rules = "rules: {a: {formula: 1, title: true, digits: 010, optional: True, inner: 1e3}, b: {value: 2}}"
    assert validate("format: 1\nmethod: 3.10\n" + rules) == []


@pytest.mark.parametrize(
    ("rule", "message", "hint", "marked"),
    [
        ("{formula: x, levle: limit}", "unknown key 'levle' in rules.a", "did you mean level?", "levle"),
        ("{formula: x, level: limt}", "rules.a.level must be limit or caution, not 'limt'", "mean limit?", "limt"),
        ("{level: limit}", "rules.a needs formula or value", "add one", "a"),
        ("{formula: x, value: 1}", "rules.a can't have formula and value together", "keep one", "a"),
        ("{formula: x, digits: 0}", "rules.a.digits must be at least 1, not 0", "", "0"),
        ("{formula: x, digits: '2'}", "rules.a.digits must be a whole number, not '2'", "remove the quotes", "2"),
        ("{formula: x, optional: yes}", "rules.a.optional must be true or false, not 'yes'", "", "yes"),
        ("{formula: }", "rules.a.formula is empty, but must be text", "", "formula"),
        ("{formula: [x]}", "rules.a.formula must be text, not a list", "quotes", "["),
        ("{formula: x, title: {eng: y}}", "unknown key 'eng' in rules.a.title", "did you mean en?", "eng"),
        ("{formula: x, title: {en: [y]}}", "rules.a.title.en must be text, not a list", "quotes", "["),
        ("{formula: x, title: [y]}", "rules.a.title must be text or a mapping (key: value), not a list", "", "["),
        ("formula:x", "rules.a must be a mapping (key: value), not 'formula:x'", "space", "formula:x"),
    ],
)
def test_a_fault_is_worded_and_placed(rule, message, hint, marked):
    (problem,) = validate(f"{HEAD}rules:\n  a: {rule}")
    assert problem.message == message
    assert hint in problem.hint
    assert (problem.place.line, problem.place.source[problem.place.column - 1 :][: problem.place.length]) == (4, marked)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("format: 1", "method: The method to run."),
        ("format: 1\nmetod: m", "did you mean method?"),
        ("format: 2\nnovel: x", "upgrade Kijun"),
        ("format: '1'\nmethod: m", "remove the quotes"),
        ("format: true\nmethod: m", "must be 1"),
        ("", "the file is empty"),
        (HEAD + "outputs: []", "outputs can't be empty"),
        (HEAD + "outputs: [a, a]", "twice"),
        (HEAD + "outputs: R", "square brackets"),
        (HEAD + "rules: {2a: {formula: x}}", "A name starts with a letter."),
    ],
)
def test_one_slip_gives_one_problem(text, said):
    (problem,) = validate(text)
    assert said in str(problem)


def test_problems_come_in_the_order_of_the_file_with_their_fields():
    found = validate("outputs: [a, [b]]\nextra: 1\nformat: 0\nmethod: m")
    assert [(p.place.line, p.field) for p in found] == [(1, "outputs[1]"), (2, "extra"), (3, "format")]


def test_data_without_places_is_validated_too():
    (problem,) = schema.validate({"format": 1, "method": []}, "sample")
    assert (problem.field, problem.place) == ("method", None)
