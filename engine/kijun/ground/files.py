"""Tells a ground file's format from its content, and hands it to that format's reader."""

from __future__ import annotations

import hashlib
import os
from dataclasses import replace
from pathlib import Path

from kijun.ground.boring_xml import read_boring_xml
from kijun.ground.conventions import Remarks
from kijun.ground.layering import ground_from
from kijun.ground.model import Ground
from kijun.read.text import decode, read_bytes


def read_ground(path: str | os.PathLike[str], *, hole: str | None = None) -> Ground:
    return parse_ground(read_bytes(Path(path), 2**24), os.fspath(path), hole=hole)


def parse_ground(data: bytes, name: str, *, hole: str | None = None) -> Ground:
    remarks = Remarks()
    ground = ground_from(read_boring_xml(decode(data, name), name, hole, remarks), remarks)
    return replace(ground, file=Path(name).name, sha256=hashlib.sha256(data).hexdigest())
