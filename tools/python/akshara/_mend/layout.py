"""Edits to GSUB and GPOS that keep them valid, and touch only the language system named."""
from __future__ import annotations

import copy
from typing import Any, Iterator, Sequence

from fontTools.otlLib import builder
from fontTools.ttLib.tables import otTables

from .edits import AddRules, Rule, Scope

NO_FEATURE = 0xFFFF
PRESENTATION = "init pres abvs blws psts haln rlig rclt calt clig".split()
FORMS = "ccmp nukt akhn rphf rkrf pref blwf abvf half pstf vatu cjct".split() + PRESENTATION


def subtables(lookup: Any) -> list[Any]:
    return [getattr(each, "ExtSubTable", each) for each in lookup.SubTable]


def walk(table: Any) -> Iterator[Any]:
    yield table
    for entry in table.iterSubTables():
        yield from walk(entry.value)


class Layout:
    def __init__(self, font: Any, tag: str) -> None:
        self.font, self.table = font, font[tag].table
        self.lookups: list[Any] = self.table.LookupList.Lookup
        self.records: list[Any] = self.table.FeatureList.FeatureRecord

    @staticmethod
    def of(font: Any, tag: str) -> Layout | None:
        parts = ("ScriptList", "FeatureList", "LookupList")
        whole = tag in font and all(getattr(font[tag].table, part) for part in parts)
        return Layout(font, tag) if whole else None

    def systems(self, script: str | None) -> dict[str | None, Any]:
        """By language tag, where None is the default."""
        found: dict[str | None, Any] = {}
        for record in self.table.ScriptList.ScriptRecord:
            if record.ScriptTag == script:
                if record.Script.DefaultLangSys:
                    found[None] = record.Script.DefaultLangSys
                found.update({each.LangSysTag: each.LangSys
                              for each in record.Script.LangSysRecord})
        return found

    def remove_script(self, script: str) -> None:
        records = self.table.ScriptList.ScriptRecord
        records[:] = [each for each in records if each.ScriptTag != script]

    def features(self, system: Any) -> dict[str, int]:
        """Shapers take the first record of a tag."""
        return {self.records[index].FeatureTag: index for index in reversed(system.FeatureIndex)}

    def lookups_of(self, system: Any, feature: str) -> list[int]:
        index = self.features(system).get(feature)
        return [] if index is None else sorted(self.records[index].Feature.LookupListIndex)

    def _substitutions(self) -> list[Any]:
        variations = getattr(self.table, "FeatureVariations", None)
        return [each.FeatureTableSubstitution.SubstitutionRecord
                for each in (variations.FeatureVariationRecord if variations else ())
                if each.FeatureTableSubstitution]

    def _all_systems(self) -> list[Any]:
        return [system for record in self.table.ScriptList.ScriptRecord
                for system in self.systems(record.ScriptTag).values()]

    def change_feature(self, system: Any, feature: str, add: Sequence[int] = (),
                       remove: Sequence[int] = ()) -> None:
        """Other systems may share the feature's record, so this one gets a record of its own, with
        the same change in each of its variations."""
        def changed(old: Any) -> Any:
            new = copy.deepcopy(old)
            new.LookupListIndex = sorted({*old.LookupListIndex, *add} - {*remove})
            return new

        empty = otTables.Feature()
        empty.FeatureParams, empty.LookupListIndex = None, []
        old = self.features(system).get(feature)
        record = otTables.FeatureRecord()
        record.FeatureTag = feature
        record.Feature = changed(empty if old is None else self.records[old].Feature)
        self.records.append(record)
        new = len(self.records) - 1
        system.FeatureIndex = [new if each == old else each for each in system.FeatureIndex]
        system.FeatureIndex += [new] * (old is None)
        for substitutions in self._substitutions():
            for each in [each for each in substitutions if each.FeatureIndex == old]:
                substitutions.append(copy.copy(each))
                substitutions[-1].FeatureIndex = new
                substitutions[-1].Feature = changed(each.Feature)

    def add_lookup(self, lookup: Any, after: int | None = None) -> int:
        """Lookups are applied in the order of their list, so a changed copy goes right after its
        original. Later ones are renumbered."""
        index = len(self.lookups) if after is None else after + 1
        self.lookups.insert(index, lookup)
        if after is None:
            return index
        features = [each.Feature for group in (self.records, *self._substitutions())
                    for each in group]
        for feature in {id(each): each for each in features}.values():
            feature.LookupListIndex = [each + (each >= index) for each in feature.LookupListIndex]
        calls = [table for each in self.lookups for subtable in subtables(each)
                 if subtable.LookupType in (5, 6) for table in walk(subtable)
                 if hasattr(table, "SequenceIndex")]
        for call in {id(each): each for each in calls}.values():
            call.LookupListIndex += call.LookupListIndex >= index
        return index

    def scopes(self, script: str) -> tuple[Scope, ...]:
        return tuple((script, language) for language in self.systems(script))

    def copy_script(self, old: str, new: str) -> None:
        records = self.table.ScriptList.ScriptRecord
        for record in [copy.deepcopy(each) for each in records if each.ScriptTag == old]:
            record.ScriptTag = new
            records.append(record)
        records.sort(key=lambda each: each.ScriptTag)

    def _contextual(self, rules: Sequence[Rule]) -> Any:
        chain = builder.ChainContextSubstBuilder(self.font, None)
        singles: dict[tuple[str, str], Any] = {}
        for rule in rules:
            key = (rule.glyphs[0], rule.result)
            if key not in singles:
                singles[key] = builder.buildLookup([builder.buildSingleSubstSubtable(dict([key]))])
                singles[key].lookup_index = self.add_lookup(singles[key])
            chain.rules.append(builder.ChainContextualRule(
                [list(each) for each in rule.before], [list(rule.glyphs)],
                [list(each) for each in rule.after], [singles[key]]))
        return chain.build()

    def add_rules(self, feature: str, scopes: Sequence[Scope], rules: Sequence[Rule]) -> AddRules:
        """As a last lookup. They are all ligatures, or all single substitutions in a context."""
        index = self.add_lookup(
            self._contextual(rules) if rules[0].before or rules[0].after else builder.buildLookup(
                [builder.buildLigatureSubstSubtable({each.glyphs: each.result for each in rules})]))
        for script, language in scopes:
            self.change_feature(self.systems(script)[language], feature, add=[index])
        return AddRules(feature, tuple(scopes), tuple(rules))

    def tidy(self) -> None:
        """Sorts the feature records by tag, as OpenType asks, and drops those that nothing uses."""
        systems = list({id(each): each for each in self._all_systems()}.values())
        used = {index for each in systems for index in (*each.FeatureIndex, each.ReqFeatureIndex)}
        order = sorted(used - {NO_FEATURE}, key=lambda old: (self.records[old].FeatureTag, old))
        moved = {old: new for new, old in enumerate(order)}
        self.records[:] = [self.records[old] for old in order]
        for system in systems:
            system.FeatureIndex = sorted(moved[old] for old in system.FeatureIndex)
            system.ReqFeatureIndex = moved.get(system.ReqFeatureIndex, NO_FEATURE)
        for substitutions in self._substitutions():
            substitutions[:] = [each for each in substitutions if each.FeatureIndex in moved]
            for each in substitutions:
                each.FeatureIndex = moved[each.FeatureIndex]
            substitutions.sort(key=lambda each: each.FeatureIndex)
