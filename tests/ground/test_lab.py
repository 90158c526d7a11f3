"""Laboratory results: both readers, whose hole they are of, and the same columns typed by hand."""

import random
import re

import pytest

import kijun
from ground.samples import EXAMPLE, SHARED, boring, cells, element, needs_shared, read, refusal, said
from kijun.ground import overlay, parse_ground, read_ground
from kijun.ground.write import as_csv, as_text, as_yaml
from kijun.language.errors import InputError

LAB = EXAMPLE.with_name("soil-tests.xml")
GROUPS = {
    "試料情報": "上端深度 下端深度 試料の状態",
    "一般": "湿潤密度",
    "粒度": "石分 礫分 砂分 シルト分 粘土分 D50",
    "コンシステンシー特性": "液性限界 塑性限界 塑性指数",
}


def tag(name, *inner):
    return f"<{name}>{''.join(map(str, inner))}</{name}>"


def sample(top=1, bottom=2, qu=(), **fields):
    fields |= {"上端深度": top, "下端深度": bottom}
    groups = (tag(group, *(tag(k, fields[k]) for k in keys.split() if k in fields)) for group, keys in GROUPS.items())
    return tag("試験情報", *groups, *(tag("一軸圧縮", tag("一軸圧縮強さ", value)) for value in qu))


def heading(name_tag, name, seconds, survey):
    parts = {"経度_度": 136, "経度_分": 9, "経度_秒": 0, "緯度_度": 36, "緯度_分": 4, "緯度_秒": seconds}
    place = "".join(tag(*part) for part in parts.items())
    return tag("標題情報", tag("調査名", survey), tag(name_tag, name), "" if seconds is None else place)


def soil_tests(*samples, hole="B-1", seconds=None, survey="", version="3.00"):
    body = heading("地点名", hole, seconds, survey) + "".join(samples)
    return f'<?xml version="1.0" encoding="Shift_JIS"?>\n<SOILTESTLIST DTD_version="{version}">{body}</SOILTESTLIST>'


def log(strata=((5, "砂"),), hole="B-1", seconds=None, survey="", **more):
    return boring(strata, **more).replace("<コア情報>", heading("ボーリング名", hole, seconds, survey) + "<コア情報>")


def joined(lab, of=None, encoding="utf-8", hole=None):
    return parse_ground((of or log()).encode(), "log", hole=hole, lab=(lab.encode(encoding), "lab"))


def test_each_value_stands_for_the_ground_nearest_to_it_within_its_stratum():
    lab = soil_tests(
        sample(1, 2, シルト分=10, 粘土分=5, D50=0.2, 湿潤密度=2),
        sample(3, 4, シルト分=20, 粘土分=5),
        sample(4.6, 5.4, qu=(90, 80), 塑性指数=30),
        sample(4.8, 5.2, qu=(85,), 塑性指数=25),
        sample(9, 10, qu=(1,)),
    )
    ground = joined(lab, log([(5, "砂"), (8, "粘土"), (9, "砂")]))
    assert cells(ground, "fines", "D50", "gamma", "qu", "Ip") == [
        (2.5, "15 %", "0.2 mm", "19.6133 kN/m^3", None, None),
        (5, "25 %", "0.2 mm", "19.6133 kN/m^3", None, None),
        (8, None, None, None, "80 kN/m^2", 25),
        (9, None, None, None, None, None),
    ]
    assert "9.5 m" in said(ground, "caution")["unplaced_sample"]


@pytest.mark.parametrize(
    ("fields", "column", "value", "caution"),
    [
        ({"礫分": 50.7, "砂分": 45, "シルト分": "", "粘土分": ""}, "fines", "4.3 %", None),
        ({"石分": 10, "礫分": 50, "砂分": 30, "シルト分": -1, "粘土分": -1}, "fines", "10 %", None),
        ({"礫分": 10, "砂分": 60, "シルト分": 30}, "fines", "30 %", None),
        ({"砂分": 70, "シルト分": 30}, "fines", "30 %", None),
        ({"礫分": 40.1, "砂分": 60}, "fines", "0 %", None),
        ({"礫分": 0, "砂分": 0}, "fines", None, None),
        ({"砂分": 40}, "fines", None, "doubtful_fractions"),
        ({"礫分": 0, "砂分": 70, "シルト分": 30, "粘土分": 30}, "fines", "30 %", "doubtful_fractions"),
        ({"礫分": 90, "砂分": 70}, "fines", None, "doubtful_fractions"),
        ({"塑性指数": "ＮＰ"}, "Ip", 0, None),
        ({"液性限界": "NP", "塑性指数": "-"}, "Ip", 0, None),
        ({"液性限界": 45, "塑性限界": 20}, "Ip", 25, None),
        ({"液性限界": 45, "塑性限界": -1, "塑性指数": -1}, "Ip", None, None),
        ({"塑性指数": 999.9}, "Ip", None, "unused_result"),
        ({"湿潤密度": 1850}, "gamma", None, "unused_result"),
        ({"湿潤密度": "0.000"}, "gamma", None, None),
        ({"D50": "4.5E-3"}, "D50", "0.0045 mm", None),
        ({"D50": "&lt;0.001"}, "D50", None, "unused_result"),
        ({"qu": (0, -1, "", "１２０")}, "qu", "120 kN/m^2", None),
        ({"qu": (9999,)}, "qu", None, "unused_result"),
        ({"qu": (900,), "試料の状態": 3}, "qu", "900 kN/m^2", "sample_state"),
        ({"qu": (90,), "top": ""}, "qu", None, "unplaced_sample"),
        ({"qu": (90,), "top": 3}, "qu", None, "unplaced_sample"),
    ],
)
def test_a_value_as_laboratories_write_it(fields, column, value, caution):
    ground = joined(soil_tests(sample(**fields)))
    assert cells(ground, column) == [(5, value)]
    assert said(ground, "caution").keys() - {"no_tests", "no_lab_values"} == {caution} - {None}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_the_declared_encoding_is_not_believed(encoding):
    assert cells(joined(soil_tests(sample(qu=(50,))), encoding=encoding), "qu") == [(5, "50 kN/m^2")]


@pytest.mark.parametrize(
    ("ours", "theirs", "outcome"),
    [
        ({"hole": "Bor.No.1"}, {"hole": "Ｎｏ．０１"}, "taken"),
        ({"hole": "西谷 BNo.1"}, {"hole": "西谷Bー1孔"}, "taken"),
        ({"hole": "B-1"}, {"hole": "B-2"}, "refused"),
        ({"hole": "H24-1"}, {"hole": "H2-41"}, "refused"),
        ({"hole": "B-1"}, {"hole": "B-1'"}, "refused"),
        ({"hole": "B-1", "seconds": 0}, {"hole": "B-11", "seconds": 0}, "refused"),
        ({"hole": "R1.B-1"}, {"hole": "B-1"}, "refused"),
        ({"hole": "R1.B-1", "seconds": 0}, {"hole": "B-1", "seconds": 0.1}, "doubted"),
        ({"hole": ""}, {}, "doubted"),
        # A second of latitude is 31 m.
        ({"seconds": 0}, {"seconds": 1}, "taken"),
        ({"seconds": 0, "survey": "A"}, {"seconds": 2, "survey": "B"}, "refused"),
        ({"seconds": 0, "survey": "A"}, {"seconds": 2, "survey": "A"}, "doubted"),
        ({"hole": "", "seconds": 0, "survey": "A"}, {"seconds": 2, "survey": "A"}, "refused"),
    ],
)
def test_whose_hole_it_is(ours, theirs, outcome):
    try:
        ground = joined(soil_tests(sample(qu=(50,)), **theirs), log(**ours))
        found = "doubted" if "doubtful_hole" in said(ground, "caution") else "taken"
    except InputError as error:
        found = "refused" if "hole" in str(error) else str(error)
    assert found == outcome


@pytest.mark.parametrize(
    ("lab", "of", "cause"),
    [
        (log(), None, "not a soil test list"),
        ("depth,qu\n1,50\n", None, "neither a soil test list"),
        ("", None, "is empty"),
        (soil_tests(tag("地点名", "B-2")), None, "names 2 holes"),
        (soil_tests(sample())[:-30], None, "not well formed"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><SOILTESTLIST/>', None, "entities are never loaded"),
        (soil_tests(*["<試験情報/>"] * 2001), None, "limit of 2,000 samples"),
        (soil_tests(), "bottom (m),soil\n2,sand\n", "is a typed table"),
        (soil_tests(), soil_tests(), "give this file as its lab"),
    ],
    ids=range(9),
)
def test_a_wrong_file_is_refused(lab, of, cause):
    with pytest.raises(InputError, match=cause):
        joined(lab, of)


def test_an_unseen_version_and_an_empty_list_get_cautions():
    assert said(joined(soil_tests(version="2.10")), "caution").keys() >= {"lab_version", "no_lab_values"}


def test_results_within_an_old_log_are_taken_only_when_asked_for():
    results = element("土質試験結果", 上端深度=1, 下端深度=2, 粒度_シルト=20, 粒度_粘土=5, 一軸圧縮強さ1=60)
    old = log(version="1.10", more=results)
    assert cells(read(old), "qu", "fines") == [(5, "60 kN/m^2", None)]
    assert cells(joined(old, old), "qu", "fines") == [(5, "60 kN/m^2", "25 %")]


def group(name, headings, units, *rows):
    lines = [("GROUP", name), ("HEADING", "LOCA_ID", *headings.split()), ("UNIT", "", *units.split(","))]
    lines += [("DATA", *row.split(",")) for row in rows]
    return "".join(",".join(f'"{cell}"' for cell in line) + "\r\n" for line in lines)


STRATA = group("GEOL", "GEOL_TOP GEOL_BASE GEOL_DESC", "m,m,", "A,0,4,SAND", "A,4,9,CLAY", "B,0,5,SAND")
TESTED = (
    group("SAMP", "SAMP_TOP SAMP_BASE", "m,m", "A,3.9,4.5")
    + group("GRAG", "SAMP_TOP SPEC_DPTH GRAG_FINE GRAG_SILT GRAG_CLAY", "m,m,%,%,%", "A,1,0,12,,", "A,3.9,,,50,40")
    + group(
        "GRAT", "SAMP_TOP SPEC_DPTH GRAT_SIZE GRAT_PERP", "m,m,mm,%", "A,1,0,0.4,60", "A,1,0,0.1,40", "B,1,,0.063,7"
    )
    + group("LLPL", "SAMP_TOP LLPL_LL LLPL_PL LLPL_PI", "m,%,%,", "A,1,25,NP,", "A,5,60,25,35")
    + group("LDEN", "SAMP_TOP LDEN_BDEN", "m,kg/m3", "A,5,2000")
    + group("TRIT", "SAMP_TOP SPEC_DPTH TRIT_DEVF TRIT_CU", "m,m,kPa,kN/m2", "A,5,5.1,,60", "A,5,5.1,110,")
    + group("LUCT", "SAMP_TOP LUCT_UCS", "m,MPa", "A,8.1,0.2")
)


@pytest.mark.parametrize("lab", [TESTED, STRATA + TESTED], ids=["apart", "within"])
def test_ags_groups(lab):
    ground = joined(lab, STRATA + TESTED, hole="A")
    assert cells(ground, "fines", "D50", "Ip", "gamma", "qu") == [
        (4, "12 %", "0.2 mm", 0, None, None),
        (6.6, "90 %", None, 35, "19.6133 kN/m^3", "110 kN/m^2"),
        (9, "90 %", None, 35, "19.6133 kN/m^3", "200 kN/m^2"),
    ]
    assert "triaxial_strength" in said(ground, "caution")
    assert cells(joined(lab, STRATA, hole="B"), "fines", "qu") == [(5, "7 %", None)]
    assert cells(read(STRATA + TESTED, hole="A"), "fines", "qu") == [(4, None, None), (9, None, None)]


def test_ags_of_another_hole_or_in_an_unknown_unit_is_refused():
    def at(east):
        return group("LOCA", "LOCA_NATE LOCA_NATN", "m,m", f"A,{east},100")

    for lab, cause in [
        (TESTED.replace('"A"', '"C"'), "has no hole A"),
        (at(900) + TESTED, "800 m from"),
        (TESTED.replace("MPa", "m"), "LUCT_UCS is in m"),
        (group("LLPL", "SAMP_TOP", "m", *["A,1"] * 20_001), "limit of 20,000"),
        (STRATA, "no laboratory results"),
    ]:
        with pytest.raises(InputError, match=cause):
            joined(lab, at(100) + STRATA, hole="A")


def test_a_damaged_file_is_read_or_refused():
    chance = random.Random(1)
    odd = ["", "-1", "0", "1e99", "1e-99", "NP", "999999999999", "m", "<", '"', "²", "0.0000001"]
    for of, lab, hole in [(EXAMPLE.read_text("utf-8"), LAB.read_text("utf-8"), None), (STRATA, TESTED, "A")] * 60:
        words = re.split(r"([\w./]+)", lab)
        numbers = [index for index, word in enumerate(words) if word[:1].isdigit()]
        for index in [*chance.sample(numbers, 4), chance.randrange(len(words))][: chance.randint(3, 5)]:
            words[index] = chance.choice(odd)
        try:
            ground = joined("".join(words), of, hole=hole)
        except InputError:
            continue
        assert read(as_csv(ground), "again.csv").rows == ground.rows


def test_the_depth_of_a_test_is_the_middle_of_its_drive():
    ground = read(boring([(6, "砂"), (7, "砂礫")], [(1.15, 4, 30), (2.15, 50, 10), (7.15, 9, 30)]))
    assert cells(ground, "test_depth") == [(1.65, "1.3 m"), (4.15, "2.2 m"), (6, None), (7, "7 m")]


@pytest.mark.parametrize(
    "table",
    [
        "bottom (m),soil,Fines (%),PI (%),D50 (mm),Unit weight (kN/m3),SPT depth (m)\n2,sand,12,8,0.2,19.6133,1.3",
        "下端深度,土質,細粒分含有率Fc,塑性指数Ip,平均粒径D50,湿潤密度ρt,試験深度\nm,,%,,mm,g/cm3,m\n2,sand,12,8,0.2,2,1.3",
        "深度(m);土質;FC(％);Ip;50%粒径(mm);γt(kN/㎥);test_depth (cm)\n2;sand;12;8;0,2;19,6133;130",
        "- {bottom: 2 m, soil: sand, fines: 12 %, Ip: 8, D50: 200 um, gamma: 19.6133 kN/m3, test_depth: 1.3 m}",
    ],
)
def test_typed_columns(table):
    ground = read(table)
    assert cells(ground, "fines", "Ip", "D50", "gamma", "test_depth") == [
        (2, "12 %", 8, "0.2 mm", "19.6133 kN/m^3", "1.3 m")
    ]
    assert said(ground, "caution") == {}


@pytest.mark.parametrize(
    ("columns", "values", "cause"),
    [
        ("Fc", "12", "needs a unit"),
        ("fines (%)", "140", "outside the range"),
        ("γ (kN/m3),γt (kN/m3)", "18,19", "both give"),
    ],
)
def test_a_faulty_column_stops_only_a_method_that_has_it(tmp_path, columns, values, cause):
    ground = read(f"bottom (m),soil,N,{columns}\n2,sand,7,{values}\n")
    assert ground.rows == ({"bottom": "2 m", "soil": "sand", "N": 7},)
    assert cause in said(ground, "caution")["unread_measures"]
    for part in ("ground", "laboratory"):
        rules = "rules: {H: {formula: sum(thickness over ground)}}\noutputs: [H]"
        (tmp_path / f"{part}.yaml").write_text(f"format: 1\nid: {part}\ntitle: H\ninclude: [common/{part}]\n{rules}")
    catalogue = kijun.load(tmp_path)
    assert catalogue["ground"].evaluate({"ground": ground}).values == {"H": 2}
    with pytest.raises(InputError, match=cause):
        catalogue["laboratory"].evaluate({"ground": ground})


def test_overrides_take_the_columns():
    entry = {"top": "1 m", "bottom": "5 m", "細粒分含有率": "20 %", "Ip": "NP", "unit weight": "18 kN/m^3"}
    assert cells(overlay(read(log()), [entry]), "fines", "Ip", "gamma")[1] == (5, "20 %", 0, "18 kN/m^3")
    for more, cause in [({"D50": "0.2"}, "needs a unit"), ({"fines": "9 %"}, "given twice")]:
        with pytest.raises(InputError, match=cause):
            overlay(read(log()), [entry | more])
    assert "outside the range" in refusal("- {bottom: 2 m, soil: sand, gamma: 1.8 kN/m^3}")


def test_the_example_reads_back_and_is_shown():
    ground = read_ground(EXAMPLE, lab=LAB)
    assert said(ground, "caution") == {}
    assert read(as_csv(ground)).rows == read(as_yaml(ground)).rows == ground.rows
    assert re.search(r"9\.80 +78, 84 +95 +38 +0\.0055 +16\.28", as_text(ground))


@needs_shared
@pytest.mark.parametrize(
    ("name", "other"), [("loose-sand", "clay-and-gravel-48m"), ("clay-and-gravel-48m", "loose-sand")]
)
def test_every_depth_of_a_real_delivery(name, other):
    path, lab = (SHARED / "lab" / f"{name}-{kind}.xml" for kind in ("log", "lab"))
    ground, found = read_ground(path, lab=lab), {"fines": [], "Ip": [], "gamma": [], "qu": []}
    for text in lab.read_text("utf-8").split("<試験情報>")[1:]:
        tags = ("上端深度", "下端深度", "シルト分", "粘土分", "塑性指数", "湿潤密度", "一軸圧縮強さ")
        top, bottom, silt, clay, Ip, rho, qu = ([*map(float, re.findall(f"<{t}>([0-9.]+)<", text))] for t in tags)
        for column, values in zip(found, ([silt[0] + clay[0]], Ip, [9.80665 * r for r in rho], qu), strict=True):
            found[column] += [(round((top[0] + bottom[0]) / 2, 6), value) for value in values]
    for depth in (step / 20 + 0.0001 for step in range(int(ground.log.strata[-1].bottom * 20))):
        stratum = next(each for each in ground.log.strata if each.bottom > depth)
        row = next(row[1:] for row in cells(ground, *found) if row[0] > depth)
        for cell, samples in zip(row, found.values(), strict=True):
            near = [(abs(z - depth), value) for z, value in samples if stratum.top <= z < stratum.bottom]
            assert (cell and float(str(cell).split()[0])) == (pytest.approx(min(near)[1]) if near else None), depth
    assert said(ground, "caution") == said(read_ground(path), "caution")
    with pytest.raises(InputError, match="is of the hole"):
        read_ground(path, lab=lab.with_name(f"{other}-lab.xml"))
