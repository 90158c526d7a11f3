"""`stored/format-1.json` stands for the records that users keep: never write it again."""

import hashlib
import json
import os
import shutil
from pathlib import Path

import jsonschema
import pytest

from kijun.read.resources import SCHEMAS
from kijun.record import read_record, record_bytes, verify
from kijun.record.digests import digests

STORED = Path(__file__).parent / "stored"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def run(folder, command):
    return lambda *more: command("run", "demo/wall", "--rules", ".", *more)


@pytest.fixture
def verified(folder, command):
    """The exit status and the JSON for the stored record, after a change."""

    def check(change=lambda record: None, resealed=False):
        record = json.loads((STORED / "format-1.json").read_text("utf-8"))
        change(record)
        if resealed:
            record["digests"] = digests(record)
        Path("changed.json").write_text(json.dumps(record))
        status, out, _ = command("verify", "changed.json", "--rules", ".", "--format", "json")
        return status, json.loads(out)

    return check


def parts(outcome):
    return {(difference["kind"], difference["part"]) for difference in outcome["differences"]}


def edit(name, old, new):
    text = Path(name).read_text("utf-8")
    assert old in text
    Path(name).write_text(text.replace(old, new), "utf-8")


def test_a_stored_record_verifies_with_and_without_its_rules(command):
    status, out, _ = command("verify", STORED / "format-1.json", "--rules", STORED)
    assert status == 0 and "demo/wall@2020: verified" in out and "same meaning" in out
    status, out, _ = command("verify", STORED / "format-1.json")
    assert status == 0 and "isn't installed" in out


def test_what_a_record_holds(run):
    status, out, _ = run("z=5000mm", "layers=layers.csv", "--record", "r.json")
    record = json.loads(Path("r.json").read_text("utf-8"))
    assert status == 0 and "44.5" in out
    jsonschema.validate(record, json.loads((SCHEMAS / "record.schema.json").read_text("utf-8")))
    assert record["outputs"]["p"] == {"value": 0.5 * (2 * 16 + 3 * 19), "unit": "kN/m^2"}
    assert record["inputs"]["z"] == {"value": 5, "unit": "m"} and len(record["inputs"]["layers"]) == 2
    assert record["files"]["layers"]["sha256"] == hashlib.sha256(Path("layers.csv").read_bytes()).hexdigest()
    assert "\n".join(record["rules"]["demo/layers"]) == Path("layers.yaml").read_text("utf-8")
    assert record["readings"] == {"state": "rest"}


def test_equal_runs_give_equal_bytes(folder, run, command):
    run("z=5m", "layers=layers.csv", "--record", "a.json")
    command("run", "demo/wall", f"layers={folder / 'layers.csv'}", "z=500 cm", "--rules", folder, "--record", "b.json")
    assert Path("a.json").read_bytes() == Path("b.json").read_bytes()


def test_a_failed_write_or_run_leaves_the_older_file(folder, run, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert run("z=50m", "layers=layers.csv", "--record", "format-1.json")[0] == 2
    for name in ("wall.yaml", "layers.csv", ""):
        assert run("z=1m", "layers=layers.csv", "--record", name)[0] == 2
    monkeypatch.setattr(os, "fsync", full)
    status, _, err = run("z=1m", "layers=layers.csv", "--record", "format-1.json")
    assert status == 2 and "No space left" in err
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@pytest.mark.parametrize(
    ("change", "part"),
    [
        (lambda r: r["outputs"]["p"].update(value=44.50000000001), "outputs.p"),
        (lambda r: r["outputs"].pop("deep"), "outputs.deep"),
        (lambda r: r["inputs"]["layers"][1]["bottom"].update(value=10), "inputs.layers"),
        (lambda r: r["inputs"].update(state="rest"), "inputs.state"),
        (lambda r: r["files"]["layers"].update(sha256="0" * 64), "files.layers"),
        (lambda r: r["rules"]["demo/layers"].append("# approved"), "rules.demo/layers"),
        (lambda r: r["findings"][0].update(message="All is well"), "findings"),
        (lambda r: r.update(engine="0.0.1"), "engine"),
        (lambda r: r.update(approved=True), "approved"),
    ],
)
def test_an_edit_that_changes_no_result_is_named(verified, change, part):
    status, outcome = verified(change)
    assert (status, outcome["verified"], parts(outcome)) == (1, False, {("altered", part)})


def other_coefficient(record):
    record["rules"]["demo/wall@2020"] = [line.replace("0.5]", "0.4]") for line in record["rules"]["demo/wall@2020"]]


@pytest.mark.parametrize(
    ("change", "part"),
    [
        (lambda r: r["outputs"]["p"].update(value=44.6), "outputs.p"),
        (lambda r: r["outputs"]["p"].update(unit="MPa"), "outputs.p"),
        (lambda r: r["outputs"]["deep"].update(value=1), "outputs.deep"),
        (lambda r: r["inputs"]["z"].update(value=6), "outputs.p"),
        (lambda r: r["inputs"].update(z="deep"), "inputs"),
        (lambda r: r["inputs"].update(layers=[1]), "inputs"),
        (lambda r: r["readings"].update(state="active"), "readings.state"),
        (lambda r: r.update(status="ok"), "status"),
        (lambda r: r.update(findings=[]), "findings"),
        (lambda r: r.update(fingerprint="0"), "fingerprint"),
        (lambda r: r.update(method="other"), "rules"),
        (lambda r: r["rules"].pop("demo/layers"), "rules"),
        (lambda r: r["rules"].update(more=["[", "1"]), "rules"),
        (lambda r: r["rules"].update(more=[]), "rules"),
        (other_coefficient, "outputs.p"),
    ],
)
def test_an_edit_with_new_digests_fails_the_recomputation(verified, change, part):
    status, outcome = verified(change, resealed=True)
    assert status == 1 and ("recomputed", part) in parts(outcome)


def test_another_releases_hash_wording_and_last_digits_are_no_difference(verified):
    def older(record):
        record.update(engine="0.0.1", fingerprint="0")
        record["findings"][0]["message"] = "Worded otherwise"
        record["outputs"]["p"]["value"] += 1e-13

    assert verified(older, resealed=True)[0] == 0


def test_installed_rules_count_by_their_meaning(verified):
    edit("wall.yaml", "K * sum(", "K  *  sum( ")
    edit("wall.yaml", "title: Pressure}", "title: Earth pressure}  # renamed")
    assert verified() == (
        0,
        {"format": 1, "method": "demo/wall@2020", "verified": True, "installed": "same", "differences": []},
    )
    edit("wall.yaml", "[active, 0.3]", "[active, 0.35]")  # not the row that this case took
    edit("wall.yaml", "z <= 4 m", "z <= 4.5 m")
    status, outcome = verified()
    assert (status, outcome["installed"]) == (1, "different")
    assert parts(outcome) == {("installed", "K"), ("installed", "check:shallow")}
    assert "wall.yaml:10" in outcome["differences"][0]["message"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_saving_it_again_is_no_edit(folder, command, encoding):
    record = json.loads(Path("format-1.json").read_text("utf-8").replace(".0,", ","))
    text = json.dumps(record, sort_keys=True, indent=4, ensure_ascii=False).replace("—", "\\u2014")
    Path("saved.json").write_text(text, encoding, newline="\r\n")
    assert command("verify", "saved.json")[0] == 0


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[:300], "cut short"),
        (lambda text: "", "isn't JSON"),
        (lambda text: '{"format": 1, "method": "x"}', "isn't a record"),
        (lambda text: "[" * 100_000, "nests too deeply"),
        (lambda text: text.replace('"format": 1', '"format": 2', 1), "upgrade Kijun"),
        (lambda text: text.replace('"status"', '"status": "ok", "status"', 1), "twice"),
        (lambda text: text.replace("44.5", "NaN"), "finite"),
        (lambda text: text.replace("44.5", "9" * 5000), "finite"),
        (lambda text: text.replace('"inputs": {', '"inputs": [], "x": {'), "inputs"),
    ],
)
def test_a_file_that_is_no_record(folder, command, spoil, message):
    Path("bad.json").write_text(spoil(Path("format-1.json").read_text("utf-8")), "utf-8")
    status, out, err = command("verify", "bad.json")
    assert (status, out) == (2, "") and message in err and "bad.json" in err


def test_a_record_of_a_method_that_calls_and_extends(method_of, catalogue, tmp_path):
    method = method_of(
        "extends: base\nrules: {k: {value: 3, reason: Newer tests.}}",
        base="inputs: {x: }\nrules: {k: {value: 2}, y: {call: inner, with: {a: k * x}}}\noutputs: [y]",
        inner="inputs: {a: }\nrules: {b: {formula: a / 7}}\nchecks: {c: {require: a < 5, level: limit}}\noutputs: [b]",
    )
    for x in (1e-7, 2):  # the second is withheld
        (tmp_path / "r.json").write_bytes(record_bytes(method.evaluate({"x": x})))
        assert verify(read_record(tmp_path / "r.json"), catalogue).differences == ()


def test_a_built_in_method_on_a_borehole_log(folder, command):
    log = Path(__file__).parents[2] / "examples" / "boring.xml"
    command("run", "screwed-pile", "d_0=0.3m", "d_w=0.6m", "tip=20m", "--ground", log, "--record", "r.json")
    assert json.loads(Path("r.json").read_text("utf-8"))["files"]["ground"]["remarks"]
    status, out, _ = command("verify", "r.json")
    assert status == 0 and "same meaning" in out


def test_a_record_is_explained_from_its_own_rules(folder, run, command):
    run("z=5m", "layers=layers.csv", "--record", "r.json")
    status, out, err = command("explain", "r.json", "--rules", ".")
    assert (status, err) == (0, "") and "44.5 kN/m²" in out and "layers.csv" in out  # 0.5 × (2 × 16 + 3 × 19)
    status, alone, err = command("explain", "r.json")
    assert (status, alone) == (0, out) and "not the installed ones" in err
    assert command("explain", "r.json", "z=4m")[::2] == (
        2,
        "a record's inputs can't be changed\n  hint: to try other values, use its case file\n",
    )
    edit("r.json", "44.5", "54.5")
    status, out, err = command("explain", "r.json")
    assert (status, out) == (2, "") and "kijun verify r.json" in err
