"""The evaluator's code: each item as a function of its row, which computes a value when it is first read."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from kijun.backends.python.runtime import CASE, UNCAPPED
from kijun.backends.python.statements import Statements
from kijun.lower import core
from kijun.lower.items import Core


def definitions(lowered: Core, slots: Mapping[str, int], constants: list[object], keys: Iterable[str]) -> str:
    """The function of slot n is `fn`."""
    writer = _Writer(lowered, slots, constants)
    tried = {key for node in lowered.nodes.values() if isinstance(node, core.Solve) for key in node.trial}
    for key in (key for key in keys if key in lowered.nodes):
        writer.key, node = key, lowered.nodes[key]
        with writer.block(f"def f{slots[key]}(r0):"):
            if step := core.running_step(node, key):
                writer.write(f"catch_up(r0, {slots[key]}, {step})")
            value = writer.value(node)
            # If these rows asked for an equation's unknown, the equation has made them meanwhile, and filled them.
            is_tried = key in tried and isinstance(node, core.Clip | core.Build)
            writer.write(f"return r0.setdefault({slots[key]}, {value})" if is_tried else f"return {value}")
    return "\n".join(writer.lines)


def probe(lowered: Core, slots: Mapping[str, int], constants: list[object], node: core.Node, frames: int) -> str:
    """The function `f0(get, row, …)` of a part of a formula, which reads each slot as `get(row, slot)`."""
    writer = _Prober(lowered, slots, constants)
    writer.frames = tuple(f"r{frame}" for frame in range(frames))
    with writer.block(f"def f0(get, {', '.join(writer.frames)}):"):
        writer.write(f"return {writer.value(node)}")
    return "\n".join(writer.lines)


class _Writer(Statements):
    def __init__(self, lowered: Core, slots: Mapping[str, int], constants: list[object]) -> None:
        super().__init__(lowered.program.items, constants)
        self.slots, self.key = slots, ""

    def linked(self, row: str, link: str) -> str:
        return f"{row}.{link}"

    def fetch(self, row: str, key: str) -> str:
        return f"{row}[{self.slots[key]}]"

    def nearest(self, row: str, key: str, step: int) -> str:
        return f"nearest({row}, {self.slots[key]}, {step})"

    def absent(self, row: str, key: str) -> str:
        return f"raise Stop('absent', {row}, {self.slots[key]})"

    def noted(self, node: core.Noted) -> str:
        if node.case is not None:
            self.write(f"r0[{self.slots[self.key] + CASE}] = {node.case}")
            return self.value(node.inner)
        value = self.held(self.value(node.inner))
        self.write(f"r0[{self.slots[self.key] + UNCAPPED}] = {value}")
        return value

    def value(self, node: core.Node) -> str:
        if isinstance(node, core.Solve):
            return self.solve(node)
        if not isinstance(node, core.Clip | core.Build):
            return super().value(node)
        if not core.is_true(node.when):
            self.write(f"if not ({self.value(node.when)}): return []")
        return self.clip(node) if isinstance(node, core.Clip) else self.build(node)

    def solve(self, node: core.Solve) -> str:
        def path(key: str) -> list[int]:
            table = self.items[key].table
            return [*([] if table is None or table == self.items[self.key].table else path(table)), self.slots[key]]

        low, high = (self.held(self.value(end)) for end in (node.low, node.high))
        with self.block(f"def {(sides := self.variable())}(r0):"):
            self.write(f"return {self.held(self.value(node.left))}, {self.held(self.value(node.right))}")
        return f"solved(r0, {self.slots[self.key]}, {list(map(path, node.trial))}, {sides}, {low}, {high})"

    def clip(self, node: core.Clip) -> str:
        rows, start, end = (self.held(self.value(part)) for part in (node.source, node.start, node.end))
        top, bottom = (self.slots[f"{node.source.tables[-1]}.{name}"] for name in ("top", "bottom"))
        pieces = f"cut({rows}, {top}, {bottom}, {start}, {end}, {node.partial})"
        ends = (self.slots[f"{self.key}.{name}"] for name in ("top", "bottom", "thickness"))
        return f"clipped({self.literal(self.key)}, r0, {pieces}, {', '.join(map(str, ends))})"

    def build(self, node: core.Build) -> str:
        rows, table = self.held("[]"), self.literal(self.key)
        if node.is_plain:
            self.write(f"{rows} += [Row({table}, r0, None, i) for i in range({len(node.parts)})]")
        for index, (source, when) in enumerate(() if node.is_plain else node.parts):
            with self.each(source, when) if source else self.block(f"if {self.value(when)}:") as row:
                self.write(f"{rows}.append(Row({table}, r0, {row}, {index}))")
        return (
            f"finish({rows}, {node.order_by and self.slots[node.order_by]}, {[self.slots[key] for key in node.shown]})"
        )


class _Prober(_Writer):
    def fetch(self, row: str, key: str) -> str:
        return f"get({row}, {self.slots[key]})"

    def nearest(self, row: str, key: str, step: int) -> str:
        return f"nearest({row}, {self.slots[key]}, {step}, get)"

    def noted(self, node: core.Noted) -> str:
        return self.value(node.inner)
