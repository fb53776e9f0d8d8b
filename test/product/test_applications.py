"""Whole applications, with and without Akshara. Pictures stay in the build folder."""
import shutil

from PIL import Image, ImageOps

from product import AKSHARA, BUILD, SAMPLES, SOURCE, Case, headless_chromium, main, run

PICTURES = BUILD / "test" / "pictures"
# Stock breaks the last line.
LINES = [(family, text) for family, _, text in SAMPLES.values()] + [("FreeSans", "प्रेम पत्र")]


def ink_of(picture):
    """Its pixels, without the blank around them."""
    with Image.open(picture) as image:
        ink = ImageOps.invert(image.convert("L"))
    return ink.crop(ink.getbbox()).tobytes()


class Applications(Case):
    def setUp(self):
        super().setUp()
        PICTURES.mkdir(exist_ok=True)
        self.page = self.write("page.html", '<!doctype html><meta charset="utf-8">' + "".join(
            f'<p style="font-family: \'{family}\'; font-size: 32pt">{text}</p>'
            for family, text in LINES))

    def picture(self, name, shaper, command, made):
        made.unlink(missing_ok=True)
        launcher = [AKSHARA, "run", "--shaper", shaper, "--"] if shaper else []
        done = run(*launcher, *command, env={"AKSHARA_DEBUG": "1", "NO_AT_BRIDGE": "1"})
        if shaper:
            self.assert_we_shaped(done, shaper)
        kept = PICTURES / f"{name}-{shaper or 'system'}.png"
        if made.suffix == ".pdf":
            # A subset's name starts with six letters and a plus.
            self.assertRegex(run("pdffonts", made).stdout, r"[A-Z]{6}\+NotoSansKannada")
            run("pdftoppm", "-png", "-singlefile", "-r", "60", made, kept.with_suffix(""))
        else:
            shutil.copy(made, kept)
        return kept.read_bytes()

    def check(self, name, command, made):
        system, stock, corrected = (self.picture(name, shaper, command, made)
                                    for shaper in (None, "akshara_stock", "akshara"))
        self.assertTrue(stock == system, f"see {PICTURES}")
        self.assertFalse(corrected == system, f"see {PICTURES}")

    def test_chromium_screenshot(self):
        made = self.folder / "shot.png"
        self.check("chromium", [*headless_chromium(self.folder / "profile"), f"--screenshot={made}",
                                "--window-size=700,560", self.page.as_uri()], made)

    def check_spacing(self, name, draw):
        """Spaced out, a word of one unit looks as it does unspaced, also with a half form in it."""
        def same(*launcher):
            pictures = [PICTURES / f"{name}-{spacing}-{len(launcher)}.png" for spacing in (0, 30)]
            for spacing, made in zip((0, 30), pictures):
                run(*launcher, *draw(spacing, made))
            return ink_of(pictures[0]) == ink_of(pictures[1])

        self.assertTrue(same(AKSHARA, "run", "--"), f"see {PICTURES}")
        self.assertFalse(same(), f"see {PICTURES}")

    def test_letter_spacing_in_chromium(self):
        self.check_spacing("chromium-spacing", lambda spacing, made: [
            *headless_chromium(self.folder / "profile"), f"--screenshot={made}",
            self.write("spaced.html", f"""<!doctype html><meta charset="utf-8"><p style="font: 60px
                'Noto Sans Devanagari'; letter-spacing: {spacing}px">स्त्या""").as_uri()])

    def test_letter_spacing_in_pango(self):
        self.check_spacing("pango-spacing", lambda spacing, made: [
            "pango-view", "-q", "--markup", "--font=Noto Sans Devanagari 60", "-o", made,
            f'--text=<span letter_spacing="{spacing * 1024}">स्त्या</span>'])

    def test_diagnose_sees_chromium_s_renderer(self):
        said = run(AKSHARA, "diagnose", "--", *headless_chromium(self.folder / "profile"),
                   f"--screenshot={self.folder}/shot.png", self.page.as_uri()).stdout
        self.assertRegex(said, r"Devanagari in FreeSans, .*\n +Changed by the rule mixed-model")
        self.assertIn("Kannada in Noto Sans Kannada", said)

    def test_chromium_pdf(self):
        made = self.folder / "print.pdf"
        self.check("chromium-pdf", [*headless_chromium(self.folder / "profile"),
                                    f"--print-to-pdf={made}", "--no-pdf-header-footer",
                                    self.page.as_uri()], made)

    def test_libreoffice(self):
        styles = "".join(
            f'<style:style style:name="P{i}" style:family="paragraph"><style:text-properties '
            f'style:font-family-complex="{family}" style:font-size-complex="32pt"/></style:style>'
            for i, (family, _) in enumerate(LINES))
        lines = "".join(f'<text:p text:style-name="P{i}">{text}</text:p>'
                        for i, (_, text) in enumerate(LINES))
        names = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
                         for name in ("office", "style", "text"))
        document = self.write("text.fodt", f"""<?xml version="1.0"?>
            <office:document {names} office:mimetype="application/vnd.oasis.opendocument.text">
            <office:automatic-styles>{styles}</office:automatic-styles>
            <office:body><office:text>{lines}</office:text></office:body></office:document>""")
        profile = (self.folder / "profile").as_uri()
        self.check("libreoffice", ["soffice", f"-env:UserInstallation={profile}", "--headless",
                                   "--convert-to", "pdf", "--outdir", self.folder, document],
                   document.with_suffix(".pdf"))

    def test_qt(self):
        made = self.folder / "lines.png"
        self.check("qt", [SOURCE / "test/product/qt_text.py", made, *sum(LINES, ())], made)

    def test_xelatex(self):
        scripts = ["Kannada", "Devanagari", "Oriya", "Devanagari"]
        lines = "".join(rf"{{\fontspec[Script={script}]{{{family}}}\Huge {text}\par}}"
                        for script, (family, text) in zip(scripts, LINES))
        source = self.write("text.tex", r"""\documentclass{article}\usepackage{fontspec}
            \begin{document}""" + lines + r"""\fontspec[Numbers=OldStyle]{Noto Serif} 1234
            \ifnum\XeTeXfonttype\font=2 \else\errmessage{not OpenType}\fi\end{document}""")
        self.check("xelatex", ["xelatex", "-halt-on-error", f"-output-directory={self.folder}",
                               source], source.with_suffix(".pdf"))

    def test_gtk(self):
        made = self.folder / "window.png"
        labels = [f'<span font="{family} 32">{text}</span>' for family, text in LINES]
        self.check("gtk", ["xvfb-run", "--auto-servernum", BUILD / "test" / "gtk-labels", made,
                           *labels], made)


main()
