"""Whether a record is as it was written, follows from its own rules, and agrees with the installed ones."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from kijun.api.catalogue import Catalogue
from kijun.api.method import Method
from kijun.check.fingerprint import meanings
from kijun.evaluate.verdict import worst
from kijun.language.errors import KijunError
from kijun.language.tolerance import close
from kijun.language.version import VERSION
from kijun.record.contents import Record, cases_of, inputs_of, method_of, reference_of
from kijun.record.digests import digests
from kijun.text.speech import translated

_NOUNS = {
    "inputs": "the input",
    "files": "the file behind",
    "outputs": "the output",
    "readings": "the reading",
    "rules": "the rule file",
    "cases": "the case",
}


@dataclass(frozen=True)
class Difference:
    kind: str
    """`altered`, `recomputed` or `installed`."""
    part: str
    message: str


@dataclass(frozen=True)
class Verification:
    method: str
    installed: str
    """How the installed rules compare: `same`, `different`, `absent`, or `unknown` where the record's don't load."""
    differences: tuple[Difference, ...]

    def to_dict(self) -> dict[str, Any]:
        """What `kijun verify --format json` prints."""
        return {
            "format": 1,
            "method": self.method,
            "verified": not self.differences,
            "installed": self.installed,
            "differences": [asdict(one) | {"message": translated(one.message)} for one in self.differences],
        }


def verify(record: Record, catalogue: Catalogue) -> Verification:
    """`record` is what `read_record` gives."""
    reference, found = reference_of(record), list(_alterations(record))
    try:
        method = method_of(record)
    except KijunError as error:
        found.append(Difference("recomputed", "rules", f"the recorded rules can't be loaded: {_reasons(error)}"))
        return Verification(reference, "unknown", tuple(found))
    found += (Difference("recomputed", *pair) for pair in _departures(record, method))
    if reference not in catalogue:
        return Verification(reference, "absent", tuple(found))
    changes = [Difference("installed", *pair) for pair in _changes(method, catalogue[reference])]
    return Verification(reference, "different" if changes else "same", (*found, *changes))


def _reasons(error: KijunError) -> str:
    return "; ".join(f"{p.place}: {p.message}" if p.place else p.message for p in error.problems[:3])


def _unequal(first: Mapping[str, Any], second: Mapping[str, Any]) -> Iterable[str]:
    return (key for key in {**first, **second} if key not in first or key not in second or first[key] != second[key])


def _alterations(record: Record) -> Iterator[Difference]:
    written, now = record["digests"], digests(record)
    for part in _unequal(written, now):
        section, _, name = part.partition(".")
        subject = f"{_NOUNS[section]} {name}" if name and section in _NOUNS else f"`{part}`"
        verb = "removed" if part not in now else "added" if part not in written else "changed"
        yield Difference("altered", part, f"{subject} was {verb} after the record was written")


def _departures(record: Record, method: Method) -> Iterator[tuple[str, str]]:
    # Another release may hash the same meaning differently.
    if record["engine"] == VERSION and record["fingerprint"] != method.fingerprint:
        yield "fingerprint", "the recorded rules don't have the recorded fingerprint"
    for name, case in cases_of(record).items():
        for part, message in _case_departures(case, method):
            yield (f"cases.{name}.{part}", f"case {name}: {message}") if "cases" in record else (part, message)
    statuses = {case["status"] for case in cases_of(record).values()}
    if record["status"] != (status := worst(statuses)):
        yield "status", f"the status is recorded as {record['status']}, but the worst of the cases is {status}"


def _case_departures(record: Record, method: Method) -> Iterator[tuple[str, str]]:
    try:
        again = method.evaluate(inputs_of(record), list(record["outputs"])).to_dict()
    except KijunError as error:
        yield "inputs", f"the record can't be recomputed: {_reasons(error)}"
        return
    for name, output in record["outputs"].items():
        if not _agree(output, other := again["outputs"][name]):
            yield f"outputs.{name}", f"{name} is recorded as {_shown(output)}, but comes out as {_shown(other)}"
    for name in _unequal(record["readings"], again["readings"]):
        old, new = (side["readings"].get(name, "unused") for side in (record, again))
        yield f"readings.{name}", f"the reading {name} is recorded as {old}, but comes out as {new}"
    if record["status"] != again["status"]:
        yield "status", f"the status is recorded as {record['status']}, but comes out as {again['status']}"
    # A finding's wording belongs to the release.
    old, new = ({f"{f['check']} ({f['level']})": True for f in side["findings"]} for side in (record, again))
    for finding in _unequal(old, new):
        fate = "is recorded, but doesn't arise" if finding in old else "arises, but isn't recorded"
        yield "findings", f"the finding {finding} {fate}"


def _agree(recorded: Mapping[str, Any], computed: Mapping[str, Any]) -> bool:
    """Machines differ in the last digits of a power or a sine."""
    return recorded["unit"] == computed["unit"] and _same(recorded["value"], computed["value"])


def _same(a: Any, b: Any) -> bool:
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(_same, a, b))
    return close(a, b) if {type(a), type(b)} <= {int, float} else type(a) is type(b) and a == b


def _shown(output: Mapping[str, Any]) -> str:
    value = output["value"]
    if isinstance(value, list):
        return f"[{', '.join('absent' if row is None else _shown({**output, 'value': row}) for row in value)}]"
    if value is None or isinstance(value, bool | str):
        return "withheld" if value is None else value if isinstance(value, str) else str(value).lower()
    return f"{value:.12g} {output['unit'] or ''}".strip()


def _changes(recorded: Method, installed: Method) -> Iterator[tuple[str, str]]:
    old, new = meanings(recorded.program), meanings(installed.program)
    for key in _unequal(old, new):
        item = (installed if key in new else recorded).program.items[key]
        name = f"the check {item.name}" if key.startswith("check:") else key
        where = f" ({place.file}:{place.line})" if key in new and (place := item.about.place) else ""
        verb = "no longer use" if key not in new else "add" if key not in old else "change"
        yield key, f"the installed rules {verb} {name}{where}"
    if set(recorded.program.outputs) != set(installed.program.outputs):
        yield "outputs", f"the installed rules have other outputs: {', '.join(installed.program.outputs)}"
