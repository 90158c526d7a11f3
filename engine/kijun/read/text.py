"""A file's bytes, and its text however it was saved."""

from __future__ import annotations

import codecs
import re
import stat
from pathlib import Path

from kijun.language.errors import InputError, KijunError, Place, Problem

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_NOT_A_WESTERN_SIGN = re.compile(rb"[\x80-\xff](?:[\x80-\xff]|(?<![\xa0\xb0\xb2\xb3\xb5\xb7]))")
_SAVE_AS = "save it as plain text in UTF-8"


def read_bytes(path: Path, limit: int, error: type[KijunError] = InputError) -> bytes:
    """The content of a file of at most `limit` bytes."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise error(Problem(f"{path} is a folder, not a file", hint="name a file inside it"))
        if status.st_size <= limit:
            with path.open("rb") as file:
                data = file.read(limit + 1)  # a pipe reports no size
            if len(data) <= limit:
                return data
    except (FileNotFoundError, NotADirectoryError):
        raise error(Problem(f"{path}: no such file", hint="check the name and the folder")) from None
    except OSError as fault:
        hint = "check its permissions, and that no other program has it locked"
        raise error(Problem(f"{path} can't be read: {fault.strerror}", hint=hint)) from None
    except ValueError:
        raise error(Problem(f"{str(path)!r} is not a possible file name")) from None
    raise error(too_large(str(path), limit))


def too_large(file: str, limit: int) -> Problem:
    size = f"{limit / 2**20:g} MiB" if limit >= 2**20 else f"{limit:,} bytes"
    return Problem(f"{file} is larger than the limit of {size}", hint="check that it is the right file, or split it")


def decode(data: bytes, file: str, error: type[KijunError] = InputError) -> str:
    """The text of UTF-8, UTF-16 or cp932 bytes, with no byte order mark and with `\\n` ending each line."""
    faults = []
    for encoding in likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as fault:
            faults.append(fault)
            continue
        if "\0" in text:
            raise error(Problem(f"{file} is not a text file", hint=_SAVE_AS))
        return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    if data.startswith((b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0")):
        raise error(Problem(f"{file} is not a text file", hint=_SAVE_AS))
    line = data.count(b"\n", 0, max(fault.start for fault in faults)) + 1
    raise error(Problem("the file's encoding is not UTF-8, UTF-16 or Shift_JIS", Place(file, line), _SAVE_AS))


def likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    # Only UTF-16 text has zero bytes: one beside each ASCII character.
    head = data[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 50, 2 * min(even, odd)):
        return ("utf-16-le" if odd > even else "utf-16-be",)
    # cp932 reads the ² and ° of Western files as kana, with no error.
    return ("utf-8", "cp932") if data.isascii() or _NOT_A_WESTERN_SIGN.search(data) else ("cp1252",)
