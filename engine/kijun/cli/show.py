"""Show a method's inputs and formulas, or where one rule comes from."""

from __future__ import annotations

import argparse
import sys

from kijun.cli.common import add_format_option, add_rules_option, load_catalogue
from kijun.explain import SHOW_FORMATS, show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("method", metavar="METHOD", help="a method's id, or id@edition")
    parser.add_argument("rule", metavar="RULE", nargs="?", help="one rule, input, table or check")
    parser.add_argument("--expand", action="store_true", help="add the rule, or each output, in terms of the inputs")
    add_format_option(parser, SHOW_FORMATS)
    add_rules_option(parser)


def run(args: argparse.Namespace) -> int:
    method = load_catalogue(args)[args.method]
    sys.stdout.write(show(method, args.rule, format=args.format, lang=args.lang, expand=args.expand))
    return 0
