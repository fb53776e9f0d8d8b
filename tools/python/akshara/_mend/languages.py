"""A language system that lacks features, or whose locl letters lose their forms."""
from __future__ import annotations

from collections import defaultdict
from typing import Iterator

from .draft import Draft, Proposal, System, glyphs_of
from .edits import DropOwnRules, Inherit, Rule
from .layout import PRESENTATION, Layout
from .texts import Script


class Language:
    """One language under one script tag, and the repair so far."""

    def __init__(self, script: Script, tag: str, system: System, proposal: Proposal) -> None:
        self.script, self.tag, self.system, self.proposal = script, tag, system, proposal
        self.name = f"the language system {tag}/{str(system.language).strip()}"
        self.target = script.target(proposal.draft, system)

    def distance(self, draft: Draft, without: str = "") -> float:
        return self.script.distance(draft, self.system, self.target, without)

    def gaps(self, *kinds: str) -> list[str]:
        """The features that the shaper finds lacking: in GSUB, in GPOS, or partly."""
        return [feature for language in self.proposal.draft.font.info["languages"]
                if language["tag"].strip() == str(self.system.language).strip()
                for kind in kinds for feature in language["lacks"].get(self.tag, {}).get(kind, [])]

    def lacking(self, table: str, features: list[str]) -> dict[str, list[int]]:
        """The default's lookups that the language does not have, by feature."""
        layout = Layout.of(self.proposal.draft.parsed, table)
        systems = layout.systems(self.tag) if layout else {}
        if not layout or None not in systems or self.system.language not in systems:
            return {}
        own = systems[self.system.language]
        found = {each: sorted({*layout.lookups_of(systems[None], each)}
                              - {*layout.lookups_of(own, each)}) for each in features}
        return {feature: lookups for feature, lookups in found.items() if lookups}

    def with_lookups(self, table: str, lookups: dict[str, list[int]],
                     drop_own: bool = False) -> Draft:
        font = self.proposal.draft.open()
        layout = Layout(font, table)
        systems = layout.systems(self.tag)
        own, usual = systems[self.system.language], layout.features(systems[None])
        for feature, indices in lookups.items():
            if drop_own:
                own.FeatureIndex = [each for each in own.FeatureIndex
                                    if layout.records[each].FeatureTag != feature]
            if feature in layout.features(own):
                layout.change_feature(own, feature, add=indices)
            else:
                own.FeatureIndex.append(usual[feature])
        layout.tidy()
        return self.proposal.draft.with_tables(font, [table])

    def keep(self, table: str, lookups: dict[str, list[int]], draft: Draft,
             drop_own: bool = False) -> None:
        self.proposal.draft = draft
        self.proposal.changes.append(f"In {table}, {self.name} has the default one's lookups for "
                                     f"{', '.join(lookups)}{', in place of its own' * drop_own}.")
        for feature in lookups:
            scope = (feature, self.tag, str(self.system.language))
            self.proposal.edits += [*[DropOwnRules(*scope)] * drop_own, Inherit(*scope)]

    def give_absent_features(self) -> None:
        """But for any that takes the drawing further from Akshara's: it was left out on purpose."""
        absent = self.lacking("GSUB", self.gaps("GSUB"))
        if not absent:
            return
        draft = self.with_lookups("GSUB", absent)
        wanted = {feature: lookups for feature, lookups in absent.items()
                  if self.distance(draft, without=feature) >= self.distance(draft)}
        draft = draft if wanted == absent else self.with_lookups("GSUB", wanted)
        if self.distance(draft) < self.distance(self.proposal.draft):
            self.keep("GSUB", wanted, draft)

    def complete_features(self) -> None:
        """The language's own lookups stay, unless they win over the right ones, as an rphf does
        that makes an eyelash Ra."""
        for feature, lookups in self.lacking("GSUB", self.gaps("GSUB", "partly")).items():
            for drop_own in (False, True) if feature == "rphf" else (False,):
                draft = self.with_lookups("GSUB", {feature: lookups}, drop_own)
                if self.distance(draft) < self.distance(self.proposal.draft):
                    self.keep("GSUB", {feature: lookups}, draft, drop_own)
                    break

    def give_finishing_features(self) -> None:
        """Akshara corrects a language only if it loses forms, so it gives no aim for one that lacks
        just the widths of the I sign and their like, as Amita's do."""
        layout = Layout.of(self.proposal.draft.parsed, "GSUB")
        own = layout and layout.systems(self.tag).get(self.system.language)
        absent = self.lacking("GSUB", [each for each in PRESENTATION
                                       if layout and own and not layout.lookups_of(own, each)])
        if absent:
            self.keep("GSUB", absent, self.with_lookups("GSUB", absent))

    def give_positioning(self) -> None:
        absent = self.lacking("GPOS", self.gaps("GPOS"))
        if absent:
            self.keep("GPOS", absent, self.with_lookups("GPOS", absent))

    def local_letters(self) -> dict[str, tuple[int, int]]:
        """Each consonant's glyph in this language, and before locl."""
        letters = list(self.script.consonants)
        own, plain = (self.proposal.draft.draw(letters, self.system, without=each)
                      for each in ("", "locl"))
        return {letter: (a[0][0], b[0][0]) for letter, a, b in zip(letters, own, plain)
                if len(a) == len(b) == 1}

    def lost_conjuncts(self) -> Iterator[tuple[str, str]]:
        """Those for which Akshara goes back to the letters that locl replaces."""
        draft, texts = self.proposal.draft, self.script.conjuncts
        for text, own, plain, corrected in zip(texts, draft.draw(texts, self.system),
                                               draft.draw(texts, self.system, without="locl"),
                                               draft.draw(texts, self.system, "akshara")):
            if glyphs_of(own) != glyphs_of(corrected) and glyphs_of(own) != glyphs_of(plain):
                yield text[0], text[-1]

    def contexts(self, letters: dict[str, tuple[int, int]]) -> dict[tuple[str, bool], list[str]]:
        """For each local letter, as the first of a conjunct and as the second, the consonants that
        it cannot join. Where both are local, one that fails with other letters too is to blame."""
        local = {letter for letter, (own, plain) in letters.items() if own != plain}
        lost = [pair for pair in self.lost_conjuncts() if {*pair} <= {*letters}]
        fails = {(pair[not first], first) for pair in lost for first in (True, False)
                 if pair[first] not in local}
        found: dict[tuple[str, bool], list[str]] = defaultdict(list)
        for pair in lost:
            sides = [(pair[not first], first) for first in (True, False)
                     if pair[not first] in local]
            for letter, first in [side for side in sides if side in fails] or sides:
                found[letter, first].append(pair[first])
        return found

    def undo_locl_in_conjuncts(self) -> None:
        """A last lookup in locl gives the default letter back where the local one cannot join."""
        letters = self.local_letters()
        contexts = self.contexts(letters)
        if not contexts:
            return
        font = self.proposal.draft.open()
        layout = Layout(font, "GSUB")
        name, halant = font.getGlyphName, font.getBestCmap()[ord(self.script.halant)]
        mapping = {name(letters[letter][0]): name(letters[letter][1]) for letter, _ in contexts}
        rules = []
        for (letter, first), others in contexts.items():
            own = name(letters[letter][0])
            partners = tuple(sorted({name(glyph) for other in others for glyph in letters[other]}))
            rules.append(Rule((own,), mapping[own], after=((halant,), partners)) if first
                         else Rule((own,), mapping[own], before=(partners, (halant,))))
        edit = layout.add_rules("locl", [(self.tag, self.system.language)], rules)
        layout.tidy()
        draft = self.proposal.draft.with_tables(font, ["GSUB"])
        if self.distance(draft) < self.distance(self.proposal.draft):
            self.proposal.draft = draft
            self.proposal.changes.append(
                f"In the conjuncts that they cannot join, locl of {self.name} puts back "
                + ", ".join(f"{plain} for {own}" for own, plain in mapping.items()) + ".")
            self.proposal.edits.append(edit)


def propose(draft: Draft, script: Script) -> Iterator[Proposal]:
    if not any(place["language"] for finding in draft.findings(script.code)
               for place in finding["places"]):
        return
    layouts = [Layout.of(draft.parsed, table) for table in ("GSUB", "GPOS")]
    tags = {tag: {each for layout in layouts if layout for each in layout.systems(tag) if each}
            for tag in (script.indic2, script.old) if tag}
    for code in sorted(set().union(*tags.values())):
        proposal = Proposal("language", draft, language=code)
        for tag in (tag for tag in tags if code in tags[tag]):
            language = Language(script, tag, System(script.code, code, tag == script.old), proposal)
            if language.distance(proposal.draft):
                language.give_absent_features()
                language.complete_features()
                language.undo_locl_in_conjuncts()
            language.give_positioning()
        if proposal.changes:
            yield proposal
        proposal = Proposal("language", draft, language=code)
        for tag in (tag for tag in tags if code in tags[tag]):
            Language(script, tag, System(script.code, code, tag == script.old),
                     proposal).give_finishing_features()
        if proposal.changes:
            yield proposal
