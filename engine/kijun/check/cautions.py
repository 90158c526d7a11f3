"""What becomes of an unsound formula: format 2 refuses it, and in format 1 it is a caution in the results."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath

from kijun.language import tree
from kijun.language.errors import Problem
from kijun.language.model import UNSOUND, About, Check, Document, Item, Program, Slip, closure


def refused(
    slips: Iterable[Slip], documents: Sequence[Document], items: Mapping[str, Item], uses: Mapping[str, tuple[str, ...]]
) -> list[Problem]:
    """Those in files of format 2. An overlay in format 1 still loads when the method under it has moved on."""
    strict = {_file(document.about) for document in documents if document.about.format > 1}
    overlays = {_file(document.about) for document in documents if document.extends} - strict
    return [
        slip.problem
        for slip in slips
        if slip.problem.place
        and slip.problem.place.file in strict
        and not any(_file(items[key].about) in overlays for key in closure(uses, (slip.key,)))
    ]


def _file(about: About) -> str:
    return about.place.file if about.place else ""


def with_cautions(program: Program) -> Program:
    """Each slip becomes a check that always fails, so every back end gives the same status."""
    if not program.slips:
        return program
    rests_on = {output: program.closure(output) for output in program.outputs}
    for check in program.checks:
        for output in check.guards:
            rests_on[output] |= program.closure(check.key)
    checks: dict[str, Item] = {}
    for slip in sorted(program.slips, key=lambda slip: list(program.items).index(slip.key)):
        key = f"check:{UNSOUND}:{slip.key}"
        if key not in checks and (guards := tuple(name for name, keys in rests_on.items() if slip.key in keys)):
            checks[key] = _caution(key, program.items[slip.key], slip.problem, guards)
    uses = {**program.uses, **dict.fromkeys(checks, ())}
    return replace(program, items={**program.items, **checks}, order=(*program.order, *checks), uses=uses)


def _caution(key: str, item: Item, problem: Problem, guards: tuple[str, ...]) -> Check:
    assert problem.place
    where = f"{PurePath(problem.place.file).name}:{problem.place.line}"
    title = {"en": f"The formula of {item.name} is unambiguous", "ja": f"{item.name} の式の意味が一通りに定まる"}
    return Check(
        key=key,
        name=UNSOUND,
        about=About(title=title, place=problem.place),
        level="caution",
        require=tree.Truth(False, type="boolean"),
        guards=guards,
        message={
            "en": f"{item.name} may not be what its author meant: {problem.message} ({where})",
            "ja": f"{item.name} の式は作成者の意図と異なる値を与えるおそれがある（{where}）",
        },
        remedy={"en": "`kijun check` shows how to correct it", "ja": "直し方は `kijun check` が示す"},
    )
