"""Advances and clipping metrics, in every table that has them."""
from __future__ import annotations

import math
from typing import Any, Iterator

from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.ttLib.tables import otTables

from .draft import Draft, Proposal
from .edits import ByHand, SetMetric
from .texts import Script

NO_VARIATION = 0xFFFFFFFF
USE_TYPO_METRICS = 1 << 7


def remove_varying_advances(font: Any, glyphs: list[str]) -> Iterator[str]:
    if "HVAR" in font:
        table = font["HVAR"].table
        if not table.AdvWidthMap:
            table.AdvWidthMap = otTables.VarIdxMap()
            table.AdvWidthMap.mapping = font.getReverseGlyphMap().copy()
        table.AdvWidthMap.mapping.update(dict.fromkeys(glyphs, NO_VARIATION))
        yield "HVAR"
    if "gvar" in font:
        for variation in (each for glyph in glyphs
                          for each in font["gvar"].variations.get(glyph, ())):
            # The advance is the distance between the first two of the four phantom points.
            variation.coordinates[-3] = variation.coordinates[-4]
        yield "gvar"


def remove_advances(font: Any, glyphs: list[str]) -> Iterator[str]:
    """Yields the tables that have changed. In CFF, those glyphs lose their hints."""
    yield from remove_varying_advances(font, glyphs)
    for glyph in glyphs:
        font["hmtx"][glyph] = (0, font["hmtx"][glyph][1])
    yield from ("hmtx", "hhea")
    if "hdmx" in font:
        sizes = font["hdmx"].hdmx
        for size, widths in sizes.items():
            sizes[size] = {**widths, **dict.fromkeys(glyphs, 0)}
        yield "hdmx"
    if "CFF " in font:
        strings = font["CFF "].cff.topDictIndex[0].CharStrings
        for glyph in glyphs:
            old = strings[glyph]
            pen = T2CharStringPen(-old.private.nominalWidthX, strings, roundTolerance=0)
            old.draw(pen)
            old.program = pen.getCharString().program
        yield "CFF "


def spacing_stays(font: Any) -> bool:
    """Whether the clipping metrics can grow while every system keeps the lines as far apart: if
    they are spaced by the typographic metrics, or could be just as well."""
    os2, hhea = font["OS/2"], font["hhea"]
    typo = (os2.sTypoAscender, -os2.sTypoDescender, os2.sTypoLineGap)
    same = typo == (os2.usWinAscent, os2.usWinDescent, 0) == (hhea.ascent, -hhea.descent,
                                                              hhea.lineGap)
    return bool(hhea.ascent and os2.version >= 4 and (os2.fsSelection & USE_TYPO_METRICS or same))


def propose(draft: Draft, script: Script) -> Iterator[Proposal]:
    findings = draft.needing(script.code, "metrics")
    if not findings:
        return
    font = draft.open()
    os2, proposal = font["OS/2"], Proposal("metrics", draft)
    if not spacing_stays(font):
        proposal.refusal = "it would change the line spacing"
        yield proposal
        return
    if not os2.fsSelection & USE_TYPO_METRICS:
        os2.fsSelection |= USE_TYPO_METRICS
        proposal.changes.append("USE_TYPO_METRICS is set, which gives the same line spacing.")
        proposal.edits.append(ByHand("Set USE_TYPO_METRICS.", is_needed=True))
    for field, side in (("Ascent", "top"), ("Descent", "bottom")):
        reach = max(abs(each[side]) for finding in findings for each in finding["evidence"])
        value = math.ceil(reach * font["head"].unitsPerEm / 1000)
        if getattr(os2, f"usWin{field}") < value < 0x8000:
            setattr(os2, f"usWin{field}", value)
            proposal.changes.append(f"usWin{field} is {value}.")
            proposal.edits.append(SetMetric(f"win{field}", value))
    proposal.draft = draft.with_tables(font, ["OS/2"])
    yield proposal
