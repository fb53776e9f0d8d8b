"""akshara mend"""
from __future__ import annotations

import argparse
import json
import logging
import sys
from typing import NoReturn

from .._engine import AksharaError
from .._mending import mend
from .words import in_words


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise AksharaError(f"{message}; 'akshara mend --help' lists the options")


def parser() -> Parser:
    made = Parser(prog="akshara mend", allow_abbrev=False,
                  description="Repair the faults of an Indic font that need no designer.",
                  epilog="It exits with 0 if no error is left, 1 if some are, and 2 for bad input.")
    made.add_argument("font", metavar="FONT", help="TTF, OTF, WOFF or WOFF2; it is never changed")
    made.add_argument("-o", "--output-file", "--output", metavar="FILE",
                      help="Write the mended font here, in the same format")
    made.add_argument("--source", metavar="PATH",
                      help="The font's feature file, UFO, designspace or Glyphs file")
    made.add_argument("--patch", metavar="FILE", help="Write a patch for that source here")
    made.add_argument("--dry-run", action="store_true", help="Report, and write no font or patch")
    made.add_argument("--family-name", metavar="NAME", help="Give the mended font this family name")
    made.add_argument("--html", metavar="FILE", help="Write a page of words before and after")
    made.add_argument("-O", "--output-format", choices=("text", "json"), default="text",
                      help="Of the report")
    made.add_argument("--json", dest="output_format", action="store_const", const="json",
                      help="The same as --output-format=json")
    return made


def show_progress(done: float) -> None:
    print(f"\rmending: {done:.0%}", end="", file=sys.stderr, flush=True)


def run(arguments: list[str]) -> int:
    options = parser().parse_args(arguments)
    if not (options.output_file or options.patch or options.dry_run):
        wanted = "patch with --patch" if options.source else "mended font with -o"
        raise AksharaError(f"name the {wanted} FILE, or use --dry-run")
    logging.disable(logging.ERROR)
    on_terminal = sys.stderr.isatty()
    try:
        report = mend(options.font, options.output_file, family_name=options.family_name,
                      html=options.html, source=options.source, patch=options.patch,
                      dry_run=options.dry_run,
                      progress=show_progress if on_terminal else None)
    finally:
        if on_terminal:
            print("\r" + " " * 16 + "\r", end="", file=sys.stderr, flush=True)
    text = json.dumps(
        report, ensure_ascii=False) + "\n" if options.output_format == "json" else in_words(report)
    try:
        sys.stdout.buffer.write(text.encode(errors="replace"))
        sys.stdout.buffer.flush()
    except OSError as error:
        raise AksharaError(f"cannot write the report: {error.strerror}") from error
    return int(report["errors"] > 0)
