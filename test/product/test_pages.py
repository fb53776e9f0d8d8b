"""The pages of explain and compare, in Chromium. Screenshots stay in the build folder."""
import html
import json
import re

from fontTools.ttLib import TTFont

from product import BUILD, Case, akshara, headless_chromium, installed_font, main, own_font, run

PICTURES = BUILD / "test" / "pictures"
HOSTILE = "\"'><img/src=x><script>alert(1)</script>&amp;"

# Frames a page, as a phone would show it, and reports on it.
PROBE = """<!doctype html><iframe src="page.html" style="width: 340px; height: 900px"></iframe>
<pre></pre><script>onload = () => {
  const page = frames[0].document, style = frames[0].getComputedStyle(page.body);
  document.querySelector("pre").textContent = JSON.stringify({
    text: page.body.innerText, ink: style.color, paper: style.backgroundColor,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    foreign: page.querySelectorAll("img, script, link, [src]").length,
    drawings: [...page.querySelectorAll("svg")].map(svg => svg.getBBox().width),
    fill: frames[0].getComputedStyle(page.querySelector("svg")).fill});
}</script>"""


def brightness(colour):
    return sum(map(int, re.findall(r"\d+", colour))) / 3


class Pages(Case):
    def browse(self, dark, *arguments):
        return run(*headless_chromium(self.folder / "profile"), "--allow-file-access-from-files",
                   f"--blink-settings=preferredColorScheme={0 if dark else 1}", *arguments)

    def probe(self, dark=False):
        dom = self.browse(dark, "--dump-dom", self.write("probe.html", PROBE).as_uri()).stdout
        return json.loads(html.unescape(re.search("<pre>(.*)</pre>", dom)[1]))

    def check_page(self, name, drawings, words):
        page = self.folder / "page.html"
        self.assertNotRegex(page.read_text(), r"https?:|url\(")
        PICTURES.mkdir(exist_ok=True)
        for dark in (False, True):
            found = self.probe(dark)
            self.assertEqual((found["overflow"], found["foreign"]), (0, 0))
            self.assertGreaterEqual(sum(width > 0 for width in found["drawings"]), drawings)
            self.assertIn(words, found["text"])
            self.assertEqual(found["fill"], found["ink"])
            contrast = brightness(found["ink"]) - brightness(found["paper"])
            self.assertGreater(contrast if dark else -contrast, 180)
            self.browse(dark, f"--screenshot={PICTURES}/{name}-{'dark' if dark else 'light'}.png",
                        f"--window-size={500 if dark else 900},1400", page.as_uri())

    def test_explain(self):
        akshara("explain", installed_font("Noto Sans Devanagari"), "र्क्मि हिन्दी", "--html",
                self.folder / "page.html")
        self.check_page("explain", 20, "DEVANAGARI LETTER RA")

    def test_compare(self):
        akshara("compare", "FreeSans", "प्रेम पत्र\nप्रेम स्त्री",
                "--html", self.folder / "page.html", status=1)
        self.check_page("compare", 6, "mixed-model")

    def test_text_and_names_stay_text(self):
        font = TTFont(own_font("devanagari-mixed"))
        for tag in font.keys():
            font[tag]
        font["post"].mapping = {"pa": HOSTILE}
        path = self.folder / "<img src=x>.ttf"
        font.save(path)
        text = self.write("<script>.txt", f"प्र {HOSTILE}")
        for command, status in (("explain", 0), ("compare", 1)):
            akshara(command, path, "--text-file", text, "--html", self.folder / "page.html",
                    status=status)
            found = self.probe()
            self.assertEqual((found["overflow"], found["foreign"]), (0, 0))
            self.assertIn(HOSTILE, found["text"])


main()
