"""A mark that has an advance, or is not a mark in GDEF, so that it floats."""
from __future__ import annotations

from typing import Any, Iterator

from fontTools.otlLib import builder

from .anchors import anchored_marks, bounds_of
from .draft import Draft, Proposal, System, glyphs_of
from .edits import AddRules, ByHand, RemoveAdvance, Shift
from .layout import Layout
from .metrics import remove_advances
from .texts import Script

MARK = 3
#: Findings that may come from a mark that GDEF does not class as one.
OTHER_SIGNS = ("unattached-mark", "misplaced-mark", "overlap", "collision")


def glyph_classes(font: Any) -> dict[str, int] | None:
    """Where there are none, shapers guess them all, and a single one would end that."""
    definition = font["GDEF"].table.GlyphClassDef if "GDEF" in font else None
    return definition.classDefs if definition and definition.classDefs else None


def lies_ahead(font: Any, glyph: str) -> bool:
    """Whether it is drawn inside its own advance, and not back over the letter before it."""
    left, _, right, _ = bounds_of(font, glyph)
    return left + right > 0


def is_subjoined(font: Any, glyph: str) -> bool:
    """Above a letter there is room. But a subjoined form that is moved back may land on another, as
    in U+0B2E U+0B4D U+0B2A U+0B4D U+0B2F in Noto Sans Oriya."""
    is_above = bounds_of(font, glyph)[1] > font["head"].unitsPerEm / 3
    return lies_ahead(font, glyph) and not is_above and glyph not in font.getBestCmap().values()


def move_back(font: Any, script: Script, shifts: dict[str, int]) -> AddRules | None:
    """Each then ends where its letter does, as marks without anchors do."""
    layout = Layout.of(font, "GPOS")
    tags = [tag for tag in (script.indic2, script.old) if tag and layout and layout.systems(tag)]
    if not layout or not tags or not shifts:
        return None
    values = {glyph: builder.buildValue({"XPlacement": -shift}) for glyph, shift in shifts.items()}
    index = layout.add_lookup(builder.buildLookup(
        builder.buildSinglePos(values, font.getReverseGlyphMap())))
    for system in (each for tag in tags for each in layout.systems(tag).values()):
        layout.change_feature(system, "dist", add=[index])
    layout.tidy()
    return AddRules("dist", tuple(scope for tag in tags for scope in layout.scopes(tag)),
                    tuple(Shift(glyph, -shift) for glyph, shift in shifts.items()))


def make_marks(draft: Draft, script: Script, glyphs: list[str]) -> Proposal:
    font = draft.open()
    proposal = Proposal("mark", draft)
    tables = set()
    anchored, classes = anchored_marks(font), glyph_classes(font)
    advances = {glyph: font["hmtx"][glyph][0] for glyph in glyphs if font["hmtx"][glyph][0]}
    shifts = {glyph: advance for glyph, advance in advances.items()
              if glyph not in anchored and lies_ahead(font, glyph)}
    unclassed = [glyph for glyph in glyphs if classes and classes.get(glyph) != MARK]
    if classes and unclassed:
        classes.update(dict.fromkeys(unclassed, MARK))
        tables.add("GDEF")
        proposal.changes.append(f"These are marks in GDEF: {', '.join(unclassed)}.")
        proposal.edits += [ByHand("Class {} as a mark.", (glyph,)) for glyph in unclassed]
    if advances:
        tables.update(remove_advances(font, list(advances)))
        proposal.changes.append(f"These have no advance: {', '.join(advances)}.")
        proposal.edits += map(RemoveAdvance, advances)
    rules = move_back(font, script, shifts)
    if rules:
        tables.add("GPOS")
        proposal.changes.append("These have no anchor, so dist moves them back by the advance that "
                                f"they had: {', '.join(shifts)}.")
        proposal.edits.append(rules)
    # Compiling hmtx sets a count in hhea.
    proposal.draft = draft.with_tables(font, sorted(tables, reverse=True))
    return proposal


def suspects(draft: Draft, script: Script) -> list[str]:
    """The glyphs that float, and those at fault that have an anchor as a mark but are none."""
    font = draft.parsed
    findings = draft.findings(script.code)
    anchored, classes = anchored_marks(font), glyph_classes(font)
    found = [font.getGlyphName(glyph) for finding in draft.needing(script.code, "mark")
             for glyph in finding["glyph_ids"]]
    found = [glyph for glyph in found if glyph in anchored or not is_subjoined(font, glyph)]
    for finding in findings:
        if finding["kind"] in OTHER_SIGNS:
            found += [glyph for glyph in map(font.getGlyphName, finding["glyph_ids"])
                      if glyph in anchored and classes and classes.get(glyph) != MARK]
    return list(dict.fromkeys(found))


def propose(draft: Draft, script: Script) -> Iterator[Proposal]:
    """All at once, less those of each syllable that this would harm; and then each by itself."""
    glyphs = group = suspects(draft, script)
    while len(group) > 1:
        proposal = make_marks(draft, script, group)
        if proposal.changes:
            yield proposal
        if not proposal.harms:
            break
        drawing = draft.draw([proposal.harms], System(script.code))[0]
        spared = {*map(draft.parsed.getGlyphName, glyphs_of(drawing))} & {*group}
        group = [glyph for glyph in group if glyph not in spared] if spared else []
    for glyph in glyphs:
        proposal = make_marks(draft, script, [glyph])
        if proposal.changes:
            yield proposal
