"""A logo: a PNG or JPEG, from a file or a `data:` address, checked so that every format of report can show it."""

from __future__ import annotations

import os
import struct
import zlib
from base64 import b64decode
from pathlib import Path
from typing import Any

from kijun.language.errors import InputError, Problem
from kijun.read.limits import MAX_LOGO_BYTES, MAX_LOGO_PIXELS
from kijun.read.text import read_bytes, too_large

_FRAMES = (0xC0, 0xC1, 0xC2)
"""The kinds of JPEG that browsers read: baseline, extended and progressive."""


def logo_bytes(logo: Path | str | None) -> bytes | None:
    """Only a `Path` is opened. A text must hold the picture itself, as `data:image/png;base64,…`."""
    if logo is None:
        return None
    if isinstance(logo, Path):
        if not os.path.exists(logo):
            raise _refusal(f"there is no logo {logo}", "the path is relative to the case file")
        data = read_bytes(logo, 16 * MAX_LOGO_BYTES)
    elif not logo.startswith("data:"):
        raise _refusal("project.logo: the server reads no file and fetches no address", "send data:image/png;base64,…")
    else:
        try:
            data = b64decode("".join(logo.partition(";base64,")[2].split()), validate=True)
        except ValueError:
            raise _refusal("the logo's data: address is damaged", "give the logo again") from None
    picture_kind(data, f"the logo {logo}" if isinstance(logo, Path) else "the logo")
    return data


def picture_kind(data: Any, name: str = "the logo") -> str:
    """`png` or `jpeg`, whatever the file is called."""
    if not isinstance(data, bytes):
        raise _refusal(f"{name} isn't a PNG or JPEG picture", "pass the file's bytes")
    if len(data) > MAX_LOGO_BYTES:
        raise _refusal(too_large(name, MAX_LOGO_BYTES).message, "scale it down: it is printed 40 mm wide")
    kind = "png" if data.startswith(b"\x89PNG\r\n\x1a\n") else "jpeg" if data.startswith(b"\xff\xd8\xff") else ""
    if not kind:
        raise _refusal(f"{name} isn't a PNG or JPEG picture", "save it as PNG or JPEG")
    try:
        size = _png_size(data) if kind == "png" else _jpeg_size(data)
    except (struct.error, ValueError):
        size = (0, 0)
    if not min(size):
        raise _refusal(f"{name} is damaged or cut short", "save it again, as PNG or JPEG")
    if max(size) > MAX_LOGO_PIXELS:
        message = f"{name} is {size[0]:,} × {size[1]:,} pixels, and the limit is {MAX_LOGO_PIXELS:,} a side"
        raise _refusal(message, "scale it down: it is printed 40 mm wide")
    return kind


def _refusal(message: str, hint: str) -> InputError:
    return InputError(Problem(message, hint=hint, field="project.logo"))


def _png_size(data: bytes) -> tuple[int, ...]:
    at, chunks = 8, set[bytes]()
    while b"IEND" not in chunks:
        length, chunk = struct.unpack_from(">I4s", data, at)
        if (zlib.crc32(data[at + 4 : at + 8 + length]),) != struct.unpack_from(">I", data, at + 8 + length):
            raise ValueError
        chunks.add(chunk)
        at += 12 + length
    return struct.unpack_from(">II", data, 16) if chunks >= {b"IHDR", b"IDAT"} else (0, 0)


def _jpeg_size(data: bytes) -> tuple[int, ...]:
    at = 2
    while True:
        lead, marker, length = struct.unpack_from(">BBH", data, at)
        if lead != 0xFF:
            raise ValueError
        if marker in _FRAMES:
            data.index(b"\xff\xd9", at)  # its end
            return struct.unpack_from(">HH", data, at + 5)[::-1]
        at += 1 if marker == 0xFF else 2 + length
