import json


def test_a_rule_of_the_catalogue(command):
    status, out, _ = command("show", "screwed-pile", "A_p", "--lang", "ja")
    assert (status, "杭先端面積" in out) == (0, True)
    data = json.loads(command("show", "screwed-pile", "R_ub", "--expand", "--format", "json")[1])
    assert "215 kN/m²" in data["expanded"]["R_ub"][0]["definition"][0]


def test_unknown_names(command):
    status, _, err = command("show", "screwed-pile", "A_pp")
    assert (status, "did you mean A_p?" in err) == (2, True)
    status, _, err = command("show", "screwed")
    assert (status, "screwed-pile" in err) == (2, True)


def test_a_rule_is_found_by_the_symbol_that_a_report_prints(command):
    for symbol, name in {"β₀": "beta_0", "β0": "beta_0", "R_a,long": "Ra_long", "R_L": "jra.R_L"}.items():
        assert command("show", "me-a/design", symbol)[1].splitlines()[3].startswith(f"{name}  ")
    status, _, err = command("show", "me-a/design", "thickness")
    assert status == 2 and "name one of" in err and "ground.thickness" in err
