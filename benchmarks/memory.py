"""The most memory that `kijun batch` takes for a long CSV table. It needs a Unix system, and 300 MB of disk.

python benchmarks/memory.py [ROWS]

It exits with 1 past 500 MB, or if a row is lost or wrong.
"""

import random
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

LIMIT_MB = 500
BLOCK = 10_000


def expected(shaft, bell, area, count):
    if bell * 10 > shaft * 22:
        return None
    return 8 * min(1, 2.9 - bell / shaft) * min(count, 60) * area / 3


def main(rows):
    chance = random.Random(0)
    block = [
        (chance.randint(1000, 1500), chance.randint(1500, 2600), chance.randint(50, 300) / 10, chance.randint(10, 80))
        for _ in range(BLOCK)
    ]
    answers, lines = [expected(*row) for row in block], [",".join(map(str, row)) for row in block]
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "rows.csv")
        with table.open("w") as stream:
            stream.write("id,D1 (mm),D3 (mm),A (m2),N\n")
            stream.writelines(f"P{row},{lines[row % BLOCK]}\n" for row in range(rows))
        rules = Path(__file__).parent / "rules"
        command = [sys.executable, "-m", "kijun", "batch", "demo/slope-uplift", table, "--rules", rules]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
            next(process.stdout)
            right = 0
            for row, line in enumerate(process.stdout):
                cells, answer = line.split(",", 7), answers[row % BLOCK]
                is_right = cells[6] == "out_of_range" if answer is None else abs(float(cells[5]) / answer - 1) < 1e-12
                right += is_right and cells[0] == f"P{row}"
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    print(f"{right:,} of {rows:,} rows right; {peak:.0f} MB at most; {usage.ru_utime + usage.ru_stime:.0f} s")
    return int(right != rows or peak > LIMIT_MB)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 10_000_000))
