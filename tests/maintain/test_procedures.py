"""The constructs for whole procedures, in `check`, `test --coverage --mutate` and `diff`."""

from pathlib import Path

import pytest

LAYERS = "g: {intervals: {from: 0 m}, columns: {bottom: {unit: m}, w: {unit: kN/m^3, %s}}}"
PLAIN = "g: {columns: {bottom: {unit: m}, w: {unit: kN/m^3}}}"
ROWS = "g: [{bottom: 2 m, w: 16 kN/m^3}, {bottom: 5 m, w: 19 kN/m^3}]"
SECTIONS = "name,h (mm),t (mm),spare\nA 1,100,10,1\nB 2,200,20,2\nC 3,300,35,3\n"
TABLE = """
inputs: {s: {options: {from: ipe}, default: A 1}, need: {unit: mm, default: 1 mm}}
tables:
  ipe: {key: name, columns: {name: {type: text}, h: {unit: mm}, t: {unit: mm}, spare: {}}, data: {file: ipe.csv}}
"""
TIE = "inputs: {d: {above: 0}}\nrules: {A: {formula: 3 * d}, R: {formula: 2 * A}}\noutputs: [A, R]"


def rules(*lines, outputs="y", inputs=None):
    head = "" if inputs is None else f"inputs: {{{inputs}}}\n"
    return head + "rules:\n" + "".join(f"  {line}\n" for line in lines) + f"outputs: [{outputs}]\n"


def examples(*pairs):
    return "examples:\n" + "".join(
        f"  - {{name: e{n}, inputs: {{{given}}}, expect: {{{expected}}}}}\n"
        for n, (given, expected) in enumerate(pairs)
    )


@pytest.fixture
def checked(write, as_json):
    def check(body):
        write(body)
        data = as_json("check", ".")
        found = ((key, p) for key in list(data)[1:] for p in data[key] if p["code"] != "citation")
        return [("not proved: " if key == "not_proved" else "") + problem["message"] for key, problem in found]

    Path("ipe.csv").write_text(SECTIONS)
    return check


@pytest.fixture
def tested(write, as_json):
    def test(body):
        write(body)
        data = as_json("test", ".", "--coverage", "--mutate")
        return [problem["message"] for problem in (*data["problems"], *data["warnings"])]

    Path("ipe.csv").write_text(SECTIONS)
    return test


@pytest.fixture
def changes(write, as_json):
    def diff(body, old, new, others=()):
        for side, edit in (("old", old), ("new", new)):
            for name, text in (("t.yaml", body), *others):
                write(text.replace(old, edit), f"{side}/{name}")
            Path(side, "ipe.csv").write_text(SECTIONS.replace(old, edit))
        data = as_json("diff", "old", "new")
        assert data["changes"] or data["wording"] or old in SECTIONS
        return ["{name}, {where}, {kind}: {old} → {new}".format(**change) for change in data["changes"]]

    return diff


ABSENT = "f: {each: g, cases: [{when: w > 17 kN/m^3, formula: w / (1 kN/m^3)}, {absent: Light}], cap: 18}"


def test_a_row_output_is_proved_in_any_row(checked):
    inputs = LAYERS % "min: 0 kN/m^3"
    assert checked(rules(ABSENT, outputs="g.f", inputs=inputs)) == []
    gap = ABSENT.replace("{absent", "{when: w < 17 kN/m^3, absent")
    assert checked(rules(gap, outputs="g.f", inputs=inputs)) == ["no case of f applies, where w = 17 kN/m³"]


def test_an_absent_value_is_no_refusal_and_no_number(checked):
    both = "y: {cases: [{when: x <= 1, absent: Small}, {when: x >= 1, %s}]}"
    assert checked(rules(both % "absent: Large, title: L}, {formula: 1", inputs="x: {}"))[0].startswith("case 3 of y")
    assert checked(rules(both % "formula: 0", inputs="x: {}")) == [
        "case 1 and case 2 of y both apply, giving absent against 0, where x = 1"
    ]
    assert "giving absent against no value" in checked(rules(both % "refuse: L}, {formula: 1", inputs="x: {}"))[0]
    guarded = "y: {formula: sum(1 / f over g where given(f))}"
    assert checked(rules(ABSENT, guarded, inputs=LAYERS % "min: 0 kN/m^3")) == []


def test_an_absent_case_is_covered_and_mutated(tested):
    body = rules(ABSENT, outputs="g.f", inputs=PLAIN)
    assert "no example reaches case 2 of f" in tested(
        body + examples(("g: [{bottom: 2 m, w: 19 kN/m^3}]", "g.f: [18]"))
    )
    rows = "g: [{bottom: 2 m, w: 17 kN/m^3}, {bottom: 3 m, w: 17.5 kN/m^3}, {bottom: 5 m, w: 19 kN/m^3}]"
    assert tested(body + examples((rows, "g.f: [null, 17.5, 18.0]"))) == []


RUNNING = 's: {each: g, formula: "previous(s, 0) + w * thickness", unit: kPa}', "y: {each: g, formula: 1 kPa / s}"


def test_a_running_value_keeps_its_sign_by_induction(checked):
    assert checked(rules(*RUNNING, outputs="g.y", inputs=LAYERS % "above: 0 kN/m^3")) == []
    assert checked(rules(*RUNNING, outputs="g.y", inputs=LAYERS % "min: 0 kN/m^3")) == [
        "this divisor in y can be zero, where s = 0 kPa"
    ]


def test_a_running_value_is_not_proved_from_its_first_row(checked):
    count = 'n: {each: g, formula: "previous(n, 0) + 1"}', "y: {each: g, cases: [{when: n <= 3, formula: 1}]}"
    assert checked(rules(*count, outputs="g.y", inputs=LAYERS % "min: 0 kN/m^3")) == [
        "not proved: some case of y always applies"
    ]


def test_a_running_value_is_needed_in_the_rows_that_lead_to_a_wanted_one(checked):
    heavy = 's: {each: g, cases: [{when: w > 17 kN/m^3, formula: "previous(s, 0) + 1"}]}'
    (found,) = checked(rules(heavy, "y: {formula: sum(s over g where w > 17 kN/m^3)}", inputs=LAYERS % "min: 0 kN/m^3"))
    assert found == "not proved: some case of s always applies" or found.startswith("no case of s applies")


def test_a_slip_that_only_later_rows_feel_is_alive(tested):
    step = 'n: {each: g, formula: "2 * previous(n, 0) + 1"}', "y: {formula: last(n over g)}"
    body = rules(*step, inputs=PLAIN)
    assert tested(body + examples(("g: [{bottom: 2 m, w: 19 kN/m^3}]", "y: 1"))) == [
        "no example notices 3 in place of 2 in n",
        "no example notices 1 in place of 2 in n",
    ]
    assert tested(body + examples((ROWS, "y: 3"))) == []


def test_this_row_is_not_the_row_of_the_aggregate(checked, changes):
    above = 'n: {each: g, formula: "count(g where w > this.w)"}'
    body = rules(
        above, "y: {each: g, cases: [{when: n == 0, formula: 1}]}", outputs="g.y", inputs=LAYERS % "min: 0 kN/m^3"
    )
    assert checked(body) == ["not proved: some case of y always applies"]
    assert changes(body, "w > this.w", "this.w < w") == []
    assert len(changes(body, "w > this.w", "this.w > w")) == 1


@pytest.mark.parametrize(
    ("total", "bound", "is_proved"),
    [
        ("sum(w over g)", "above: 0 kN/m^3", True),
        ("max(w over g)", "above: 0 kN/m^3", True),
        ("sum(w over g)", "min: 0 kN/m^3", False),
        ("sum(w over g where bottom > 1 m)", "above: 0 kN/m^3", False),
        ("sum(w * (bottom - 1 m) / 1 m over g)", "above: 0 kN/m^3", False),
    ],
)
def test_a_row_is_part_of_the_total_that_it_is_divided_by(checked, total, bound, is_proved):
    share = f"total: {{formula: {total}}}", "y: {each: g, formula: w / total}"
    assert (checked(rules(*share, outputs="g.y", inputs=LAYERS % bound)) == []) == is_proved


def test_a_limit_on_all_rows_holds_in_each(checked):
    body = rules("y: {each: g, formula: 1 kN/m^3 / w}", outputs="g.y", inputs=PLAIN)
    assert checked(body + "checks: {c: {require: all(w > 0 over g), level: limit}}") == []
    assert checked(body + "checks: {c: {require: any(w > 0 over g), level: limit}}") != []


def test_the_row_that_governs(checked, changes):
    best = 'z: {formula: "argmax(bottom over g by %s)"}', "y: {formula: 1 m / z}"
    body = rules(best[0] % "w", best[1], inputs=LAYERS % "min: 0 kN/m^3")
    assert checked(body) == []
    assert changes(body, "by w", "by 2 * w") == []
    assert [len(changes(body, *edit)) for edit in (("by w", "by -w"), ("argmax", "argmin"))] == [1, 1]


def test_a_slip_in_what_rows_are_ranked_by_is_alive(tested):
    body = rules('y: {formula: "argmax(b over g by abs(b - 4))"}', inputs="g: {columns: {b: {}}}")
    assert len(tested(body + examples(("g: [{b: 1}]", "y: 1")))) == 2


def test_a_proof_knows_each_row_of_a_table_of_data(checked):
    web = "y: {formula: '1 mm / (ipe[s].h - %s * ipe[s].t) + need / (1 m)'}"
    assert checked(TABLE + rules(web % 2)) == []
    (found,) = checked(TABLE + rules(web % 10))
    assert found.startswith("this divisor in y can be zero")
    thick = "y: {cases: [{when: 'ipe[s].t <= 20 mm', formula: need}]}"
    assert checked(TABLE + rules(thick)) == ["no case of y applies, where s = C 3"]


def test_a_long_table_of_data_is_proved_too(checked):
    Path("ipe.csv").write_text(SECTIONS + "".join(f"S{n},{100 + n},{5 + n % 7},1\n" for n in range(500)))
    assert checked(TABLE + rules("y: {formula: 'need / (ipe[s].h - 2 * ipe[s].t)'}")) == []


def test_a_column_of_data_slips_as_a_whole(tested):
    body = TABLE.replace(", default: 1 mm", "") + rules("y: {formula: 'ipe[s].h + need'}")
    assert tested(body + examples(("s: B 2, need: 0 mm", "y: 200 mm"))) == []
    rough = examples(("s: B 2, need: 0 mm", "y: 0.2 m"))
    assert tested(body + rough) == [
        f"no example notices one {word} in the last digit of each cell of ipe.h" for word in ("more", "less")
    ]
    assert tested(body.replace("h: {unit: mm", "h: {waive: {more: Rough, less: Rough}, unit: mm") + rough) == []


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("200,20", "200,25", ["ipe.t, row B 2, coefficient: 20 mm → 25 mm"]),
        ("200,20", "200.0,20", []),
        ("B 2,200,20,2\n", "", ["ipe, row B 2, removed: {name: B 2, h: 200 mm, t: 20 mm, spare: 2} → None"]),
        (",3\n", ",3\nD 4,4,4,4\n", ["ipe, row D 4, added: None → {name: D 4, h: 4 mm, t: 4 mm, spare: 4}"]),
        (
            "B 2,200,20,2\nC 3,300,35,3\n",
            "C 3,300,35,3\nB 2,200,20,2\n",
            ["ipe, order of rows, table: row B 2 comes next → row C 3 comes next"],
        ),
        ("h: {unit: mm}", "h: {unit: m}", []),
    ],
)
def test_the_cell_of_data_that_changed_is_named(changes, old, new, said):
    lightest = "z: {formula: 'argmin(name over ipe by h where h > need)'}"
    body = TABLE + rules("y: {formula: 'ipe[s].h - ipe[s].t', unit: mm}", lightest, outputs="y, z")
    assert changes(body, old, new) == said


def test_a_changed_cell_has_the_line_of_its_file_and_what_it_reaches(write, as_json):
    for side, cell in (("old", "35"), ("new", "53")):
        write(TABLE + rules("y: {formula: 'ipe[s].t'}", "z: {formula: 'ipe[s].h'}", outputs="y, z"), f"{side}/t.yaml")
        Path(side, "ipe.csv").write_text(SECTIONS.replace("35", cell))
    (change,) = as_json("diff", "old", "new")["changes"]
    assert (change["file"], change["line"], change["reaches"][0]["outputs"]) == ("new/ipe.csv", 4, ["y"])


GRID = "y: {interpolate: {by: [a, b], columns: [10, 20], points: [[1, 4, 6], [2, 8, 9], [3, 7, 5]], outside: hold}}"


def test_a_table_by_two_keys(checked, tested, changes):
    body = rules(GRID, inputs="a: {max: 2}, b: {}")
    assert checked(body) == ["the part for a = 2 to 3 and b = 10 to 20 of y can never apply"]
    body = rules(GRID, inputs="a: {}, b: {}")
    first, second = ("a: 1.5, b: 15", "y: 6.75"), ("a: 2.5, b: 15", "y: 7.25")
    assert "no example reaches the part for a = 2 to 3 and b = 10 to 20 of y" in tested(body + examples(first))
    assert tested(body + examples(first, second)) == []
    assert changes(body, "8, 9", "8, 9.5") == ["y, a = 2, b = 20, coefficient: 9 → 9.5"]
    assert changes(body, "[10, 20]", "[10, 25]") == ["y, columns, range: [10, 20] → [10, 25]"]


EQUATION = "x: {equation: f == a, between: [0, 10]}"


def test_what_an_equation_needs_is_proved_over_its_range(checked):
    def found(f, y="y: {formula: x}"):
        return checked(rules(EQUATION, f"f: {{{f}}}", y, inputs="a: {min: 1}, b: {min: 0}, c: {}")[:-1])

    unused = ["no output or check uses b", "no output or check uses c"]
    assert found("formula: 1 / x") == unused  # an end of the range where the sides stop is passed over
    assert found("cases: [{when: x <= 10, formula: x}]") == unused
    assert "this divisor in f can be zero, where b = 0" in found("formula: x / b")
    assert "not proved: some case of f always applies" in found("cases: [{when: x <= 5, formula: x}]")
    assert "case 2 of f can never apply" in found("cases: [{when: x <= 10, formula: x}, {formula: 10}]")
    assert "this divisor in y can be zero, where x = 0" in found("formula: x + 1", "y: {formula: 1 / x}")


@pytest.mark.parametrize(("where", "is_proved"), [("", True), ("where d > 1", False)])
def test_a_depth_of_zero_is_no_root_where_the_sides_divide_by_it(checked, where, is_proved):
    bars = f"f: {{formula: x + sum(e over g {where})}}", "e: {each: g, formula: (x - d) / x}"
    found = checked(rules(EQUATION, *bars, outputs="x, g.e", inputs="a: {}, g: {columns: {d: {above: 0}}}"))
    assert (found == []) == is_proved


def test_an_equation_is_covered_and_mutated(tested):
    f = "f: {cases: [{when: x <= 8, formula: 2 * x}, {formula: x + 8}]%s}"
    body = rules(EQUATION, f, outputs="x", inputs="a: {}")
    low, high = ("a: 15", "x: 7.50"), ("a: 16.5", "x: 8.50")
    assert tested(body % "" + examples(low, high)) == []
    found = tested(body % "" + examples(low))
    assert {"no example reaches case 2 of f", "no example notices 9 in place of 8 in f"} <= set(found)
    assert "no example reaches case 2 of f" not in tested(body % ", waive: {case 2: Never at a root}" + examples(low))


def test_a_changed_equation(changes):
    body = rules(EQUATION, "f: {formula: 2 * x}", outputs="x", inputs="a: {}")
    assert changes(body, "f == a", "2 * a - 2 * f == 0") == []
    assert changes(body, "f == a", "f == 2 * a") == ["x, equation, formula: f == a → f == 2 * a"]
    assert changes(body, "[0, 10]", "[0, 20]") == ["x, between, range: [0, 10] → [0, 20]"]
    assert changes(body, "equation: f == a, between: [0, 10]", "formula: a / 2") == [
        "x, None, formula: rule {equation: f == a, between: [0, 10]} → rule {formula: a / 2}"
    ]


CALLER = "inputs: {a: {min: 0}}\ncalls: {bar: {method: tie, with: {d: %s}}}\n" + rules("y: {formula: bar.R / bar.A}")


def test_a_call_with_several_results(write, checked, tested, changes):
    write(TIE + "\n" + examples(("d: 1", "A: 3, R: 6")), "tie.yaml")
    assert checked(CALLER % "a + 1") == []
    assert checked(CALLER % "(a + 1) / a") == ["this divisor in d can be zero, where a = 0"]
    assert "no output or check uses bar" in checked((CALLER % "a + 1").replace("bar.R / bar.A", "a"))
    body = (CALLER % "a + 1").replace("bar.R / bar.A", "bar.R")
    assert tested(body + examples(("a: 1", "y: 12"))) == []
    assert "no example notices 2 in place of 1 in bar" in tested(body + examples(("a: 99", "y: 0.6e3")))
    assert changes(body, "a + 1", "a + 2", [("tie.yaml", TIE)]) == ["d, None, coefficient: a + 1 → a + 2"]


def test_a_national_annex(write, as_json):
    write(TIE, "tie.yaml")
    write(CALLER % "a + 1", "t.yaml")
    write("extends: tie\nrules: {A: {formula: 3 * (d - 2), reason: Ours}}", "annex.yaml")
    write("extends: t\nreplace: {tie: annex}", "ours.yaml")
    (change,) = as_json("diff", "t", "ours", "--rules", ".")["changes"]
    assert (change["name"], change["old"], change["new"]) == ("A", "3 * d", "3 * (d - 2)")
    (found,) = (warning for warning in as_json("check", ".")["warnings"] if warning["code"] == "divisor")
    assert found["counterexample"] == {"method": "ours", "inputs": {"a": "1"}}
