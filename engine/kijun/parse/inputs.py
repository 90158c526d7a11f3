"""The `inputs` of a rule file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from kijun.language.errors import RuleError
from kijun.language.model import About, Column, Input, Item, Table
from kijun.language.units import Unit
from kijun.parse import fields
from kijun.parse.fields import fault, flag
from kijun.read.quantities import BadValue, magnitude_in

BOUNDS = {"min": ">=", "above": ">", "max": "<=", "below": "<"}
_INTERVAL_TITLES = {
    "top": {"en": "Top", "ja": "上端"},
    "bottom": {"en": "Bottom", "ja": "下端"},
    "thickness": {"en": "Thickness", "ja": "厚さ"},
}


def parse_input(name: str, written: Mapping[str, Any]) -> Iterator[Item]:
    if "columns" not in written:
        _refuse(written, ("intervals", "label", "borehole"), "a table, which has `columns`")
        yield _single(name, written, None)
        return
    _refuse(written, ("unit", "options", "type", "default", "reading", *BOUNDS), "a column, not on the table")
    key = fields.identifier(name)
    columns = {str(column): _single(column, spec or {}, key) for column, spec in written["columns"].items()}
    if "label" in written and written["label"] not in columns:
        raise fault(f"{key} has no column {written['label']}", written["label"], f"use one of {', '.join(columns)}")
    table = Table(
        key=key,
        name=key,
        about=fields.about(written, name),
        form="input",
        optional=flag(written, "optional"),
        borehole=flag(written, "borehole"),
        label=str(written.get("label", "")),
    )
    if "intervals" not in written:
        yield from (table, *columns.values())
        return
    bottom = columns.get("bottom")
    if bottom is None or bottom.type != "number" or bottom.optional or {"top", "thickness"} & set(columns):
        hint = "give it a required `bottom` column; `top` and `thickness` follow from that"
        raise fault("a table of intervals gives only each row's bottom", written["intervals"], hint)
    yield replace(table, intervals=True, origin=_magnitude(written["intervals"]["from"], bottom.unit))
    yield from columns.values()
    yield from interval_columns(key, ("top", "thickness"), table.about)


def may_restate(name: str, written: Mapping[str, Any] | None) -> bool:
    """Whether it leaves its kind unsaid, so that its default and bounds can be read only once the files are merged."""
    with suppress(RuleError):
        fields.identifier(name), fields.about(written or {}, name)
        return bool(written) and {"unit", "options", "type", "columns"}.isdisjoint(written or ())
    return False


def interval_columns(table: str, names: tuple[str, ...], of: About) -> Iterator[Column]:
    for name in names:
        about = About(title=_INTERVAL_TITLES[name], place=of.place)
        yield Column(key=f"{table}.{name}", name=name, table=table, about=about)


def _single(name: str, written: Mapping[str, Any], table: str | None) -> Input:
    kind = "choice" if "options" in written else str(written.get("type", "number"))
    if kind != "number":
        _refuse(written, ("unit", "integer", *BOUNDS), "a number")
    if kind == "choice" and "options" not in written:
        raise fault(f"the choice {name} has no options", written["type"], "list them under `options`")
    if "reading" in written and (kind != "choice" or "default" not in written or table):
        raise fault("a reading is a single choice with a default", name, "give it `options` and `default`")
    unit = fields.unit(written.get("unit"))
    item = Input(
        key=f"{table}.{name}" if table else str(name),
        name=fields.identifier(name),
        about=fields.about(written, name),
        table=table,
        type=kind,
        unit=unit,
        options=fields.options(written.get("options")),
        optional=flag(written, "optional") and "default" not in written,
        bounds=tuple((sign, _magnitude(written[key], unit)) for key, sign in BOUNDS.items() if key in written),
        integer=flag(written, "integer"),
        reading="reading" in written,
    )
    # The options of `{from: table}` are known once the files are merged.
    return item if list(item.options) == ["from"] else with_default(item)


def with_default(item: Input) -> Input:
    written = item.about.written
    return replace(item, default=_default(item, written["default"])) if "default" in written else item


def _default(item: Input, text: str) -> float | bool | str:
    if item.type == "number":
        value = _magnitude(text, item.unit)
        if not item.allows(value):
            raise fault(f"the default of {item.name} is outside its bounds", text, "change the default or the bound")
        return value
    allowed = {"boolean": ("true", "false"), "choice": tuple(item.options)}.get(item.type)
    if allowed and (text.lower() if item.type == "boolean" else text) not in allowed:
        raise fault(f"{str(text)!r} can't be the default of {item.name}", text, f"use one of {', '.join(allowed)}")
    return text.lower() == "true" if item.type == "boolean" else str(text)


def _magnitude(text: str, unit: Unit) -> float:
    try:
        return 0.0 if text == "0" and not unit.is_point else magnitude_in(text, unit)
    except BadValue as bad:
        raise fault(bad.message, text, bad.hint) from None


def _refuse(written: Mapping[str, Any], keys: tuple[str, ...], belongs: str) -> None:
    for key in written:
        if key in keys:
            raise fault(f"`{key}` belongs on {belongs}", key, "move or remove it")
