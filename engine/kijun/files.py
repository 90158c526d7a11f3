"""Writing a file so that a failure leaves the older one whole."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from kijun.errors import InputError, Problem


def write_whole(path: str | os.PathLike[str], data: bytes) -> None:
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.tmp") if target.name else target
    try:
        if os.path.exists(path) and not os.path.isfile(path):  # a pipe or a device can't be replaced
            Path(path).write_bytes(data)
            return
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "it is read-only")
        with draft.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as fault:
        with suppress(OSError):
            draft.unlink()
        hint = "check that its folder exists and has room, and that no other program has the file open"
        raise InputError(Problem(f"{os.fspath(path)} can't be written: {fault.strerror}", hint=hint)) from None
