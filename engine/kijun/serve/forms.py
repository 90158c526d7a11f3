"""A method as the workbench's form needs it, in one language."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from kijun.api.examples import evaluate_example
from kijun.api.logged import as_text
from kijun.api.method import Method
from kijun.explain.typeset import Typesetter, unit_text
from kijun.explain.words import phrases
from kijun.language.errors import KijunError
from kijun.language.model import Input, Item, Program, Table, say
from kijun.read.foreign import unpaired
from kijun.studies.study import STATUSES
from kijun.text.symbols import symbol_parts


def label(program: Program, item: Item, lang: str) -> dict[str, Any]:
    set_as = Typesetter(program, phrases(lang)).letters(item)
    raised = symbol_parts(item.name, item.about.symbol)[3]
    return {
        "key": item.key,
        "name": item.name,
        "title": say(item.about.title, lang) or item.name,
        # A name that is a word says no more than the title does.
        "symbol": None if set_as.is_word else [set_as.base + "\u0304" * set_as.bar + raised, set_as.index],
        "type": item.type,
        "table": item.table,
        "unit": item.unit.text if item.type == "number" else "",
        "pretty": unit_text(item.unit) if item.type == "number" else "",
    }


def form(method: Method, lang: str) -> dict[str, Any]:
    program = method.program
    return {
        "id": method.id,
        "edition": method.edition,
        "title": say(program.about.title, lang) or method.id,
        "note": say(program.about.note, lang),
        "inputs": [_field(program, item, lang) for item in program.inputs],
        "outputs": [label(program, program.items[name], lang) for name in program.outputs],
        "figure": program.figure is not None or any(isinstance(i, Table) and i.borehole for i in program.inputs),
        "examples": _examples(method),
    }


def as_typed(value: Any) -> Any:
    """Inputs with every cell as the text that a person would type."""
    if isinstance(value := unpaired(value), Mapping):
        return {str(key): as_typed(cell) for key, cell in value.items() if cell is not None}
    return [as_typed(row) for row in value] if isinstance(value, list | tuple) else as_text(value)


def _field(program: Program, item: Input | Table, lang: str) -> dict[str, Any]:
    found = label(program, item, lang) | {"note": say(item.about.note, lang), "optional": item.optional}
    if isinstance(item, Table):
        columns = [_field(program, column, lang) for column in program.columns(item.key)]
        return found | {"columns": columns, "borehole": item.borehole, "intervals": item.intervals}
    return found | {
        "options": [[name, say(title, lang) or name] for name, title in item.options.items()],
        "default": None if item.default is None else as_text(item.default),
        "integer": item.integer,
        "reading": item.reading,
        "reason": say(item.about.reason, lang),
    }


def _examples(method: Method) -> list[dict[str, Any]]:
    """Those that give a result, the best start first: all outputs, and no broken limit."""
    ranked = []
    for example in method.program.examples:
        outputs = None
        try:
            try:
                result = method.evaluate(example.inputs)
            except KijunError:
                result = evaluate_example(method, example)
                outputs = list(result.values)
        except KijunError:
            continue
        rank = (outputs is not None, max(1, STATUSES.index(result.status)))
        ranked.append((rank, {"title": str(example.name), "inputs": as_typed(example.inputs), "outputs": outputs}))
    return [example for _, example in sorted(ranked, key=lambda pair: pair[0])]
