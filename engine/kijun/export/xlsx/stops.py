"""Which nodes can stop. Where none can, a formula needs no care for the order of its parts, and reads more plainly."""

from __future__ import annotations

from kijun.lower import core
from kijun.lower.items import Core


class Stops:
    """Gives the kinds of stop that a node may meet: `refused`, `fault`, both or neither."""

    def __init__(self, lowered: Core) -> None:
        self.items, self.of_item = lowered.program.items, dict[str, set[str]]()
        self._known: dict[int, tuple[core.Node, set[str]]] = {}
        for key in lowered.program.order:
            if key in lowered.nodes:
                self.of_item[key] = self(lowered.nodes[key]) | self.of_item.get(self.items[key].table or "", set())
                self._known.clear()  # a running value or an unknown was read before it was known

    def __call__(self, node: core.Node) -> set[str]:
        if id(node) not in self._known:
            self._known[id(node)] = node, self._own(node).union(*map(self, node.children()))
        return self._known[id(node)][1]

    def _own(self, node: core.Node) -> set[str]:
        match node:
            case core.Stop("refused"):
                return {"refused"}
            case core.Solve():
                return {"refused", "fault"}
            case core.Stop() | core.Clip() | core.Build() | core.Formula(guards=[_, *_]):
                return {"fault"}
            case core.Read(key):
                return self._read(key)
            case core.Rows(tables):
                return set[str]().union(*map(self._read, tables))
        return set()

    def _read(self, key: str) -> set[str]:
        return self.of_item.get(key, set()) | ({"fault"} if self.items[key].optional else set())
