"""No state of a file on its way to being typed breaks a feature. KIJUN_CUTS=2000 tries more of them."""

import os
import random
from contextlib import suppress
from pathlib import Path

import pytest
from lsprotocol import types as lsp
from pygls.workspace import PositionCodec

from kijun.lsp import faults, navigate, outline, rename
from kijun.lsp.complete import offers, replaced
from kijun.lsp.cursor import cursor_at
from kijun.lsp.hover import hover
from kijun.lsp.positions import positions_in
from kijun.lsp.workspace import Workspace

ROOT = Path(__file__).parents[2]
CUTS = int(os.environ.get("KIJUN_CUTS", "30"))
STRIDE = 1 if CUTS > 100 else 7
SIGNS = [*"{}[]():,.'\"#&*!|>-?\\\t\n 𠮷：\u3000\u2028\ufeff\0", "\n  ", ": ", "\n- ", "this.", "null"]


@pytest.fixture(scope="module")
def workspace():
    workspace = Workspace([str(ROOT / "examples")])
    workspace.rescan()
    return workspace


def use_everything(workspace, name, before, after=""):
    """As an editor would, with the cursor between the two texts. Gives the diagnostics."""
    workspace.put(name, before + after)
    now = workspace.now
    file = now.files[name]
    if not file.kind:
        return []
    positions, lines = positions_in(file, PositionCodec()), before.split("\n")
    at = positions.place(lsp.Position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2))
    found = (faults.of_rules if file.kind == "rule" else faults.of_case)(now, file)
    for place in (diagnostic.problem.place for diagnostic in found):
        if place and place.file == name:
            assert positions.range(place).start <= positions.range(place).end
    if cursor := cursor_at(file, at):
        assert all(replaced(cursor, offer).column <= at.column for offer in offers(now, file, cursor))
    for section in outline.outline(file):
        assert all(section.start.line <= heading.start.line <= heading.end.line for heading in section.below)
    list(outline.inferred_units(now, file))
    navigate.definitions(now, file, at)
    if found:  # a sound method would be compiled for its values
        hover(now, file, at)
        with suppress(rename.Refused):
            rename.rename(now, at, "renamed")
    return found


@pytest.mark.parametrize("path", os.environ.get("KIJUN_TYPED", "examples/steel-column/annex-factors.yaml").split())
def test_typing_a_file_from_its_start(workspace, path):
    name, text = os.path.realpath(ROOT / path), (ROOT / path).read_text("utf-8")
    ends = range(len(text) % STRIDE, len(text) + 1, STRIDE)
    found = [use_everything(workspace, name, text[:end]) for end in ends]
    assert any(found) and not any(diagnostic.severity == "fault" for diagnostic in found[-1])


def test_random_cuts_and_slips(workspace):
    chance, faulty = random.Random(CUTS), 0
    files = [file for file in workspace.now.files.values() if file.kind and (CUTS > 100 or len(file.text) < 6000)]
    for file in chance.choices(files, k=CUTS):
        start = chance.randrange(len(file.text))
        rest_of_line = file.text.find("\n", start)
        end = chance.choice([start, start + 1, rest_of_line, rest_of_line, start + 200, len(file.text)])
        typed = "".join(chance.choices(SIGNS, k=chance.randrange(3)))
        faulty += bool(use_everything(workspace, file.name, file.text[:start] + typed, file.text[end:]))
        del workspace.open[file.name]
    assert faulty > CUTS / 3
