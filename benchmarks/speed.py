"""Kijun beside hand-written code and other engines, in one run. It needs a Unix system.

pip install -e '.[bench]'
python benchmarks/speed.py [WORK ...]

The answers must agree before anything is timed. It exits with 1 if a ratio is past its target.
"""

import os
import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import peers
import plain_me_a

import kijun

ROOT = Path(__file__).resolve().parents[1]
ROUNDS = 20
FLOATS = {"D1": 1.0, "D3": 2.0, "A": 10.0, "N": 72.0}
TEXTS = {"D1": "1 m", "D3": "2000 mm", "A": "10 m^2", "N": 72}
OUTPUTS = ("Ra_long", "Ra_short", "Rt_long", "Rt_short")


def processor_time():
    """This process's and its children's, which a busy machine disturbs less than the clock."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def timed(*works):
    """The seconds that each takes: its best round, with the rounds taken in turn."""

    def round_of(work, repeats):
        work()  # so that none inherits the caches and free memory of the one before
        start = processor_time()
        for _ in range(repeats):
            work()
        return (processor_time() - start) / repeats

    repeats = [max(1, int(0.02 / max(round_of(work, 1), 1e-6))) for work in works]
    rounds = [list(map(round_of, works, repeats)) for _ in range(ROUNDS)]
    return [min(times) for times in zip(*rounds, strict=True)]


def agree(found, expected, tolerance=1e-12):
    np.testing.assert_allclose(np.array(found, float), np.array(expected, float), rtol=tolerance)


def small():
    return kijun.load(ROOT / "benchmarks/rules")["demo/slope-uplift"]


def function():
    def called(f):
        def work():
            for _ in range(1000):
                f(D1=1.0, D3=2.0, A=10.0, N=72.0)

        return work

    f = small().function("R")
    agree([each(**FLOATS) for each in (f, peers.by_hand, peers.bare)], 1440)
    ours, by_hand, bare = (seconds / 1000 for seconds in timed(*map(called, (f, peers.by_hand, peers.bare))))
    yield "One call of function", ours, "hand-written code with the same checks", by_hand, 1.15
    yield "One call of function", ours, "the bare formula", bare, None


def evaluate():
    method, openfisca, zen = small(), peers.openfisca(), peers.zen_engine()
    arrays = {name: np.array([value]) for name, value in FLOATS.items()}
    works = lambda: method.evaluate(TEXTS).values["R"], lambda: openfisca(**arrays)[0], lambda: zen(**FLOATS)
    agree([work() for work in works], 1440, 1e-6)  # OpenFisca computes in single precision
    ours, *theirs = timed(*works)
    for name, seconds in zip(("OpenFisca", "zen-engine"), theirs, strict=True):
        yield "One evaluate, from text", ours, name, seconds, 1 / 5


def batch():
    method, openfisca, chance, rows = small(), peers.openfisca(), np.random.default_rng(0), 1_000_000
    # Freeing so large a block makes glibc reuse smaller ones; else bare numpy spends half its time in page faults.
    np.empty(4 * rows)
    shaft = chance.uniform(0.8, 2.0, rows)
    inputs = {"D1": shaft, "D3": shaft * chance.uniform(1.2, 2.3, rows)}
    inputs |= {"A": chance.uniform(5, 30, rows), "N": chance.uniform(10, 80, rows)}
    out, inside = method.batch(inputs), inputs["D3"] / shaft <= 2.2
    agree(out["R"], np.where(inside, peers.bare_numpy(**inputs), np.nan), 1e-8)  # we count 1.9 + 1e-9 as 1.9
    agree(out["R"][inside], openfisca(**inputs)[inside], 1e-5)
    np.testing.assert_array_equal(out.status, np.where(inside, "ok", "out_of_range"))
    by_hand = "the bare formula in numpy", lambda: peers.bare_numpy(**inputs)
    for member, (peer, work), target in (
        ("rank", by_hand, 0.8),
        ("status", by_hand, None),
        ("status", ("OpenFisca", lambda: openfisca(**inputs)), None),
    ):
        ours, theirs = timed(lambda member=member: getattr(method.batch(inputs), member), work)
        yield f"A million rows, with `{member}`", ours, peer, theirs, target


def explain():
    method, efficalc = small(), peers.efficalc()
    works = lambda: method.evaluate(TEXTS).explain(format="html"), lambda: efficalc(**FLOATS)
    for work in works:
        np.testing.assert_("1440" in work().replace(",", ""), "the report doesn't give the result")
    ours, theirs = timed(*works)
    yield "HTML explanation", ours, "efficalc", theirs, 1 / 5


def piles():
    """A log of 50 layers, a pile, its node, and 1,000 depths for its tip."""
    chance, ground = random.Random(0), []
    for index in range(1, 51):
        is_clay = chance.random() < 0.3 and not 13 <= index <= 19
        strength = {"qu": chance.uniform(80, 600), "diluvial": index > 15} if is_clay else {"liquefiable": index < 6}
        count = chance.randint(index, 15 + 2 * index) + 15 * (13 <= index <= 19)
        ground.append({"bottom": index * 6 / 5, "soil": "clay" if is_clay else "sand", "N": count, **strength})
    pile = {"head": 2.0, "D1": 1.5, "D3": 2.6, "bell_rise": 0.3, "water_depth": 4.0}
    return ground, pile, {"top": 16.0, "D2": 2.4, "rise": 0.5}, np.linspace(25, 55, 1000).tolist()


def me_a():
    ground, pile, node, tips = piles()
    units = {"bottom": "m", "qu": "kN/m^2"}
    case = {name: f"{value} m" for name, value in pile.items()} | {
        "nodes": [{name: f"{value} m" for name, value in node.items()}],
        "ground": [{key: f"{v} {units[key]}" if key in units else v for key, v in row.items()} for row in ground],
    }
    method = kijun.load()["me-a-1"]

    def plainly():
        layers = plain_me_a.prepared(ground)
        return [plain_me_a.capacity(layers, tip=tip, **pile, **node) for tip in tips]

    works = lambda: method.batch(case | {"tip": tips}), lambda: method.sweep(case, {"tip": tips})
    for work in works:
        out = work()
        agree(list(zip(*(out[name] for name in OUTPUTS), strict=True)), plainly(), 1e-9)
    uplift = method.function("Rt_long", case)
    agree([uplift(tip=tip) for tip in tips[500:520]], [row[2] for row in plainly()[500:520]], 1e-9)
    layers = plain_me_a.prepared(ground)
    batched, swept, plain = timed(*works, plainly)
    yield "Me-A, 1,000 tips, 50 layers: batch", batched, "plain Python", plain, 1
    yield "Me-A, 1,000 tips, 50 layers: sweep", swept, "plain Python", plain, 1
    some = tips[500:520]
    called, plain = timed(
        lambda: [uplift(tip=tip) for tip in some],
        lambda: [plain_me_a.capacity(layers, tip=tip, **pile, **node) for tip in some],
    )
    yield "Me-A, one call of function", called / len(some), "plain Python", plain / len(some), 2


def run():
    with tempfile.TemporaryDirectory() as folder:

        def process(*arguments):
            # Both sides get compiled bytecode, as installed packages have.
            environment = {**os.environ, "XDG_CACHE_HOME": folder, "PYTHONPYCACHEPREFIX": folder}
            environment.pop("PYTHONDONTWRITEBYTECODE", None)
            return lambda: subprocess.check_output([sys.executable, *arguments], env=environment)

        ours = process("-m", "kijun", "run", ROOT / "examples/me-a-1.yaml", "--format", "json")
        np.testing.assert_equal(ours(), ours())
        warm, imports = timed(ours, process("-c", "import sympy, jsonschema, pint; pint.UnitRegistry()"))
    yield "kijun run on Me-A, second time", warm, "importing sympy, jsonschema and pint", imports, 0.33


def duration(seconds):
    size, unit = next(
        (size, unit) for size, unit in ((1, "s"), (1e-3, "ms"), (1e-6, "µs"), (0, "ns")) if seconds >= size
    )
    return f"{seconds / (size or 1e-9):.3g} {unit}"


def main(names):
    works = {work.__name__: work for work in (function, evaluate, batch, explain, me_a, run)}
    if unknown := set(names) - set(works):
        sys.exit(f"there is no work {', '.join(unknown)}; choose from {', '.join(works)}")
    print("| Work | Kijun | Beside | Its time | Ratio | Target |\n|---|--:|---|--:|--:|---|")
    missed = False
    for name in names or works:
        for work, ours, peer, theirs, target in works[name]():
            ratio = ours / theirs
            verdict = "" if target is None else f"≤ {target:.3g}" + (", missed" if ratio > target else "")
            missed |= target is not None and ratio > target
            print(f"| {work} | {duration(ours)} | {peer} | {duration(theirs)} | {ratio:.2f} | {verdict} |", flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
