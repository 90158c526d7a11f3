"""Slips in YAML, told in the words of someone who doesn't program."""

from __future__ import annotations

import re

import yaml

from kijun.language.errors import Problem
from kijun.read import limits
from kijun.read.nodes import Source

QUOTE_IT = 'put the whole value in quotes: "…"'
TOO_DEEP = f"nesting is deeper than the limit of {limits.MAX_YAML_DEPTH} levels"

_KEY = r"^[ -]*[^\s:：#\"']+"
_INVISIBLE = (
    (re.compile(r"^[ -]*(\t)"), "a tab can't indent a line", "indent with spaces"),
    (re.compile(r"^[ -]*(\u3000)"), "a full-width space can't indent a line", "use ordinary spaces"),
    (re.compile(r"^[ -]*(\xa0)"), "a no-break space can't indent a line", "use ordinary spaces"),
    (re.compile(_KEY + r" *(：)"), "a full-width colon can't follow a key", "type an ordinary colon, then a space"),
    (re.compile(_KEY + r":(\u3000)"), "a full-width space can't follow a key's colon", "use an ordinary space"),
    (re.compile(_KEY + r":(\xa0)"), "a no-break space can't follow a key's colon", "use an ordinary space"),
)
_NO_SPACE = (re.compile(r"^[ -]*\w+(:)[^\s/]"), "a key's colon needs a space after it", "write key: value")
_CONFLICT = (re.compile(r"^(<{7}|={7}|>{7})"), "a merge conflict is left in the file", "keep one version of the lines")
_FENCE = (re.compile(r"^ *(```)"), "a Markdown code fence is left in the file", "delete the line")
_ALIGN = "line up the keys of one mapping, and the dashes of one list; quote a value that starts with a sign"
_IN_BRACKETS = "close the bracket, put commas between entries, and quote any value that holds , : ? [ ] { or }"
# A part of the parser's message, then ours.
_REWORDED = (
    ("nesting depth", TOO_DEEP, "check the brackets and the indentation"),
    ("mapping values are not allowed", "a colon can't stand here", f"check the indentation, or {QUOTE_IT}"),
    ("expected ':'", "this line has no colon after its key", "write key: value"),
    ("quoted scalar found unexpected", "this quote is never closed", "add the closing quote"),
    ("escape", "a backslash has a special meaning inside double quotes", "use single quotes: '…'"),
    ("hexde", "a backslash has a special meaning inside double quotes", "use single quotes: '…'"),
    ("flow mapping", "this {…} can't be read", _IN_BRACKETS),
    ("flow sequence", "this […] can't be read", _IN_BRACKETS),
    ("flow node", "a value is missing here, or a bracket is never closed", _IN_BRACKETS),
    ("tab character", "a tab can't indent a line", "indent with spaces"),
    ("cannot start any token", "a value can't start with this character", QUOTE_IT),
    ("an alias", "a value can't start with *", QUOTE_IT),
    ("an anchor", "a value can't start with &", QUOTE_IT),
    ("a tag", "a value can't start with !", QUOTE_IT),
    ("block scalar", "text can't follow > or | on the same line", QUOTE_IT),
    ("sequence entries are not allowed", "a dash can't stand here", f"start a list on a new line, or {QUOTE_IT}"),
    ("block mapping", "this doesn't fit the mapping above it", _ALIGN),
    ("block collection", "this doesn't fit the list above it", _ALIGN),
    ("document start", "this doesn't fit the lines above it", _ALIGN),
)


def invisible_fault(source: Source, line: int) -> Problem | None:
    """A character on this line that looks like YAML's punctuation, but isn't."""
    return _first_match(source, line, _INVISIBLE)


def syntax_problem(source: Source, fault: yaml.MarkedYAMLError) -> Problem:
    said = f"{fault.context or ''} {fault.problem or ''}".strip()
    marks = [mark for mark in (fault.problem_mark, fault.context_mark) if mark]
    if "expected ':'" in said or "quoted scalar found unexpected" in said:
        marks.reverse()
    line, column = (marks[0].line, marks[0].column) if marks else (0, 0)
    # The parser notices some slips only on the next line that holds anything.
    earlier = [n for n in range(max(line - 20, 0), min(line, len(source.lines))) if source.lines[n].strip(" ")]
    for suspect in (line, *earlier[-1:]):
        if found := _first_match(source, suspect, (*_INVISIBLE, _NO_SPACE, _CONFLICT, _FENCE)):
            return found
    place = source.place(line, column)
    for part, message, hint in _REWORDED:
        if part in said:
            opened = marks[-1].line + 1 if marks and "flow" in part else place.line
            return Problem(message, place, hint, f"it opens on line {opened}" if opened != place.line else "")
    return Problem(f"this is not valid YAML: {fault.problem}", place, f"check the indentation, or {QUOTE_IT}")


def _first_match(source: Source, line: int, slips: tuple[tuple[re.Pattern[str], str, str], ...]) -> Problem | None:
    text = source.lines[line][:300] if line < len(source.lines) else ""
    for pattern, message, hint in slips:
        if found := pattern.match(text):
            return Problem(message, source.place(line, found.start(1), len(found[1])), hint)
    return None
