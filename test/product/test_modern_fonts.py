"""check-font and explain on the shipped fonts of the shared folder: their faults, and no others."""
import unittest

from product import SHARED_FONTS, Case, akshara, akshara_json, main

HALANTS = {"visible-halant", "unmade-form"}


def font(name):
    return next(SHARED_FONTS.glob(f"{name}-*.ttf"))


def findings(name, *options):
    return [finding for script in akshara_json("check-font", font(name), *options,
                                               status=None)["scripts"]
            for finding in script["findings"]]


def symptoms(name, text):
    run, = akshara_json("explain", font(name), text, "--shapers=akshara_stock")["runs"]
    return {symptom["kind"] for syllable in run["syllables"] for symptom in syllable["symptoms"]}


@unittest.skipUnless(SHARED_FONTS.is_dir(), "the shared fonts are not here")
class ModernFonts(Case):
    def test_what_is_drawn_rightly(self):
        for name, text in (("GoogleSans", "ക്ക്"), ("Hind", "द्द्"), ("Benne", "ಕ್ಸ್"),
                           ("Teko", "क्ष्म"), ("Martel", "त्र्य"), ("Eczar", "धि"),
                           ("AnekKannada", "ಕ್ಸ್ಟ್")):
            self.assertEqual(symptoms(name, text), set(), name)
        self.assertEqual(symptoms("GoogleSans", "క్ష్మీ"), {"overlap"})

    def test_what_is_normally_written_with_a_halant(self):
        words = self.write("words", "शॉर्ट्स चिह्न टिकट्स ड्यूटी")
        for name in ("Hind", "Martel", "Poppins", "Teko", "Yatra", "Eczar", "AnekDevanagari"):
            self.assertFalse(HALANTS & {each["kind"] for each in
                                        findings(name, "--text-file", words, "--language=hi")})

    def test_real_faults(self):
        for name, kind, text in (("Hind", "unattached-mark", "स्कृ"), ("Benne", "overlap", "ಸ್ಕೃ"),
                                 ("Martel", "visible-halant", "द्ध")):
            self.assertIn(text, [syllable for each in findings(name) if each["kind"] == kind
                                 for syllable in each["syllables"]])

    def test_faults_of_one_language(self):
        for name in ("Yatra", "Eczar"):
            lost, = (each for each in findings(name) if each["kind"] == "no-reph")
            self.assertEqual((lost["severity"], lost["places"][0]["language"]), ("error", "mr"))
            akshara("check-font", font(name), "--language=hi")
            akshara("check-font", font(name), "--language=mr", status=1)

    def test_texts_that_are_drawn_alike(self):
        for name, pair, severity in (("Coiny", ["யூ", "பூ"], "error"), ("Arima", ["ஷூ",
                                                                                  "ஷு"], "warning"),
                                     ("Farsan", ["ખ્દ", "દ"], "warning"), ("GemunuLibre",
                                                                           ["කෝ", "කො"], "error")):
            found, = (each for each in findings(name) if each["kind"] == "drawn-alike")
            self.assertIn(pair, found["alike"])
            self.assertEqual(found["severity"], severity)
            self.assertRegex(found["cause"], r"is the wrong one.* lookup \d+")

    def test_lookalikes(self):
        found = {
            name: [
                pair for each in findings(name, "--language=hi") if each["kind"] == "lookalike"
                for pair in each["alike"]
            ]
            for name in ("Hind", "GoogleSans", "Poppins", "Teko", "Yatra", "Eczar")
        }
        self.assertIn(["क्स्ट", "क्ष्ट"], found.pop("Hind"))
        self.assertEqual(found.pop("GoogleSans"), [["భ్ర", "బ్ర"]])
        self.assertEqual(found, dict.fromkeys(found, []))

    def test_further_faults(self):
        for name, kind, text, language in (("Jaini", "visible-halant", "ल्प",
                                            "mr"), ("Arima", "no-ligature", "ஸ்ரீ",
                                                    None), ("Arima", "no-ligature", "ஶ்ரீ", None),
                                           ("Alkatra", "unattached-mark", "क्षु", None)):
            self.assertIn((language, None, True), [
                (place["language"], place["variations"], text in place["syllables"])
                for each in findings(name) if each["kind"] == kind for place in each["places"]])

    def test_one_fault_is_one_entry(self):
        script, = akshara_json("check-font", font("Yatra"), status=1)["scripts"]
        error, = (each for each in script["root_causes"] if each["severity"] == "error")
        self.assertEqual({script["findings"][index]["remedy"] for index in error["findings"]},
                         {error["remedy"]})
        self.assertEqual(
            akshara("check-font", font("Yatra"), status=1).stdout.count("  error ["), 1)

    def test_both_commands_give_one_remedy(self):
        run, = akshara_json("explain", font("Biryani"), "श्र", "--language=mr",
                            "--shapers=akshara_stock")["runs"]
        lost, = (each for each in findings("Biryani") if each["kind"] == "no-ligature")
        self.assertIn("locl", lost["cause"])
        self.assertEqual(run["syllables"][0]["symptoms"][0]["remedy"], lost["remedy"])


main()
