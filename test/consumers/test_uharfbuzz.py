"""uharfbuzz, built from its source distribution with the patch, and fpdf2 on top of it."""
from consumer import NEWEST
from product import SOURCE, Case, akshara, installed_font, main, run

MAKE_PDF = """
import sys, fpdf
pdf = fpdf.FPDF()
pdf.add_page()
pdf.add_font("own", fname=sys.argv[1])
pdf.set_font("own", size=60)
pdf.set_text_shaping(True, language=sys.argv[3] or None)
pdf.cell(text="ರಾಷ್ಟ್ರೀಯ")
pdf.output(sys.argv[2])
"""


class Uharfbuzz(Case):
    def picture(self, shaper, language=""):
        run(self.folder / "venv/bin/python", "-c", MAKE_PDF, installed_font("Gubbi"),
            self.folder / "made.pdf", language, env={"AKSHARA_SHAPER": shaper})
        run("pdftoppm", "-singlefile", self.folder / "made.pdf", self.folder / "made")
        return (self.folder / "made.ppm").read_bytes()

    def test_pdf(self):
        run(SOURCE / "scripts/make-uharfbuzz", NEWEST.parent, self.folder / "wheel",
            env={"CFLAGS": "-O0", "CXXFLAGS": "-O0"})
        run("/usr/bin/python3", "-m", "venv", self.folder / "venv")
        pip, python = self.folder / "venv/bin/pip", self.folder / "venv/bin/python"
        run(pip, "install", "uharfbuzz", "fpdf2")
        self.assertIn("uharfbuzz has", akshara("run", python, "-c", "").stderr)
        run(pip, "install", "--force-reinstall", "--no-deps", *self.folder.glob("wheel/*.whl"))
        self.assertNotIn("uharfbuzz has", akshara("run", python, "-c", "").stderr)
        # Stock draws the word rightly under the font's old tag.
        ours = self.picture("")
        self.assertTrue(ours == self.picture("ot", "x-hbscknda"))
        self.assertFalse(ours == self.picture("ot"))


main()
