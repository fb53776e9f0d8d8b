"""akshara check-font."""
import json
import os
import pty
import subprocess

from fontTools.otlLib import builder
from fontTools.ttLib import TTCollection, TTFont

import seeds
from product import AKSHARA, Case, akshara, akshara_json, installed_font, main, own_font, run

NOTO = installed_font("Noto Sans Devanagari")


def seeded(case, name):
    font = TTFont(NOTO)
    seeds.SEEDS[name][0](seeds.Victim(NOTO, font, seeds.DEVANAGARI))
    font.save(case.folder / "seeded.ttf")
    return case.folder / "seeded.ttf"


def findings(*arguments, status=None):
    report = akshara_json("check-font", *arguments, status=status)
    return [finding for script in report["scripts"] for finding in script["findings"]]


def kinds(*arguments, severity=None):
    return {finding["kind"] for finding in findings(*arguments)
            if severity in (None, finding["severity"]) and finding["example"] and finding["remedy"]}


def errors(*arguments):
    return kinds(*arguments, severity="error")


class Findings(Case):
    def test_forms(self):
        script, = akshara_json("check-font", own_font("oriya"), status=None)["scripts"]
        self.assertEqual([tag["tag"] for tag in script["tags"]], ["ory2", "orya"])
        for tag in script["tags"]:
            self.assertEqual({form: letters for form, letters in tag["forms"].items() if letters},
                             {"reph": ["ର"], "below-base": ["ତ", "ର", "ଲ"], "post-base": ["ଯ"]})

    def test_damaged_fonts(self):
        cases = [
            ("Sans Oriya", {"characters": [0x0B4D]}, "missing-halant"),
            ("Sans Oriya", {"characters": [0x0B57]}, "missing-matra-part"),
            ("Sans Oriya", {"tables": ["GSUB"]}, "no-script-tag"),
            ("Sans Oriya", {"tables": ["GPOS"]}, "unattached-mark"),
            ("Sans Devanagari", {"characters": [0x0918]}, "missing-glyph"),
            ("Sans Tamil", {"characters": [0x0BC0]}, "missing-glyph"),
            ("Sans Devanagari", {"tables": ["GPOS"]}, "no-anchors"),
            ("Serif Bengali", {"tables": ["GPOS"]}, "no-anchors"),
            ("Sans Devanagari", {"features": ["rphf"]}, "no-reph"),
            ("Sans Devanagari", {"features": ["half"]}, "visible-halant"),
            ("Sans Kannada", {"features": ["blwf"]}, "visible-halant"),
            ("Sans Gurmukhi", {"features": ["blwf"]}, "visible-halant"),
            ("Sans Kannada", {"features": ["abvs", "psts"]}, "unjoined-vowel"),
            ("Sans Tamil", {"features": ["abvs", "blws", "psts"]}, "unjoined-vowel"),
            ("Sans Telugu", {"features": ["abvs", "psts"]}, "overlap"),
        ]
        for family, damage, kind in cases:
            with self.subTest(family, **damage):
                self.assertIn(kind, errors(self.damaged(f"Noto {family}", **damage)))

    def test_real_faults(self):
        gubbi = findings("Gubbi", status=1)[0]
        self.assertEqual((gubbi["severity"], gubbi["kind"]), ("error", "unmade-form"))
        self.assertIn("Ta with the halant that Ra needed", gubbi["cause"])
        self.assertRegex(akshara("check-font", "FreeSans", status=1).stdout,
                         r"error \[wrong-order\]: under dev2.*\n +example: प्र")
        for family, lacking in (("Jamrul", "09CE"), ("Likhan", "09CE"), ("Mitra", "09CE"),
                                ("Samyak Oriya", "0964"), ("Samyak Malayalam", "0D7C")):
            self.assertRegex(akshara("check-font", installed_font(family), status=1).stdout,
                             rf"error \[missing-glyph\].*U\+{lacking}")

    def test_no_false_alarms(self):
        self.assertNotIn("no-reph", kinds("LKLUG") | kinds("FreeSerif", "--language=hi"))
        self.assertEqual(kinds("Noto Sans Kannada"), set())
        self.assertNotIn("tags-differ", kinds("Noto Sans Malayalam") | kinds("Rachana"))

    def test_noto_has_one_error_only(self):
        paths = {path for language in "hi bn pa gu or ta te kn ml si".split()
                 for path in run("fc-list", "-f", "%{file}\n", f":lang={language}").stdout.split()
                 if "/Noto" in path}
        self.assertGreater(len(paths), 30)
        report = akshara_json("check-font", *paths, status=None)
        self.assertLessEqual({(font["name"].split(" Bold")[0].split(" Regular")[0], finding["kind"])
                              for font in report["fonts"] for script in font["scripts"]
                              for finding in script["findings"] if finding["severity"] == "error"},
                             {("Noto Sans Oriya", "floating-mark")})

    def test_ranked_by_the_text_they_touch(self):
        found = findings("Rekha")
        self.assertGreater(len(found), 3)
        order = [(finding["severity"], -finding["share"]) for finding in found]
        self.assertEqual(order, sorted(order))

    def test_no_indic_script(self):
        self.assertIn("nothing was checked", akshara("check-font", "Noto Sans Arabic").stdout)

    def test_a_floating_mark(self):
        words = self.write("words", "ନାହିଁ ଆର୍ଥିକ")
        found = findings("Noto Sans Oriya", "--text-file", words, status=1)[0]
        self.assertEqual((found["kind"], found["syllables"]), ("floating-mark", ["ହିଁ", "ର୍ଥି"]))

    def test_the_few_right_anchors_are_not_blamed(self):
        sound = installed_font("Annapurna SIL")
        font = TTFont(sound)
        sign = font.getBestCmap()[0x0941]
        right = [font.getBestCmap()[ord(letter)] for letter in "कयख"]
        for table in seeds.Victim(sound, font, seeds.DEVANAGARI).mark_tables():
            for base, record in zip(table.BaseCoverage.glyphs, table.BaseArray.BaseRecord):
                if sign in table.MarkCoverage.glyphs and base not in right:
                    record.BaseAnchor = [anchor and builder.buildAnchor(
                        anchor.XCoordinate - 600, anchor.YCoordinate)
                        for anchor in record.BaseAnchor]
        font.save(self.folder / "font.ttf")
        report = akshara_json("check-font", self.folder / "font.ttf", status=1)
        blamed = {text for finding in report["scripts"][0]["findings"]
                  if finding["kind"] == "misplaced-mark" for text in finding["syllables"]}
        self.assertEqual(blamed & {"कु", "यु", "मु", "पु"}, {"मु", "पु"})

    def test_a_fault_says_where(self):
        font = seeded(self, "axis")
        found = findings(font, status=1)[0]
        self.assertEqual((found["kind"], found["where"]), ("collision", "at wght=900"))
        akshara("check-font", font, "--variations=wght=400")
        found = findings(seeded(self, "language"), status=1)[0]
        self.assertEqual(found["where"], "under the language system NEP (ne)")
        self.assertIn("no-reph", errors(NOTO, "--features=-rphf"))


class Baseline(Case):
    def known(self, *fonts):
        return self.write("known.json", akshara("check-font", *fonts, "-Ojson", status=None).stdout)

    def test_only_what_is_new_fails(self):
        known = self.known("Gubbi")
        self.assertIn("known error", akshara("check-font", "Gubbi", "--baseline", known,
                                             "--strict").stdout)
        report = json.loads(known.read_text())
        finding = report["scripts"][0]["findings"][0]
        self.assertGreater(len(finding["syllables"]), len(finding["examples"]))
        last = finding["syllables"].pop()
        known.write_text(json.dumps(report), encoding="utf-16")
        self.assertEqual(findings("Gubbi", "--baseline", known, status=1)[0]["new"], [last])

    def test_a_fault_that_spreads_is_new(self):
        known = self.known(seeded(self, "language"))
        akshara("check-font", seeded(self, "language"), "--baseline", known)
        akshara("check-font", seeded(self, "no rphf"), "--baseline", known, status=1)

    def test_several_fonts(self):
        known = self.known(NOTO, "Gubbi")
        akshara("check-font", "Gubbi", NOTO, "--baseline", known)
        self.assertIn("the baseline does not have this font",
                      akshara("check-font", "Jamrul", "--baseline", known, status=1).stdout)

    def test_json_is_read_strictly(self):
        good = akshara("check-font", "Gubbi", "--output-format=json", status=1).stdout
        for bad in (good.replace("null", "nuts", 1), good.replace(",", " ", 1), good + "]",
                    good.replace('"face_index":0', '"face_index":01')):
            self.assert_refused("line 3", "check-font", "Gubbi", "--baseline",
                                self.write("bad.json", "\n\n" + bad.replace("\n", "")))

    def test_a_legacy_code_page_is_named(self):
        good = akshara("check-font", "Gubbi", "--output-format=json", status=1).stdout
        for page in ("cp437", "cp850", "cp1252"):
            garbled = good.encode().decode(page, errors="replace").encode("utf-16")
            self.assert_refused("code page", "check-font", "Gubbi", "--baseline",
                                self.write("bad.json", garbled))

    def test_a_report_from_before_there_were_baselines(self):
        finding = {"kind": "missing-glyph", "examples": ["ৎ"]}
        old = {"font": "a.ttf", "errors": 1, "scripts": [{"script": "Beng", "findings": [finding]}]}
        akshara("check-font", "Jamrul", "--baseline", self.write("old.json", json.dumps(old)))

    def test_bad_baselines(self):
        known = self.known("Gubbi")
        report = known.read_text()
        for contents in ("", "[]", "words", report[:-40], report + report,
                         report.replace('"face_index":0', '"face_index":9E999')):
            self.assert_refused("is no baseline", "check-font", "Gubbi", "--baseline",
                                self.write("bad", contents))
        self.assert_refused("No such file", "check-font", "Gubbi", "--baseline=absent")
        self.assert_refused("also an input", "check-font", "Gubbi", "--baseline", known,
                            "-o", known)


class Options(Case):
    def test_an_unreadable_font_among_several(self):
        bad = self.write("bad.ttf", "no font")
        done = akshara("check-font", bad, "Gubbi", "absent.ttf", status=2)
        self.assertIn("error [unmade-form]", done.stdout)
        self.assertEqual(len(done.stderr.splitlines()), 2)
        report = akshara_json("check-font", bad, "Gubbi", "--html", self.folder / "page", status=2)
        self.assertEqual(([each["font"] for each in report["unreadable"]], len(report["fonts"])),
                         ([str(bad)], 1))

    def test_progress_on_a_terminal(self):
        primary, secondary = pty.openpty()
        process = subprocess.Popen([AKSHARA, "check-font", *["FreeSerif"] * 100], stderr=secondary,
                                   stdout=subprocess.DEVNULL)
        os.close(secondary)
        shown = os.read(primary, 4096) + os.read(primary, 4096)
        process.kill()
        process.wait()
        self.assertIn(b"checking FreeSerif", shown)

    def test_strict_and_ignore(self):
        font = self.damaged("Noto Sans Kannada", characters=[0x25CC])
        self.assertEqual(kinds(font, severity="warning"), {"missing-dotted-circle"})
        akshara("check-font", font)
        akshara("check-font", font, "--strict", status=1)
        akshara("check-font", font, "--strict", "--ignore", "overlap,missing-dotted-circle")
        akshara("check-font", "Gubbi", "--ignore=unmade-form,drawn-alike")
        self.assert_refused("no kind of finding 'nope'", "check-font", font, "--ignore=nope")

    def test_own_words(self):
        akshara("check-font", "Gubbi", "--text-file", self.write("good", "ಕನ್ನಡ, 12\n"))
        words = self.write("bad", "ಕನ್ನಡ ರಾಷ್ಟ್ರೀಯ\r\n".encode("utf-16"))
        first = findings("Gubbi", "--text-file", words, status=1)[0]
        self.assertEqual((first["example"], first["share"]), ("ಷ್ಟ್ರೀ", 0.5))
        self.assertEqual(errors("Noto Sans Tamil", "--text-file", words), {"missing-glyph"})
        self.assert_refused("no Indic text", "check-font", "Gubbi", "--text-file",
                            self.write("latin", "abc"))

    def test_several_fonts_and_faces(self):
        collection = TTCollection()
        collection.fonts = [TTFont(installed_font(name)) for name in ("Noto Sans Tamil", "Gubbi")]
        path = self.folder / "two.ttc"
        collection.save(path)
        report = akshara_json("check-font", path, "Noto Sans Kannada", status=1)
        self.assertEqual([(font["face_index"], font["errors"]) for font in report["fonts"]],
                         [(0, 0), (1, 2), (0, 0)])
        self.assertEqual((report["errors"], report["scripts"][0]["script"]), (2, "Taml"))
        akshara("check-font", path, "--face-index=0")


main()
