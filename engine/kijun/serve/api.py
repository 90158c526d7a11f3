"""The jobs behind the public routes. Each reads its request, calls the library, and writes the answer."""

from __future__ import annotations

from kijun.api.cases import Case
from kijun.api.catalogue import Catalogue
from kijun.language.errors import UnknownName
from kijun.language.model import Table, say
from kijun.language.version import VERSION
from kijun.parse import fields
from kijun.serve import limits
from kijun.serve.bodies import read_json
from kijun.serve.logs import as_input, table_value
from kijun.serve.messages import Call, Reply, json_reply, refusal
from kijun.serve.shapes import CaseBody
from kijun.serve.uploads import uploaded_ground

REPORTS = {
    "json": "application/json",
    "html": "text/html",
    "text": "text/plain",
    "markdown": "text/markdown",
    "latex": "application/x-latex",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}


def case_of(catalogue: Catalogue, body: CaseBody) -> Case:
    method = catalogue[body.method if body.edition is None else f"{body.method}@{body.edition}"]
    program, inputs = method.program, dict(body.inputs)
    for table in program.inputs:
        if isinstance(table, Table) and table.key in inputs:
            inputs[table.key] = table_value(program, table, inputs[table.key])
    return Case(method, inputs, tuple(body.outputs) if body.outputs else None)


def methods(catalogue: Catalogue, call: Call) -> Reply:
    listed = []
    for name in catalogue:
        files = catalogue.library.editions[name]
        title = say(fields.words(files[-1].root.get("title")), call.options["lang"])
        listed.append({"id": name, "title": title, "editions": [file.edition for file in files if file.edition]})
    return json_reply({"format": 1, "version": VERSION, "methods": listed, "limits": limits.STATED})


def method(catalogue: Catalogue, call: Call) -> Reply:
    try:
        found = catalogue[call.options["id"]]
    except UnknownName as error:
        return refusal(404, error.problems)
    return json_reply({**found.describe(), "input_schema": found.input_schema()})


def evaluate(catalogue: Catalogue, call: Call) -> Reply:
    return json_reply(case_of(catalogue, read_json(call.body, CaseBody)).evaluate().to_dict())


def explain(catalogue: Catalogue, call: Call) -> Reply:
    body = read_json(call.body, CaseBody)
    result = case_of(catalogue, body).evaluate()
    report = result.explain(title=body.title or "", note=body.note or "", **call.options)
    return Reply(report if isinstance(report, bytes) else report.encode(), REPORTS[call.options["format"]])


def ground(catalogue: Catalogue, call: Call) -> Reply:
    read = uploaded_ground(call)
    return json_reply({**read.to_dict(), "input": as_input(read)})
