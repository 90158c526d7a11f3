"""Where jobs run: light ones in threads, heavy ones in other processes, so that these hold up nothing."""

from __future__ import annotations

import anyio
import anyio.to_process
import anyio.to_thread

from kijun.language.errors import KijunError, Problem, RuleError
from kijun.serve import limits
from kijun.serve.messages import Call, Job, Reply, refusal
from kijun.serve.shelf import shelf
from kijun.text.speech import language, speaking


def perform(paths: tuple[str, ...], job: Job, call: Call, lang: str = "en") -> Reply:
    with speaking(lang):
        return _performed(paths, job, call)


def _performed(paths: tuple[str, ...], job: Job, call: Call) -> Reply:
    stock = shelf(paths).stock()
    if stock.catalogue is None:
        return refusal(409, stock.problems)
    try:
        return job(stock.catalogue, call)
    except KijunError as error:
        return refusal(409 if isinstance(error, RuleError) else 422, error.problems)


class Lanes:
    def __init__(self, paths: tuple[str, ...]) -> None:
        self.paths = paths
        self._threads = anyio.CapacityLimiter(limits.LIGHT_THREADS)
        self._processes = anyio.CapacityLimiter(limits.HEAVY_PROCESSES)

    async def run(self, job: Job, call: Call, heavy: bool = False) -> Reply:
        if not heavy and len(call.body) <= limits.LIGHT_BYTES and call.body.count(b"{") <= limits.LIGHT_ROWS:
            return await anyio.to_thread.run_sync(perform, self.paths, job, call, language(), limiter=self._threads)
        if self._processes.statistics().tasks_waiting >= limits.HEAVY_WAITING:
            return refusal(429, [Problem("too many heavy requests are waiting", hint="send it again later")])
        with anyio.move_on_after(limits.SECONDS):
            return await anyio.to_process.run_sync(
                perform, self.paths, job, call, language(), cancellable=True, limiter=self._processes
            )
        hint = "ask for fewer rows or points at a time"
        return refusal(422, [Problem(f"the request wasn't done within the limit of {limits.SECONDS} s", hint=hint)])
