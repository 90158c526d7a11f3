"""Documents checked against the JSON Schemas, with each fault put in plain words."""

from __future__ import annotations

import itertools
import json
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from kijun.language.errors import Place, Problem, did_you_mean
from kijun.read import limits
from kijun.read.nodes import Text, plain
from kijun.read.numbers import shown
from kijun.read.resources import SCHEMAS

_TYPES = {
    "object": "a mapping (key: value)",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "null": "nothing",
}
_BOUNDS = {
    "minimum": "must be at least {}",
    "maximum": "must be at most {}",
    "exclusiveMinimum": "must be more than {}",
    "exclusiveMaximum": "must be less than {}",
    "multipleOf": "must be a multiple of {}",
}
_SIZES = {
    "minItems": "needs at least {} entries",
    "maxItems": "can have at most {} entries",
    "minProperties": "needs at least {} keys",
    "maxProperties": "can have at most {} keys",
    "minLength": "needs at least {} characters",
    "maxLength": "can have at most {} characters",
}


def validate(node: Any, schema: str) -> list[Problem]:
    """Every way in which a document departs from `schemas/{schema}.schema.json`, in the order of the file."""
    validator = _validator(schema)
    if newer := _newer_format(node, validator.schema):
        return [newer]
    wording = _Wording(node, validator.schema)
    found = (problem for error in validator.iter_errors(node) for problem in wording.problems(error))
    problems = dict.fromkeys(itertools.islice(found, limits.MAX_PROBLEMS))
    return sorted(problems, key=lambda p: (p.place.line, p.place.column) if p.place else (0, 0))


@cache
def _validator(name: str) -> Any:
    """A validator for which an unquoted `3.10` is both text and a number."""
    import jsonschema
    from referencing import Registry
    from referencing.jsonschema import DRAFT202012

    base: Any = jsonschema.Draft202012Validator
    stock = base.VALIDATORS

    def load(uri: str) -> Any:
        contents = json.loads((SCHEMAS / uri.rpartition("/")[2]).read_text(encoding="utf-8"))
        contents.pop("$schema", None)  # or a reference to it would switch back to the stock validator
        return DRAFT202012.create_resource(contents)

    def as_value(node: Any) -> Any:
        return plain(node) if isinstance(node, Text) else node

    def type_check(kind: str) -> Any:
        return lambda _, node: base.TYPE_CHECKER.is_type(as_value(node), kind)

    def on_value(keyword: str) -> Any:
        return lambda validator, wanted, node, schema: stock[keyword](validator, wanted, as_value(node), schema)

    def on_either(keyword: str) -> Any:
        def check(validator: Any, wanted: Any, node: Any, schema: Any) -> Iterator[Any]:
            if any(stock[keyword](validator, wanted, node, schema)):
                yield from stock[keyword](validator, wanted, plain(node), schema)

        return check

    def one_of(validator: Any, branches: Any, node: Any, schema: Any) -> Any:
        return stock["anyOf" if isinstance(node, Text) else "oneOf"](validator, branches, node, schema)

    keywords = {k: on_value(k) for k in _BOUNDS} | {k: on_either(k) for k in ("enum", "const")} | {"oneOf": one_of}
    types = base.TYPE_CHECKER.redefine_many({kind: type_check(kind) for kind in ("number", "integer", "boolean")})
    extend: Any = jsonschema.validators.extend
    registry: Any = Registry
    contents = load(f"{name}.schema.json").contents
    return extend(base, keywords, type_checker=types)(contents, registry=registry(retrieve=cache(load)))


def _newer_format(node: Any, schema: dict[str, Any]) -> Problem | None:
    declared = schema.get("properties", {}).get("format", {})
    known = declared.get("const") or max(declared.get("enum", [declared.get("maximum", 1)]))
    written = node.get("format") if isinstance(node, dict) else None
    number = plain(written)
    if type(number) in (int, float) and number > known:
        message = f"this file is in format {written}, and this version of Kijun reads format {known}"
        return Problem(message, getattr(written, "place", None), "upgrade Kijun", field="format")
    return None


class _Wording:
    def __init__(self, document: Any, schema: dict[str, Any]) -> None:
        self.document = document
        self.schema = schema

    def problems(self, error: Any) -> Iterator[Problem]:
        keyword, path = error.validator, list(error.absolute_path)
        if keyword in ("anyOf", "oneOf"):
            yield from self._alternatives(error, path)
        elif keyword in ("additionalProperties", "unevaluatedProperties"):
            yield from self._unknown_keys(error, path)
        elif keyword == "required":
            yield from self._missing_keys(error, path)
        elif keyword == "dependentRequired":
            for key, others in error.validator_value.items():
                if key in error.instance and (missing := [other for other in others if other not in error.instance]):
                    yield self._problem([*path, key], f"also needs {_listed(missing, 'and')}", "add it", at_key=True)
        elif keyword == "type":
            yield self._wrong_type([error], path)
        elif "propertyNames" in error.absolute_schema_path and isinstance(error.instance, str):
            hint = _fault(error)[1]
            yield self._problem([*path, error.instance], "is not allowed as a name here", hint, at_key=True)
        else:
            yield self._problem(path, *_fault(error))

    def _alternatives(self, error: Any, path: list[Any]) -> Iterator[Problem]:
        options = [self._resolved(branch).get("required", []) for branch in error.validator_value]
        if not error.context:
            given = [
                key for keys in options for key in keys if isinstance(error.instance, dict) and key in error.instance
            ]
            clash = f"can't have {_listed(given, 'and')} together" if len(set(given)) > 1 else "mixes two forms"
            yield self._problem(path, clash, "keep one of them", at_key=True)
            return
        fitting = [errors for errors in _branches(error) if not any(map(_own_type_errors, errors))]
        faults = [inner for errors in fitting for inner in errors]
        if not fitting:
            yield self._wrong_type(_type_errors(error), path)
        elif len(fitting) > 1 and all(e.validator == "required" and not e.relative_path for e in faults):
            keys = [next(k for k in errors[0].validator_value if k not in error.instance) for errors in fitting]
            yield self._problem(path, f"needs {_listed(keys)}", "add one of them", at_key=True)
        elif all(e.validator in ("enum", "const") and not e.relative_path for e in faults):
            yield self._problem(path, *_not_among(error.instance, [v for e in faults for v in _allowed(e)]))
        else:
            # A branch that names another constant is a different form altogether.
            worded = [
                (any(e.validator == "const" for e in errors), [p for e in errors for p in self.problems(e)])
                for errors in fitting
            ]
            yield from min(worded, key=lambda branch: (branch[0], len(set(branch[1]))))[1]

    def _unknown_keys(self, error: Any, path: list[Any]) -> Iterator[Problem]:
        known = self._properties(error.schema, deep=error.validator == "unevaluatedProperties")
        patterns = error.schema.get("patternProperties", {})
        for key in error.instance:
            if key not in known and not any(re.search(pattern, str(key)) for pattern in patterns):
                hint = did_you_mean(str(key), known) or (f"the keys here are {_listed(known, 'and')}" if known else "")
                message = f"unknown key {shown(str(key))}" + (f" in {_address(path)}" if path else "")
                place = self._place([*path, key], at_key=True)
                yield Problem(message, place, hint or error.schema.get("description", ""), field=_address([*path, key]))

    def _missing_keys(self, error: Any, path: list[Any]) -> Iterator[Problem]:
        known = self._properties(error.schema, deep=True)
        strangers = [str(key) for key in error.instance if key not in known]
        closed = error.schema.get("additionalProperties") is False
        for key in error.validator_value:
            misspelt = closed and any(
                did_you_mean(other, known) == did_you_mean(key, [key]) for other in strangers[:50]
            )
            if key not in error.instance and not misspelt:
                about = known.get(key, {})
                description = self._resolved(about).get("description", "")
                yield self._problem(
                    path, f"needs the key {key}", f"{key}: {description}" if description else "add it", True
                )

    def _wrong_type(self, errors: list[Any], path: list[Any]) -> Problem:
        kinds = [kind for e in errors for kind in _as_list(e.validator_value)]
        node = errors[0].instance
        wanted = _listed(_TYPES[kind] for kind in kinds if kind != "null") or _TYPES["null"]
        hint = errors[0].schema.get("description", "")
        if node is None:
            return self._problem(path, f"is empty, but must be {wanted}", hint)
        if isinstance(node, str) and "object" in kinds and re.search(r"：|:\S", node):
            hint = "put an ordinary colon and an ordinary space after each key"
        elif isinstance(node, str) and "array" in kinds:
            hint = "write a list in square brackets, or start each entry's line with a dash and a space"
        elif isinstance(node, Text) and node.quoted and not isinstance(plain(Text(node)), str):
            hint = "remove the quotes"
        elif isinstance(node, dict | list) and "string" in kinds:
            hint = "if it is meant as text, put it in quotes"
        return self._problem(path, f"must be {wanted}, not {_found(node)}", hint)

    def _resolved(self, schema: Any) -> dict[str, Any]:
        if not isinstance(schema, dict):
            return {}
        if not schema.get("$ref", "").startswith("#/"):
            return schema
        target: Any = self.schema
        for part in schema["$ref"].split("/")[1:]:
            target = target.get(part, {})
        return {**self._resolved(target), **schema}

    def _properties(self, schema: Any, deep: bool) -> dict[str, Any]:
        known = dict(schema.get("properties", {}))
        if deep:
            whole = self._resolved(schema)
            known = {**whole.get("properties", {}), **known}
            for part in (*whole.get("allOf", ()), *whole.get("anyOf", ()), *whole.get("oneOf", ())):
                known = {**self._properties(self._resolved(part), deep), **known}
        return known

    def _problem(self, path: list[Any], fault: str, hint: str, at_key: bool = False) -> Problem:
        address = _address(path)
        return Problem(f"{address or 'the file'} {fault}", self._place(path, at_key), hint, field=address)

    def _place(self, path: list[Any], at_key: bool) -> Place | None:
        """The place of the value at a path; of its key if that is asked for, or if the value is empty."""
        node = self.document
        place: Place | None = getattr(node, "place", None)
        key = None
        for step in path:
            if isinstance(node, dict) and step not in node:
                break
            key = next(k for k in node if k == step) if isinstance(node, dict) else None
            node = node[step]
            place = getattr(node, "place", None) or getattr(key, "place", place)
        return getattr(key, "place", place) if at_key else place


def _fault(error: Any) -> tuple[str, str]:
    keyword, wanted = error.validator, error.validator_value
    hint = error.schema.get("description", "") if isinstance(error.schema, dict) else ""
    if keyword in ("enum", "const"):
        return _not_among(error.instance, _allowed(error))
    if keyword in _BOUNDS:
        return f"{_BOUNDS[keyword].format(wanted)}, not {error.instance}", hint
    if keyword in _SIZES:
        return "can't be empty" if keyword.startswith("min") and wanted == 1 else _SIZES[keyword].format(wanted), hint
    if keyword == "uniqueItems":
        return "has the same entry twice", "remove one"
    if keyword == "not" and isinstance(wanted, dict) and wanted.get("required"):
        keys = wanted["required"]
        return f"can't have {_listed(keys, 'and')} {'together' if len(keys) > 1 else 'here'}", hint
    return f"can't be {_found(error.instance)}", hint


def _not_among(node: Any, allowed: list[Any]) -> tuple[str, str]:
    words = [value if isinstance(value, str) else json.dumps(value) for value in allowed]
    hint = ""
    if isinstance(node, str):
        hint = "remove the quotes" if node in words else did_you_mean(node, words)
    return f"must be {_listed(words)}, not {_found(node)}", hint


def _allowed(error: Any) -> list[Any]:
    return list(error.validator_value) if error.validator == "enum" else [error.validator_value]


def _type_errors(error: Any) -> list[Any]:
    """The faults that show a value to be of another type than a schema, or than each of its branches."""
    if error.validator == "type":
        return [error]
    branches = [[found for e in errors for found in _own_type_errors(e)] for errors in _branches(error)]
    return [found for branch in branches for found in branch] if all(branches) else []


def _own_type_errors(error: Any) -> list[Any]:
    return [] if error.relative_path else _type_errors(error)


def _branches(error: Any) -> list[list[Any]]:
    branches: dict[int, list[Any]] = {}
    for inner in error.context:
        branches.setdefault(next(iter(inner.relative_schema_path), -1), []).append(inner)
    return list(branches.values())


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _found(node: Any) -> str:
    if isinstance(node, dict | list):
        return "a mapping" if isinstance(node, dict) else "a list"
    return "empty" if node is None else shown(str(node))


def _listed(words: Iterable[str], joint: str = "or") -> str:
    distinct = list(dict.fromkeys(words))
    return f" {joint} ".join(filter(None, (", ".join(distinct[:-1]), *distinct[-1:])))


def _address(path: list[Any]) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{str(step)[:60]}" for step in path).removeprefix(".")
