"""The guide, followed as its reader would follow it. Each command must print what the page shows."""

import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

GUIDE = Path(__file__).parents[2] / "docs" / "guide.md"
RULES = Path("rules/snow.yaml")


def edit(lines):
    """A `+` line replaces the `-` line before it, or else goes at the end."""
    text, old = RULES.read_text("utf-8"), None
    for line in lines:
        if line[0] == "+":
            assert old is None or old in text
            text = text.replace(old, line[1:]) if old else f"{text}{line[1:]}\n"
        old = line[1:] if line[0] == "-" else None
    RULES.write_text(text, "utf-8")


def follow(command):
    """Each command, with what the page shows and what it prints."""
    for language, block in re.findall(r"^```(\w+)\n(.*?)^```", GUIDE.read_text("utf-8"), re.S | re.M):
        if language == "yaml":
            named = re.match(r"# (\S+\.yaml)\n", block)
            path = Path(named[1]) if named else RULES
            path.parent.mkdir(exist_ok=True)
            path.write_text(block, "utf-8")
        elif language == "diff":
            edit(block.splitlines())
        for line, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            program, *arguments = shlex.split(line)
            if program == "git":
                reader = ["-c", "user.name=reader", "-c", "user.email=reader@example.org", "-c", "commit.gpgsign=false"]
                subprocess.run(["git", *reader, *arguments], check=True, capture_output=True)
            else:
                yield line, shown, command(*arguments)[1]


@pytest.mark.skipif(not shutil.which("git"), reason="git isn't installed")
def test_the_guide(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    steps = list(follow(command))
    assert len(steps) == GUIDE.read_text("utf-8").count("\n$ kijun ")
    for line, shown, printed in steps:
        assert printed == shown, line
    assert command("test", "rules")[0] == 1  # as the page says of the amended rules
