"""How quickly the readers refuse a file past a limit, and how their cost grows with a table. It needs a Unix system.

python benchmarks/readers.py

It exits with 1 if a refusal takes over a second or 1 GB, or if ten times the rows cost over 13 times as much.
"""

import gc
import io
import os
import resource
import subprocess
import sys
import tempfile
import time
import tracemalloc
import zipfile
from pathlib import Path

from openpyxl import Workbook

from kijun.ground import parse_ground

MIB = 2**20
ROWS = 200
SOILS = ("シルト質砂", "砂質シルト", "砂礫")


def layers(count):
    return [((row + 1) / 4, SOILS[row % 3], row % 50) for row in range(count)]


def as_csv(count):
    return "bottom (m),soil,N\n" + "".join(f"{z},{soil},{n}\n" for z, soil, n in layers(count))


def as_yaml(count):
    return "ground:\n" + "".join(f"- {{bottom: {z} m, soil: {soil}, N: {n}}}\n" for z, soil, n in layers(count))


def as_xlsx(count):
    book, out = Workbook(), io.BytesIO()
    for row in [("bottom (m)", "soil", "N"), *layers(count)]:
        book.active.append(row)
    book.save(out)
    return out.getvalue()


def element(tag, **fields):
    return f"<{tag}>" + "".join(f"<{tag}_{key}>{value}</{tag}_{key}>" for key, value in fields.items()) + f"</{tag}>\n"


def in_log(body, head=""):
    return f'<?xml version="1.0"?>{head}<ボーリング情報 DTD_version="3.00"><コア情報>{body}</コア情報></ボーリング情報>'


def as_xml(count):
    strata = (element("岩石土区分", 下端深度=z, 岩石土名=soil) for z, soil, _ in layers(count))
    tests = (element("標準貫入試験", 開始深度=z - 0.125, 合計打撃回数=n, 合計貫入量=30) for z, _, n in layers(count))
    return in_log("".join([*strata, *tests]))


def as_ags(count):
    head = '"GROUP","GEOL"\n"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"\n'
    return head + "".join(f'"DATA","A","{z - 0.25}","{z}","Firm CLAY"\n' for z, _, _ in layers(count))


def with_part(content):
    out = io.BytesIO(as_xlsx(1))
    with zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/more.xml", content)
    return out.getvalue()


def rule(formula):
    return f"format: 1\nid: x\ntitle: x\nrules:\n  r:\n    formula: {formula}\noutputs: [r]\n"


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
CASE = "format: 1\nmethod: x\ninputs:\n  ground:\n"
PAST_A_LIMIT = {
    "ground bytes.csv": lambda: "1,sand,3\n" * 4 * MIB,
    "ground rows.csv": lambda: as_csv(400_000),
    "ground columns.csv": lambda: "bottom (m),soil" + ",x" * 7 * MIB,
    "ground rows.xlsx": lambda: as_xlsx(20_100),
    "ground unpacked.xlsx": lambda: with_part(bytes(200 * MIB)),
    "ground cells.xlsx": lambda: with_part("<c/>" * 7_000_000),
    "ground rows.yaml": lambda: as_yaml(20_100),
    "ground many-rows.yaml": lambda: as_yaml(250_000),
    "ground elements.xml": lambda: in_log("<a/>" * 3 * MIB),
    "ground nesting.xml": lambda: in_log("<a>" * 100_000),
    "ground lines.ags": lambda: as_ags(300_000),
    "run bytes.yaml": lambda: CASE + "  - {N: 1}\n" * 2 * MIB,
    "run values.yaml": lambda: CASE + "  - [" + "1, " * 1_200_000 + "]",
    "run block-values.yaml": lambda: CASE + "  - N: 1\n" * 400_000,
    "run rows.yaml": lambda: CASE + "  - {bottom: 1 m, soil: sand, N: 1}\n" * 101_000,
    "run nesting.yaml": lambda: "[" * 100_000,
    "run aliases.yaml": lambda: ALIASES,
    "rules brackets.yaml": lambda: rule("(" * 10_000 + "1" + ")" * 10_000),
    "rules power.yaml": lambda: rule("9^9^9^9"),
}
COMMANDS = {"ground": ["ground"], "run": ["run"], "rules": ["run", "x", "--rules"]}


def encoded(content):
    return content.encode() if isinstance(content, str) else content


def refusal(arguments):
    """The processor time of the whole command under the memory cap, and its message if it names a limit."""

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))

    command = [sys.executable, "-c", "import sys, kijun.cli; sys.exit(kijun.cli.main())", *arguments]
    before = os.times()
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap, check=False)
    seconds = sum(os.times()[2:4]) - sum(before[2:4])
    return seconds, done.returncode == 2 and "limit" in done.stderr, done.stderr.partition("\n")[0]


def cost(data, name):
    times = []
    for _ in range(7):
        gc.collect()
        start = time.process_time()
        parse_ground(data, name)
        times.append(time.process_time() - start)
    tracemalloc.start()
    parse_ground(data, name)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return min(times), peak


def main():
    passed = True
    with tempfile.TemporaryDirectory() as folder:
        for label, make in PAST_A_LIMIT.items():
            command, name = label.split()
            path = Path(folder, name)
            path.write_bytes(encoded(make()))
            seconds, refused, message = refusal([*COMMANDS[command], str(path)])
            passed &= refused and seconds <= 1
            message = message.replace(folder + os.sep, "")
            print(f"{label:24}{seconds:5.2f} s  {'' if refused else 'NO LIMIT: '}{message}")
    print(f"\n{10 * ROWS:,} rows against {ROWS}")
    for suffix, make in {"csv": as_csv, "xlsx": as_xlsx, "yaml": as_yaml, "xml": as_xml, "ags": as_ags}.items():
        usual, large = (cost(encoded(make(count)), f"log.{suffix}") for count in (ROWS, 10 * ROWS))
        slower, larger = large[0] / usual[0], large[1] / usual[1]
        passed &= max(slower, larger) <= 13
        print(f"{suffix:6}time ×{slower:4.1f}  memory ×{larger:4.1f}  ({usual[0] * 1000:.1f} ms for {ROWS})")
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
