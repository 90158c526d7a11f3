"""How `kijun lsp` starts and ends."""

import json
import os
import subprocess

from lsp.editor import COMMAND

MESSAGES = [
    {"id": 1, "method": "initialize", "params": {"capabilities": {}}},
    {"id": 2, "method": "shutdown"},
    {"method": "exit"},
]
BODIES = [json.dumps({"jsonrpc": "2.0", **message}).encode() for message in MESSAGES]
SENT = b"".join(b"Content-Length: %d\r\n\r\n%b" % (len(body), body) for body in BODIES)


def test_it_ends_quietly():
    done = subprocess.run(COMMAND, input=SENT, capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, b"")
    assert b"renameProvider" in done.stdout


def test_it_ends_quietly_when_its_editor_has_gone():
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as out:
        assert subprocess.run(COMMAND, input=SENT, stdout=out, stderr=subprocess.PIPE, timeout=120).stderr == b""


def test_it_says_what_is_missing(command, monkeypatch):
    status, _, err = command("lsp", "--rules", "nowhere")
    assert status == 2 and "there is no file or folder nowhere" in err
    monkeypatch.setattr("kijun.cli.lsp.find_spec", lambda name: None)
    status, _, err = command("lsp")
    assert status == 2 and "pip install 'kijun[lsp]'" in err
