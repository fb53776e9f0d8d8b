"""A mark whose own anchor is out of line with those of its kin."""
from __future__ import annotations

import copy
from typing import Any, Iterator

from fontTools.pens.boundsPen import BoundsPen

from .draft import Draft, Proposal
from .edits import MoveAnchor
from .layout import Layout, subtables
from .texts import Script


def bounds_of(font: Any, glyph: str) -> tuple[float, float, float, float]:
    glyphs = font.getGlyphSet()
    pen = BoundsPen(glyphs)
    glyphs[glyph].draw(pen)
    left, bottom, right, top = pen.bounds or (0, 0, 0, 0)
    return left, bottom, right, top


def mark_lists(font: Any, on_marks: bool = False) -> Iterator[tuple[list[str], list[Any]]]:
    """The marks and their records, of each subtable that attaches them to letters or to marks."""
    layout, prefix = Layout.of(font, "GPOS"), "Mark1" if on_marks else "Mark"
    for table in (each for lookup in (layout.lookups if layout else ())
                  for each in subtables(lookup) if hasattr(each, f"{prefix}Coverage")):
        yield (getattr(table, f"{prefix}Coverage").glyphs,
               getattr(table, f"{prefix}Array").MarkRecord)


def anchored_marks(font: Any) -> set[str]:
    return {glyph for glyphs, _ in mark_lists(font) for glyph in glyphs}


def shifted(record: Any, dx: int) -> Any:
    """Records may share an anchor."""
    record = copy.deepcopy(record)
    record.MarkAnchor.XCoordinate += dx
    return record


def propose(draft: Draft, script: Script) -> Iterator[Proposal]:
    """An anchor on other marks moves too if it is the same point."""
    offsets = {each["glyph_id"]: each["offset"] for finding in draft.needing(script.code, "anchor")
               for each in finding.get("evidence", ())}
    for number, offset in offsets.items():
        font = draft.open()
        glyph, dx = font.getGlyphName(number), round(offset * font["head"].unitsPerEm / 1000)
        points = set()
        for on_marks in (False, True):
            for glyphs, records in mark_lists(font, on_marks):
                for at in [at for at, each in enumerate(glyphs) if each == glyph]:
                    point = (records[at].MarkAnchor.XCoordinate, records[at].MarkAnchor.YCoordinate)
                    if not on_marks or point in points:
                        points.add(point)
                        records[at] = shifted(records[at], dx)
        yield Proposal("anchor", draft.with_tables(font, ["GPOS"]),
                       [f"The anchor of {glyph} is moved by {dx} units, so that it meets its "
                        "letters where the other marks do. Look at it: a fault in its drawing "
                        "stays."], [MoveAnchor(glyph, dx)])
