import pytest

import kijun

INPUTS = """\
inputs:
  F: {unit: kN}
  p: {unit: kN/m^2}
  L: {unit: m}
  n: {}
  soil: {options: [sand, clay]}
  rows: {columns: {w: {unit: m}}}
"""


@pytest.fixture
def faults(method_of):
    def find(rule, rest="", **others):
        with pytest.raises(kijun.RuleError) as caught:
            method_of(f"{INPUTS}rules:\n  y: {rule}\n{rest}outputs: [y]", **others)
        return caught.value

    return find


def test_a_unit_error_says_where_what_and_what_to_do(faults):
    error = faults("\n    formula: F + p")
    assert str(error).split("t.yaml")[1] == (
        ":12:18: can't add a force and a pressure\n"
        "    formula: F + p\n"
        "                 ^ p is in kN/m², F in kN\n"
        "  hint: p times an area would be a force"
    )
    assert (error.file.endswith("t.yaml"), error.line) == (True, 12)


@pytest.mark.parametrize(
    ("rule", "words", "marked"),
    [
        ("{formula: F * Ll}", "unknown name Ll", "Ll"),
        ("{formula: F > L}", "can't compare a force with a length", "L"),
        ("{formula: L + 2}", "give the number its unit: 2 m", "2"),
        ("{formula: F, cap: 5 m}", "can't cap a force at a length", "5 m"),
        ("{formula: F, floor: 5}", "can't floor a force at a pure number", "5"),
        ("{cases: [{when: n > 1, formula: F}, {formula: L}]}", "this case is a length, but another is a force", "L"),
        ("{cases: [{when: n, formula: F}]}", "expected a condition", "n"),
        ("{formula: ln(L)}", "ln takes a pure number", "L"),
        ("{formula: tan(12)}", "tan takes an angle", "12"),
        ("{formula: L^n}", "can't raise a length to this power", "n"),
        ("{formula: 'min(F, L)'}", "can't take the min of a force and a length", "L"),
        ("{formula: F / L, unit: kN}", "y is declared as a force, but its formula gives a force per length", "F / L"),
        ("{formula: soil * 2}", "expected a number, but this is a choice", "soil"),
        ("{formula: soil == 'snad'}", "did you mean sand?", "'snad'"),
        ("{formula: w}", "w has a value for each row of rows", "w"),
        ("{formula: sum(w over row)}", "did you mean rows?", "row"),
        ("{formula: log(n)}", "write ln or log10", "log"),
        ("{formula: n = 1}", "write == to compare", "="),
        ("{formula: (n + 1}", "expected ')'", ""),
        ("{formula: n.real(2)}", "unknown function", "n.real"),
        ("{formula: n, formual: n}", "did you mean formula?", "formual"),
        ("{formula: n, value: 2}", "has both `formula` and `value`", "value"),
        ("{formula: n, cite: book §3}", "unknown source book", "book §3"),
        ("{value: 5 kn}", "did you mean kN?", "5 kn"),
        ("{formula: sqrt(p), empirical: {p: m}, unit: kPa}", "`empirical` reads this as a length", "p"),
        ("{formula: sqrt(p) * L, empirical: {p: kPa}, unit: kPa}", "works on pure numbers", "sqrt(p) * L"),
        ("{lookup: {by: L, rows: [[< 2 kN, 1]]}}", "can't compare a length with a force", "2 kN"),
        ("{interpolate: {by: n, points: [[2, 1], [1, 1]]}}", "the points must rise", "1"),
        ("{call: nothing}", "there is no method nothing", "nothing"),
    ],
)
def test_a_fault_is_found_at_load_with_a_caret_under_it(faults, rule, words, marked):
    (problem,) = faults(rule).problems
    place = problem.place
    assert words in str(problem)
    assert place.line == 11
    assert not marked or place.source[place.column - 1 :][: place.length] == marked


def test_all_the_faults_of_a_file_come_at_once_and_none_twice(faults):
    rest = "  a: {formula: F + L}\n  b: {formula: a * 2}\n  c: {formula: 1 +}\n  d: {formula: c, titel: x}\n"
    assert [problem.place.line for problem in faults("{formula: zz + b}", rest).problems] == [11, 12, 14, 15]


def test_a_cycle_is_shown(faults):
    assert "cycle: a → b → a" in str(faults("{formula: a}", "  a: {formula: b + 1}\n  b: {formula: a + 1}\n"))


def test_files_in_a_cycle_are_shown(faults):
    assert "t → u → t" in str(faults("{call: u}", u="rules: {z: {call: t}}\noutputs: [z]"))


CALLEE = "inputs: {x: {unit: m}}\nrules: {z: {formula: 2 * x}}\noutputs: [z]"


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("{call: u, with: {x: F}}", "x of u is a length, but is given a force"),
        ("{call: u}", "this call of u lacks x"),
        ("{call: u, with: {x: L, xx: L}}", "u has no input xx"),
        ("{call: u, with: {x: L}, output: q}", "u has no output q"),
        ("{call: u, with: {x: L}, unit: kN}", "y is declared as a force"),
    ],
)
def test_a_call_is_checked(faults, rule, words):
    assert words in str(faults(rule, u=CALLEE))


def test_a_name_defined_twice_across_files_is_refused(faults):
    assert "y is already defined at" in str(faults("{value: 1}", "include: u\n", u="rules: {y: {value: 2}}"))


@pytest.mark.parametrize(
    "formula",
    ["9^9^9^9", "(" * 10_000 + "1" + ")" * 10_000, "(" * 99 + "1" + ")" * 99, "-" * 999 + "1", "n+" * 999 + "1"],
)
def test_a_formula_beyond_reason_is_refused_naming_the_limit(faults, formula):
    assert "limit of" in str(faults(f'{{formula: "{formula}"}}'))


def test_the_longest_chain_allowed_evaluates(method_of):
    def chain(length):
        rules = "".join(f"  r{i}: {{formula: r{i - 1} + 1}}\n" for i in range(1, length))
        return method_of(f"rules:\n  r0: {{value: 0}}\n{rules}outputs: [r{length - 1}]")

    assert chain(150).evaluate({}).values == {"r149": 149}
    with pytest.raises(kijun.RuleError, match="limit of 150"):
        chain(151)


def test_a_shared_part_is_checked_as_far_as_it_goes(tmp_path):
    part = "format: 1\nid: part\n" + INPUTS + "rules:\n  y: {formula: L + F}\n  z: {formula: L * supplied}\n"
    (tmp_path / "part.yaml").write_text(part)
    with pytest.raises(kijun.RuleError) as caught:
        kijun.load(tmp_path)
    assert [problem.message for problem in caught.value.problems] == ["can't add a length and a force"]


def test_examples_without_outputs_are_refused(method_of):
    with pytest.raises(kijun.RuleError, match="has examples but no `outputs`"):
        method_of("rules: {y: {value: 1}}\nexamples: [{name: one, inputs: {}, expect: {y: 1}}]")


@pytest.mark.parametrize(
    ("rule", "hint"),
    [
        ("{formula: L²}", "write a power as L^2"),
        ("{formula: 5 kN/m*n}", ": 5 kN/m * n"),
        ("{formula: 2 n}", "write 2 * n"),
        ("{formula: \u03bc}\n  \u00b5: {value: 1}", "look alike"),
        ("{value: 1}\n  \uff24: {value: 1}", "write D"),
    ],
)
def test_a_hint_for_a_name_keeps_the_authors_meaning(faults, rule, hint):
    assert hint in str(faults(rule))


def test_a_name_after_a_number_is_never_taken_for_a_unit(faults, method_of):
    assert "write 2 * L to use the name" in str(faults("{formula: 2 L}"))
    assert "L could be a unit or a name" in str(faults("{formula: 10 m/L}"))
    method = method_of(f"{INPUTS}rules: {{y: {{value: 2 L, unit: m^3}}}}\noutputs: [y]")
    assert method.evaluate({}).values == {"y": pytest.approx(0.002)}


def test_a_choice_that_is_handed_on_keeps_its_titles(method_of):
    method = method_of("inputs: {x: {options: {a: First, b: Second}}}\nrules: {y: {formula: x}}\noutputs: [y]")
    assert method.program.items["y"].options == {"a": {"en": "First"}, "b": {"en": "Second"}}
