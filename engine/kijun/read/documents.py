"""YAML and JSON documents, built from the parser's events so that no scalar is ever reinterpreted."""

from __future__ import annotations

import json
import re
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any, NoReturn

import yaml

from kijun.language.errors import InputError, KijunError, Place, Problem
from kijun.read import limits
from kijun.read.nodes import Map, Seq, Source, Text, plain
from kijun.read.text import decode, read_bytes, too_large
from kijun.read.yaml_faults import QUOTE_IT, TOO_DEEP, invisible_fault, syntax_problem

__all__ = ["LOADER", "Map", "Seq", "Text", "parse_file", "parse_yaml", "plain", "read_yaml", "split_lines"]

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")
_DASHED_LINE = re.compile(r"^ *+- ", re.M)
_UNPRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")
_LOOKS_LIKE_KEY = re.compile(r"[\u3000\xa0]|-[\u3000\xa0]|[A-Za-z_][A-Za-z0-9_]* *(?:：|:[\u3000\xa0])")
_WHOLE_NUMBER_AT_END = re.compile(r"(?<![\w.])[0-9]{1,3}$")
_REST_OF_NUMBER = re.compile(r"[0-9]{3}(?![0-9])|[0-9]+ *[^0-9. ]")


def read_yaml(path: Path, error: type[KijunError] = InputError) -> Any:
    """The document in a file: a `Map`, `Seq` or `Text`."""
    return parse_file(decode(read_bytes(path, limits.MAX_YAML_BYTES, error), str(path), error), str(path), error)


def parse_file(text: str, file: str, error: type[KijunError] = InputError) -> Any:
    """As `parse_yaml`, but an empty document is refused here, where its file's name is still known."""
    if (document := parse_yaml(text, file, error)) is None:
        raise error(Problem("the file is empty", Place(file, 1), "check that it was saved"))
    return document


def parse_yaml(text: str, file: str, error: type[KijunError] = InputError) -> Any:
    """The document in a text. `file` names it in messages."""
    if len(text) > limits.MAX_YAML_BYTES:
        raise error(too_large(file, limits.MAX_YAML_BYTES))
    text = _normalised(text)
    if excess := _excess(text):
        raise error(Problem(f"{file} holds more than the limit of {excess}", hint="split the file"))
    builder = _Builder(text, file)
    document = builder.build(LOADER)
    if builder.parser_failed and builder.is_json:
        # libyaml refuses JSON's surrogate pairs, and PyYAML's own parser its tabs.
        builder = _Builder(text.replace("\t", " "), file)
        document = builder.build(yaml.SafeLoader)
    if builder.problems:
        raise error(*builder.problems)
    return document


def split_lines(text: str) -> list[str]:
    """The lines as a `Place` counts them."""
    return _LINE_BREAK.split(_normalised(text))


def _normalised(text: str) -> str:
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def has_more_dashes(text: str, most: int) -> bool:
    """Whether more than so many lines start a list item."""
    return text.count("- ") > most and next(islice(_DASHED_LINE.finditer(text), most, None), None) is not None


def _excess(text: str) -> str:
    """The limit that a text is past, told from its punctuation: parsing up to a limit would take seconds."""
    if text.count("{") > limits.MAX_YAML_ROWS or has_more_dashes(text, limits.MAX_YAML_ROWS):
        return f"{limits.MAX_YAML_ROWS:,} rows"
    if text.count(":") + text.count("[") + max(text.count(","), text.count("\n")) > limits.MAX_YAML_VALUES:
        return f"{limits.MAX_YAML_VALUES:,} values"
    return ""


class _Stop(Exception):
    """Reading can't go on; the reason is among the problems."""


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.text = text
        self.source = Source(file, _LINE_BREAK.split(text))
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # the node, its size and its height
        self.parser_failed = False
        self.size = 0
        self.aliased = 0
        self.deepest = 0

    @cached_property
    def is_json(self) -> bool:
        try:
            json.loads(self.text)
        except (ValueError, RecursionError):
            return False
        return True

    def build(self, loader: Any) -> Any:
        try:
            self._refuse_unprintable()
            self.next_event = loader(self.text).get_event
            return self._document()
        except yaml.MarkedYAMLError as fault:
            self.parser_failed = True
            self.problems.append(syntax_problem(self.source, fault))
        except (yaml.YAMLError, ValueError, OverflowError):
            hint = "check its backslash escapes, and any line that starts with %"
            self.problems.append(Problem("this is not valid YAML", self.source.place(0, 0), hint))
        except _Stop:
            pass
        return None

    def _refuse_unprintable(self) -> None:
        if found := _UNPRINTABLE.search(self.text):
            before = _LINE_BREAK.split(self.text[: found.start()])
            place = self.source.place(len(before) - 1, len(before[-1]))
            self._stop(f"the invisible character U+{ord(found[0]):04X} can't be read", place, "delete it")

    def _document(self) -> Any:
        self.next_event()
        document = None
        while not isinstance(start := self.next_event(), yaml.StreamEndEvent):
            node = self._node(self.next_event(), 0)
            self.next_event()
            if node is not None and document is not None:
                self._stop("a file holds one document, and a second starts here", self._place(start), "split the file")
            document = document if node is None else node
        return document

    def _node(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag is not None:
            self._report("YAML tags (!…) are not used here", self._place(event), f"remove the tag, or {QUOTE_IT}")
        size, deepest = self.size, self.deepest
        self.size += 1
        self.deepest = depth
        if self.size > limits.MAX_YAML_VALUES:
            message = f"the file holds more than the limit of {limits.MAX_YAML_VALUES:,} values"
            self._stop(message, self._place(event), "split the file")
        node: Any
        if isinstance(event, yaml.ScalarEvent):
            node = self._text(event) if event.style or event.value not in _NULLS else None
        else:
            self._check_depth(event, depth + 1)
            node = (self._map if isinstance(event, yaml.MappingStartEvent) else self._seq)(event, depth + 1)
            node.place = self.source.place(event.start_mark.line, event.start_mark.column)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.size - size, self.deepest - depth)
        self.deepest = max(self.deepest, deepest)
        return node

    def _alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            hint = f"mark a complete value above with &{event.anchor}, or {QUOTE_IT}"
            self._stop(f"*{event.anchor} refers to nothing", self._place(event), hint)
        node, size, height = self.anchors[event.anchor]
        self.size += size
        self.aliased += size
        if self.aliased > limits.MAX_ALIASED_VALUES:
            message = f"aliases repeat more than the limit of {limits.MAX_ALIASED_VALUES:,} values"
            self._stop(message, self._place(event), "use fewer aliases inside one another")
        self._check_depth(event, depth + height)
        return node

    def _check_depth(self, event: Any, depth: int) -> None:
        self.deepest = max(self.deepest, depth)
        if depth > limits.MAX_YAML_DEPTH:
            self._stop(TOO_DEEP, self._place(event), "check the brackets and the indentation")

    def _text(self, event: Any) -> Text:
        start, end, value = event.start_mark, event.end_mark, event.value
        self.size += len(value) // 100  # so that aliases can't multiply a long text either
        if event.style == '"' and not value.isascii():
            value = value.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        text = Text(value)
        text.origin = (self.source, start.line, start.column, end.line, end.column, event.style or "")
        if event.style:
            text.quoted = True
        elif not value.isascii() and _LOOKS_LIKE_KEY.match(value):
            problem = invisible_fault(self.source, start.line)
            if problem and problem.place and problem.place.column > start.column:
                self._add(problem)
        return text

    def _seq(self, start: Any, depth: int) -> Seq:
        items = Seq()
        previous = None
        while not isinstance(event := self.next_event(), yaml.SequenceEndEvent):
            items.append(self._node(event, depth))
            if start.flow_style and (_opens_bracket(previous) or _splits_number(previous, event)) and not self.is_json:
                self._report_comma(previous, event, "; between two values, put a space after the comma")
            previous = event
        return items

    def _map(self, start: Any, depth: int) -> Map:
        entries = Map()
        keys: dict[str, Text] = {}
        merged: list[Map] = []
        previous = None
        cut = False
        while not isinstance(key_event := self.next_event(), yaml.MappingEndEvent):
            key = self._key(key_event, depth)
            event = self.next_event()
            value = self._node(event, depth)
            if start.flow_style and (_opens_bracket(previous) or (value is None and not self._has_colon(key_event))):
                if _is_plain(previous) and not cut and ":" not in key:
                    self._report_comma(previous, key_event)
                elif not cut:
                    self._report(
                        f"{key[:60]} has no value", key.place, "write key: value, with a space after the colon"
                    )
                cut = True
                continue
            previous, cut = event, False
            if key in keys:
                lines = f"lines {keys[key].place.line} and {key.place.line}"
                self._report(f"the key {key[:60]} is given twice, on {lines}", key.place, "remove or rename one")
            keys.setdefault(key, key)
            if key == "<<" and not key.quoted:
                merged = value if isinstance(value, Seq) else [value]
                if not all(isinstance(item, Map) for item in merged):
                    self._stop("<< merges only mappings", key.place, "write <<: *name, where &name marks a mapping")
            else:
                entries[key] = value
        if not merged:
            return entries
        inherited = Map()
        for mapping in merged:
            inherited.update({key: value for key, value in mapping.items() if key not in inherited})
        return Map({**{key: value for key, value in inherited.items() if key not in entries}, **entries})

    def _key(self, event: Any, depth: int) -> Text:
        key = self._node(event, depth)
        if key is None and isinstance(event, yaml.ScalarEvent):
            return self._text(event)
        if not isinstance(key, Text):
            self._stop("a key must be a name", self._place(event), f"check the brackets, or {QUOTE_IT}")
        return key

    def _has_colon(self, key_event: Any) -> bool:
        end = self.source.place(key_event.end_mark.line, key_event.end_mark.column)
        return end.source[end.column - 1 : end.column + 100].lstrip().startswith(":")

    def _report_comma(self, before: Any, after: Any, advice: str = "") -> None:
        start, end = before.start_mark, after.end_mark
        last = end.column if end.line == start.line else len(self.source.lines[start.line])
        place = self.source.place(start.line, start.column, last - start.column)
        self._report(f"inside brackets, a comma ends the value after {before.value[-60:]}", place, QUOTE_IT + advice)

    def _place(self, event: Any) -> Place:
        start, end = event.start_mark, event.end_mark
        return self.source.place(start.line, start.column, end.column - start.column if end.line == start.line else 1)

    def _add(self, problem: Problem) -> None:
        self.problems.append(problem)
        if len(self.problems) >= limits.MAX_PROBLEMS:
            raise _Stop

    def _report(self, message: str, place: Place, hint: str) -> None:
        self._add(Problem(message, place, hint))

    def _stop(self, message: str, place: Place, hint: str) -> NoReturn:
        self._report(message, place, hint)
        raise _Stop


def _is_plain(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style and bool(event.value)


def _opens_bracket(event: Any) -> bool:
    return _is_plain(event) and event.value.count("(") > event.value.count(")")


def _splits_number(before: Any, after: Any) -> bool:
    """Whether two items read as one number, as in `[2,400 mm]` and `[1,5 m]`."""
    return bool(
        _is_plain(before)
        and _is_plain(after)
        and (after.start_mark.line, after.start_mark.column) == (before.end_mark.line, before.end_mark.column + 1)
        and _WHOLE_NUMBER_AT_END.search(before.value[-5:])
        and _REST_OF_NUMBER.match(after.value)
    )
