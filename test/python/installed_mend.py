"""akshara mend. Its results are judged by the system's own HarfBuzz, and by ots-sanitize."""
import html
import json
import re
import shutil
import unittest
import warnings

import akshara
from akshara._mend.files import declared_names
from akshara._mend.metrics import remove_advances
from fontTools.pens.basePen import NullPen
from fontTools.ttLib import TTCollection, TTFont, newTable

from wheel_support import (AKSHARA, BIN, GUBBI, NOTO, SHARED_FONTS, Case, headless_chromium,
                           installed_font, own_font, run, seeds)

MIXED = own_font("devanagari-mixed")


def stock(font, text, *options):
    return run("hb-shape", font, text, "--no-clusters", *options).stdout


def mend(*arguments, status=None):
    return run(BIN / "akshara", "mend", *arguments, status=status)


class Mending(Case):
    def mended(self, path, fewer_errors=True, **settings):
        output = self.folder / f"mended{path.suffix}"
        with warnings.catch_warnings():
            warnings.simplefilter("error", akshara.AksharaWarning)
            report = akshara.mend(path, output, **settings)
        self.assertLessEqual(report["errors"], report["errors_before"] - fewer_errors)
        if run("ots-sanitize", path, status=None).returncode == 0:
            run("ots-sanitize", output)
        tags = [each.FeatureTag for each in TTFont(output)["GSUB"].table.FeatureList.FeatureRecord]
        self.assertEqual(tags, sorted(tags))
        return output, report

    def seeded(self, family, seed):
        sound, faulty = installed_font(family), self.folder / "faulty.ttf"
        font = TTFont(sound)
        seed(font)
        font.save(faulty)
        return sound, faulty

    def changed_tables(self, first, second):
        old, new = (TTFont(each).reader for each in (first, second))
        return {tag for tag in old.keys() if tag not in new or old[tag] != new[tag]} - {"head"}

    def test_a_language_of_a_sound_font(self):
        font = TTFont(NOTO)
        seeds.language_lacks_features(seeds.Victim(NOTO, font, seeds.DEVANAGARI))
        font["DSIG"] = signature = newTable("DSIG")
        signature.ulVersion, signature.usFlag, signature.usNumSigs = 1, 0, 0
        signature.signatureRecords = []
        faulty = self.folder / "faulty.ttf"
        font.save(faulty)
        output, report = self.mended(faulty)
        words = "कर्म क्षेत्र प्रेम हिन्दी"
        self.assertNotEqual(stock(faulty, words, "--language=ne"), stock(NOTO, words))
        self.assertEqual(stock(output, words, "--language=ne"), stock(NOTO, words))
        self.assertEqual(stock(output, words, "--language=mr"), stock(faulty, words,
                                                                      "--language=mr"))
        self.assertEqual(self.changed_tables(faulty, output), {"GSUB", "name", "DSIG"})
        self.assertIn("mended by Akshara", TTFont(output)["name"].getDebugName(5))
        self.assertIn("rphf", report["repairs"][0]["changes"][0])
        again = mend(output, "-o", self.folder / "again.ttf", status=0)
        self.assertIn("nothing to repair", again.stdout)
        self.assertFalse((self.folder / "again.ttf").exists())

    @unittest.skipUnless(SHARED_FONTS.is_dir(), "the shared fonts are not here")
    def test_local_letters_stay_where_they_can(self):
        path = SHARED_FONTS / "Yatra-Regular.ttf"
        output, _ = self.mended(path)
        self.assertEqual(stock(output, "श्र ल्प कर्म", "--language=mr"),
                         stock(path, "श्र ल्प कर्म"))
        self.assertIn("dvLA.mar", stock(output, "लाल", "--language=mr"))

    @unittest.skipUnless(SHARED_FONTS.is_dir(), "the shared fonts are not here")
    def test_a_cff_font_with_a_new_name(self):
        path = SHARED_FONTS / "Kadwa-Regular.otf"
        output, _ = self.mended(path, family_name="Other Serif")
        self.assertEqual(stock(output, "कर्म सूर्य", "--language=mr"), stock(path, "कर्म सूर्य"))
        self.assertEqual(TTFont(output)["CFF "].cff.fontNames, ["OtherSerif-Regular"])

    def test_the_other_models_order(self):
        output, _ = self.mended(GUBBI)
        words = "ರಾಷ್ಟ್ರೀಯ ಸ್ತ್ರೀ ಕನ್ನಡ"
        self.assertEqual(stock(output, words),
                         run(AKSHARA, "shape", GUBBI, words, "--no-clusters").stdout)
        self.assertEqual(stock(output, words, "--language=x-hbscknda"),
                         stock(GUBBI, words, "--language=x-hbscknda"))

    def test_forms_that_only_the_old_tag_has(self):
        sound, faulty = self.seeded("Noto Sans Kannada", lambda font: (
            seeds.forms_only_under_the_old_tag(seeds.Victim(None, font, seeds.KANNADA))))
        words = "ಕನ್ನಡ ಸ್ತ್ರೀ ರಾಷ್ಟ್ರೀಯ"
        self.assertNotEqual(stock(faulty, words), stock(sound, words))
        self.assertEqual(stock(self.mended(faulty)[0], words), stock(sound, words))

    def test_a_repair_that_breaks_a_sound_syllable_is_refused(self):
        """With FreeSerif's Gujarati lookups turned round, this would gain a halant."""
        font = TTFont(installed_font("FreeSerif"))
        for table in font["cmap"].tables:
            table.cmap = {code: glyph for code, glyph in table.cmap.items()
                          if not 0x0900 <= code < 0x0E00 or 0x0A80 <= code < 0x0B00}
        font.save(self.folder / "gujarati.ttf")
        output, _ = self.mended(self.folder / "gujarati.ttf", fewer_errors=False)
        self.assertEqual(stock(output, "ગ્ર્ય"), stock(self.folder / "gujarati.ttf", "ગ્ર્ય"))
        self.assertNotIn("virama", stock(output, "પ્રેમ"))

    def test_languages_whose_faults_show_no_halant(self):
        output, _ = self.mended(own_font("devanagari-unseen"))
        self.assertIn("reph.above@", stock(output, "र्क", "--language=mr"))
        self.assertIn("p_ra", stock(output, "प्र", "--language=ne"))
        self.assertIn("reph.above.local", stock(output, "र्क", "--language=sa"))

    def test_an_anchored_mark_with_an_advance(self):
        def widen(font):
            sign = font.getBestCmap()[0x0B3F]
            font["hmtx"][sign] = (font["head"].unitsPerEm // 2, font["hmtx"][sign][1])

        sound, faulty = self.seeded("Lohit Odia", widen)
        self.assertEqual(stock(self.mended(faulty)[0], "କିଛି ନ୍ଦ୍ରି"), stock(sound, "କିଛି ନ୍ଦ୍ରି"))

    def test_a_ra_sign_on_the_wrong_side(self):
        output, _ = self.mended(installed_font("Samyak Malayalam"))
        self.assertEqual(stock(output, "പ്ര", "--no-positions"), "[uni0D30.pb|uni0D2A]\n")

    def test_a_floating_mark(self):
        path = installed_font("Noto Sans Oriya")
        output, _ = self.mended(path, fewer_errors=False)
        self.assertEqual(stock(output, "ନ୍ତ୍ର ମ୍ପ୍ଯୁ"), stock(path, "ନ୍ତ୍ର ମ୍ପ୍ଯୁ"))
        self.assertRegex(stock(output, "ସ୍କ୍ର"), r"0B30.single@-\d+,-\d+\+0")
        self.assertRegex(stock(output, "ଧାର୍ମିକ"), r"iMatrarephoriya@-\d+,0\+0")
        self.assertNotIn("glyf", self.changed_tables(path, output))

    def test_formats_and_feature_variations_are_kept(self):
        for flavor in ("woff", "woff2"):
            font = TTFont(MIXED)
            font.flavor = flavor
            font.save(self.folder / f"font.{flavor}")
            output, _ = self.mended(self.folder / f"font.{flavor}")
            font = TTFont(output)
            self.assertEqual(font.flavor, flavor)
            font.flavor = None
            font.save(self.folder / "plain.ttf")
            self.assertRegex(stock(self.folder / "plain.ttf", "प्रत", "--variations=wght=900"),
                             r"ra\.below.*ta\.heavy")

    def shared(self, name):
        if not SHARED_FONTS.is_dir():
            self.skipTest("the shared fonts are not here")
        return SHARED_FONTS / name

    def test_rules_that_never_fire(self):
        output, _ = self.mended(self.shared("Amita-Regular.ttf"))
        # The dead rules give half forms, and one with a halant for U+0921.
        self.assertEqual(stock(output, "प्र त्र ड्र", "--no-positions"),
                         "[uni00700930|space|uni00740930|space|dd_radeva]\n")
        self.assertEqual(stock(output, "शि", "--language=ne"), stock(output, "शि"))

    def test_widths_of_the_i_sign(self):
        output, _ = self.mended(self.shared("KumarOne-Regular.ttf"))
        widths = [int(re.search(r"gjmI\.(\d+)", stock(output, text))[1]) for text in ("લિ", "સ્થિ")]
        self.assertLess(*widths)

    def test_a_rule_that_draws_another_word(self):
        path = self.shared("HindGuntur-Regular.otf")
        output, _ = self.mended(path)
        self.assertIn("tlVAc2", stock(output, "స్త్వ"))
        self.assertEqual(stock(output, "స్త్ర ష్ట్ర"), stock(path, "స్త్ర ష్ట్ర"))

    def test_a_wrong_rule_that_also_makes_a_chillu_stays(self):
        font = TTFont(self.shared("SakalBharati.ttf"))
        for table in font["cmap"].tables:
            table.cmap = {code: glyph for code, glyph in table.cmap.items()
                          if not 0x0900 <= code < 0x0D00}
        font.save(self.folder / "malayalam.ttf")
        report = akshara.mend(self.folder / "malayalam.ttf")
        self.assertNotIn("wrong-rule", [each["kind"] for each in report["repairs"]])

    def test_indic2_lookups_under_the_old_tag(self):
        def relabel(font):
            for scripts in (font[tag].table.ScriptList for tag in ("GSUB", "GPOS")):
                scripts.ScriptRecord = [
                    each for each in scripts.ScriptRecord if each.ScriptTag != "knda"]
                next(each for each in scripts.ScriptRecord
                     if each.ScriptTag == "knd2").ScriptTag = "knda"

        sound, faulty = self.seeded("Noto Sans Kannada", relabel)
        words = "ಕನ್ನಡ ಸ್ತ್ರೀ ರಾಷ್ಟ್ರೀಯ"
        self.assertEqual(stock(self.mended(faulty)[0], words), stock(sound, words))

    def test_clipping_only_where_the_spacing_stays(self):
        for uses_typo in (True, False):
            def shallow(font):
                font["OS/2"].usWinDescent, font["OS/2"].fsSelection = 100, 0x40 | 0x80 * uses_typo

            report = akshara.mend(self.seeded("Noto Sans Devanagari", shallow)[1],
                                  self.folder / f"{uses_typo}.ttf")
            self.assertEqual(bool(report["repairs"]), uses_typo)
        font = TTFont(self.folder / "True.ttf")
        self.assertGreater(font["OS/2"].usWinDescent, -font["glyf"]["uuvowelsigndeva"].yMin)
        self.assertEqual(font.reader["hhea"], TTFont(NOTO).reader["hhea"])

    def test_an_advance_goes_from_every_table(self):
        for name in ("Kadwa-Regular.otf", "Eczar-VF.ttf"):
            font = TTFont(self.shared(name))
            sign = font.getBestCmap()[0x0915]
            font["hdmx"] = newTable("hdmx")
            font["hdmx"].hdmx = {12: dict.fromkeys(font.getGlyphOrder(), 7)}
            list(remove_advances(font, [sign]))
            font.save(self.folder / name)
            font = TTFont(self.folder / name)
            self.assertEqual(font["hdmx"].hdmx[12][sign], 0)
            if "CFF " in font:
                string = font["CFF "].cff.topDictIndex[0].CharStrings[sign]
                string.draw(NullPen())
                self.assertEqual(string.width, 0)
            else:
                del font["HVAR"]
                font.save(self.folder / name)
                self.assertRegex(stock(self.folder / name, "क", "--variations=wght=800"), r"\+0]")

    def test_declared_names(self):
        for text, names in {
                'with Reserved Font Names "Annapurna" and "SIL".': ["Annapurna", "SIL"],
                "with Reserved Font Names Annapurna and SIL.": ["Annapurna", "SIL"],
                "with the Reserved Font Name Lohit Sans. All rights reserved": ["Lohit Sans"],
                "with Reserved Font Name 'A'.\nB Ltd, with Reserved Font Name “B”": ["A", "B"],
                '"Reserved Font Name" refers to; may use the Reserved Font Name(s) unless': [],
                "with no Reserved Font Name. It is": []}.items():
            self.assertEqual(list(declared_names(text)), names)

    def test_a_reserved_name(self):
        font = TTFont(GUBBI)
        font["name"].setName('Copyright 2020, with Reserved Font Name "Gubbi".', 0, 3, 1,
                             0x409)
        font["name"].setName("ಗುಬ್ಬಿ", 1, 3, 1, 0x44B)
        font["name"].setName("Gubbi", 25, 3, 1, 0x409)
        font.save(self.folder / "font.ttf")
        self.assertIn("--family-name", self.mended(self.folder / "font.ttf")[1]["notes"][0])
        output, report = self.mended(self.folder / "font.ttf", family_name="Other Sans")
        self.assertEqual((TTFont(output)["name"].getDebugName(1), report["notes"]),
                         ("Other Sans", []))
        self.assertFalse([each.nameID for each in TTFont(output)["name"].names
                          if each.nameID in (1, 4, 6, 25) and re.search("Gubbi|ಗುಬ್ಬಿ", str(each))])

    def test_a_replaced_file_keeps_its_mode(self):
        output = self.write("out.ttf", "")
        output.chmod(0o640)
        mend(MIXED, "-o", output)
        self.assertEqual((output.stat().st_mode & 0o777, output.stat().st_size > 0), (0o640, True))

    def test_the_command(self):
        font = shutil.copy(MIXED, self.folder / "<b>.ttf")
        page, output = self.folder / "page.html", self.folder / "out.ttf"
        done = mend(font, "-o", output, "--dry-run", "--html", page, "--output-format=json")
        report = json.loads(done.stdout)
        self.assertEqual((done.returncode, report["output"]), (int(report["errors"] > 0), None))
        self.assertIn("    sub halant ra by ra.below;", report["repairs"][0]["feature_file"])
        self.assertFalse(output.exists())
        self.assertIn("<svg", page.read_text())
        self.assertNotIn("<b>", page.read_text())
        self.assertIn("wheel", run(AKSHARA, "mend", font, status=2).stderr)

    @unittest.skipUnless(shutil.which("chromium"), "Chromium is needed to read the page")
    def test_the_command_that_a_page_gives(self):
        shutil.copy(GUBBI, self.folder / "-it's $a.ttf")
        run(BIN / "akshara", "check-font", "./-it's $a.ttf", "--html", "page.html", cwd=self.folder,
            status=1)
        page = run(*headless_chromium(self.folder / "profile"), "--dump-dom",
                   self.folder / "page.html")
        command = html.unescape(re.search(r"\n(akshara mend [^<]*)</pre>", page.stdout)[1])
        run("sh", "-c", command, cwd=self.folder, env={"PATH": f"{BIN}:/usr/bin"}, status=None)
        self.assertTrue((self.folder / "-it's $a-Mended.ttf").exists())

    def test_bad_input(self):
        font = shutil.copy(MIXED, self.folder / "font.ttf")
        (self.folder / "link.ttf").symlink_to(font)
        collection = TTCollection()
        collection.fonts = [TTFont(MIXED)]
        collection.save(self.folder / "one.ttc")
        other = shutil.copy(GUBBI, self.folder / "other.ttf")
        out = ("-o", self.folder / "out.ttf")
        for cause, *arguments in (
                ("also an input", font, "-o", self.folder / "link.ttf"),
                ("also an input", font, *out, "--html", font), ("-o FILE", font),
                ("is a font", "--dry-run", "--html", other, font),
                ("another font", "-o", other, font),
                ("--source", font, "--patch", self.folder / "out.patch"),
                ("like a font's source", font, "--dry-run", "--html", self.folder / "out.fea"),
                ("collection", self.folder / "one.ttc", *out),
                ("is not a font", self.write("text.ttf", "hello"), *out),
                ("No such file", self.folder / "absent.ttf", *out),
                ("another format", font, "-o", self.folder / "out.woff2"),
                ("No such file", font, "-o", self.folder / "absent/out.ttf"),
                ("family name", font, *out, "--family-name=a/b")):
            self.assertRegex(mend(*arguments, status=2).stderr, f"^akshara: .*{cause}.*\n$")
        self.assertEqual([font.read_bytes(), other.read_bytes()],
                         [MIXED.read_bytes(), GUBBI.read_bytes()])
        self.assertFalse(list(self.folder.glob("out*")))
