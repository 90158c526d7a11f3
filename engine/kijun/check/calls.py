"""A call is inlined: the callee's rules join the caller's under the call's name, so later stages see one program."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from kijun.check.names import Resolver, reachable
from kijun.language import tree
from kijun.language.errors import did_you_mean
from kijun.language.model import Case, Check, Column, Input, Item, Program, Rule, Table
from kijun.language.tree import Node
from kijun.parse.fields import fault

_NOT_MADE = {"en": "The call isn't made here", "ja": "この場合は計算しない"}


def declare(call: Rule, callee: Program, resolver: Resolver) -> None:
    """Makes the results of an entry of `calls` known by name, with any table of the callee's that holds one."""
    _require_outputs(call, callee)
    passed = {name: getattr(node, "name", "") for name, node in call.arguments.items()}
    bound = {item.key: passed.get(item.key, "") for item in callee.inputs if isinstance(item, Table)}

    def moved(item: Item) -> Item:
        table = item.table and bound.get(item.table, f"{call.key}.{item.table}")
        item = replace(item, key=f"{call.key}.{item.key}", table=table or call.table)
        if isinstance(item, Table) and item.source:
            return replace(item, source=bound.get(item.source, f"{call.key}.{item.source}"))
        return item

    for item in (callee.items[name] for name in callee.outputs):
        if isinstance(item, Rule) or item.table not in bound:
            resolver.add(moved(item), f"{call.name}.{item.name}")
        for table, _ in reachable(callee.items, item.table):
            if table and table not in bound:
                resolver.add(moved(callee.items[table]), f"{call.name}.{table}")
                for column in callee.items.values():
                    if column.table == table and (isinstance(column, Column) or column.key in callee.outputs):
                        resolver.add(moved(column), column.name)


def inline(call: Rule, callee: Program, resolver: Resolver, used: Container[str]) -> Iterator[Item]:
    """The callee's items that the call needs; then a rule with `call` itself, as a plain rule.

    An entry of `calls` brings in each result that is `used`, or that its arguments suffice for.
    """
    inputs = {item.key: item for item in callee.inputs}
    for name in call.arguments:
        if name not in inputs:
            hint = did_you_mean(name, inputs) or f"its inputs are {', '.join(inputs)}"
            raise fault(f"{callee.id} has no input {name}", name, hint)
    lacking = [key for key, item in inputs.items() if key not in call.arguments and _must_be_passed(item)]
    if call.form == "call":
        outputs = [_output(call, callee)]
    else:
        outputs = [o for o in callee.outputs if f"{call.key}.{o}" in used or _needs(callee, [o]).isdisjoint(lacking)]
    needed = _needs(callee, outputs)
    if missing := [key for key in lacking if key in needed]:
        raise fault(f"this call of {callee.id} lacks {', '.join(missing)}", call.callee, "give each under `with`")
    keys = {key: f"check:{call.key}.{key[6:]}" if key.startswith("check:") else f"{call.key}.{key}" for key in needed}
    bound = dict(_bind_tables(call, callee, needed, resolver))
    keys |= bound
    held = outputs if call.form == "calls" and call.when else []
    if column := next((output for output in held if not isinstance(callee.items[output], Rule)), None):
        raise fault(f"`when` can't hold back {column}, a column of {callee.id}", call.when, "call it without `when`")
    keys |= {output: f"{keys[output]}.made" for output in held}
    for key, item in callee.items.items():
        if key in needed and key not in bound:
            moved = _moved(item, keys, call)
            for new in _argument(moved, call.arguments.get(key), call) if isinstance(moved, Input) else [moved]:
                yield _where_made(new, call.when) if isinstance(new, Check) and call.when else new
            if key in held:
                about = replace(item.about, place=call.about.place, basis="printed", why={}, note={}, errata=())
                result = replace(call, key=f"{call.key}.{key}", name=item.name, about=about, table=moved.table)
                yield _result(replace(result, form="call", options=item.options), item.name, moved.key)
    if call.form == "call":
        yield _result(call, outputs[0], keys[outputs[0]])


def _where_made(check: Check, when: Node) -> Check:
    both = tree.Logic("and", (tree.Group(when), tree.Group(check.when))) if check.when else when
    return replace(check, when=both)


def _result(call: Rule, name: str, key: str) -> Rule:
    """Where the call isn't made its checks don't run, so it must give no value."""
    place = call.about.place
    made = Case(call.when, tree.Name(name, key=key, place=place), place=place)
    cases = (made, Case(None, None, _NOT_MADE, place, absent=True)) if call.when else (made,)
    return replace(call, cases=cases, arguments={}, when=None)


def _needs(callee: Program, outputs: Sequence[str]) -> set[str]:
    needed = callee.closure(*outputs, *(check.key for check in callee.checks if set(outputs) & set(check.guards)))
    tables = {key for key in needed if isinstance(callee.items[key], Table)}
    return callee.closure(*needed, *(k for k, i in callee.items.items() if isinstance(i, Column) and i.table in tables))


def _must_be_passed(item: Input | Table) -> bool:
    """A reading is passed on by name, so that the user can still choose it."""
    return isinstance(item, Table) or item.reading or (item.default is None and not item.optional)


def _require_outputs(call: Rule, callee: Program) -> None:
    if not callee.outputs:
        raise fault(f"{callee.id} has no outputs to call", call.callee, "`include` it, or give it `outputs`")


def _output(call: Rule, callee: Program) -> str:
    _require_outputs(call, callee)
    name = call.about.written.get("output", callee.outputs[0] if len(callee.outputs) == 1 else None)
    if name in callee.outputs and callee.items[name].table:
        raise fault(f"{name} has a value for each row", call.callee, "call the method under `calls`")
    if name not in callee.outputs:
        message = f"{callee.id} has no output {name}" if name else f"{callee.id} has several outputs"
        raise fault(message, name or call.callee, f"set `output` to one of {', '.join(callee.outputs)}")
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
    if not isinstance(item, Check):
        return item
    guards = tuple(keys[name] for name in item.guards if name in keys) if call.form == "calls" else ()
    return replace(item, name=f"{call.name}.{item.name}", guards=guards, via=call.key)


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
        callee=str(call.callee),
    )
    name = tree.Name(item.name, key=item.key)
    tests: list[Node] = [tree.Compare((sign,), (name, _literal(bound, item))) for sign, bound in item.bounds]
    if item.integer:
        tests.append(tree.Compare(("==",), (name, tree.Call("floor", (name,)))))
    if tests and formula:
        title = {
            "en": f"{item.name} is a value that {call.callee} takes",
            "ja": f"{item.about.title.get('ja', item.name)} が {call.callee} の入力範囲内",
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
            guards=(item.key,) if call.form == "calls" else (),
        )


def _literal(value: float | bool | str, item: Input) -> Node:
    if isinstance(value, bool):
        return tree.Truth(value, type="boolean")
    if isinstance(value, str):
        return tree.Word(value, type="choice")
    number = tree.Number(Fraction(f"{abs(value):.15g}"), f"{abs(value):.15g}", unit=item.unit)
    return tree.Unary("-", number) if value < 0 else number
