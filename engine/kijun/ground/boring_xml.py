"""Japanese boring exchange data (ボーリング交換用データ), versions 1.10 to 5.00."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from kijun.ground.conventions import Remarks, conventions, mentions
from kijun.ground.fields import chosen_hole, number, one_line, size, water_reading
from kijun.ground.model import STRONGEST, Age, Log, PenetrationTest, Sample, Site, Stratum, WaterReading, figure, span
from kijun.ground.names import classify, soil_kind
from kijun.ground.xml_tree import parse_xml
from kijun.language.errors import InputError, Place, Problem

MOST_AGES = 200
_EARTH_RADIUS = 6_371_000


class _Layout(NamedTuple):
    stratum: str
    bottom: str
    name: str
    second_name: str
    penetrations_per_cm: int


_LAYOUTS = {
    "1": _Layout("地質区分", "深度", "地質名称1", "地質名称2", 1),
    "2": _Layout("土質岩種区分", "下端深度", "土質岩種区分1", "土質岩種区分2", 1),
    "3": _Layout("岩石土区分", "下端深度", "岩石土名", "", 1),
    "4": _Layout("工学的地質区分名現場土質名", "下端深度", "工学的地質区分名現場土質名", "", 10),
}
# Other programs read this version as they read 4.00. Its DTD was not at hand.
_SECOND_HAND = "5"
_LAYOUTS[_SECOND_HAND] = _LAYOUTS["4"]


def read_boring_xml(text: str, file: str, hole: str | None, remarks: Remarks) -> Log:
    root, lines = parse_xml(text, file)
    version = _version(root, Place(file, lines[root]))
    cores = root.findall("コア情報")
    if len(cores) != 1:
        raise InputError(Problem(f"a boring log has one コア情報 element, and {file} has {len(cores)}"))
    core, major = cores[0], version[0]
    if major == _SECOND_HAND:
        remarks.add("second_hand_version", version)
    name = chosen_hole([_heading(root, "ボーリング名")], hole, file)
    if angle := number(_heading(root, "掘進角度") or _heading(root, "角度")):
        remarks.add("inclined", f"{figure(angle)}°")
    strata, open_ended = _strata(core, major, file, lines, remarks)
    return Log(
        source=f"boring exchange XML {version}",
        hole=name,
        strata=strata,
        tests=tuple(_tests(core, _LAYOUTS[major].penetrations_per_cm, lines, remarks)),
        water=tuple(_water(core, remarks)),
        samples=tuple(_samples(core, remarks)),
        ages=tuple(_ages(core, major, file, remarks)),
        site=site_of(root),
        open_ended=open_ended,
    )


def site_of(root: Element) -> Site:
    """A log and a soil test list use the same tags for this, except for the level."""
    east, north = (_degrees(root, axis) for axis in ("経度", "緯度"))
    x, y = math.radians(east), math.radians(north)
    direction = (math.cos(y) * math.cos(x), math.cos(y) * math.sin(x), math.sin(y)) if east and north else ()
    level = number(_heading(root, "孔口標高") or _heading(root, "位置情報/標高"))
    return Site(_heading(root, "調査名"), tuple(each * _EARTH_RADIUS for each in direction), "globe", level)


def _degrees(root: Element, axis: str) -> float:
    """0 where it isn't given whole."""
    degrees, minutes, seconds = (size(_heading(root, f"{axis}_{part}")) for part in "度分秒")
    if not degrees or degrees > 180 or minutes is None or seconds is None:
        return 0.0
    return degrees + minutes / 60 + seconds / 3600


def _version(root: Element, place: Place) -> str:
    if root.tag == "SOILTESTLIST":
        hint = "name the log, such as DATA/BED0001.XML, and give this file as its lab"
        raise InputError(Problem("this is not a boring log, but a soil test list (SOILTESTLIST)", place, hint))
    if root.tag != "ボーリング情報":
        message = f"this is not a boring log: its root element is {root.tag[:40]}, not ボーリング情報"
        raise InputError(Problem(message, place, "a delivery's logs are the files named like BED0001.XML"))
    version = root.get("DTD_version", "").strip()
    if not re.fullmatch(r"[1-4](\.[0-9]{1,2})?|5(\.00?)?", version):
        message = f"DTD_version is {version[:20] or 'missing'}, and versions 1.10 to 5.00 can be read"
        raise InputError(Problem(message, place, "the version decides whether penetration is in cm or mm"))
    return version


def _field(element: Element, suffix: str) -> str:
    child = element.find(f"{element.tag}_{suffix}")
    return "" if child is None else one_line("".join(child.itertext()))


def _heading(root: Element, tag: str) -> str:
    return one_line(root.findtext(f"標題情報//{tag}") or "")


def _water(core: Element, remarks: Remarks) -> Iterator[WaterReading]:
    for element in core.findall("孔内水位"):
        code, remark = _field(element, "水位種別コード"), _field(element, "水位種別備考") or _field(element, "水位種別")
        yield from water_reading(_field(element, "孔内水位"), _date(element), remarks, code=code, remark=remark)


def _date(reading: Element) -> str:
    return _field(reading, "測定年月日") or "-".join(
        filter(None, (_field(reading, "測定" + part) for part in "年月日"))
    )


def _strata(
    core: Element, major: str, file: str, lines: dict[Element, int], remarks: Remarks
) -> tuple[tuple[Stratum, ...], bool]:
    """The strata, and whether one without a bottom follows them."""
    # Some files keep the stratum element of an earlier version.
    candidates = (_LAYOUTS[major], *_LAYOUTS.values())
    filled = (each for each in candidates if any(_field(found, each.bottom) for found in core.findall(each.stratum)))
    layout = next(filled, candidates[0])
    elements, open_ended = core.findall(layout.stratum), False
    while elements and not _field(elements[-1], layout.bottom):
        if name := _field(elements.pop(), layout.name):
            remarks.add("open_stratum", name[:60])
            open_ended = True

    strata: list[Stratum] = []
    for element in elements:
        written, name = _field(element, layout.bottom), _field(element, layout.name)
        top, bottom, place = strata[-1].bottom if strata else 0.0, size(written), Place(file, lines[element])
        if not name and (not written or bottom == 0):
            continue
        if bottom is None:
            message = f"the bottom of the stratum {name[:60]} is {written[:20] or 'empty'}, which is not a depth"
            raise InputError(Problem(message, place, "write it in metres, such as 12.50"))
        if bottom < top:
            message = f"the stratum {name[:60]} ends at {figure(bottom)} m, above the one before it at {figure(top)} m"
            raise InputError(Problem(message, place, "check both depths against the printed log"))
        if bottom == top:
            remarks.add("thin_stratum", f"{figure(bottom)} m {name[:60]}".rstrip())
            continue
        second = _field(element, layout.second_name)
        if second and soil_kind(name) not in (soil_kind(second), "fill"):
            remarks.add("second_soil", span(top, bottom, f"{name} / {second}"))
        strata.append(Stratum(top, bottom, name, classify(name, top, bottom, remarks), place))
    if not strata:
        raise InputError(Problem(f"{file} has no strata: no {layout.stratum} element gives a bottom depth"))
    return tuple(strata), open_ended


def _tests(core: Element, per_cm: int, lines: dict[Element, int], remarks: Remarks) -> Iterator[PenetrationTest]:
    words = conventions("log")
    for element in core.findall("標準貫入試験"):
        written = [_field(element, suffix) for suffix in ("開始深度", "合計打撃回数", "合計貫入量")]
        if mentions(written[1], words["penetration_test"]["sinking_words"]) and not re.search(r"\d", written[1]):
            written[1] = "0"
        depth, blows, penetration = values = [size(text) for text in written]
        if not any(written):
            continue
        if depth is None or any(text.strip("-") and value is None for text, value in zip(written, values, strict=True)):
            start, count, drive = (text[:20] or "?" for text in written)
            remarks.add("unreadable_test", f"{start} m, {count}/{drive} (line {lines[element]})")
            continue
        if blows and penetration:
            counted, driven = (_sum_of_parts(element, suffix) for suffix in ("打撃回数", "貫入量"))
            if figure(blows) in words["typed"]["placeholder_N"] or (counted < blows and driven == penetration):
                remarks.add("doubtful_count", f"{figure(depth)} m ({figure(blows)})")
        yield PenetrationTest(depth, blows, penetration and penetration / per_cm, _field(element, "備考"))


def _sum_of_parts(test: Element, suffix: str) -> float:
    parts = (part for part in test if part.tag.endswith(suffix) and not part.tag.endswith("合計" + suffix))
    return round(sum(size(part.text or "") or 0 for part in parts), 6)


def _samples(core: Element, remarks: Remarks) -> Iterator[Sample]:
    for element in core.findall("土質試験結果"):
        written = [text for specimen in "1234" if (text := _field(element, "一軸圧縮強さ" + specimen))]
        if not written:
            continue
        top, bottom = size(_field(element, "上端深度")), size(_field(element, "下端深度"))
        strengths = tuple(value for text in written if (value := number(text)) and 0 < value <= STRONGEST)
        if top is None or len(strengths) < len(written):
            remarks.add("unused_strength", f"{_field(element, '上端深度')[:20] or '?'} m")
        else:
            yield Sample(round((top + max(top, bottom or top)) / 2, 6), {"qu": strengths})


def _ages(core: Element, major: str, file: str, remarks: Remarks) -> Iterator[Age]:
    elements = core.findall("地質時代")
    if len(elements) > MOST_AGES:
        raise InputError(Problem(f"{file} has more than {MOST_AGES} 地質時代 elements, which is the limit"))
    for element in elements:
        top, bottom = size(_field(element, "上端深度")), size(_field(element, "下端深度"))
        name, code = _field(element, "地質時代名") or _field(element, "時代名"), _field(element, "コード")
        if top is None or bottom is None or bottom <= top or not (name or code):
            continue
        epochs = [
            epoch
            for epoch, signs in conventions("log")["age"].items()
            if mentions(name, signs["words"]) or code.startswith(tuple(signs["code_prefixes"].get(major, ())))
        ]
        if len(epochs) == 1:
            yield Age(top, bottom, epochs == ["diluvial"])
        remarks.add("age" if len(epochs) == 1 else "unused_age", span(top, bottom, name or code))
