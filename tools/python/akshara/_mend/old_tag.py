"""Forms that only the old tag has. Akshara leaves an Indic2 tag alone that lacks just some lookups,
so here the aim is what the old tag draws."""
from __future__ import annotations

import functools
from typing import Iterator

from .draft import Draft, Proposal, System, glyphs_of
from .layout import FORMS, Layout
from .models import Model, Rewrite, nearest_first
from .texts import Script

REWRITES: list[Rewrite] = [
    Model.borrow_old_lookups,
    *(functools.partial(Model.borrow_old_lookups, only=feature) for feature in FORMS)]


def lacking_a_form(draft: Draft, script: Script) -> set[str]:
    return {text for finding in draft.needing(script.code, "model")
            if finding["severity"] == "error"
            for place in finding["places"] if not place["language"] for text in place["syllables"]}


def propose(draft: Draft, script: Script) -> Iterator[Proposal]:
    faulty = lacking_a_form(draft, script)
    layout = Layout.of(draft.parsed, "GSUB")
    if not (faulty and layout and layout.systems(script.old) and layout.systems(script.indic2)):
        return
    new, old = (draft.draw(script.syllables, System(script.code, old_tag=each))
                for each in (False, True))
    target = [glyphs_of(theirs if text in faulty else own)
              for text, own, theirs in zip(script.syllables, new, old)]
    yield from nearest_first(draft, script, REWRITES, target)
