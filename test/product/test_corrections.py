"""The corrections in Debian's own fonts: where they must help, and where they must hold back."""
from product import CORPUS, Case, akshara, installed_font, main


def shaped(family, text, *options):
    return akshara("shape", installed_font(family), "--no-clusters", *options, "--text-file", "-",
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

    def test_gains(self):
        for family, words in [("FreeSans", "প্র স্ব ন্দ"), ("Lohit Kannada", "ಫ಼್ರೂ"),
                              ("Gubbi", "ಸ್ಫ಼ಿ"), ("Samyak Malayalam", "പ്ര")]:
            for word in words.split():
                self.assertFalse(as_stock(family, word), (family, word))

    def test_as_under_the_old_tag(self):
        for family, tag, words in [("Gubbi", "knda", "ರಾಷ್ಟ್ರೀಯ ಸ್ತ್ರೀ"),
                                   ("FreeSerif", "orya", "ପ୍ରଥମ ସମସ୍ତ ଉତ୍ତର"),
                                   ("FreeSans", "mlym", "തന്ത്രം")]:
            self.assertEqual(shaped(family, words), shaped(
                family, words, "--shapers=akshara_stock", f"--language=x-hbsc{tag}"))

    def test_tags_that_differ_by_design(self):
        words = "\n".join((CORPUS / "words" / "Mlym.txt").read_text().split()[::20])
        for family in ("Noto Sans Malayalam", "Rachana"):
            self.assertTrue(as_stock(family, words), family)


main()
