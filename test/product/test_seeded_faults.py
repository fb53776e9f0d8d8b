"""check-font on sound fonts with one fault each. Whether a fault shows is told by hb-view's
pixels, and so by none of our code. AKSHARA_KEEP_SEEDED names a folder to leave the fonts in."""
import os
import re
import shutil
import subprocess
from collections import Counter

from fontTools.ttLib import TTFont

import seeds
from product import SHARED_FONTS, SOURCE, Case, akshara, akshara_json, installed_font, main

INSTALLED = {
    "Noto Sans Devanagari": seeds.DEVANAGARI, "Lohit Devanagari": seeds.DEVANAGARI,
    "Noto Serif Bengali": seeds.BENGALI, "Noto Sans Gurmukhi": seeds.GURMUKHI,
    "Noto Sans Gujarati": seeds.GUJARATI, "Lohit Odia": seeds.ORIYA,
    "Noto Serif Tamil": seeds.TAMIL, "Noto Sans Telugu": seeds.TELUGU,
    "Noto Sans Kannada": seeds.KANNADA, "Noto Sans Malayalam": seeds.MALAYALAM}
MODERN = {"Hind-Regular.ttf": seeds.DEVANAGARI, "Poppins-Regular.ttf": seeds.DEVANAGARI,
          "TiroKannada-Regular.ttf": seeds.KANNADA}
SIZE = 40


def pixels(font, text, *options):
    picture = subprocess.run(["hb-view", font, text, f"--font-size={SIZE}", "--margin=24",
                              "--output-format=png", *options], check=True, capture_output=True)
    return picture.stdout


class SeededFaults(Case):
    def seed(self, path, block, name):
        """The harmed font, or None if the fault does not show."""
        font = TTFont(path)
        shown = seeds.SEEDS[name][0](seeds.Victim(path, font, block))
        if shown is None:
            return None
        harmed = self.folder / f"{path.stem}-{name.replace(' ', '-')}.ttf"
        font.save(harmed)
        if shown and pixels(path, *shown) == pixels(harmed, *shown):
            return None
        if "AKSHARA_KEEP_SEEDED" in os.environ:
            shutil.copy(harmed, os.environ["AKSHARA_KEEP_SEEDED"])
        return harmed

    def test_the_manuals_figures(self):
        fonts = {installed_font(family): block for family, block in INSTALLED.items()}
        fonts.update({SHARED_FONTS / name: block for name, block in MODERN.items()
                      if (SHARED_FONTS / name).exists()})
        stride = int(os.environ.get("AKSHARA_TEST_STRIDE", 1))
        step = 1 if stride <= 7 else 3 if stride <= 20 else 7
        tally = Counter()
        for number, (path, block) in enumerate(fonts.items()):
            baseline = self.folder / "baseline.json"
            akshara("check-font", path, "-o", baseline, status=None)
            for name in list(seeds.SEEDS)[number % step::step]:
                if not (harmed := self.seed(path, block, name)):
                    continue
                report = akshara_json("check-font", harmed, "--baseline", baseline, status=None)
                new = {finding["severity"] for script in report["scripts"]
                       for finding in script["findings"]
                       if finding["new"] and finding["kind"] in seeds.SEEDS[name][1]}
                tally.update(shown=1, caught=bool(new), errors="error" in new)
                if "error" not in new and name != "clipping":
                    print(f"{'only a warning' if new else 'missed'}: {name} in {path.name}")
        print(f"{len(fonts)} fonts, {tally['shown']} faults that show: {tally['caught']} caught, "
              f"{tally['errors']} of them as errors")
        manual = " ".join((SOURCE / "docs/check-font.md").read_text().split())
        kinds, count, shown, errors = map(int, re.search(
            r"puts (\d+) kinds of fault into (\d+) sound fonts.*? Of those (\d+), the check finds "
            r"all, and (\d+) as errors", manual).groups())
        self.assertEqual((len(seeds.SEEDS), len(INSTALLED) + len(MODERN)), (kinds, count))
        self.assertEqual(tally["caught"], tally["shown"])
        self.assertGreater(tally["shown"], 0.6 * shown / step)
        self.assertLessEqual(tally["shown"] - tally["errors"], shown - errors)
        if step == 1 and len(fonts) == count:
            self.assertEqual((tally["shown"], tally["errors"]), (shown, errors))


main()
