"""The catalogue as the rule files stand now."""

from __future__ import annotations

import hashlib
import os
import threading
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from kijun.api.catalogue import Catalogue, load
from kijun.language.errors import KijunError, Problem
from kijun.read.library import yaml_files


@dataclass(frozen=True)
class Stock:
    """While a file is faulty there is no catalogue: an answer from the older rules would be a wrong one."""

    revision: str
    catalogue: Catalogue | None
    problems: tuple[Problem, ...] = ()


class Shelf:
    def __init__(self, paths: tuple[str, ...]) -> None:
        self.paths = paths
        self._lock = threading.Lock()
        self._stock: Stock | None = None

    def stock(self) -> Stock:
        revision = self._revision()
        with self._lock:
            if self._stock is None or self._stock.revision != revision:
                try:
                    self._stock = Stock(revision, load(*self.paths))
                except KijunError as error:
                    self._stock = Stock(revision, None, error.problems)
            return self._stock

    def _revision(self) -> str:
        stamps = []
        for file in (file for path in self.paths for file in yaml_files(Path(path))):
            with suppress(OSError):  # an editor is replacing it
                stat = file.stat()
                stamps.append((file, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_size))
        folders = list(filter(os.path.isdir, self.paths))
        return hashlib.sha256(ascii((folders, stamps)).encode()).hexdigest()[:16]


@cache
def shelf(paths: tuple[str, ...]) -> Shelf:
    """One in each process."""
    return Shelf(paths)
