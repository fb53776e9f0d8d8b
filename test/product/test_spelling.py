"""Misspelt text is the text's fault, and its remedy is the word that was meant, or none."""
import random
import re
from collections import Counter

from product import CORPUS, Case, akshara, akshara_json, installed_font, main

NOTO = "Noto Sans Devanagari"
FONTS = {"Deva": (NOTO, 0x900), "Gujr": ("Noto Sans Gujarati", 0xA80),
         "Beng": ("Noto Sans Bengali", 0x980), "Mlym": ("Noto Sans Malayalam", 0xD00)}
LETTER, SIGN, LEFT = "[क-ह]", "[ा-ौ]", {"Beng": "[िेै]", "Mlym": "[ॆेै]"}
PARTS = {"आ": "अा", "ओ": "अाे", "औ": "अाै", "ो": "ाे", "ौ": "ाै"}
# In Devanagari's letters: what is sought, what it becomes, and in which scripts.
DAMAGE = {
    "a vowel in parts": ("[आओऔोौ]", lambda found: PARTS[found[0]], "Deva Gujr"),
    "a sign twice": ("[ंुू्]", r"\g<0>\g<0>", "Deva Gujr Beng"),
    "anusvara first": (f"({SIGN})ं", r"ं\1", "Deva Gujr Beng Mlym"),
    "a sign too early": (f"्({LETTER})({SIGN})", r"्\2\1", "Deva Gujr Beng Mlym"),
    "a stray halant": (f"({LETTER})({SIGN})", r"\1्\2", "Deva Gujr Beng Mlym"),
    "as in a PDF": (None, r"\2\1", "Deva Gujr Beng Mlym"),
}


def moved(word, source, target):
    return "".join(chr(ord(c) - source + target) if ord(c) & ~0x7F == source else c for c in word)


def misspellings(font, text):
    report = akshara_json("check-font", font, "--text-file", text, status=None)
    return {item["word"]: item for script in report["scripts"] for each in script["findings"]
            for item in each.get("evidence", []) if "word" in item}


class Spelling(Case):
    def test_a_sound_font_passes(self):
        text = self.write("text.txt", "को नहीं\nउसकाे\n\nनहींं शर्िमंदा और\nकहांँ\n")
        output = akshara("check-font", installed_font(NOTO), "--text-file", text).stdout
        for line in ("line 2: उसकाे should be उसको", "line 4: नहींं should be नहीं",
                     "line 4: शर्िमंदा should be शर्मिंदा", "line 5: कहांँ\n",
                     "errors: 0, warnings: 2"):
            self.assertIn(line, output)

    def test_explain_gives_the_word_or_none(self):
        for typed, meant in {
                "शर्िमंदा": "शर्मिंदा", "उद्ेदश्य": "उद्देश्य", "अाैर": "और", "उसकाे": "उसको",
                "(नहींं)": "नहीं", "िस्थित": "स्थिति", "देख्ाा": None, "वषार्ें": None, "पढे़ं":
                "पढ़ें", "कहांँ": None, "िकिसी": None,
                "नहींे": None, "चाहिएे": None, "एेसा": "ऐसा", "पाॅंच": "पाँच",
                "डाॅक्टर": "डॉक्टर"}.items():
            output = akshara("explain", installed_font(NOTO), typed).stdout
            self.assertEqual(set(re.findall(r"type (\S+)", output)), {meant} - {None}, typed)

    def test_other_scripts(self):
        found = misspellings(installed_font(NOTO),
                             self.write("text.txt", "ଅଛି\u0b64 \u0dd9\u0daf\u0dcaශය"))
        self.assertEqual([each["spelling"] for each in found.values()],
                         ["।", "\u0daf\u0dd9\u0dcaශය"])

    def test_two_vowel_signs(self):
        words = "मैेने कीे పెైన ಹೆೋಗು ਹੈੇ ദെെവം"
        found = misspellings(installed_font(NOTO), self.write("text.txt", words))
        self.assertEqual({word: each["spelling"] for word, each in found.items()},
                         {**dict.fromkeys(words.split()), "ദെെവം": "ദൈവം"})

    def test_sound_spellings_are_left(self):
        text = self.write("text.txt",
                          "অ্যাসিড কোন ಕೋಟೆ അവനു് ආර්ය හෝ ਕੋੁ அடாாா ज़्यादा कुंआँ दुःख कॎे")
        self.assertEqual(misspellings(installed_font(NOTO), text), {})

    def test_damaged_words(self):
        tally = Counter()
        for script, (family, block) in FONTS.items():
            words = (CORPUS / "words" / f"{script}.txt").read_text().split()
            words = random.Random(1).sample(words, 3000)
            known = misspellings(installed_font(family), self.write("sound.txt", "\n".join(words)))
            self.assertLess(len(known), len(words) / 100)
            for kind, (sought, result, scripts) in DAMAGE.items():
                pattern = sought or f"((?:{LETTER}़?्)*{LETTER}़?)({LEFT.get(script, 'ि')})"
                damaged = {}
                for word in (word for word in words if word not in known):
                    typed = re.sub(pattern, result, moved(word, block, 0x900), count=bool(sought))
                    damaged[moved(typed, 0x900, block)] = word
                damaged = {typed: word for typed, word in damaged.items() if typed != word}
                if script not in scripts:
                    continue
                found = misspellings(installed_font(family),
                                     self.write("t.txt", "\n".join(damaged)))
                for typed, word in damaged.items():
                    given = found.get(typed, {}).get("spelling")
                    outcome = "none" if not given else "restored" if given == word else "another"
                    tally.update([outcome, (kind, outcome), "all", (kind, "all")])
        for kind in DAMAGE:
            print(kind, *(f"{each} {tally[kind, each] / tally[kind, 'all']:.2%}"
                          for each in ("restored", "another")))
        print(f"{tally['all']} words: restored {tally['restored'] / tally['all']:.1%}, "
              f"another word {tally['another'] / tally['all']:.2%}")
        self.assertGreater(tally["restored"], 0.6 * tally["all"])
        self.assertLess(tally["another"], 0.01 * tally["all"])


main()
