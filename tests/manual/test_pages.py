"""Every example in the README and the manual does what its page says, and every link leads somewhere."""

import os
import re
import shutil

import pytest

from manual_reader import FENCE, PAGES, ROOT, Reader


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "120")
    return tmp_path


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples(page, folder):
    reader = Reader(page)
    faults = reader.follow()
    if os.environ.get("KIJUN_RENEW"):
        reader.renew()
    if faults:
        pytest.fail("\n\n".join(faults), pytrace=False)


@pytest.mark.parametrize(
    ("block", "fault"),
    [
        ("```\nkijun list\n```", "not run"),
        ("- In a list:\n\n  ~~~yaml\n  a: 1\n  ~~~", "not run"),
        ("```yaml\n# a.yaml\na: 1\n```", "nothing after this block uses a.yaml"),
        ("```yaml\n# examples/me-a-1.yaml\nformat: 7\n…\n```", "isn't what examples/me-a-1.yaml holds"),
        ("```console\n$ kijun --version\nkijun 0\n```", "prints:"),
        ("```console\n$ kijun list\n…\nno such line\n…\n```", "prints:"),
        ("```console\n$ kijun nothing\n…\n```", "exits with 2"),
        ("```sh\nkijun nothing\n```", "exits with 2"),
        ("```pycon\n>>> 1 + 1\n3\n```", "Expected:"),
    ],
)
def test_a_wrong_example_is_noticed_unless_it_is_exempt(block, fault, folder):
    (page := folder / "page.md").write_text(f"{block}\n", "utf-8")
    (found,) = Reader(page).follow()
    assert fault in found
    page.write_text(FENCE.sub(r"<!-- not run: a reason -->\n\g<0>", f"{block}\n"), "utf-8")
    assert Reader(page).follow() == []


def prose(page):
    return FENCE.sub("", page.read_text("utf-8"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_example_stands_outside_a_closed_fence(page):
    assert re.findall(r"(?m)^[ >]*(?:```|~~~|<pre).*|(?<=\n\n) {4}.*", prose(page)) == []


def anchors(page):
    """As GitHub makes them of headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [*PAGES, ROOT / "CHANGELOG.md", ROOT / "CONTRIBUTING.md"], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    def resolves(name, anchor):
        target = page.parent / name if name else page
        return target.exists() and (not anchor or anchor in anchors(target))

    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", re.sub(r"`[^`\n]+`", "", prose(page)))
    assert [link for link in links if not resolves(*link)] == []
