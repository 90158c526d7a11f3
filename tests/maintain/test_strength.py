"""`kijun test --coverage` and `--mutate`."""

import json
import random
import subprocess
import sys
import textwrap

import pytest

import kijun
from kijun.maintain.mutants import mutants_of
from kijun.maintain.mutation import _Subject
from kijun.maintain.reach import Bench


def method(rules, *examples, inputs="x: {min: 0}", more=""):
    """Each example is its inputs and what it expects."""
    listed = "".join(f"\n  - {{name: e{n}, inputs: {{{given}}}, {then}}}" for n, (given, then) in enumerate(examples))
    rules = textwrap.indent(rules, "  ")
    return f"inputs: {{{inputs}}}\nrules:\n{rules}\n{more}\noutputs: [y]\nexamples:{listed or ' []'}"


def at(x, y):
    return f"x: {x}", f"expect: {{y: {y}}}"


@pytest.fixture
def alive(write, as_json):
    def mutate(body):
        write(body)
        return [problem["change"] for problem in as_json("test", ".", "--mutate")["problems"]]

    return mutate


def test_a_failing_example(write, command):
    write(method("y: {formula: 2 * x}", at(1, 3)))
    status, out, _ = command("test", "t.yaml")
    lines = out.splitlines()
    assert (status, lines[0], lines[-1]) == (1, "t.yaml:9:5: t, e0: y is 2, expected 3", "1 example, 1 failing")


def test_a_failing_example_notices_nothing(write, as_json):
    write(method("y: {formula: 2 * x}", at(1, 7)))
    data = as_json("test", "t.yaml", "--mutate", "--coverage")
    assert (data["mutants"]["noticed"], data["coverage"]["reached"]) == (0, 0)


def test_a_faulty_file_is_bad_input(write, command):
    write("rules: {y: {formula: z}}\noutputs: [y]")
    assert command("test", "t.yaml", "--mutate")[:2] == (2, "")


def test_all_that_no_example_reaches(write, command):
    rules = """\
a: {cases: [{when: x < 1, formula: 1}, {formula: 2}], cap: 5, floor: 0}
b: {lookup: {by: x, rows: [["< 1", 1], [">= 1", 2]]}}
c: {interpolate: {by: x, points: [[0, 0], [1, 1], [2, 4]], outside: hold}}
d: {value: 3}
y: {formula: a + b + c + count(r) + count(cut)}"""
    more = """\
tables:
  r: {columns: {top: {}, bottom: {}}, rows: [{set: {top: 0, bottom: 1}}, {when: x > 1, set: {top: 1, bottom: 2}}]}
  cut: {clip: r, from: 0, to: x}
checks:
  small: {require: x < 9, level: limit}
  large: {require: x > 9, level: caution}"""
    write(method(rules, at(0, 3), more=more))
    status, out, _ = command("test", "t.yaml", "--coverage")
    assert (status, [line for line in out.splitlines() if not line.startswith("  ")]) == (1, [
        "t.yaml:5:42: no example reaches case 2 of a",
        "t.yaml:5:62: no example makes the cap of a bite",
        "t.yaml:5:72: no example makes the floor of a bite",
        "t.yaml:6:42: no example reaches row 2 of b",
        "t.yaml:7:53: no example reaches segment 2 of c",
        "t.yaml:8:3: no example computes d",
        "t.yaml:11:74: no example makes a row from part 2 of r",
        "t.yaml:12:3: no example gives cut a row",
        "t.yaml:14:3: no example fails the check small",
        "t.yaml:15:3: no example passes the check large",
        "1 example, 0 failing",
        "coverage: 7 of 17 reached",
    ])  # fmt: skip
    assert "\n  hint: add an example that does, with its answer from the source or from a separate calculation\n" in out


def test_refusals_and_errors_count_as_reached(write, command):
    rules, more = "y: {cases: [{when: x < 1, formula: 1}, {refuse: No}]}", "checks: {c: {require: x < 5, level: error}}"
    write(method(rules, at(0, 1), at(1, "withheld"), ("x: 5", "error: Not met"), more=more))
    assert command("test", "t.yaml", "--coverage")[:2] == (0, "3 examples, 0 failing\ncoverage: 4 of 4 reached\n")


def test_a_mutant_left_alive(write, command):
    write(method("y: {formula: 0.25 * x}", at(1, 0.3)))
    assert command("test", "t.yaml", "--mutate") == (1, textwrap.dedent("""\
        t.yaml:5:16: no example notices 0.26 in place of 0.25 in y
            y: {formula: 0.25 * x}
                         ^^^^
          hint: add or sharpen an example; if none can tell, waive: {"0.26 * x": REASON}
        1 example, 0 failing
        mutants: 1 noticed, 0 harmless, 0 waived, 1 alive
    """), "mutating: 2 of 2\n")  # fmt: skip


def test_a_boundary_with_no_example_on_it(write, command):
    write(method("y: {cases: [{when: x ≤ 2, formula: 1}, {formula: 5}]}", at(1.5, 1), at(2.5, 5)))
    assert command("test", "t.yaml", "--mutate")[1] == textwrap.dedent("""\
        t.yaml:5:24: no example notices < in place of ≤ in y
            y: {cases: [{when: x ≤ 2, formula: 1}, {formula: 5}]}
                                 ^
          hint: add an example exactly on this boundary; if none can tell, waive: {"x < 2": REASON}
        2 examples, 0 failing
        mutants: 7 noticed, 0 harmless, 0 waived, 1 alive
    """)


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("{value: 8.0 kN/m^2}", ["8.1 kN/m^2", "7.9 kN/m^2"]),
        ("{value: 10/3}", ["11/3", "9/3", "10/4", "10/2"]),
        ("{value: -0.5}", ["-0.6", "-0.4"]),
        ("{value: 205000}", ["205100", "204900"]),
        ("{value: '1,200 mm'}", ["1201 mm", "1199 mm"]),
        ("{formula: 2.5e-3 * x}", ["2.6e-3 * x", "2.4e-3 * x"]),
        ("{formula: (x * 1 m)^2}", ["x * 2 m", "x * 0 m"]),
        ("{formula: x, floor: 0}", ["1"]),
        ("{formula: x != x}", ["x == x"]),
        (
            "{lookup: {by: x, rows: [['> 1 and <= 7', x]]}}",
            [
                ">= 1 and <= 7",
                "< 1 and <= 7",
                "> 1 and < 7",
                "> 1 and >= 7",
                "> 2 and <= 7",
                "> 0 and <= 7",
                "> 1 and <= 8",
                "> 1 and <= 6",
            ],
        ),
        ("{interpolate: {by: x, points: [[0, 4], [9, 0]]}}", ["1", "10", "8", "5", "3", "1"]),
    ],
)
def test_the_slips_that_are_tried(method_of, rule, changes):
    program = method_of(method(f"y: {rule}")).program
    assert [mutant.label for mutant in mutants_of(program)] == changes


def test_defaults_are_mutated(alive):
    body = method("y: {formula: x / F}", ("x: 6, F: 2", "expect: {y: 3.0}"), inputs="x: {}, F: {default: 3, max: 3}")
    assert alive(body) == ["2"]
    assert alive(body + "\n  - {name: default, inputs: {x: 6}, expect: {y: 2.0}}") == []


JOINED = "y: {cases: [{when: x <= 2, formula: 2}, {when: 2 < x <= 4, formula: x}]}"
LIMIT = "checks: {c: {require: x <= 4, level: limit}}"
AROUND = at(1.5, "2.0"), at(2.5, 2.5), at(4, "4.0"), at(4.5, "withheld")


def test_a_change_that_can_alter_no_result_is_not_counted(write, as_json):
    """`<` for `<=` where the cases meet; a range that grows under an earlier case, or beyond the limit."""
    write(method(JOINED, *AROUND, more=LIMIT))
    assert as_json("test", "t.yaml", "--mutate")["mutants"] == {"noticed": 14, "harmless": 4, "waived": 0, "alive": 0}


def test_mutants_that_are_shared_among_processes_have_the_same_outcomes(write, as_json):
    write(method(JOINED[:-1] + ", waive: {x <= 1: Kept}}", *AROUND[1:], more=LIMIT))
    script = "import sys, kijun.cli as c, kijun.maintain.cores as s; s.FEWEST_SHARED = 1; c.main(sys.argv[1:])"
    arguments = "test", "t.yaml", "--mutate"
    shared = subprocess.run([sys.executable, "-c", script, *arguments, "--format", "json"], capture_output=True)
    assert json.loads(shared.stdout) == as_json(*arguments)
    assert all(as_json(*arguments)["mutants"].values())


def test_without_z3_such_a_change_is_alive_and_the_remedy_is_given(write, command, without_z3):
    write(method(JOINED, *AROUND, more=LIMIT))
    status, out, _ = command("test", "t.yaml", "--mutate")
    assert (status, out.splitlines()[:2]) == (1, [
        "warning: without z3, mutants that can't alter any result are counted as alive",
        "  hint: install z3 with: pip install 'kijun[prove]'",
    ])  # fmt: skip


def test_nor_is_one_that_its_users_do_not_mind(alive):
    rules = "long: {formula: x > 2}\ny: {cases: [{when: long, formula: x}, {formula: 2}]}"
    assert alive(method(rules, at(1.5, "2.0"), at(2.5, 2.5))) == []


@pytest.mark.parametrize(("body", "left"), [("N", []), ("(N + x)", ["N >= 0"])])
def test_in_an_aggregate_each_row_must_agree(alive, body, left):
    example = "x: 0, g: [{N: 0.5}, {N: -0.5}]", "expect: {y: 0.5}"
    assert (
        alive(method(f"y: {{formula: sum({body} over g where N > 0)}}", example, inputs="x: {}, g: {columns: {N: {}}}"))
        == left
    )


def test_a_change_that_lets_a_division_by_zero_through_is_counted(alive):
    rules = "y: {cases: [{when: x > 0 and x / x > 0, formula: x}, {formula: 0}]}"
    assert "x >= 0" in alive(method(rules, at(0.5, 0.5)))


def test_a_limit_is_not_excused_by_another(alive):
    """The findings would differ, though the output is withheld either way."""
    more = "checks: {a: {require: x < 2, level: limit}, b: {require: x < 7, level: limit}}"
    assert "x < 8" in alive(method("y: {formula: x}", at(1, 1), more=more))


def test_a_waiver_needs_its_mutant(write, command, as_json):
    rule = "y: {formula: 0.25 * x, cap: 9, waive: {0.26*x: Only one digit is printed, cap: Never met, 0.27 * x: Old}}"
    write(method(rule, at(1, 0.3), inputs="x: {max: 2}"))
    assert command("test", "t.yaml", "--mutate", "--coverage")[:2] == (0, textwrap.dedent(f"""\
        t.yaml:5:93: warning: y waives `0.27 * x`, but there is no such thing left to waive
            {rule}
            {" " * 90}^^^^^^^^
          hint: remove it
        1 example, 0 failing
        coverage: 1 of 2 reached, 1 waived
        mutants: 1 noticed, 2 harmless, 1 waived, 0 alive
    """))  # fmt: skip
    (waived,) = as_json("test", "t.yaml", "--mutate")["waived"]
    assert (waived["line"], waived["change"], waived["reason"]) == (5, "0.26 * x", "Only one digit is printed")


def test_a_waiver_needs_a_reason(write, command):
    write(method("y: {formula: 0.25 * x, waive: {0.26 * x: ''}}", at(1, 0.3)))
    assert command("test", "t.yaml", "--mutate")[0] == 1


def test_a_shared_part_is_tested_by_all_that_include_or_call_it(write, command, as_json):
    write("inputs: {g: {options: [a, b]}}\nrules: {k: {lookup: {by: g, rows: [[a, 3], [b, 5]]}}}", "part.yaml")
    assert command("test", "part.yaml", "--coverage")[1].startswith("part.yaml:2:5: no method at hand uses part\n")
    write("include: part\n" + method("y: {formula: k}", ("g: a", "expect: {y: 3}"), inputs=""), "a.yaml")
    data = as_json("test", "part.yaml", "--rules", ".", "--coverage", "--mutate")
    assert (data["coverage"]["reached"], data["mutants"]["alive"]) == (1, 2)
    write(method("y: {call: a, with: {g: h}}", ("h: b", "expect: {y: 5}"), inputs="h: {options: [a, b]}"), "b.yaml")
    data = as_json("test", "part.yaml", "--rules", ".", "--coverage", "--mutate")
    assert (data["problems"], data["coverage"]["targets"], data["mutants"]["noticed"]) == ([], 2, 4)


def random_rules(rng):
    def test(name):
        return f"{name} {rng.choice(['<', '<=', '>', '>=', '=='])} {rng.randint(0, 4)}"

    def value():
        return rng.choice(["x", "z", "2", "3", "x - 1", "'min(x, 2)'", "z / x"])

    return method(
        f"u: {{cases: [{{when: {test('x')} {rng.choice(['and', 'or'])} {test('z')}, "
        f"formula: {value()}}}, {{formula: {value()}}}]}}\n"
        f"v: {{each: g, cases: [{{when: {test('N')}, formula: N}}, {{formula: u}}]}}\n"
        f"y: {{cases: [{{when: {test('u')}, formula: sum(v over g where {test('N')})}}, "
        f"{{formula: u}}], cap: {rng.randint(2, 6)}}}",
        inputs="x: {min: 0}, z: {min: 0}, g: {columns: {N: {min: 0}}}",
        more=f"checks: {{c: {{require: {test('x')}, level: limit}}}}",
    )


@pytest.mark.parametrize("seed", range(6))
def test_a_mutant_called_harmless_alters_no_result(method_of, seed):
    original = method_of(random_rules(random.Random(seed)))
    subject, grid = _Subject(Bench(original)), [0, 0.5, 1, 2, 2.5, 3, 4, 5]
    cases = [{"x": x, "z": z, "g": [{"N": n}]} for x in grid for z in grid for n in grid]

    def results(code):
        def result(inputs):
            try:
                found = variant.evaluate(inputs)
            except kijun.InputError:
                return None
            return found.status, found.values

        variant = subject.bench.variant(code)
        return list(map(result, cases))

    expected = results(original.code)
    harmless = [(m, keys) for m, keys in mutants_of(original.program).items() if subject.is_harmless(m, keys)]
    assert harmless
    for mutant, keys in harmless:
        assert results(original.code.patched(subject.mutated(mutant, keys), keys)) == expected, mutant.label


def test_coverage_passes_over_a_rule_that_only_the_figure_uses(write, command):
    rules = "y: {formula: 2 * x}\ndepth: {formula: x * 1 m}"
    write(method(rules, at(1, 2), more="figure: {panels: {p: {marks: {m: {draw: level, at: depth}}}}}"))
    assert "coverage: 1 of 1 reached" in command("test", "t.yaml", "--coverage")[1]
    write(method(rules, at(1, 2)))
    assert "no example computes depth" in command("test", "t.yaml", "--coverage")[1]
