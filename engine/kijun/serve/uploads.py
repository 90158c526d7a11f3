"""A log as it is uploaded: alone as the body, or in a form with its laboratory results."""

from __future__ import annotations

from email.message import Message
from email.parser import HeaderParser

from kijun.ground import Ground, parse_ground
from kijun.language.errors import InputError, Problem
from kijun.serve.messages import Call

_PARTS = ("file", "lab")
_LONGEST_HEAD = 4096
_HOW = "send a log as the body, with curl --data-binary @LOG, or two files, with -F file=@LOG -F lab=@TESTS"


def uploaded_ground(call: Call) -> Ground:
    options = call.options
    if options["lab"] is not None:
        raise InputError(Problem("lab: the server reads no file and fetches no address", hint=_HOW, field="lab"))
    if not options["media_type"].lower().startswith("multipart/"):
        return parse_ground(call.body, options["name"], hole=options["hole"])
    files = _files(call.body, options["media_type"])
    return parse_ground(*files["file"], hole=options["hole"], lab=files["lab"])


def _files(body: bytes, media_type: str) -> dict[str, tuple[bytes, str]]:
    """The content and the name of each part. It is split here, since form parsers write large parts to disk."""
    head = Message()
    head["content-type"] = media_type
    mark = b"\r\n--" + (head.get_boundary() or "").encode("latin-1", "replace")
    _, *parts = (b"\r\n" + body).split(mark, len(_PARTS) + 1)
    files = {}
    if parts and parts.pop().startswith(b"--"):
        for part in parts:
            lines, _, content = part.partition(b"\r\n\r\n")
            head = HeaderParser().parsestr(lines[:_LONGEST_HEAD].decode(errors="replace").lstrip())
            if name := head.get_filename():
                files[str(head.get_param("name", header="content-disposition"))] = content, name
    if files.keys() != set(_PARTS):
        raise InputError(Problem("the body is a form, but not of the two files `file` and `lab`", hint=_HOW))
    return files
