"""The rule files and case files that an editor can see, with its unsaved text in place of the disk's."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from kijun.api.catalogue import Catalogue
from kijun.backends.python.code import Code
from kijun.check.link import Draft
from kijun.language.errors import KijunError
from kijun.lsp.mending import mended, outlined
from kijun.maintain.review import Review
from kijun.parse.document import has_outline
from kijun.read import limits
from kijun.read.data_files import read_beside
from kijun.read.documents import Map, Text, split_lines
from kijun.read.library import SUFFIXES, Library, RuleFile, is_yaml
from kijun.read.resources import RULES
from kijun.read.text import decode, read_bytes

_BUILT_IN = os.path.realpath(RULES)
_SUFFIXES = (*SUFFIXES, ".json")
_ONLY_IN_RULES = {"id", "include", "extends", "rules", "checks", "tables", "calls", "sources", "examples"}
_ONLY_IN_OTHERS = {"kind", "digests", "fingerprint", "status"}
_FORMAT_LINE = re.compile(r"^\ufeff?format\s*[:：]\s*\d\s*$", re.M)
_FIRST_WORD = re.compile(r"^\w+", re.M)
_WORTH_READING = re.compile(r"""\b(format|id|method)["']?\s*:""")


class File(RuleFile):
    """Its `name` is its real path."""

    @classmethod
    def of(cls, name: str, text: str) -> File:
        return cls(name, text, beside=partial(read_beside, Path(name).parent))

    @cached_property
    def lines(self) -> list[str]:
        return split_lines(self.text)

    @cached_property
    def readable(self) -> Map:
        """The document, or as much of it as can be read."""
        with suppress(KijunError):
            if isinstance(self.root, Map):
                return self.root
        return mended(self.text, self.name)

    @cached_property
    def head(self) -> dict[str, str]:
        keys = self.readable if _WORTH_READING.search(self.text) else {}
        return {str(key): str(value) if isinstance(value, str) else "" for key, value in keys.items()}

    @cached_property
    def kind(self) -> str:
        """`rule`, `case`, or empty for any other YAML. It is the name of the file's schema."""
        keys = set(self.head)
        if "format" not in keys and _FORMAT_LINE.search(self.text):  # it is there, but mistyped
            keys |= {"format", *_FIRST_WORD.findall(self.text)}
            if keys & {"id", "method"} and not keys & _ONLY_IN_OTHERS:
                return "rule" if "id" in keys else "case"
        if keys & _ONLY_IN_OTHERS:
            return ""
        if "method" in keys and "id" not in keys:
            return "case" if keys & {"format", "inputs", "cases"} else ""
        if self.head.get("format", "").isdigit():
            return "rule" if keys & _ONLY_IN_RULES or self.head["format"] != "1" else "case"
        return "rule" if "id" in keys and keys & {"inputs", "rules"} and keys & {"outputs", "sources"} else ""

    @cached_property
    def lenient(self) -> File:
        """The file itself if the checker can get through it, or else what is left of it that the checker can."""
        with suppress(KijunError):
            if has_outline(self.root):
                return self
        copy = File.of(self.name, self.text)
        copy.root = outlined(self.readable)
        return copy

    @property
    def cases(self) -> Mapping[Text, Any]:
        """A project's."""
        cases = self.readable.get("cases")
        return cases if isinstance(cases, dict) else {}

    def mentions(self, word: str) -> bool:
        return bool(re.search(rf"(?<![\w./-]){re.escape(word)}(?![\w./-])", self.text))


@dataclass
class Workspace:
    folders: list[str] = field(default_factory=list)
    further: list[str] = field(default_factory=list)
    """What --rules names. It is read, and never edited."""
    open: dict[str, File] = field(default_factory=dict)
    on_disk: dict[str, tuple[object, File]] = field(default_factory=dict)
    _last: Snapshot | None = None

    def put(self, name: str, text: str) -> None:
        known = self.open.get(name) or self.on_disk.get(name, (None, None))[1]
        self.open[name] = known if known and known.text == text else File.of(name, text)

    def rescan(self) -> None:
        """Reads what has changed on the disk. A file that was opened by itself sees those beside it."""
        alone = {os.path.dirname(name) for name in self.open if not _within(name, (*self.folders, _BUILT_IN))}
        paths = [path for top in (_BUILT_IN, *self.further, *self.folders) for path in _files_under(top)]
        paths += [path for folder in alone for path in _files_under(folder, deep=False)]
        known, self.on_disk = self.on_disk, {}
        for name in dict.fromkeys(map(os.path.realpath, paths)):
            with suppress(OSError, KijunError):
                status = os.stat(name)
                stamp = (status.st_mtime_ns, status.st_size)
                if name in known and known[name][0] == stamp:
                    self.on_disk[name] = (stamp, _with_fresh_data(known[name][1]))
                else:
                    text = decode(read_bytes(Path(name), limits.MAX_YAML_BYTES), name)
                    self.on_disk[name] = (stamp, File.of(name, text))
        self.open = {name: _with_fresh_data(file) for name, file in self.open.items()}

    @property
    def now(self) -> Snapshot:
        files = {name: file for name, (_, file) in self.on_disk.items()} | self.open
        if self._last is None or (self._last.files, self._last.folders) != (files, tuple(self.folders)):
            self._last = Snapshot(files, tuple(self.folders), tuple(self.further), self._last)
        return self._last


class Snapshot:
    """The files at one moment. What was worked out for an earlier one is kept where its files haven't changed."""

    def __init__(
        self, files: Mapping[str, File], folders: tuple[str, ...], further: tuple[str, ...], earlier: Snapshot | None
    ) -> None:
        self.files, self.folders, self.further = files, folders, further
        self._catalogues: dict[tuple[File, ...], Catalogue] = {}
        self._earlier: list[Catalogue] = (list(earlier._catalogues.values()) or earlier._earlier) if earlier else []

    def changed(self, texts: Mapping[str, str]) -> Snapshot:
        files = {**self.files, **{name: File.of(name, text) for name, text in texts.items()}}
        return Snapshot(files, self.folders, self.further, self)

    def of_kind(self, kind: str) -> list[File]:
        return [file for file in self.files.values() if file.kind == kind]

    def is_editable(self, name: str) -> bool:
        """The built-in rules are, only in a checkout of Kijun itself."""
        if _within(name, [_BUILT_IN]):
            return _within(name, self.folders) and RULES.parent.name != "_data"
        return _within(name, self.folders) or not _within(name, self.further)

    def catalogue(self, file: File, lenient: bool = False) -> Catalogue:
        """The rules as a file sees them: of several with one id, the nearest. `lenient` mends that one file."""
        chosen: dict[str, File] = {}
        for other in sorted(self.of_kind("rule"), key=partial(_distance, file)):
            chosen.setdefault(other.reference, other.lenient if lenient and other is file else other)
        files = tuple(sorted((other for other in chosen.values() if other.id), key=lambda other: other.name))
        if files not in self._catalogues:
            self._catalogues[files] = _Catalogue(files, [*self._catalogues.values(), *self._earlier])
        return self._catalogues[files]

    def rivals(self, file: File) -> list[File]:
        """The files in its folder that can't be loaded with it, for their id."""
        folder = os.path.dirname(file.name)
        alike = (other for other in self.of_kind("rule") if other.id == file.id and other is not file)
        clashing = (other for other in alike if other.edition == file.edition or not (other.edition and file.edition))
        return [other for other in clashing if os.path.dirname(other.name) == folder]

    def review(self, file: File) -> Review:
        catalogue = self.catalogue(file)
        return Review(catalogue, [file], catalogue.faults([file]))

    def draft(self, file: File) -> Draft:
        """A file by itself, as far as it can be read."""
        return self.catalogue(file, lenient=True).linker.draft(file.lenient)

    def context(self, file: File) -> Draft:
        """The method that gives a file's names their meaning: its own, a case's, or one that includes the part."""
        catalogue = self.catalogue(file, lenient=file.kind == "rule")
        if file.kind == "case":
            with suppress(KijunError):
                reference = "@".join(filter(None, (file.head.get("method"), file.edition)))
                return catalogue.linker.draft(catalogue.library.file(reference))
            return Draft()
        own = self.draft(file)
        if own.program and not own.program.outputs:
            methods = (other for other in Review(catalogue, [file.lenient], []).near if other.is_method)
            for method in sorted(methods, key=lambda other: "extends" in other.head):
                draft = catalogue.linker.draft(method)
                if draft.program and any(document is own.documents[-1] for document in draft.documents):
                    return draft
        return own

    def users(self, file: File) -> list[File]:
        """The file, and every rule file and case file that may be built on it."""
        found = [file]
        for used in (used for used in found if used.kind == "rule" and used.id):
            found += [
                other for other in self.files.values() if other.kind and other not in found and other.mentions(used.id)
            ]
        return [
            file,
            *(other for other in found[1:] if self.catalogue(other).library.files.get(file.reference) is file),
        ]


_CODES: WeakKeyDictionary[Draft, Code] = WeakKeyDictionary()


class _Catalogue(Catalogue):
    def __init__(self, files: tuple[File, ...], earlier: Iterable[Catalogue]) -> None:
        dated = {file.id for file in files if file.edition}
        aside = [file for file in files if _within(file.name, [_BUILT_IN]) or (file.id in dated and not file.edition)]
        super().__init__(Library((file for file in files if file not in aside), aside), cautions=False)
        linker, present = self.linker, set(files)
        for other in earlier:
            linker.documents |= {file: made for file, made in other.linker.documents.copy().items() if file in present}
        unchanged = {id(document) for document, _ in linker.documents.values()}
        for other in (other for other in earlier if other.library.files.keys() == self.library.files.keys()):
            for key, draft in other.linker.drafts.copy().items():
                if draft.program and not draft.problems and unchanged.issuperset(map(id, draft.program.documents)):
                    linker.drafts[key] = draft

    def _code(self, file: RuleFile) -> Code:
        draft = self.linker.draft(file)
        if draft not in _CODES:
            _CODES[draft] = Code(self.program(file))
        return _CODES[draft]


def _distance(file: File, other: File) -> tuple[bool, bool, int, int]:
    """A user's file stands in for a built-in one, as in `kijun check`."""
    here, there = Path(file.name).parent.parts, Path(other.name).parent.parts
    shared = sum(here[:end] == there[:end] for end in range(1, len(here) + 1))
    is_foreign = _within(file.name, [_BUILT_IN]) != _within(other.name, [_BUILT_IN])
    return other is not file, is_foreign, -shared, len(there)


def _within(name: str, folders: Iterable[str]) -> bool:
    return any(name == folder or name.startswith(os.path.join(folder, "")) for folder in folders)


def _with_fresh_data(file: File) -> File:
    """A data file beside it may have changed."""
    if not vars(file).get("data"):
        return file
    fresh = File.of(file.name, file.text)
    return file if fresh.content == file.content else fresh


def _files_under(top: str, deep: bool = True) -> Iterator[str]:
    if os.path.isfile(top):
        yield top
    for parent, folders, names in os.walk(top):
        if "pyvenv.cfg" in names:
            folders.clear()
        folders[:] = sorted(name for name in folders if deep and name[0] != "." and name != "node_modules")
        yield from (os.path.join(parent, name) for name in sorted(names) if is_yaml(name, _SUFFIXES))
