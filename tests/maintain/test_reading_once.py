from collections import Counter

import pytest

from kijun.read.library import RuleFile


@pytest.mark.parametrize(
    "arguments", [("diff", "old", "new"), ("check", "old", "--rules", "new"), ("check", "old", "--rules", ".")]
)
def test_each_file_is_read_once(command, tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    for name in ("old", "new"):
        (tmp_path / name).mkdir()
        text = f"format: 1\nid: {name}\ninputs: {{x: }}\nrules: {{y: {{formula: x}}}}\noutputs: [y]\n"
        (tmp_path / name / f"{name}.yaml").write_text(text)
    counts, read = Counter(), RuleFile.read

    def counting(path, builtin=False):
        counts[path.name] += 1
        return read(path, builtin)

    monkeypatch.setattr(RuleFile, "read", counting)
    assert command(*arguments)[0] in (0, 1)
    assert (counts["old.yaml"], counts["new.yaml"]) == (1, 1)
