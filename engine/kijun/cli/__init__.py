"""The `kijun` command. Each subcommand is a module with `configure` and `run`, imported only when it is used."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from kijun.cli.parser import Parser, language_asked
from kijun.language.errors import KijunError, did_you_mean
from kijun.language.version import VERSION
from kijun.text import aligned
from kijun.text.speech import speaking, translated

COMMANDS = {
    "list": "list the methods",
    "show": "show a method's inputs and formulas, or where one rule comes from",
    "run": "evaluate a case",
    "explain": "print a case's derivation, or write it as a report",
    "verify": "recompute a record, and compare it with the installed rules",
    "batch": "evaluate each row of a CSV or xlsx table",
    "sweep": "vary inputs, and give a table and a plot of the outputs",
    "solve": "find the least value of an input that meets targets",
    "export": "write a method as a workbook or as code, to run without Kijun",
    "ground": "show a borehole log as a ground table",
    "check": "find faults in rule files, and prove their cases sound",
    "test": "run the examples in rule files, and measure what they would notice",
    "diff": "show what changed in meaning between two versions of some rules",
    "new": "write a small working rule file",
    "lsp": "serve an editor: faults as you type, hover, completion and rename",
    "serve": "serve the HTTP API and the web workbench",
}
_EXIT = """\
exit status:
  0  success, with any cautions
  1  the answer is no: a broken limit, a verdict of NG, a fault or a change found
  2  bad input or usage

`kijun COMMAND --help` describes a command."""


def main(argv: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if argv is None else argv
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A file or a pipe gets UTF-8, whatever the locale; a terminal what it can show.
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")
    with speaking(language_asked(arguments), arguments):
        return _status(arguments)


def _status(arguments: Sequence[str]) -> int:
    try:
        status = _dispatch(arguments)
        sys.stdout.flush()
        return status
    except SystemExit as usage:
        return int(usage.code or 0)
    except KijunError as error:
        print(error, file=sys.stderr)
        return 2
    except BrokenPipeError:  # the reader has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as fault:
        print(f"{fault.filename or 'kijun'}: {translated(fault.strerror or str(fault))}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _dispatch(arguments: Sequence[str]) -> int:
    name = arguments[0] if arguments else ""
    if name in COMMANDS:
        summary = translated(COMMANDS[name])
        sentence = f"{summary[0].upper()}{summary[1:]}{'.' if summary.isascii() else '。'}"
        parser = Parser(f"kijun {name}", description=sentence, allow_abbrev=False)
        command = import_module(f"kijun.cli.{name}")
        command.configure(parser)
        parser.add_lang_option()
        return int(command.run(parser.parse_intermixed_args(arguments[1:])))
    listing = "\n".join(aligned([(name, translated(summary)) for name, summary in COMMANDS.items()], indent="  "))
    parser = Parser(
        "kijun",
        usage="kijun COMMAND [ARGUMENTS]",
        description=f"Engineering design standards, run from YAML.\n\ncommands:\n{listing}",
        epilog=_EXIT,
    )
    parser.add_argument("--version", action="version", version=f"kijun {VERSION}")
    parser.add_lang_option()
    if name and not name.startswith("-"):
        parser.error(f"there is no command {name}; {did_you_mean(name, COMMANDS) or 'see kijun --help'}")
    if parser.parse_known_args(arguments)[1]:
        parser.error("give the command first, then its options")
    parser.print_help(sys.stderr)
    return 2
