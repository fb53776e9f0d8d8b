"""akshara check-font."""
from fontTools.ttLib import TTFont

from product import Case, akshara, akshara_json, installed_font, main, own_font


def kinds(font, status, severity):
    report = akshara_json("check-font", font, status=status)
    return {finding["kind"] for script in report["scripts"] for finding in script["findings"]
            if finding["severity"] == severity and finding["example"] and finding["remedy"]}


class CheckFont(Case):
    def without(self, name, *unwanted):
        font = TTFont(own_font(name))
        cmaps = [table.cmap for table in font["cmap"].tables]
        for part in unwanted:
            for holder in [font] if isinstance(part, str) else cmaps:
                if part in holder:
                    del holder[part]
        font.save(self.folder / "font.ttf")
        return self.folder / "font.ttf"

    def test_forms(self):
        script, = akshara_json("check-font", own_font("oriya"))["scripts"]
        self.assertEqual([tag["tag"] for tag in script["tags"]], ["ory2", "orya"])
        for tag in script["tags"]:
            self.assertEqual({form: letters for form, letters in tag["forms"].items() if letters},
                             {"reph": ["ର"], "below-base": ["ତ", "ର", "ଲ"], "post-base": ["ଯ"]})

    def test_errors(self):
        self.assertEqual(kinds(own_font("devanagari-mixed"), 1, "error"), {"wrong-order"})
        self.assertEqual(kinds(own_font("devanagari-bare"), 1, "error"), {"no-reph"})
        self.assertEqual(kinds(self.without("oriya", 0x0B4D), 1, "error"), {"missing-halant"})
        self.assertEqual(kinds(self.without("oriya", 0x0B57), 1, "error"), {"missing-matra-part"})
        self.assertEqual(kinds(self.without("oriya", "GSUB"), 1, "error"), {"no-script-tag"})

    def test_warnings_alone_exit_zero(self):
        self.assertIn("missing-dotted-circle", kinds(self.without("oriya", 0x25CC), 0, "warning"))
        self.assertLessEqual({"visible-halant", "unattached-mark", "tags-differ"},
                             kinds(own_font("devanagari"), 0, "warning"))
        self.assertIn("windows-differs", kinds(own_font("malayalam-old"), None, "warning"))

    def test_free_sans(self):
        self.assertRegex(akshara("check-font", "FreeSans", status=1).stdout,
                         r"error \[wrong-order\]: under dev2.*\n +example: क्र")

    def test_noto_sans_has_no_error(self):
        for script in ("Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam "
                       "Sinhala").split():
            report = akshara_json("check-font", installed_font(f"Noto Sans {script}"))
            self.assertEqual(report["errors"], 0)
            self.assertTrue(report["scripts"][0]["tags"])

    def test_no_indic_script(self):
        self.assertIn("nothing to check", akshara("check-font", "Noto Sans Arabic").stdout)


main()
