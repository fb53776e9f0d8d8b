"""akshara shape against the host's own hb-shape, and the refusals that all commands share."""
from fontTools.ttLib import TTCollection, TTFont

from product import (AKSHARA, BUILD, CORPUS, SAMPLES, Case, akshara, installed_font, main, own_font,
                     run)

FLAGS = [
    "", "--no-glyph-names", "--no-positions", "--no-advances", "--no-clusters", "--ned",
    "--show-flags --unsafe-to-concat", "--show-extents", "--output-format=json",
    "--output-format=json --no-glyph-names --show-flags", "--features=-half,-rphf[0:4],ss01",
    "--script=Latn", "--language=x-hbscdeva", "--language=mr", "--direction=rtl",
    "--direction=ttb", "--cluster-level=1", "--cluster-level=2", "--utf8-clusters",
    "--shapers=ot", "--shapers=akshara_windows,ot", "--shapers=fallback", "--font-size=20",
    "--show-text --show-unicode --show-line-num", "--verbose", "--bot --eot",
    "--text-before=क --text-after=ि", "--remove-default-ignorables", "--not-found-glyph=3",
    "--font-funcs=ot --font-ppem=12 --font-ptem=9", "--font-funcs=ft --font-size=20 --show-extents",
    "--font-slant=0.2 --show-extents", "--num-iterations=3", "--single-par",
]


class LikeHbShape(Case):
    def assert_same(self, *arguments, **settings):
        expected = run(BUILD / "test" / "hb-shape", *arguments, **settings).stdout
        self.assertTrue(expected)
        self.assertEqual(akshara("shape", *arguments, **settings).stdout, expected)

    def test_flags(self):
        lines = (CORPUS / "sentences" / "Deva.txt").read_text().splitlines()[::300]
        path = self.write("text", "\n".join([*lines, "", "abc ಕನ್ನಡ क्\u200dष"]) + "\n")
        for flags in FLAGS:
            with self.subTest(flags):
                self.assert_same(installed_font("Noto Sans Devanagari"), "--text-file", path,
                                 *flags.split())

    def test_ways_to_give_text(self):
        font = own_font("devanagari")
        self.assert_same(font, "कि\nर्क")
        self.assert_same(font, "--unicodes=U+0915,U+093F 0x930 <94d>")
        self.assert_same(f"--font-file={font}", "--text=कि")
        self.assert_same(font, "--", "-कि")
        self.assert_same(font, stdin="कि\nर्क".encode())

    def test_variations_and_collections(self):
        path = self.folder / "two.ttc"
        collection = TTCollection()
        collection.fonts = [TTFont(own_font("kannada")), TTFont(own_font("devanagari"))]
        collection.save(path)
        arguments = [path, "त", "--face-index=1", "--variations=wght=800"]
        self.assert_same(*arguments)
        self.assertIn("ta.heavy", akshara("shape", *arguments).stdout)
        self.assert_refused("has no face 2", "shape", path, "त", "--face-index=2")


class Fonts(Case):
    def test_family_name(self):
        for family, _, text in SAMPLES.values():
            self.assertEqual(akshara("shape", family, text).stdout,
                             akshara("shape", installed_font(family), text).stdout)

    def test_no_font_named(self):
        for _, _, text in SAMPLES.values():
            done = akshara("shape", "--no-glyph-names", text)
            self.assertRegex(done.stdout, r"^\[[1-9]")
            self.assertNotIn("|0=", done.stdout)
            self.assertEqual(done.stderr, "")

    def test_missing_characters_are_named(self):
        for command in ("shape", "compare", "explain"):
            self.assertIn("U+0C95 KANNADA LETTER KA",
                          akshara(command, own_font("devanagari"), "कಕ").stderr)


class Refusals(Case):
    def test_bad_fonts(self):
        whole = own_font("devanagari").read_bytes()
        causes = {
            self.folder / "absent.ttf": "No such file",
            self.folder: "it is a folder",
            self.write("empty.ttf", b""): "is not a font",
            self.write("text.ttf", "hello, world"): "is not a font",
            self.write("cut.ttf", whole[:len(whole) // 2]): "cut off",
            self.write("packed.woff2", b"wOF2" + whole[4:]): "not a usable WOFF2 file",
            "No Such Family": "nor an installed font family",
        }
        for path, cause in causes.items():
            for command in ("shape", "compare", "explain", "check-font"):
                with self.subTest(command=command, font=path):
                    self.assert_refused(cause, command, path, *["क"] * (command != "check-font"))

    def test_bad_options(self):
        causes = {
            "--shapers=akshara,nope": "unknown shaper 'nope'", "--features=a=b=c": "no feature",
            "--direction=up": "unknown direction", "--cluster-level=9": "no cluster level",
            "--output-format=xml": "unknown output format", "--variations=?": "no variation",
            "--nonsense": "--nonsense", "--text-file=absent": "unexpected argument",
            f"--output-file={self.folder}/no/such": "cannot write",
        }
        for option, cause in causes.items():
            with self.subTest(option):
                self.assert_refused(cause, "shape", own_font("devanagari"), "क", option)
        self.assert_refused("invalid UTF-8", "shape", own_font("devanagari"), b"\xe0\xa4")
        self.assert_refused("hex number", "shape", own_font("devanagari"), "--unicodes=D800")
        self.assert_refused("no command 'shap'", "shap")

    def test_full_disk(self):
        done = run("sh", "-c", '"$0" shape "$1" क >/dev/full', AKSHARA, own_font("devanagari"),
                   status=2)
        self.assertIn("cannot write standard output", done.stderr)

    def test_version(self):
        host = run(BUILD / "test" / "hb-shape", "--version").stdout.split()[2]
        self.assertRegex(akshara("--version").stdout,
                         rf"^akshara \d+\.\d+\.\d+ \(HarfBuzz {host}, Unicode \d+\.\d+\.\d+\)$")


main()
