"""The server's rate under 16 clients, and what heavy requests cost a light one.

python benchmarks/server.py

It starts `kijun serve` on a free loopback port, and exits with 1 if any answer differs from a longhand calculation.
"""

import http.client
import json
import math
import statistics
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import kijun

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from me_a_longhand import capacity
from serve.samples import CAPACITY, PILE, case, serving, values

CLIENTS, REQUESTS = 16, 100
TIPS = [36 + index / (CLIENTS * REQUESTS) * 10 for index in range(CLIENTS * REQUESTS)]


def post(host, path, bodies):
    """Each answer with its time in seconds, over one connection."""
    answers = []
    with closing(http.client.HTTPConnection(host)) as connection:
        for body in bodies:
            start = time.perf_counter()
            connection.request("POST", path, body)
            response = connection.getresponse()
            answers.append((response.read(), time.perf_counter() - start))
            if response.status != 200:
                sys.exit(f"{path} answered {response.status}: {answers[-1][0].decode()}")
    return answers


def is_right(tip, answer):
    expected, found = capacity(PILE | {"tip": tip}), values(json.loads(answer))
    return all(math.isclose(found[name], expected[name], rel_tol=1e-9) for name in CAPACITY)


def library_rate(cases):
    method = kijun.load()["me-a-1"]
    method.evaluate(cases[0]["inputs"])
    start = time.perf_counter()
    for one in cases:
        method.evaluate(one["inputs"]).to_dict()
    return len(cases) / (time.perf_counter() - start)


def median_ms(answers):
    return 1000 * statistics.median(seconds for _, seconds in answers)


def beside_sweeps(host, bodies):
    sweep = json.dumps(case() | {"vary": {"tip": {"from": 36, "to": 45.9, "step": 0.001}}})
    done = threading.Event()

    def sweep_until_done():
        while not done.is_set():
            post(host, "/v1/sweep", [sweep])

    with ThreadPoolExecutor(2) as pool:
        sweeps = [pool.submit(sweep_until_done) for _ in range(2)]
        try:
            time.sleep(2)
            return post(host, "/v1/evaluate", bodies)
        finally:
            done.set()
            for running in sweeps:
                running.result()


def main():
    cases = [case(tip=f"{tip!r} m") for tip in TIPS]
    bodies = [json.dumps(one).encode() for one in cases]
    direct = library_rate(cases)
    with serving() as address:
        host = address.removeprefix("http://")
        post(host, "/v1/evaluate", bodies[:5])
        alone = post(host, "/v1/evaluate", bodies[:300])
        shares = [bodies[client * REQUESTS :][:REQUESTS] for client in range(CLIENTS)]
        start = time.perf_counter()
        with ThreadPoolExecutor(CLIENTS) as pool:
            together = [one for share in pool.map(lambda s: post(host, "/v1/evaluate", s), shares) for one in share]
        rate = len(together) / (time.perf_counter() - start)
        crowded = beside_sweeps(host, bodies[:300])
    pairs = [pair for answers in (alone, together, crowded) for pair in zip(TIPS, answers, strict=False)]
    wrong = sum(not is_right(tip, answer) for tip, (answer, _) in pairs)
    print(f"Me-A(1) with 8 layers: {len(pairs):,} answers, {wrong} wrong")
    print(f"library, one thread       {direct:6.0f} a second")
    print(f"server, {CLIENTS} clients        {rate:6.0f} a second ({rate / direct:.2f} of the library's rate)")
    print(f"one request, alone        {median_ms(alone):6.1f} ms (median)")
    print(f"beside two large sweeps   {median_ms(crowded):6.1f} ms ({median_ms(crowded) / median_ms(alone):.1f} times)")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
