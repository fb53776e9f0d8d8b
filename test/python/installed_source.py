"""Repairs in a font's source: the real fontmake builds it, patch or git changes it, and the
system's hb-shape judges both builds."""
import json
import re
import shutil
import unittest

import glyphsLib
from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.ttLib import TTFont

from wheel_support import BIN, NOTO, SHARED_FONTS, Case, run

SOURCES = SHARED_FONTS.parent / "sources"
WORDS = "कर्म सूर्य प्रेम क्षेत्र हिन्दी त्याच्या"
FEATURES = """languagesystem DFLT dflt;
languagesystem dev2 dflt;
feature locl {
    script dev2;
    language MAR;
    sub fivedeva by sixdeva;
} locl;
feature rphf { sub radeva viramadeva by rephdeva; } rphf;  # On one line.
feature rkrf {
    script dev2;
    sub padeva viramadeva radeva by paradeva;
} rkrf;
feature half {
    include(half forms.fea);
} half;
"""
HALF = "\n".join(f"sub {each}deva viramadeva by {each}prehalfdeva;" for each in
                 "ka ga ca ja ta na pa ba ma ya la va sha ssa sa nna".split())


def halants(font, language):
    shaped = run("hb-shape", font, WORDS, f"--language={language}", "--no-glyph-names").stdout
    font = TTFont(font)
    return re.findall(r"(\d+)=", shaped).count(str(font.getGlyphID(font.getBestCmap()[0x094D])))


class Sources(Case):
    def mend(self, font, source, status=None):
        return run(BIN / "akshara", "mend", font, "--source", source, "--patch", "mend.patch",
                   "--json", cwd=self.folder, status=status)

    def patch(self, font, source, tool=("patch", "--binary", "-p1", "-i")):
        """Returns the report, and how many lines the patch adds or takes away."""
        before = {each: each.read_bytes() for each in self.folder.rglob("*") if each.is_file()}
        done = self.mend(font, source)
        self.assertEqual(done.stderr, "")
        self.assertEqual(before, {each: each.read_bytes() for each in before})
        run(*tool, "mend.patch", cwd=self.folder)
        lines = re.findall(rb"(?m)^[-+](?![-+]{2} )", (self.folder / "mend.patch").read_bytes())
        (self.folder / "mend.patch").unlink()
        return json.loads(done.stdout), len(lines)

    def fontmake(self, *arguments):
        run(BIN / "fontmake", *arguments, "-o", "ttf", "--keep-overlaps", "--output-dir", "out",
            cwd=self.folder)
        return next((self.folder / "out").glob("*Regular.ttf"))

    def shared(self, name):
        if not SOURCES.is_dir():
            raise unittest.SkipTest("the shared sources are not here")
        return shutil.copy(SOURCES / name, self.folder)

    def assert_mended(self, source, flag, language, tool):
        font = self.fontmake(flag, source)
        broken, kerned = halants(font, language), TTFont(font).reader["GPOS"]
        report, lines = self.patch(font, source, tool)
        font = self.fontmake(flag, source)
        self.assertEqual((broken > 0, halants(font, language)), (True, 0))
        self.assertLess(lines, 120)
        self.assertGreater(len(TTFont(font).reader["GPOS"]), 0.95 * len(kerned))
        check = run(BIN / "akshara", "check-font", font, "-O", "json", status=None)
        self.assertEqual(json.loads(check.stdout)["errors"], report["errors"])
        return font, report

    def assert_in_line(self, font):
        offsets = [json.loads(run("hb-shape", font, text, "-O", "json").stdout)[1]["dx"]
                   for text in ("है", "हैं")]
        self.assertLess(abs(offsets[0] - offsets[1]), 60)

    def test_glyphs_2(self):
        font, report = self.assert_mended(self.shared("Sumana.glyphs"), "-g", "ne",
                                          ("git", "apply"))
        self.assertRegex(report["notes"][0], "Glyphs generates .*rphf.* automatically")
        self.assert_in_line(font)
        self.assertIn("does not match", self.mend(NOTO, "Sumana.glyphs", status=2).stderr)

    def test_glyphs_3_with_other_line_ends(self):
        font = glyphsLib.GSFont(self.shared("Eczar.glyphs"))
        font.format_version = 3
        path = self.write("Eczar 3.glyphs", glyphsLib.dumps(font).replace("\n", "\r\n"))
        self.assert_mended(path.name, "-g", "mr", ("patch", "--binary", "-p1", "-i"))
        self.assertNotRegex(path.read_bytes(), rb"[^\r]\n")

    def test_a_designspace(self):
        run(BIN / "fontmake", "-g", self.shared("Sumana.glyphs"), "-o", "ufo", cwd=self.folder)
        bold = self.folder / "master_ufo/Sumana-Bold.ufo/features.fea"
        bold.write_text(f"{bold.read_text()}# Bold\n")
        font, _ = self.assert_mended("master_ufo/Sumana.designspace", "-m", "ne", ("git", "apply"))
        self.assert_in_line(font)
        self.assertEqual(halants(self.folder / "out/Sumana-Bold.ttf", "ne"), 0)

    def test_a_feature_that_an_instance_replaces_is_left(self):
        font = glyphsLib.GSFont(self.shared("Sumana.glyphs"))
        font.instances[0].customParameters["Replace Feature"] = "rphf;" + font.features["rphf"].code
        font.save(self.folder / "Sumana.glyphs")
        report = json.loads(self.mend(SHARED_FONTS / "Sumana-Regular.ttf", "Sumana.glyphs").stdout)
        self.assertIn("replaces the code of rphf", report["left"][0]["reason"])

    def compiled(self, text):
        font = TTFont(NOTO)
        addOpenTypeFeaturesFromString(font, text.replace("include(half forms.fea);", HALF),
                                      tables=["GSUB"])
        font.save(self.folder / "font.ttf")
        return self.folder / "font.ttf"

    def test_a_feature_file_whose_glyphs_the_build_renames(self):
        font = self.compiled(FEATURES)
        broken = halants(font, "mr")
        path = self.write("own.fea", "\ufeff" + FEATURES.replace("rephdeva", "reph-deva")
                          .replace("\n", "\r\n").rstrip())
        self.write("half forms.fea", HALF)
        self.assertEqual(self.patch(font, path)[0]["repairs"][0]["language"], "MAR")
        self.assertIn("dflt;\nlanguagesystem dev2 MAR;\nfeature", path.read_text())
        self.assertNotRegex(path.read_bytes(), rb"[^\r]\n")
        font = self.compiled(path.read_text("utf-8-sig").replace("reph-deva", "rephdeva"))
        self.assertLess(halants(font, "mr"), broken)
        self.assertEqual(*(run("hb-shape", font, WORDS, f"--language={each}").stdout
                           for each in ("mr", "hi")))

    def test_the_lines_that_are_printed_without_a_source(self):
        report = json.loads(run(BIN / "akshara", "mend", self.compiled(FEATURES), "--dry-run",
                                "--json", status=None).stdout)
        text, place = FEATURES, None
        for line in (line for repair in report["repairs"] for line in repair["feature_file"]):
            if line.startswith("#"):
                feature = re.match(r"# At the end of the feature (\w+)", line)
                place = f"}} {feature[1]};" if feature else "feature locl"
            else:
                text = text.replace(place, f"{line}\n{place}")
        font = self.compiled(text)
        self.assertEqual(*(run("hb-shape", font, WORDS, f"--language={each}").stdout
                           for each in ("mr", "hi")))

    def test_a_language_keeps_its_own_rules_under_an_old_fonttools(self):
        text = ("languagesystem DFLT dflt;\nlanguagesystem dev2 dflt;\nlanguagesystem dev2 MAR;\n"
                f"feature half {{\n{HALF}\n}} half;\nfeature pres {{\n  script dev2;\n"
                "  language MAR;\n  sub fivedeva by sixdeva;\n} pres;\n")
        path = self.write("own.fea", text)
        self.patch(self.compiled(text), path)
        self.assertRegex(path.read_text(), r"(?s)fivedeva.*language MAR;.*} pres;")
        run("/usr/bin/python3", "-m", "fontTools.feaLib", "-t", "GSUB", "-o", "old.ttf", path, NOTO,
            cwd=self.folder)
        self.assertRegex(run("hb-shape", self.folder / "old.ttf", "खि५", "--language=mr").stdout,
                         r"^\[ivowelsign\d+deva.*\|sixdeva")

    def test_only_a_patch_is_emptied(self):
        font = NOTO.with_name("NotoSansLydian-Regular.ttf")
        source = self.write("own.fea", "feature liga { sub space space by space; } liga;")
        for earlier, later in (("precious", "precious"), ("--- a/own.fea\n", "")):
            path = self.write("mend.patch", earlier)
            self.assertEqual(json.loads(self.mend(font, source).stdout)["repairs"], [])
            self.assertEqual(path.read_text(), later)

    def test_lookups_that_need_the_other_tag(self):
        text = (
            "languagesystem deva dflt;\nfeature rphf { sub radeva viramadeva by rephdeva; } rphf;\n"
            "feature blwf {\n  script deva;\n  sub viramadeva radeva by vattudeva;\n} blwf;\n"
            f"feature half {{\n{HALF}\n}} half;\n")
        path = self.write("old.fea", text)
        self.assertNotIn("vattudeva", run("hb-shape", self.compiled(text), "प्र").stdout)
        self.patch(self.folder / "font.ttf", path)
        self.assertIn("vattudeva", run("hb-shape", self.compiled(path.read_text()), "प्र").stdout)

    def test_bad_sources(self):
        font = self.compiled(FEATURES)
        for cause, name, text in (
                ("half forms.fea, which is not there", "a.fea", FEATURES),
                ("does not compile: b.fea, line 2", "b.fea", "\nfeature x y;"),
                ("absent", "c.fea", "feature half { sub absent by kadeva; } half;"),
                ("does not match", "d.fea", "feature half { sub onedeva by twodeva; } half;"),
                ("does not match", "e.fea", "feature kern { pos onedeva twodeva -40; } kern;"),
                ("does not compile", "f.glyphs", "{ glyphs = ("),
                ("No such file", "absent.ufo", None), ("is no feature file", "font.ttf", None)):
            if text:
                self.write(name, text)
            self.assertRegex(self.mend(font, name, status=2).stderr, f"^akshara: .*{cause}.*\n$")
        self.assertFalse((self.folder / "mend.patch").exists())
