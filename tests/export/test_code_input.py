"""An export refuses what `evaluate` refuses, and its own test can fail."""

import json
import runpy
from pathlib import Path

import pytest

from exported import STRICT, assert_passes, compiled_and_run, each_target, needs, order_of, output_of, run_test
from kijun.export.code.examples import Trial, trial
from me_a_longhand import PILE, capacity

RULES = """
    inputs:
      D: {unit: m, min: 0 m, max: 3 m}
      n: {integer: true, default: 2}
      kind: {options: [bored, driven], default: bored}
      wet: {type: boolean, default: false}
      layers: {intervals: {from: 0 m}, columns: {bottom: {unit: m}, N: {min: 0}, qu: {optional: true}}}
    tables:
      upper: {clip: layers, from: 0 m, to: 2 m}
    rules:
      R: {formula: 7 * n * sum(N * thickness over upper) / D}
      S: {formula: ln(n)}
    checks:
      slender: {require: D / 1.5 m <= 1.9, level: limit, title: Slender, guards: [R]}
    outputs: [R, S]
    examples:
      - {name: one, origin: derived, inputs: {D: 1 m, layers: [{bottom: 3 m, N: 5}]}, expect: {R: 140}}
"""
LAYER = {"bottom": 3.0, "N": 5.0}
GOOD = {"D": 1.0, "layers": [LAYER]}
BAD = {
    "D is missing": {"layers": [LAYER]},
    "layers is missing": {"D": 1.0},
    "D must be at least 0 m": GOOD | {"D": -1.0},
    "D must be at most 3 m": GOOD | {"D": 3.1},
    "n must be a whole number": GOOD | {"n": 2.5},
    "kind must be one of": GOOD | {"kind": "jacked"},
    "layers[0].N is missing": GOOD | {"layers": [{"bottom": 3.0}]},
    "layers[1].N must be at least 0": GOOD | {"layers": [LAYER, {"bottom": 4.0, "N": -1.0}]},
    "layers[1].bottom isn't beyond": GOOD | {"layers": [LAYER, LAYER | {"bottom": 2.0}]},
    "layers has no rows from 1 to 2": GOOD | {"layers": [LAYER | {"bottom": 1.0}]},
    "R divides by zero": GOOD | {"D": 0.0},
    "S has no real value": GOOD | {"n": -1.0},
    "R is too large": GOOD | {"layers": [LAYER | {"N": 1e308}]},
}
ILL_TYPED = {
    "d isn't one of D, n": GOOD | {"d": 1},
    "layers[0].n isn't one of": GOOD | {"layers": [LAYER | {"n": 1}]},
    "D must be a finite number": GOOD | {"D": float("nan")},
    "n must be a finite number": GOOD | {"n": float("inf")},
    "layers[0].qu must be a finite number": GOOD | {"layers": [LAYER | {"qu": float("nan")}]},
    "layers[0].N must be a finite number": GOOD | {"layers": [LAYER | {"N": "5"}]},
    "layers[0].bottom must be a finite number": GOOD | {"layers": [LAYER | {"bottom": True}]},
    "wet must be": GOOD | {"wet": "no"},
    "n is empty": GOOD | {"n": None},
    "layers must be a": GOOD | {"layers": LAYER},
    "layers[0] must be a": GOOD | {"layers": [None]},
    "the inputs must be a": [],
}


@pytest.fixture
def method(method_of):
    return method_of(RULES, format=2)


@each_target
def test_bad_input_is_refused_and_a_boundary_holds_as_on_paper(method, to, tmp_path):
    order = order_of(method, to)
    bad = [trial(order, words, inputs) for words, inputs in BAD.items()]
    assert {each.status for each in bad} == {"bad_input"}
    edges = [trial(order, f"D = {D}", GOOD | {"D": D}) for D in (2.85, 2.8500001)]  # 2.85 / 1.5 is 1.9000000000000001
    assert [each.status for each in edges] == ["ok", "out_of_range"]
    assert_passes(order, to, [*bad, *edges, trial(order, "only what S needs", {}, ["S"])], tmp_path)


def test_python_names_the_fault(method, tmp_path):
    method.export("python", tmp_path / "m.py")
    module = runpy.run_path(str(tmp_path / "m.py"))
    for words, inputs in (BAD | ILL_TYPED).items():
        with pytest.raises(module["InputError"]) as caught:
            module["evaluate"](inputs)
        assert str(caught.value).startswith(words)


@needs("node")
def test_javascript_names_the_fault(method, tmp_path):
    method.export("js", tmp_path / "m.mjs")
    cases = BAD | ILL_TYPED
    (tmp_path / "use.mjs").write_text(
        f"""import {{ evaluate, InputError }} from "./m.mjs";
        for (const inputs of {json.dumps([*cases.values()])}) {{
          try {{ console.log(evaluate(inputs).status); }}
          catch (error) {{ console.log(error instanceof InputError && error.message); }}
        }}"""
    )
    lines = output_of("node", "use.mjs", folder=tmp_path)[1].splitlines()
    assert [line[: len(words)] for line, words in zip(lines, cases, strict=True)] == list(cases)


@needs("gcc")
def test_c_names_the_fault_and_says_when_a_table_outgrows_its_room(method, tmp_path):
    method.export("c", tmp_path / "m.c")
    (tmp_path / "use.c").write_text(r"""
        #include <math.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include "m.h"
        static t_result result;
        static kijun_status run(t_inputs inputs, size_t size) {
            char *room = malloc(size + 1);
            t_evaluate(&inputs, NULL, &result, room + 1, size); /* not even aligned */
            free(room);
            return result.status;
        }
        static void say(t_inputs inputs, size_t size) {
            const char *status = t_status_name(run(inputs, size));
            printf("%s %g: %s\n", status, result.outputs.R.value, result.message);
        }
        int main(void) {
            t_layers_row layers[] = {{.bottom = {3, true}, .N = {5, true}}};
            t_inputs inputs = {.D = {1, true}, .layers = {layers, 1}};
            size_t size = 0;
            say(inputs, size);
            while (run(inputs, size) == KIJUN_NO_ROOM) size++;
            say(inputs, size - 1);
            say(inputs, size);
            layers[0].N.value = NAN;
            say(inputs, 1000);
            inputs.D.given = false;
            say(inputs, 1000);
            return 0;
        }
    """)
    status, printed = compiled_and_run(tmp_path, "m.c", "use.c")
    assert status == 0, printed
    assert [line.split(" of ")[0].strip() for line in printed.splitlines()] == [
        "no_room nan: layers outgrows the room",
        "no_room nan: upper outgrows the room",
        "ok 140:",
        "bad_input nan: layers[0].N must be a finite number",
        "bad_input nan: D has a value, but isn't marked as given",
    ]


@needs("gcc")
def test_optimised_c_has_no_warning_and_no_state(catalogue, tmp_path):
    catalogue["me-a-1"].export("c", tmp_path / "m.c")
    assert output_of("gcc", *STRICT, "-O2", "-fno-pie", "-c", "m.c", folder=tmp_path) == (0, "")
    # All but its own functions, its constants, and what it takes from the library.
    symbols = output_of("sh", "-c", "nm m.o | grep -v ' [trU] '", folder=tmp_path)[1]
    assert [line.split(" ", 1)[1] for line in symbols.splitlines()] == ["T me_a_1_evaluate", "T me_a_1_status_name"]


@each_target
def test_the_exported_test_fails_when_the_code_is_wrong(method, to, tmp_path):
    method.export(to, path := tmp_path / order_of(method, to).name)
    path.write_text(path.read_text("utf-8").replace("(7 * ", "(8 * ").replace("(7.0 * ", "(8.0 * "), "utf-8")
    status, printed = run_test(to, tmp_path)
    assert (status, printed.splitlines()[-1]) == (1, "0 of 1 examples pass")


@each_target
def test_the_exported_test_compares_statuses_and_findings(method, to, tmp_path):
    wrong = [Trial("status", GOOD, [], "caution"), Trial("findings", GOOD, [], "ok", ["slender"])]
    with pytest.raises(AssertionError, match="0 of 2 examples pass"):
        assert_passes(order_of(method, to), to, wrong, tmp_path)


def test_a_ground_table_may_have_columns_that_the_method_passes_over(catalogue, tmp_path):
    catalogue["me-a-1"].export("python", tmp_path / "m.py")
    ground = [row | {"fines": 12.0} for row in PILE["ground"]]
    result = runpy.run_path(str(tmp_path / "m.py"))["evaluate"](PILE | {"ground": ground})
    assert result["outputs"] == pytest.approx(capacity(PILE))


@each_target
def test_a_case_joins_the_test_and_other_outputs_are_left_out(to, catalogue, command, tmp_path):
    path = tmp_path / order_of(catalogue["me-a-1"], to).name
    case = Path(__file__).parents[2] / "examples/me-a-1.yaml"
    assert command("export", case, "--output", "Rt_long", "--lang", "ja", "-o", path)[0] == 0
    status, printed = run_test(to, tmp_path)
    assert (status, "R_tip" in path.read_text("utf-8")) == (0, False), printed
    assert any("the exported case" in file.read_text("utf-8") for file in tmp_path.glob("*test*"))
