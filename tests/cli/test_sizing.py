import json

import pytest

from slope import ID, RULES

CASE = (ID, "D1=1 m", "A=3 m2", "N=10", "--rules", RULES)
UNSIZED = (ID, "D1=1 m", "D3=2 m", "N=10", "--rules", RULES)


def test_sweep_gives_a_table_and_a_plot(command, tmp_path):
    status, out, _ = command("sweep", *CASE, "--vary", "D3=1.8m:2.4m:200mm", "--plot", tmp_path / "plot.svg")
    assert (status, out.splitlines()) == (
        0,
        [
            "D3 (m)  R (kN)  status        findings",
            "   1.8      80  ok",
            "     2      72  ok",
            "   2.2      56  ok",
            "   2.4       –  out_of_range  1",
            "",
            "1. limit: Not met: Enlargement ratio at most 2.2",
        ],
    )
    assert "Outside the method: 2.4 m" in (tmp_path / "plot.svg").read_text("utf-8")


def test_sweep_as_csv_and_json(command):
    out = command("sweep", *CASE, "--vary", "D3=1m,2m", "--vary", "F=1,3", "--format", "csv")[1]
    assert out.splitlines() == [
        "D3 (m),F,R (kN),status,reason",
        "1,1,240,ok,",
        "2,1,216,ok,",
        "1,3,80,ok,",
        "2,3,72,ok,",
    ]
    status, out, _ = command("sweep", *CASE, "--vary", "D3=3m:4m", "--format", "json")
    assert (status, [point["inputs"]["D3"] for point in json.loads(out)["points"]][::25]) == (1, [3, 3.5, 4])


def test_sweep_lists_a_point_that_cannot_be_evaluated(command, tmp_path):
    rules = "format: 1\nid: m\ninputs: {x: }\nrules: {y: {formula: 1 / x}}\noutputs: [y]\n"
    (tmp_path / "m.yaml").write_text(rules)
    status, out, _ = command("sweep", "m", "--rules", tmp_path / "m.yaml", "--vary", "x=0,2")
    assert (status, out.splitlines()[1:3]) == (0, ["0    –  invalid  1", "2  0.5  ok"])
    assert out.splitlines()[4].startswith("1. error: ")


def test_solve(command):
    status, out, _ = command("solve", *UNSIZED, "--vary", "A=1m2:50m2", "--target", "R=0.3MN")
    assert (status, out.splitlines()[0]) == (0, "A = 12.5 m²")
    status, out, _ = command("solve", *CASE, "D3=2m", "--vary", "F=1:9:0.5", "--target", "R<=50 kN", "--format", "json")
    assert (status, json.loads(out)["value"]) == (0, 4.5)
    status, out, _ = command("solve", *UNSIZED, "--vary", "A=1m2:5m2", "--target", "R=300kN")
    assert (status, out.splitlines()[1:3]) == (
        1,
        ["nearest: A = 5 m²", "  stopped by: R is below its target of 300 kN"],
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("sweep", "--vary", "D3"), "gives no values"),
        (("sweep", "--vary", "D3=1:2"), "needs a unit"),
        (("sweep", "--vary", "D3=2m:1m"), "runs backwards"),
        (("sweep", "--vary", "D3=1m:2m:0m"), "more than zero"),
        (("sweep", "--vary", "D3=1m:2m:1e-9m"), "more than the limit"),
        (("sweep", "--vary", "D3=1m", "--vary", "D3=2m"), "varied twice"),
        (("sweep", "--vary", "D3=1m", "--plot", "plot.png"), "as SVG"),
        (("sweep", "--vary", "N=1,2"), "set by both N=10 and --vary"),
        (("solve", "--vary", "N=1:2"), "set by both N=10 and --vary"),
        (("solve", "--vary", "D3=1m:2m", "--target", "R==5kN"), "isn't a target"),
        (("solve", "--vary", "D3=1m"), "isn't a range"),
        (("solve", "--vary", "D3=1m:2m", "--target", "R"), "isn't a target"),
        (("solve", "--vary", "D3=1m:2m", "--target", "R=5"), "needs a unit"),
    ],
)
def test_bad_usage(command, arguments, message):
    status, out, err = command(arguments[0], *CASE, *arguments[1:])
    assert (status, out) == (2, "")
    assert message in err
