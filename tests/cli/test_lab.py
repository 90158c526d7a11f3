"""Laboratory results in the commands, and in a record."""

import hashlib
import json
import shutil

import pytest

from ground.samples import EXAMPLE

LAB = EXAMPLE.with_name("soil-tests.xml")
# The lowest specimen of each clay stratum in the example.
STRENGTHS = [(7.9, 11.8, 78), (11.8, 14.8, 104), (23.6, 29.7, 320)]


@pytest.fixture
def case(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for folder, file in (("DATA", EXAMPLE), ("TEST", LAB)):
        (tmp_path / folder).mkdir()
        shutil.copy(file, tmp_path / folder)

    def written(more=""):
        pile = "head: 2 m, tip: 42 m, D1: 1.5 m, D3: 3 m, bell_rise: 0.3 m, water_depth: 2.5 m"
        nodes = "nodes: [{top: 17 m, D2: 2.4 m, rise: 0.5 m}]"
        inputs = f"{{{pile}, {nodes}, ground: {{file: boring.xml{more}}}}}"
        (tmp_path / "DATA/case.yaml").write_text(f"format: 1\nmethod: me-a-1\ninputs: {inputs}\n")
        return "DATA/case.yaml"

    return written


def test_results_count_only_when_asked_for(command, case):
    def capacity(*arguments):
        return json.loads(command("run", *arguments, "--format", "json")[1])["outputs"]["Ra_long"]["value"]

    entries = ", ".join(f"{{top: {top} m, bottom: {bottom} m, qu: {qu} kPa}}" for top, bottom, qu in STRENGTHS)
    typed = capacity(case(f", override: [{entries}]"))
    assert capacity(case()) < typed
    assert capacity(case(), "--lab", "TEST/soil-tests.xml") == typed
    assert capacity(case(), "--ground", EXAMPLE, "--lab", LAB) == typed
    assert capacity(case(", lab: ../TEST/soil-tests.xml")) == typed
    assert "`lab` for it is not read" in command("run", "DATA/case.yaml", "--ground", EXAMPLE)[2]


def test_a_record_names_the_file_and_needs_it_no_more(command, case, tmp_path):
    command("run", case(", lab: ../TEST/soil-tests.xml"), "--record", "record.json")
    shutil.rmtree(tmp_path / "TEST")
    assert command("verify", "record.json")[0] == 0
    record, digest = tmp_path / "record.json", hashlib.sha256(LAB.read_bytes()).hexdigest()
    record.write_bytes(record.read_bytes().replace(digest.encode(), b"0" * 64))
    assert "the file behind ground was changed" in command("verify", "record.json")[1]


def test_a_file_beside_the_log_is_pointed_out(command, case, tmp_path):
    assert "add --lab TEST/soil-tests.xml" in command("ground", "DATA/boring.xml")[1].replace("\\", "/")
    _, out, err = command("ground", "DATA/boring.xml", "--format", "json")
    assert ("--lab" in err, {row["fines"] for row in json.loads(out)["ground"]}) == (True, {None})
    (tmp_path / "TEST/soil-tests.xml").write_bytes(LAB.read_bytes().replace(b"B-1", b"B-2"))
    assert "--lab" not in command("ground", "DATA/boring.xml")[1]


def test_the_option_is_never_passed_over_and_its_file_never_overwritten(command, case, tmp_path):
    status, _, err = command("run", EXAMPLE.with_name("st-jet.yaml"), "--lab", LAB)
    assert (status, "--lab goes with" in err) == (2, True)
    for line in (["ground", "DATA/boring.xml"], ["explain", case()]):
        assert command(*line, "--lab", "TEST/soil-tests.xml", "--format", "text", "-o", "TEST/soil-tests.xml")[0] == 2
    assert (tmp_path / "TEST/soil-tests.xml").read_bytes() == LAB.read_bytes()
