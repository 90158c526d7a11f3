import pytest

from kijun.text import aligned, display_width, piped, printable


@pytest.mark.parametrize(
    ("text", "cells"), [("sand", 4), ("中砂", 4), ("ｼﾙﾄ", 3), ("Ｎ値", 4), ("か\u3099", 2), ("葛\U000e0100", 2)]
)
def test_width_in_cells(text, cells):
    assert display_width(text) == cells


def test_columns_line_up_with_japanese_in_them():
    rows = [("soil", "N", "note"), ("砂質土", "5", ""), ("clay", "12", "soft")]
    assert list(aligned(rows, right=[1], indent=" ")) == [" soil     N  note", " 砂質土   5", " clay    12  soft"]
    assert list(aligned([])) == []


def test_cells_wrap_to_given_widths():
    assert list(aligned([("細砂、中砂", "a bb cc")], widths=[6, 4])) == ["細砂、  a bb", "中砂    cc"]


def test_a_markdown_table():
    assert list(piped(("a", "b"), [("1", "2"), ("x",)], [1])) == ["| a | b |", "| --- | --: |", "| 1 | 2 |", "| x | |"]


def test_control_characters_become_spaces_and_letters_stay():
    assert printable("a\x1b[2J\n\u202eb") == "a [2J  b"
    assert printable("砂\u3000\ue000") == "砂\u3000\ue000"
