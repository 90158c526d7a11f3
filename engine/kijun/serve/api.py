"""The jobs behind the public routes. Each reads its request, calls the library, and writes the answer."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from io import BytesIO
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from kijun.api.cases import Case
from kijun.api.catalogue import Catalogue
from kijun.api.method import Method
from kijun.api.schedule import check_cases, each_case
from kijun.explain.project import check_project
from kijun.language.errors import InputError, Problem, UnknownName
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
EXPORTS = ("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "application/zip")
"""A workbook, and the several files of code."""


def method_of(catalogue: Catalogue, body: CaseBody) -> Method:
    check_project(body.project)
    if body.cases is not None:
        check_cases(body.cases)
    elif "inputs" not in body.model_fields_set:
        raise InputError(Problem("inputs is missing", field="inputs"))
    return catalogue[body.method if body.edition is None else f"{body.method}@{body.edition}"]


def project_of(catalogue: Catalogue, body: CaseBody) -> Case:
    """One case, or a whole project. Its logo stays a text, which is never taken for a path."""
    method = method_of(catalogue, body)
    tables = {table.key: table for table in method.program.inputs if isinstance(table, Table)}

    def read(inputs: Mapping[str, Any]) -> dict[str, Any]:
        return {k: table_value(method.program, tables[k], v) if k in tables else v for k, v in inputs.items()}

    project, outputs = body.title_block, tuple(body.outputs) if body.outputs else None
    case = Case(method, body.inputs, outputs, title=body.title, note=body.note, project=project, cases=body.cases or {})
    case = case.picked(body.case)
    case.heading()  # a faulty logo is refused on every route
    return replace(case, inputs=read(case.inputs), cases=each_case((), case.cases, lambda name: read(case.cases[name])))


def case_of(catalogue: Catalogue, body: CaseBody) -> Case:
    return project_of(catalogue, body).alone('"case": NAME')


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
    return json_reply(project_of(catalogue, read_json(call.body, CaseBody)).outcome().to_dict())


def explain(catalogue: Catalogue, call: Call) -> Reply:
    case = project_of(catalogue, read_json(call.body, CaseBody))
    report = case.outcome().explain(**case.heading(), **call.options)
    return Reply(report if isinstance(report, bytes) else report.encode(), REPORTS[call.options["format"]])


def export(catalogue: Catalogue, call: Call) -> Reply:
    case, to = case_of(catalogue, read_json(call.body, CaseBody)), call.options["to"]
    files = case.method.export(to, inputs=case.inputs, outputs=case.outputs, lang=call.options["lang"])
    if to == "xlsx":
        return Reply(next(iter(files.values())), EXPORTS[0])
    with ZipFile(packed := BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(ZipInfo(name), content, ZIP_DEFLATED)
    return Reply(packed.getvalue(), EXPORTS[1])


def ground(catalogue: Catalogue, call: Call) -> Reply:
    read = uploaded_ground(call)
    return json_reply({**read.to_dict(), "input": as_input(read)})
