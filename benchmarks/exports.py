"""Me-A exported to C, JavaScript and Python, beside the same method written by hand in plain Python.

python benchmarks/exports.py

It needs gcc and node. The answers must agree before anything counts. It exits with 1 if a target is missed.
"""

import json
import runpy
import subprocess
import sys
import tempfile
from pathlib import Path

import plain_me_a
from speed import OUTPUTS, agree, duration, piles, timed

import kijun

TURNS = 5
# Each program prints the seconds of its best round over all the tips, and then the outputs.
C = """
#include <math.h>
#include <stdio.h>
#include <time.h>
#include "me_a.h"

int main(void) {
    static char room[1 << 17];
    static me_a_1_outputs found[%(count)d];
    const double tips[] = {%(tips)s};
    const me_a_1_ground_row ground[] = {%(ground)s};
    const me_a_1_nodes_row node = {%(node)s};
    me_a_1_inputs inputs = {%(pile)s, .nodes = {&node, 1}, .ground = {ground, sizeof ground / sizeof *ground}};
    me_a_1_result result;
    double best = INFINITY;
    for (int round = 0; round < 40; round++) {
        const clock_t start = clock();
        for (int index = 0; index < %(count)d; index++) {
            inputs.tip = (kijun_number){tips[index], true};
            me_a_1_evaluate(&inputs, NULL, &result, room, sizeof room);
            found[index] = result.outputs;
        }
        best = fmin(best, (double)(clock() - start) / CLOCKS_PER_SEC);
    }
    printf("%%g\\n", best);
    for (const me_a_1_outputs *each = found; each < found + %(count)d; each++) {
        printf("%%.17g %%.17g ", each->Ra_long.value, each->Ra_short.value);
        printf("%%.17g %%.17g\\n", each->Rt_long.value, each->Rt_short.value);
    }
    return 0;
}
"""
JAVASCRIPT = """
import { evaluate } from "./me_a.mjs";

const [inputs, tips] = %s;
let best = Infinity, found;
for (let round = 0; round < 40; round++) {
  const start = process.cpuUsage();
  found = tips.map((tip) => ((inputs.tip = tip), evaluate(inputs).outputs));
  const { user, system } = process.cpuUsage(start);
  best = Math.min(best, (user + system) / 1e6);
}
console.log(best, found.flatMap(Object.values).map((value) => value ?? NaN).join(" "));
"""


def in_c(values):
    def field(value):
        return json.dumps(value) if isinstance(value, str) else f"{{{json.dumps(value)}, true}}"

    return ", ".join(f".{name} = {field(value)}" for name, value in values.items())


def main(folder):
    ground, pile, node, tips = piles()
    case, method = pile | {"nodes": [node], "ground": ground}, kijun.load()["me-a-1"]
    for to, name in (("c", "me_a.c"), ("js", "me_a.mjs"), ("python", "me_a.py")):
        method.export(to, folder / name)
    parts = {"count": len(tips), "tips": str(tips)[1:-1], "pile": in_c(pile), "node": in_c(node)}
    (folder / "main.c").write_text(C % (parts | {"ground": ", ".join(f"{{{in_c(row)}}}" for row in ground)}))
    (folder / "main.mjs").write_text(JAVASCRIPT % json.dumps([case, tips]))
    subprocess.run(["gcc", "-std=c99", "-O2", "main.c", "me_a.c", "-lm", "-o", "main"], cwd=folder, check=True)
    layers, evaluate = plain_me_a.prepared(ground), runpy.run_path(str(folder / "me_a.py"))["evaluate"]

    def plainly(tips=tips):
        return [value for tip in tips for value in plain_me_a.capacity(layers, tip=tip, **pile, **node)]

    def exported(tips):
        return [found[name] for tip in tips for found in [evaluate(case | {"tip": tip})["outputs"]] for name in OUTPUTS]

    def program(*command):
        seconds, *values = map(float, subprocess.check_output(command, cwd=folder).split())
        agree(values, plainly(), 1e-9)
        return seconds / len(tips)

    some = tips[::20]
    agree(exported(some), plainly(some), 1e-9)

    def turn():
        plain, python = timed(lambda: plainly(some), lambda: exported(some))
        return plain / len(some), program("./main"), program("node", "main.mjs"), python / len(some)

    plain, *ours = map(min, zip(*(turn() for _ in range(TURNS)), strict=True))
    print("| Export | One call | Plain Python | Times as fast | Target |\n|---|--:|--:|--:|---|")
    missed = False
    for name, seconds, target in zip(("C, `gcc -O2`", "JavaScript", "Python"), ours, (20, 3, 0), strict=True):
        missed |= (is_slow := plain / seconds < target)
        verdict = f"≥ {target}" * bool(target) + ", missed" * is_slow
        print(f"| {name} | {duration(seconds)} | {duration(plain)} | {plain / seconds:.3g} | {verdict} |")
    return int(missed)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))
