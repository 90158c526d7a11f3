"""The methods that are at hand, each checked and compiled when it is first asked for."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING

from kijun.api.method import Method
from kijun.backends.python.code import Code
from kijun.language.errors import Problem, RuleError, UnknownName
from kijun.language.model import Program
from kijun.read.library import Library, RuleFile, builtin_files, user_files

if TYPE_CHECKING:
    from kijun.api.cache import Cache
    from kijun.check.link import Linker


class Catalogue(Mapping[str, Method]):
    """Methods by id. An id gives its newest edition, and `id@edition` any other."""

    def __init__(self, library: Library, cache: Cache | None = None, cautions: bool = True) -> None:
        """With `cautions`, the results of a method in format 1 say where it is unsound."""
        self.library, self._cache, self._cautions = library, cache, cautions
        self._methods: dict[str, Method] = {}

    @cached_property
    def linker(self) -> Linker:
        from kijun.check.link import Linker

        return Linker(self.library)

    def __getitem__(self, reference: str) -> Method:
        file = self.library.file(reference if isinstance(reference, str) else repr(reference), UnknownName)
        if not file.is_method:
            hint = "add `outputs` to it, or name a method that includes it"
            raise UnknownName(Problem(f"{file.id} is a shared part, with no outputs", hint=hint))
        if file.reference not in self._methods:
            code = self._code(file)
            names = (f"{d.id}@{d.edition}" if d.edition else d.id for d in code.program.documents)
            self._methods[file.reference] = Method(code, tuple(self.library.files[name] for name in names))
        return self._methods[file.reference]

    def _code(self, file: RuleFile) -> Code:
        code = self._cache and self._cache.get(f"code of {file.reference}")
        if not isinstance(code, Code):
            code = Code(self.program(file))
            self._keep(file.reference, code)
        return code

    def _keep(self, reference: str, code: Code) -> None:
        if self._cache:
            self._cache.put(f"code of {reference}", code)

    def __iter__(self) -> Iterator[str]:
        return (name for name, files in self.library.editions.items() if files[-1].is_method)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __contains__(self, reference: object) -> bool:
        try:
            return isinstance(reference, str) and self.library.file(reference, UnknownName).is_method
        except UnknownName:
            return False

    def __repr__(self) -> str:
        return f"<Catalogue of {', '.join(self)}>"

    def program(self, file: RuleFile) -> Program:
        from kijun.check.cautions import with_cautions

        program = self.linker.program(file)
        return with_cautions(program) if self._cautions else program

    def faults(self, files: Iterable[RuleFile]) -> list[Problem]:
        """What the load-time checks find. A name that a shared part leaves open is checked with its methods."""
        problems: list[Problem] = []
        for file in files:
            try:
                self.program(file)
            except RuleError as error:
                problems += error.problems
        return list(dict.fromkeys(problems))


def load(*paths: str | os.PathLike[str]) -> Catalogue:
    """The built-in catalogue, with the rule files at or under `paths`. Raises RuleError for all their faults."""
    return open_catalogue(paths, cached=False)


def open_catalogue(paths: Iterable[str | os.PathLike[str]], cached: bool) -> Catalogue:
    """Only the commands use the cache: as a library, Kijun writes nothing."""
    problems: list[Problem] = []
    builtin = builtin_files()
    shipped = {file.text: file for file in builtin}
    own = [f for f in user_files(paths, problems) if f.text not in shipped or f.content != shipped[f.text].content]
    cache = None
    if cached:
        from kijun.api.cache import Cache

        cache = Cache([*builtin, *own])
    try:
        catalogue = Catalogue(Library([*builtin, *own]), cache)
    except RuleError as error:
        raise RuleError(*problems, *error.problems) from None
    unchecked = [] if own and cache and cache.get("sound") else own
    if problems := problems + catalogue.faults(unchecked):
        raise RuleError(*problems)
    if unchecked and cache:
        cache.put("sound", True)
    return catalogue


@contextmanager
def keeping(catalogue: Catalogue, method: Method) -> Iterator[None]:
    """What a report has compiled meanwhile joins the cache, so that the next one doesn't need sympy."""
    known = len(method.code.probed)
    yield
    if len(method.code.probed) > known:
        catalogue._keep(method.files[-1].reference, method.code)
