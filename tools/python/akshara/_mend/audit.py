"""What the check's audit of GSUB finds: rules that never fire, widths of the I sign that none
chooses, and rules that draw another word. The check's evidence says which."""
from __future__ import annotations

import unicodedata
from collections import defaultdict
from typing import Any, Callable, Iterator

from .draft import Draft, Proposal, System, glyphs_of
from .edits import DropRule, Rule
from .layout import PRESENTATION, Layout, subtables, walk
from .texts import Script

Evidence = list[dict[str, Any]]
MOST_TRIALS = 12


def names_for(font: Any, draft: Draft, script: Script, cases: Evidence,
              without: str = "") -> list[tuple[str, ...]]:
    drawings = draft.draw([each["text"] for each in cases], System(script.code), without=without)
    return [tuple(map(font.getGlyphName, glyphs_of(each))) for each in drawings]


def let_rules_fire(draft: Draft, script: Script, cases: Evidence) -> Proposal | None:
    """In cjct, the ligature is there in time for the rules that choose an I sign to suit it."""
    font = draft.open()
    layout, name = Layout(font, "GSUB"), font.getGlyphName
    rules = {parts: Rule(parts, name(case["glyph_id"])) for case, parts
             in zip(cases, names_for(font, draft, script, cases, " ".join(PRESENTATION)))
             if len(parts) > 1}
    if not rules:
        return None
    edit = layout.add_rules("cjct", layout.scopes(script.tag_in(layout)), list(rules.values()))
    layout.tidy()
    forms = ", ".join(rule.result for rule in rules.values())
    return Proposal("rule", draft.with_tables(font, ["GSUB"]),
                    [f"A last lookup in cjct makes {forms} from the glyphs that are left."], [edit],
                    aims=[each["text"] for each in cases])


def choose_widths(draft: Draft, script: Script, cases: Evidence) -> Proposal:
    """The longest context comes first, and those that differ only in their last glyph are one."""
    font = draft.open()
    layout = Layout(font, "GSUB")
    ends: dict[tuple[tuple[str, ...], str], list[str]] = defaultdict(list)
    for case, glyphs in zip(cases, names_for(font, draft, script, cases)):
        ends[glyphs[:-1], font.getGlyphName(case["glyph_id"])].append(glyphs[-1])
    rules = [
        Rule(start[:1], width, after=(*((each, ) for each in start[1:]), tuple(ends[start, width])))
        for start, width in sorted(ends, key=lambda each: (-len(each[0]), each))]
    edit = layout.add_rules("pres", layout.scopes(script.tag_in(layout)), rules)
    layout.tidy()
    return Proposal("widths", draft.with_tables(font, ["GSUB"]),
                    [f"A last lookup in pres chooses among {len({rule.result for rule in rules})} "
                     "widths of the I sign, by the stem that its hook must meet."], [edit],
                    aims=[each["text"] for each in cases])


def called_by(lookups: list[Any], index: int) -> list[Any]:
    """The subtables of a lookup, and of those that its contexts call."""
    own = subtables(lookups[index])
    calls = {each.LookupListIndex for table in own if table.LookupType in (5, 6)
             for each in walk(table) if hasattr(each, "SequenceIndex")}
    return own + [table for call in sorted(calls) for table in subtables(lookups[call])]


def take_out(tables: list[Any], before: tuple[str, ...], after: tuple[str, ...]) -> Rule | None:
    """The first rule that turns some of those glyphs into one of these."""
    for start, first in enumerate(before):
        for table in tables:
            single = getattr(table, "mapping", {}).get(first)
            if single in after and first not in after:
                return Rule((first,), table.mapping.pop(first))
            for ligature in getattr(table, "ligatures", {}).get(first, ()):
                parts = (first, *ligature.Component)
                if before[start:start + len(parts)] == parts and ligature.LigGlyph in after:
                    table.ligatures[first].remove(ligature)
                    table.ligatures = {key: each for key, each in table.ligatures.items() if each}
                    return Rule(parts, ligature.LigGlyph)
    return None


def letters_at_fault(text: str) -> str:
    """A rule for a subjoined form harms it under any letters, and with any sign."""
    letters = [at for at, each in enumerate(text) if unicodedata.category(each) == "Lo"]
    return text[letters[-1] - 1:letters[-1] + 1] if len(letters) > 1 else text


def drop_wrong_rules(draft: Draft, script: Script, cases: Evidence) -> Proposal | None:
    font = draft.open()
    lookups = Layout(font, "GSUB").lookups
    dropped = [rule for case in cases if (rule := take_out(
        called_by(lookups, case["lookup"]),
        *(tuple(map(font.getGlyphName, case[key])) for key in ("before", "after"))))]
    return Proposal("wrong-rule", draft.with_tables(font, ["GSUB"]),
                    [f"This rule is gone: {rule.text(str)}" for rule in dropped],
                    [DropRule(rule) for rule in dropped],
                    aims=[letters_at_fault(each["text"]) for each in cases]) if dropped else None


def sparing(kind: str, repair: Callable[[Draft, Script, Evidence], Proposal | None]
            ) -> Callable[[Draft, Script], Iterator[Proposal]]:
    """All the common texts at once, less those in each syllable that this would harm. For a rare
    one, the trial could not show that its glyph is right."""
    def propose(draft: Draft, script: Script) -> Iterator[Proposal]:
        cases = [
            each for finding in draft.needing(script.code, kind)
            for each in finding.get("evidence", ())
            if kind == "wrong-rule" or any(text.startswith(each["text"]) for text in script.common)]
        for _ in range(MOST_TRIALS):
            proposal = repair(draft, script, cases) if cases else None
            if not proposal:
                return
            yield proposal
            rest = [case for case, aim in zip(cases, proposal.aims)
                    if aim not in (proposal.harms or "")]
            cases = rest if len(rest) < len(cases) else []
    return propose


KINDS = [sparing("wrong-rule", drop_wrong_rules), sparing("rule", let_rules_fire),
         sparing("widths", choose_widths)]
