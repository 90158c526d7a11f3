import shutil

import pytest

from promises.surface import SAVED


@pytest.fixture(autouse=True)
def _in_a_copy_of_the_saved_files(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(SAVED, tmp_path / "saved"))
