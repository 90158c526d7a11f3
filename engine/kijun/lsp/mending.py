"""What can be read of a half-typed file. Whatever is kept stays in its place."""

from __future__ import annotations

import re
from collections import deque
from itertools import pairwise

import yaml

from kijun.language.errors import KijunError
from kijun.parse.document import has_outline
from kijun.read.documents import LOADER, Map, Text, parse_yaml, split_lines

_MOST_TRIES = 8
_MOST_LEVELS = 8
_DASH = re.compile(r" *-( |$)")


def mended(text: str, name: str) -> Map:
    """The document without the entries that aren't YAML."""
    lines = split_lines(text)
    for _ in range(_MOST_TRIES):
        try:
            root = parse_yaml("\n".join(lines), name)
            return root if isinstance(root, Map) else Map()
        except KijunError as error:
            faulty = {problem.place.line for problem in error.problems if problem.place}
        if _parses(lines):  # a key that is given twice, or the like
            lines = ["" if number in faulty else line for number, line in enumerate(lines, 1)]
        else:
            lines = _sound(lines, 0)
    return Map()


def outlined(root: Map) -> Map:
    """A rule file without the top-level keys that would make the checker give up."""
    least = Map({Text("format"): Text("2"), Text("id"): Text("unnamed")})
    kept = Map({key: value for key, value in root.items() if has_outline({**least, key: value})})
    return Map({**{key: value for key, value in least.items() if key not in kept}, **kept})


def indent(line: str) -> int:
    """A dash counts as indented, since it may stand right under its list's key."""
    return 2 * (len(line) - len(line.lstrip(" "))) + bool(_DASH.match(line))


def is_blank(line: str) -> bool:
    return line.lstrip()[:1] in ("", "#")


def _sound(lines: list[str], level: int) -> list[str]:
    """Each block is kept whole; or else its first line, with what is sound below that; or else dropped."""
    depths = {index: indent(line) for index, line in enumerate(lines) if not is_blank(line)}
    least = next(iter(depths.values()), 0)
    starts = [index for index, depth in depths.items() if depth <= least]
    kept = [""] * len(lines)
    for start, end in pairwise((*starts, len(lines))):
        first, *rest = lines[start:end]
        if depths[start] < least:
            continue
        if not _parses([first, *rest]) and level < _MOST_LEVELS:
            rest = _sound(rest, level + 1)
        # The next key of its mapping would be taken for more of a word that has no colon.
        if _parses([first, *rest]) and (":" in first or _DASH.match(first)):
            kept[start:end] = [first, *rest]
    return kept


def _parses(lines: list[str]) -> bool:
    try:
        deque(yaml.parse("\n".join(lines), LOADER), 0)
    except (yaml.YAMLError, ValueError, OverflowError):
        return False
    return True
