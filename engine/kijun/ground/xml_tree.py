"""XML as a tree that knows its lines. No entity is expanded, and no DTD is loaded."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from kijun.language.errors import InputError, Place, Problem

MOST_ELEMENTS = 200_000
DEEPEST_NESTING = 100

# The text is decoded already, and a declared encoding is often false.
_DECLARATION = re.compile(r"\A\s*(?:<\?xml[^<>]{0,200}>)?")
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^<>]{0,100}encoding *= *.([\w-]{1,20})")
_BARE_SIGN = re.compile(r"&(?!(?:amp|lt|gt|quot|apos|#\w{1,9});)|<[\d =]")
_BELIEVED = ("euc_jp", "iso2022_jp", "gbk", "gb2312", "gb18030", "cp949", "euc_kr")


def as_declared(data: bytes) -> bytes:
    """XML in one of the rarer encodings, as UTF-8. It is believed only if a known element then reads right."""
    declared = _DECLARED_ENCODING.match(data)
    with suppress(LookupError, UnicodeDecodeError):
        if declared and (codec := codecs.lookup(declared[1].decode()).name) in _BELIEVED:
            text = data.decode(codec)
            return text.encode() if "<ボーリング情報" in text or "<試験情報" in text else data
    return data


def parse_xml(text: str, file: str) -> tuple[Element, dict[Element, int]]:
    """The root, and the line of each element."""
    if text.count("<") - text.count("</") > MOST_ELEMENTS:
        raise InputError(Problem(f"{file} has more than {MOST_ELEMENTS:,} XML elements, which is the limit"))
    text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), _CONTROLS.sub(" ", text))
    parser, builder = expat.ParserCreate("utf-8"), TreeBuilder()
    lines: dict[Element, int] = {}
    depth = 0

    def refuse(message: str, hint: str = "") -> NoReturn:
        raise InputError(Problem(message, Place(file, parser.CurrentLineNumber), hint))

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > DEEPEST_NESTING:
            refuse(f"elements are nested more than {DEEPEST_NESTING} deep, which is the limit")
        lines[builder.start(tag, attributes)] = parser.CurrentLineNumber

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    def entity(name: str, *_: object) -> None:
        refuse(
            f"the file uses the XML entity {name[:40]}, and entities are never loaded", "write its text in its place"
        )

    parser.buffer_text = True
    parser.specified_attributes = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler = parser.SkippedEntityHandler = entity
    try:
        parser.Parse(text.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        message = f"the XML is not well formed: {expat.ErrorString(error.code)}"
        hint = "the file may be cut short or edited by hand; get it again from its source"
        if _BARE_SIGN.search(text.split("\n", error.lineno)[error.lineno - 1]):
            hint = "in this line's text, write & as &amp; and < as &lt;"
        raise InputError(Problem(message, Place(file, error.lineno, error.offset + 1), hint)) from None
    return builder.close(), lines
