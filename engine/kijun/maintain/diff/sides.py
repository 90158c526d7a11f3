"""One side of a comparison: a file, a folder, either of these at a git revision, or a method's id."""

from __future__ import annotations

import os
import posixpath
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path

from kijun.api.method import Method
from kijun.language.errors import InputError, Problem, RuleError
from kijun.maintain.review import Review
from kijun.read import limits
from kijun.read.library import Library, RuleFile, builtin_files, holds_rules, is_yaml, user_files
from kijun.read.text import decode

Pair = tuple[Method | None, Method | None]
_FORMS = "give a file, a folder, a method's id, or REV:PATH such as HEAD:rules"


def open_side(given: str, others: Sequence[str]) -> tuple[Review, list[RuleFile]]:
    """Its rule files, which stand in for those of their ids in `others` and the catalogue; and its conventions."""
    problems: list[Problem] = []
    found: list[RuleFile] = []
    at_hand = Library(user_files(others, problems), builtin_files())
    if os.path.exists(given):
        read: dict[Path, RuleFile] = {}
        files = user_files([given], problems, read)
        found = [] if problems else list(read.values())
    elif ":" in given:
        found, in_folder = _from_git(given)
        files = [file for file in found if holds_rules(file, in_folder)]
    elif given.partition("@")[0] in at_hand.editions:
        files = [at_hand.file(given)]
    else:
        raise InputError(Problem(f"there is no file, folder or method {given}", hint=_FORMS))
    conventions = [file for file in found if "kind:" in file.text and file.head.get("kind") == "conventions"]
    if not files and not conventions and not problems:
        raise InputError(Problem(f"{given} holds no rule file", hint=_FORMS))
    review = Review.of(files, files, list(at_hand.files.values()), problems)
    if review.faults:
        raise RuleError(*review.faults)
    return review, conventions


def pairs(old: Review, new: Review) -> list[Pair]:
    """Methods by id and edition; then by id; and two lone methods with each other, whatever their ids."""
    before, after = ({file.reference: file for file in side.files if file.is_method} for side in (old, new))
    partner = {name: name for name in before if name in after}
    for name, file in reversed(before.items()):
        free = (other for other in reversed(after) if other not in partner.values())
        alike = (other for other in free if after[other].id == file.id or len(before) == len(after) == 1)
        if name not in partner and (other := next(alike, None)):
            partner[name] = other
    found: list[Pair] = [(old.catalogue[n], new.catalogue[partner[n]] if n in partner else None) for n in before]
    found += [(None, new.catalogue[name]) for name in after if name not in partner.values()]
    users = dict.fromkeys(method.files[-1].reference for side in (old, new) for method in side.methods)
    return found + [(old.catalogue[n], new.catalogue[n]) for n in users if n not in before and n not in after]


def successions(old: Review, new: Review) -> Iterator[Pair]:
    """Each method whose bare id now gives an added edition, with the one that it gave before."""
    for file in new.files:
        earlier = [other.reference for other in old.catalogue.library.editions.get(file.id, ()) if other.is_method]
        is_newest = file.is_method and file == new.catalogue.library.file(file.id)
        if is_newest and earlier and file.reference not in earlier and earlier[-1] in new.catalogue.library.files:
            yield old.catalogue[earlier[-1]], new.catalogue[file.reference]


def _from_git(given: str) -> tuple[list[RuleFile], bool]:
    """The YAML files there, and whether it is a folder."""
    revision, _, path = given.partition(":")
    # git reads PATH from the top of the repository; people often mean it from where they stand.
    for name in (given, f"{revision}:./{path}"):
        kind = _git("cat-file", "-t", "--end-of-options", name)
        if not kind.returncode:
            break
    else:
        cause = kind.stderr.decode(errors="replace").strip().partition("\n")[0].removeprefix("fatal: ")
        raise InputError(Problem(f"{given} can't be read from git: {cause}", hint=_FORMS))
    if kind.stdout.strip() == b"blob":
        return [_rule_file(name, given, name)], False
    folder = given.rstrip("/") + ("/" if path else "")
    within = name.rstrip("/") + ("" if name.endswith(":") else "/")
    return [_rule_file(blob, folder + inner, within + inner) for blob, inner in _listing(name)], True


def _listing(tree: str) -> Iterator[tuple[str, str]]:
    for entry in filter(None, _git("ls-tree", "-r", "-z", "--full-tree", "--end-of-options", tree).stdout.split(b"\0")):
        head, _, path = entry.decode(errors="replace").partition("\t")
        mode, _, blob = head.split()
        if mode.startswith("100") and is_yaml(path):
            yield blob, path


def _rule_file(blob: str, name: str, path: str) -> RuleFile:
    """`path` is REV:PATH, beside which its data files stand."""
    folder = path[: max(path.rfind("/"), path.find(":")) + 1]

    def beside(data: str) -> bytes:
        return _blob(folder + posixpath.normpath(data), folder + data, limits.MAX_DATA_BYTES)

    return RuleFile(name, decode(_blob(blob, name, limits.MAX_YAML_BYTES), name, RuleError), beside=beside)


def _blob(blob: str, name: str, limit: int) -> bytes:
    found = _git("cat-file", "blob", "--end-of-options", blob)
    if found.returncode or len(found.stdout) > limit:
        raise RuleError(Problem(f"{name} can't be read from git, or is too large"))
    return found.stdout


def _git(*arguments: str) -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(["git", *arguments], capture_output=True, stdin=subprocess.DEVNULL, check=False)
    except FileNotFoundError:
        raise InputError(Problem("REV:PATH needs git, which isn't installed", hint="compare two folders")) from None
