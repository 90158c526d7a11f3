"""Rule files by id and edition. A built-in file is parsed only when it is used."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from kijun.language.errors import InputError, KijunError, Problem, RuleError, did_you_mean, with_hint
from kijun.read import limits
from kijun.read.data_files import data_files, read_beside
from kijun.read.resources import RULES
from kijun.read.text import decode, read_bytes

SUFFIXES = (".yaml", ".yml")
_TOP_KEY = re.compile(r"^(\w+):[ \t]*([^\r\n]*)", re.M)
_BARE = re.compile(r"[\w./-]+")
_NAMES_FILE = re.compile(r"""\bfile["']?\s*:""")
_RULE_KEYS = {"id", "rules", "outputs", "checks", "tables", "extends"}


@dataclass(eq=False)
class RuleFile:
    """One file's text. `name` is how messages refer to it."""

    name: str
    text: str = field(repr=False)
    builtin: bool = False
    beside: Callable[[str], bytes] | None = field(default=None, repr=False)
    """Reads a data file, by its path from this file's folder."""
    extends_part: bool = False

    @classmethod
    def read(cls, path: Path, builtin: bool = False) -> RuleFile:
        name = str(path)
        if builtin:
            name = path.relative_to(RULES.parent).as_posix()
        text = decode(read_bytes(path, limits.MAX_YAML_BYTES, RuleError), name, RuleError)
        return cls(name, text, builtin, partial(read_beside, path.absolute().parent))

    @cached_property
    def data(self) -> dict[str, bytes | RuleError]:
        """The content of each data file that it names, or why that can't be had."""
        return data_files(self.root, self.beside) if "data" in self.text and _NAMES_FILE.search(self.text) else {}

    @property
    def content(self) -> list[bytes]:
        """All that its meaning rests on."""
        data = (part if isinstance(part, bytes) else b"" for part in self.data.values())
        return [self.text.encode(errors="surrogatepass"), *data]

    @cached_property
    def is_shipped(self) -> bool:
        """Built in, or a built-in file word for word, as a record holds one."""
        return self.builtin or any(file.text.splitlines() == self.text.splitlines() for file in builtin_files())

    @cached_property
    def root(self) -> Any:
        from kijun.read.documents import parse_file

        return parse_file(self.text, self.name, RuleError)

    @cached_property
    def head(self) -> dict[str, str]:
        """The top-level keys, with the values of `id` and `edition`."""
        if self.builtin:
            found = {key: value.strip() for key, value in _TOP_KEY.findall(self.text)}
            if "kind" in found or all(
                _BARE.fullmatch(text) for text in (found.get("id", ""), found.get("edition", "1"))
            ):
                return found
        root = self.root if isinstance(self.root, dict) else {}
        return {str(key): str(value) if isinstance(value, str) else "" for key, value in root.items()}

    @property
    def id(self) -> str:
        return self.head.get("id", "")

    @property
    def edition(self) -> str:
        return self.head.get("edition", "")

    @property
    def reference(self) -> str:
        return f"{self.id}@{self.edition}" if self.edition else self.id

    @property
    def is_method(self) -> bool:
        return "outputs" in self.head or ("extends" in self.head and not self.extends_part)


class Library:
    def __init__(self, files: Iterable[RuleFile], fallback: Iterable[RuleFile] = ()) -> None:
        """A file of `fallback` counts only where `files` has none of its id and edition.

        A built-in file or a fallback may lack an edition beside files that have one. Its bare id then still means it.
        """
        self.files: dict[str, RuleFile] = {}
        problems = []
        for file in files:
            if not file.id:
                from kijun.read.schema import validate

                problems += validate(file.root, "rule") or [Problem(f"{file.name} has no id", hint="give it one")]
            elif (first := self.files.setdefault(file.reference, file)) is not file:
                message = f"{file.reference} is already defined in {first.name}"
                hint = "give it another id or edition; to change single rules, use a new id and `extends`"
                problems.append(Problem(message, file.root["id"].place, hint))
        for file in self.files.values():
            if file.edition and (bare := self.files.get(file.id)) and not bare.builtin:
                message = f"{file.id} is also defined in {bare.name}, with no edition"
                hint = "give each an edition"
                problems.append(Problem(message, file.root["id"].place, hint))
        if problems:
            raise RuleError(*problems)
        undated = {file.id for file in self.files.values() if not file.edition}
        for file in fallback:
            if file.id not in undated:
                self.files.setdefault(file.reference, file)
        self.editions: dict[str, list[RuleFile]] = {}
        """By id, oldest first; the last is the one that the bare id means."""
        for file in sorted(self.files.values(), key=lambda file: (file.id, not file.edition, _natural(file.edition))):
            self.editions.setdefault(file.id, []).append(file)
        for file in self.files.values():
            line = self.lineage(file)
            file.extends_part = "extends" not in line[-1].head and not any("outputs" in each.head for each in line)

    def lineage(self, file: RuleFile) -> list[RuleFile]:
        """The file, the one that it extends, and so on."""
        line = [file]
        with suppress(KijunError):
            while "extends" in line[-1].head and (base := self.file(line[-1].head["extends"])) not in line:
                line.append(base)
        return line

    def file(self, reference: str, error: type[KijunError] = InputError) -> RuleFile:
        """`id@edition`, or the newest edition of `id`."""
        name, _, edition = reference.partition("@")
        place, editions = getattr(reference, "place", None), self.editions.get(name)
        if not editions:
            hint = did_you_mean(name, self.editions) or "`kijun list` shows the methods; --rules adds your own"
            if error is RuleError and "--rules" not in hint:  # a file that builds on one that wasn't passed
                hint = with_hint(hint, f"{hint} If it is your own, add it with --rules")
            raise error(Problem(f"there is no method {name}", place, hint, field="method"))
        if edition and f"{name}@{edition}" not in self.files:
            known = ", ".join(file.edition for file in editions if file.edition)
            hint = f"its editions are {known}" if known else "it has no editions: leave the edition out"
            raise error(Problem(f"{name} has no edition {edition}", place, hint, field="edition"))
        return self.files[f"{name}@{edition}"] if edition else editions[-1]


def builtin_files() -> list[RuleFile]:
    files = (RuleFile.read(path, builtin=True) for path in yaml_files(RULES))
    return [file for file in files if "kind" not in file.head]


def user_files(
    paths: Iterable[str | os.PathLike[str]], problems: list[Problem], read: dict[Path, RuleFile] | None = None
) -> list[RuleFile]:
    """The rule files at or under the paths, each once. A folder's other YAML, such as case files, is passed over.

    `read` gathers every file that was read, of whatever kind; one that it holds already isn't read again.
    """
    found: dict[Path, RuleFile] = {}
    read = {} if read is None else read
    for given in map(Path, paths):
        if not os.path.exists(given):
            raise InputError(Problem(f"there is no file or folder {given}", hint="check the path to the rules"))
        is_folder, count = given.is_dir(), 0
        for path in yaml_files(given):
            try:
                real = Path(os.path.realpath(path))
                file = read[real] = read.get(real) or RuleFile.read(path)
                if not holds_rules(file, is_folder):
                    continue
                found[real] = file
            except RuleError as error:
                problems += error.problems
            count += 1
        if is_folder and not count:
            raise InputError(Problem(f"{given} holds no rule file", hint="a rule file's name ends in .yaml"))
    return list(found.values())


def holds_rules(file: RuleFile, in_folder: bool) -> bool:
    """A file that is named is taken for a rule file; one found in a folder must look like one."""
    return "kind" not in file.head and not (in_folder and ("method" in file.head or not _RULE_KEYS & set(file.head)))


def yaml_files(given: Path, suffixes: tuple[str, ...] = SUFFIXES) -> Iterator[Path]:
    """The file itself, or the YAML files under a folder."""
    if not os.path.isdir(given):
        yield given
    for parent, folders, names in os.walk(given):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from (Path(parent, name) for name in sorted(names) if is_yaml(name, suffixes))


def is_yaml(path: str, suffixes: tuple[str, ...] = SUFFIXES) -> bool:
    """Whether a path within a folder is that of a YAML file, and neither hidden nor an editor's lock file."""
    return path.lower().endswith(suffixes) and not re.search(r"(^|/)(\.|~\$[^/]*$)", path)


def _natural(edition: str) -> list[tuple[int, str]]:
    """Sorts 3.10 after 3.9."""
    return [
        (int(digits), "") if digits else (-1, rest) for digits, rest in re.findall(r"([0-9]{1,30})|([^0-9]+)", edition)
    ]
