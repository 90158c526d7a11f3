import os
from concurrent.futures import ThreadPoolExecutor

import anyio

from kijun.serve import limits
from kijun.serve.lanes import Lanes
from kijun.serve.messages import Call
from serve.jobs import process_id, until_released


def test_heavy_jobs_hold_up_no_light_one_and_their_queue_is_bounded(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "HEAVY_WAITING", 1)
    release, statuses = tmp_path / "release", []

    async def scenario():
        lanes = Lanes(())

        async def heavy():
            statuses.append((await lanes.run(until_released, Call(bytes(release)), heavy=True)).status)

        async with anyio.create_task_group() as group:
            for _ in range(limits.HEAVY_PROCESSES + 1):
                group.start_soon(heavy)
            await anyio.wait_all_tasks_blocked()
            assert (await lanes.run(process_id, Call())).body == b"%d" % os.getpid()
            await heavy()
            assert statuses == [429]
            release.touch()
        for body in (b" " * (limits.LIGHT_BYTES + 1), b"{}," * (limits.LIGHT_ROWS + 1)):
            assert (await lanes.run(process_id, Call(body))).body != b"%d" % os.getpid()

    run(scenario)
    assert statuses == [429, 200, 200, 200]


def test_a_heavy_job_is_stopped_at_the_time_limit(tmp_path, monkeypatch):
    async def scenario():
        lanes = Lanes(())
        worker = await lanes.run(process_id, Call(), heavy=True)
        with monkeypatch.context() as patch:
            patch.setattr(limits, "SECONDS", 0.2)
            stopped = await lanes.run(until_released, Call(bytes(tmp_path / "never")), heavy=True)
        assert (stopped.status, b"limit of 0.2 s" in stopped.body) == (422, True)
        after = await lanes.run(process_id, Call(), heavy=True)
        assert (after.status, after.body != worker.body) == (200, True)

    run(scenario)


def run(scenario):
    """In a thread of its own, since Playwright keeps an event loop in the main one."""
    with ThreadPoolExecutor(1) as pool:
        pool.submit(anyio.run, scenario).result()
