"""A fold as columns of terms beside the table's rows; or, where it also reads its own row, in a block for each."""

from __future__ import annotations

from dataclasses import dataclass, replace

from kijun.export.xlsx.arithmetic import bracketed, filled, template
from kijun.export.xlsx.forms import ROOT, Row, Scope
from kijun.export.xlsx.grid import BLANK, NO_VALUE, POSITION, Column, Space, refusal, unless_blank, when
from kijun.export.xlsx.pieces import Cut, is_searchable
from kijun.lower import core
from kijun.lower.floats import BEATS, SETTLED_TOTAL


def count(scope: Scope, node: core.Rows, needed: bool = True) -> str:
    """The number of rows, or the error value of the first table on the way to them that can't be made."""
    anchor, (first, *deeper) = scope.row(node), node.tables
    found = scope.cell(first, anchor)
    if needed and scope.item(first).optional:
        found = when(scope.book.rows(first).given, found, NO_VALUE)
    for level, table in enumerate(deeper, 1):
        counts = scope.book.rows(table).count
        found = when(f"{found}>0", _total(counts, _group(scope, node.tables[:level]), anchor), "0")
    return found


def _ancestor(scope: Scope, row: Row, tables: tuple[str, ...]) -> Row:
    return scope.follow(row, ["parent"] * len(tables))


def _group(scope: Scope, tables: tuple[str, ...]) -> Column | None:
    """For each row of the last table, the number of the row that the first is under."""
    rows, ancestor = scope.book.rows(tables[-1]), _ancestor(scope, scope.own_row(tables[-1]), tables)
    if ancestor.table is None or len(tables) == 1:
        return rows.links.get("parent") if ancestor.table else None
    return replace(scope, space=rows.space).column("parent", ancestor.index)


def _total(column: Column, group: Column | None, anchor: Row) -> str:
    return f"SUMIF({group.whole},{anchor.index},{column.whole})" if group else f"SUM({column.block})"


def is_among(scope: Scope, node: core.Rows, row: Row) -> str:
    """Whether a row of the table, which isn't spare, is one of these."""
    anchor = scope.row(node)
    return f"{_ancestor(scope, row, node.tables).index}={anchor.index}" if anchor.table else "TRUE"


def pairs(scope: Scope, table: str) -> Space:
    """For each of the scope's rows, a block with a row for each of the table's."""
    grid, rows = scope.book.grid, scope.book.rows(table).space
    assert rows.number
    condition = f"INDEX({rows.number.whole},{POSITION})<>{BLANK}"
    same = (s for s in grid.spaces if s.outer is scope.space and s.number and condition in s.number.cells[0])
    return next(same, None) or grid.space(scope.space, rows.size, scope.owner, condition)


@dataclass
class _Terms:
    """`inner` sees each row as its last frame. In a block, only those that are `among` the fold's rows count."""

    outer: Scope
    inner: Scope
    size: str
    among: str = "TRUE"
    group: Column | None = None
    anchor: Row = ROOT

    def column(self, node: core.Fold, role: str, text: str, *parts: core.Node) -> Column:
        value = self.inner.knowing(node.where).applied(text, parts)
        return self.inner.column(role, when(self.among, when(self.inner(node.where), value, BLANK), BLANK))

    def total(self, terms: Column, cancels: bool) -> str:
        found = _total(terms, self.group, self.anchor)
        if not cancels:
            return found
        within = f",{self.group.whole},{self.anchor.index}" if self.group else ""
        negative = f'SUMIFS({terms.block},{terms.block},"<0"{within})'
        return filled(template(SETTLED_TOTAL), [self.outer.held(found, "total"), negative])

    def last(self, column: Column) -> str:
        """Of a running column."""
        if self.group:
            end = f'COUNTIF({self.group.whole},"<="&{self.anchor.index})'
        else:
            end = f"MAX({column.space.number and column.space.number.block})"
        return self.outer.held(when(f"{self.size}>0", f"INDEX({column.block},{end})", BLANK), "found")


def _terms(scope: Scope, node: core.Fold) -> _Terms:
    table, anchor = node.rows.tables[-1], scope.row(node.rows)
    if anchor.links or set(node.rows.tables) & set(scope.trial):
        return _tried_pieces(scope, node)
    size, own = scope.brief(count(scope, node.rows)), scope.own_row(table)
    seen = [_ancestor(scope, own, node.rows.tables) if frame == anchor else ROOT for frame in scope.frames]
    parts = [part for inside in (node.where, node.value, node.by) if inside for part in inside.walk()]

    def looks_out(part: core.Node) -> bool:
        if not isinstance(part, core.Read | core.Rows):
            return False
        keys = {part.key} if isinstance(part, core.Read) else set(part.tables)
        if keys & {scope.owner.key, *scope.trial}:  # a whole column would make a circular reference
            return True
        is_outer = part.frame < len(seen) and "root" not in part.path
        return is_outer and seen[part.frame].table != scope.frames[part.frame].table

    if not any(map(looks_out, parts)):
        inner = Scope(scope.book, scope.owner, scope.book.rows(table).space, (*seen, own))
        return _Terms(scope, inner, size, group=_group(scope, node.rows.tables), anchor=anchor)
    space = pairs(scope, table)
    inner = replace(scope, space=space, frames=(*scope.frames, row := Row(table, space.no)))
    return _Terms(scope, inner, size, is_among(inner, node.rows, row))


def _tried_pieces(scope: Scope, node: core.Fold) -> _Terms:
    """The rows of a clip whose ends rest on an equation's unknown."""
    table, parent = node.rows.tables[0], scope.row(node.rows)
    clip = scope.book.core.nodes[table]
    if len(node.rows.tables) > 1 or not isinstance(clip, core.Clip) or not is_searchable(scope, clip):
        raise refusal(scope.owner, f"its equation makes the rows of {table} anew, and they are no clip of an input")
    cut, source = Cut(scope.seeing(parent), clip), clip.source.tables[0]
    first, size = cut.searched(count(cut.scope, clip.source))
    space = pairs(scope, source)
    row = Row(table, space.no, links=(parent, Row(source, space.no)))
    inner = replace(scope, space=space, frames=(*scope.frames, row))
    return _Terms(scope, inner, size, when(f"{size}>0", f"AND({space.no}>={first},{space.no}<{first}+{size})", "FALSE"))


def fold(scope: Scope, node: core.Fold) -> str:
    if node == replace(node, kind="sum", where=core.TRUE, value=core.Constant(1)) and not scope.unknown:
        return count(scope, node.rows)
    terms = _terms(scope, node)
    inner, some = terms.inner, f"{terms.size}>0"
    if node.kind == "sum":
        return when(some, terms.total(terms.column(node, "term", "{0}", node.value), node.cancels), "0")
    if node.kind == "mean":
        assert node.by
        products = terms.column(node, "product", "{0}*{1}", node.value, node.by)
        total = scope.held(when(some, terms.total(products, node.cancels), "0"), "total")
        weight = scope.held(terms.total(terms.column(node, "weight", "{0}", node.by), node.cancels), "total")
        return when(f"0*{total}+{weight}=0", scope(node.otherwise), f"{total}/{weight}")
    if node.kind in ("first", "last"):
        test = inner.held(when(terms.among, inner(node.where), "FALSE"), "condition")

        def picked(before: str) -> str:
            hit = when(test, inner.space.no, before if node.kind == "last" else BLANK)
            return hit if node.kind == "last" else unless_blank(before, before, hit)

        return _in_row(terms, node, inner.running(node.kind, terms.group, -1, picked))
    rank = terms.column(node, "term", "{0}", node.by or node.value).here

    def best_so_far(before: str) -> str:
        beats = filled(template(BEATS[node.kind]), [rank, before])
        better = when(beats, rank, before) if node.by else f"{node.kind.upper()}({before},{rank})"
        return unless_blank(before, unless_blank(rank, better, before), rank)

    best = inner.running(node.kind, terms.group, -1, best_so_far)
    if not node.by:
        return unless_blank(found := terms.last(best), found, scope(node.otherwise))

    def governing(before: str) -> str:
        return unless_blank(best.here, unless_blank(before, when(f"{best.here}={best.above}", before, no), no))

    no = inner.space.no
    return _in_row(terms, node, inner.running("governs", terms.group, -1, governing))


def _in_row(terms: _Terms, node: core.Fold, chosen: Column) -> str:
    scope, index, row = terms.outer, terms.last(chosen), terms.inner.frames[-1]
    links = row.links and (row.links[0], Row(row.links[1].table, index))
    value = scope.seeing(*scope.frames, Row(row.table, index, links=links))(node.value)
    if {value, otherwise := scope(node.otherwise)} == {"TRUE", "FALSE"}:
        return bracketed(f"{index}{'<>' if value == 'TRUE' else '='}{BLANK}")
    return unless_blank(index, value, otherwise)
