import runpy
from pathlib import Path

import pytest


@pytest.fixture(scope="module")
def generator():
    return runpy.run_path(str(Path(__file__).parents[2] / "docs" / "generate_methods.py"))


def test_the_page_is_current(generator, catalogue):
    is_current = generator["PAGE"].read_text("utf-8") == generator["page"](catalogue)
    assert is_current, "docs/methods.md is stale: run python docs/generate_methods.py"


def test_every_method_has_a_case(generator, catalogue):
    assert set(catalogue) <= set(generator["case_files"]())


def test_a_new_method_reaches_the_page_with_its_text_as_text(generator, method_of):
    method = method_of("""
        title: <b>a|b</b>
        inputs: {x: {unit: m, default: 2500 mm, title: Span}}
        rules: {y: {formula: 2 * x, basis: inferred, errata: Printed as 3 * x.}}
        checks: {short: {require: x <= 9 m, level: limit, title: Short}}
        outputs: [y]
    """)
    lines = generator["page"]({"t": method}).splitlines()
    assert {
        r"| [`t`](#t) | \<b>a\|b\</b> |",
        "| `x` | m | 2.5 m | Span. |",
        "- Inferred: `y`",
        "| limit | Short |",
        r"- `y`: Printed as 3 \* x.",
    } <= set(lines)
