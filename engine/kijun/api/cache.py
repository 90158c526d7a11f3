"""Checked and compiled rules kept on disk, so that a command needn't import sympy, pint or jsonschema again.

An entry's name is a hash of all that it was made from, and it is sealed with a hash of that name and its content.
Whatever goes wrong, the entry counts as missing.
"""

from __future__ import annotations

import hashlib
import os
import pickle
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from kijun.read.library import RuleFile
from kijun.read.resources import SCHEMAS

MAX_ENTRIES = 100
_MAX_BYTES = 64 * 2**20
_LIBRARIES = ("sympy", "pint", "jsonschema", "yaml")
_SEAL = hashlib.sha256().digest_size
_SUFFIXES = (".rules", ".draft")


class Cache:
    """The entries for one set of rule files."""

    def __init__(self, files: Iterable[RuleFile]) -> None:
        self.folder: Path | None = None
        with suppress(Exception):
            texts = (text for file in files for text in (file.name.encode(errors="surrogatepass"), *file.content))
            self.key = _hash([*_engine(), *texts])
            folder = user_cache_path("kijun", appauthor=False)
            if folder.is_absolute():
                folder.mkdir(0o700, parents=True, exist_ok=True)
                self.folder = folder if _is_private(folder.stat()) else None

    def get(self, name: str) -> Any:
        """What was put under the name, or None."""
        with suppress(Exception):
            path = self._path(name)
            # Without waiting, in case it is a pipe.
            with open(
                path, "rb", opener=lambda file, flags: os.open(file, flags | getattr(os, "O_NONBLOCK", 0))
            ) as stream:
                status = os.fstat(stream.fileno())
                if stat.S_ISREG(status.st_mode) and _is_private(status):
                    seal, content = stream.read(_SEAL), stream.read(min(status.st_size, _MAX_BYTES))
                    if seal == _hash([path.name.encode(), content]):
                        return pickle.loads(content)
        return None

    def put(self, name: str, value: Any) -> None:
        with suppress(Exception):
            path, content = self._path(name), pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
            draft = path.with_name(f"{os.urandom(16).hex()}.draft")
            try:
                with open(draft, "xb", opener=lambda file, flags: os.open(file, flags, 0o600)) as stream:
                    stream.write(_hash([path.name.encode(), content]) + content)
                draft.replace(path)
            finally:
                draft.unlink(missing_ok=True)
            entries = [entry for entry in path.parent.iterdir() if entry.suffix in _SUFFIXES]
            for entry in sorted(entries, key=lambda entry: -entry.lstat().st_mtime)[MAX_ENTRIES:]:
                entry.unlink()

    def _path(self, name: str) -> Path:
        if self.folder is None:
            raise FileNotFoundError
        return self.folder / f"{_hash([self.key, name.encode()]).hex()}.rules"


def _is_private(status: os.stat_result) -> bool:
    """An entry is code, so it counts only if nobody else could have written it. Windows keeps the folder private."""
    return sys.platform == "win32" or (status.st_uid == os.geteuid() and not status.st_mode & 0o022)


def _engine() -> Iterator[bytes]:
    """Kijun's source and schemas, Python's version, and the installed files of the libraries that compile rules."""
    yield sys.version.encode()
    for library in _LIBRARIES:
        spec = find_spec(library)
        status = os.stat(spec.origin or "") if spec else None
        yield repr(spec and status and (spec.origin, status.st_size, status.st_mtime_ns)).encode()
    sources = sorted(_files(str(Path(__file__).parents[1]), ".py"))
    if not sources:
        raise FileNotFoundError("the engine's source isn't at hand")
    for path in (*sources, *sorted(_files(str(SCHEMAS), ".json"))):
        with open(path, "rb", buffering=0) as stream:
            yield stream.read()


def _files(folder: str, suffix: str) -> Iterator[str]:
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if name != "__pycache__"]
        yield from (os.path.join(parent, name) for name in names if name.endswith(suffix))


def _hash(parts: Iterable[bytes]) -> bytes:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(len(part).to_bytes(8))
        digest.update(part)
    return digest.digest()
