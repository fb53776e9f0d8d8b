"""Forms that lose to another lookup. A last lookup makes them from the glyphs that are left."""
from __future__ import annotations

from typing import Iterator, Tuple

from .draft import Draft, Proposal, System, glyphs_of
from .edits import Rule
from .layout import Layout
from .texts import Script

Glyphs = Tuple[int, ...]


def difference(drawn: Glyphs, wanted: Glyphs) -> tuple[Glyphs, Glyphs]:
    """What is left of each without their common start and end."""
    while drawn and wanted and drawn[0] == wanted[0]:
        drawn, wanted = drawn[1:], wanted[1:]
    while drawn and wanted and drawn[-1] == wanted[-1]:
        drawn, wanted = drawn[:-1], wanted[:-1]
    return drawn, wanted


def parts_of(glyphs: Glyphs) -> set[Glyphs]:
    return {glyphs[start:end] for end in range(len(glyphs) + 1) for start in range(end - 1)}


def learn(drawn: list[Glyphs], target: list[Glyphs], halant: Glyphs) -> dict[Glyphs, int]:
    """The ligatures that turn stock's glyphs into Akshara's. Parts that Akshara keeps somewhere
    stay apart, unless they show a halant."""
    kept = {part for glyphs in set(target) for part in parts_of(glyphs)
            if not {*halant} & {*part}}
    ligatures: dict[Glyphs, int] = {}
    for parts, form in map(difference, drawn, target):
        if len(parts) > 1 and len(form) == 1 and parts not in kept:
            ligatures.setdefault(parts, form[0])
    return ligatures


def propose(draft: Draft, script: Script) -> Iterator[Proposal]:
    system = System(script.code)
    ligatures = learn([glyphs_of(each) for each in draft.draw(script.syllables, system)],
                      script.target(draft, system), script.halant_glyph(draft))
    if not ligatures or not Layout.of(draft.parsed, "GSUB"):
        return
    font = draft.open()
    layout = Layout(font, "GSUB")
    tag = script.tag_in(layout)
    rules = [Rule(tuple(map(font.getGlyphName, parts)), font.getGlyphName(form))
             for parts, form in ligatures.items()]
    # Of the presentation features, Windows applies this one last.
    edit = layout.add_rules("haln", layout.scopes(tag), rules)
    layout.tidy()
    forms = list(dict.fromkeys(rule.result for rule in rules))
    yield Proposal("model", draft.with_tables(font, ["GSUB"]),
                   [f"Under {tag}, a last lookup in haln makes {', '.join(forms)} from the glyphs "
                    "that the other lookups leave."], [edit])
