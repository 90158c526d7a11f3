"""`function` and `batch` against `evaluate`, on seeded random inputs: values, statuses and failed checks."""

import copy
import math
import random

import pytest

import kijun
from kijun.language.model import Input
from kijun.studies.arrays.rows import Rows

ROWS = 40


def as_case(method, given):
    """Plain values in the declared units, written as a case has them."""
    items = method.program.items

    def written(key, value):
        if isinstance(value, list):
            return [{name: written(f"{key}.{name}", cell) for name, cell in row.items()} for row in value]
        return f"{value!r} {items[key].unit.text}" if isinstance(value, float) and items[key].unit.terms else value

    return {key: written(key, value) for key, value in given.items() if value is not None}


def near(item, value, chance):
    if item.optional and chance.random() < 0.1:
        return None
    if item.type != "number":
        return chance.choice([True, False] if item.type == "boolean" else list(item.options) or [value])
    if chance.random() < 0.1:
        return chance.choice([0.0, -1.0, math.nan, math.inf, 1e300, 1.0, 2.0])
    moved = (value or 1.0) * math.exp(chance.gauss(0, chance.choice([0.05, 0.3, 1])))
    return float(round(moved)) if item.integer else float(f"{moved:.{chance.choice([1, 2, 3, 17])}g}")


def random_rows(method, base, chance, count, share):
    """For every input and a few cells, a column in which some of the rows depart from the base."""
    program = method.program
    places = {item.key: (item, base.get(item.key, item.default)) for item in program.inputs if isinstance(item, Input)}
    cells = [
        (f"{key}[{index}].{column.name}", (column, row.get(column.name, column.default)))
        for key, rows in base.items()
        if isinstance(rows, list)
        for index, row in enumerate(rows)
        for column in program.columns(key)
    ]
    places |= dict(chance.sample(cells, min(len(cells), 5)))
    places = {name: (item, value) for name, (item, value) in places.items() if value is not None or item.optional}
    share = share or min(0.5, 2.5 / len(places))
    return {
        name: [near(item, value, chance) if chance.random() < share else value for _ in range(count)]
        for name, (item, value) in places.items()
    }


def evaluated(method, base, values, outputs):
    given = copy.deepcopy(base)
    for name, value in values.items():
        if "[" in name:
            table, index, column = name.replace("].", "[").split("[")
            given[table][int(index)][column] = value
        else:
            given[name] = value
    try:
        return method.evaluate(as_case(method, given), outputs)
    except kijun.InputError:
        return None


def same(found, expected):
    if isinstance(expected, list):
        return len(found) == len(expected) and all(map(same, found, expected))
    if expected is None:
        return found is None or math.isnan(found)
    return found == (pytest.approx(expected, rel=1e-12, abs=0) if isinstance(expected, float) else expected)


def compare(method, base, outputs, seed, count=ROWS, share=None):
    """Gives the statuses met."""
    chance = random.Random(seed)
    columns = random_rows(method, base, chance, count, share)
    tables = as_case(method, {key: rows for key, rows in base.items() if isinstance(rows, list)})
    batch, name = method.batch(columns | tables, outputs), chance.choice(outputs)
    function, (sets, index) = method.function(name, tables), batch._rows.findings()
    for row in range(count):
        values = {key: column[row] for key, column in columns.items()}
        result = evaluated(method, base, values, outputs)
        assert batch.status[row] == (result.status if result else "invalid"), (values, batch.reason[row])
        assert bool(batch.reason[row]) == (batch.status[row] != "ok")
        for output in outputs:
            assert same(batch[output][row], result and result.values[output]), (output, values)
        if result:
            assert {finding.check for finding in sets[index[row]]} == {finding.check for finding in result.findings}
        alone = result if len(outputs) == 1 else evaluated(method, base, values, [name])
        if alone is None or (alone.values[name] is None and alone.status == "out_of_range"):
            with pytest.raises(kijun.OutOfRange if alone else kijun.InputError):
                function(**values)
        else:
            assert same(function(**values), alone.values[name]), (name, values)
    return list(batch.status)


@pytest.fixture
def handed_over(monkeypatch):
    """The statuses of the rows that the arrays left to the evaluator, with which they would agree for nothing."""
    statuses, evaluate = [], Rows._evaluate

    def watched(rows, row):
        evaluate(rows, row)
        if row in rows._settled:
            statuses.append(rows.ranks[row])

    monkeypatch.setattr(Rows, "_evaluate", watched)
    return statuses


@pytest.mark.parametrize("name", list(kijun.load()))
def test_every_method_of_the_catalogue(catalogue, name, handed_over):
    method, statuses = catalogue[name], []
    examples = [example for example in method.program.examples if "error" not in example.about.written]
    for seed, example in enumerate(random.Random(0).sample(examples, min(len(examples), 3))):
        outputs = [name for name in example.expect if name in method.program.outputs] or list(method.program.outputs)
        statuses += compare(method, method.evaluator.binder.bind(example.inputs, ()), outputs, seed)
    assert {"ok", "caution", "failed"} & set(statuses)
    assert sum(rank < 4 for rank in handed_over) <= len(statuses) // 20


SINGLES = """
inputs:
  x: {}
  y: {min: -5, below: 100}
  n: {integer: true, default: 2}
  z: {optional: true}
  angle: {unit: deg}
  flag: {type: boolean, default: false}
  kind: {options: [a, b, c], default: a}
rules:
  dead: {cases: [{when: x == y, formula: 0}, {formula: 1 / (x - y)}]}
  hidden: {formula: 1 / (1 / (x - 2)) + 0 * y}
  roots: {formula: "sqrt(x) + ln(y) + x^0.5 + y^n + log10(x) + exp(-x) + tanh(y)"}
  angles: {formula: "tan(angle) + sin(angle) * cos(angle) + (asin(x / 2) + acos(x / 2) + atan(y)) / (1 deg)"}
  whole: {formula: "floor(x * 10) + ceil(y / 0.1) + abs(x) + min(x, y) + max(x, y, n)"}
  looked:
    lookup:
      by: [kind, x]
      rows: [[a, <= 2, 1], [a, "> 2", none], [b, any, 3], [c, < 1, 4], [c, ">= 1 and < 3", none]]
  line: {interpolate: {by: y, points: [[0, 1], [2, 5], [4, 2]]}}
  either: {formula: line + looked, cap: 2 * y, floor: x}
  maybe: {cases: [{when: given(z) and z > x, formula: z}, {when: flag or x < y <= 2 * x, formula: y}, {formula: z}]}
  size: {options: [few, many], cases: [{when: "x in (1, 2) or kind in ('b', 'c')", formula: few}, {formula: many}]}
  wide: {formula: size == 'many' and (x > y) != flag}
checks:
  apart: {require: x != 2 * y, level: error, guards: [roots]}
  positive: {require: x > 0 and y > 0, level: limit, guards: [roots, either]}
  enough: {require: looked >= 2, when: flag, level: verify, guards: [maybe]}
  modest: {require: either < 5, level: caution, guards: [either, whole]}
outputs: [dead, hidden, roots, angles, whole, looked, either, maybe, size, wide]
"""

TABLES = """
inputs:
  a: {unit: m}
  b: {unit: mm}
  extra: {optional: true, columns: {w: {}}}
  layers:
    intervals: {from: 0 m}
    columns: {bottom: {unit: m}, v: {optional: true}, soft: {type: boolean, default: false}}
  items: {columns: {at: {unit: m}, size: {unit: m}, tag: {optional: true}}}
tables:
  zones:
    order_by: top
    columns: {top: {unit: m}, bottom: {unit: m}, mark: {}}
    rows:
      - {from: items, when: size > 0.5 m, set: {top: at, bottom: at + size, mark: tag}}
      - {when: a < 3 m, set: {top: a, bottom: b}}
  cuts: {each: zones, clip: layers, from: top, to: bottom, when: thickness < 6 m}
  upper: {clip: zones, from: a, to: b, partial: true}
  tight: {clip: zones, from: a, to: a + 1 m}
rules:
  grade: {each: layers, cases: [{when: given(v) and v > 12, refuse: high}, {when: soft, refuse: soft}, {formula: v}]}
  before: {each: zones, formula: "previous(mark, -1) + next(mark, a / (1 m))"}
  local: {each: zones, formula: "mean(v over cuts by thickness where given(v) else 7)"}
  total: {formula: "sum(local * before over zones) + count(cuts where soft)"}
  graded: {formula: "sum(grade * thickness over cuts)"}
  ends: {formula: "first(v over cuts where thickness > 1 m else 0) + last(grade over layers where top < b)"}
  extremes: {formula: "max(thickness over upper else 0) - min(top over upper where given(mark))"}
  nested: {formula: "sum(sum(size * zones.top over items where at < bottom) over zones)"}
  lazy: {formula: "any(grade > 4 over layers where bottom > a) or all(v > 1 over cuts)"}
  cancelled: {formula: "sum(thickness over layers) - max(bottom over layers) + sum(at - a over items) * 1e-9"}
  covered: {formula: count(tight)}
  added: {cases: [{when: given(extra), formula: sum(w over extra)}, {formula: a / b}]}
checks:
  known: {each: cuts, when: given(v), require: grade > 2, level: caution, guards: [total]}
  thin: {each: zones, require: thickness < 5 m, level: limit, guards: [graded, ends]}
  heavy: {each: extra, require: w > 1, level: verify}
outputs: [total, graded, ends, extremes, nested, lazy, cancelled, covered, added]
"""
LAYERS = [{"bottom": 1.1, "v": 3.0}, {"bottom": 2.3}, {"bottom": 4.7, "v": 5.0}, {"bottom": 7.9, "v": 11.0}]
ITEMS = [{"at": 4.0, "size": 2.0, "tag": 3.0}, {"at": 2.5, "size": 1.5}, {"at": 0.1, "size": 0.6, "tag": 8.0}]


@pytest.mark.parametrize(
    ("rules", "bases"),
    [
        (SINGLES, [{"x": 1.5, "y": 2.0, "z": 3.0, "angle": 90.0}, {"x": 2.0, "y": 2.0, "angle": 30.0}]),
        (
            TABLES,
            [
                {"a": 2.6, "b": 4500.0, "layers": LAYERS, "items": ITEMS},
                {"a": 3.2, "b": 6000.0, "layers": LAYERS, "items": ITEMS[:2], "extra": [{"w": 1.2}]},
                {"a": 2.4, "b": 3000.0, "layers": LAYERS, "items": []},
            ],
        ),
    ],
    ids=["singles", "tables"],
)
def test_every_construct_of_the_language(method_of, rules, bases, handed_over):
    method, statuses = method_of(rules), []
    outputs = list(method.program.outputs)
    for seed, chosen in enumerate([*([name] for name in outputs), outputs[:3], outputs[3:]]):
        for base in bases:
            statuses += compare(method, base, chosen, seed, share=0.3)
    assert set(statuses) == {"ok", "caution", "failed", "out_of_range", "invalid"}
    assert sum(rank < 4 for rank in handed_over) <= len(statuses) // 20


def test_short_blocks_and_the_ways_of_long_ones(method_of, monkeypatch):
    monkeypatch.setattr("kijun.studies.arrays.rows.BLOCK", 7)
    monkeypatch.setattr("kijun.backends.numpy.values._MANY", 0)
    method = method_of(SINGLES)
    for seed, name in enumerate(method.program.outputs):
        statuses = compare(method, {"x": 1.5, "y": 2.0, "z": 3.0, "angle": 30.0}, [name], seed, share=0.3)
        assert set(statuses) != {"invalid"}


PROCEDURES = """
inputs:
  a: {}
  z: {unit: m}
  size: {options: {from: sizes}, default: S 1}
  layers:
    intervals: {from: 0 m}
    columns: {bottom: {unit: m}, v: {}, name: {type: text, optional: true}}
tables:
  sizes:
    key: label
    columns: {label: {type: text}, W: {}, note: {optional: true}}
    data: [{label: S 1, W: 1.5, note: 2}, {label: S 2, W: 4}, {label: S 3, W: 2.5, note: 1}]
  above: {clip: layers, from: 0 m, to: depth}
  part: {each: layers, clip: layers, from: 0 m, to: local}
rules:
  w: {each: layers, cap: 9, cases: [{when: v > 20, refuse: high}, {when: top >= z, formula: v * a}, {absent: Above}]}
  deep: {cases: [{when: z > 1 m, formula: z}, {absent: Shallow}]}
  before: {each: layers, formula: sum(v over layers where bottom <= this.bottom + z)}
  down: {each: layers, formula: "previous(down, a) * 2 + 1 / (v - 2)", unit: ""}
  up: {each: layers, unit: m, cases: [{when: v != 5, formula: "next(up, z) + thickness"}, {absent: Left out}]}
  heaviest: {formula: "argmax(name over layers by v * a where bottom > z else 'none')"}
  thinnest: {formula: "argmin(1 m / top over layers by thickness + z)"}
  lightest: {formula: "argmin(label over sizes by W where W >= a else 'none')"}
  chosen: {formula: "sizes[size].note + sizes[lightest].W"}
  smooth: {equation: x_squared + 1 / smooth == 4 * a, between: [0, z / (1 m)]}
  x_squared: {formula: smooth * smooth}
  rough: {equation: "floor(rough) + 1 / (rough - a) == z / (1 m)", between: [a - 1, 3]}
  patchy: {equation: sqrt(patchy - a) == z / (1 m) - 1, between: [1, 2]}
  load: {formula: sum(v * thickness over above)}
  depth: {equation: load == 10 * a * z, between: [0 m, max(bottom over layers)]}
  own: {each: layers, formula: sum(v * thickness over part)}
  local: {each: layers, equation: own == a * bottom, between: [0 m, 3 m]}
checks:
  modest: {each: layers, when: given(w), require: w < 8, level: verify, guards: [layers.w]}
outputs: [layers.w, deep, layers.before, layers.down, layers.up, layers.name, heaviest, thinnest, chosen, smooth, rough,
          patchy, load, above.thickness, layers.local]
"""
NAMED = [{"bottom": 1.1, "v": 3.0, "name": "fill"}, {"bottom": 2.3, "v": 5.0}, {"bottom": 3.0, "v": 5.0, "name": "x"}]


def test_the_constructs_for_procedures(method_of, handed_over):
    method, statuses = method_of(PROCEDURES), []
    outputs = list(method.program.outputs)
    for seed, chosen in enumerate([*([name] for name in outputs), outputs[::-3]]):
        found = compare(method, {"a": 1.2, "z": 1.1, "layers": NAMED}, chosen, seed, count=30, share=0.3)
        assert set(found) != {"invalid"}, chosen
        statuses += found
    assert set(statuses) == {"ok", "failed", "out_of_range", "invalid"}
    assert sum(rank < 4 for rank in handed_over) <= len(statuses) // 20
