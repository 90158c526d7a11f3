"""The examples in the README and the manual, run as a reader would run them."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text("utf-8"), re.S | re.M)


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", ["README.md", "docs/rule-language.md", "docs/procedures.md"])
def test_whole_rule_files_pass_their_examples(page, checkout, command):
    files = [block for block in blocks(page, "yaml") if re.match(r"format: \d\nid:", block)]
    for number, text in enumerate(files):
        (checkout / f"{number}.yaml").write_text(text, "utf-8")
    status, out, err = command("test", *(f"{number}.yaml" for number in range(len(files))))
    assert (bool(files), status) == (True, 0), out + err


def test_the_case_file_gives_the_reference_value(checkout, command):
    (checkout / "case.yaml").write_text(blocks("docs/case-files.md", "yaml")[0], "utf-8")
    assert "3,262" in command("run", "case.yaml")[1]


@pytest.mark.parametrize("page", ["README.md", "README.ja.md", "docs/case-files.md"])
def test_the_commands_run(page, checkout, command):
    lines = [line.replace("python3 start.py", "kijun") for block in blocks(page, "sh") for line in block.splitlines()]
    commands = [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("kijun ")]
    commands = [words for words in commands if words[0] not in ("serve", "--test") and not words[-1].endswith(".pdf")]
    assert commands
    for words in commands:
        status, _, err = command(*words)
        assert status == 0, (words, err)


def test_the_readme_python_runs(checkout, capsys):
    (checkout / "tie.yaml").write_text(blocks("README.md", "yaml")[0], "utf-8")
    exec(blocks("README.md", "python")[0], {})
    # π · (20 mm)² / 4 · 235 N/mm² / 1.5 = 49.218 kN
    assert capsys.readouterr().out.count("49.218") == 2


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]+`", "", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
