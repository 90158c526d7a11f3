"""Show a borehole log as a ground table."""

from __future__ import annotations

import argparse
import json
import os
import shlex
import sys
from pathlib import Path

from kijun.api.files import write_whole
from kijun.cli.formats import format_of
from kijun.ground import Ground, read_ground
from kijun.ground.beside import labs_beside
from kijun.ground.drawing import as_svg
from kijun.ground.write import as_csv, as_text, as_yaml
from kijun.language.errors import InputError, Problem
from kijun.language.model import say
from kijun.text import printable
from kijun.text.speech import translated


def _as_json(ground: Ground) -> str:
    return json.dumps(ground.to_dict(), ensure_ascii=False, indent=2) + "\n"


_WRITERS = {"text": as_text, "json": _as_json, "csv": as_csv, "yaml": as_yaml, "svg": as_svg}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="boring exchange XML, AGS4, CSV, TSV, xlsx, YAML or JSON")
    parser.add_argument("--hole", metavar="ID", help="the hole to read, where the file has several")
    parser.add_argument("--lab", metavar="FILE", help="add laboratory results to the log: a soil test list, or AGS4")
    parser.add_argument(
        "--format",
        choices=list(_WRITERS),
        help="csv and yaml can be edited and read back, and svg draws the log (default: by the name after -o, or text)",
    )
    parser.add_argument("-o", dest="out", metavar="FILE", type=Path, help="write to this file")


def run(args: argparse.Namespace) -> int:
    form = args.format or (format_of(args.out, _WRITERS) if args.out else "text")
    ground = read_ground(args.file, hole=args.hole, lab=args.lab)
    text = _WRITERS[form](ground)
    if args.out:
        # Without the mark, Excel reads a CSV file in the local code page.
        _save(args.out, text.encode("utf-8-sig" if form == "csv" else "utf-8", "replace"), args.file, *ground.also_read)
    else:
        sys.stdout.write(text)
    if form not in ("text", "json"):
        for remark in ground.remarks:
            if remark.level == "caution":
                print(f"{translated('caution')}: {say(remark.message, args.lang)}", file=sys.stderr)
    if ground.log and not ground.log.lab and (lab := next(labs_beside(Path(args.file), ground.log), None)):
        note = f"note: {lab} has laboratory results of this hole; to use them, add --lab {shlex.quote(str(lab))}"
        print(printable(translated(note)), file=sys.stdout if form == "text" and not args.out else sys.stderr)
    return 0


def _save(path: Path, data: bytes, *sources: str) -> None:
    if os.path.exists(path) and any(map(path.samefile, sources)):
        raise InputError(Problem(f"{path} is the file being read", hint="write to another name"))
    write_whole(path, data)
