"""Lookups that are written for the other model's order, or exist only under the old tag.

Under an Indic2 tag the shaper gives blwf, pstf and pref a halant and then the consonant. Under an
old tag it gives them the consonant and then the halant."""
from __future__ import annotations

import copy
import functools
from collections import Counter, defaultdict
from typing import Any, Callable, Iterator

from .draft import Draft, Proposal, System, glyphs_of
from .edits import AddRules, Borrow, Edit, RemoveScript, Rule
from .layout import FORMS, Layout, subtables
from .texts import Script

POST_BASE = ("blwf", "pstf", "pref")


class Model:
    """The script tag that shapers take, in a copy of the font."""

    def __init__(self, draft: Draft, script: Script) -> None:
        self.script, self.font = script, draft.open()
        self.layout = Layout(self.font, "GSUB")
        self.is_old = not self.layout.systems(script.indic2)
        self.tag = str(script.old if self.is_old else script.indic2)
        self.halant = self.font.getBestCmap().get(ord(script.halant))
        self.proposal = Proposal("model", draft)
        self.tables = {"GSUB"}
        self.spared: set[str] = set()

    def after_base(self, letter: str) -> tuple[str, ...]:
        """A consonant and its halant, in the order that this model gives to lookups."""
        return (letter, self.halant) if self.is_old else (self.halant, letter)

    def turn_round(self, subtable: Any, keep: bool) -> list[Rule]:
        """Rewrites the ligatures of two glyphs that have the wrong order. Returns the new rules."""
        rules = []
        ligatures = getattr(subtable, "ligatures", {})
        for first, ligature in [(first, each) for first in ligatures for each in ligatures[first]]:
            pair = [first, *ligature.Component]
            if len(pair) != 2 or pair[not self.is_old] != self.halant or {*pair} & self.spared:
                continue
            if not keep:
                ligatures[first] = [each for each in ligatures[first] if each is not ligature]
            turned = copy.copy(ligature)
            turned.Component = [first]
            if not any(each.Component == [first] for each in ligatures.get(pair[1], ())):
                ligatures.setdefault(pair[1], []).append(turned)
            rules.append(Rule((pair[1], first), ligature.LigGlyph))
        for first in [first for first in ligatures if not ligatures[first]]:
            del ligatures[first]
        return rules

    def reorder(self, keep: bool = False) -> None:
        """The other tag may share a lookup, so this one gets a copy."""
        systems = self.layout.systems(self.tag).values()
        users = {(index, feature) for system in systems for feature in POST_BASE
                 for index in self.layout.lookups_of(system, feature)}
        order = "Consonant Halant" if self.is_old else "Halant Consonant"
        # From the last, so that the numbers of those still to come stay as they are.
        for index in sorted({index for index, _ in users}, reverse=True):
            lookup = copy.deepcopy(self.layout.lookups[index])
            rules = [rule for each in subtables(lookup) for rule in self.turn_round(each, keep)]
            if not rules:
                continue
            new = self.layout.add_lookup(lookup, after=index)
            for feature in sorted(feature for each, feature in users if each == index):
                for system in systems:
                    if index in self.layout.lookups_of(system, feature):
                        self.layout.change_feature(system, feature, add=[new], remove=[index])
                self.proposal.changes.append(
                    f"Under {self.tag}, {feature} has a copy of lookup {index} in its place, whose "
                    f"rules {'also ' * keep}match {order}.")
                self.proposal.edits.append(
                    AddRules(feature, self.layout.scopes(self.tag), tuple(dict.fromkeys(rules))))

    def reorder_some(self) -> None:
        """A font may have forms that are worse than the halant, which Akshara therefore leaves
        unmade, as FreeSans's subjoined U+09A4."""
        draft, system = self.proposal.draft, System(self.script.code)
        cmap, texts = self.font.getBestCmap(), self.script.conjuncts
        votes: dict[str, float] = defaultdict(float)
        for text, stock, own in zip(texts, draft.draw(texts, system),
                                    draft.draw(texts, system, "akshara")):
            if len(own) > 1 or stock != own:
                votes[cmap[ord(text[-1])]] += self.script.shares[text] * (1 if stock != own else -1)
        self.spared = {letter for letter, vote in votes.items() if vote <= 0}
        self.reorder(keep=True)

    def borrow_old_lookups(self, only: str | None = None) -> None:
        """For every feature that has no lookup, or `only` for one, whatever it has."""
        old = self.layout.systems(self.script.old)
        added: dict[str, None] = {}
        for language, system in self.layout.systems(self.tag).items():
            source = old.get(language) or old.get(None)
            for feature in FORMS if source else ():
                own = self.layout.lookups_of(system, feature)
                lookups = sorted({*self.layout.lookups_of(source, feature)} - {*own})
                if lookups and (feature == only if only else not own):
                    self.layout.change_feature(system, feature, add=lookups)
                    added[feature] = None
        if added:
            self.proposal.changes.append(f"The tag {self.tag} has the lookups of {self.script.old} "
                                         f"for {', '.join(added)}.")
            self.proposal.edits.append(Borrow(self.tag, str(self.script.old), tuple(added)))
            self.reorder()

    def missed_conjuncts(self) -> Iterator[tuple[str, str, list[str]]]:
        """The letters' glyphs and Akshara's, for each conjunct that stock leaves in pieces."""
        draft, system, texts = self.proposal.draft, System(self.script.code), self.script.conjuncts
        cmap = self.font.getBestCmap()
        for text, stock, own in zip(texts, draft.draw(texts, system),
                                    draft.draw(texts, system, "akshara")):
            if len(own) < 3 <= len(stock):
                yield (cmap[ord(text[0])], cmap[ord(text[-1])],
                       [self.font.getGlyphName(glyph[0]) for glyph in own])

    def add_rules(self, feature: str, rules: dict[tuple[str, ...], str]) -> None:
        if not rules:
            return
        self.proposal.edits.append(self.layout.add_rules(
            feature, self.layout.scopes(self.tag), [Rule(*each) for each in rules.items()]))
        self.proposal.changes.append(f"Under {self.tag}, a last lookup in {feature} makes "
                                     f"{', '.join(rules.values())}.")

    def add_plain_rules(self) -> None:
        """A contextual lookup cannot be turned round, and shapers do not ask it when they look for
        the base. So the forms that Akshara gets from such lookups are given plain rules."""
        self.reorder()
        ligatures: dict[tuple[str, ...], str] = {}
        forms: dict[tuple[str, ...], Counter[str]] = defaultdict(Counter)
        for first, second, drawn in self.missed_conjuncts():
            if len(drawn) == 2 and drawn[0] == first:
                forms[self.after_base(second)][drawn[1]] += 1
            elif len(drawn) == 1 and not self.is_old:
                ligatures[first, self.halant, second] = drawn[0]
        self.add_rules("blwf", {pair: seen.most_common(1)[0][0] for pair, seen in forms.items()})
        self.add_rules("akhn", ligatures)

    def move_ra_sign(self) -> None:
        """Shapers move Malayalam's Ra sign left of its letter only if pref makes it."""
        draft, system, texts = self.proposal.draft, System(self.script.code), self.script.conjuncts
        cmap, rules = self.font.getBestCmap(), {}
        for text, stock, own in zip(texts, map(glyphs_of, draft.draw(texts, system)),
                                    map(glyphs_of, draft.draw(texts, system, "akshara"))):
            if len(own) == 2 and stock != own and stock == own[::-1]:
                rules[self.after_base(cmap[ord(text[-1])])] = self.font.getGlyphName(own[0])
        self.add_rules("pref", rules)

    def has_an_error(self) -> bool:
        """Only that justifies another model for every word."""
        return any(each["severity"] == "error"
                   for each in self.proposal.draft.needing(self.script.code, "model"))

    def remove_new_tag(self) -> None:
        if self.is_old or not self.layout.systems(self.script.old) or not self.has_an_error():
            return
        self.layout.remove_script(self.tag)
        positions = Layout.of(self.font, "GPOS")
        if positions and positions.systems(self.tag) and positions.systems(self.script.old):
            positions.remove_script(self.tag)
            positions.tidy()
            self.tables.add("GPOS")
        self.proposal.changes.append(
            f"The tag {self.tag} is gone, so shapers take {self.script.old}, "
            "for whose model the lookups are written.")
        self.proposal.edits.append(RemoveScript(self.tag))

    def add_new_tag(self) -> None:
        """For lookups that are written for Indic2. The old tag stays, for the programs that know no
        other."""
        if not self.is_old or not self.has_an_error():
            return
        for table in ("GSUB", "GPOS"):
            layout = Layout.of(self.font, table)
            if layout and layout.systems(self.tag) and not layout.systems(self.script.indic2):
                layout.copy_script(self.tag, self.script.indic2)
                self.tables.add(table)
        self.proposal.changes.append(f"The font has the tag {self.script.indic2} too, with the "
                                     f"lookups of {self.tag}, which are written for that model.")
        self.proposal.edits.append(Borrow(self.script.indic2, self.tag))
        self.proposal.aims = [""]


Rewrite = Callable[[Model], None]
REWRITES: list[Rewrite] = [
    Model.reorder, functools.partial(Model.reorder, keep=True), Model.reorder_some,
    Model.borrow_old_lookups, Model.add_plain_rules, Model.move_ra_sign, Model.remove_new_tag,
    Model.add_new_tag]


def nearest_first(draft: Draft, script: Script, rewrites: list[Rewrite],
                  target: list[tuple[int, ...]]) -> Iterator[Proposal]:
    """Those of the rewrites that bring stock's drawing nearer to the target."""
    system = System(script.code)
    distance = script.distance(draft, system, target)
    if not distance or not script.old or not Layout.of(draft.parsed, "GSUB"):
        return
    proposals = []
    tried: list[tuple[list[Edit], list[str]]] = [([], [])]
    for rewrite in rewrites:
        model = Model(draft, script)
        rewrite(model)
        if (model.proposal.edits, model.proposal.changes) in tried:
            continue
        tried.append((model.proposal.edits, model.proposal.changes))
        model.layout.tidy()
        model.proposal.draft = draft.with_tables(model.font, model.tables)
        proposals.append((script.distance(model.proposal.draft, system, target), model.proposal))
        if not proposals[-1][0]:
            break
    for left, proposal in sorted(proposals, key=lambda each: each[0]):
        if left < distance:
            yield proposal


def propose(draft: Draft, script: Script) -> Iterator[Proposal]:
    return nearest_first(draft, script, REWRITES, script.target(draft, System(script.code)))
