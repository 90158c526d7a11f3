"""A program with its compiled functions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from kijun.backends.python.runtime import NAMESPACE, WIDTH, Row, Stop
from kijun.language.model import Item, Program
from kijun.language.tree import Node
from kijun.language.units import Unit

if TYPE_CHECKING:
    from kijun.lower.core import Node as CoreNode
    from kijun.lower.items import Core

Probe = Callable[..., Any]
"""`probe(get, row, …)` gives a part of a formula in those frames, reading each slot as `get(row, slot)`."""
Site = tuple[Node | str, str | None, tuple[str | None, ...]]
"""A formula as written, or the key of a table for its rows; the unit wanted; and the table of each frame."""


class Code:
    """The sources and `constants` are all that sympy is needed for: with them at hand, it isn't imported."""

    def __init__(
        self,
        program: Program,
        source: str | None = None,
        constants: Sequence[object] = (),
        probed: Sequence[tuple[Site, str]] = (),
    ) -> None:
        self.program, self.constants, self.probed = program, list(constants), list(probed)
        self.slots = {key: WIDTH * index for index, key in enumerate(program.items)}
        self.functions: list[Callable[[Row], Any]] = [_not_given] * (WIDTH * len(self.slots))
        self._keys = list(self.slots)
        self._probes: dict[Any, Any] = {_identity(site): text for site, text in self.probed}
        self.source = self._generated(program.items) if source is None else source
        self._define(self.source)

    def __reduce__(self) -> tuple[Any, ...]:
        return Code, (self.program, self.source, self.constants, self.probed)

    @cached_property
    def core(self) -> Core:
        from kijun.lower.items import Core

        return Core(self.program)

    def patched(self, program: Program, keys: Sequence[str]) -> Code:
        """The code of a program that differs from this one only in the formulas of `keys`."""
        code = Code(program, "", self.constants)
        code.core = self.core.patched(program, keys)
        patch = code._generated(keys)
        code.functions, code.source = list(self.functions), f"{self.source}\n{patch}"
        code._define(patch)
        return code

    def replacing(self, functions: dict[str, Callable[[Row], Any]]) -> Code:
        """The same code, with other functions for some keys."""
        code = object.__new__(Code)
        vars(code).update(vars(self), functions=list(self.functions))
        for key, function in functions.items():
            code.functions[self.slots[key]] = function
        return code

    def path(self, table: str | None) -> tuple[int, ...]:
        """The slots of the tables that lead to a table's rows, and its own."""
        return () if table is None else (*self.path(self.program.items[table].table), self.slots[table])

    def item(self, slot: int) -> Item:
        return self.program.items[self._keys[slot // WIDTH]]

    def probe(self, part: Node | str, unit: Unit | None, frames: Sequence[Row]) -> Probe:
        """Of a formula as written, or of the rows of a table."""
        site = part, None if unit is None else unit.text, tuple(row.table for row in frames)
        found = self._probes.get(identity := _identity(site))
        if found is None:
            lower = self.core.at(*site[2])
            found = self._probe_source(lower.rows(part) if isinstance(part, str) else lower(part, unit), len(frames))
            self.probed.append((site, found))
        if isinstance(found, str):
            self._probes[identity] = found = self._defined(found)["f0"]
        return found  # type: ignore[no-any-return]

    def probe_of_core(self, node: CoreNode, frames: int) -> Probe:
        if (id(node), frames) not in self._probes:
            self._probes[id(node), frames] = node, self._defined(self._probe_source(node, frames))["f0"]
        return self._probes[id(node), frames][1]  # type: ignore[no-any-return]

    def _probe_source(self, node: CoreNode, frames: int) -> str:
        from kijun.backends.python.lazy import probe

        return probe(self.core, self.slots, self.constants, node, frames)

    def _generated(self, keys: Iterable[str]) -> str:
        from kijun.backends.python.lazy import definitions

        return definitions(self.core, self.slots, self.constants, keys)

    def _defined(self, source: str) -> dict[str, Any]:
        space = {**NAMESPACE, **{f"k{index}": value for index, value in enumerate(self.constants)}}
        defined: dict[str, Any] = {}
        exec(compile(source, "<compiled rules>", "exec"), space, defined)
        return defined

    def _define(self, source: str) -> None:
        for name, function in self._defined(source).items():
            self.functions[int(name[1:])] = function


def _identity(site: Site) -> tuple[Any, ...]:
    """Hashing a whole tree would cost more than evaluating it."""
    return site[0] if isinstance(site[0], str) else id(site[0]), *site[1:]


def _not_given(row: Row) -> Any:
    raise Stop("not given")
