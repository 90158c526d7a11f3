"""Kijun's public surface as plain data, seen only as a program outside it can see it.

`save.py` stores what a release gives, and the tests compare today's code with that.
"""

import contextlib
import inspect
import io
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import httpx

import kijun
import kijun.explain
from kijun.cli import main

SAVED = Path(__file__).with_name("saved")
KIJUN = [sys.executable, "-c", "import sys; from kijun.cli import main; sys.exit(main())"]
ANCHOR = {
    "z": "10 m",
    "d": "32 mm",
    "T": "150 kN",
    "plates": [{"at": "8 m", "B": "1 m", "t": "20 mm"}, {"at": "5 m", "B": "0.4 m"}],
    "ground": [{"bottom": "4 m", "soil": "clay", "qu": "100 kN/m^2"}, {"bottom": "20 m", "soil": "sand", "N": 20}],
}


def released(name):
    return json.loads((SAVED / f"{name}.json").read_text("utf-8"))


def run(line):
    """The exit status, stdout and stderr of a command."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = main(shlex.split(line))
    return status, out.getvalue(), err.getvalue()


@contextlib.contextmanager
def serving():
    """A client of `kijun serve`, which has the saved rules and a free loopback port."""
    arguments = [
        "serve",
        "--port",
        "0",
        "--host",
        "127.0.0.1",
        "--allow-host",
        "kijun.test",
        "--rules",
        SAVED / "rules",
    ]
    with subprocess.Popen([*KIJUN, *arguments], stdout=subprocess.PIPE, text=True) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            with httpx.Client(base_url=address, trust_env=False, timeout=120) as client:
                yield client
        finally:
            process.terminate()


def ask(client, route, body):
    """`body` is JSON, or the name of a saved file."""
    content = {"content": (SAVED / body).read_bytes()} if isinstance(body, str) else {"json": body}
    return client.request(*route.split(), **content)


def fields(value, path=""):
    """Each field of some JSON with its type, such as `.findings[].check string`. A null promises only the field."""
    if isinstance(value, dict):
        # A schema may say the same thing in other keywords.
        inner = {} if path.endswith(".input_schema") else value
        return {f"{path or '.'} object"}.union(*(fields(part, f"{path}.{key}") for key, part in inner.items()))
    if isinstance(value, list):
        return {f"{path} array"}.union(*(fields(part, f"{path}[]") for part in value))
    kind = {type(None): "any", bool: "boolean", str: "string"}.get(type(value), "number")
    return {f"{path} {kind}"}


def lost_fields(promised, value):
    found = fields(value)
    found |= {f"{field.rpartition(' ')[0]} any" for field in found}
    return [field for field in promised if field not in found]


def flags(command):
    """Each flag in a command's help, with its choices."""
    found = re.findall(r"(?<![\w-])(--?[a-z][\w-]*)(?: \{([\w,]+)\})?", run(f"{command} --help")[1])
    return {flag for flag, _ in found} | {f"{flag} {c}" for flag, choices in found for c in choices.split(",") if c}


def objects():
    """The package, and one object of each public class."""
    catalogue = kijun.load(SAVED / "rules")
    method = catalogue["saved/anchor"]
    result = method.evaluate(ANCHOR | {"T": "500 kN"})
    found = {
        "kijun": kijun,
        "kijun.explain": kijun.explain,
        "Catalogue": catalogue,
        "Method": method,
        "Result": result,
        "Finding": result.findings[0],
        "Batch": method.batch(ANCHOR | {"z": [10, 12]}),
        "Sweep": method.sweep(ANCHOR, {"z": [10, 12]}),
        "Solution": method.solve(ANCHOR, "z", ("8 m", "20 m"), {"R": "160 kN"}, step="1 m"),
    }
    for name, attempt in (
        ("InputError", lambda: method.evaluate(ANCHOR | {"z": "10 kN"})),
        ("RuleError", lambda: kijun.load(SAVED / "faulty" / "unknown-name.yaml")),
        ("OutOfRange", lambda: method.evaluate(ANCHOR | {"D": "50 mm"})["R"]),
    ):
        try:
            attempt()
        except kijun.KijunError as error:
            found[name] = error
    return found | {"Problem": found["InputError"].problems[0]}


def parameters(function):
    """For each parameter: its name, how it is passed, and its default."""
    return [
        [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)]
        for p in inspect.signature(function).parameters.values()
    ]


def interface(method):
    """What a caller may give and will get, a fact a line."""
    described = method.describe()
    facts = set()

    def add(name, item):
        facts.add(f"{name} is {item['type']} [{item.get('unit') or ''}]")
        facts.update(f"{name} takes {option['name']}" for option in item.get("options") or ())
        for column in item.get("columns") or ():
            add(f"{name}.{column['name']}", column)
        if item.get("required"):
            facts.add(f"{name} is required")

    for side in ("input", "output"):
        for item in described[f"{side}s"]:
            add(f"{side} {item['name']}", item)
    return facts
