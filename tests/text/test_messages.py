"""The catalogue of messages: that it is complete, and that each entry is found again from the English."""

import re
from collections import Counter
from string import Formatter

import pytest

import kijun
import messages
from kijun.language.errors import Problem
from kijun.text.speech import speaking, translated


def test_the_catalogue_has_every_message_and_no_other():
    if report := messages.report():
        pytest.fail(report, pytrace=False)


def test_each_kind_of_fault_in_a_catalogue_is_named():
    texts = list(messages.in_module('Problem(f"{name} has no lid", hint=f"buy {n} lids")', "api/pots.py"))
    found = "\n".join(
        messages.faults(texts, {"messages": {"buy {0} lids": "蓋を買う", "old": "古い"}, "assembled": {}})
    )
    assert '(api/pots.py:1, {0} is name):\n  "{0} has no lid": ""' in found
    assert 'no message uses: "old"' in found
    assert 'same slots as the English: "buy {0} lids"' in found


def test_no_entry_is_given_twice():
    keys = Counter(re.findall(r'^  ("(?:[^"\\]|\\.)*"):', messages.CATALOGUE.read_text("utf-8"), re.M))
    assert [key for key, count in keys.items() if count > 1] == []


def filled(template, value):
    parts = Formatter().parse(template)
    return "".join(literal + ("" if slot is None else value(slot)) for literal, slot, _, _ in parts)


@pytest.mark.parametrize("own", ["x{}", "'{} is empty: 3 rows, a list'"])
def test_each_entry_gives_its_japanese_and_keeps_the_values(own):
    wrong = []
    for english, japanese in (entry for section in messages.catalogue().values() for entry in section.items()):
        if not japanese or re.fullmatch(r"\{0\}[^{]{0,9}\{1\}\)?", english):  # mere joints need a message around them
            continue

        def value(slot, japanese=japanese):
            return f"7{slot}" if f"{{{slot}:count}}" in japanese else own.format(slot)

        with speaking("ja"):
            said = translated(filled("{subject} " * ("{subject}" in japanese) + english, value))
        if said != filled(japanese, value):
            wrong.append((english, said))
    assert wrong == []


def test_what_is_not_in_the_catalogue_is_shown_whole():
    with speaking("ja"):
        assert translated("walk to the site") == "walk to the site"


def test_a_users_rule_stays_as_typed_in_a_hint():
    line = "y: {title: the axis, lookup: {by: [Fc], rows: [[<= 35 %, 1]]}}"
    with speaking("ja"):
        assert Problem("", hint=f"write {line}").to_dict()["hint"] == f"{line} と書いてください"


def test_an_error_is_printed_in_the_language_of_the_moment(catalogue):
    with pytest.raises(kijun.InputError) as caught:
        catalogue["no such"]
    with kijun.speaking("ja"):
        assert str(caught.value).startswith("算定法 no such はありません")
    assert str(caught.value).startswith("there is no method no such")
