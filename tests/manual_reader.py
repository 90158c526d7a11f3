"""Follows a page of the manual as its reader would, in a folder that holds a copy of examples/.

CONTRIBUTING.md, "Examples in the manual", says what each kind of block means.
"""

import contextlib
import difflib
import doctest
import io
import os
import re
import shlex
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from kijun.cli import main

ROOT = Path(__file__).parents[1]
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^(<!-- not run: .+ -->\n)?([ >]*)(`{3,}|~{3,})(\w*)(.*)\n((?:.*\n)*?)\2\3$", re.M)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)
GAP = "…"
GIT = {f"GIT_{who}_{key}": "reader@example.org" for who in ("AUTHOR", "COMMITTER") for key in ("NAME", "EMAIL")}


@dataclass
class Block:
    line: int
    language: str
    text: str
    file: str | None
    exempt: bool
    start: int


def blocks(page):
    for found in FENCE.finditer(page):
        exempt, _, _, language, info, text = found.groups()
        named = re.fullmatch(r" file=(\S+)", info) or re.match(r"(?:#|//) (\S+\.\w+)\n", text)
        line = page.count("\n", 0, found.start(6))
        yield Block(line, language, text, named and named[1], bool(exempt), found.start(6))


def shows(shown, printed):
    """A line of just … stands for any lines, and a … within a line for any text in it."""
    lines = [
        r"(?:.*\n)*?" if line.strip() == GAP else ".*".join(map(re.escape, line.rstrip().split(GAP))) + r" *\n"
        for line in shown.splitlines()
    ]
    return bool(re.fullmatch("".join(lines), "".join(f"{line}\n" for line in printed.splitlines())))


def renewed(shown, printed):
    """What to show now: for each stretch between gaps, the printed lines that are most like it."""
    parts, lines = re.split(rf"(?m)^( *{GAP}\n)", shown), [f"{line.rstrip()}\n" for line in printed.splitlines()]
    if len(parts) == 1:
        return "".join(lines)
    for index, part in list(enumerate(parts))[::2]:
        if part and not shows(f"{GAP}\n{part}{GAP}", printed):
            size = part.count("\n")
            stretches = ["".join(lines[at : at + size]) for at in range(len(lines))]
            parts[index] = max(stretches, key=lambda text: difflib.SequenceMatcher(None, part, text).ratio())
    return "".join(parts)


class Reader:
    def __init__(self, page):
        self.page = page
        self.text = page.read_text("utf-8")
        self.faults, self.renewals, self.files, self.unused = [], [], [], {}
        self.names, self.status = {"__name__": "manual"}, 0

    def follow(self):
        """Gives a message for each block that doesn't do as the page says."""
        kinds = {"console": self.console, "sh": self.sh, "diff": self.diff, "python": self.python, "pycon": self.pycon}
        for block in blocks(self.text):
            if block.exempt:
                continue
            words = set(re.findall(r"[\w.-]+", block.text))
            self.unused = {name: at for name, at in self.unused.items() if not words & set(Path(name).parts)}
            kinds.get(block.language if block.language == "diff" or not block.file else None, self.file)(block)
        for name, block in self.unused.items():
            self.fault(block, f"nothing after this block uses {name}")
        return self.faults

    def renew(self):
        for start, old, new in reversed(self.renewals):
            self.text = self.text[:start] + new + self.text[start + len(old) :]
        self.page.write_text(self.text, "utf-8")

    def fault(self, block, message):
        self.faults.append(f"{self.page.name}:{block.line}: {message}")

    def file(self, block):
        if not block.file:
            return self.fault(block, "name this block's file, or put <!-- not run: REASON --> on the line above it")
        path = Path(block.file)
        if path.parts[0] in ("examples", "rules") and (ROOT / path).is_file():
            if not shows(block.text.removeprefix(f"# {block.file}\n"), (ROOT / path).read_text("utf-8")):
                self.fault(block, f"this isn't what {path} holds")
            return None
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(block.text, "utf-8")
        self.files.append(path)
        self.unused[block.file] = block

    def diff(self, block):
        """A + line replaces the - line before it, or else goes at the end."""
        path = Path(block.file) if block.file else self.files[-1]
        text, old = path.read_text("utf-8"), None
        for line in block.text.splitlines():
            if line[0] == "-" and line[1:] not in text:
                self.fault(block, f"{path} has no line {line[1:]}")
            if line[0] == "+":
                text = text.replace(old, line[1:]) if old else f"{text}{line[1:]}\n"
            old = line[1:] if line[0] == "-" else None
        path.write_text(text, "utf-8")

    def console(self, block):
        if not block.text.startswith("$ "):
            self.fault(block, "a console block starts with $ and a command")
        for found in COMMAND.finditer(block.text):
            line, shown = found.groups()
            printed = self.run(line)
            if not shows(shown, printed):
                self.renewals.append((block.start + found.start(2), shown, renewed(shown, printed)))
                self.fault(block, f"$ {line}\nshows:\n{shown}prints:\n{printed}")
            elif self.status and not shown.replace(GAP, "").strip():
                self.fault(block, f"$ {line}\nexits with {self.status}:\n{printed}")

    def sh(self, block):
        for line in block.text.replace("\\\n", " ").splitlines():
            printed = self.run(line)
            if self.status:
                self.fault(block, f"{line}\nexits with {self.status}:\n{printed}")

    def python(self, block):
        exec(compile("\n" * block.line + block.text, self.page, "exec"), self.names)

    def pycon(self, block):
        test = doctest.DocTestParser().get_doctest(block.text, self.names, self.page.name, self.page.name, block.line)
        doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(
            test, out=self.faults.append, clear_globs=False
        )
        self.names = test.globs
        if not test.examples:
            self.fault(block, "a pycon block needs >>> before its statements")

    def run(self, line):
        """What a command prints. Kijun's own commands and its server run in this process, which is quicker."""
        if line == "echo $?":
            status, self.status = self.status, 0
            return f"{status}\n"
        line = line.replace("\\\n", " ").replace("python3 start.py", "kijun")
        program, *words = shlex.split(line, comments=True) or [":"]
        assert program != "pip" and words[:1] not in (["serve"], ["lsp"]), f"mark this as not run: {line}"
        if program == "curl":
            self.status, printed = curl(words)
        elif program == "kijun" and not {"|", ">", "<", "&&"} & set(words):
            with contextlib.redirect_stdout(out := io.StringIO()), contextlib.redirect_stderr(out):
                self.status = main(words)
            printed = re.sub(r"(?m)^mutating: .*\n", "", out.getvalue())  # progress, which a terminal wipes
        else:
            path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
            env = os.environ | GIT | {"PATH": path, "GIT_CONFIG_GLOBAL": os.devnull}
            done = subprocess.run(
                line, shell=True, env=env, input="", stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8"
            )
            self.status, printed = done.returncode, done.stdout
        return printed


def curl(words):
    """Answers `curl URL`, with any -d, -F and -o, as `kijun serve` would."""
    from fastapi.testclient import TestClient

    from kijun.serve.app import create_app

    url, *options = words
    request, saved = {}, None
    for flag, value in zip(options[::2], options[1::2], strict=True):
        if flag == "-F":
            field, name = value.split("=@")
            request.setdefault("files", {})[field] = (name, Path(name).read_bytes())
        elif flag == "-o":
            saved = Path(value)
        else:
            assert flag in ("-d", "--data-binary"), f"the manual's reader doesn't know curl {flag}"
            request["content"] = Path(value[1:]).read_bytes() if value[0] == "@" else value
    with TestClient(create_app(), base_url="http://127.0.0.1:8000") as client:
        response = client.request("POST" if request else "GET", url, **request)
    if saved:
        saved.write_bytes(response.content)
    return int(response.is_error), "" if saved else response.text
