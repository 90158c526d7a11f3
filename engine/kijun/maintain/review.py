"""The files under review, and the methods through which they are exercised."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from kijun.api.catalogue import Catalogue
from kijun.api.method import Method
from kijun.language.errors import Place, Problem, RuleError
from kijun.language.model import Check, Document, Item, Program, Rule, Table
from kijun.maintain.reach import Bench
from kijun.read.library import Library, RuleFile, builtin_files, user_files


@dataclass
class Review:
    catalogue: Catalogue
    files: list[RuleFile]
    faults: list[Problem]
    """What the load-time checks found in `files`."""
    builtin_ids: Collection[str] = ()
    paths: Sequence[str] = ()
    """What another command needs after --rules to see the same methods."""

    @classmethod
    def open(cls, paths: Sequence[str], others: Sequence[str] = ()) -> Review:
        """`paths`, which may use `others`; else `others`; else the catalogue. Files stand in for built-in ones."""
        if not paths and not others:
            files = builtin_files()
            return cls.of(files, files, [], [])
        problems: list[Problem] = []
        read: dict[Path, RuleFile] = {}
        named, beside = user_files(paths, problems, read), user_files(others, problems, read)
        files, loaded = named if paths else beside, list(dict.fromkeys([*named, *beside]))
        review = cls.of(files, loaded, builtin_files(), problems)
        review.paths = list(dict.fromkeys((*paths, *others)))
        return review

    @classmethod
    def of(
        cls, files: list[RuleFile], loaded: list[RuleFile], fallback: list[RuleFile], problems: list[Problem]
    ) -> Review:
        try:
            catalogue = Catalogue(Library(loaded, fallback), cautions=False)
        except RuleError as error:
            return cls(Catalogue(Library(())), [], [*problems, *error.problems])
        return cls(
            catalogue, files, problems + catalogue.faults(files), {f.id for f in (*loaded, *fallback) if f.builtin}
        )

    @cached_property
    def _names(self) -> set[str]:
        return {file.name for file in self.files}

    def holds(self, place: Place | None) -> bool:
        return place is not None and place.file in self._names

    @cached_property
    def near(self) -> list[RuleFile]:
        """The files under review, then those that may be built from one."""
        near = list(self.files)
        for used in near:  # the text is searched first, to spare linking the whole catalogue
            mention = re.compile(rf"(?<![\w./-]){re.escape(used.id)}(?![\w./-])")
            others = (file for file in self.catalogue.library.files.values() if file not in near)
            near += [f for f in others if (not f.builtin or used.id in self.builtin_ids) and mention.search(f.text)]
        return near

    @cached_property
    def programs(self) -> dict[RuleFile, Program]:
        """The sound methods under review, then the others that are built from a file under review."""
        found = {}
        for file in (file for file in self.near if file.is_method):
            with suppress(RuleError):
                found[file] = self.catalogue.program(file)
        own = {id(document) for document in self.documents}
        return {file: program for file, program in found.items() if not own.isdisjoint(map(id, program.documents))}

    @cached_property
    def methods(self) -> list[Method]:
        return [self.catalogue[file.reference] for file in self.programs]

    @cached_property
    def benches(self) -> list[Bench]:
        return [Bench(method) for method in self.methods]

    @cached_property
    def documents(self) -> list[Document]:
        return [document for file in self.files if (document := self.catalogue.linker.document(file)[0])]

    @property
    def parts(self) -> list[Document]:
        """The shared parts: files that aren't methods."""
        return [document for document in self.documents if not document.outputs and not document.extends]

    @property
    def unused_parts(self) -> list[Document]:
        """Shared parts with formulas that no method at hand is built from."""
        used = {id(document) for method in self.methods for document in method.program.documents}
        return [part for part in self.parts if id(part) not in used and any(any(i.formulas()) for i in part.items)]


def is_called(item: Item, program: Program) -> bool:
    """A call brought it in from another method."""
    if isinstance(item, Check):
        return bool(item.via)
    owner, dot, _ = item.key.partition(".")
    return bool(dot) and not isinstance(program.items.get(owner), Table)


def call_of(argument: Rule, program: Program) -> Item:
    """The rule, or the entry of `calls`, that passes it."""
    key = argument.key.rpartition(".")[0]
    entries = (item for document in reversed(program.documents) for item in document.items if isinstance(item, Rule))
    return program.items.get(key) or next(
        entry for entry in entries if (entry.key, entry.callee) == (key.rpartition(".")[2], argument.callee)
    )
