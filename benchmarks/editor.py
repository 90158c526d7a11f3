"""How soon `kijun lsp` shows a fault after an edit to Me-A's largest file.

python benchmarks/editor.py

Each edit misspells a name or mends it, and is timed from sending the text to receiving its diagnostics. It exits with 1
if they are wrong, or if the median is over both 300 ms and 3 times the load of me-a-1 alone.
"""

import json
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path

import kijun

ROOT = Path(__file__).resolve().parents[1]
FILE = max((ROOT / "rules" / "me-a").glob("*.yaml"), key=lambda path: path.stat().st_size)
ROUNDS = 15


def send(server, method, params, **more):
    body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
    server.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
    server.stdin.flush()


def faults(server, version):
    while True:
        head = b"".join(iter(lambda: server.stdout.readline().strip(), b""))
        if not head:
            sys.exit("the server has stopped")
        params = json.loads(server.stdout.read(int(re.search(rb"Length: (\d+)", head)[1]))).get("params", {})
        if params.get("version") == version:
            return [found["message"] for found in params["diagnostics"] if found["severity"] == 1]


def load_seconds():
    start = time.perf_counter()
    assert kijun.load()["me-a-1"].program.outputs
    return time.perf_counter() - start


def main():
    text, uri = FILE.read_text("utf-8"), FILE.as_uri()
    names = list(re.finditer(r"formula: [A-Za-z]\w+(?= [-+*/])", text))
    times = {"a slip": [], "its mending": [], "load": []}
    load_seconds()
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-m", "kijun", "lsp"], **pipes) as server:
        send(server, "initialize", {"capabilities": {}, "rootUri": ROOT.as_uri()}, id=1)
        send(server, "initialized", {})
        opened = {"uri": uri, "languageId": "yaml", "version": 0, "text": text}
        send(server, "textDocument/didOpen", {"textDocument": opened})
        faults(server, 0)
        for number in range(2 * ROUNDS):
            is_slip, end = number % 2 == 0, names[number // 2 % len(names)].end()
            # The comment makes each text one that the server has never seen.
            typed = f"{text[:end]}{'_slip' * is_slip}{text[end:]}# {number}\n"
            change = {"textDocument": {"uri": uri, "version": number + 1}, "contentChanges": [{"text": typed}]}
            start = time.perf_counter()
            send(server, "textDocument/didChange", change)
            found = faults(server, number + 1)
            times["a slip" if is_slip else "its mending"].append(time.perf_counter() - start)
            if ["_slip" in message for message in found] != [True] * is_slip:
                sys.exit(f"edit {number} gave {found}")
            times["load"].append(load_seconds())
        send(server, "shutdown", None, id=2)
        send(server, "exit", None)
        server.communicate()
    load = statistics.median(times.pop("load"))
    print(f"{FILE.name}, {len(text.splitlines())} lines; loading me-a-1 alone takes {1000 * load:.0f} ms")
    medians = {edit: statistics.median(seconds) for edit, seconds in times.items()}
    for edit, median in medians.items():
        print(f"diagnostics after {edit:12} {1000 * median:5.0f} ms ({median / load:.1f} times the load)")
    return int(max(medians.values()) > max(0.3, 3 * load))


if __name__ == "__main__":
    sys.exit(main())
