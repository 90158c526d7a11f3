"""Jobs for the lanes' tests, in a module that a worker process can import."""

import os
import time

from kijun.serve.messages import Reply


def process_id(catalogue, call):
    return Reply(b"%d" % os.getpid())


def until_released(catalogue, call):
    while not os.path.exists(call.body):
        time.sleep(0.02)
    return Reply(b"")
