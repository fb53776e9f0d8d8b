"""akshara compare --appearance."""
import shutil

from fontTools.ttLib import TTFont
from fontTools.ttLib.scaleUpem import scale_upem

import seeds
from product import Case, akshara, akshara_json, installed_font, main, own_font

OLD = installed_font("Noto Sans Devanagari")


def raise_ka(font):
    font["glyf"]["kadeva"].coordinates.translate((0, 250))


def rename(font):
    for tag in font.keys():
        font[tag]
    font["post"].mapping = {name: f"renamed{i}" for i, name in enumerate(font.getGlyphOrder()) if i}


def widen(glyph, units):
    def change(font):
        advance, bearing = font["hmtx"][glyph]
        font["hmtx"][glyph] = (advance + units, bearing)
    return change


def seeded(name):
    return lambda font: seeds.SEEDS[name][0](seeds.Victim(OLD, font, seeds.DEVANAGARI))


class Appearance(Case):
    def changed(self, *changes, old=OLD, name="new.ttf"):
        font = TTFont(old)
        for change in changes:
            change(font)
        font.save(self.folder / name)
        return self.folder / name

    def report(self, new, *options, old=OLD, status=1):
        return akshara_json("compare", old, "--other-font", new, "--appearance", *options,
                            status=status)

    def causes(self, *arguments, **settings):
        return [(group["change"], group["glyph"])
                for group in self.report(*arguments, **settings)["groups"]]

    def test_what_does_not_show_is_no_difference(self):
        for change in (rename, widen("kadeva", 1), lambda font: scale_upem(font, 2048)):
            report = self.report(self.changed(change), status=0)
            self.assertGreater(report["lines"], 2500)
            self.assertEqual(report["languages"], ["mr", "ne"])

    def test_one_changed_glyph_is_one_entry(self):
        for changes in ([raise_ka], [raise_ka, rename]):
            group, = self.report(self.changed(*changes))["groups"]
            self.assertEqual(group["cause"], "the glyph kadeva: its outline has moved 250 up")
            self.assertGreater(group["count"], 100)
        self.assertEqual(self.causes(self.changed(widen("madeva", 60))), [("glyph", "madeva")])
        self.assertEqual(self.causes(self.changed(seeded("anchor down"))), [("anchor", "kadeva")])

    def test_a_conjunct_that_no_list_has(self):
        old = self.with_features("feature half { sub nyadeva viramadeva by nyaprehalfdeva; } half;")
        old = old.rename(self.folder / "old.ttf")
        new = self.with_features("""feature half { sub nyadeva viramadeva by nyaprehalfdeva; } half;
            feature pres { sub ivowelsigndeva' nyaprehalfdeva hadeva by ivowelsign05deva; } pres;"""
                                 )
        self.assertEqual([group["text"] for group in self.report(new, old=old)["groups"]], ["ञ्हि"])

    def test_the_tolerance(self):
        new = self.changed(widen("kadeva", 8))
        self.report(new, "कम", status=0)
        self.assertEqual(self.causes(new, "कम", "--tolerance=5"), [("glyph", "kadeva")])
        self.report(self.changed(raise_ka), "कम", "--tolerance=300", status=0)

    def test_symptoms_come_and_go(self):
        new = self.changed(seeded("no half"))
        first = self.report(new)["groups"][0]
        self.assertEqual(first["change"], "substitution")
        self.assertRegex(first["adds"][0]["kind"], "visible-halant|unmade-form")
        # The sound font's I sign is too short for some conjuncts that no word has.
        back = self.report(OLD, old=new)["groups"]
        self.assertLessEqual({each["kind"] for group in back for each in group["adds"]},
                             {"short-i-sign"})
        self.assertIn("removes ", akshara("compare", new, "--other-font", OLD, "--appearance",
                                          "स्म", status=1).stdout)

    def test_only_under_a_language(self):
        new = self.changed(seeded("language"))
        self.assertEqual({tuple(group["only"]) for group in self.report(new)["groups"]},
                         {("under the language system NEP (ne)",)})
        self.report(new, "--language=mr", status=0)

    def test_only_on_an_axis(self):
        new = self.changed(seeded("axis"))
        old = self.changed(lambda font: font["gvar"].variations.update(
            {name: [] for name in font.getGlyphOrder()}), old=new, name="old.ttf")
        group, = self.report(new, old=old)["groups"]
        self.assertEqual(group["only"], ["at wght=900"])
        self.assertIn("collision", [symptom["kind"] for symptom in group["adds"]])
        self.report(new, "--variations=wght=400", old=old, status=0)
        self.assertIn("wght=900, which only", self.report(new, status=0)["notes"][0])

    def test_lines_of_own_text(self):
        words = self.write("words", "नमन\nमम कमल\n\nकम\n")
        report = self.report(self.changed(raise_ka), "--text-file", words)
        self.assertEqual((report["lines"], report["differing_lines"]), (3, 2))
        self.assertEqual(report["groups"][0]["examples"], ["कमल", "कम"])

    def test_nothing_to_compare(self):
        font = shutil.copy(own_font("devanagari"), self.folder)
        for options in ([], ["--models"], ["--other-font", font], ["--text", ""],
                        ["--text-file", self.write("empty", "\n\n")],
                        ["--other-font", font, "--appearance", "--text", ""]):
            self.assert_refused("nothing to compare", "compare", font, *options)
        latin = installed_font("Noto Sans Arabic")
        self.assert_refused("nothing to compare", "compare", latin, "--other-font", latin,
                            "--appearance")
        self.assert_refused("--other-font", "compare", font, "--appearance")
        self.assert_refused("no tolerance", "compare", font, "--other-font", font, "--appearance",
                            "--tolerance=-1")


main()
