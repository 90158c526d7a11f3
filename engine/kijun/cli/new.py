"""Write a small working rule file."""

from __future__ import annotations

import argparse
import shlex
from pathlib import Path

from kijun.cli import common
from kijun.language.errors import InputError, Problem
from kijun.maintain.scaffold import SCHEMA, write_rule_file, write_schema
from kijun.text.speech import translated


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("path", metavar="FILE", nargs="?", type=Path, help="default: my-method.yaml")
    parser.add_argument("--id", help="the method's id; default: the file's name")
    parser.add_argument(
        "--schema", metavar="FOLDER", type=Path, help="only write or renew the schema that editors read, in this folder"
    )
    common.add_format_option(parser)


def run(args: argparse.Namespace) -> int:
    if args.schema:
        if args.path or args.id:
            raise InputError(
                Problem("--schema writes no rule file", hint="leave it out: every new file gets the schema")
            )
        data = {"schema": str(write_schema(args.schema))}
        text = f"Wrote {data['schema']}. Start each rule file there with:\n  # yaml-language-server: $schema={SCHEMA}"
    else:
        path, method = write_rule_file(args.path or Path("my-method.yaml"), args.id)
        data, file = {"file": str(path), "method": method, "schema": str(path.parent / SCHEMA)}, shlex.quote(str(path))
        commands = (f"show {method} --rules {file}", f"check {file}", f"test {file} --coverage --mutate")
        text = "\n  kijun ".join((f"Wrote {path}. Edit it, then try:", *commands))
    if args.format == "json":
        common.print_json({"format": 1, **data})
    else:
        print(translated(text))
    return 0
