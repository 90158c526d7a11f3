"""Writes the files in `saved/` that Kijun itself makes. They were written by commit d32a928, version 0.1.0.

Run it only with that code, after adding to the lists here or to the rules and cases in `saved/`:

    git archive --prefix=released/ d32a928 | tar -x -C FOLDER
    PYTHONPATH=FOLDER/released/engine:tests python -m promises.save

If a test of this folder fails, mend the code. Saving again with newer code would hide the break.
"""

import contextlib
import json
import shutil
import tempfile
from pathlib import Path

import kijun
from promises import surface
from promises.surface import ANCHOR, SAVED

MEMBERS = {
    "kijun": " ".join([*kijun.__all__, "__version__"]),
    "kijun.explain": "show",
    "Catalogue": "get items keys values",
    "Method": "id edition fingerprint evaluate function batch sweep solve expression describe input_schema",
    "Result": "values status findings readings method to_dict explain",
    "Finding": "check level message messages to_dict",
    "Batch": "status rank reason columns",
    "Sweep": "status to_dict svg",
    "Solution": "solved value nearest result stopped_by to_dict",
    "InputError": "problems",
    "RuleError": "problems file line",
    "OutOfRange": "problems",
    "Problem": "message hint field to_dict",
}
COMMANDS = "list show run explain verify batch sweep solve ground check test diff new serve"
TYPED = "cases/typed.yaml --rules rules"
JSON_LINES = [
    "list --lang ja --rules rules",
    "show saved/anchor --rules rules",
    "show saved/anchor N_d --expand --lang ja --rules rules",
    f"run {TYPED} z=12m 'plates[0].B=0.8 m' --output R --ground examples/boring.xml --record new.json",
    "run cases/newest.yaml --rules rules",
    "run saved/bar@2020 d=20mm --rules rules/bar-2020.yaml",
    f"explain {TYPED} --sensitivity --readings --lang ja",
    "explain cases/files.yaml --rules rules --depth 9",
    "verify records/own.json --rules rules",
    "verify records/altered.json",
    f"batch {TYPED} designs.csv",
    f"sweep {TYPED} --vary z=7m:12m:1m --vary averaging=least,mean --plot new.svg --lang ja",
    f"solve {TYPED} --vary z=8m:20m:0.5m --target R=160kN --target 'span<=20m'",
    f"solve {TYPED} --vary z=8m:9m --target R=900kN",
    "ground examples/boring.xml",
    "ground holes.csv --hole B2",
    "check rules/bar-2020.yaml",
    "check faulty/gap.yaml",
    "test rules/bar-2020.yaml --coverage --mutate",
    "test faulty/gap.yaml",
    "diff saved/bar@2020 saved/bar@2024 --rules rules --cases cases",
    "diff saved/anchor saved/office --rules rules",
    "new mine.yaml --id our/mine",
]
CASE = {"method": "saved/anchor", "inputs": ANCHOR}
REQUESTS = [
    ("GET /v1/methods?lang=ja", None),
    ("GET /v1/methods/saved/anchor", None),
    ("GET /v1/methods/saved/bar@2020", None),
    ("GET /v1/methods/saved/nothing", None),
    ("POST /v1/evaluate", CASE | {"format": 1, "inputs": ANCHOR | {"T": "500 kN"}, "outputs": ["R"]}),
    ("POST /v1/evaluate", {"method": "saved/bar", "edition": 2020, "inputs": {"d": "20 kN"}}),
    ("POST /v1/explain?format=json&lang=ja", CASE),
    ("POST /v1/explain?format=html", CASE),
    ("POST /v1/sweep", CASE | {"vary": {"z": {"from": 8, "to": 12, "step": 2}, "plates[0].B": [1, "800 mm"]}}),
    ("POST /v1/sweep?format=svg", CASE | {"vary": {"z": [10, 12]}}),
    ("POST /v1/solve", CASE | {"vary": "z", "between": [8, 20], "targets": {"R": 160}, "step": 0.5}),
    ("POST /v1/batch", CASE | {"rows": [{"z": 10, "T": 500}, {"z": 12, "T": None}]}),
    ("POST /v1/ground?name=boring.xml", "examples/boring.xml"),
    ("POST /v1/ground?name=holes.csv&hole=B2", "holes.csv"),
]


def write(name, data):
    (SAVED / f"{name}.json").write_text(json.dumps(data, ensure_ascii=False, indent=1) + "\n", "utf-8")


def answer(line):
    status, out, err = surface.run(f"{line} --format json")
    assert status != 2, err
    return status, json.loads(out)


def save_files(client):
    for line in (
        "ground examples/boring.xml -o ground.csv",
        "ground examples/boring.xml -o ground.yaml",
        "run cases/files.yaml --rules rules --record records/own.json",
        "run examples/me-a-1.yaml --record records/me-a-1.json",
        "run cases/edition.yaml --rules rules --record records/altered.json",
    ):
        assert surface.run(line)[0] != 2, line
    altered = surface.released("records/altered")
    altered["inputs"]["d"]["value"] = 25
    write("records/altered", altered)
    log = surface.ask(client, "POST /v1/ground?name=boring.xml", "examples/boring.xml").json()["input"]
    # The workbench's form holds each cell as text.
    log["rows"] = [
        {key: json.dumps(cell, ensure_ascii=False).strip('"').removesuffix(".0") for key, cell in row.items()}
        for row in log["rows"]
    ]
    download = client.post("/workbench/save_case", json=CASE | {"inputs": ANCHOR | {"z": "20 m", "ground": log}})
    Path("cases/logged.yaml").write_bytes(download.raise_for_status().content)


def save_results():
    catalogue = kijun.load("rules")
    own = [*(name for name in catalogue if name.startswith("saved/")), "saved/bar@2020"]
    cases = sorted(path.as_posix() for path in Path("cases").iterdir() if path.suffix != ".csv")
    rows = answer("ground examples/boring.xml")[1]["ground"]
    results = {case: answer(f"run {case} --rules rules")[1] for case in cases}
    write("results", {"fingerprints": {name: catalogue[name].fingerprint for name in own}, "cases": results})
    write("ground-rows", [{key: value for key, value in row.items() if value is not None} for row in rows])


def save_surface(client):
    names = {}
    for owner, thing in surface.objects().items():
        for name in MEMBERS[owner].split():
            member = getattr(thing, name)
            is_function = callable(member) and not isinstance(member, type)
            names[f"{owner}.{name}"] = surface.parameters(member) if is_function else None
    answers = {line: answer(line) for line in JSON_LINES}
    requests = []
    for route, body in REQUESTS:
        response = surface.ask(client, route, body)
        kind = response.headers["content-type"].partition(";")[0]
        fields = sorted(surface.fields(response.json())) if kind == "application/json" else []
        requests.append({"route": route, "body": body, "status": response.status_code, "type": kind, "fields": fields})
    write("python", names)
    write("flags", {command: sorted(surface.flags(command)) for command in COMMANDS.split()})
    write("json", {line: {"exit": s, "fields": sorted(surface.fields(data))} for line, (s, data) in answers.items()})
    write("routes", requests)
    write("methods", {name: sorted(surface.interface(method)) for name, method in kijun.load().items()})


if __name__ == "__main__":
    with surface.serving() as client, tempfile.TemporaryDirectory() as scratch:
        with contextlib.chdir(SAVED):
            save_files(client)
            save_results()
        with contextlib.chdir(shutil.copytree(SAVED, Path(scratch, "saved"))):
            save_surface(client)
