"""The command never destroys or misreads what it is given."""
import os
import shutil

from fontTools.ttLib import TTFont

from product import AKSHARA, Case, akshara, akshara_json, installed_font, main, own_font, run

NOTO = installed_font("Noto Sans Kannada")


class Outputs(Case):
    def setUp(self):
        super().setUp()
        self.font = shutil.copy(NOTO, self.folder / "font")
        self.text = self.write("words", "ಕನ್ನಡ\n")

    def contents(self):
        return {path.name: path.read_bytes() for path in self.folder.iterdir()}

    def test_inputs_and_fonts_stay(self):
        (self.folder / "soft").symlink_to(self.text)
        os.link(self.text, self.folder / "hard")
        before = self.contents()
        self.assert_refused("is a font", "explain", "--html", self.font, "ಕ")
        for command, option in (("explain", "--html"), ("compare", "--html"),
                                ("shape", "-o"),
                                ("check-font", "-o")):
            for name in ("words", "soft", "hard", "./font"):
                self.assert_refused("also an input", command, "font", "--text-file=words", option,
                                    name, cwd=self.folder)
        for script in ('"$0" shape font -o words <words',
                       '"$0" shape font --text-file words >>words'):
            run("sh", "-c", script, AKSHARA, cwd=self.folder, status=2)
        self.assert_refused("looks like an option", "explain", "--html", "--text-file", "absent",
                            cwd=self.folder)
        self.assert_refused("two outputs", "explain", "ಕ", "--html=a", "-o", "./a", cwd=self.folder)
        self.assertEqual(self.contents(), before)

    def test_failed_run_leaves_an_output_whole(self):
        output = self.write("output", "earlier")
        output.chmod(0o600)
        (self.folder / "link").symlink_to(output)
        self.write("bad", "ಕ\n".encode() + b"\xff\n")
        before = self.contents()
        for name in ("output", "link"):
            akshara("shape", "font", "--text-file=bad", "-o", name, cwd=self.folder, status=2)
        self.assertEqual(self.contents(), before)
        akshara("shape", "font", "ಕ", "-o", "link", cwd=self.folder)
        self.assertEqual((output.read_text()[:7], output.stat().st_mode & 0o777),
                         ("[kaknda", 0o600))
        self.assertTrue((self.folder / "link").is_symlink())

    def test_paths_are_no_text(self):
        self.assert_refused("--other-font", "compare", NOTO, self.font)
        self.assert_refused("--other-font", "compare", NOTO, "Gubbi", "ಕ")
        self.assert_refused("--other-font", "compare", NOTO, self.font, "--text-file", self.text)
        self.assert_refused("--text-file", "compare", NOTO, "words", cwd=self.folder)
        self.assert_refused("--text-file", "compare", NOTO, "absent.txt")
        self.assert_refused("--text-file", "explain", NOTO, self.text)
        akshara("compare", NOTO, "--text", self.text)


class Fonts(Case):
    def test_cut_inside_any_table(self):
        whole = NOTO.read_bytes()
        for tag, table in TTFont(NOTO).reader.tables.items():
            with self.subTest(tag):
                cut = self.write("cut.ttf", whole[:table.offset + table.length // 2])
                self.assert_refused("cut off", "shape", cut, "ಕ")

    def test_web_fonts(self):
        for family, flavor in (("Noto Sans Kannada", "woff"), ("Noto Sans Kannada", "woff2"),
                               ("Manjari", "woff2")):
            font = TTFont(installed_font(family))
            font.flavor = flavor
            font.save(path := self.folder / "packed")
            arguments = ["ಸ್ತ್ರೀ\nസ്ത്രീ", "--show-extents"]
            self.assertEqual(akshara("shape", path, *arguments).stdout,
                             akshara("shape", installed_font(family), *arguments).stdout)
            akshara("check-font", path)
            self.assert_refused("cut off", "shape",
                                self.write("cut", path.read_bytes()[:9000]), "ಕ")

    def test_names(self):
        for name, file in (("NotoSansKannada-Bold", "NotoSansKannada-Bold.ttf"),
                           ("Noto Sans Kannada:bold", "NotoSansKannada-Bold.ttf"),
                           ("Noto Serif Kannada-12", "NotoSerifKannada-Regular.ttf")):
            self.assertTrue(akshara_json("explain", name, "ಕ")["runs"][0]["font"].endswith(file))
        self.assertEqual(akshara("shape", ":lang=kn", "ಕ").stderr, "")
        self.assert_refused("did you mean 'Noto Sans Kannada'?", "shape", "Noto Sans Kanada", "ಕ")
        self.assert_refused("nor an installed", "shape", "Noto Sans Kannada:style=Wavy", "ಕ")

    def test_scripts(self):
        for name in ("Kannada", "kannada", "knd2"):
            self.assertEqual(akshara("shape", NOTO, "ರ್ಯ", "--script", name).stdout,
                             akshara("shape", NOTO, "ರ್ಯ").stdout)
        self.assert_refused("unknown script", "shape", NOTO, "ಕ", "--script=Kanada")

    def test_what_the_font_lacks(self):
        self.assertIn("no axis 'wght'", akshara("shape", NOTO, "ಕ", "--variations=wght=7").stderr)
        self.assertIn("no feature 'ss09'", akshara("shape", NOTO, "ಕ", "--features=ss09").stderr)
        self.assertEqual(akshara("shape", own_font("kannada"), "ಕ", "--features=-blwf",
                                 "--variations=wght=700").stderr, "")

    def test_compare_without_glyph_names(self):
        for name, text in (("old", "ಕನ್ನಡ ಲಿಪಿ"), ("new", "ಅಕನ್ನಡ ಲಿಪಿ")):
            run("hb-subset", NOTO, text, "-o", self.folder / f"{name}.ttf")
        for old in (NOTO, self.folder / "old.ttf"):
            akshara("compare", old, "--other-font", self.folder / "new.ttf", "ಕನ್ನಡ ಲಿಪಿ")
        akshara("compare", "Noto Serif Kannada", "--other-font", self.folder / "new.ttf", "ಕ",
                "--no-positions", status=1)

    def test_flags_alone_come_last(self):
        arguments = ["compare", "Noto Sans Sinhala", "කකෙ\nකකෙ\nකි\u200d්\u200dර"]
        groups = akshara_json(*arguments, status=1)["groups"]
        self.assertEqual([(group["count"], group["flags_only"]) for group in groups],
                         [(1, False), (2, True)])
        self.assertIn("only the glyph flags differ", akshara(*arguments, status=1).stdout)


main()
