"""Coverage-guided fuzzing of the readers. It needs atheris, and pytest doesn't collect it.

python tests/fuzz/fuzz.py quantity|yaml|formula [-max_total_time=180]

Any exception but a refusal is a find: mend it, and keep its input as a test.
"""

import contextlib
import math
import pickle
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["kijun"]):
    from kijun.errors import KijunError
    from kijun.parse.formula import parse_formula
    from kijun.read import documents, quantities, schema, text

ROOT = Path(__file__).resolve().parents[2]


def quantity(data):
    written, _, declared = data.decode(errors="replace").partition("|")
    try:
        magnitude, unit = quantities.parse_quantity(written)
    except quantities.BadValue:
        return
    assert dict(quantities.parse_unit(unit.text).terms) == dict(unit.terms)
    assert quantities.magnitude_in(written, unit) == float(magnitude)
    assert quantities.magnitude_in(quantities.to_pint(1.5, unit), unit) == 1.5
    with contextlib.suppress(quantities.BadValue):
        assert math.isfinite(quantities.magnitude_in(written, quantities.parse_unit(declared)))


def check_places(node):
    if isinstance(node, documents.Text):
        for offset in {0, len(node) // 2, len(node) - 1} if node else ():
            place = node.at(offset, 1)
            assert node[offset].isspace() or place.source[place.column - 1] in (node[offset], "\\")
    elif node is not None:
        for child in [*node, *node.values()] if isinstance(node, dict) else node:
            check_places(child)


def yaml(data):
    try:
        document = documents.parse_yaml(text.decode(data, "f"), "f")
    except KijunError as error:
        str(error).encode()
        return
    check_places(document)
    assert documents.plain(pickle.loads(pickle.dumps(document))) == documents.plain(document)
    for name in ("rule", "case"):
        for problem in schema.validate(document, name):
            str(problem).encode()


def formula(data):
    try:
        parse_formula(documents.Text(data.decode(errors="replace")))
    except KijunError as error:
        str(error).encode()


SEEDS = {
    quantity: [
        "1,200.5e3 kN/m2|kPa",
        "２×10⁵ N/㎟|tf/m^2",
        "12°|rad",
        "1 (kNm/s)^(1/2)|(N*mm/h)^0.5",
        "5 %|",
        "3 rpm|1/s",
    ],
    yaml: [
        "format: 1\nid: a/b\ntitle: {en: 'it''s', ja: 杭}\ninputs:\n  D: &d {unit: m, min: 0 m}\n  E: {<<: *d}\n",
        'rules:\n  r:\n    cases:\n      - {when: "a\\t<\\u03bb", formula: 1}\n    why: >-\n      a\n      b\n',
        '{"format": 1,\t"method": "\\ud83d\\ude00", "inputs": {"rows": [{"N": 1e3}, null]}}',
        *(path.read_text(encoding="utf-8")[:600] for path in sorted(ROOT.glob("[re]*/**/*.yaml"))),
    ],
    formula: [
        "1.9 < D3 / D1 <= 2.2 and not x in ('a', \"b\") or given(y)",
        "mean(min(N, 60) over rows by h where t.z > 1.5 kN/m^2 else -2^3**2) + count(rows)",
        "previous(x, 12°) × sqrt(λ) − first(x over t)",
    ],
}

if __name__ == "__main__":
    target = {function.__name__: function for function in SEEDS}[sys.argv[1]]
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(SEEDS[target]):
            Path(corpus, str(number)).write_text(seed, encoding="utf-8")
        finds = f"-artifact_prefix={tempfile.gettempdir()}/"
        atheris.Setup([sys.argv[0], corpus, finds, "-max_len=600", "-timeout=10", *sys.argv[2:]], target)
        atheris.Fuzz()
