"""The wheel's command against the native one."""
import os
import pty
import shutil
import signal
import subprocess
import sys
import unittest

from fontTools.ttLib import TTCollection, TTFont

from wheel_support import AKSHARA, BIN, FREE, GUBBI, NOTO, Case, own_font, run

WHEEL = BIN / "akshara"
WITHOUT_FILE_NUMBERS = """
import os
from akshara._command import main

def without_number(stat):
    def look(*arguments, **options):
        facts = list(stat(*arguments, **options))
        return os.stat_result([facts[0], 0, *facts[2:]])
    return look

os.stat, os.fstat = without_number(os.stat), without_number(os.fstat)
main()
"""


class Command(Case):
    def same(self, status, *arguments, stdin=b"", writes=None):
        results = []
        for program in (AKSHARA, WHEEL):
            done = run(program, *arguments, status=status, stdin=stdin, cwd=self.folder)
            results.append((done.stdout, done.stderr,
                            writes and (self.folder / writes).read_text(encoding="utf-8")))
            if writes:
                (self.folder / writes).unlink()
        self.assertEqual(*results, arguments)
        self.assertTrue(any(results[0]))

    def test_shape(self):
        self.same(0, "shape", NOTO, "हिन्दी क्षेत्र a中", "--features", "-half,ss09", "-v")
        self.same(0, "shape", own_font("devanagari"), "-u", "915,94d,92e", "-Ojson", "--show-flags",
                  "--show-extents", "--variations=wght=900", "--font-size=20",
                  "--script=Devanagari")
        self.same(0, "shape", GUBBI, stdin="ಕನ್ನಡ\r\nಸ್ತ್ರೀ".encode("utf-16"))

    def test_explain(self):
        self.same(0, "explain", GUBBI, "ಸ್ತ್ರೀ é", "--shapers=akshara_stock")
        self.same(0, "explain", NOTO, "र्क्मि कंा", "-o", "out.json", writes="out.json")
        self.same(0, "explain", NOTO, "र्क्मि <b>", "--html", "page.html", writes="page.html")

    def test_compare(self):
        words = self.write("words", "प्रेम कमल\nक्षेत्र\n" * 3000)
        self.same(1, "compare", FREE, "--text-file", words)
        self.same(0, "compare", NOTO, "कमल")
        self.same(1, "compare", GUBBI, "ರಾಷ್ಟ್ರೀಯ", "--html=page.html", writes="page.html")
        self.same(1, "compare", NOTO, "--appearance", "--html=page.html", "-Ojson", "--other-font",
                  self.damaged("Noto Sans Devanagari", features=["rphf"]), writes="page.html")

    def test_check_font(self):
        self.same(1, "check-font", GUBBI, NOTO, own_font("devanagari"))
        self.same(1, "check-font", GUBBI, "--html=page.html", "-Ojson", writes="page.html")
        run(AKSHARA, "check-font", GUBBI, "-o", self.folder / "known.json", status=1)
        self.same(0, "check-font", GUBBI, "--baseline=known.json", "--strict")
        self.same(2, "check-font", "absent.ttf", GUBBI)

    def test_every_kind_of_font_file(self):
        for flavor in ("woff", "woff2"):
            font = TTFont(GUBBI)
            font.flavor = flavor
            font.save(self.folder / f"packed.{flavor}")
            self.same(0, "shape", f"packed.{flavor}", "ಸ್ತ್ರೀ")
            self.write("cut.ttf", (self.folder / f"packed.{flavor}").read_bytes()[:9000])
            self.same(2, "shape", "cut.ttf", "ಕ")
        collection = TTCollection()
        collection.fonts = [TTFont(NOTO), TTFont(GUBBI)]
        collection.save(self.folder / "two.ttc")
        self.same(1, "check-font", "two.ttc")

    def test_help_and_mistakes(self):
        self.same(0, "--version")
        for command in ("shape", "compare", "explain", "check-font"):
            self.same(0, command, "--help")
            self.same(2, command, "--no-such-flag")
        words = self.write("words", b"caf\xe9\n")
        for arguments in (["shape", ".", "क"], ["shape", NOTO, "--text-file", words],
                          ["compare", NOTO], ["shape", NOTO, "क", "-o", "absent/out"],
                          ["shape", NOTO, "--text-file", words, "-o", words],
                          ["shape", NOTO, "क", "--script=Kanada"], ["shape", NOTO, b"\xff"],
                          ["shape", NOTO, "--text-file", words, "-o", "out"]):
            self.same(2, *arguments)
        self.assertEqual(os.listdir(self.folder), ["words"])

    def test_what_needs_the_native_build(self):
        for arguments in (["run", "true"], ["enable"], ["status"], ["shape", "Gubbi", "ಕ"],
                          ["shape", "ಕ"], ["shape", GUBBI, "ಕ", "--font-funcs=ft"]):
            self.assertIn("native build", run(WHEEL, *arguments, status=2).stderr)

    def test_any_script_on_any_console(self):
        font = shutil.copy(GUBBI, self.folder / "ಗುಬ್ಬಿ.ttf")
        expected = run(AKSHARA, "explain", font, "ಸ್ತ್ರೀ").stdout
        for settings in ({"PYTHONIOENCODING": "cp1252"},
                         {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}):
            self.assertEqual(run(WHEEL, "explain", font, "ಸ್ತ್ರೀ", env=settings).stdout, expected)

    def test_without_a_place_for_the_cache(self):
        run(WHEEL, "shape", GUBBI, "ಕ", env={"HOME": "/proc/none", "XDG_CACHE_HOME": "/proc/none"})

    def test_a_file_system_that_numbers_every_file_zero(self):
        words, output = self.write("words.txt", "ಕನ್ನಡ\n"), self.write("out.txt", "earlier")
        shape = (sys.executable, "-c", WITHOUT_FILE_NUMBERS, "shape", GUBBI, "--text-file", words)
        run(*shape, "-o", output)
        self.assertEqual(output.read_text(), run("hb-shape", GUBBI, "ಕನ್ನಡ").stdout)
        self.assertIn("also an input", run(*shape, "-o", words, status=2).stderr)

    def test_ctrl_c(self):
        """Its progress on a terminal shows that it is at work."""
        primary, secondary = pty.openpty()
        process = subprocess.Popen([WHEEL, "check-font", *[FREE] * 200, "-o", "report.json"],
                                   stderr=secondary, cwd=self.folder)
        self.addCleanup(process.kill)
        self.assertIn(b"checking", os.read(primary, 4096) + os.read(primary, 4096))
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(20), -signal.SIGINT)
        self.assertEqual(os.listdir(self.folder), [])


if __name__ == "__main__":
    unittest.main()
