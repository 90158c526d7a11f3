"""Coverage-guided fuzzing of the readers. It needs atheris, and pytest doesn't collect it.

python tests/fuzz/fuzz.py quantity|yaml|formula|table|xlsx|log|lab|rule [-max_total_time=180]

Any exception but a refusal is a find: mend it, and keep its input as a test.
"""

import contextlib
import functools
import io
import json
import math
import os
import pickle
import random
import re
import sys
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import atheris

with atheris.instrument_imports(include=["kijun"]):
    import kijun
    import kijun.api.catalogue
    import kijun.check.link
    from kijun.api.examples import run_example
    from kijun.ground import drawing, parse_ground, write
    from kijun.language.errors import KijunError
    from kijun.parse.formula import parse_formula
    from kijun.read import documents, quantities, schema, text
    from kijun.sheets import parse_table

ROOT = Path(__file__).resolve().parents[2]
# Reading the built-in rules again would take most of each run.
kijun.api.catalogue.builtin_files = functools.cache(kijun.api.catalogue.builtin_files)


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


def log(data, name="f", lab=None):
    """Whatever is read can be shown, and reads back from CSV and YAML as the same rows."""
    try:
        ground = parse_ground(data, name, lab=lab)
    except KijunError as error:
        str(error).encode()
        return
    write.as_text(ground).encode()
    json.dumps(ground.to_dict(), allow_nan=False)
    ElementTree.fromstring(drawing.as_svg(ground))
    for suffix, writer in {"csv": write.as_csv, "yaml": write.as_yaml}.items():
        again = parse_ground(writer(ground).encode(), f"f.{suffix}")
        assert [row | {"name": 0, "origin": 0} for row in again.rows] == [
            row | {"name": 0, "origin": 0} for row in ground.rows
        ]


def lab(data):
    log(TESTED_HOLE, lab=(data, "lab"))


def table(data):
    log(data, "f.csv")
    with contextlib.suppress(KijunError):
        parse_table(data, "f", {"bottom": quantities.parse_unit("m"), "N": quantities.parse_unit(""), "soil": None})


@functools.cache
def empty_workbook():
    from openpyxl import Workbook

    Workbook().save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def xlsx(data):
    """The input is the content of a sheet."""
    sheet = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">%b</worksheet>' % data
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        for name, part in (empty_workbook() | {"xl/worksheets/sheet1.xml": sheet}).items():
            archive.writestr(name, part)
    log(saved.getvalue())


def rule(data):
    path = Path(os.environ["XDG_CACHE_HOME"], "rule.yaml")
    path.write_bytes(data)
    try:
        method = kijun.load(path).get("fuzz/r")
        for example in method.program.examples if method else ():
            run_example(method, example)
    except KijunError as error:
        str(error).encode()


def mutate_words(data, limit, seed):
    """Changed bytes seldom leave a structured file valid, so most changes swap in a word, a value or a line."""
    chance = random.Random(seed)
    if chance.random() < 0.2:
        return atheris.Mutate(data, limit)
    pattern = chance.choice(PIECES)
    found, others = list(pattern.finditer(data)), pattern.findall(b"\n".join(STOCK))
    if not found or not others:
        return atheris.Mutate(data, limit)
    old, new = chance.choice(found), chance.choice(ODD_WORDS if chance.random() < 0.3 else others)
    new = chance.choice([new, new, new, old[0] + new, b""])
    return (data[: old.start()] + new + data[old.end() :])[:limit]


PIECES = [
    re.compile(piece)
    for piece in (rb"[\w.\x80-\xff]+", rb"[0-9.]+", rb".*\n", rb"(?<=: )[^,{}\n]+", rb"\w+: [^,{}\n]+", rb"[-+*/^<>=]+")
]
ODD_WORDS = [
    word.encode()
    for word in [
        "0",
        "-1",
        "1e300",
        "1e-300",
        "0.0000001",
        "9999",
        "null",
        "true",
        "[]",
        "{}",
        "''",
        "pi",
        "none",
        "any",
        "1/0",
        "(0)",
        "^0",
    ]
]
STOCK = []
MANUAL = "".join(
    (ROOT / "docs" / f"{name}.md").read_text("utf-8") for name in ("rule-language", "tables", "procedures")
)
EXAMPLE = (ROOT / "examples" / "boring.xml").read_text(encoding="utf-8")
TESTED_HOLE = re.sub(r"(?s)<標準貫入試験>.*</標準貫入試験>", "", EXAMPLE).encode()
SOIL_TESTS = (ROOT / "examples" / "soil-tests.xml").read_text(encoding="utf-8")
CELL = '<c r="{}" t="inlineStr"><is><t>{}</t></is></c>'.format
SEEDS = {
    table: [
        'Site\nbottom (m),soil,N,qu (kPa),liquefiable\n1.5,fill,4,,\n8,"砂質シルト",50/12,"1,200",○\n',
        "孔名;層厚;土質;N値;一軸圧縮強さ\n;(m);;回;kN/㎡\nB;1,5;盛土(砂);>50;1.200,5\n;2;〃;自沈;\n;3,5;合計;;\n",
        "bottom (m),soil,Fc (%),Ip,D50 (mm),湿潤密度 (g/cm3),試験深度 (m)\n2,sand,12,NP,0.2,1.8,1.3\n",
        "top\tdepth\tname\n0 cm\t0~1.5m\tSAND and GRAVEL\n",
    ],
    xlsx: [
        f'<sheetData><row r="1">{CELL("A1", "bottom (m)")}{CELL("B1", "soil")}{CELL("C1", "N")}</row>'
        f'<row r="2"><c r="A2"><v>1.5</v></c>{CELL("B2", "sand")}<c r="C2" t="n"><f>1+1</f><v>2</v></c></row>'
        '<row r="3"><c r="A3"><v>3</v></c></row></sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells>'
    ],
    log: [
        re.sub(r"(?s)(<(岩石土区分|標準貫入試験)>.*?</\2>\s*<\2>.*?</\2>).*</\2>", r"\1", EXAMPLE).replace("  ", ""),
        '"GROUP","GEOL"\n"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"\n"UNIT","","m","m",""\n'
        '"DATA","A","0","2","MADE GROUND"\n"DATA","A","2","5","Firm CLAY"\n\n"GROUP","ISPT"\n'
        '"HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL","ISPT_MAIN","ISPT_NPEN","ISPT_PEN1","ISPT_REP"\n'
        '"DATA","A","1","7","","450","75",""\n"DATA","A","3","","50","400","","50 for 250mm"\n',
        "format: 1\nground:\n- {bottom: 2 m, soil: sand, N: 50/12}\n- {thickness: {value: 3, unit: m}, qu: 1 MPa}\n",
        *(path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("tests/ground/faults/*"))),
    ],
    lab: [
        "<試験情報>".join(SOIL_TESTS.split("<試験情報>")[index] for index in (0, 2, 4, -1)),
        *(
            f'"GROUP","{group}"\n"HEADING","LOCA_ID","SAMP_TOP","SPEC_DPTH","{group}_{one}","{group}_{other}"\n'
            f'"UNIT","","m","m",{units}\n"DATA","B-1","3","3.1","2","40"\n"DATA","B-1","3","3.1","4","60"\n'
            for group, one, other, units in [
                ("GRAG", "SILT", "CLAY", '"%","%"'),
                ("GRAT", "SIZE", "PERP", '"mm","%"'),
                ("LLPL", "PL", "LL", '"%","%"'),
                ("TRIT", "BDEN", "CU", '"Mg/m3","kPa"'),
            ]
        ),
    ],
    rule: [
        re.sub("(?m)^id: .*", "id: fuzz/r", text)
        for text in (
            *re.findall(r"(?s)```yaml\n(.*?)```", MANUAL),
            *(path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("rules/**/*.yaml"))),
        )
        if "\noutputs:" in text and len(text) < 5000
    ],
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
    with tempfile.TemporaryDirectory() as corpus, tempfile.TemporaryDirectory() as cache:
        os.environ["XDG_CACHE_HOME"] = cache
        STOCK += [seed.encode() for seed in SEEDS[target]]
        for number, seed in enumerate(SEEDS[target]):
            Path(corpus, str(number)).write_text(seed, encoding="utf-8")
        finds = f"-artifact_prefix={tempfile.gettempdir()}/"
        options = [finds, f"-max_len={max(600, 2 * max(map(len, STOCK)))}", "-timeout=10", *sys.argv[2:]]
        mutator = {"custom_mutator": mutate_words} if target in (log, lab, xlsx, rule) else {}
        atheris.Setup([sys.argv[0], corpus, *options], target, **mutator)
        atheris.Fuzz()
