"""A method as an Excel workbook of live formulas.

`book` prints the core as a `grid` of formulas, `outcome` adds the status, `values` computes what is saved with them,
and `pages` gives each its place on a sheet.
"""

from __future__ import annotations

import math
from importlib.util import find_spec
from typing import Any

from kijun.evaluate.answer import Answer
from kijun.explain.typeset import Typesetter
from kijun.export.order import Order
from kijun.export.xlsx.book import Book
from kijun.export.xlsx.grid import refusal
from kijun.export.xlsx.outcome import INVALID, Outcome
from kijun.export.xlsx.values import Error, Values
from kijun.export.xlsx.words import wording
from kijun.language.errors import InputError, Problem
from kijun.language.model import say
from kijun.language.tables import TableData
from kijun.language.tolerance import TOLERANCE


def files(order: Order) -> dict[str, bytes]:
    if not find_spec("xlsxwriter"):
        raise InputError(Problem("a workbook needs the package XlsxWriter", hint="pip install 'kijun[formats]'"))
    from kijun.export.xlsx.pages import Pages

    return {order.name: Pages(order, *computed(order)).written()}


def computed(order: Order) -> tuple[Outcome, Values]:
    """A case may lack inputs, or give no result: the workbook then says so, and can be filled in."""
    evaluator, inputs = order.method.evaluator, order.inputs or {}
    given = evaluator.binder.bind(inputs, ())
    try:
        answer = Answer(order.method, evaluator.evaluate(inputs, order.plan))
    except InputError:
        answer = None
    read = {key: value for key, value in inputs.items() if isinstance(value, TableData)}
    cautions = [say(finding.messages, order.lang) for finding in evaluator.cautions_of(read, order.plan)]
    book = Book(order, given, answer.trace if answer else None)
    outcome = Outcome(book, Typesetter(book.program, wording(order.lang)), cautions)
    values = Values(book.grid)
    if answer or all(key in given for key in order.plan.required):
        _hold_to(answer, outcome, values)
    return outcome, values


def _hold_to(answer: Answer | None, outcome: Outcome, values: Values) -> None:
    """No workbook is written whose own formulas give another result than `evaluate`."""
    [status], wanted = values[outcome.status], answer.status if answer else INVALID
    if status != wanted:
        said = f" ({message})" if (message := values[outcome.message][0]) else ""
        raise refusal(None, f"for this case its formulas give the status {status}{said}, and Kijun gives {wanted}")
    # What cancels on paper leaves a rounding error, of the size of its terms.
    scale = max((abs(x) for c in outcome.book.columns.values() for x in values[c] if type(x) is float), default=0.0)

    def agrees(found: Any, value: Any) -> bool:
        if type(value) is float and type(found) is float:
            return math.isclose(found, value, rel_tol=TOLERANCE, abs_tol=scale * 1e-13)
        return bool(found == ("" if value is None else value))

    for name, value in answer.values.items() if answer else ():
        cells, rows = values[outcome.outputs[name]], value if isinstance(value, list) else [value]
        if answer and name in answer.trace.withheld:
            is_right = all(type(cell) is Error for cell in cells)
        else:
            is_right = len(rows) <= len(cells) and all(map(agrees, cells, rows + [None] * len(cells)))
        if not is_right:
            raise refusal(outcome.book.program.items[name], "for this case its formulas give another value than Kijun")
