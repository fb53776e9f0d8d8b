"""A font's lookups under the other model's script tag, against the font as it was. With -v, this
prints the figures of docs/profiles.md."""
import functools
import os
import struct
import unittest

from fontTools.ttLib import TTFont

from product import (CORPUS, SHARED_FONTS, Case, akshara, akshara_json, installed_font, main, run)

STRIDE = int(os.environ.get("AKSHARA_TEST_STRIDE", "1"))
SCRIPTS = {"Deva": (0x0915, b"dev2", b"deva"), "Beng": (0x0995, b"bng2", b"beng"),
           "Guru": (0x0A15, b"gur2", b"guru"), "Gujr": (0x0A95, b"gjr2", b"gujr"),
           "Orya": (0x0B15, b"ory2", b"orya"), "Taml": (0x0B95, b"tml2", b"taml"),
           "Telu": (0x0C15, b"tel2", b"telu"), "Knda": (0x0C95, b"knd2", b"knda"),
           "Mlym": (0x0D15, b"mlm2", b"mlym")}
# Percent of words. Under their Indic2 tags these are faulty themselves, or draw Kssa another way.
FAULTY = {("FreeSans.ttf", "Beng"): 11, ("FreeSerif.ttf", "Beng"): 1.5, ("Gubbi.ttf", "Knda"): 2}


def fonts_with(character):
    pattern = f":charset={character:x}:weight=80:slant=0"
    installed = run("fc-list", "-f", "%{file}\n", pattern).stdout.splitlines()
    shared = [str(path) for path in SHARED_FONTS.glob("*.?tf") if character in characters_of(path)]
    return sorted(path for path in {*installed, *shared} if path.endswith("tf"))


@functools.cache
def characters_of(path):
    with TTFont(path, lazy=True) as font:
        return set(font.getBestCmap())


def with_one_tag(path, tag, other, new_name):
    """The font's bytes with only that tag of the two, under a new name; None without it."""
    with open(path, "rb") as file:
        data, tables = bytearray(file.read()), TTFont(file, lazy=True).reader.tables
    found = False
    for name in {"GSUB", "GPOS"} & set(tables):
        start = tables[name].offset + struct.unpack_from(">H", data, tables[name].offset + 4)[0]
        count = struct.unpack_from(">H", data, start)[0]
        records = dict(struct.iter_unpack(">4sH", data[start + 2:start + 2 + 6 * count]))
        found |= name == "GSUB" and tag in records
        if tag in records or other in records:
            offset = records.pop(tag, None) or records[other]
            records.pop(other, None)
            records[new_name] = offset
        packed = struct.pack(">H", len(records)) + b"".join(
            struct.pack(">4sH", *record) for record in sorted(records.items()))
        data[start:start + len(packed)] = packed
    return bytes(data) if found else None


class Relabelled(Case):
    def glyphs(self, font, words, shaper):
        return akshara("shape", font, f"--shapers={shaper}", "--no-clusters", "--no-positions",
                       "--no-glyph-names", "--text-file", words).stdout.splitlines()

    def percent_unlike(self, forward):
        """A word is unlike if it is neither stock's nor our own result in the font as it was."""
        for script, (ka, *tags) in SCRIPTS.items():
            tag, other = tags if forward else reversed(tags)
            every = (CORPUS / "words" / f"{script}.txt").read_text().split()
            words = self.write("words.txt", "\n".join(every[::max(1, len(every) // 2000)]))
            for path in fonts_with(ka)[::min(STRIDE, 3)]:
                if not (data := with_one_tag(path, tag, other, tag)):
                    continue
                original = self.write("original.ttf", data)
                relabelled = self.write("relabelled.ttf", with_one_tag(path, tag, other, other))
                rows = list(zip(self.glyphs(relabelled, words, "akshara"),
                                self.glyphs(original, words, "ot"),
                                self.glyphs(original, words, "akshara")))
                percent = 100 * sum(row[0] not in row[1:] for row in rows) / len(rows)
                print(f"{tag.decode()} as {other.decode()}: {percent:5.2f}% {path}")
                yield (os.path.basename(path), script), percent

    def test_indic2_lookups_under_the_old_tag(self):
        rates = dict(self.percent_unlike(forward=True))
        self.assertGreater(len(rates), 10)
        self.assertEqual({key: rate for key, rate in rates.items() if rate >= FAULTY.get(key, 1)},
                         {})

    def test_old_lookups_under_the_indic2_tag(self):
        rates = sorted(rate for _, rate in self.percent_unlike(forward=False))
        self.assertLess(rates[len(rates) // 2], 1)
        self.assertLess(rates[-1], 22)  # Lohit Odia, which gains ligatures.

    def test_old_fonts_that_are_right_do_not_change(self):
        for script, family in (("Deva", "Samanata"), ("Guru", "Saab"), ("Telu", "Pothana2000"),
                               ("Taml", "Samyak Tamil")):
            words = CORPUS / "words" / f"{script}.txt"
            self.assertEqual(self.glyphs(installed_font(family), words, "akshara"),
                             self.glyphs(installed_font(family), words, "ot"), family)


@unittest.skipUnless(SHARED_FONTS.is_dir(), "the shared folder is absent")
class AbsorbedHalant(Case):
    font = next(SHARED_FONTS.glob("Sakal*"), None)

    def test_explain_names_it(self):
        def symptoms(shaper):
            said = akshara_json("explain", self.font, "ପ୍ରଥମ", f"--shapers={shaper}")
            return said["runs"][0]["syllables"][0]["symptoms"]

        self.assertIn("order", symptoms("akshara_stock")[0]["cause"])
        self.assertEqual(symptoms("akshara"), [])


main()
