"""Names of every kind are renamed in a copy of the catalogue, whose examples and case files then give the same results.

By default, one name of each kind in a small part of it. KIJUN_RENAMES=5 takes five of each, from all of it.
"""

import json
import os
import random
import shutil
from collections import defaultdict
from pathlib import Path

from lsprotocol import types as lsp
from pygls.workspace import PositionCodec

import kijun
from kijun.api.cases import read_case
from kijun.api.examples import evaluate_example
from kijun.language.errors import Place
from kijun.lsp import rename
from kijun.lsp.names import definition
from kijun.lsp.positions import positions_in
from kijun.lsp.workspace import Workspace
from kijun.read.library import Library, user_files
from lsp.editor import edited

ROOT = Path(__file__).parents[2]
EACH = int(os.environ.get("KIJUN_RENAMES", "0"))
COPIED = ("rules", "examples") if EACH else ("examples/steel-column", "examples/storey-shears")
MARK = "Zq"


def names_by_kind(now, folder):
    kinds = defaultdict(list)
    for file in (file for file in now.of_kind("rule") if file.name.startswith(str(folder))):
        document = now.draft(file).documents[-1]
        kinds["source"] += [source.place for source in document.sources.values()]
        for item in filter(definition, document.items):
            keys = {"lookup", "interpolate", "equation", "empirical", "waive", "guards", "options", "key"}
            traits = (getattr(item, "form", ""), "in rows" * bool(item.table), *sorted(keys & set(item.about.written)))
            kinds[" ".join((type(item).__name__, *filter(None, traits)))].append(definition(item))
    return kinds


def results(folder, now):
    """Of every example and case file, without the mark."""
    files = [file for file in now.files.values() if file.name.startswith(str(folder))]
    catalogue = kijun.Catalogue(Library(user_files([file.name for file in files if file.kind == "rule"], [])))
    found = {file.name: read_case(Path(file.name), catalogue).evaluate() for file in files if file.kind == "case"}
    for method in (catalogue[name] for name in {file.id for file in files} & set(catalogue)):
        sound = (example for example in method.program.examples if "error" not in example.about.written)
        found |= {(method.id, example.name): evaluate_example(method, example) for example in sound}
    kept = ("status", "outputs", "findings")
    return {name: json.dumps([one.to_dict()[key] for key in kept]).replace(MARK, "") for name, one in found.items()}


def test_renamed_rules_give_the_same_results(tmp_path, command):
    for part in COPIED:
        shutil.copytree(ROOT / part, tmp_path / part)
    workspace, chance = Workspace([str(tmp_path)]), random.Random(EACH)
    workspace.rescan()
    first = workspace.now
    before, kinds = results(tmp_path, first), names_by_kind(first, tmp_path)
    chosen = [(kind, at) for kind, found in kinds.items() for at in chance.sample(found, min(EACH or 1, len(found)))]
    renamed, refused = set(), []
    for kind, place in chosen:
        now = workspace.now
        line, column = now.files[place.file].lines[place.line - 1], place.column
        while MARK in line[: column - 1]:  # an earlier rename has moved it
            line, column = line.replace(MARK, "_" * len(MARK), 1), column + len(MARK)
        cursor = Place(place.file, place.line, column)
        try:
            places = rename.rename(now, cursor, place.text + MARK)
        except rename.Refused as refusal:
            refused.append(f"{kind}: {refusal}")
            continue
        renamed.add(kind)
        for file in {now.files[other.file] for other in places}:
            spans = (positions_in(file, PositionCodec()).range(other) for other in places if other.file == file.name)
            text = edited(file.text, [lsp.TextEdit(span, place.text + MARK) for span in spans])
            assert text.replace(MARK, "") == first.files[file.name].text
            Path(file.name).write_text(text, "utf-8", newline="")
        workspace.rescan()
    assert len(renamed) > 0.8 * len(kinds) and all("can't be renamed" in reason for reason in refused), refused
    assert before and results(tmp_path, workspace.now) == before
    own = [file.name for file in first.of_kind("rule") if file.name.startswith(str(tmp_path))]
    status, out, err = command("test", *own)
    assert status == 0, out + err
