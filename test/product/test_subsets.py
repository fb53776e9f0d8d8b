"""A correction does not depend on letters that the text does not use."""
import unicodedata
import unittest

from product import CORPUS, SHARED_FONTS, Case, akshara, installed_font, main, run


def placed(font, text, *options):
    return akshara("shape", font, "--no-clusters", "--no-glyph-names", *options, "--text-file", "-",
                   stdin=text.encode()).stdout.splitlines()


class Subsets(Case):
    def words_that_change(self, font, script, *options):
        """Of 15 corrected words, those that a subset for that word alone draws otherwise."""
        words = (CORPUS / "words" / f"{script}.txt").read_text().split()[::11]
        results = (placed(font, "\n".join(words), *options, f"--shapers={shaper}")
                   for shaper in ("akshara", "ot"))
        corrected = [(word, ours) for word, ours, stock in zip(words, *results) if ours != stock]
        self.assertGreaterEqual(len(corrected), 15, font)
        subset = self.folder / "subset.ttf"
        for word, ours in corrected[::len(corrected) // 15][:15]:
            # Without a split vowel's parts, or the space that hides a joiner, stock changes too.
            text = f"{word} {unicodedata.normalize('NFD', word)}"
            run("hb-subset", font, "--retain-gids", "--layout-features=*", f"--text={text}",
                f"--output-file={subset}")
            if placed(subset, word, *options) != [ours]:
                yield word

    def expect_few(self, fonts):
        changed = [(font.name, word) for font, *rest in fonts
                   for word in self.words_that_change(font, *rest)]
        print(f"{len(changed)} of {15 * len(fonts)} words: {changed}")
        self.assertLessEqual(len(changed), 15 * len(fonts) // 10)

    def test_tags_and_models(self):
        self.expect_few([(installed_font("FreeSans"), "Mlym"), (installed_font("FreeSans"), "Beng"),
                         (installed_font("FreeSerif"), "Orya"), (installed_font("Gubbi"), "Knda")])

    @unittest.skipUnless(SHARED_FONTS.is_dir(), "the shared folder is absent")
    def test_languages(self):
        self.expect_few([(SHARED_FONTS / name, "Deva", "--language=mr")
                         for name in ("Yatra-Regular.ttf", "Eczar-VF.ttf", "Martel-Regular.ttf",
                                      "Kadwa-Regular.otf", "Jaini-Regular.ttf",
                                      "Biryani-Devanagari.ttf")])


main()
