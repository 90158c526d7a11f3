"""Each derived table as rows that make themselves: a row works out which parent, part and source row it is for."""

from __future__ import annotations

from dataclasses import replace

from kijun.export.xlsx.folds import count, is_among, pairs
from kijun.export.xlsx.forms import Row, Rows, Scope
from kijun.export.xlsx.grid import BLANK, NO_VALUE, POSITION, UNCOVERED, Column, Formula, refusal, unless_blank, when
from kijun.export.xlsx.pieces import Cut, is_searchable
from kijun.lower import core

_FEW_PARENTS = 8
"""Under this many parents, a table has room for every row that they could make."""


def is_fixed(scope: Scope, node: core.Node) -> bool:
    """Whether its rows are always the same, as those of data are."""
    is_plain = isinstance(node, core.Build) and node.is_plain and core.is_true(node.when) and not node.order_by
    return is_plain and scope.owner.table is None


class Maker:
    """`scope` is that of the table's parent row. `seen` is the number of rows that the case gives it."""

    def __init__(self, scope: Scope, seen: int) -> None:
        self.scope, self.grid, self.seen = scope, scope.book.grid, seen
        self.outgrown = "FALSE"

    def rows(self, node: core.Node) -> Rows:
        if isinstance(node, core.Clip):
            cut = Cut(self.scope, node)
            return self._run(cut) if is_searchable(self.scope, node) else self._pieces(cut)
        assert isinstance(node, core.Build)
        if not is_fixed(self.scope, node):
            return self._built(node)
        space = self.grid.space(self.grid.root, len(node.parts), self.scope.owner)
        size = str(len(node.parts))
        for part in range(len(node.parts)):
            size = self._unless_stopped(self.scope, node, part, size)
        return Rows(space, self.scope.column("count", size))

    def _laid_out(self, wanted: str, each: int, is_own: bool = False) -> tuple[Rows, str]:
        """For parents that each want so many rows, and at most `each`. Also gives the rows before a parent's own."""
        scope, grid, parents = self.scope, self.grid, self.scope.space.size
        room = most = parents * each
        if parents > _FEW_PARENTS:
            # Where each row of a table cuts the table itself, it mostly takes all that lies above it, or below.
            usual = parents * (parents + 1) // 2 if is_own else 0
            room = min(most, max(usual, 2 * (parents + each), self.seen * 3 // 2))
        wanted = scope.held(wanted, "count")
        if scope.space is grid.root:
            space = grid.space(grid.root, room, scope.owner, f"{POSITION}<=IFERROR({wanted},0)")
            return Rows(space, scope.column("count", wanted)), "0"
        up_to = scope.running("total", None, -1, lambda before: f"N({before})+IFERROR({wanted},0)")
        total = grid.held(grid.root, scope.owner, "count", f"MAX({up_to.whole})").here
        self.outgrown = f"{total}>{room}" if room < most else "FALSE"
        space = grid.space(grid.root, room, scope.owner, f"{POSITION}<={total}")
        parent = grid.held(space, scope.owner, "parent", f'COUNTIF({up_to.whole},"<"&{space.no})+1')
        counts = scope.column("count", when(self.outgrown, NO_VALUE, wanted))
        return Rows(space, counts, {"parent": parent}), f"{up_to.here}-{wanted}"

    def _run(self, cut: Cut) -> Rows:
        first, size = cut.searched(count(self.scope, cut.clip.source))
        source = self.scope.book.rows(cut.source).space
        rows, before = self._laid_out(size, source.size, source is self.scope.space)
        offset = self.scope.column("offset", f"{first}-1" + f"-({before})" * (before != "0"))
        shift = f"INDEX({offset.whole},{rows.links['parent'].here})" if rows.links else offset.here
        rows.links["source"] = self.grid.held(rows.space, self.scope.owner, "source", f"{rows.space.no}+{shift}")
        return rows

    def _pieces(self, cut: Cut) -> Rows:
        """Of a derived table, whose rows may overlap, leave gaps or be out of order."""
        inner = replace(self.scope, space=(space := pairs(self.scope, cut.source)))
        row, available = Row(cut.source, space.no), self.scope.held(count(self.scope, cut.clip.source), "count")
        top, bottom = (inner.cell(f"{cut.source}.{name}", row) for name in ("top", "bottom"))
        upper, lower = f"MAX({top},{cut.start})", f"MIN({bottom},{cut.end})"
        is_cut = when(is_among(inner, cut.clip.source, row), f"{lower}-{upper}>{cut.slack}", "FALSE")
        kept = inner.column("counts", when(is_cut, "1", "0"))
        tops, bottoms = (inner.column("end", when(f"{kept.here}=1", end, BLANK)) for end in (top, bottom))
        size = f"SUM({kept.block})"
        if not cut.clip.partial:
            joins = f"SUMPRODUCT(({tops.block}<{tops.here})*({bottoms.block}>={tops.here}-{cut.slack}))"
            gap = inner.column("gap", unless_blank(tops.here, f"IF({top}-{cut.start}>{cut.slack},IF({joins}=0,1,0),0)"))
            reaches = f"{cut.end}-MAX({bottoms.block})<={cut.slack}*({available}+1)"
            size = when(f"AND({size}>0,SUM({gap.block})=0,{reaches})", size, UNCOVERED)
        assert space.number
        return self._gathered(inner, cut.counted(available, size), tops, True, {"source": space.number})

    def _built(self, node: core.Build) -> Rows:
        """From a block of candidates: one for each part, and each row that its source has room for."""
        scope, grid, table = self.scope, self.grid, self.scope.owner
        if node.order_by and scope.item(node.order_by).type != "number":
            raise refusal(table, "Excel sorts texts in another order")
        sizes = [scope.book.rows(source.tables[-1]).space.size if source else 1 for source, _ in node.parts]
        inner = replace(scope.knowing(node.when), space=grid.space(scope.space, sum(sizes), table))
        parts = grid.column(inner.space, table, "part", [n for n, size in enumerate(sizes, 1) for _ in range(size)])
        sources = grid.column(inner.space, table, "source", [n + 1 for size in sizes for n in range(size)])
        kept, keys = [], []
        for part, ((source, condition), size) in enumerate(zip(node.parts, sizes, strict=True)):
            seen, exists = inner, "TRUE"
            if source:
                seen = inner.seeing(*inner.frames, row := Row(source.tables[-1], sources.here))
                number = scope.book.rows(source.tables[-1]).space.number
                assert number
                available = scope.held(count(scope, source), "count")
                exists = when(
                    f"{available}>0", unless_blank(seen.at(number, row), is_among(inner, source, row), "FALSE"), "FALSE"
                )
            made = self._unless_stopped(seen.knowing(condition), node, part, "1")
            kept += [when(exists, when(seen(condition), made, "0"), "0")] * size
            keys += [self._cell(seen.knowing(condition), node.order_by, part) if node.order_by else "0"] * size
        counts = inner.column("counts", *kept)
        order = inner.column("order", *(when(f"{counts.here}=1", key, BLANK) for key in keys))
        wanted = when(scope(node.when), f"SUM({counts.block})", "0")
        return self._gathered(inner, wanted, order, bool(node.order_by), {"part": parts, "source": sources})

    def _cell(self, scope: Scope, key: str, part: int) -> str:
        cells = scope.book.core.nodes[key]
        if not isinstance(cells, core.Cells):
            raise refusal(scope.owner, f"its rows are known or ordered by {key}, which its parts don't set")
        return scope(cells.cells[part])

    def _unless_stopped(self, scope: Scope, node: core.Build, part: int, text: str) -> str:
        """The cells that a row is ordered or known by are computed as it is made."""
        for key in reversed([*filter(None, [node.order_by]), *node.shown]):
            cells = scope.book.core.nodes.get(key)
            if isinstance(cells, core.Cells) and scope.book.stops(cells.cells[part]):
                cell = scope.brief(self._cell(scope, key, part))
                text = scope.chain([(f"ISERROR({cell})", cell)], text)
        return text

    def _gathered(self, inner: Scope, wanted: str, order: Column, sort: bool, links: dict[str, Column]) -> Rows:
        """The candidates whose `order` isn't blank, as the table's rows."""
        wanted = self.scope.held(wanted, "count")
        rows, before = self._laid_out(wanted, inner.space.block)
        rank = f"COUNT({order.so_far})"
        if sort:
            rank = f"SUMPRODUCT(1*({order.block}<{order.here}))+SUMPRODUCT(1*({order.so_far}={order.here}))"
        placed = when(f"IFERROR({wanted},0)>0", unless_blank(order.here, f"{before}+{rank}"), BLANK)
        places, owner = inner.column("order", placed), self.scope.owner
        found = self.grid.held(
            rows.space, owner, "found", f"IFERROR(MATCH({rows.space.no},{places.whole},0),{NO_VALUE})"
        )
        for link, column in links.items():
            rows.links[link] = self.grid.held(rows.space, owner, link, f"INDEX({column.whole},{found.here})")
        return rows


def fixed_cells(scope: Scope, node: core.Cells) -> list[object]:
    """A number or a word stands in its cell as it is."""

    def cell(part: core.Node) -> object:
        if not isinstance(part, core.Constant) or part.value is None:
            return Formula(scope(part))
        return part.value if isinstance(part.value, bool | str) else float(part.value)

    return list(map(cell, node.cells))
