import json
from xml.etree import ElementTree

import pytest

from ground.samples import EXAMPLE, boring
from kijun.cli import main
from kijun.ground import read_ground

AWKWARD = boring([(1, "=1+1"), (2, '&lt;script&gt;, "砂"'), (3, "有機質土"), (5, "礫")], [(3.15, 50, 27), (9, 4, 30)])


@pytest.fixture
def log(tmp_path):
    path = tmp_path / "log.xml"
    path.write_text(AWKWARD, encoding="cp932")
    return path


def test_the_text_shows_raw_and_converted_tests_and_what_was_skipped(log, capsys):
    assert main(["ground", str(log)]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert {"3.00 5.00 gravel 礫", "3.15 50 27 55.56 used", "9.00 4 30 4 below the log"} <= set(lines)
    assert "- Organic soils are classed as other: 2–3 m 有機質土." in lines


def test_json_follows_the_contract(log, capsys):
    assert main(["ground", str(log), "--format", "json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert {"bottom": {"value": 1, "unit": "m"}, "soil": "other", "N": None}.items() <= printed["ground"][0].items()
    assert ("organic_soil", "caution") in [(finding["check"], finding["level"]) for finding in printed["findings"]]


@pytest.mark.parametrize("suffix", ["csv", "yaml", "json"])
def test_a_written_table_reads_back_as_the_same_rows(log, tmp_path, suffix):
    for source in (log, EXAMPLE):
        out = tmp_path / f"table.{suffix}"
        assert main(["ground", str(source), "-o", str(out)]) == 0
        assert read_ground(out).rows == read_ground(source).rows


def test_names_stay_text_in_csv_and_svg(log, capsys):
    main(["ground", str(log), "--format", "csv"])
    printed = capsys.readouterr()
    assert ",'=1+1," in printed.out
    assert "caution: Organic" in printed.err
    main(["ground", str(log), "--format", "svg"])
    assert '<script>, "砂"' in ElementTree.fromstring(capsys.readouterr().out).itertext()


@pytest.mark.parametrize(
    ("name", "cause"), [("log.xml", "the file being read"), ("no/x.csv", "can't be written"), ("x.doc", "which format")]
)
def test_a_bad_target_is_refused_and_nothing_is_lost(log, name, cause, capsys):
    form = ["--format", "csv"] * (name == "log.xml")
    assert main(["ground", str(log), "-o", str(log.parent / name), *form]) == 2
    assert cause in capsys.readouterr().err
    assert log.read_text(encoding="cp932") == AWKWARD
