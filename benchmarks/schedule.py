"""Whether a project's time grows in proportion to its piles.

python benchmarks/schedule.py

It runs the example project with 20 and with 200 different piles, and exits with 1 if a pile of the longer schedule
costs over 1.5 times the CPU time of one of the shorter. Start-up is left out, since it would flatter the ratio.
"""

import contextlib
import gc
import io
import shutil
import sys
import tempfile
import time
from pathlib import Path

from kijun.cli import main

EXAMPLES = Path(__file__).parents[1] / "examples"
FEW, MANY = 20, 200
JOBS = {
    "run": ["run"],
    "record": ["run", "--record", "record.json"],
    **{format: ["explain", "-o", f"report.{format}"] for format in ("html", "docx", "pdf")},
}


def seconds(job, piles):
    shared = Path("project.yaml").read_text("utf-8").partition("\ncases:")[0]
    cases = (f"  P{n}: {{D1: {1500 + n} mm, P_long: {7000 + 10 * n} kN}}\n" for n in range(1, piles + 1))
    Path("piles.yaml").write_text(f"{shared}\ncases:\n{''.join(cases)}", "utf-8")
    gc.collect()
    start = time.process_time()
    with contextlib.redirect_stdout(io.StringIO()):
        if main([job[0], "piles.yaml", *job[1:]]):
            sys.exit("a pile was refused, or failed")
    return time.process_time() - start


def measure():
    print(f"{'':8}{f'{FEW} piles':>12}{f'{MANY} piles':>12}  a pile's cost, long over short")
    for name in sys.argv[1:] or JOBS:
        seconds(JOBS[name], 2)
        start, few, many = (seconds(JOBS[name], piles) for piles in (2, FEW, MANY))
        ratio = (many - start) / (MANY - 2) / ((few - start) / (FEW - 2))
        print(f"{name:8}{few:10.2f} s{many:10.2f} s  {ratio:.2f}", flush=True)
        yield ratio


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(EXAMPLES, folder, dirs_exist_ok=True)
        with contextlib.chdir(Path(folder, "north-wing")):
            worst = max(measure())
    sys.exit(worst > 1.5)
