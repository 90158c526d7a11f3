"""Writing a file so that a failure leaves the older one whole."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from kijun.language.errors import InputError, Problem


def write_whole(path: str | os.PathLike[str], data: bytes) -> None:
    with writing_whole(path) as stream:
        stream.write(data)


@contextmanager
def writing_whole(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """A stream whose content replaces the file only if the block ends well."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.tmp") if target.name else target
    try:
        if os.path.exists(path) and not os.path.isfile(path):  # a pipe or a device can't be replaced
            with open(path, "wb") as stream:
                yield stream
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "it is read-only")
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as fault:
        hint = "check that its folder exists and has room, and that no other program has the file open"
        raise InputError(Problem(f"{os.fspath(path)} can't be written: {fault.strerror}", hint=hint)) from None
    finally:
        with suppress(OSError):
            draft.unlink()
