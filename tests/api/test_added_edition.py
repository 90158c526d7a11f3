import kijun

ID = "drain/stiffness-loss"
INPUTS = {"E0": "4000 kPa", "E1": "1000 kPa"}


def test_a_firm_adds_an_edition_and_the_bare_id_still_means_the_built_in_method(tmp_path, command):
    file, record = tmp_path / "ours.yaml", tmp_path / "record.json"
    file.write_text(
        f"format: 2\nid: {ID}\nedition: 2030\nextends: {ID}\nrules: {{loss: {{value: 9 %, reason: Ours.}}}}"
    )
    catalogue = kijun.load(file)
    assert [catalogue[name].evaluate(INPUTS).values["loss"] for name in (ID, f"{ID}@2030")] == [75, 9]
    assert command("run", f"{ID}@2030", "E0=4MPa", "E1=1MPa", "--rules", file, "--record", record)[0] == 0
    assert (command("verify", record, "--rules", file)[0], command("check", file)[0]) == (0, 0)
