"""Runs the commands with --lang ja, and searches what they print for English."""

import contextlib
import html
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import messages
from kijun.cli import COMMANDS, main

EXAMPLES = messages.ROOT / "examples"
PILE = EXAMPLES / "me-a-1.yaml"
# Not part of a symbol such as R_a,long, of a path, a flag or a key in backquotes.
WORD = re.compile(r"(?<![\w.,/`\\-])[A-Za-z][a-z]{2,}(?![\w/`-]|\.\w)", re.ASCII)
SYMBOLS = {
    "Kijun",
    "kijun",
    "min",
    "max",
    "sin",
    "cos",
    "tan",
    "tanh",
    "exp",
    "floor",
    "deg",
    "rad",
    "rpm",
    "turn",
    "day",
}


def words(*texts):
    return set(re.findall("[A-Za-z]+", " ".join(map(str, texts))))


def in_japanese_on_purpose():
    """Such as keys and formats, which the catalogue's Japanese quotes."""
    entries = (entry for section in messages.catalogue().values() for entry in section.values())
    return words(*(re.sub(r":\w+\}|\{subject\}", "", japanese) for japanese in entries if japanese)) - {
        "and",
        "or",
        "not",
    }


QUOTED = in_japanese_on_purpose()


@pytest.fixture
def japanese(capsys):
    def run(*arguments):
        with contextlib.suppress(SystemExit):
            main([*map(str, arguments), "--lang", "ja"])
        text = "".join(capsys.readouterr())
        assert re.search("[ぁ-鿿]", text), text
        return text

    return run


def english(text, *own):
    """The lines with a word that is neither a symbol nor among the user's own."""
    allowed = SYMBOLS | words(*own)
    return {word: line for line in text.splitlines() for word in WORD.findall(line) if word not in allowed}


def names(method):
    return [(item.key, *item.options) for item in method.program.items.values()]


def proper_names(method):
    """Sources' names, and what the Japanese titles themselves write in Latin letters."""
    written = json.dumps([document.about.written for document in method.program.documents], default=str)
    sources = [document.about.written.get("sources", {}).values() for document in method.program.documents]
    japanese = (json.loads(text) for text in re.findall(r'"ja": ("(?:[^"\\]|\\.)*")', written))
    return [method.id, *(source["title"] for some in sources for source in some), *japanese]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example(japanese, catalogue, path):
    case = yaml.safe_load(path.read_bytes())
    method = catalogue[case["method"]]
    typed = re.findall(r"(?:reason|name|title|note): ([^,}\n]*)", path.read_text("utf-8"))
    own = [*typed, *proper_names(method)]
    for detail in ("summary", "standard", "full"):
        assert english(japanese("explain", path, "--detail", detail), *own) == {}
    assert english(japanese("run", path), *own, *(item.name for item in method.program.items.values())) == {}
    assert english(japanese("show", method.id), *own, *names(method), "true false") == {}


def test_a_project(japanese, catalogue):
    path, method = EXAMPLES / "north-wing/project.yaml", catalogue["me-a/design"]
    assert english(japanese("explain", path, "--detail", "summary"), "North wing", *proper_names(method)) == {}
    for setting in ("D1=1.5m", "D1=3kN", "tip=90m"):
        assert english(japanese("run", path, setting), *method.program.items, *proper_names(method)) == {}


@pytest.mark.parametrize("form", ["markdown", "html"])
def test_the_other_formats_of_a_report(japanese, catalogue, form):
    text = japanese("explain", PILE, "--format", form, "--sensitivity")
    text = html.unescape(re.sub(r"<(style|math|sub)\b.*?</\1>|<[^>]*>|\$.*?\$|\(data:\S*", " ", text, flags=re.S))
    assert english(text, *proper_names(catalogue["me-a-1"]), *re.findall("reason: .*", PILE.read_text("utf-8"))) == {}


def test_each_fault_file(japanese, shared):
    faults, tie = shared / "faults", ["--rules", shared / "faults/sheets/difference.yaml"]
    runs = [("ground", path) for folder in ("ground", "sheets") for path in (faults / folder).iterdir()]
    runs += [("batch", "f/tie", path, *tie) for path in (faults / "sheets").glob("*.[cx]*")]
    runs += [(command, path) for path in (faults / "rules").iterdir() for command in ("check", "test")]
    for arguments in runs:
        file = next(argument for argument in arguments if isinstance(argument, Path))
        own = (
            file.read_bytes().decode("utf-8", "replace") if file.suffix != ".xlsx" else "Sheet pile cast typed formula"
        )
        data = "status reason invalid" * (arguments[0] == "batch")
        assert english(japanese(*arguments), own, file, data, *QUOTED) == {}, arguments


def test_the_other_commands(japanese, catalogue, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("old", "new"):
        shutil.copytree(EXAMPLES / "steel-column", name)
    Path("new/buckling.yaml").write_text(Path("old/buckling.yaml").read_text("utf-8").replace("0.49", "0.76"), "utf-8")
    Path("piles.csv").write_text("tip (m)\n42\n20\n?\n")
    method = catalogue["me-a-1"]
    own = [*method.program.items, "old new alpha chi lightest buckling status reason caution invalid"]
    for arguments in (
        ("sweep", PILE, "--vary", "tip=20m:40m:10m"),
        ("solve", PILE, "--vary", "tip=20m:45m:1m", "--target", "Ra_long=20000kN"),
        ("solve", PILE, "--vary", "tip=30m:45m:5m", "--target", "Ra_long=90000kN"),
        ("batch", PILE, "piles.csv"),
        ("run", PILE, "--record", "r.json"),
        ("verify", "r.json"),
        ("ground", EXAMPLES / "boring.xml", "--lab", EXAMPLES / "soil-tests.xml"),
        ("diff", "old", "new", "--cases", "new"),
        ("diff", "old", "new", "--cases", "new", "--format", "markdown"),
    ):
        assert english(japanese(*arguments), *own) == {}, arguments
    assert english(japanese("new"), "show check test") == {}
    assert english(japanese("test", "my-method.yaml", "--coverage", "--mutate")) == {}
    assert english(japanese("list"), *catalogue, "Kui Taishin") == {}
    Path("typed.yaml").write_text("ground: [{bottom: 9 m, soil: sand, N: 8, liquefiable: true}]")
    drawing = "".join(japanese("ground", file, "--format", "svg") for file in (EXAMPLES / "boring.xml", "typed.yaml"))
    assert english(re.sub(r"<style.*?</style>|<[^>]*>", " ", drawing, flags=re.S)) == {}


@pytest.mark.parametrize("name", COMMANDS)
def test_help(japanese, name):
    text = japanese(name, "--help")
    assert text.startswith(f"用法:  kijun {name} ")
    assert english(re.sub(r"\{.*?\}", "", text), name, *QUOTED) == {}


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((PILE, "tip=3kN"), "tip: '3kN' は力ですが、長さ（m）が必要です"),
        ((PILE, "tip=a list"), "tip: 'a list' は数値ではありません"),
        (("the axis.yaml",), "the axis.yaml: ファイルがありません"),
        (("me-a-1",), "head (杭頭深度): m 単位で入力してください"),
        ((), "kijun run: エラー: 次の引数が必要です: CASE|METHOD"),
    ],
)
def test_a_bad_input_is_named_as_it_was_typed(japanese, arguments, said):
    assert said in japanese("run", *arguments)


def test_an_example_that_expects_an_error_passes_in_either_language(japanese, tmp_path):
    (tmp_path / "t.yaml").write_text(
        "format: 2\nid: t\ninputs: {x: {}}\nrules: {y: {formula: x}}\noutputs: [y]\n"
        "checks: {c: {require: x > 0, level: error, message: {en: too small, ja: 小さすぎる}}}\n"
        "examples: [{name: e, inputs: {x: 0}, error: too small}]\n",
        "utf-8",
    )
    assert japanese("test", tmp_path / "t.yaml") == "計算例 1 件、うち不一致 0 件\n"


def test_json_and_records_keep_what_programs_read(command, tmp_path):
    printed = {}
    for lang in ("en", "ja"):
        printed[lang] = json.loads(
            command("run", PILE, "--format=json", f"--lang={lang}", "--record", tmp_path / lang)[1]
        )
    assert (tmp_path / "en").read_bytes() == (tmp_path / "ja").read_bytes()
    said = [printed[lang]["findings"][0].pop("message") for lang in ("en", "ja")]
    assert printed["en"] == printed["ja"]
    assert said[1].startswith("平均N値の算定範囲以深に弱い層がある") and said[0] != said[1]


def test_english_does_not_load_the_catalogue():
    code = (
        "import sys, kijun.cli; kijun.cli.main(['run', 'no.yaml']); sys.exit('kijun.text.translation' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=False).returncode == 0
