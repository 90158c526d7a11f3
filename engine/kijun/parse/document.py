"""One rule file, from its YAML nodes to a `Document`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from kijun.language.errors import Problem, RuleError, did_you_mean
from kijun.language.model import Check, Column, Document, Example, Input, Item, Part, Table
from kijun.parse import fields
from kijun.parse.data import Files, parse_data_table
from kijun.parse.fields import fault, flag
from kijun.parse.figure import parse_figure
from kijun.parse.formula import parse_formula
from kijun.parse.inputs import interval_columns, may_restate, parse_input
from kijun.parse.report import parse_report
from kijun.parse.rules import parse_call, parse_rule, result
from kijun.read.schema import validate

Parser = Callable[[str, Mapping[str, Any]], Iterable[Item]]


def parse_document(root: Any, files: Files, problems: list[Problem]) -> Document | None:
    """What can be made of the file, adding its faults to `problems`; None if its outline is unusable."""
    faults = validate(root, "rule")
    problems += faults
    if faults and not has_outline(root):
        return None
    items: list[Item] = []
    broken: set[str] = set()
    put_off: dict[str, tuple[Problem, ...]] = {}
    for section, parse in _SECTIONS.items():
        for name, written in (root.get(section) or {}).items():
            # A schema fault is already reported: set that one entry aside and check the others.
            if faults and validate({"format": 1, "id": "x", section: {name: written}}, "rule"):
                broken.add(str(name))
                continue
            try:
                is_data = section == "tables" and "data" in written
                items += list(parse_data_table(name, written, files) if is_data else parse(name, written or {}))
            except RuleError as error:
                if section == "inputs" and {"extends", "include"} & set(root) and may_restate(name, written):
                    items.append(Input(key=str(name), name=str(name), about=fields.about(written, name)))
                    put_off[str(name)] = tuple(error.problems)
                else:
                    problems += error.problems
                    broken.add(str(name))
    version = 2 if root.get("format") == "2" else 1
    return Document(
        id=str(root["id"]),
        edition=str(root.get("edition", "")),
        about=replace(fields.about({} if faults else root, root["id"]), format=version),
        sources={str(k): fields.about({} if faults else v, k) for k, v in (root.get("sources") or {}).items()},
        items=tuple(replace(item, about=replace(item.about, format=version)) for item in items),
        outputs=tuple(root.get("outputs") or ()),
        examples=() if faults else tuple(map(_example, root.get("examples", ()))),
        includes=tuple(fields.listed(root.get("include"))),
        extends=root.get("extends", ""),
        broken=frozenset(broken),
        put_off=put_off,
        replaces=root.get("replace", {}),
        figure=parse_figure(root["figure"], problems) if "figure" in root and not faults else None,
        report=parse_report({} if faults else root.get("report", {})),
    )


def has_outline(root: Any) -> bool:
    if not isinstance(root, dict) or not isinstance(root.get("id"), str) or root.get("format", "1") not in ("1", "2"):
        return False
    outline = {key: root[key] for key in ("outputs", "include", "extends", "replace") if key in root}
    known = {"format", "id", "edition", "sources", "examples", "figure", "title", "note", "errata", *outline}
    known |= {"report", "not_checked", "takes_no_load"}
    sections_sound = all(isinstance(root.get(key, {}), dict) for key in (*_SECTIONS, "sources"))
    # A misspelt section would make every name in it unknown.
    misspelt = any(did_you_mean(key, _SECTIONS) for key in set(root) - known - set(_SECTIONS))
    return sections_sound and not misspelt and not validate({"format": 1, "id": "x", **outline}, "rule")


def _example(written: Mapping[str, Any]) -> Example:
    origin = str(written.get("origin", "derived"))
    return Example(str(written["name"]), origin, written["inputs"], written.get("expect", {}), fields.about(written))


def _check(name: str, written: Mapping[str, Any]) -> Iterator[Item]:
    yield Check(
        key=f"check:{name}",
        name=fields.identifier(name),
        about=fields.about(written, name),
        table=str(written["each"]) if "each" in written else None,
        level=str(written["level"]),
        require=parse_formula(written["require"]),
        when=fields.formula(written.get("when")),
        guards=tuple(fields.listed(written.get("guards"))),
        message=fields.words(written.get("message")),
        remedy=fields.words(written.get("remedy")),
    )


def _table(name: str, written: Mapping[str, Any]) -> Iterator[Item]:
    key, about = fields.identifier(name), fields.about(written, name)
    form = "clip" if "clip" in written else "rows"
    needed = ("from", "to") if form == "clip" else ("rows", "columns")
    foreign = ("rows", "columns", "order_by", "label", "key") if form == "clip" else ("from", "to", "partial", "key")
    hint = "a table has `clip`, `from` and `to`; or `columns`, with `rows` or `data`"
    for word in needed:
        if word not in written:
            raise fault(f"the table {key} lacks `{word}`", name, hint)
    for word in written:
        if word in foreign:
            raise fault(f"`{word}` doesn't go with `{form}`", word, hint)
    parts, columns = written.get("rows", ()), written.get("columns", {})
    for used in (*(cell for part in parts for cell in part["set"]), *map(written.get, ("order_by", "label"))):
        if used is not None and used not in columns:
            raise fault(f"{key} has no column {used}", used, did_you_mean(used, columns) or "add it to `columns`")
    yield Table(
        key=key,
        name=key,
        about=about,
        table=str(written["each"]) if "each" in written else None,
        form=form,
        intervals=form == "clip" or {"top", "bottom"} <= set(columns),
        label=str(written.get("label", "")),
        parts=tuple(Part(p.get("from"), fields.formula(p.get("when")), fields.words(p.get("title"))) for p in parts),
        order_by=str(written.get("order_by", "")),
        source=written.get("clip"),
        start=fields.formula(written.get("from")),
        end=fields.formula(written.get("to")),
        when=fields.formula(written.get("when")),
        partial=flag(written, "partial"),
    )
    if form == "clip":
        yield from interval_columns(key, ("top", "bottom", "thickness"), about)
    elif {"top", "bottom"} <= set(columns) and "thickness" not in columns:
        yield from interval_columns(key, ("thickness",), about)
    for column, spec in columns.items():
        yield _column(key, column, spec or {}, parts)


def _column(table: str, name: str, written: Mapping[str, Any], parts: Iterable[Mapping[str, Any]]) -> Column:
    if word := next((word for word in written if word in ("type", "optional")), None):
        raise fault(f"`{word}` belongs on a column of `data`", word, "remove it: here it follows from the formulas")
    options = fields.options(written.get("options"))
    spelt = {option: None for option in options if not option.isidentifier()}  # a name is resolved first
    cells = tuple(result(part["set"].get(name), spelt) for part in parts)
    if not any(cells):
        raise fault(f"no row sets the column {name}", name, "set it in `rows`, or remove it")
    return Column(
        key=f"{table}.{name}",
        name=fields.identifier(name),
        about=fields.about(written, name),
        table=table,
        options=options,
        cells=cells,
        declared=fields.unit(written["unit"]) if "unit" in written else None,
    )


_SECTIONS: dict[str, Parser] = {
    "inputs": parse_input,
    "tables": _table,
    "calls": lambda name, written: [parse_call(name, written)],
    "rules": lambda name, written: [parse_rule(name, written)],
    "checks": _check,
}
