"""Follows check-font's remedies as a maker would: by their words alone, with fontTools. The
system's own HarfBuzz then says whether the word has come out right."""
import copy
import json
import re
import unittest

from fontTools.otlLib import builder
from fontTools.ttLib import TTFont

import seeds
from product import SHARED_FONTS, Case, akshara_json, installed_font, main, own_font, run

NOTO = installed_font("Noto Sans Devanagari")
needs_shared = unittest.skipUnless(SHARED_FONTS.is_dir(), "the shared fonts are not here")


def shared(name):
    return next(SHARED_FONTS.glob(f"{name}-*"))


def shaped(font, text, *options):
    return json.loads(run("hb-shape", font, text, "--output-format=json", "--no-clusters",
                          *options).stdout)


def names(*arguments):
    return [glyph["g"] for glyph in shaped(*arguments)]


def subtables(lookup):
    return [getattr(each, "ExtSubTable", each) for each in lookup.SubTable]


class Maker:
    """Each method that is named in STEPS does what one sentence of a remedy says."""

    def __init__(self, path):
        self.path, self.font = path, TTFont(path)
        self.gsub = self.font["GSUB"].table

    def system(self, tag=None, language=None):
        scripts = {each.ScriptTag: each.Script for each in self.gsub.ScriptList.ScriptRecord}
        script = scripts[tag or next(each for each in ("dev2", "taml", "mlym") if each in scripts)]
        return {each.LangSysTag.strip(): each.LangSys
                for each in script.LangSysRecord}.get(language, script.DefaultLangSys)

    def features(self, system, tags):
        records = self.gsub.FeatureList.FeatureRecord
        return {index: records[index].Feature for index in system.FeatureIndex
                if records[index].FeatureTag in tags}

    def ligatures(self, lookups):
        return [table.ligatures for index in lookups
                for table in subtables(self.gsub.LookupList.Lookup[int(index)])
                if hasattr(table, "ligatures")]

    def ligatures_of(self, system, tags):
        return self.ligatures({index for feature in self.features(system, tags).values()
                               for index in feature.LookupListIndex})

    @staticmethod
    def add_rule(table, glyphs, result):
        made = builder.buildLigatureSubstSubtable({tuple(glyphs): result}).ligatures[glyphs[0]]
        table[glyphs[0]] = sorted(
            table.get(glyphs[0], []) + made, key=lambda each: -len(each.Component))

    def give_features(self, language, tags):
        self.system(language=language).FeatureIndex += self.features(self.system(), tags)

    def add_default_lookups(self, tags, language):
        for tag in tags.split(", "):
            own, = self.features(self.system(language=language), tag).values()
            usual, = self.features(self.system(), tag).values()
            own.LookupListIndex = sorted({*own.LookupListIndex, *usual.LookupListIndex})

    def copy_rules(self, needs):
        plain = {
            local: glyph
            for lookup in self.gsub.LookupList.Lookup
            for table in subtables(lookup) if table.LookupType == 1
            for glyph, local in table.mapping.items()
        }
        for local, tags in (each.split(" in ") for each in needs.split("; ")):
            for table in self.ligatures_of(self.system(), tags):
                for rule in table.get(plain[local], []):
                    self.add_rule(table, [local, *rule.Component], rule.LigGlyph)

    def add_given_rule(self, lookup, glyphs, result):
        self.add_rule(self.ligatures([lookup])[0], glyphs.split(), result)

    def add_ligature(self, text, tag, likest):
        cmap = self.font.getBestCmap()
        lookup = builder.buildLookup([builder.buildLigatureSubstSubtable(
            {tuple(cmap[ord(each)] for each in text): likest})])
        self.gsub.LookupList.Lookup.append(lookup)
        record = copy.deepcopy(self.gsub.FeatureList.FeatureRecord[0])
        record.FeatureTag = tag
        record.Feature.LookupListIndex = [len(self.gsub.LookupList.Lookup) - 1]
        self.gsub.FeatureList.FeatureRecord.append(record)
        self.system().FeatureIndex.insert(0, len(self.gsub.FeatureList.FeatureRecord) - 1)

    def make_in_pref(self, glyph):
        self.add_ligature("\u0D30\u0D4D", "pref", glyph)

    def delete_rule(self, lookup, text):
        drawn, first = names(self.path, text), names(self.path, text[0])[0]
        for table in self.ligatures([lookup]):
            table[first] = [rule for rule in table[first] if rule.LigGlyph not in drawn]

    def write_in_order(self, tag):
        halant = self.font.getBestCmap()[{"dev2": 0x094D, "knd2": 0x0CCD, "mlm2": 0x0D4D}[tag]]
        for table in self.ligatures_of(self.system(tag), "blwf pstf pref"):
            for first, rules in list(table.items()):
                for rule in [each for each in rules if len(each.Component) == 1]:
                    if rule.Component[0] == halant:
                        table[first] = [each for each in table[first] if each is not rule]
                        self.add_rule(table, [rule.Component[0], first], rule.LigGlyph)

    def copy_tag(self, own, other):
        self.system(own).FeatureIndex = self.system(other).FeatureIndex

    def give_advance(self, glyph):
        outline = self.font["glyf"][glyph]
        self.font["hmtx"][glyph] = (outline.xMax, self.font["hmtx"][glyph][1])

    def make_base(self, glyph):
        self.give_advance(glyph)
        self.font["GDEF"].table.GlyphClassDef.classDefs[glyph] = 1
        for table in seeds.Victim(self.path, self.font, 0).mark_tables():
            if glyph in table.MarkCoverage.glyphs:
                del table.MarkArray.MarkRecord[table.MarkCoverage.glyphs.index(glyph)]
                table.MarkCoverage.glyphs.remove(glyph)

    def make_mark(self, glyph):
        self.font["GDEF"].table.GlyphClassDef.classDefs[glyph] = 3
        self.font["hmtx"][glyph] = (0, self.font["glyf"][glyph].xMin)

    def move_anchor(self, glyph):
        seeds.anchor_moved(0, 0.3)(seeds.Victim(NOTO, self.font, seeds.DEVANAGARI))

    def map_anew(self, code):
        for table in self.font["cmap"].tables:
            table.cmap[int(code, 16)] = TTFont(NOTO).getBestCmap()[int(code, 16)]


STEPS = {
    r"Give the language system (\w+) the default one's ([a-z, ]+)\.": Maker.give_features,
    r"Add the default lookups to the ([a-z, ]+) of the language system (\w+)": Maker.
    add_default_lookups,
    r"for its locl glyph: (.*)\.$": Maker.copy_rules,
    r"lookup (\d+) the rule: sub (.*?) by (\S+);": Maker.add_given_rule,
    r"Add the ligature (\S+) to (\w+)\..*likest first: ([^,]+)": Maker.add_ligature,
    r"lookup (\d+), correct or delete the rule for (\S+)\.": Maker.delete_rule,
    r"Give the tag (\w+) the rules that make the form under (\w+)": Maker.copy_tag,
    r"Under (\w+), write blwf, pstf and pref rules as Halant Consonant": Maker.write_in_order,
    r"Give (\S+) an advance as wide as it is": Maker.give_advance,
    r"Make (\S+) a base glyph in GDEF": Maker.make_base,
    r"Make (\S+) a mark in GDEF": Maker.make_mark,
    r"Make (\S+) in pref": Maker.make_in_pref,
    r"Move the anchor of (\S+)\.": Maker.move_anchor,
    r"In cmap, map U\+(\w+) to a glyph of its own": Maker.map_anew,
}


class Remedies(Case):
    def followed(self, path, kind, text):
        remedy = next(finding["remedy"]
                      for script in akshara_json("check-font", path, status=None)["scripts"]
                      for finding in script["findings"]
                      if finding["kind"] == kind and text in finding["syllables"])
        maker = Maker(path)
        steps = [(step, match) for pattern, step in STEPS.items()
                 if (match := re.search(pattern, remedy))]
        self.assertTrue(steps, remedy)
        for step, match in steps:
            step(maker, *match.groups())
        maker.font.save(self.folder / "followed.ttf")
        return self.folder / "followed.ttf"

    def seeded(self, name):
        font = TTFont(NOTO)
        seeds.SEEDS[name][0](seeds.Victim(NOTO, font, seeds.DEVANAGARI))
        font.save(self.folder / "seeded.ttf")
        return self.folder / "seeded.ttf"

    def assert_marathi_is_as_default(self, path, kind, texts):
        font = self.followed(path, kind, texts[0])
        for text in texts:
            self.assertNotEqual(names(path, text, "--language=mr"), names(path, text))
            self.assertEqual(names(font, text, "--language=mr"), names(path, text))

    def test_a_language(self):
        self.assert_marathi_is_as_default(own_font("devanagari-languages"), "no-ligature",
                                          ["क्ष", "र्म", "ल्म"])

    @needs_shared
    def test_languages_of_shipped_fonts(self):
        self.assert_marathi_is_as_default(shared("Yatra"), "no-reph", ["र्म", "क्ष", "श्र", "प्रे"])
        self.assert_marathi_is_as_default(shared("Biryani"), "no-ligature", ["श्र", "र्म"])

    def test_the_order(self):
        font = self.followed(own_font("devanagari-mixed"), "wrong-order", "प्र")
        self.assertEqual(names(font, "प्र"), ["pa", "ra.below"])
        font = self.followed(installed_font("Gubbi"), "unmade-form", "ಸ್ತ್ರ")
        self.assertEqual(names(font, "ಸ್ತ್ರ"),
                         names(installed_font("Gubbi"), "ಸ್ತ್ರ", "--language=x-hbscknda"))

    def test_the_other_tag(self):
        path = installed_font("FreeSans")
        font = self.followed(path, "unmade-form", "പ്ര")
        self.assertEqual(names(font, "പ്ര"), names(path, "പ്ര", "--language=x-hbscmlym"))

    @needs_shared
    def test_a_glyph_that_no_rule_reaches(self):
        self.assertEqual(names(self.followed(shared("Alkatra"), "collision", "प्रति"), "प्र"),
                         ["uni00700930"])
        self.assertEqual(names(self.followed(shared("Arima"), "no-ligature", "க்ஷ"), "க்ஷ"),
                         ["uni006B0BB7"])

    @needs_shared
    def test_a_rakar_with_an_advance_is_no_better(self):
        maker = Maker(shared("Alkatra"))
        maker.give_advance("uni094D0930")
        maker.font.save(self.folder / "spoilt.ttf")
        report = akshara_json("check-font", self.folder / "spoilt.ttf", "--text-file",
                              self.write("words", "प्रति"), status=1)
        self.assertEqual(report["scripts"][0]["findings"][0]["kind"], "no-ligature")

    @needs_shared
    def test_a_wrong_rule(self):
        font = self.followed(shared("Coiny"), "drawn-alike", "யூ")
        self.assertEqual(names(font, "யூ")[0], names(font, "ய")[0])

    def test_a_ra_sign_that_pstf_makes(self):
        path = installed_font("Samyak Malayalam")
        self.assertEqual(names(self.followed(path, "wrong-side", "പ്ര"), "പ്ര"),
                         names(path, "പ്ര")[::-1])

    def test_seeded_faults(self):
        for seed, kind, text in (("anchor down", "misplaced-mark", "के"),
                                 ("one glyph for two", "drawn-alike", "म")):
            self.assertEqual(shaped(self.followed(self.seeded(seed), kind, text), text),
                             shaped(NOTO, text))
        for seed, kind, text in (("visarga", "wrong-side", "कः"), ("no advance", "collision",
                                                                   "कार"), ("spacing mark",
                                                                            "floating-mark", "के")):
            glyphs = shaped(self.followed(self.seeded(seed), kind, text), text)
            for glyph, sound in zip(glyphs, shaped(NOTO, text)):
                self.assertEqual((glyph["g"], glyph["dy"]), (sound["g"], sound["dy"]))
                self.assertAlmostEqual(glyph["ax"], sound["ax"], delta=80, msg=seed)


main()
