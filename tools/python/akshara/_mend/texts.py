"""The text on which repairs are chosen and tried."""
from __future__ import annotations

import re
from typing import Any, Iterable

from .._api import ask
from .draft import Draft, System, glyphs_of
from .layout import Layout

#: The share of words that a conjunct counts for if no word list has it.
RARE = 1e-7


def read_shares(table: str) -> dict[str, float]:
    return {text: int(count) / 1e6 for text, count in re.findall(r"([^\s0-9]+)([0-9]+) ", table)}


class Script:
    def __init__(self, code: str, facts: dict[str, Any]) -> None:
        self.code, self.name = code, facts["name"]
        self.indic2: str = facts["indic2"]
        self.old: str | None = facts["old"]
        self.consonants: str = facts["consonants"]
        self.halant: str = facts["halant"]
        self.conjuncts = [first + self.halant + second for first in self.consonants
                          for second in self.consonants]
        #: A wrong rule for U+0D28 U+0D4D may be the right one for the chillu.
        self.dead_letters = [f"{each}{self.halant}\u200d" for each in self.consonants]
        self.common = read_shares(facts["syllables"])
        self.shares = {**dict.fromkeys(self.conjuncts, RARE), **self.common}
        self.syllables = list(self.shares)
        self.texts = self.syllables + list(read_shares(facts["pairs"]))

    def tag_in(self, layout: Layout) -> str:
        """The one that shapers take."""
        return str(self.indic2 if layout.systems(self.indic2) or not self.old else self.old)

    def share_of(self, texts: Iterable[str]) -> float:
        return sum(self.shares.get(text, 0) for text in texts)

    def halant_glyph(self, draft: Draft) -> tuple[int, ...]:
        return glyphs_of(draft.draw([self.halant], System(self.code))[0][-1:])

    def target(self, draft: Draft, system: System) -> list[tuple[int, ...]]:
        """The glyphs that Akshara draws, with its corrections."""
        return [glyphs_of(each) for each in draft.draw(self.syllables, system, "akshara")]

    def distance(self, draft: Draft, system: System, target: list[tuple[int, ...]],
                 without: str = "") -> float:
        """The share of words for which stock draws other glyphs than those."""
        drawings = draft.draw(self.syllables, system, without=without)
        return sum(self.shares[text] for text, drawing, wanted
                   in zip(self.syllables, drawings, target) if glyphs_of(drawing) != wanted)


def scripts_of(draft: Draft) -> dict[str, Script]:
    return {code: Script(code, facts)
            for code, facts in ask("common-text", [draft.font], None, {}).items()}
