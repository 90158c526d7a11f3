"""A call is inlined: the callee's rules join the caller's under the call's name, so later stages see one program."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction

from kijun.check.names import Resolver
from kijun.language import tree
from kijun.language.errors import did_you_mean
from kijun.language.model import Case, Check, Column, Input, Item, Program, Rule, Table
from kijun.language.tree import Node
from kijun.parse.fields import fault


def inline(call: Rule, callee: Program, resolver: Resolver) -> Iterator[Item]:
    """The callee's items that the call needs, then the call itself as a plain rule."""
    output = _output(call, callee)
    inputs = {item.key: item for item in callee.inputs}
    for name in call.arguments:
        if name not in inputs:
            hint = did_you_mean(name, inputs) or f"its inputs are {', '.join(inputs)}"
            raise fault(f"{callee.id} has no input {name}", name, hint)
    checks = [check.key for check in callee.checks if output in check.guards]
    needed = callee.closure(output, *checks)
    tables = {key for key in needed if isinstance(callee.items[key], Table)}
    needed |= {key for key, item in callee.items.items() if isinstance(item, Column) and item.table in tables}
    needed = callee.closure(*needed)
    missing = [
        key for key, item in inputs.items() if key in needed and key not in call.arguments and _must_be_passed(item)
    ]
    if missing:
        message = f"this call of {callee.id} lacks {', '.join(missing)}"
        raise fault(message, call.about.written["call"], "give a formula for each under `with`")
    keys = {key: f"check:{call.key}.{key[6:]}" if key in checks else f"{call.key}.{key}" for key in needed}
    bound = dict(_bind_tables(call, callee, needed, resolver))
    keys |= bound
    for key, item in callee.items.items():
        if key in needed and key not in bound:
            moved = _moved(item, keys, call)
            yield from _argument(moved, call.arguments.get(key), call) if isinstance(moved, Input) else [moved]
    result = tree.Name(output, key=keys[output], place=call.about.place)
    yield replace(call, cases=(Case(None, result, place=call.about.place),), arguments={})


def _must_be_passed(item: Input | Table) -> bool:
    """A reading is passed on by name, so that the user can still choose it."""
    return isinstance(item, Table) or item.reading or (item.default is None and not item.optional)


def _output(call: Rule, callee: Program) -> str:
    name = call.about.written.get("output")
    if name is None and len(callee.outputs) == 1:
        return callee.outputs[0]
    if not callee.outputs:
        raise fault(
            f"{callee.id} has no outputs to call", call.about.written["call"], "`include` it, or give it `outputs`"
        )
    if name not in callee.outputs:
        message = f"{callee.id} has no output {name}" if name else f"{callee.id} has several outputs"
        raise fault(message, name or call.about.written["call"], f"set `output` to one of {', '.join(callee.outputs)}")
    return str(name)


def _bind_tables(call: Rule, callee: Program, needed: set[str], resolver: Resolver) -> Iterator[tuple[str, str]]:
    for table in callee.inputs:
        if not isinstance(table, Table) or table.key not in needed:
            continue
        argument = call.arguments[table.key]
        passed = resolver.items.get(argument.key) if isinstance(argument, tree.Name) else None
        if not isinstance(passed, Table) or passed.table or call.table:
            hint = "pass the name of a whole table, from a rule without `each`"
            raise fault(f"{table.key} of {callee.id} takes a table", argument, hint)
        yield table.key, passed.key
        for key in needed:
            column = callee.items[key]
            if column.table == table.key and isinstance(column, Input | Column):
                found = resolver.find(column.name, (passed.key,))
                if found is None or resolver.items[found[0]].table is None:
                    raise fault(f"{passed.key} lacks the column {column.name}", argument, f"{callee.id} reads it")
                yield key, found[0]


def _moved(item: Item, keys: Mapping[str, str], call: Rule) -> Item:
    def rename(node: Node) -> Node:
        if isinstance(node, tree.Name):
            return replace(node, key=keys[node.key])
        return (replace(node, table=keys[node.table]) if isinstance(node, tree.Aggregate) else node).map(rename)

    item = replace(item.map(rename), key=keys[item.key], table=keys[item.table] if item.table else call.table)
    if isinstance(item, Table):
        parts = tuple(replace(part, source=part.source and keys[part.source]) for part in item.parts)
        return replace(item, parts=parts, source=item.source and keys[item.source])
    return replace(item, name=f"{call.name}.{item.name}", guards=(), via=call.key) if isinstance(item, Check) else item


def _argument(item: Input, formula: Node | None, call: Rule) -> Iterator[Item]:
    """An input of the callee as a rule, with its bounds as checks."""
    if formula is None and item.default is not None:
        formula = _literal(item.default, item)
    yield Rule(
        key=item.key,
        name=item.name,
        about=item.about,
        table=item.table,
        type=item.type,
        unit=item.unit,
        options=item.options,
        optional=item.optional,
        form="argument",
        cases=(Case(None, formula),) if formula else (),
        declared=item.unit if item.type == "number" else None,
        callee=call.callee,
    )
    name = tree.Name(item.name, key=item.key)
    tests: list[Node] = [tree.Compare((sign,), (name, _literal(bound, item))) for sign, bound in item.bounds]
    if item.integer:
        tests.append(tree.Compare(("==",), (name, tree.Call("floor", (name,)))))
    if tests and formula:
        title = {
            "en": f"{item.name} is a value that {call.callee} takes",
            "ja": f"{item.name} が {call.callee} の入力範囲内",
        }
        yield Check(
            key=f"check:{item.key}:bounds",
            name=f"{item.key}_bounds",
            about=replace(call.about, title=title),
            table=item.table,
            level="error",
            require=tests[0] if len(tests) == 1 else tree.Logic("and", tuple(tests)),
            when=tree.Given(name) if item.optional else None,
            via=call.key,
        )


def _literal(value: float | bool | str, item: Input) -> Node:
    if isinstance(value, bool):
        return tree.Truth(value, type="boolean")
    if isinstance(value, str):
        return tree.Word(value, type="choice")
    number = tree.Number(Fraction(f"{abs(value):.15g}"), f"{abs(value):.15g}", unit=item.unit)
    return tree.Unary("-", number) if value < 0 else number
