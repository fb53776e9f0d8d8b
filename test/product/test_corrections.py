"""The corrections in Debian's own fonts: where they must help, and where they must hold back."""
import re
import unittest

from fontTools.ttLib import TTFont

import seeds
from product import CORPUS, SHARED_FONTS, Case, akshara, installed_font, main, own_font, run


def shaped(family, text, *options):
    font = SHARED_FONTS / family if "." in family else installed_font(family)
    return akshara("shape", font, "--no-clusters", *options, "--text-file", "-",
                   stdin=text.encode()).stdout.splitlines()


def as_stock(family, text):
    return shaped(family, text) == shaped(family, text, "--shapers=akshara_stock")


class Corrections(Case):
    def test_no_worse_than_stock(self):
        for family, words in [("FreeSans", "শক্তি কিন্তু উত্তর ট্কা প্তা স্থ ঙ্খ"),
                              ("Lohit Kannada", "ಫ಼್ರೆ"), ("Gubbi", "ಫ಼್ರೆ"),
                              ("aakar", "દ્ર્ય ઝ્ર્વા"), ("Rekha", "દ્ર્ય"),
                              ("Noto Sans Kannada", "ಕ್ಕ್ಷೆ")]:
            for word in words.split():
                self.assertTrue(as_stock(family, word), (family, word))

    def test_no_blot_under_a_letter(self):
        for family, blots, sound in [("FreeSans:weight=180:slant=0", "ਤ੍ਰੂ ਦ੍ਰੁ", "ਤ੍ਰਾ"),
                                     ("FreeSerif", "ટ્રૂ ડ્રુ କ୍କୁ ପ୍ପୁ ଷ୍ଣୁ", "ટ્રે ପ୍ପା द्रु")]:
            for word in f"{blots} {sound}".split():
                self.assertEqual(as_stock(family, word), word in blots.split(), (family, word))

    def test_gains(self):
        for family, words in [("FreeSans", "প্র স্ব ন্দ"), ("Lohit Kannada", "ಫ಼್ರೂ"),
                              ("Gubbi", "ಸ್ಫ಼ಿ"), ("Samyak Malayalam", "പ്ര")]:
            for word in words.split():
                self.assertFalse(as_stock(family, word), (family, word))

    def test_as_under_the_old_tag(self):
        for family, tag, words in [("Gubbi", "knda", "ರಾಷ್ಟ್ರೀಯ ಸ್ತ್ರೀ"),
                                   ("FreeSerif", "orya", "ପ୍ରଥମ ସମସ୍ତ ଉତ୍ତର"),
                                   ("FreeSerif", "deva", "ग्राम प्रेम क्षेत्र"),
                                   ("FreeSerif", "beng", "শব্দে"),
                                   ("FreeSans", "mlym", "തന്ത്രം")]:
            self.assertEqual(shaped(family, words), shaped(
                family, words, "--shapers=akshara_stock", f"--language=x-hbsc{tag}"))

    def test_tags_that_differ_by_design(self):
        words = "\n".join((CORPUS / "words" / "Mlym.txt").read_text().split()[::20])
        for family in ("Noto Sans Malayalam", "Rachana"):
            self.assertTrue(as_stock(family, words), family)

    def test_reph_stays_in_its_word(self):
        line = "क्रिया तयार करण्यास असमर्थ"
        words = [shaped("Lohit Devanagari", word)[0][1:-1].split("|") for word in line.split()]
        glyphs = shaped("Lohit Devanagari", line)[0][1:-1].split("|")
        self.assertEqual([glyph for glyph in glyphs if "space" not in glyph], sum(words, []))
        self.assertFalse(as_stock("Lohit Devanagari", line))

    def test_sound_languages_do_not_change(self):
        words = "\n".join((CORPUS / "words" / "Deva.txt").read_text().split()[::40])
        for family in ("Noto Sans Devanagari", "Noto Serif Devanagari", "Annapurna SIL"):
            for language in ("--language=mr", "--language=ne", "--language=sa"):
                self.assertEqual(shaped(family, words, language, "--shapers=akshara"),
                                 shaped(family, words, language, "--shapers=akshara_stock"))

    def test_a_reph_that_lies_on_its_letter(self):
        marathi = (own_font("devanagari-unseen"), "र्क", "--language=mr")
        self.assertIn("eyelash.below", run("hb-shape", *marathi).stdout)
        self.assertIn("reph.above=0@", akshara("shape", *marathi).stdout)

    def test_a_feature_of_many_lookups(self):
        spare = "".join(f"lookup S{i} {{ sub khadeva gadeva by ghadeva; }} S{i};"
                        for i in range(40))
        shared = "".join(f"lookup S{i};" for i in range(40))
        font = self.with_features(f"""languagesystem dev2 MAR; {spare} feature rphf {{
            script dev2; {shared} lookup REPH {{ sub radeva viramadeva by rephdeva; }} REPH;
            language MAR exclude_dflt; {shared} }} rphf;""")
        self.assertNotIn("rephdeva", run("hb-shape", font, "र्क", "--language=mr").stdout)
        self.assertIn("rephdeva", akshara("shape", font, "र्क", "--language=mr").stdout)

    def test_a_trade_for_a_lesser_symptom(self):
        self.assertEqual(shaped("Mukti", "ষ্ণু ঙ্কু", "--language=as"),
                         shaped("Mukti", "ষ্ণু ঙ্কু"))

    def test_a_local_half_form_with_its_halant_drawn_in(self):
        sound, faulty = installed_font("Noto Sans Devanagari"), self.folder / "faulty.ttf"
        font = TTFont(sound)
        seeds.marathi_sha_with_halant(seeds.Victim(sound, font, seeds.DEVANAGARI))
        font.save(faulty)
        self.assertEqual(akshara("shape", faulty, "श्प", "--language=mr").stdout,
                         run("hb-shape", sound, "श्प").stdout)
        self.assertIn("shaprehalfdevaMAR", akshara("shape", sound, "श्प", "--language=mr").stdout)


@unittest.skipUnless(SHARED_FONTS.is_dir(), "the shared folder is absent")
class ShippedFonts(Case):
    def test_languages_that_lack_features(self):
        for font, language in [("Yatra-Regular.ttf", "mr"), ("Eczar-VF.ttf", "mr"),
                               ("Eczar-VF.ttf", "ne"), ("Martel-Regular.ttf", "mr")]:
            words = "क्षमा कर्म प्रेम दुसऱ्या"
            self.assertEqual(shaped(font, words, f"--language={language}"), shaped(font, words))
        self.assertRegex(shaped("Yatra-Regular.ttf", "लाल ल्प", "--language=mr")[0],
                         r"^\[dvLA.mar\b.*\|dvL_PA\b")

    def test_letters_that_lose_their_forms(self):
        for font, words in [("Kadwa-Regular.otf", "कर्म धर्म सूर्य श्री"),
                            ("Jaini-Regular.ttf", "ल्प कल्पना"),
                            ("Biryani-Devanagari.ttf", "श्र श्री"),
                            ("Yatra-Regular.ttf", "श्री श्रु")]:
            self.assertEqual(shaped(font, words, "--language=mr"),
                             shaped(font, words, "--language=hi", "--shapers=ot"), font)
        # The reph needs the candra that ccmp splits off.
        self.assertIn("|uni0945@", shaped("Eczar-VF.ttf", "र्कॉ", "--language=mr")[0])

    def test_what_the_language_draws_well_stays(self):
        for font, words in [("Jaini-Regular.ttf", "ल्ल श्व लाल"), ("Eczar-VF.ttf", "कॉ कां ल्प"),
                            ("Biryani-Devanagari.ttf", "ल्प श्व")]:
            self.assertEqual(shaped(font, words, "--language=mr"),
                             shaped(font, words, "--language=mr", "--shapers=ot"), font)

    def test_trades_that_would_do_harm(self):
        for font, word, *options in [("Sumana-Regular.ttf", "ट्युब", "--language=mr"),
                                     ("SakalBharati.ttf", "ક્ર્માં", "--no-glyph-names")]:
            self.assertEqual(shaped(font, word, *options),
                             shaped(font, word, *options, "--shapers=ot"))
        self.assertNotRegex(shaped("FreeSerif-20211204.ttf", "ସନ୍ଧ୍ୟା")[0], r"no_ori\+\d+\|dho_ori")

    def test_a_yansaya_after_a_doubled_al_lakuna(self):
        for font in ("AbhayaLibre-Regular.ttf", "GemunuLibre-VF.ttf", "Noto Serif Sinhala"):
            typed = "ජේ්\u200dය"
            self.assertEqual(shaped(font, typed), shaped(font, typed, "--shapers=ot"))

    def test_a_rakar_with_a_zwj_too_many(self):
        for font in ("Maname-Regular.ttf", "GemunuLibre-VF.ttf"):
            for typed, meant in (("ප\u200d්\u200dර", "ප්\u200dර"),
                                 ("බි\u200d්\u200dර", "බ්\u200dරි")):
                self.assertEqual(shaped(font, typed)[0].replace("|space+0", ""),
                                 shaped(font, meant, "--shapers=ot")[0])

    def test_a_rakar_after_its_vowel_sign_in_a_font_of_ligatures(self):
        for typed, meant in (("පේ\u200d්\u200dර", "ප්\u200dරේ"),
                             ("කි\u200d්\u200dර", "ක්\u200dරි")):
            self.assertEqual(shaped("AbhayaLibre-Regular.ttf", typed)[0].replace("|space+0", ""),
                             shaped("AbhayaLibre-Regular.ttf", meant, "--shapers=ot")[0])

    def test_a_zwj_before_the_al_lakuna_of_a_vowel_sign(self):
        for font in ("AbhayaLibre-Regular.ttf", "Noto Sans Sinhala"):
            for typed in ("ෆො\u200d්ෆ", "කේ\u200d්ම"):
                self.assertEqual(*(re.sub(r"\|space\+0", "", shaped(font, typed, shaper)[0])
                                   for shaper in ("--shapers=akshara", "--shapers=ot")))

    def test_punctuation_under_latin(self):
        def line(text, *options):
            return shaped("GoogleSans-Regular.ttf", text, "--script=Latn", *options)[0]

        self.assertRegex(line("भारत (India)"), r"parenleft.loclDEVA.*parenright.loclDEVA")
        for quoted in ("a „भारत“ b", "a „भारत” b", "a »भारत« b", "a « भारत » b", "a “भारत” b"):
            self.assertNotIn("loclDEVA", line(quoted), quoted)
        price = "Price: ৳1,741.70 (net)."
        self.assertEqual(line(price), line(price, "--shapers=ot"))

    def test_trials_print_no_plan_of_their_own(self):
        done = akshara("shape", SHARED_FONTS / "Martel-Regular.ttf", "--language=mr", "कर्म",
                       env={"AKSHARA_DEBUG": "1"})
        self.assertEqual(done.stderr, "akshara: shaper=akshara script=Deva tag=dev2\n")

    def test_contextual_forms(self):
        words = "\n".join((CORPUS / "words" / "Orya.txt").read_text().split())
        ours, forced = (sum("holonto" in word
                            for word in shaped("FreeSerif-20211204.ttf", words, *how))
                        for how in ([], ["--shapers=ot", "--features=+blwf"]))
        self.assertLess(ours, forced)
        self.assertNotIn("holonto", shaped("FreeSerif-20211204.ttf", "ପ୍ରଥମ ସମସ୍ତ କ୍ରି")[0])


main()
