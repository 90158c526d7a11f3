"""Editions and overlays, as a firm would use them."""

from pathlib import Path

import pytest

import kijun

BASE = """
    sources: {code: {title: A code}}
    inputs:
      x: {unit: m, title: Length}
      F: {default: 2, title: Safety factor}
      bars: {optional: true, columns: {n: {}}}
    tables:
      all_bars: {columns: {n: {}, spare: {}}, rows: [{set: {n: 1, spare: 0}}]}
    rules:
      k: {value: 10 kN/m, title: Strength, symbol: κ, cite: code §1}
      share: {each: all_bars, formula: n}
      R: {formula: k * x * sum(share over all_bars) / F, unit: kN, title: Resistance, cite: code §2}
    checks:
      short: {require: x <= 5 m, level: limit, title: Short enough}
    outputs: [R]
"""


def edition(name, k=10):
    return f"    edition: {name}" + BASE.replace("10 kN/m", f"{k} kN/m")


@pytest.fixture
def overlay(write):
    def load(body):
        write(BASE, "base.yaml")
        write(f"extends: base\n{body}", "firm.yaml")
        return kijun.load(".")["firm"]

    return load


def test_a_case_gets_the_newest_edition_and_says_so_unless_it_pins_one(write, command):
    write(edition("3.9", 10), "r/a.yaml", id="m")
    write(edition("3.10", 20), "r/b.yaml", id="m")
    Path("c@se.yaml").write_text("format: 1\nmethod: m\ninputs: {x: 1 m}\n")
    assert command("run", "c@se.yaml", "--rules", "r") == (
        0,
        "m (edition 3.10): within the method's range; no load was checked against a capacity\n"
        "  R  10  kN  Resistance\n",
        "note: m has several editions; using the newest, 3.10\n",
    )
    Path("old.yaml").write_text("format: 1\nmethod: m\nedition: 3.9\ninputs: {x: 1 m}\n")
    for case in (["old.yaml"], ["m@3.9", "x=1m"]):
        assert command("run", *case, "--rules", "r") == (
            0,
            "m (edition 3.9): within the method's range; no load was checked against a capacity\n"
            "  R  5  kN  Resistance\n",
            "",
        )
    assert command("run", "m@4", "--rules", "r")[::2] == (2, "m has no edition 4\n  hint: its editions are 3.9, 3.10\n")


def test_a_new_edition_can_extend_the_last(write):
    write(edition(2020), "a.yaml", id="m")
    write("edition: 2025\nextends: m@2020\nrules: {k: {value: 8 kN/m, reason: Revised.}}", "b.yaml", id="m")
    catalogue = kijun.load(".")
    assert [catalogue[name].evaluate({"x": "1 m"}).values["R"] for name in ("m@2020", "m")] == [5, 4]


def test_an_overlay_that_follows_the_newest_edition_says_so(write, command):
    write(edition(1), "r/a.yaml", id="m")
    write(edition(2), "r/b.yaml", id="m")
    write("extends: m", "r/firm.yaml")
    assert command("run", "firm", "x=1m", "--rules", "r")[2] == "note: m has several editions; using the newest, 2\n"
    assert command("check", "r/firm.yaml", "--rules", "r")[1] == (
        "r/firm.yaml:3:10: warning: m is named with no edition, so a new one would change this file's results\n"
        "    extends: m\n"
        "             ^\n"
        "  hint: write m@2\n"
        "1 file: 0 faults, 1 warning, 0 not proved\n"
    )


@pytest.mark.parametrize(
    ("first", "second", "message"),
    [
        (edition(1), edition(1, 20), "b.yaml:2:5: m@1 is already defined in a.yaml"),
        (BASE, BASE + "    title: Mine", "b.yaml:2:5: m is already defined in a.yaml"),
        (BASE, edition(2), "b.yaml:2:5: m is also defined in a.yaml, with no edition"),
    ],
)
def test_no_file_overrides_another_silently(write, command, first, second, message):
    write(first, "a.yaml", id="m")
    write(second, "b.yaml", id="m")
    status, _, err = command("run", "m", "x=1m", "--rules", ".")
    assert (status, err.splitlines()[0]) == (2, message)
    assert command("check", ".")[0] == 1


def test_nor_a_built_in_one(write):
    write("title: Mine", id="common/ground")
    with pytest.raises(kijun.RuleError, match=r"defined in rules/common/ground\.yaml"):
        kijun.load(".")


@pytest.mark.parametrize("form", ["text", "markdown", "latex", "html", "json"])
def test_every_explanation_shows_the_reasons(overlay, form):
    method = overlay(
        "inputs: {F: {default: 4, reason: Office caution}}\n"
        "rules: {k: {value: 8000 N/m, reason: Our load tests}}\n"
        "checks: {short: {require: x <= 9 m, level: limit, reason: Longer ones were tested}}"
    )
    result = method.evaluate({"x": "6 m"})
    assert result.to_dict()["outputs"] == {"R": {"value": pytest.approx(12), "unit": "kN"}}
    text = str(result.explain(format=form))
    assert [why for why in ("Office caution", "Our load tests", "Longer ones were tested") if why not in text] == []


def test_a_replacement_keeps_its_title_rows_and_unit_but_not_the_clause(overlay):
    method = overlay(
        "rules: {R: {formula: 500 N * sum(share over all_bars), reason: A}, share: {formula: 3 * n, reason: B}}"
    )
    about = method.program.items["R"].about
    assert (method.evaluate({"x": "1 m"}).values["R"], about.title, about.cites) == (1.5, {"en": "Resistance"}, ())


def test_a_replaced_table_takes_its_columns_with_it(overlay):
    method = overlay("tables: {all_bars: {columns: {n: {}}, rows: [{set: {n: 1}}, {set: {n: 2}}], reason: Two}}")
    assert method.evaluate({"x": "1 m"}).values["R"] == 15
    assert "all_bars.spare" not in method.program.items


def test_an_overlay_may_include_a_part_and_be_extended_in_turn(overlay, write):
    write("rules: {k_firm: {value: 6 kN/m}}", "part.yaml")
    write("extends: firm\ninputs: {F: {default: 3, reason: Site}}", "job.yaml")
    assert overlay("include: part\nrules: {k: {formula: k_firm, reason: A}}").evaluate({"x": "1 m"}).values["R"] == 3
    assert kijun.load(".")["job"].evaluate({"x": "1 m"}).values["R"] == 2


@pytest.mark.parametrize(
    ("body", "message", "hint"),
    [
        (
            "rules: {k: {value: 8 kN/m}}",
            "k is already defined at base.yaml:11:3",
            "say why it is replaced, under `reason`",
        ),
        (
            "rules: {shares: {value: 1, reason: A}}",
            "shares has a `reason`, but base has no such rule to replace",
            "did you mean share?",
        ),
        ("inputs: {F: {default: 1}}", "F changes an input of base", "add a `reason`"),
        ("inputs: {bars: {columns: {n: {default: 9}}}}", "bars changes an input of base", "add a `reason`"),
        ("inputs: {x: {default: 2 kN, reason: A}}", "'2 kN' is a force, but a length (m) is needed", None),
        ("inputs: {new: {default: two}}", "'two' is not a number", None),
        ("include: sly", "F changes an input of base", "add a `reason`"),
        (
            "rules: {F: {value: 1, reason: A}}",
            "F is already defined at base.yaml:6:3",
            "an overlay replaces a rule by a rule; to fix an input's value, restate it with a `default`",
        ),
        ("rules: {R: {value: 1 m, reason: A}}", "R is declared as a force, but its formula gives a length", None),
    ],
)
def test_a_change_without_its_reason_or_of_another_kind_is_refused(overlay, write, body, message, hint):
    write("inputs: {F: {default: 1}}", "sly.yaml")
    with pytest.raises(kijun.RuleError) as raised:
        overlay(body)
    (problem,) = raised.value.problems
    assert (problem.message, problem.hint) == (message, hint or problem.hint)


def test_an_overlay_restates_only_the_keys_that_change(overlay, write):
    method = overlay("inputs: {x: {default: 300 cm, max: 4 m, reason: Our usual span}}")
    assert method.evaluate({}).values == overlay("title: As it is").evaluate({"x": "3 m"}).values
    with pytest.raises(kijun.InputError, match="at most 4 m"):
        method.evaluate({"x": "4.5 m"})
    write("extends: me-a-2\ninputs: {averaging: {default: mean, reason: Our practice}}", "firm.yaml")
    assert kijun.load(".")["firm"].program.items["averaging"].default == "mean"


def test_what_extends_a_shared_part_is_one_too(write):
    write("rules: {k: {value: 1}}", "part.yaml")
    write("extends: part")
    with pytest.raises(kijun.InputError, match="t is a shared part"):
        kijun.load(".")["t"]


def test_an_overlay_of_a_built_in_method(write, command):
    write("extends: hmp/river-slurry\nrules: {t_day: {value: 3 h, reason: Night work}}", "firm.yaml")
    # 0.12 m³/min · 180 min · 0.5 · 1.6 t/m³
    assert "17.28" in command("run", "firm", "days=1", "--rules", "firm.yaml")[1]
    status, out, _ = command("diff", "hmp/river-slurry", "firm.yaml")
    assert (status, "firm.yaml:4:24: t_day: coefficient\n  - 6 h\n  + 3 h\n  reaches firm: M\n" in out) == (1, True)
