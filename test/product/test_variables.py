"""The variables that the library reads."""
from product import Case, akshara, main, own_font

FONT = own_font("devanagari-mixed")


class Variables(Case):
    def corrected(self, *options, **env):
        return "ra.below" in akshara("shape", FONT, "प्र", *options, env=env).stdout

    def test_script_runs_can_be_turned_off(self):
        done = akshara("shape", FONT, "--script=Latn", "प्र\nप्रेम", env={"AKSHARA_DEBUG": "1"})
        self.assertIn("ra.below", done.stdout)
        self.assertEqual(done.stderr.count("akshara: rule=script-runs text=Deva given=Latn"), 1)
        self.assertFalse(self.corrected("--script=Latn", AKSHARA_SCRIPT_RUNS="0"))
        self.assertTrue(self.corrected(AKSHARA_SCRIPT_RUNS="0"))

    def test_any_rule_can_be_turned_off(self):
        self.assertFalse(self.corrected(AKSHARA_RULES_OFF="nonsense, mixed-model"))
        self.assertTrue(self.corrected(AKSHARA_RULES_OFF="mixed,script-runs"))
        for rule in ("script-runs", "mixed-model"):
            self.assertFalse(self.corrected("--script=Latn", AKSHARA_RULES_OFF=rule))
        spaced = ("shape", FONT, "क्म", "--features=-liga,-clig")
        self.assertNotIn("=2", akshara(*spaced).stdout)
        done = akshara(*spaced, env={"AKSHARA_RULES_OFF": "x,letter-spacing", "AKSHARA_DEBUG": "1"})
        self.assertIn("=2", done.stdout)
        self.assertIn("no rule is called x\n", done.stderr)

    def test_who_serves_a_request(self):
        self.assertTrue(self.corrected())
        self.assertFalse(self.corrected("--shapers=ot"))
        self.assertFalse(self.corrected(HB_SHAPER_LIST="akshara_stock"))
        self.assertFalse(self.corrected(AKSHARA_SHAPER="akshara_stock"))
        self.assertFalse(self.corrected(AKSHARA_SHAPER="ot"))
        self.assertFalse(self.corrected("--shapers=ot", AKSHARA_SHAPER="akshara"))
        self.assertTrue(self.corrected("--shapers=akshara", AKSHARA_SHAPER="akshara_stock"))
        self.assertTrue(self.corrected(AKSHARA_SHAPER="nonsense"))

    def test_prints_only_when_asked(self):
        self.assertEqual(akshara("shape", FONT, "क\nक").stderr, "")
        self.assertEqual(akshara("shape", FONT, "क\nक", env={"AKSHARA_DEBUG": "1"}).stderr,
                         "akshara: shaper=akshara script=Deva tag=dev2\n")

    def test_an_unknown_shaper_is_named(self):
        done = akshara("shape", FONT, "क", env={"AKSHARA_DEBUG": "1", "AKSHARA_SHAPER": "nonsense"})
        self.assertIn("no shaper is called nonsense\n", done.stderr)

    def reported(self, *arguments):
        path = self.write("report", "")
        done = akshara("shape", FONT, *arguments, env={"AKSHARA_REPORT": str(path)})
        self.assertEqual(done.stdout, akshara("shape", FONT, *arguments).stdout)
        return [" ".join(line.split("\t")[1:4]).strip() for line in path.read_text().splitlines()]

    def test_a_report_has_each_fact_once(self):
        self.assertEqual(self.reported("प्र\nप्रेम"), ["drawn Deva Deva", "mixed-model Deva Deva"])
        self.assertEqual(self.reported("क ಕ"), ["drawn Deva Deva", "not-in-font Knda Deva"])
        self.assertIn("lone-sign Deva Deva", self.reported("ि"))
        self.assertEqual(self.reported("a"), ["other-text"])


main()
