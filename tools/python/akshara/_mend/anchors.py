"""Marks that are put where their kin are."""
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


def shifted(record: Any, dx: float, dy: float = 0) -> Any:
    """Records may share an anchor."""
    record = copy.deepcopy(record)
    record.MarkAnchor.XCoordinate += round(dx)
    record.MarkAnchor.YCoordinate += round(dy)
    return record


def likest_mark(font: Any, glyph: str) -> str | None:
    """The anchored mark that has nearly its size and height."""
    left, bottom, right, top = bounds_of(font, glyph)

    def unlikeness(other: str) -> float:
        box = bounds_of(font, other)
        return abs(box[2] - box[0] - right + left) + abs(box[1] - bottom) + abs(box[3] - top)

    best = min(sorted(anchored_marks(font)), key=unlikeness, default=None)
    return best if best and unlikeness(best) < font["head"].unitsPerEm / 10 else None


def attach_like(font: Any, glyph: str, kin: str) -> None:
    dx, dy = (own - other for own, other in zip(bounds_of(font, glyph)[2:], bounds_of(font, kin)[2:]))
    for glyphs, records in [*mark_lists(font), *mark_lists(font, on_marks=True)]:
        if kin in glyphs and glyph not in glyphs:
            place = sum(font.getGlyphID(each) < font.getGlyphID(glyph) for each in glyphs)
            records.insert(place, shifted(records[glyphs.index(kin)], dx, dy))
            glyphs.insert(place, glyph)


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
                        "letters where the other marks do."], [MoveAnchor(glyph, dx)])
