"""Serve the HTTP API and the web workbench."""

from __future__ import annotations

import argparse
import ipaddress
import os
import socket
import sys
from importlib.util import find_spec

from kijun.cli import common
from kijun.language.errors import InputError, KijunError, Problem

_OPEN = """\
warning: this server has no log-in, and other machines can reach it at {}.
  Anyone there can read its rules and use it. Keep it to a network that you trust."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", metavar="N", type=_port, default=8000, help="default: 8000; 0 takes a free one")
    parser.add_argument("--host", metavar="ADDRESS", default="127.0.0.1", help="default: 127.0.0.1, this machine only")
    parser.add_argument(
        "--allow-host",
        metavar="NAME",
        action="append",
        default=[],
        help="a name by which clients reach the server, besides localhost; repeatable",
    )
    common.add_rules_option(parser)
    parser.epilog = "examples:\n  kijun serve\n  kijun serve --port 8080 --rules my-rules/"


def run(args: argparse.Namespace) -> int:
    if missing := [name for name in ("fastapi", "uvicorn") if find_spec(name) is None]:
        raise KijunError(Problem(f"the server needs {' and '.join(missing)}", hint="pip install 'kijun[serve]'"))
    import uvicorn

    from kijun.serve.app import create_app
    from kijun.serve.shelf import shelf

    paths = tuple(args.rules)
    if problems := shelf(paths).stock().problems:
        raise KijunError(*problems)
    # Or the worker processes would import modules from the working folder.
    os.environ["PYTHONSAFEPATH"] = "1"
    with _listen(args.host, args.port) as listener:
        address, port = listener.getsockname()[:2]
        app = create_app(paths, [args.host, address, *args.allow_host])
        if warning := exposure(address):
            print(warning, file=sys.stderr)
        print(f"Kijun is at {url(address, port)} (Ctrl+C stops it)", flush=True)
        config = uvicorn.Config(app, log_level="warning", access_log=False, ws="none", timeout_graceful_shutdown=2)
        try:
            uvicorn.Server(config).run([listener])
        except KeyboardInterrupt:
            return 0
    return 0


def exposure(address: str) -> str:
    return "" if ipaddress.ip_address(address).is_loopback else _OPEN.format(address)


def url(address: str, port: int) -> str:
    host = "localhost" if ipaddress.ip_address(address).is_unspecified else address
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError("a port is a whole number from 0 to 65535")
    return int(text)


def _listen(host: str, port: int) -> socket.socket:
    if not host.strip():  # which a socket would take for every address
        raise InputError(Problem("--host is empty", hint="give an address, or leave it out"))
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as fault:
        reason = str(getattr(fault, "strerror", fault)).partition(" (while")[0]
        hint = "choose another --port, or 0 for a free one; --host must be an address of this machine"
        raise InputError(Problem(f"can't listen on {host}, port {port}: {reason}", hint=hint)) from None
    # asyncio sets this only on sockets that it made; without it each answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
