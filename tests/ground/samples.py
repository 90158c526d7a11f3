"""Invented logs and tables, and short ways to look at what is read from them."""

import io
from pathlib import Path

import pytest

from kijun.ground import parse_ground
from kijun.language.errors import InputError

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = ROOT / "examples" / "boring.xml"
SHARED = ROOT.parent / "shared" / "logs"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the public logs in ../shared/logs are absent")

STRATUM_TAGS = {
    "1.10": ("地質区分", "深度", "地質名称1"),
    "2.10": ("土質岩種区分", "下端深度", "土質岩種区分1"),
    "3.00": ("岩石土区分", "下端深度", "岩石土名"),
    "4.00": ("工学的地質区分名現場土質名", "下端深度", "工学的地質区分名現場土質名"),
}


def element(tag, **fields):
    return f"<{tag}>" + "".join(f"<{tag}_{key}>{value}</{tag}_{key}>" for key, value in fields.items()) + f"</{tag}>\n"


def boring(strata=((5, "砂"),), tests=(), more="", version="3.00", tags_of=None, head=""):
    """A test is its depth, blows, penetration, and perhaps a remark."""
    tag, bottom, name = STRATUM_TAGS[tags_of or version]
    body = [element(tag, **{bottom: depth, name: soil}) for depth, soil in strata]
    keys = ("開始深度", "合計打撃回数", "合計貫入量", "備考")
    body += [element("標準貫入試験", **dict(zip(keys, test, strict=False))) for test in tests]
    return (
        f'<?xml version="1.0" encoding="Shift_JIS"?>\n{head}<ボーリング情報 DTD_version="{version}">\n'
        f"<コア情報>\n{''.join(body)}{more}</コア情報></ボーリング情報>\n"
    )


def workbook(*rows, edit=None):
    from openpyxl import Workbook

    book, out = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    if edit:
        edit(book)
    book.save(out)
    return out.getvalue()


def read(content, name="log", hole=None):
    return parse_ground(content.encode() if isinstance(content, str) else content, name, hole=hole)


def refusal(content, name="log", hole=None):
    with pytest.raises(InputError) as caught:
        read(content, name, hole)
    return str(caught.value)


def cells(ground, *columns):
    """Each row's bottom in metres, then the given columns."""
    return [(float(row["bottom"].removesuffix(" m")), *map(row.get, columns)) for row in ground.rows]


def said(ground, level):
    return {remark.code: remark.message["en"] for remark in ground.remarks if remark.level == level}
