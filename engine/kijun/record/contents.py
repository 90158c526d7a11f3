"""A record's own rules and inputs, ready to be evaluated again."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from kijun.api.cases import Case
from kijun.api.catalogue import Catalogue
from kijun.api.method import Method
from kijun.language.errors import Problem, RuleError
from kijun.language.model import UNSOUND
from kijun.language.tables import Remark, TableData
from kijun.read.library import Library, RuleFile

Record = Mapping[str, Any]


def case_of(record: Record) -> Case:
    """The case, or the project, that was run."""
    cases = cases_of(record)
    outputs = tuple(next(iter(cases.values()))["outputs"])
    if "cases" not in record:
        return Case(method_of(record), inputs_of(record), outputs)
    return Case(method_of(record), {}, outputs, cases={name: inputs_of(case) for name, case in cases.items()})


def reference_of(record: Record) -> str:
    return str(record["method"]) + (f"@{record['edition']}" if record.get("edition") else "")


def method_of(record: Record) -> Method:
    files = [_rule_file(name, lines, record.get("data", {}).get(name, {})) for name, lines in record["rules"].items()]
    # A record may be older than the caution for an unsound formula.
    cautions = any(finding["check"] == UNSOUND for case in cases_of(record).values() for finding in case["findings"])
    library = Library([file for file in files if file.edition or not file.id], files)
    return Catalogue(library, cautions=cautions)[reference_of(record)]


def _rule_file(name: str, lines: list[str], data: Mapping[str, list[str]]) -> RuleFile:
    def beside(wanted: str) -> bytes:
        for path, content in data.items():
            if path.replace("\\", "/") == wanted:
                return "\n".join(content).encode(errors="replace")
        raise RuleError(Problem(f"the record lacks the data file {wanted}"))

    return RuleFile(f"rules.{name}", "\n".join(lines), beside=beside)


def cases_of(record: Record) -> dict[str, Record]:
    """Each case of a project with all its inputs; or the one case, which has no name."""
    if "cases" not in record:
        return {"": record}
    return {
        name: {**case, **{kind: {**record[kind], **case[kind]} for kind in ("inputs", "files")}}
        for name, case in record["cases"].items()
    }


def inputs_of(record: Record) -> dict[str, Any]:
    inputs = dict(record["inputs"])
    for name, file in record["files"].items():
        if isinstance(inputs.get(name), list):
            remarks = tuple(Remark(remark["code"], remark["level"], remark["message"]) for remark in file["remarks"])
            inputs[name] = TableData(tuple(inputs[name]), file["name"], file["sha256"], remarks)
    return inputs
