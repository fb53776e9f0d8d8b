"""akshara explain."""
from product import Case, akshara, akshara_json, main, own_font

FONT = own_font("devanagari")


def names(step):
    return " ".join(glyph["glyph"] for glyph in step["glyphs"])


def steps(*arguments):
    return akshara_json("explain", *arguments)["runs"][0]["syllables"][0]["steps"]


class Explain(Case):
    def test_a_syllable(self):
        run, = akshara_json("explain", FONT, "र्क्मि")["runs"]
        self.assertEqual((run["model"], run["script_tag"]), ("Indic2", "dev2"))
        syllable, = run["syllables"]
        self.assertEqual(syllable["type"], "consonant")
        self.assertEqual([(c["name"], c["class"]) for c in syllable["characters"][:2]],
                         [("DEVANAGARI LETTER RA", "ra"), ("DEVANAGARI SIGN VIRAMA", "halant")])
        base, _, tags, *rest = syllable["steps"]
        self.assertEqual(base["glyphs"][base["subject"]]["glyph"], "ma")
        self.assertIn("last consonant", base["reason"])
        self.assertEqual([glyph["position"] for glyph in tags["glyphs"]],
                         ["reph", "reph", "pre-base", "pre-base", "base", "pre-base-matra"])
        self.assertEqual([(step.get("feature", step["step"]), names(step)) for step in rest], [
            ("2.9 sort", "ra halant matra_i ka halant ma"),
            ("rphf", "reph.above matra_i ka halant ma"),
            ("half", "reph.above matra_i ka.half ma"),
            ("4.3 reph", "matra_i ka.half ma reph.above"),
        ])

    def test_result_is_that_of_shape(self):
        text = "हिन्दी क्षेत्र कं"
        explained = akshara("explain", FONT, text).stdout
        self.assertIn("Result: " + akshara("shape", FONT, text).stdout, explained)
        self.assertIn("abvm: GPOS lookup", explained)

    def test_old_model(self):
        run, = akshara_json("explain", FONT, "ट्र", "--language=x-hbscdeva")["runs"]
        self.assertEqual((run["model"], run["script_tag"]), ("old", "deva"))
        self.assertIn("tta ra halant", map(names, run["syllables"][0]["steps"]))

    def test_rule_is_named(self):
        rules = [step.get("rule") for step in steps(own_font("devanagari-mixed"), "प्र")]
        self.assertIn("mixed-model", rules)

    def test_why_a_dotted_circle(self):
        self.assertIn("no consonant, vowel or placeholder", steps(FONT, "ि")[0]["reason"])
        self.assertIn("forbidden", akshara("explain", FONT, "अा").stdout)

    def test_mixed_scripts_are_split(self):
        runs = akshara_json("explain", "abc हिन्दी, ಕನ್ನಡ")["runs"]
        self.assertEqual([(run["script"], len(run["syllables"])) for run in runs],
                         [("Latn", 0), ("Deva", 4), ("Knda", 3)])

    def test_text_cannot_steer_the_terminal(self):
        done = akshara("explain", FONT, "क\x1b[2J\x9b")
        self.assertIn("Syllable 1", done.stdout)
        self.assertNotRegex(done.stdout + done.stderr, "[\x1b\x9b]")

    def test_graphite_font(self):
        self.assertIn("Graphite", akshara("explain", "Annapurna SIL", "ट्ट्य").stdout)
        self.assertIn("Graphite", akshara_json("explain", "Annapurna SIL", "क")["runs"][0]["note"])
        self.assertNotIn("Graphite", akshara("explain", FONT, "ट्ट्य").stdout)

    def test_stock_gives_no_reasons(self):
        self.assert_refused("akshara_stock explains", "explain", "--shapers=ot", FONT, "क")

    def test_text_under_a_wrong_script(self):
        font = own_font("devanagari")
        run, = akshara_json("explain", font, "a कि e ट्म", "--script=Latn")["runs"]
        self.assertEqual((run["rule"], run["script_tag"]), ("script-runs", "dev2"))
        self.assertIn("has Devanagari, but is given as script Latn", run["summary"])
        self.assertEqual([(each["text"], each["script"], len(each["steps"]) > 0)
                          for each in run["syllables"]],
                         [("कि", "Deva", True), (" ", "Deva", False), ("ट्म", "Deva", True)])
        self.assertIn("visible-halant", [each["kind"] for each in run["syllables"][2]["symptoms"]])
        for cause, *arguments in (("typed before its consonant", "िक"), ("one character", "क"),
                                  ("none of its letters", "ಕಿ"),
                                  ("only the rule script-runs", "कि", "--shapers=akshara_stock")):
            self.assertIn(cause, akshara("explain", font, "--script=Latn", *arguments).stdout)
        self.assertIn("rule script-runs",
                      akshara("compare", font, "--script=Latn", "कि", status=1).stdout)

    def test_a_syllable_that_is_split(self):
        for before, text, cause in (("क", "ाम", "[rule carrier-in-context]"),
                                    ("क", "िम", "is split from U+0915"),
                                    ("अ", "ाम", "cannot follow U+0905")):
            said = akshara("explain", own_font("devanagari"), "--text-before", before, text).stdout
            self.assertIn(cause, said)
            self.assertNotIn("starts the word", said)


main()
