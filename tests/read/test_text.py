import pytest

from kijun.language.errors import InputError, RuleError
from kijun.read.text import decode, read_bytes

CLEAN = "title: 砂中の傾斜部　①\nD1: 1 m\n"


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932"])
def test_a_file_reads_the_same_however_it_was_saved(encoding, newline):
    assert decode(CLEAN.replace("\n", newline).encode(encoding), "f") == CLEAN


def test_western_signs_are_not_read_as_kana():
    assert decode("qu: 90 kN/m²\nslope: 12°".encode("cp1252"), "f") == "qu: 90 kN/m²\nslope: 12°"


def test_an_unknown_encoding_is_refused_at_its_line():
    with pytest.raises(RuleError, match="UTF-8") as caught:
        decode("a: 1\nb: 2\nc: café\n".encode("latin-1"), "f", RuleError)
    assert caught.value.line == 3


@pytest.mark.parametrize("data", [b"PK\x03\x04\x14\0\0\0\x08\0\x81\xff", b"\0" * 100])
def test_binary_data_is_refused(data):
    with pytest.raises(InputError, match="not a text file"):
        decode(data, "f")


def test_the_size_limit_is_inclusive(tmp_path):
    (tmp_path / "f").write_bytes(b"12345")
    assert read_bytes(tmp_path / "f", 5) == b"12345"
    with pytest.raises(InputError, match="limit of 4 bytes"):
        read_bytes(tmp_path / "f", 4)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("absent", "no such file"), (".", "folder"), ("a\0b", "file name"), ("x" * 999, "can't be read")],
)
def test_a_path_that_is_no_file_is_refused(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        read_bytes(tmp_path / name, 5)
