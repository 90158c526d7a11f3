"""Text as people lay it out, and the hand-written helpers that an export takes what it needs from."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Iterator
from functools import cached_property
from importlib.resources import files

from kijun.export.code.arithmetic import QUOTED
from kijun.language import roots, tolerance

WIDTH = 120
_FIGURES = vars(roots) | vars(tolerance)


def indented(lines: Iterable[str], indent: str) -> list[str]:
    return [line and indent + line for line in lines]


def paragraph(text: str) -> list[str]:
    """With a space for whatever could end a line or hide text."""
    plain = "".join(sign if sign.isprintable() else " " for sign in text)
    return textwrap.wrap(plain, WIDTH - 12, break_long_words=False, break_on_hyphens=False) or [""]


def folded(line: str, indent: str, anywhere: bool) -> Iterator[str]:
    """A long line of code, broken before an operator or after a comma, within as few brackets as can be."""
    margin, depth = line[: len(line) - len(line.lstrip())] + 2 * indent, 0
    while len(line) > WIDTH and not line.lstrip().startswith(("#", "/*", "*")):
        breaks, level = [], depth
        for found in re.finditer(rf"{QUOTED}|[][(){{}}]|(?<=,) | (?=([-+*/?:]|&&|\|\||and|or|if|else) )", line):
            level += (found[0] in "([{") - (found[0] in ")]}")
            if found[0] == " " and found.start() > len(margin) + 20 and (level or anywhere):
                breaks.append(
                    (found.start() >= WIDTH, found.start() if found.start() >= WIDTH else 0, level, -found.start())
                )
        if not breaks:
            break
        *_, depth, place = min(breaks)
        yield line[:-place]
        line = margin + line[1 - place :]
    yield line


def document(blocks: Iterable[str], blank_lines: int = 1) -> bytes:
    return (("\n" * (blank_lines + 1)).join(block.strip("\n") for block in blocks if block) + "\n").encode("utf-8")


def resource(name: str) -> str:
    """A file of `runtime`, with each of the language's own figures, such as @PARTS@, filled in."""
    text = files("kijun.export.code").joinpath("runtime", name).read_text("utf-8")
    return re.sub("@([A-Z]+)@", lambda found: repr(_FIGURES[found[1]]), text)


class Runtime:
    """A file of helpers. A line such as `//: clip cut` starts the piece that defines those names."""

    def __init__(self, file: str, comment: str) -> None:
        self.file, self.unread = file, re.compile(f"{QUOTED}|{comment}")

    @cached_property
    def pieces(self) -> list[tuple[set[str], str]]:
        parts = re.split(r"^(?://|#): (.*)\n", resource(self.file), flags=re.M)[1:]
        return [(set(names.split()), text.strip("\n")) for names, text in zip(parts[::2], parts[1::2], strict=True)]

    @property
    def names(self) -> set[str]:
        return {name for names, _ in self.pieces for name in names}

    def words(self, code: str) -> set[str]:
        """The names in some code, but not those of members."""
        return set(re.findall(r"(?<![\w$])(?<![\w)\]]\.)(?<!->)[\w$]+", self.unread.sub(" ", code)))

    def needed_by(self, code: str, more: Iterable[tuple[set[str], str]]) -> list[str]:
        """The pieces that the code uses, directly or not. `more` take the place of the piece called `generated`."""
        pieces = [part for piece in self.pieces for part in (more if "generated" in piece[0] else [piece])]
        words, found = self.words(code), set[str]()
        while fresh := [text for names, text in pieces if text not in found and names & words]:
            found.update(fresh)
            words |= self.words("\n".join(fresh))
        return [text for _, text in pieces if text in found]
