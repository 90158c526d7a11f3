"""How `kijun lsp` starts and ends."""

import json
import subprocess

import pytest

from lsp.editor import COMMAND

GREETING = {"id": 1, "method": "initialize", "params": {"capabilities": {}}}


@pytest.mark.parametrize("farewell", [[], [{"id": 2, "method": "shutdown"}, {"method": "exit"}]])
def test_it_ends_quietly_with_its_editor(farewell):
    bodies = (json.dumps({"jsonrpc": "2.0", **message}).encode() for message in (GREETING, *farewell))
    sent = b"".join(b"Content-Length: %d\r\n\r\n%b" % (len(body), body) for body in bodies)
    done = subprocess.run(COMMAND, input=sent, capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"renameProvider" in done.stdout


def test_it_says_what_is_missing(command, monkeypatch):
    status, _, err = command("lsp", "--rules", "nowhere")
    assert status == 2 and "there is no file or folder nowhere" in err
    monkeypatch.setattr("kijun.cli.lsp.find_spec", lambda name: None)
    status, _, err = command("lsp")
    assert status == 2 and "pip install 'kijun[lsp]'" in err
