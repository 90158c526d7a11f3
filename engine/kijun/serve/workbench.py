"""The jobs behind the workbench's own routes. Their shapes change with its scripts, and are not public."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from typing import Any

from kijun.api.catalogue import Catalogue
from kijun.api.frames import column_units
from kijun.api.logged import as_text
from kijun.api.result import Result
from kijun.evaluate.tabulated import Columns, tabulated
from kijun.evaluate.verdict import not_checked, verdict
from kijun.explain import show
from kijun.explain.document import Logo
from kijun.figure import draw
from kijun.ground import overlay, parse_ground
from kijun.ground.drawing import as_svg
from kijun.language.errors import InputError, Problem, UnknownName
from kijun.language.model import Item, Program, Rule, Table, say
from kijun.read.documents import parse_yaml
from kijun.read.pictures import picture_kind
from kijun.record import record_bytes
from kijun.serve import case_files, forms, studies
from kijun.serve.api import case_of, method_of, project_of
from kijun.serve.bodies import read_json
from kijun.serve.contradictions import evaluated
from kijun.serve.logs import as_input
from kijun.serve.messages import Call, Reply, json_reply, refusal
from kijun.serve.schedule import rows as schedule_rows
from kijun.serve.shapes import CaseBody, SolveBody, SweepBody
from kijun.serve.uploads import uploaded_ground
from kijun.sheets import parse_table
from kijun.text.numbers import AUDIT


def catalogue_page(catalogue: Catalogue, call: Call) -> Reply:
    lang, listed = call.options["lang"], []
    for name in catalogue:
        files, program = catalogue.library.editions[name], catalogue[name].program
        words = [text for item in program.items.values() for text in (item.name, *item.about.title.values())]
        cited = Counter(cite.source for item in program.items.values() for cite in item.about.cites)
        listed.append(
            {
                "id": name,
                "title": say(program.about.title, lang) or name,
                "note": say(program.about.note, lang),
                "editions": [file.edition for file in files if file.edition],
                "own": not files[-1].builtin,
                "sources": [say(program.sources[key].title, lang) for key, _ in cited.most_common()],
                "outputs": [forms.label(program, program.items[output], lang) for output in program.outputs],
                "counts": [len(program.inputs), len(program.rules), len(program.checks)],
                "words": " ".join([*program.about.title.values(), *words]),
            }
        )
    return json_reply(listed)


def form(catalogue: Catalogue, call: Call) -> Reply:
    try:
        method = catalogue[call.options["method"]]
    except UnknownName as error:
        return refusal(404, error.problems)
    editions = [file.edition for file in catalogue.library.editions[method.id] if file.edition]
    return json_reply(forms.form(method, call.options["lang"]) | {"editions": editions})


def rules(catalogue: Catalogue, call: Call) -> Reply:
    method, lang = catalogue[call.options["method"]], call.options["lang"]
    program = method.program
    items = [
        forms.label(program, item, lang)
        | {
            "kind": _kind(item, program.outputs),
            "uses": program.uses.get(key, ()),
            "basis": item.about.basis,
            "errata": bool(item.about.errata),
        }
        for key, item in program.items.items()
    ]
    return json_reply({"html": show(method, format="html", lang=lang), "items": items})


def results(catalogue: Catalogue, call: Call) -> Reply:
    lang = call.options["lang"]
    result = evaluated(case_of(catalogue, read_json(call.body, CaseBody)))
    program, trace, figure = result.method.program, result.trace, draw(result.trace, lang)
    between = [rule for rule in program.rules if _is_worth_listing(rule) and rule.key not in result.values]
    return json_reply(
        {
            "status": result.status,
            "verdict": verdict(result),
            "not_checked": not_checked(result, lang),
            "outputs": _outputs(result, lang),
            "tables": [_rows(result, key, columns, lang) for key, columns in tabulated(result).items()],
            "values": [_value(program, rule, trace.value(rule.key), lang) for rule in between if trace.known(rule.key)],
            "findings": [finding.to_dict() for finding in result.findings],
            "checks": _checks(result, lang),
            "figure": figure.svg() if figure else None,
        }
    )


def schedule(catalogue: Catalogue, call: Call) -> Reply:
    return json_reply(schedule_rows(project_of(catalogue, read_json(call.body, CaseBody)), call.options["lang"]))


def logo(catalogue: Catalogue, call: Call) -> Reply:
    return json_reply(Logo(call.body, picture_kind(call.body)).uri)


def soil_column(catalogue: Catalogue, call: Call) -> Reply:
    """A ground table drawn alone, for when the method gives no figure: it helps to find inputs that work."""
    ground = replace(parse_ground(call.body, "ground.json"), file=call.options["name"])
    return Reply(as_svg(ground).encode(), "image/svg+xml")


def plot(catalogue: Catalogue, call: Call) -> Reply:
    body, lang = read_json(call.body, SweepBody), call.options["lang"]
    case = case_of(catalogue, body)
    program, swept = case.method.program, studies.swept(case, body)
    names = [name for name in case.method.evaluator.plan(case.outputs).outputs if _is_plotted(program.items[name])]
    svg = swept.svg(lang)
    cells = [AUDIT.column(swept[next(iter(body.vary))])]
    cells += (program.items[name].about.rounding().column(swept[name]) for name in names)
    rows = list(zip(*cells, swept.status, strict=True))
    outputs = [forms.label(program, program.items[name], lang) for name in names]
    return json_reply({"svg": svg, "outputs": outputs, "rows": rows})


def size(catalogue: Catalogue, call: Call) -> Reply:
    body, lang = read_json(call.body, SolveBody), call.options["lang"]
    case = case_of(catalogue, body)
    solution = studies.solved(case, body)
    value = solution.value if solution.solved else solution.nearest
    outputs = _outputs(solution.result, lang) if solution.result else []
    return json_reply(
        {
            "solved": solution.solved,
            "value": None if value is None else as_text(value),
            "outputs": outputs,
            "stopped_by": [finding.to_dict() for finding in solution.stopped_by],
        }
    )


def record(catalogue: Catalogue, call: Call) -> Reply:
    return Reply(record_bytes(project_of(catalogue, read_json(call.body, CaseBody)).outcome()))


def table(catalogue: Catalogue, call: Call) -> Reply:
    """An uploaded log or sheet as the rows of one input."""
    options = call.options
    program, name = catalogue[options["method"]].program, options["name"]
    item = program.items.get(options["input"])
    if not isinstance(item, Table) or item.form != "input":
        raise InputError(Problem(f"{program.id} has no such table", field="input"))
    if item.borehole:
        read = overlay(uploaded_ground(call), parse_yaml(options["override"], "override"))
        if faults := read.faults_in(column_units(program, item)):
            raise InputError(*faults)
    else:
        read = parse_table(call.body, name, column_units(program, item))
    value = as_input(read)
    return json_reply({"rows": forms.as_typed(value["rows"]), "log": value["log"]})


def save_case(catalogue: Catalogue, call: Call) -> Reply:
    body = read_json(call.body, CaseBody)
    return Reply(case_files.written(method_of(catalogue, body).program, body).encode(), "application/yaml")


def open_case(catalogue: Catalogue, call: Call) -> Reply:
    return json_reply(case_files.opened(catalogue, call.body, call.options["name"]))


def _kind(item: Item, outputs: tuple[str, ...]) -> str:
    if item.key in outputs:
        return "output"
    kind = type(item).__name__.lower()
    return "input" if isinstance(item, Table) and item.form == "input" else "rule" if kind == "column" else kind


def _is_plotted(item: Item) -> bool:
    return item.type == "number" and not item.table


def _is_worth_listing(rule: Rule) -> bool:
    return rule.table is None and rule.form not in ("value", "argument") and rule.type != "boolean"


def _outputs(result: Result, lang: str) -> list[dict[str, Any]]:
    """The single ones, and any for rows that is withheld."""
    program, withheld = result.method.program, result.trace.withheld
    return [
        _value(program, program.items[name], value, lang) | {"withheld": name in withheld}
        for name, value in result.values.items()
        if not isinstance(value, list)
    ]


def _rows(result: Result, table: str, columns: Columns, lang: str) -> dict[str, Any]:
    def cells(item: Item, values: list[Any]) -> list[Any]:
        if item.type != "number":
            return [_text(item, value, lang) for value in values]
        return [text or None for text in item.about.rounding().column(values)]

    program = result.method.program
    columns = [(item, values) for item, values in columns if item.key not in result.trace.withheld]
    return {
        "title": say(program.items[table].about.title, lang) or table,
        "columns": [forms.label(program, item, lang) for item, _ in columns],
        "rows": list(zip(*(cells(*column) for column in columns), strict=True)),
    }


def _value(program: Program, item: Item, value: Any, lang: str) -> dict[str, Any]:
    return forms.label(program, item, lang) | {"text": _text(item, value, lang)}


def _text(item: Item, value: Any, lang: str) -> Any:
    if value is None or item.type == "boolean":
        return value
    return item.about.rounding()(value) if item.type == "number" else say(item.options.get(value, {}), lang) or value


def _checks(result: Result, lang: str) -> list[dict[str, Any]]:
    program = result.method.program
    checks: dict[str, dict[str, Any]] = {}
    for outcome in result.trace.outcomes:
        if (check := outcome.check).level != "error":
            entry = checks.setdefault(check.key, forms.label(program, check, lang) | {"passed": True})
            entry |= {"level": check.level, "guards": check.guards}
            entry["passed"] &= bool(outcome.passed)
    return list(checks.values())
