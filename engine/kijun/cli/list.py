"""List the methods."""

from __future__ import annotations

import argparse

from kijun.cli import common
from kijun.language.model import say
from kijun.parse import fields
from kijun.text.speech import translated


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_rules_option(parser)
    common.add_format_option(parser)


def run(args: argparse.Namespace) -> int:
    catalogue = common.load_catalogue(args)
    methods, rows = [], []
    for name in catalogue:
        files = catalogue.library.editions[name]
        title = say(fields.words(files[-1].root.get("title")), args.lang)
        editions = [file.edition for file in files if file.edition]
        methods.append({"id": name, "title": title, "editions": editions})
        rows.append((name, title + (translated(f" (editions: {', '.join(editions)})") if editions else "")))
    if args.format == "json":
        common.print_json({"format": 1, "methods": methods})
    else:
        common.print_table(rows)
    return 0
