import pytest

from ground.samples import EXAMPLE, STRATUM_TAGS, boring, cells, element, read, refusal, said
from kijun.ground import read_ground

LOG = boring([(2, "盛土"), (5, "シルト質砂")], [(1.15, 3, 30), (2.15, 12, 30), (3.15, 50, 27)])
ROWS = [(2, "fill", 3), (2.65, "sand", 12), (5, "sand", 50 * 30 / 27)]


@pytest.mark.parametrize("version", STRATUM_TAGS)
def test_each_version_has_its_own_tags_and_unit_of_penetration(version):
    ground = read(boring([(4, "砂礫")], [(2, 50, 40)], version=version))
    assert cells(ground, "soil", "N") == [(4, "gravel", 60 if version == "4.00" else 37.5)]


def test_a_file_may_keep_the_stratum_of_an_earlier_version():
    for blank in ("", element("土質岩種区分", 下端深度="")):
        assert cells(read(boring([(5, "粘土")], more=blank, version="2.10", tags_of="1.10")), "soil") == [(5, "clay")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp932"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_the_declared_encoding_is_not_trusted(encoding, newline):
    text = LOG.replace("<コア情報>", "<コア情報><フリー情報>5㎜ Ⅲ<b>x</b></フリー情報>").replace("\n", newline)
    assert cells(read(text.encode(encoding)), "soil", "N") == ROWS


@pytest.mark.parametrize(
    ("declared", "real"), [("EUC-JP", "euc_jp"), ("GBK", "gbk"), ("EUC-JP", "utf-8"), ("x", "cp932")]
)
def test_a_rarer_encoding_is_read_where_it_is_truly_declared(declared, real):
    assert cells(read(LOG.replace("Shift_JIS", declared).encode(real)), "soil", "N") == ROWS


def test_numbers_may_be_padded_or_full_width():
    ground = read(boring([(" 005.50 ", "砂")], [("001.15", "00", "045"), ("２．１５", "１２", "３０")]))
    assert cells(ground, "N") == [(1.65, 0), (4.15, 12), (5.5, None)]


@pytest.mark.parametrize(
    ("test", "N"),
    [
        ((12, 30), 12),
        ((3, 45), 2),
        ((49, 20), 49),
        ((50, 30), 50),
        ((50, 25), 60),
        ((50, 12), 60),
        ((60, 40), 45),
        ((50, 0), 60),
        ((99, ""), 60),
        ((0, 0, "貫入不能"), 60),
        (("", "", "貫入不能"), 60),
        ((0, 0), 0),
        ((0, 45, "ハンマー自沈"), 0),
        (("", 30), None),
        (("多数", 30), None),
        ((-1, 30), None),
    ],
)
def test_blow_counts(test, N):
    assert cells(read(boring([(3, "砂")], [(1, *test)])), "N") == [(3, N)]


@pytest.mark.parametrize(
    ("test", "code"),
    [((20, 10), "short_drive"), ((20, 300), "long_drive"), (("", 30), "empty_test"), (("x", 30), "unreadable_test")],
)
def test_a_doubtful_test_gets_a_caution_with_its_depth(test, code):
    assert "2.15 m" in said(read(boring(tests=[(1.15, 9, 30), (2.15, *test)])), "caution")[code]


def test_a_test_stands_for_the_nearest_part_of_its_own_stratum():
    strata = [(2, "砂"), (2, "礫"), (2.5, "粘土"), (3, "シルト"), (6, "砂")]
    tests = [(4, 30, 30), (1, 5, 30), (2, 7, 30), (3, 20, 30), (4, 25, 30), (7, 50, 30)]
    ground = read(boring(strata, tests))
    assert cells(ground, "N") == [(2, 5), (2.5, 7), (3, None), (3.5, 20), (6, 25)]
    notes = said(ground, "note")
    assert "2 m 礫" in notes["thin_stratum"]
    assert "4 m" in notes["repeated_test"]
    assert "7 m" in notes["test_outside"]
    assert "2.5–3 m シルト" in notes["untested_stratum"]


def test_minus_zero_blows_is_plain_zero():
    assert str(read(boring(tests=[(1, "-0", 30)])).rows[0]["N"]) == "0.0"


def test_a_log_without_tests_has_a_caution():
    assert list(said(read(boring()), "caution")) == ["no_tests"]


@pytest.mark.parametrize("name", ["", "不明"])
def test_an_unknown_soil_is_other_with_a_caution_naming_the_layer(name):
    ground = read(boring([(1, "砂"), (2.5, name)]))
    assert cells(ground, "soil") == [(1, "sand"), (2.5, "other")]
    assert f"1–2.5 m {name}".strip() in said(ground, "caution")["unknown_soil"]


def test_water_placeholders_are_not_readings():
    levels = ["-99.99", "9999", "999.99", "-", "", "2.40", "-0.30"]
    ground = read(boring(more="".join(element("孔内水位", 孔内水位=level) for level in levels)))
    assert [reading.depth for reading in ground.log.water] == [2.4, -0.3]


@pytest.mark.parametrize(
    ("fields", "depths"),
    [
        ({"孔内水位": "0.00", "水位種別コード": "91"}, []),
        ({"孔内水位": "12.00", "水位種別コード": "０９１"}, []),
        ({"孔内水位": "0", "水位種別備考": "掘進後、水位なし"}, []),
        ({"孔内水位": "8.5", "水位種別備考": "水位無し"}, []),
        ({"孔内水位": "0", "水位種別": "水位無し"}, []),
        ({"孔内水位": "水位なし"}, []),
        ({"孔内水位": "0.00", "水位種別コード": "12"}, [0]),
        ({"孔内水位": "2.10", "水位種別コード": "92"}, [2.1]),
        ({"孔内水位": "5.2", "水位種別備考": "前日は水位なし"}, [5.2]),
    ],
)
def test_a_dry_hole_is_no_reading(fields, depths):
    ground = read(boring(more=element("孔内水位", **fields)))
    assert [reading.depth for reading in ground.log.water] == depths
    assert ("dry_hole" in said(ground, "note")) == (not depths)


def test_qu_is_the_lowest_specimen_and_stays_in_its_stratum():
    sample = element("土質試験結果", 上端深度=3, 下端深度=3.8, 一軸圧縮強さ1=84.5, 一軸圧縮強さ2=80)
    ground = read(boring([(2, "粘土"), (5, "シルト")], more=sample, version="1.10"))
    assert cells(ground, "qu") == [(2, None), (5, "80 kN/m^2")]


def test_only_pleistocene_ground_is_diluvial():
    ages = [(0, 1, "完新世"), (1, 2, "後期更新世"), (2, 3, "更新世～完新世"), (3, 5, "中新世")]
    more = "".join(element("地質時代", 上端深度=a, 下端深度=b, 地質時代名=name) for a, b, name in ages)
    assert cells(read(boring(more=more)), "diluvial") == [(1, False), (2, True), (5, None)]


def test_a_dtd_is_never_loaded(tmp_path):
    dtd = tmp_path / "log.dtd"
    dtd.write_text('<!ENTITY soil "砂">', encoding="utf-8")
    head = f'<!DOCTYPE ボーリング情報 SYSTEM "{dtd}">'
    assert cells(read(boring(head=head)), "soil") == [(5, "sand")]
    assert "entity soil" in refusal(boring([(5, "&soil;")], head=head))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (boring([(5, "&a;")], head='<!DOCTYPE x [<!ENTITY a "砂">]>'), "entities are never loaded"),
        (LOG[:-40], "not well formed"),
        (LOG.replace("3.00", "6.00"), "DTD_version is 6.00"),
        (LOG.replace(' DTD_version="3.00"', ""), "DTD_version is missing"),
        ("<?xml version='1.0'?><GEODATA/>", "root element is GEODATA"),
        (boring([]), "has no strata"),
        (boring([(5, "砂"), (4, "礫")]), "log:5:1: the stratum 礫 ends at 4 m, above"),
        (boring([("5,5", "砂")]), "5,5, which is not a depth"),
        (boring([("", "砂"), (4, "礫")]), "empty, which is not a depth"),
        (boring(more="<a>" * 101), "limit"),
        (boring(more="<a/>" * 200_001), "limit"),
        (" \n", "log is empty"),
    ],
    ids=range(12),
)
def test_a_faulty_file_is_refused_with_its_cause(text, cause):
    assert cause in refusal(text)


def test_the_example_reads_with_no_caution():
    ground = read_ground(EXAMPLE)
    assert cells(ground, "soil", "N", "diluvial")[-1] == (50.45, "gravel", 60, True)
    assert (ground.file, len(ground.rows), said(ground, "caution")) == ("boring.xml", 50, {})


def test_a_doubtful_total_of_blows_gets_a_caution():
    parts = {f"{part}{what}": n for part in ("0_10", "10_20", "20_30") for what, n in (("打撃回数", 3), ("貫入量", 10))}
    totals = ((1, 9), (2, 49))
    more = "".join(element("標準貫入試験", 開始深度=z, 合計打撃回数=n, 合計貫入量=30, **parts) for z, n in totals)
    ground = read(boring(tests=[(3, 9999, 30)], more=more))
    assert said(ground, "caution")["doubtful_count"].endswith(": 3 m (9999); 2 m (49).")


def test_sinking_written_for_the_blows_is_none():
    assert cells(read(boring(tests=[(1, "自沈", 45), (2, 20, 30)])), "N") == [(1.5, 0), (4, 20), (5, None)]


@pytest.mark.parametrize("remark", ["a & b", "N<5", "a&nbsp;b"])
def test_a_bare_sign_is_named(remark):
    assert "write & as &amp;" in refusal(boring(tests=[(1, 5, 30, remark)]))
