"""The cases of words.txt, and the command that writes them."""
import sys
from pathlib import Path

import words
from product import Case, main, run


class Words(Case):
    def test_cases(self):
        for name, options, word, expected in words.read_cases():
            with self.subTest(font=name, word=word):
                font = words.find_font(name) or self.skipTest(f"there is no {name}")
                glyphs = words.drawn(font, options, word).stdout.strip()
                if expected.startswith("not "):
                    self.assertNotEqual(glyphs, expected[4:])
                else:
                    self.assertEqual(glyphs, expected)

    def test_a_case_fails_until_the_word_is_corrected(self):
        cases = self.write("words.txt", "")
        corrected = {"AKSHARA_WORD_CASES": str(cases)}
        faulty = {**corrected, "AKSHARA_RULES_OFF": "mixed-model"}
        add = (sys.executable, "-B", Path(words.__file__), "Gubbi", "ಸ್ತ್ರೀ")
        test = (sys.executable, "-B", __file__, "Words.test_cases")
        run(*add, env=faulty)
        run(*test, env=faulty, status=1)
        run(*add, env=corrected)
        self.assertRegex(cases.read_text(), r"^Gubbi; ; ಸ್ತ್ರೀ; \[[^\n]*\]\n$")
        run(*test, env=corrected)
        run(*test, env=faulty, status=1)
        self.assertIn("installed family", run(*add[:3], "absent.ttf", "क", status=2).stderr)


main()
