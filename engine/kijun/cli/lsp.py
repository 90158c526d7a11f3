"""Serve an editor, over standard input and output."""

from __future__ import annotations

import argparse
import os
import sys
from importlib.util import find_spec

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

    # pygls closes the stream that it is given.
    with open(sys.stdout.fileno(), "wb", closefd=False) as out:
        Server(args.rules).start_io(stdout=out)
    return 0
