"""Programs that name the wrong script, against the picture that the right one gives."""
from product import AKSHARA, BUILD, SOURCE, Case, installed_font, main, run

FONT = installed_font("Lohit Devanagari")
PICTURES = BUILD / "test" / "pictures"
OPENCV = """
import sys, cv2, numpy
picture = numpy.full((110, 700, 3), 255, numpy.uint8)
text = cv2.freetype.createFreeType2()
text.loadFontData(sys.argv[1], 0)
text.putText(picture, sys.argv[3], (10, 80), 60, (0, 0, 0), -1, cv2.LINE_AA, True)
cv2.imwrite(sys.argv[2], picture)
"""


class WrongScript(Case):
    def check(self, name, program, text):
        def picture(kind, *launcher, **env):
            made = PICTURES / f"{name}-{kind}.png"
            done = run(*launcher, "/usr/bin/python3", *program, FONT, made, text, env=env)
            return made.read_bytes(), done.stderr

        PICTURES.mkdir(exist_ok=True)
        right, _ = picture("right", LD_PRELOAD=f"{BUILD}/lib/libright-script.so:libharfbuzz.so.0")
        ours, said = picture("akshara", AKSHARA, "run", "--", AKSHARA_DEBUG="1")
        self.assertIn("rule=script-runs text=Deva", said)
        self.assertTrue(ours == right, f"see {PICTURES}")
        self.assertFalse(picture("system")[0] == right, f"see {PICTURES}")

    def test_pygame(self):
        self.check("pygame", [SOURCE / "examples" / "draw-with-pygame.py"],
                   "हिन्दी किताब, धर्म १२।")

    def test_opencv(self):
        self.check("opencv", ["-c", OPENCV], "IPL हिन्दी किताब")

    def test_pango_with_a_split_syllable(self):
        def draw(text, *launcher):
            run(*launcher, "pango-view", "-q", "--markup", "--font=Noto Sans Devanagari 40",
                f"--text={text}", "-o", self.folder / "made.png")
            return (self.folder / "made.png").read_bytes()

        ours = draw("<b>क</b>ाम", AKSHARA, "run", "--")
        self.assertFalse(ours == draw("<b>क</b>ाम"))
        self.assertTrue(draw("<b>क</b>िम", AKSHARA, "run", "--") == draw("<b>क</b>िम"))


main()
