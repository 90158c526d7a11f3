"""Japanese laboratory results: the soil test list (土質試験結果一覧表), and those within a log of version 1.10."""

from __future__ import annotations

from collections.abc import Callable
from xml.etree.ElementTree import Element

from kijun.ground.boring_xml import site_of
from kijun.ground.conventions import Remarks
from kijun.ground.fields import number, one_line, size
from kijun.ground.lab_values import Results, check_count, lab_number
from kijun.ground.model import Lab, Log, Sample
from kijun.ground.same_hole import check_same_hole
from kijun.ground.xml_tree import parse_xml
from kijun.language.errors import InputError, Place, Problem

_SEEN_VERSIONS = (3.0, 4.0)
# Each field's path in a soil test list, and its tag in a log.
_FIELDS = {
    "top": ("試料情報/上端深度", "上端深度"),
    "bottom": ("試料情報/下端深度", "下端深度"),
    "state": ("試料情報/試料の状態", ""),
    "density": ("一般/湿潤密度", "湿潤密度"),
    "stones": ("粒度/石分", "粒度_石"),
    "gravel": ("粒度/礫分", "粒度_礫"),
    "sand": ("粒度/砂分", "粒度_砂"),
    "silt": ("粒度/シルト分", "粒度_シルト"),
    "clay": ("粒度/粘土分", "粒度_粘土"),
    "D50": ("粒度/D50", ""),
    "Ip": ("コンシステンシー特性/塑性指数", "塑性指数"),
    "liquid": ("コンシステンシー特性/液性限界", "液性限界"),
    "plastic": ("コンシステンシー特性/塑性限界", "塑性限界"),
    "qu": ("一軸圧縮/一軸圧縮強さ", ""),  # a log's own strengths are read with the log
}
_IN_LIST = {field: path for field, (path, _) in _FIELDS.items()}
_IN_LOG = {field: f"土質試験結果_{tag}" for field, (_, tag) in _FIELDS.items()}


def read_lab_xml(text: str, file: str, log: Log, remarks: Remarks) -> Lab:
    root, lines = parse_xml(text, file)
    version = one_line(root.get("DTD_version", ""))[:20]
    if root.tag == "SOILTESTLIST":
        source, elements, paths = "soil test list", root.findall("試験情報"), _IN_LIST
        holes = {one_line(name.text or "") for name in root.iter("地点名")} - {""} or {""}
        if number(version) not in _SEEN_VERSIONS:
            remarks.add("lab_version", version or "?")
    elif elements := root.findall("コア情報/土質試験結果"):
        source, paths = "boring exchange XML", _IN_LOG
        holes = {one_line(root.findtext("標題情報//ボーリング名") or "")}
    else:
        message = f"this is not a soil test list: its root element is {root.tag[:40]}, not SOILTESTLIST"
        hint = "a delivery's soil test lists are the files named like TEST/STB0001.XML"
        raise InputError(Problem(message, Place(file, lines[root]), hint))
    if len(holes) > 1:
        raise InputError(Problem(f"{file} names {len(holes):,} holes in 地点名", hint="take the list of one hole"))
    check_same_hole(log, holes.pop(), site_of(root), file, remarks)
    check_count(len(elements), file)
    samples = (found for each in elements for found in _sample(_reader(each, paths), lines[each], remarks))
    return Lab(f"{source} {version}".strip(), tuple(samples))


def _reader(sample: Element, paths: dict[str, str]) -> Callable[[str], list[str]]:
    return lambda field: [text for each in sample.findall(paths[field]) if (text := one_line(each.text or ""))] or [""]


def _sample(texts: Callable[[str], list[str]], line: int, remarks: Remarks) -> list[Sample]:
    written = texts("top")[0], texts("bottom")[0]
    top, bottom = map(size, written)
    if top is None or (bottom and bottom < top):
        if any(texts(field)[0] for field in _FIELDS if field != "state"):
            remarks.add("unplaced_sample", f"{written[0][:20] or '?'}–{written[1][:20] or '?'} m (line {line})")
        return []
    results = Results(top, bottom, remarks)
    for field, column, factor in (("density", "gamma", lab_number("gravity")), ("D50", "D50", 1), ("qu", "qu", 1)):
        for text in texts(field):
            results.add(column, results.number(field, text), factor)
    results.add_fines(results.number(part, texts(part)[0]) for part in ("stones", "gravel", "sand", "silt", "clay"))
    results.add_plasticity(*(texts(field)[0] for field in ("Ip", "liquid", "plastic")))
    if results.samples() and (state := texts("state")[0]) and number(state) != lab_number("usual_state"):
        results.remark("sample_state", state[:20])
    return results.samples()
