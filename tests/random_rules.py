"""Random rule files over every construct, with cases on their boundaries and the exact answers.

`sample(seed)` gives a `Sample`. Hold any back end or export target to `sample.exact(case, output)`.
"""

import json
import operator
import random
from collections import defaultdict
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

import exact
import kijun
from exact import NoValue, Row, need
from kijun.language.functions import FUNCTIONS

# Few, and related by sums and ratios that floats get wrong, so that many cases lie on a boundary.
NUMBERS = ["0", "0.1", "0.2", "0.3", "0.3", "0.7", "1", "1", "1.2", "2", "2.1", "2.2", "3", "-0.1", "-1", "-1.2"]
DEPTHS = ["0.1", "0.3", "0.7", "1", "1.2", "2.1", "2.2", "3"]
METRES = {"": Fraction(1), "m": Fraction(1), "cm": Fraction(1, 100), "mm": Fraction(1, 1000)}
OPTIONS = ["sand", "clay", "rock"]
ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": exact.divide}
DATA = {o: {"k": Fraction(k), "W": Fraction(W)} for o, k, W in zip(OPTIONS, NUMBERS[2:], DEPTHS[::3], strict=False)}
CALLED = {
    "inputs": {"p": {"unit": "mm"}, "q": {}},
    "rules": {"r": {"formula": "p * q + 10 cm", "unit": "cm"}, "s": {"formula": "p / 1 m - q"}},
    "outputs": ["r", "s"],
}


class Name(NamedTuple):
    text: str
    kind: str
    """`number`, `length`, `truth` or `choice`."""
    table: str | None
    optional: bool = False


@dataclass
class Sample:
    """A case has plain values in the declared `units`, as `function` and `batch` take them."""

    files: dict
    """By name, the texts of the method `random` and of those that it calls."""
    cases: list
    """Those with the same tables are together."""
    outputs: list
    units: dict
    rules: dict = field(repr=False)

    def load(self, folder):
        for name, text in self.files.items():
            (folder / name).write_text(text, "utf-8")
        return kijun.load(folder)["random"]

    def with_units(self, case):
        """As `evaluate` takes it."""

        def cell(name, value):
            if isinstance(value, list):
                return [self.with_units(row) for row in value]
            return f"{value} {self.units[name]}" if self.units.get(name) else value

        return {name: cell(name, value) for name, value in case.items() if value is not None}

    def exact(self, case, output):
        """In the declared unit; None where there is no value. Raises `exact.TooClose` where floats may differ."""

        def row(table, cells, parent=None):
            numbers = {k: Fraction(str(v)) * METRES[self.units[k]] for k, v in cells.items() if isinstance(v, float)}
            return Row(table, self.rules[table], cells | numbers, parent=parent)

        root = row(None, case)
        for table in ("layers", "loads"):
            root[table] = numbered([row(table, cells, root) for cells in case[table]])
        for index, layer in enumerate(root["layers"]):
            layer["top"] = root["layers"][index - 1]["bottom"] if index else Fraction(0)
        try:
            need(output, root["within"])
            value = root[output]
        except NoValue:
            return None
        values = value if isinstance(value, list) else [value]
        values = [each / METRES[self.units[output]] if isinstance(each, Fraction) else each for each in values]
        return values if isinstance(value, list) else values[0]


def numbered(rows):
    for index, row in enumerate(rows):
        row.index, row.siblings = index, rows
    return rows


def holder(frames, table):
    return next((row for frame in frames[::-1] for row in frame.seen() if row.table == table), None)


def constant(value):
    return lambda frames: value


def sample(seed, tables=True):
    """Without `tables`, no formula reads a table that the case gives."""
    return Writer(random.Random(seed)).sample(tables)


class Writer:
    """A formula is its text and a function of its frames, the rows in view. A scope is the tables of those rows."""

    def __init__(self, r):
        self.r, self.names, self.units, self.rules = r, [], {}, defaultdict(dict)
        self.file = {"inputs": {}, "tables": {}, "rules": {}, "calls": {}}
        self.sees, self.parents, self.intervals, self.given = {None: [None]}, {}, [], defaultdict(list)

    def sample(self, tables):
        r, inputs = self.r, self.file["inputs"]
        inputs |= self.inputs(None, a="number", b="number", c="number", h="length", z="length", on="truth")
        inputs |= self.inputs(None, soil="choice", extra="number?", fill="choice?")
        columns = self.inputs("layers", bottom="length", N="number", kind="choice", qu="number?")
        inputs["layers"] = {"intervals": {"from": "0 m"}, "columns": columns}
        inputs["loads"] = {"columns": self.inputs("loads", P="number", at="length", live="truth", cut="length?")}
        columns = {"option": {"type": "text"}, "k": {}, "W": {"unit": "m"}}
        rows = [{"option": key, "k": float(row["k"]), "W": f"{float(row['W'])} m"} for key, row in DATA.items()]
        self.file["tables"]["data"] = {"key": "option", "columns": columns, "data": rows}
        if tables:
            self.table("layers", intervals=True)
            self.table("loads")
        limit = self.compared((None,), 0)
        self.rules[None]["within"] = lambda frames: not (need(frames[0]["on"]) and limit[1](frames))
        checks = {"within": {"when": "on", "require": f"not {limit[0]}", "level": "limit", "title": "Within range"}}
        for number in range(14 if tables else 4):
            if tables and number % 4 == 1:
                r.choice([self.clip, self.build])(f"T{number}")
            else:
                self.rule(f"v{number}", r.choice([None, *self.parents, *list(self.parents)[2:]]))
        outputs = [self.rule(f"y{number}", None) for number in range(6)]
        if tables:
            self.rule("y", table := r.choice(list(self.parents)))
            outputs.append(f"{table}.y")
            self.units[outputs[-1]] = self.units["y"]
            self.rules[None][outputs[-1]] = lambda frames: [row["y"] for row in self.rows_of(table, frames)]
        files = {"random": self.file | {"checks": checks, "outputs": outputs}, "called": CALLED}
        texts = {f"{name}.yaml": json.dumps({"format": 2, "id": name} | file, indent=1) for name, file in files.items()}
        cases = [self.values(None) | rows for rows in (self.rows(), self.rows()) for _ in range(4)]
        return Sample(texts, cases, outputs, self.units, self.rules)

    # Inputs and cases

    def declared(self, name, kind, table, optional=False):
        self.names.append(Name(name, kind, table, optional))
        self.units[name] = self.r.choice(["m", "m", "cm", "mm"]) if kind == "length" else ""
        return {"length": {"unit": self.units[name]}, "choice": {"options": OPTIONS}}.get(kind, {})

    def inputs(self, table, **kinds):
        found = {name: self.declared(name, kind.strip("?"), table, "?" in kind) for name, kind in kinds.items()}
        more = {
            name: {"type": "boolean"} if kind == "truth" else {"optional": "?" in kind} for name, kind in kinds.items()
        }
        self.given[table] += [name for name in self.names if name.text in kinds]
        return {name: found[name] | more[name] for name in kinds}

    def values(self, table):
        def value(name):
            if name.optional and self.r.random() < 0.3:
                return None
            if name.kind in ("truth", "choice"):
                return self.r.choice(OPTIONS) if name.kind == "choice" else self.r.random() < (0.5 if table else 0.2)
            return float(
                Fraction(self.r.choice(DEPTHS if name.kind == "length" else NUMBERS)) / METRES[self.units[name.text]]
            )

        return {name.text: value(name) for name in self.given[table]}

    def rows(self):
        bottoms = [*sorted(self.r.sample(DEPTHS[:-1], self.r.randint(0, 3)), key=float), "3"]
        layers = [
            self.values("layers") | {"bottom": float(Fraction(z) / METRES[self.units["bottom"]])} for z in bottoms
        ]
        return {"layers": layers, "loads": [self.values("loads") for _ in range(self.r.choice([0, 1, 2, 3, 3]))]}

    # Formulas

    def visible(self, scope):
        """By text, as the innermost row has it."""
        tables = [table for frame in scope[::-1] for table in self.sees[frame] if table] + [None]
        return list({n.text: n for table in tables[::-1] for n in self.names if n.table == table}.values())

    def literal(self, kind, among=NUMBERS):
        if kind in ("truth", "choice"):
            value = self.r.choice(OPTIONS if kind == "choice" else [True, False])
            return repr(value).lower(), constant(value)
        value, unit = Fraction(self.r.choice(among)), self.r.choice(["m", "mm"]) if kind == "length" else ""
        return f"{float(value / METRES[unit]):g} {unit}".strip(), constant(value)

    def name(self, kind, scope, optional=0.1):
        names = [n for n in self.visible(scope) if n.kind == kind and (not n.optional or self.r.random() < optional)]
        own = [name for name in names if name.table in self.sees[scope[-1]] and name.table]
        name = self.r.choice(own if own and self.r.random() < 0.7 else names + names[-3:])
        return name.text, lambda frames: need(holder(frames, name.table)[name.text])

    def formula(self, kind, scope, depth):
        if kind == "choice" or (depth <= 0 and kind != "truth"):
            return self.literal(kind) if kind != "choice" and self.r.random() < 0.2 else self.name(kind, scope)
        forms = [self.arithmetic] * 4 + [self.function] * 2 + [self.other]
        if kind == "truth":
            forms = [lambda _, *rest: self.compared(*rest)] * 3 + [self.tested] + [self.logic] * (depth > 0)
        forms += [self.aggregate] * (4 if len(scope) == 1 and not scope[0] else 1) * bool(self.parents and depth > 0)
        forms += [self.neighbour] * 2 * bool(len(scope) == 1 and scope[0] and kind != "truth")
        return self.r.choice(forms)(kind, scope, depth - 1)

    def arithmetic(self, kind, scope, depth):
        sign = self.r.choice("+--*/")
        kinds = (kind, kind) if sign in "+-" else (kind, "number")
        kinds = ("length", "length") if (sign, kind) == ("/", "number") and self.r.random() < 0.4 else kinds
        (a, f), (b, g) = (self.formula(each, scope, depth - self.r.randint(0, 1)) for each in kinds)
        if sign in "+-" and self.r.random() < 0.4:
            c, h = self.formula(kind, scope, 0)
            return f"({a} {sign} {b} - {c})", lambda frames: ARITHMETIC[sign](f(frames), g(frames)) - h(frames)
        return f"({a} {sign} ({b}))", lambda frames: ARITHMETIC[sign](f(frames), g(frames))

    def other(self, kind, scope, depth):
        a, f = self.formula(kind, scope, depth)
        if kind == "length":
            return f"(-({a}) * pi)", lambda frames: -f(frames) * exact.PI
        b = self.r.choice(["2", "3", "-1", "0.5", "1.5", "0"])
        return f"(({a})^({b}))", lambda frames: exact.power(f(frames), Fraction(b))

    def function(self, kind, scope, depth):
        name = self.r.choice([n for n, f in FUNCTIONS.items() if kind == "number" or f.gives == "same"])
        function = FUNCTIONS[name]
        count = self.r.randint(function.arguments[0], min(function.arguments[1], 3))
        count = 2 if function.takes == "stepped" and kind == "length" else count
        parts = [self.formula(kind, scope, depth) for _ in range(count)]
        if function.takes == "stepped" and count == 2 and self.r.random() < 0.7:
            parts[1:] = [self.literal(kind, ["0.1", "0.2", "0.3", "2"])]
        into, scale = (" * 300 deg", exact.PI * 5 / 3) if function.takes == "angle" else ("", 1)
        out, by = (" / (60 deg)", 3 / exact.PI) if function.gives == "angle" else ("", 1)
        text = f"({name}({', '.join(f'({text}){into}' for text, _ in parts)}){out})"
        return text, lambda frames: exact.call(name, *(f(frames) * scale for _, f in parts)) * by

    def compared(self, scope, depth):
        kind, (sign, then) = self.r.choice(["number", "length"]), self.r.choices(list(exact.SIGNS), k=2)
        (a, f), (b, g), (c, h) = (
            self.formula(kind, scope, max(depth, 0) + 1),
            *(self.formula(kind, scope, 0) for _ in "bc"),
        )
        if self.r.random() < 0.85 or "<" not in sign or "<" not in then:
            return f"({a} {sign} {b})", lambda frames: exact.compare(f(frames), sign, g(frames))
        return (
            f"({a} {sign} {b} {then} {c})",
            lambda frames: exact.compare(f(frames), sign, g(frames)) and exact.compare(g(frames), then, h(frames)),
        )

    def tested(self, kind, scope, depth):
        (a, f), options = self.name("choice", scope), self.r.sample(OPTIONS, 2)
        name = self.r.choice([name for name in self.visible(scope) if name.optional])
        return self.r.choice(
            [
                self.name("truth", scope),
                (f"({a} != {options[0]!r})", lambda frames: f(frames) != options[0]),
                (f"({a} in {tuple(options)})", lambda frames: f(frames) in options),
                (f"given({name.text})", lambda frames: holder(frames, name.table)[name.text] is not None),
            ]
        )

    def logic(self, kind, scope, depth):
        (a, f), (b, g) = (self.formula(kind, scope, depth) for _ in "ab")
        return self.r.choice(
            [
                (f"({a} and {b})", lambda frames: f(frames) and g(frames)),
                (f"({a} or {b})", lambda frames: f(frames) or g(frames)),
                (f"(not {a})", lambda frames: not f(frames)),
            ]
        )

    def neighbour(self, kind, scope, depth):
        names = [name for name in self.names if (name.table, name.kind) == (scope[0], kind)]
        if not names:
            return self.formula(kind, scope, depth)
        name, word, (b, g) = (
            self.r.choice(names).text,
            self.r.choice(["previous", "next"]),
            self.formula(kind, scope, 0),
        )

        def value(frames):
            rows, index = frames[0].siblings, frames[0].index
            others = rows[index + 1 :] if word == "next" else rows[:index][::-1]
            found = next((row[name] for row in others if row[name] is not None), None)
            return g(frames) if found is None else found

        return f"{word}({name}, {b})", value

    def rows_of(self, table, frames):
        parent = holder(frames, self.parents[table])
        parents = self.rows_of(self.parents[table], frames) if parent is None else [parent]
        return [row for parent in parents for row in parent[table]]

    def aggregate(self, kind, scope, depth):
        r, tables = self.r, [table for table in self.parents if table not in scope or scope == (table,)]
        if not tables:
            return self.formula(kind, scope, depth)
        words = [
            "sum",
            "sum",
            "mean",
            "min",
            "max",
            "first",
            "last",
            "argmin",
            "argmax",
            *["count"] * (kind == "number"),
        ]
        word, table = r.choice(["any", "all"] if kind == "truth" else words), r.choice(tables + tables[2:])
        inside, one = (*scope, table), constant(Fraction(1))
        body, value = ("", one) if word == "count" else self.formula(kind, inside, min(depth, 1))
        text, weight, where, otherwise = f"{body} over {table}" if body else table, one, one, constant(None)
        if word.startswith("arg") or (word == "mean" and r.random() < 0.7):
            by, weight = self.name(r.choice(["number", "length"]), inside)
            text += f" by {by}"
        if r.random() < 0.5 and table not in scope:
            condition, where = self.formula("truth", inside, 0)
            text += f" where {condition}"
        elif table in scope[:1]:
            name = r.choice([each for each in self.names if (each.table, each.kind) == (table, "length")]).text
            text += f" where {name} <= this.{name}"
            where = lambda frames: exact.compare(need(frames[-1][name]), "<=", need(frames[0][name]))  # noqa: E731
        if word in words[2:9] and r.random() < 0.8:
            fallback, otherwise = self.formula(kind, scope, 0)
            text += f" else {fallback}"

        def total(frames):
            rows = ((*frames, row) for row in self.rows_of(table, frames)[:: -1 if word == "last" else 1])
            return exact.aggregate(word, filter(where, rows), value, weight, lambda: need(otherwise(frames)))

        return f"{word}({text})", total

    # Rules

    def rule(self, name, table):
        r, scope = self.r, (table,)
        kind = r.choice(["number"] * 4 + ["length"] * 3 + ["truth", "choice"])
        forms = [self.plain] * 5 + [self.cases] * 3 + [self.lookup, self.interpolation, self.call, self.empirical]
        forms += [self.chart, self.keyed, self.absent, self.result_of_call, self.equation]
        forms += [self.running] * 3 * bool(table)
        self.at_hand = name
        rule, value = (r.choice(forms) if kind in ("number", "length") else self.cases)(kind, scope)
        if kind in ("number", "length") and not {"call", "equation"} & set(rule) and r.random() < 0.3:
            bounds = {key: self.formula(kind, scope, 0) for key in r.choice([["cap"], ["floor"], ["cap", "floor"]])}
            rule, value = rule | {key: text for key, (text, _) in bounds.items()}, self.bounded(value, bounds)
        self.file["rules"][name] = (
            self.declared(name, kind, table, "absent" in str(rule)) | rule | ({"each": table} if table else {})
        )
        self.units[name] = rule.get("unit", self.units[name])
        self.rules[table][name] = value
        return name

    def bounded(self, unbounded, bounds):
        def value(frames):
            if (found := unbounded(frames)) is None:
                return None
            limits = {key: bound(frames) for key, (_, bound) in bounds.items()}
            need(found, len(limits) < 2 or exact.compare(limits["floor"], "<=", limits["cap"]))
            found = min(found, limits.get("cap", found))
            return max(found, limits.get("floor", found))

        return value

    def plain(self, kind, scope):
        if self.r.random() < 0.1:
            text, value = self.literal(kind)
            return {"value": text}, value
        text, value = self.formula(kind, scope, self.r.randint(1, 3))
        return {"formula": f"{text} * 1"}, value  # a bare name would be absent where its value is

    def first_that_applies(self, cases):
        return lambda frames: need(next((value for when, value in cases if when(frames)), constant(None))(frames))

    def cases(self, kind, scope):
        written, cases = [], []
        for index in range(count := self.r.randint(2, 3)):
            when, holds = self.formula("truth", scope, 1)
            text, value = self.literal(kind) if kind == "choice" else self.formula(kind, scope, 1)
            is_refused, is_default = index == 1 and self.r.random() < 0.15, index == count - 1 and self.r.random() < 0.9
            written.append(
                ({} if is_default else {"when": when}) | ({"refuse": "None"} if is_refused else {"formula": text})
            )
            cases.append((constant(True) if is_default else holds, constant(None) if is_refused else value))
        return {"cases": written}, self.first_that_applies(cases)

    def lookup(self, kind, scope):
        (a, option), (b, size), (edge, at) = (
            self.name("choice", scope),
            self.name("length", scope),
            self.literal("length"),
        )
        keys = [(OPTIONS[0], "<="), (OPTIONS[0], ">"), (OPTIONS[1], "<"), (OPTIONS[1], ">="), (OPTIONS[2], "")]
        results = [self.literal(kind) for _ in keys[1:]] + [
            self.r.choice([self.literal(kind), ("none", constant(None))])
        ]
        rows, cases = [], []
        for (word, sign), (text, value) in zip(keys, results, strict=True):
            rows.append([word, f"{sign} {edge}" if sign else "any", text])
            cases.append(
                (lambda f, w=word, s=sign: option(f) == w and (not s or exact.compare(size(f), s, at(f))), value)
            )
        return {"lookup": {"by": [a, b], "rows": rows}}, self.first_that_applies(cases)

    def interpolation(self, kind, scope):
        (by, x), hold = self.name("length", scope), self.r.random() < 0.7
        points = [
            (self.literal("length", [z]), self.literal(kind)) for z in sorted(self.r.sample(DEPTHS, 3), key=float)
        ]
        written = {"by": by, "points": [[a, b] for (a, _), (b, _) in points]} | ({"outside": "hold"} if hold else {})
        values = [(f(()), g(())) for (_, f), (_, g) in points]
        return {"interpolate": written}, lambda frames: exact.interpolate(x(frames), values, hold)

    def call(self, kind, scope):
        (a, p), (b, q) = self.formula("length", scope, 1), self.formula("number", scope, 1)
        rule = {"call": "called", "with": {"p": a, "q": b}, "output": "r" if kind == "length" else "s"}
        return (
            rule,
            lambda frames: p(frames) * q(frames) + Fraction(1, 10) if kind == "length" else p(frames) - q(frames),
        )

    def empirical(self, kind, scope):
        name, length = self.name("length", scope)
        rule = {"formula": f"sqrt(abs({name})) / 10", "empirical": {name: "cm"}} | (
            {"unit": "m"} if kind == "length" else {}
        )
        return rule, lambda frames: exact.call("sqrt", abs(length(frames)) * 100) / 10

    def chart(self, kind, scope):
        (a, x), (b, y), hold = self.name("length", scope), self.name("length", scope), self.r.random() < 0.7
        xs, ys = ([self.literal("length", [z]) for z in sorted(self.r.sample(DEPTHS, n), key=float)] for n in (3, 2))
        cells = [[self.literal(kind) for _ in ys] for _ in xs]
        points = [[first[0], *(text for text, _ in row)] for first, row in zip(xs, cells, strict=True)]

        def line(at, keys, values):
            return exact.interpolate(at, [(key(()), value) for (_, key), value in zip(keys, values, strict=True)], hold)

        written = {"by": [a, b], "columns": [text for text, _ in ys], "points": points}
        return {"interpolate": written | ({"outside": "hold"} if hold else {})}, lambda frames: line(
            x(frames), xs, [line(y(frames), ys, [cell(()) for _, cell in row]) for row in cells]
        )

    def keyed(self, kind, scope):
        (key, option), column = self.name("choice", scope), "W" if kind == "length" else "k"
        return {"formula": f"data[{key}].{column}"}, lambda frames: DATA[option(frames)][column]

    def absent(self, kind, scope):
        (when, holds), (text, value) = self.formula("truth", scope, 0), self.formula(kind, scope, 1)
        cases = [{"when": when, "formula": f"{text} * 1"}, {"absent": "Not assessed"}]
        return {"cases": cases}, lambda frames: value(frames) if holds(frames) else None

    def result_of_call(self, kind, scope):
        (rule, value), name = self.call(kind, scope), f"{self.at_hand}_call"
        self.file["calls"][name] = {"method": "called", "with": rule["with"]} | ({"each": scope[0]} if scope[0] else {})
        return {"formula": f"{name}.{rule['output']}"}, value

    def running(self, kind, scope):
        (a, f), (b, g), name = self.formula(kind, scope, 0), self.literal(kind), self.at_hand
        word, step = self.r.choice([("previous", -1), ("next", 1)])

        def value(frames):
            rows, index = frames[0].siblings, frames[0].index + step
            return f(frames) - (rows[index][name] if 0 <= index < len(rows) else g(frames)) / 2

        return {"formula": f"{a} - {word}({name}, {b}) / 2"}, value

    def equation(self, kind, scope):
        """It rises and has a corner, and its unknown goes through a rule: for a single one, a rule of each load."""
        (a, f), (b, g), name = self.name("number", scope), self.name(kind, scope), self.at_hand
        unit, table = " m" if kind == "length" else "", scope[0] or "loads" * bool(self.parents)
        tried = f"{name}_tried"
        self.file["rules"][tried] = {"formula": f"max({name}, 0) * abs({a})"} | ({"each": table} if table else {})
        is_summed = table and not scope[0]

        def value(frames):
            rows, aim = frames[0]["loads"] if is_summed else [None], g(frames)
            slope = sum(abs(f(frames)) for _ in rows)
            x = aim / (1 + slope) if aim > 0 else aim
            return need(x, exact.compare(x, ">=", -1) and exact.compare(x, "<=", 2))

        left = f"sum({tried} over loads)" if is_summed else tried
        return {"equation": f"{name} + {left} == {b}", "between": [f"-1{unit}", f"2{unit}"]}, value

    # Tables

    def table(self, name, parent=None, source=None, intervals=False):
        self.parents[name] = parent
        self.sees[name] = [name, *(self.sees[source][:-1] if source else ()), *self.sees[parent]]
        if intervals:
            self.intervals.append(name)
            known = [each.text for each in self.names if each.table == name]
            self.names += [Name(end, "length", name) for end in ("top", "bottom", "thickness") if end not in known]
            self.rules[name]["thickness"] = lambda frames: frames[0]["bottom"] - frames[0]["top"]

    def clip(self, name):
        r, source = self.r, self.r.choice(self.intervals)
        parent = r.choice([None, *(table for table in self.parents if table != source)])
        (a, start), (b, end) = (
            self.literal("length", ["0", "0.1", "0.3"]),
            self.formula("length", (parent,), r.randint(0, 1)),
        )
        a, start = self.name("length", (parent,)) if r.random() < 0.3 else (a, start)
        condition, when = self.formula("truth", (parent,), 0) if r.random() < 0.2 else ("true", constant(True))
        partial = r.random() < 0.7

        def rows(frames):
            pieces = (
                exact.clip(self.rows_of(source, frames), start(frames), end(frames), partial) if when(frames) else []
            )
            ends = ((whole, {"top": top, "bottom": bottom}) for whole, top, bottom in pieces)
            return numbered([Row(name, self.rules[name], cells, whole, frames[0]) for whole, cells in ends])

        written = {"clip": source, "from": a, "to": b, "when": condition, "partial": partial}
        self.file["tables"][name], self.rules[parent][name] = written | ({"each": parent} if parent else {}), rows
        self.table(name, parent, source, intervals=True)

    def build(self, name):
        r, parent, parts = self.r, self.r.choice([None, None, *self.parents]), []
        kinds, is_sorted = {f"{name}_n": "number", f"{name}_z": "length", f"{name}_o": "number"}, r.random() < 0.6
        for index in range(r.randint(2, 3)):
            source = r.choice([None, *(table for table in self.parents if table != parent)])
            scope = (parent, source) if source else (parent,)
            cells = {column: self.formula(kind, scope, 1) for column, kind in list(kinds.items())[: 2 + (index == 0)]}
            parts.append(
                (source, self.formula("truth", scope, 0) if r.random() < 0.4 else ("true", constant(True)), cells)
            )

        def rows(frames):
            made = []
            for source, (_, when), cells in parts:
                for seen in filter(
                    when, [(*frames, row) for row in self.rows_of(source, frames)] if source else [frames]
                ):
                    own = dict.fromkeys(kinds, constant(None)) | {
                        c: lambda _, f=f, s=seen: f(s) for c, (_, f) in cells.items()
                    }
                    made.append(Row(name, self.rules[name] | own, parent=frames[0]))
            return numbered(sorted(made, key=lambda row: round(row[f"{name}_z"], 30)) if is_sorted else made)

        written = [
            {"when": when, "set": {c: f"({text})" for c, (text, _) in cells.items()}}
            | ({"from": source} if source else {})
            for source, (when, _), cells in parts
        ]
        columns = {column: self.declared(column, kind, name, column.endswith("o")) for column, kind in kinds.items()}
        more = ({"each": parent} if parent else {}) | ({"order_by": f"{name}_z"} if is_sorted else {})
        self.file["tables"][name], self.rules[parent][name] = {"columns": columns, "rows": written} | more, rows
        self.table(name, parent)
