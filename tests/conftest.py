import itertools
import textwrap
from pathlib import Path

import pytest

import kijun
from kijun.cli import main

SHARED = Path(__file__).parents[2] / "shared"


@pytest.fixture(scope="session", autouse=True)
def _own_cache_folder(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def catalogue():
    return kijun.load()


@pytest.fixture
def shared():
    if not (SHARED / "cases").is_dir():
        pytest.skip("the reference material in ../shared is absent")
    return SHARED


@pytest.fixture
def method_of(tmp_path):
    """Loads the body of a rule file as the method `t`, with any other files beside it."""
    numbers = itertools.count()

    def load(body, format=1, **others):
        folder = tmp_path / f"rules{next(numbers)}"
        folder.mkdir()
        for name, text in {"t": body, **others}.items():
            head = f"id: {name}" if text.startswith("format:") else f"format: {format}\nid: {name}"
            (folder / f"{name}.yaml").write_text(f"{head}\n{textwrap.dedent(text).strip()}\n", "utf-8")
        return kijun.load(folder)["t"]

    return load


@pytest.fixture
def command(capsys):
    """Runs `kijun` and gives its exit status, stdout and stderr."""

    def run(*arguments):
        return main([str(argument) for argument in arguments]), *capsys.readouterr()

    return run
