"""The symptoms of akshara explain, and their causes."""
from fontTools.ttLib import TTFont

import os

from product import CORPUS, SAMPLES, Case, akshara, akshara_json, installed_font, main

STRIDE = int(os.environ.get("AKSHARA_TEST_STRIDE", 1))

NOTO = "Noto Sans Devanagari"
STOCK = "--shapers=akshara_stock"
LIGATURE = "sub kadeva viramadeva tadeva by kassadeva;"


def symptoms(*arguments):
    return [symptom for run in akshara_json("explain", *arguments)["runs"]
            for syllable in run["syllables"] for symptom in syllable["symptoms"]]


class Symptoms(Case):
    def expect(self, kind, cause, *arguments):
        first = symptoms(*arguments)[0]
        self.assertEqual(first["kind"], kind)
        self.assertRegex(first["cause"], cause)
        self.assertIn(first["cause"], akshara("explain", *arguments).stdout)
        return first

    def test_sound_text(self):
        words = [(family, text) for family, _, text in SAMPLES.values()] + [
            ("Noto Sans Kannada", "ಞಿ ಕ್ಸ್ ರ\u200d್ಯ"), (NOTO, "र्\u200dय क् कुँ क़्र ॐ १।"),
            ("Noto Sans Tamil", "தமிழ் க்ஷேத்திரம்"),
            ("Noto Sans Sinhala", "ශ්\u200dරී ප්\u200dරේම අම්මා"),
            ("Noto Sans Malayalam", "സര്\u200dവേ പ്രേമം"), ("Lohit Devanagari", "कांच मैं")]
        for family, text in words:
            self.assertEqual(symptoms(family, text), [], text)

    def test_forms_not_made(self):
        self.expect("unmade-form", r"blwf lookup \d+ .* other order", "FreeSans", "प्र", STOCK)
        self.expect("visible-halant", "no such form", NOTO, "ट्क")
        self.expect("unmade-form", "feature half.* off", NOTO, "क्त", "--features=-half")
        self.expect("unmade-form", "feature akhn.* off", NOTO, "क्ष", "--features=-akhn")
        for text in ("ಸ್ತ್ರೀ", "ಸ್ತ್ರ"):
            self.expect("unmade-form", "blwf .* took Ta with the halant that Ra needed", "Gubbi",
                        text, STOCK)
        self.expect("unmade-form", "other script tag, mlym", "FreeSans", "ത്ര", STOCK)

    def test_forms_blocked(self):
        self.expect("unmade-form", "nukta", "Gubbi", "ಸ್ಫ಼", STOCK)
        for joiner, name in (("\u200c", "ZWNJ"), ("\u200d", "ZWJ")):
            self.assertTrue(self.expect("unmade-form", name, NOTO, f"क्{joiner}ष")["asked_for"])

    def test_forms_elsewhere(self):
        font = self.with_features("languagesystem dev2 MAR;"
                                  f"feature akhn {{ script dev2; language MAR; {LIGATURE} }} akhn;")
        self.expect("unmade-form", "another language, MAR", font, "क्त")
        run, = akshara_json("explain", font, "क्त", "--language=mr")["runs"]
        self.assertEqual((run["language_system"], run["syllables"][0]["symptoms"]), ("MAR", []))
        font = self.with_features(f"feature ss01 {{ {LIGATURE} }} ss01;")
        self.expect("unmade-form", "only under ss01", font, "क्त")

    def test_earlier_lookup_and_its_source(self):
        font = self.with_features("lookup HALVES { sub kadeva viramadeva by kaprehalfdeva; }"
                                  " HALVES;"
                                  "feature half { lookup HALVES; } half;"
                                  f"feature cjct {{ {LIGATURE} }} cjct;")
        self.expect("unmade-form", "half lookup 0 came first.* cjct lookup 1", font, "क्त")
        self.assertRegex(akshara("explain", font, "क्त").stdout,
                         r"half: GSUB lookup 0 HALVES \(own.fea:2:\d+\)")

    def test_vowels_marks_and_ink(self):
        self.expect("missing-glyph", "09CE", "Jamrul", "উৎস")
        self.expect("unjoined-vowel", "no lookup joins",
                    self.damaged("Noto Sans Tamil", features=["abvs", "blws", "psts"]), "கு")
        self.expect("overlap", "bn_taphala.*bn_ka", "FreeSans", "ক্ত", STOCK,
                    "--language=x-hbscbeng")
        self.assertEqual(symptoms("Gubbi", "ಸ್ಫ಼ಿ", STOCK)[1]["kind"], "unjoined-vowel")

        font = TTFont(installed_font(NOTO))
        for lookup in font["GPOS"].table.LookupList.Lookup:
            for table in (getattr(sub, "ExtSubTable", sub) for sub in lookup.SubTable):
                if "kadeva" in getattr(getattr(table, "BaseCoverage", None), "glyphs", []):
                    record = table.BaseArray.BaseRecord[table.BaseCoverage.glyphs.index("kadeva")]
                    record.BaseAnchor = [None] * len(record.BaseAnchor)
        font.save(self.folder / "font.ttf")
        for text in ("कु", "के"):
            self.expect("unattached-mark", "no anchor on kadeva", self.folder / "font.ttf", text)
        self.assertEqual(symptoms(self.folder / "font.ttf", "तु ते तं"), [])

    def test_dotted_circles(self):
        cases = {"मकंा": ("093E.*cannot follow.*0902", "type मकां"),
                 "अाम": ("093E.*cannot follow.*0905.*forbids", "type आम"),
                 "र्ा": ("093E.*cannot follow.*094D", "type रा"),
                 "िक": ("093F.*starts the word", "type कि")}
        for text, (cause, remedy) in cases.items():
            self.assertIn(remedy, self.expect("dotted-circle", cause, NOTO, f"नम {text}")["remedy"])
        self.assertNotIn("remedy", self.expect("dotted-circle", "no consonant", NOTO, "ि"))
        found = self.expect("dotted-circle", "0947", NOTO, "केे", "--shapers=akshara_windows")
        self.assertEqual(found["rule"], "strict-syllables")

    def test_names(self):
        self.assertEqual(akshara_json("explain", "ක")["runs"][0]["model"], "Sinhala")
        self.assertIn("COMBINING ANUSVARA ABOVE RIGHT", akshara("explain", "ಕ\u0cf3").stdout)
        self.assertIn("ORIYA SIGN DOT ABOVE", akshara("explain", "କ\u0b53").stdout)
        self.assertIn("DEVANAGARI HEAD MARK", akshara("explain", NOTO, "\U00011b00").stdout)

    def test_a_character_without_a_name(self):
        text = akshara("explain", "Noto Sans Oriya", "\u0b15\u0b52\u0b3e").stdout
        self.assertIn("U+0B52", text)
        self.assertNotIn("the name)", text)

    def test_compare_has_them(self):
        group, = akshara_json("compare", "FreeSans", "प्र", status=1)["groups"]
        self.assertEqual([[symptom["kind"] for symptom in side] for side in group["symptoms"]],
                         [[], ["unmade-form"]])


class OneJudge(Case):
    def test_whatever_is_mended_is_named(self):
        for family, script, options in (("FreeSerif", "Beng", ()), ("FreeSerif", "Orya", ()),
                                        ("FreeSerif", "Deva", ("--language=gu",)),
                                        ("FreeSans", "Mlym", ()), ("Gubbi", "Knda", ())):
            words = (CORPUS / "words" / f"{script}.txt").read_text().split()[::STRIDE]
            report = akshara_json("compare", family, "--no-positions", "--no-clusters", *options,
                                  "--text-file", self.write("words", "\n".join(words)), status=1)
            # A syllable of over 24 characters is not judged.
            self.assertEqual([group["text"] for group in report["groups"]
                              if not group["symptoms"][1] and len(group["text"]) <= 24], [], family)

    def test_a_form_under_no_letter(self):
        run, = akshara_json("explain", "FreeSerif", "ব্কি", "--shapers=akshara_stock")["runs"]
        self.assertIn("under no letter", run["syllables"][0]["symptoms"][0]["cause"])

    def test_a_feature_is_blamed_before_the_font(self):
        for text in ("ಕ್ಷ್ಮಿ", "ಡ್ರೈ"):
            run, = akshara_json("explain", "Noto Serif Kannada", text, "--features=-kern")["runs"]
            self.assertEqual([(each["kind"], each["remedy"])
                              for each in run["syllables"][0]["symptoms"]],
                             [("overlap", "Leave kern on.")])

    def test_subjoined_forms_of_two_syllables(self):
        run, = akshara_json("explain", "Lohit Kannada", "ಆ್ಯಕ್ಷಿಸ್")["runs"]
        self.assertIn("collision", [each["kind"] for each in run["syllables"][0]["symptoms"]])


main()
