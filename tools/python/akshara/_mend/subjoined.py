"""A subjoined form that has an advance, and so floats beside a conjunct. It is put where its kin
are under Ka, and as much lower as the conjunct is deeper. It stays no mark, since GSUB's lookups
would then skip it."""
from __future__ import annotations

from typing import Any, Iterator

from fontTools.otlLib import builder

from .anchors import bounds_of
from .draft import Draft, Drawing, Proposal, System, glyphs_of
from .edits import AddRules, Tuck
from .layout import Layout
from .marks import is_subjoined
from .texts import Script

IGNORE_MARKS = 8


def boxes_of(font: Any, drawing: Drawing) -> list[tuple[float, float, float, float]]:
    boxes, pen = [], 0
    for glyph, dx, dy, advance in drawing:
        left, bottom, right, top = bounds_of(font, font.getGlyphName(glyph))
        boxes.append((left + pen + dx, bottom + dy, right + pen + dx, top + dy))
        pen += advance
    return boxes


def kin_seat(draft: Draft, script: Script, glyph: str) -> tuple[float, float] | None:
    """Of the mark that has nearly this size: its offsets from Ka's right edge and bottom."""
    font = draft.parsed
    left, bottom, right, top = bounds_of(font, glyph)
    seats = []
    for drawing in draft.draw(script.conjuncts[:len(script.consonants)], System(script.code)):
        if len(drawing) == 2 and not drawing[1][3]:
            base, kin = boxes_of(font, drawing)
            unlikeness = abs(kin[2] - kin[0] - right + left) + abs(kin[3] - kin[1] - top + bottom)
            seats.append((unlikeness, kin[2] - base[2], kin[3] - base[1]))
    return min(seats)[1:] if seats and min(seats)[0] < font["head"].unitsPerEm / 5 else None


def lift_into_metrics(font: Any, bottom: float) -> float:
    """A little closer to its letter is better than clipped."""
    lift: float = -font["OS/2"].usWinDescent - bottom if "OS/2" in font else 0
    return lift if 0 < lift < font["head"].unitsPerEm / 16 else 0


def tucks_for(draft: Draft, script: Script) -> list[Tuck]:
    """One that has a further mark below is left."""
    font, found = draft.parsed, []
    for finding in draft.needing(script.code, "mark"):
        for drawing in draft.draw(finding["syllables"], System(script.code)):
            at = len(drawing) - 1
            glyph = font.getGlyphName(drawing[at][0])
            letters = [index for index in range(at) if drawing[index][3]]
            seat = letters and drawing[at][3] and is_subjoined(font, glyph) and kin_seat(
                draft, script, glyph)
            boxes = boxes_of(font, drawing)
            if seat and all(box[1] > 0 for box in boxes[letters[-1] + 1:at]):
                base, own = boxes[letters[-1]], boxes[at]
                dy = base[1] + seat[1] - own[3]
                dy += lift_into_metrics(font, own[1] + dy)
                found.append(Tuck(font.getGlyphName(drawing[letters[-1]][0]), glyph,
                                  round(base[2] + seat[0] - own[2]), round(dy), -drawing[at][3]))
    return list({(each.base, each.glyph): each for each in reversed(found)}.values())


def tucked(draft: Draft, script: Script, tucks: list[Tuck]) -> Proposal:
    font = draft.open()
    layout = Layout(font, "GPOS")
    pairs = {}
    for each in tucks:
        value = {"XPlacement": each.dx, "YPlacement": each.dy, "XAdvance": each.advance}
        pairs[each.base, each.glyph] = (None, builder.buildValue(value))
    index = layout.add_lookup(builder.buildLookup(
        builder.buildPairPosGlyphs(pairs, font.getReverseGlyphMap()), IGNORE_MARKS))
    scopes = layout.scopes(script.tag_in(layout))
    for tag, language in scopes:
        layout.change_feature(layout.systems(tag)[language], "dist", add=[index])
    layout.tidy()
    return Proposal("mark", draft.with_tables(font, ["GPOS"]),
                    [f"dist puts {each.glyph} under {each.base}, as its kin are under letters."
                     for each in tucks], [AddRules("dist", scopes, tuple(tucks), "IgnoreMarks")])


def propose(draft: Draft, script: Script) -> Iterator[Proposal]:
    """All at once, less those of each syllable that this would harm."""
    tucks = tucks_for(draft, script) if Layout.of(draft.parsed, "GPOS") else []
    while tucks:
        proposal = tucked(draft, script, tucks)
        yield proposal
        harmed = {*map(draft.parsed.getGlyphName,
                       glyphs_of(draft.draw([proposal.harms or " "], System(script.code))[0]))}
        rest = [each for each in tucks if not {each.base, each.glyph} <= harmed]
        tucks = rest if len(rest) < len(tucks) else []
