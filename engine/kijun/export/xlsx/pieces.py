"""A clip's range, as `runtime.cut` takes it."""

from __future__ import annotations

from kijun.export.xlsx.forms import Scope
from kijun.export.xlsx.grid import NO_VALUE, UNCOVERED, when
from kijun.language.tolerance import PARTS
from kijun.lower import core


def is_searchable(scope: Scope, clip: core.Clip) -> bool:
    """The rows of an input are in order and leave no gaps, so its pieces are one run of them."""
    return scope.book.core.program.table(clip.source.tables[-1]).form == "input"


class Cut:
    """In the scope of the clip's parent row."""

    def __init__(self, scope: Scope, clip: core.Clip) -> None:
        self.scope, self.clip, self.source = scope, clip, clip.source.tables[-1]
        inside = scope.knowing(clip.when)
        self.start, self.end = scope.held(inside(clip.start), "start"), scope.held(inside(clip.end), "end")
        self.slack = scope.held(f"MAX({self.end},-{self.start})/{PARTS}", "slack")

    def counted(self, available: str, count: str) -> str:
        """`count`, once the source's rows and both ends have been had, in that order."""
        text = when(f"{self.end}-{self.start}>{self.slack}", count, "0")
        for part in (self.start, available):
            text = when(f"ISERROR({part})", part, text)
        return when(self.scope(self.clip.when), text, "0")

    def searched(self, available: str) -> tuple[str, str]:
        """The number of the source's first row that is cut, and how many are."""
        scope, start, end, slack = self.scope, self.start, self.end, self.slack
        top, bottom, thickness = (
            scope.book.column(f"{self.source}.{name}").whole for name in ("top", "bottom", "thickness")
        )
        first = scope.held(f'COUNTIF({bottom},"<="&({start}+{slack}))+1', "first")
        found = count = scope.held(f'MAX(COUNTIF({top},"<"&({end}-{slack}))-{first}+1,0)', "count")
        if not self.clip.partial:
            covered = f"AND({found}>0,MIN({top})-{start}<={slack},{end}-MAX({bottom})<={slack}*({found}+1))"
            count = when(covered, count, UNCOVERED)
        # A row that is thinner than the tolerance would break the run.
        count = when(f"AND({found}>0,MIN({thickness})<={slack})", NO_VALUE, count)
        return first, scope.held(self.counted(available, count), "count")
