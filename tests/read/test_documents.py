import json
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kijun
from kijun.language.errors import InputError, RuleError
from kijun.read import limits
from kijun.read.documents import Map, Seq, Text, parse_yaml, plain, read_yaml


def read(text):
    return parse_yaml(text, "f.yaml")


def problems(text):
    with pytest.raises(InputError) as caught:
        read(text)
    return caught.value.problems


def marked(place):
    return place.source[place.column - 1 :][: place.length]


def test_scalars_and_keys_stay_as_written():
    document = read("N: 1e3\ny: 010\non: no\nedition: 3.10\nnull: true\n1: 2020-01-01\nt: 1:30\n")
    assert document == {
        "N": "1e3",
        "y": "010",
        "on": "no",
        "edition": "3.10",
        "null": "true",
        "1": "2020-01-01",
        "t": "1:30",
    }
    assert all(type(part) is Text for entry in document.items() for part in entry)


def test_only_unquoted_nulls_are_none():
    assert read("a:\nb: ~\nc: null\nd: 'null'\ne: ''\nf: {g: }") == {
        **dict.fromkeys("abc"),
        "d": "null",
        "e": "",
        "f": {"g": None},
    }
    assert read("# nothing\n") is None


def test_plain_gives_json_data():
    data = plain(read("[1e3, 010, no, TRUE, False, '1', 0x10, 1_0, .nan, 1e999, -.5, {a: ~}]"))
    assert json.dumps(data) == '[1000.0, 10, "no", true, false, "1", "0x10", "1_0", ".nan", "1e999", -0.5, {"a": null}]'


@pytest.mark.parametrize(
    "text",
    [
        "f: a + TARGET * b",
        "{図: 砂 😀, f: 杭 + TARGET}",
        "f: &anchor a + TARGET",
        "f: &anchor # note\n  'a + TARGET'",
        "f: 'it''s  TARGET'",
        'f: "a\\t\\"\\u03bb\\x20\\\\ TARGET"',
        'f: "a \\\n   b TARGET"',
        "f: a +\n\n   b +\n   TARGET # note",
        "f: >- # note\n  a +\n  b + TARGET\ng: 1",
        "f: |\n  # a\n    TARGET\n",
        '{"f": "\\ud83d\\ude00 TARGET"}',
        "g: 1\r\nf: a + TARGET\r\n",
    ],
)
def test_a_span_inside_a_scalar_is_found_in_the_file(text):
    scalar = read(text)["f"]
    place = scalar.at(scalar.index("TARGET"), 6)
    assert marked(place) == "TARGET"
    assert place.line == text[: text.index("TARGET")].count("\n") + 1


@pytest.mark.parametrize(("text", "column"), [("f: a +", 7), ("f: 'a +'", 8)])
def test_the_end_of_a_scalar_has_a_place(text, column):
    assert read(text)["f"].at(3, 1).column == column


def test_a_document_pickles_with_its_places():
    document = pickle.loads(pickle.dumps(read("a:\n  - 'x + y'\n")))
    assert (type(document), type(document["a"])) == (Map, Seq)
    assert (document.place.line, document["a"].place.line, marked(next(iter(document)).place)) == (1, 2, "a")
    assert document["a"][0].quoted
    assert marked(document["a"][0].at(4, 1)) == "y"


@pytest.mark.parametrize(
    ("text", "cut"),
    [
        ("{formula: min(N, 60)}", "min(N, 60)"),
        ("{formula: min(N, 60, x), unit: kN}", "min(N, 60"),
        ("{D2: 2,400 mm}", "2,400 mm"),
        ("{title: Bell, wide}", "Bell, wide"),
        ("[min(N, 60)]", "min(N, 60)"),
        ("[2,400 mm]", "2,400 mm"),
        ("[1,5 m]", "1,5 m"),
        ("a: [1,200]", "1,200"),
    ],
)
def test_a_comma_that_cuts_a_value_is_refused(text, cut):
    (problem,) = problems(text)
    assert "comma" in problem.message
    assert "quotes" in problem.hint
    assert marked(problem.place) == cut


@pytest.mark.parametrize("text", ["a: [1,2]", "a: [1, 200]", "a: [1.5,200]", "a: [1 m,2 m]", '{"a":[1,200]}'])
def test_commas_between_values_are_ordinary(text):
    assert len(read(text)["a"]) == 2


def test_all_faults_are_reported_together():
    first, second, third = problems("a: 1\nb: {D2: 2,400 mm}\na: 2\nc: !!int 3\n")
    assert [first.place.line, second.place.line, third.place.line] == [2, 3, 4]
    assert "lines 1 and 3" in second.message


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a:\n\tb: 1", 2, "tab"),
        ("a:\n  b: 1\n\tc: 1", 3, "tab"),
        ("a:\n　b: 1", 2, "full-width space"),
        ("a:\n\xa0\xa0b: 1", 2, "no-break space"),
        ("a:\n  -　x", 2, "full-width space"),
        ("a: 1\nb：2\nc: 3", 2, "full-width colon"),
        ("b：2\nc: 3", 1, "full-width colon"),
        ("a:\n  b：2", 2, "full-width colon"),
        ("a: 1\nb:　2\nc: 3", 2, "full-width space"),
        ("a: 1\nb:2\nc: 3", 2, "space after"),
        ("a: {b:2}", 1, "space after"),
        ("a: 1\n---\nb: 2", 2, "one document"),
        ("a: !!python/object/apply:os.getcwd []", 1, "tags"),
        ("a: 'x\nb: 1\n", 1, "never closed"),
        ("a: {b: 1\nc: 2\n", 2, "opens on line 1"),
        ("title: Note: this", 1, "quotes"),
        ('a: "C:\\logs\\x.xml"', 1, "single quotes"),
        ("unit: %", 1, "quotes"),
        ("a: *b", 1, "refers to nothing"),
        ("a: &a [*a]", 1, "refers to nothing"),
        ("a: {<<: 1}", 1, "only mappings"),
        ("[a]: 1", 1, "must be a name"),
        ("a: 1\nb: \x1b", 2, "U+001B"),
        ("a: \ud800", 1, "U+D800"),
        ("a:\n    b: 1\n  c: 2", 3, "line up"),
        ("a: 1\n<<<<<<< ours\nb: 2\n", 2, "merge conflict"),
        ("```yaml\na: 1\n```\n", 1, "code fence"),
    ],
)
def test_a_slip_is_named_at_its_line(text, line, cause):
    problem = problems(text)[0]
    assert cause in str(problem)
    assert problem.place.line == line


def test_full_width_punctuation_in_a_value_is_text():
    assert read("a: N：平均　値\nb: 　注") == {"a": "N：平均　値", "b": "　注"}


def test_an_empty_file_is_named(tmp_path):
    (tmp_path / "blank.yaml").write_text("# nothing yet\n")
    with pytest.raises(InputError, match=r"blank\.yaml:1:1: the file is empty"):
        read_yaml(tmp_path / "blank.yaml")
    with pytest.raises(RuleError, match=r"blank\.yaml:1:1: the file is empty"):
        kijun.load(tmp_path)


def laughs(first):
    return f"a0: &a0 {first}\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        (lambda: laughs("x"), "200,000 values"),
        (lambda: f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 1000}]", "200,000 values"),
        (lambda: "[" * 10_000 + "]" * 10_000, "64 levels"),
        (lambda: "- " * 10_000, "64 levels"),
        (lambda: "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(99)), "64 levels"),
        (lambda: "#" * (limits.MAX_YAML_BYTES + 1), "16 MiB"),
    ],
)
def test_a_limit_is_named(text, limit):
    assert f"limit of {limit}" in problems(text())[0].message


def test_the_number_of_values_is_limited(monkeypatch):
    monkeypatch.setattr(limits, "MAX_YAML_VALUES", 3)
    assert "limit of 3 values" in problems("[a, b, c]")[0].message


def test_ten_thousand_rows_are_read():
    rows = read("".join(f"- {{bottom: {n} m, soil: sand, N: 10}}\n" for n in range(10_000)))
    assert rows[-1]["bottom"].place.line == len(rows) == 10_000


def test_merged_keys_yield_to_own_keys_and_to_earlier_merges():
    document = read("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\n")
    assert document["c"] == {"x": "3", "y": "1", "z": "2"}
    assert {key: key.place.line for key in document["c"]} == {"x": 3, "y": 1, "z": 2}


JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | st.text(),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.text(max_size=8), inner, max_size=4),
    max_leaves=10,
)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(JSON, st.sampled_from([{}, {"indent": "\t"}, {"separators": (",", ":")}]))
def test_json_reads_as_json(data, style):
    assert plain(read(json.dumps(data, **style))) == data


def test_a_file_is_decoded_and_its_faults_have_the_callers_type(tmp_path):
    path = tmp_path / "rule.yaml"
    path.write_bytes("題: 杭\r\n".encode("cp932"))
    assert read_yaml(path) == {"題": "杭"}
    path.write_bytes("a: 1\r\na: 2\r\n".encode("utf-16"))
    with pytest.raises(RuleError) as caught:
        read_yaml(path, RuleError)
    assert (caught.value.file, caught.value.line) == (str(path), 2)


@pytest.mark.parametrize(
    ("text", "limit"),
    [("- a\n" * 100_001, "100,000 rows"), ("[" + "{}," * 100_001, "100,000 rows"), ("[" + "1," * 10**6, "values")],
    ids=["dashes", "braces", "commas"],
)
def test_a_file_past_a_limit_is_refused_before_it_is_parsed(text, limit):
    with pytest.raises(InputError, match=f"^big holds more than the limit of .*{limit}"):
        parse_yaml(text + "\n\t@ not YAML", "big")
