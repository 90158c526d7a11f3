"""Sharing a long list of trials among the machine's cores."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor

FEWEST_SHARED = 200
"""Fewer trials than this take less time than starting a process saves."""
_MOST_PROCESSES, _CHUNK = 8, 25
_trial: Callable[[int], str]


def outcomes(trial: Callable[[int], str], count: int) -> Iterator[str]:
    """`trial(0)`, `trial(1)` and so on. Compiled rules can't be sent to a process, so they are shared by forking."""
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    processes = min(len(os.sched_getaffinity(0)), _MOST_PROCESSES) if can_fork else 1
    if processes < 2 or count < FEWEST_SHARED:
        yield from map(trial, range(count))
        return
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("fork"), _start, (trial,))
    try:
        yield from pool.map(_run, range(count), chunksize=_CHUNK)
    finally:
        pool.shutdown(cancel_futures=True)


def _start(trial: Callable[[int], str]) -> None:
    global _trial
    _trial = trial
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    gc.freeze()  # what was inherited stays, so it needn't be searched or copied


def _run(index: int) -> str:
    return _trial(index)
