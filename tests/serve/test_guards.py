import json
import socket
import sys

import httpx
import pytest

from kijun.cli.serve import exposure
from kijun.serve import limits
from kijun.serve.guards import Guard
from serve.samples import DOUBTFUL_LOG, TIE, case, fields


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("[::1]:8000", 200),
        ("Kijun.test", 200),
        ("other.test", 400),
        ("localhost.other.test", 400),
        ("127.0.0.1.other.test", 400),
        ("other.test@localhost", 400),
        ("192.0.2.1", 400),
    ],
)
def test_the_host_header_is_checked(client, host, status):
    assert [client.get(path, headers={"host": host}).status_code for path in ("/", "/v1/methods")] == [status] * 2


def test_a_server_on_every_address_answers_to_addresses_but_to_no_strange_name():
    guard = Guard(None, ["0.0.0.0"])
    assert (guard.is_ours("192.0.2.1:8000"), guard.is_ours("other.test:8000")) == (True, False)


def test_a_page_of_another_site_is_refused(client, server):
    origins = (server, "http://other.test", "null")
    answers = [client.post("/v1/evaluate", json=case(), headers={"origin": origin}) for origin in origins]
    assert [answer.status_code for answer in answers] == [200, 403, 403]


def test_only_an_address_beyond_loopback_is_warned_of():
    assert (exposure("127.0.0.1"), exposure("::1")) == ("", "")
    assert "no log-in" in exposure("0.0.0.0")


@pytest.mark.parametrize(
    ("path", "more"),
    [
        ("/v1/evaluate", {}),
        ("/v1/explain", {}),
        ("/v1/sweep", {"vary": {"tip": [40]}}),
        ("/v1/solve", {"vary": "tip", "between": [30, 40]}),
        ("/v1/batch", {"rows": [{"tip": 40}]}),
        ("/workbench/results", {}),
        ("/workbench/record", {}),
    ],
)
def test_no_request_reads_a_file_or_fetches_an_address(client, tmp_path, path, more):
    (tmp_path / "log.csv").write_text(DOUBTFUL_LOG)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        for named in (str(tmp_path / "log.csv"), f"http://127.0.0.1:{listener.getsockname()[1]}/log.csv"):
            for ground in ({"file": named}, named):
                response = client.post(path, json=case(ground=ground) | more)
                assert fields(response) == ["ground"]
                assert "reads no file" in response.text
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_a_name_is_never_taken_for_a_path(client, tmp_path):
    log, rules = tmp_path / "log.csv", tmp_path / "rules.yaml"
    log.write_text(DOUBTFUL_LOG)
    rules.write_text(TIE, "utf-8")
    assert "is empty" in client.post("/v1/ground", params={"name": str(log)}).text
    assert fields(client.post("/v1/evaluate", json={"method": str(rules), "inputs": {}})) == ["method"]
    opened = client.post("/workbench/open_case", json=case(ground={"file": str(log)})).json()
    assert ("ground" in opened["inputs"], opened["wanted"]) == (False, {"ground": {"file": str(log)}})
    assert client.get("/static/..%2Fapp.py").status_code == 404


def test_a_body_past_the_limit_is_refused_with_or_without_its_length(client):
    chunks = [b" " * 2**20] * (limits.BODY_BYTES // 2**20) + [b" "]
    for content in (b"".join(chunks), iter(chunks)):
        response = client.post("/v1/ground", content=content)
        assert (response.status_code, "8 MiB" in response.text) == (413, True)


def test_rows_and_points_have_limits(client):
    def layers(count):
        return [{"bottom": f"{(row + 1) / 40} m", "soil": "sand", "N": 40} for row in range(count)]

    assert client.post("/v1/evaluate", json=case(ground=layers(limits.TABLE_ROWS))).status_code == 200
    assert fields(client.post("/v1/evaluate", json=case(ground=layers(limits.TABLE_ROWS + 1)))) == ["ground"]
    assert fields(client.post("/v1/batch", json=case() | {"rows": [{"tip": 40}] * (limits.BATCH_ROWS + 1)})) == ["rows"]
    for vary in ({"tip": [40] * 101, "head": [2] * 100}, {"tip": {"from": 30, "to": 40, "step": 1e-300}}):
        assert fields(client.post("/v1/sweep", json=case() | {"vary": vary})) == ["vary"]


def test_every_answer_forbids_outside_scripts(client):
    for response in (client.get("/"), client.post("/v1/explain?format=html", json=case()), client.get("/nothing")):
        assert "script-src 'self';" in response.headers["content-security-policy"]


def test_an_unknown_route_answers_in_the_same_shape(client):
    for response, status in ((client.get("/v1/nothing"), 404), (client.get("/v1/evaluate"), 405)):
        assert (response.status_code, json.loads(response.text)["format"]) == (status, 1)


def test_a_port_in_use_is_explained(command, server):
    status, _, said = command("serve", "--port", httpx.URL(server).port)
    assert (status, "choose another --port" in said) == (2, True)


def test_a_faulty_rule_file_stops_the_start(command, tmp_path):
    (tmp_path / "tie.yaml").write_text(TIE.replace("f * A", "f + A"), "utf-8")
    status, _, said = command("serve", "--port", 0, "--rules", tmp_path)
    assert (status, "tie.yaml:10:" in said) == (2, True)


def test_a_missing_extra_gets_its_remedy(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    status, _, said = command("serve", "--port", 0)
    assert (status, "kijun[serve]" in said) == (2, True)
