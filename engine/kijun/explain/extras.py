"""The parts of a report that rest on more than its own trace: other readings, sensitivity and the figure."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from kijun.explain.columns import heading
from kijun.explain.document import Block, Drawing, Grid, GridRow, Heading, Line, Paragraph, Span, separated
from kijun.explain.maths import plain
from kijun.explain.outline import Outline
from kijun.explain.typeset import unit_text
from kijun.language.model import Item
from kijun.language.tolerance import close
from kijun.text.numbers import AUDIT, Rounding

if TYPE_CHECKING:
    from kijun.analysis import Alternative, Sensitivity
    from kijun.evaluate.answer import Answer

STATUS_STYLES = {"ok": "good", "caution": "warn", "failed": "bad", "out_of_range": "bad"}
STATUS_STYLES |= {"unloaded": "", "unloaded_caution": "warn", "uncompared": "", "uncompared_caution": "warn"}
_PERCENT, _SLOPE = Rounding(decimals=1, fixed=True), Rounding(4)


@dataclass(slots=True)
class Extras:
    alternatives: list[Alternative] | None = None
    sensitivities: list[Sensitivity] | None = None
    figure: Drawing | None = None
    compares_readings: bool = False


def gather(result: Answer, lang: str, *, readings: bool, sensitivity: bool, on_paper: bool) -> Extras:
    found = Extras()
    if readings:
        from kijun.analysis import alternative_readings

        found.alternatives = alternative_readings(result)
    if sensitivity:
        from kijun.analysis import sensitivity as sensitivities

        found.sensitivities = sensitivities(result)
    if on_paper and result.method.program.figure:
        from kijun.figure import draw

        found.figure = draw(result.trace, lang)
    return found


def differs(result: Answer, other: Alternative) -> bool:
    return other.status != result.status or not all(
        _same(other.values[key], used) for key, used in result.values.items()
    )


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_same, one, other))
    return close(one, other) if isinstance(one, float) and isinstance(other, float) else bool(one == other)


def alternatives(outline: Outline, result: Answer, found: list[Alternative]) -> Grid:
    """The outputs that another reading changes; and its standing, where that isn't the result's own."""
    words, items, typeset = outline.words, outline.program.items, outline.typeset
    keys = [key for key, used in result.values.items() if not all(_same(other.values[key], used) for other in found)]
    standings = any(other.status != result.status for other in found)
    rows, errors = [], list[Line]()
    for other in found:
        reading = items[other.reading]
        name = f"{typeset.title(reading)}: {typeset.word(reading, other.option)}"
        cells = [_changed(outline, items[key], other.values[key], result.values[key]) for key in keys]
        standing = Span(words[f"other_{other.status}"], STATUS_STYLES.get(other.status, "bad"))
        rows.append(GridRow([[name], *cells, *[[standing]] * standings]))
        errors += [[f"{name} — {other.error}"]] if other.error and outline.lang == "en" else []
    head: list[Line] = [[words["other_reading"]], *(heading(typeset.symbol(items[k]), items[k].unit) for k in keys)]
    return Grid([*head, *[[words["outcome"]]] * standings], "w" + "r" * len(keys) + "l" * standings, rows, notes=errors)


def _changed(outline: Outline, item: Item, value: Any, used: Any) -> Line:
    if value is None:
        return ["–"]
    if isinstance(value, list):
        return [outline.words["same" if _same(value, used) else "changed"]]
    if item.type != "number":
        return [outline.typeset.word(item, value)]
    digits = outline.typeset.rounding(item.key)
    if not used or digits(value) == digits(used):
        return [digits(value)]
    return [digits(value), Span(f" ({'+' * (value > used)}{_PERCENT(100 * (value - used) / abs(used))} %)", "quiet")]


def sensitivity(outline: Outline, found: list[Sensitivity]) -> Iterator[Block]:
    words = outline.words
    yield Heading(words["sensitivity"], anchor="sensitivity")
    yield Paragraph([words["sensitivity_note"]], quiet=True)
    head: list[Line] = [[words[word]] for word in ("quantity", "symbol", "value", "derivative", "elasticity", "remark")]
    for output in outline.outputs:
        own = [entry for entry in found if entry.output == output]
        if not own:
            continue
        active = [entry for entry in own if (entry.left, entry.right) != (0, 0)]
        active.sort(key=lambda entry: -max(abs(entry.elasticity_left or 0), abs(entry.elasticity_right or 0)))
        item = outline.program.items[output]
        grid = Grid(head, "wlrrrw", [_sensitivity_row(outline, entry) for entry in active])
        grid.caption = f"{outline.typeset.title(item)} {plain(outline.typeset.symbol(item))}"
        if idle := [_parameter(outline, entry.parameter)[1] for entry in own if (entry.left, entry.right) == (0, 0)]:
            grid.notes.append([words["no_effect"], *separated(idle, ", ")])
        yield grid if active else Paragraph([Span(grid.caption, "strong"), "   ", *grid.notes[0]])


def _parameter(outline: Outline, address: str) -> tuple[Line, Line]:
    """The title and symbol of an input, a coefficient, or a cell such as `nodes[0].top`."""
    items, typeset = outline.program.items, outline.typeset
    if address in items:
        return [typeset.title(items[address])], [typeset.symbol(items[address])]
    table, _, rest = address.partition("[")
    index, _, name = rest.partition("].")
    if (column := items.get(f"{table}.{name}")) and index.isdigit():
        label = outline.label(outline.rows(table)[int(index)])
        return [f"{label}: {typeset.title(column)}"], [typeset.symbol(column), f" [{int(index) + 1}]"]
    return [address], [address]


def _raised(unit: str) -> str:
    return unit.replace("^2", "²").replace("^3", "³").replace("^4", "⁴").replace("*", "·")


def _sensitivity_row(outline: Outline, entry: Sensitivity) -> GridRow:
    words = outline.words

    def sides(left: float | None, right: float | None) -> str:
        texts = [words["undefined"] if side is None else _SLOPE(side) for side in (left, right)]
        return " / ".join(dict.fromkeys(texts))

    output, unit = unit_text(outline.program.items[entry.output].unit), _raised(entry.unit)
    per = output if not unit else f"{output or 1}/({unit})" if {*unit} & {*"/·"} else f"{output or 1}/{unit}"
    slopes, shares = sides(entry.left, entry.right), (entry.elasticity_left, entry.elasticity_right)
    remarks = [words["below_above"]] * (" / " in slopes) + [words["numeric"]] * entry.numeric
    cells: list[Line] = [
        *_parameter(outline, entry.parameter),
        [f"{AUDIT(entry.value)} {unit}".rstrip()],
        [f"{slopes} {per}".rstrip()],
        [sides(*shares) if shares != (None, None) else "–"],
        [Span("; ".join(remarks), "quiet")],
    ]
    return GridRow(cells)
