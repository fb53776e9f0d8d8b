"""uharfbuzz, built from its source distribution with the patch, and fpdf2 on top of it."""
import shutil

from consumer import NEWEST, make_patch
from product import Case, installed_font, main, run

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
        tree = shutil.copytree(NEWEST.parent, self.folder / "uharfbuzz")
        run("patch", "-p1", "-i", make_patch(NEWEST, self.folder), cwd=tree / "harfbuzz")
        setup = (tree / "setup.py").read_text()
        self.write("uharfbuzz/setup.py", setup.replace(
            'sources = ["harfbuzz/src/', 'sources = ["harfbuzz/src/akshara.c", "harfbuzz/src/'))
        run("/usr/bin/python3", "-m", "venv", self.folder / "venv")
        run(self.folder / "venv/bin/pip", "install", tree, "fpdf2",
            env={"CFLAGS": "-O0", "CXXFLAGS": "-O0"})
        # Stock draws the word rightly under the font's old tag.
        ours = self.picture("")
        self.assertTrue(ours == self.picture("ot", "x-hbscknda"))
        self.assertFalse(ours == self.picture("ot"))


main()
