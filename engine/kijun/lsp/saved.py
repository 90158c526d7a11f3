"""Examples and proofs, in a process of their own, so that typing never waits for them and a new save can end them."""

from __future__ import annotations

import asyncio
import os
import pickle
import sys
from collections.abc import AsyncGenerator, Sequence
from contextlib import suppress

from kijun.language.errors import Problem
from kijun.lsp.faults import of_examples
from kijun.lsp.workspace import File, Snapshot
from kijun.maintain.diagnostics import Diagnostic
from kijun.maintain.proofs import proofs

Report = tuple[str, list[Diagnostic], bool]
"""A file's name, all that has been found in it so far, and whether that is all."""


async def reports(now: Snapshot, names: Sequence[str]) -> AsyncGenerator[Report, None]:
    pipe, left = asyncio.subprocess.PIPE, list(names)
    # -P, or a module in the user's folder could be imported in place of ours.
    worker = await asyncio.create_subprocess_exec(sys.executable, "-P", "-m", __name__, stdin=pipe, stdout=pipe)
    assert worker.stdin and worker.stdout
    try:
        worker.stdin.write(pickle.dumps(({file.name: file.text for file in now.of_kind("rule")}, names)))
        worker.stdin.close()
        while size := await worker.stdout.readline():
            name, found, is_all = pickle.loads(await worker.stdout.readexactly(int(size)))
            left = [other for other in left if other != name or not is_all]
            yield name, found, is_all
        problem = Problem("the examples and proofs didn't finish", hint="run `kijun test` and `kijun check`")
        for name in left:
            yield name, [Diagnostic("warning", "unfinished", problem)], True
    finally:
        with suppress(ProcessLookupError):
            worker.kill()


def _work() -> None:
    if hasattr(os, "nice"):
        os.nice(10)
    texts, names = pickle.load(sys.stdin.buffer)
    now = Snapshot({name: File.of(name, text) for name, text in texts.items()}, (), (), None)
    reviews = {name: now.review(now.files[name]) for name in names}
    found = {}
    for name, review in reviews.items():
        found[name] = [] if review.faults else list(of_examples(review))
        _send((name, found[name], False))
    for name, review in reviews.items():
        _send((name, found[name] + ([] if review.faults else proofs(review)), True))


def _send(report: Report) -> None:
    data = pickle.dumps(report)
    sys.stdout.buffer.write(b"%d\n%b" % (len(data), data))
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    with suppress(BrokenPipeError, EOFError):  # the editor has gone
        _work()
