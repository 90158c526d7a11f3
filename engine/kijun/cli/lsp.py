"""Serve an editor, over standard input and output."""

from __future__ import annotations

import argparse
import io
import os
import sys
from contextlib import suppress
from importlib.util import find_spec
from typing import Any

from kijun.cli import common
from kijun.language.errors import InputError, KijunError, Problem


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_rules_option(parser)
    parser.add_argument("--stdio", action="store_true", help="the default, and the only way; some editors pass it")
    parser.epilog = "An editor starts this command itself. It reads the rules in the folder that the editor has open."


def run(args: argparse.Namespace) -> int:
    if find_spec("pygls") is None:
        raise KijunError(Problem("the language server needs pygls", hint="pip install 'kijun[lsp]'"))
    for path in args.rules:
        if not os.path.exists(path):
            raise InputError(Problem(f"there is no file or folder {path}", hint="check the path to the rules"))
    from kijun.lsp.server import Server

    Server(args.rules).start_io(stdout=_ToEditor())
    return 0


class _ToEditor(io.BytesIO):
    """Standard output. pygls closes its stream, and reports a failed write by writing again, without end."""

    def write(self, data: Any) -> int:
        with suppress(OSError):  # the editor has gone
            sys.stdout.buffer.write(data)
            sys.stdout.buffer.flush()
        return len(data)
