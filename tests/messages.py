"""The messages in the engine's source, and where the Japanese catalogue falls short of them.

`python tests/messages.py` lists the faults; a missing entry is printed ready to be filled in and pasted.
"""

import ast
import itertools
import json
import re
import sys
from functools import cache
from pathlib import Path
from string import Formatter

import yaml

ROOT = Path(__file__).parents[1]
ENGINE = ROOT / "engine" / "kijun"
CATALOGUE = ENGINE / "text" / "ja.yaml"
# These write code, drawings or reports, which have words of their own. Only their errors are messages.
WRITERS = ("backends", "draw", "explain", "export", "figure", "lower", "lsp", "serve/openapi.py", "api/notebook.py")
# A fault in one of these files has the description of its key as the hint.
SCHEMAS = ("case", "record", "rule")
_SAYING = re.compile(r"Problem|BadValue|\w*Error|UnknownName|refusal|translated|tell")
_NOT_SAYING = re.compile(
    r"NotImplementedError|TypeError|AttributeError|compile|fullmatch|match|sub|search|findall|split|startswith|endswith"
    r"|removeprefix|removesuffix|partition|Field|Query|join"
)
_PROSE = re.compile(r"(?<![\w<=\"-])[A-Za-z][a-z']+[,:;]? | [a-z]{2,}(?![\w=(])")
_NO_MESSAGE = re.compile(r"^(<\w+ |pip install )")
_BLANK = re.compile(r"\{\d?\}")


def _is_text(node):
    return isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))


def _forms(node, tails):
    """Each text that an expression can give, as a tuple of strings and of the expressions that fill its slots."""

    def joined(parts):
        return [sum(choice, ()) for choice in itertools.product(*(_forms(part, tails) for part in parts))]

    match node:
        case ast.Constant(value=str(text)):
            parts = (part for piece in _BLANK.split(text) for part in (ast.Name("…"), piece))
            return [tuple(filter(None, parts))[1:]]
        case ast.JoinedStr(values):
            return joined(values)
        case ast.FormattedValue(value, conversion=-1, format_spec=None):
            return _forms(value, tails)
        case ast.BinOp(left, ast.Add(), right) if _has_text(node):
            return joined([left, right])
        case ast.BinOp(left, ast.Mult()) if _is_text(left):
            return [(), *_forms(left, tails)]
        case ast.IfExp(_, yes, no) if _has_text(node):
            return _forms(yes, tails) + _forms(no, tails)
        case ast.BoolOp(ast.Or(), values) if _has_text(node):
            return [form for value in values for form in _forms(value, tails)]
        case ast.Name(name) if name in tails:
            return _forms(tails[name], {})
    return [(node,)]


def _parts(node):
    match node:
        case ast.JoinedStr(values) | ast.BoolOp(ast.Or(), values):
            return values
        case ast.FormattedValue(value, conversion=-1, format_spec=None) | ast.BinOp(value, ast.Mult()):
            return [value]
        case ast.BinOp(left, ast.Add(), right) | ast.IfExp(_, left, right):
            return [left, right]
    return []


def _has_text(node):
    return _is_text(node) or any(map(_has_text, _parts(node)))


def _tails(function):
    """Variables such as `where = f" at {label}" if label else ""`, which mean nothing outside their sentence."""
    found = {}
    for node in ast.walk(function):
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name) and _has_text(node.value):
            starts = [form[0] for form in _forms(node.value, {}) if form]
            if starts and all(isinstance(start, str) and start[0] in " ,;" for start in starts):
                found[node.targets[0].id] = node.value
    return found


def _template(form):
    numbers = itertools.count()
    return "".join(
        part.replace("{", "{{").replace("}", "}}") if isinstance(part, str) else f"{{{next(numbers)}}}" for part in form
    )


def _texts(node, tails, wanted, said=False):
    """(form, line, whether it must be in the catalogue) for each text under a node."""
    if isinstance(node, ast.Expr) and _is_text(node.value):
        return
    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
        tails = _tails(node)
    if any(node is tail for tail in tails.values()):
        return
    if isinstance(node, ast.Dict) and any(getattr(key, "value", "") == "ja" for key in node.keys):
        wanted = False
    if _has_text(node):
        forms = _forms(node, tails)
        for form in forms:
            words = "\0".join(part if isinstance(part, str) else "" for part in form)
            is_words = re.search("[A-Za-z]{2}", words) if said else _PROSE.search(words)
            yield form, node.lineno, wanted and bool(is_words) and not _NO_MESSAGE.match(words)
        slots = {id(part): part for form in forms for part in form if not isinstance(part, str)}
        for child in (child for slot in slots.values() for child in ast.iter_child_nodes(slot)):
            yield from _texts(child, tails, wanted)
        return
    name = getattr(node.func, "attr", getattr(node.func, "id", "")) if isinstance(node, ast.Call) else ""
    for child in ast.iter_child_nodes(node):
        if name and _NOT_SAYING.fullmatch(name):
            is_pattern = name != "join" or child is node.func
            yield from _texts(child, tails, wanted and not is_pattern)
        else:
            yield from _texts(child, tails, wanted or bool(_SAYING.fullmatch(name)), name == "translated")


def in_module(source, name):
    """(template, where it stands, whether it must be in the catalogue) for each text of a module."""
    for form, line, wanted in _texts(ast.parse(source), {}, not name.startswith(WRITERS)):
        slots = [
            part.value if isinstance(part, ast.FormattedValue) else part for part in form if not isinstance(part, str)
        ]
        legend = "".join(f", {{{n}}} is {ast.unparse(slot)[:40]}" for n, slot in enumerate(slots)) if wanted else ""
        yield _template(form), f"{name}:{line}{legend}", wanted


def _descriptions(node):
    if isinstance(node, dict) and isinstance(node.get("description"), str):
        yield node["description"]
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _descriptions(child)


@cache
def in_source():
    found = []
    for path in sorted(ENGINE.rglob("*.py")):
        found += in_module(path.read_text("utf-8"), path.relative_to(ENGINE).as_posix())
    for name in (f"schemas/{kind}.schema.json" for kind in SCHEMAS):
        found += ((_template([text]), name, True) for text in _descriptions(json.loads((ROOT / name).read_bytes())))
    return found


def catalogue():
    return yaml.load(CATALOGUE.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def slots(template):
    return {slot for _, slot, _, _ in Formatter().parse(template) if slot is not None}


def _quoted(text):
    return json.dumps(text, ensure_ascii=False)


def faults(texts, sections):
    """What is to be done to the catalogue, in lines."""
    known = {english: japanese for section in sections.values() for english, japanese in section.items()}
    missing = {text: where for text, where, wanted in reversed(texts) if wanted and known.get(text, "") == ""}
    for text, where in reversed(missing.items()):
        yield f'Under "# {where.partition("/")[0]}", add this in Japanese, or with ~ if no user reads it ({where}):'
        yield f'  {_quoted(text)}: ""'
    written = {text for text, _, _ in texts}
    vocabulary = set(re.findall("[A-Za-z]+", " ".join(written)))
    unused = [english for english in sections["messages"] if english not in written]
    unused += [
        english
        for english in sections["assembled"]
        if not all({word, word.removesuffix("s")} & vocabulary for word in re.findall("[A-Za-z]+", english))
    ]
    for english in unused:
        yield f"Delete this entry, which no message uses: {_quoted(english)}"
    for english, japanese in known.items():
        if japanese and slots(japanese) - {"subject"} != slots(english):
            yield f"Give the Japanese the same slots as the English: {_quoted(english)}"
        if japanese and {kind for _, _, kind, _ in Formatter().parse(japanese)} - {
            None,
            "",
            "text",
            "word",
            "list",
            "count",
        }:
            yield f"Give each slot no kind, or one of text, word, list and count: {_quoted(english)}"


def report():
    lines = list(faults(in_source(), catalogue()))
    return "\n".join([f"Edit {CATALOGUE.relative_to(ROOT)}, whose first lines explain it.", *lines]) if lines else ""


if __name__ == "__main__":
    sys.exit(report() or 0)
