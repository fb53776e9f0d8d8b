"""A mending in words."""
from __future__ import annotations

import re
from typing import Iterator

from .._results import Left, Mending, Repair

MOST_EXAMPLES = 8
NEEDS_DESIGNER = "it needs a designer"
TOO_RARE = "it touches too few words to be worth a changed font"


def printable(text: str) -> str:
    """A font's names may hold anything that a terminal would obey."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]", "\ufffd", text)


def examples(texts: list[str]) -> str:
    return " ".join(texts[:MOST_EXAMPLES]) + " …" * (len(texts) > MOST_EXAMPLES)


def headline(repair: Repair) -> str:
    percent = 100 * repair["share"]
    share = f"{percent:.{(percent < 10) + (percent < 1)}f}%" if percent >= 0.01 else "under 0.01%"
    where = f" under {repair['language']}" if repair["language"] else ""
    return (f"repaired [{repair['kind']}] {repair['script']}{where}: mends {share} of words, in "
            f"{len(repair['syllables'])} syllables")


def left_line(left: Left) -> str:
    where = f" ({left['where']})" if left["where"] else ""
    return f"{left['severity']} [{left['kind']}] {left['script']}{where}: {left['message']}"


def total(report: Mending) -> str:
    counts = f"errors: {report['errors']}, warnings: {report['warnings']}"
    if not report["repairs"]:
        return f"{report['font']}: nothing to repair, so nothing was written; {counts}"
    written, what = report["output"] or report["patch"], "patch" if report["source"] else "font"
    result = f"wrote {written}" if written else f"no {what} was written"
    return (f"{report['font']}: repairs: {len(report['repairs'])}; {result}; errors before: "
            f"{report['errors_before']}; left: {counts}")


def lines(report: Mending) -> Iterator[str]:
    for repair in report["repairs"]:
        yield f"{headline(repair)}: {examples(repair['syllables'])}"
        yield from (f"  {change}" for change in repair["changes"])
        if repair["uncovered"]:
            yield f"  These now have their form, with a flaw: {examples(repair['uncovered'])}"
        if not report["source"]:
            yield "  In its source, with that source's glyph names (--source writes a patch):"
            yield from (f"    {line}" for line in repair["feature_file"])
        yield ""
    for left in report["left"]:
        yield f"left: {left_line(left)}"
        if left["severity"] == "error" or left["reason"] not in (NEEDS_DESIGNER, TOO_RARE):
            yield f"  Why: {left['reason']}. Remedy: {left['remedy']}"
    yield from (f"note: {note}" for note in report["notes"])
    yield total(report)


def in_words(report: Mending) -> str:
    return "".join(f"{printable(line)}\n" for line in lines(report))
