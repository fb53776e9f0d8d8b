"""check-font against what a font's maker meant. What is drawn is told by hb-shape."""
import copy
import json
import re
import signal
import subprocess
import time
from collections import Counter

from fontTools.ttLib import TTFont

import seeds
from product import (AKSHARA, CORPUS, SHARED_FONTS, Case, akshara, akshara_json, installed_font,
                     main, run)

NOTO = "Noto Sans Devanagari"
SOUND = {NOTO: seeds.DEVANAGARI, "Noto Serif Devanagari": seeds.DEVANAGARI,
         "Lohit Devanagari": seeds.DEVANAGARI, "Noto Sans Bengali": seeds.BENGALI,
         "Noto Serif Bengali": seeds.BENGALI, "Noto Sans Gujarati": seeds.GUJARATI,
         "Noto Sans Gurmukhi": seeds.GURMUKHI, "Noto Sans Malayalam": seeds.MALAYALAM,
         "Lohit Odia": seeds.ORIYA}


def findings(font, kind, *options):
    report = akshara_json("check-font", font, *options, status=None)
    return [each for script in report["scripts"] for each in script["findings"]
            if each["kind"] == kind]


def ligatures(font):
    for lookup in font["GSUB"].table.LookupList.Lookup:
        for table in (getattr(sub, "ExtSubTable", sub) for sub in lookup.SubTable):
            for rules in getattr(table, "ligatures", {}).values():
                yield from rules


class Audit(Case):
    def shared(self, name):
        if not (SHARED_FONTS / name).exists():
            self.skipTest(f"there is no {name}")
        return SHARED_FONTS / name

    def saved(self, font):
        font.save(self.folder / "seeded.ttf")
        return self.folder / "seeded.ttf"


class DeadRules(Audit):
    def test_each_cause(self):
        rule = "sub tadeva viramadeva tadeva by tatadeva;"
        half = "feature half { sub tadeva viramadeva by taprehalfdeva; } half;"
        for features, cause in [
            (f"{half} feature cjct {{ {rule} }} cjct;", "half lookup 0 comes first"),
            (f"feature akhn {{ sub taprehalfdeva tadeva by tatadeva; }} akhn; {half}",
             "made only after it has looked"),
            ("feature half { sub tadeva uvowelsigndeva by tatadeva; } half;",
             "do not apply half to all"),
            ("feature pres { sub tadeva ivowelsigndeva by tatadeva; } pres;", "another order"),
        ]:
            with self.subTest(cause):
                font = self.with_features(features)
                self.assertNotIn("tatadeva", run("hb-shape", font, "त्त ति तु").stdout)
                self.assertEqual([cause in each["cause"] for each in
                                  findings(font, "unreached-glyph") if "tatadeva" in each["cause"]],
                                 [True])

    def test_a_rule_that_is_right_but_in_the_wrong_place(self):
        half = "feature half { sub tadeva viramadeva by taprehalfdeva; } half;"
        rule = "sub taprehalfdeva tadeva by tatadeva;"
        local = ("feature locl { script dev2; language MAR; sub tadeva by thadeva; } locl;"
                 f"feature pres {{ script dev2; language MAR; {rule} }} pres;")
        for features, cause in [(f"feature akhn {{ {rule} }} akhn; {half}", "only after"),
                                (f"languagesystem dev2 MAR; {half} {local}", "other language")]:
            found, = [each for each in findings(self.with_features(features), "unreached-glyph")
                      if "tatadeva" in each["cause"]]
            self.assertIn(cause, found["cause"])
            said = re.search("last lookup of (.{4}).*as in: (.*?;)", found["remedy"])
            mended = self.with_features(f"{features} feature {said[1]} {{ {said[2]} }} {said[1]};")
            self.assertIn("tatadeva", run("hb-shape", mended, "त्त").stdout)

    def test_a_rule_that_fires_anywhere_is_none(self):
        rule = "sub tadeva viramadeva tadeva by tatadeva;"
        dead = ("feature half { sub tadeva viramadeva by taprehalfdeva; } half;"
                f"feature cjct {{ {rule} }} cjct;")
        for features in [f"feature akhn {{ {rule} }} akhn;",
                         f"{dead} feature ss01 {{ sub taprehalfdeva tadeva by tatadeva; }} ss01;",
                         f"languagesystem dev2 MAR; {dead}"
                         f"feature akhn {{ script dev2; language MAR; {rule} }} akhn;"]:
            found = findings(self.with_features(features), "unreached-glyph")
            self.assertNotIn("त्त", [text for each in found for text in each["syllables"]],
                             features)

    def test_amitas_rakars_and_the_remedy(self):
        path = self.shared("Amita-Regular.ttf")
        worst = findings(path, "unreached-glyph")[0]
        self.assertEqual((worst["severity"], worst["examples"][:3]),
                         ("error", ["प्र", "त्र", "क्र"]))
        self.assertIn("rkrf lookup 35 comes first", worst["cause"])
        # Its dead rule would give the half form, uni0070094D0930.
        self.assertIn("sub uni092A uni094D0930 by uni00700930;", worst["remedy"])
        self.assertRegex(run("hb-shape", path, "प्र").stdout, r"^\[uni092A=.*\|uni094D0930=")

    def test_a_ligature_whose_rule_is_gone(self):
        font = TTFont(installed_font("Noto Serif Devanagari"))
        for rule in ligatures(font):
            if rule.LigGlyph == "uni0926094D0935":
                rule.LigGlyph, rule.Component = "space", ["space"]
        self.assertIn("uni0926094D0935, but no rule", " ".join(
            each["cause"] for each in findings(self.saved(font), "unreached-glyph")))

    def test_widths_of_the_i_sign(self):
        found = findings(self.shared("KumarOne-Regular.ttf"), "unreached-glyph")
        self.assertIn("52 further widths", found[0]["cause"])

    def test_sound_fonts_have_no_error_of_the_audit(self):
        for family in SOUND:
            report = akshara_json("check-font", installed_font(family), status=None)
            self.assertFalse([each["message"] for each in report["scripts"][0]["findings"]
                              if each["severity"] == "error" and "evidence" in each], family)


class Blanks(Audit):
    def test_a_conjunct_and_a_letter(self):
        font = TTFont(installed_font(NOTO))
        words = self.write("words.txt", "ॐ शुद्धि स्क")
        self.assertFalse(findings(self.saved(font), "missing-glyph", "--text-file", words))
        blank = [run("hb-shape", installed_font(NOTO), text, "--no-positions",
                     "--no-clusters").stdout.strip("[]\n") for text in ("ॐ", "द्ध")]
        for name in blank:
            font["glyf"][name] = copy.deepcopy(font["glyf"]["space"])
        found = findings(self.saved(font), "missing-glyph", "--text-file", words)
        self.assertEqual({text for each in found for text in each["syllables"]}, {"ॐ", "द्धि"})
        self.assertIn(f"Draw {blank[1]}", " ".join(
            each["remedy"] for each in findings(self.saved(font), "missing-glyph")))


class Kin(Audit):
    def test_a_letters_own_anchor_is_blamed(self):
        path = installed_font(NOTO)
        victim = seeds.Victim(path, TTFont(path), seeds.DEVANAGARI)
        for table in victim.mark_tables():
            if "ttadeva" in table.BaseCoverage.glyphs:
                record = table.BaseArray.BaseRecord[table.BaseCoverage.glyphs.index("ttadeva")]
                record.BaseAnchor = [copy.copy(anchor) for anchor in record.BaseAnchor]
                for anchor in filter(None, record.BaseAnchor):
                    anchor.YCoordinate = -400
        found, = findings(self.saved(victim.font), "wrong-side", "--text-file",
                          self.write("words.txt", "टे के"))
        self.assertEqual(found["remedy"], "Move the anchor of ttadeva above the letter.")

    def test_sumana(self):
        found, = [each for each in findings(self.shared("Sumana-Regular.ttf"), "misplaced-mark")
                  if "हैं" in each["syllables"]]
        self.assertEqual(found["severity"], "error")
        self.assertRegex(found["remedy"], r"anchor of aiMatra_anusvara-deva 0\.2\d em to the right")

    def test_a_marks_own_anchor_is_blamed(self):
        for family in (NOTO, "Noto Sans Gujarati", "Lohit Devanagari"):
            for text, shift in (("मे", 0.25), ("में", 0.3), ("मु", -0.25)):
                with self.subTest(family=family, text=text):
                    path = installed_font(family)
                    victim = seeds.Victim(path, TTFont(path), SOUND[family])
                    mark = victim.shape(victim.text(text))[1]["g"]
                    for table in victim.mark_tables():
                        if mark in table.MarkCoverage.glyphs:
                            own = table.MarkArray.MarkRecord[table.MarkCoverage.glyphs.index(mark)]
                            own.MarkAnchor = copy.copy(own.MarkAnchor)
                            own.MarkAnchor.XCoordinate += round(shift * victim.em)
                    blamed = {glyph for each in findings(self.saved(victim.font), "misplaced-mark")
                              if each["repair"] == "anchor" for glyph in each["glyph_ids"]}
                    self.assertEqual(blamed, {victim.font.getGlyphID(mark)})


class Culprits(Audit):
    def test_seeded_faults(self):
        tally = Counter()
        texts = ("क्त क्र त्त त्र द्द द्ध द्व प्र ग्र श्र ट्ट ट्ठ ष्ट न्न ल्ल "
                 "रु रू क़ ज़ फ़ ख़").split()
        for family, block in SOUND.items():
            path = installed_font(family)
            victim = seeds.Victim(path, TTFont(path), block)
            shaped = {text: victim.shape(text) for text in map(victim.text, texts) if len(text) > 1}
            whole = [(text, glyphs[0]["g"]) for text, glyphs in shaped.items() if len(glyphs) == 1
                     and glyphs[0]["g"] not in victim.font.getBestCmap().values()][:7]
            for (wrong, glyph), (right, twin) in zip(whole, whole[1:] + whole[:1]):
                font = TTFont(path)
                for rule in ligatures(font):
                    rule.LigGlyph = twin if rule.LigGlyph == glyph else rule.LigGlyph
                own = self.write("words.txt", f"{wrong} {right}")
                tally["rule", self.verdict_on(font, own, wrong)] += 1
                font = TTFont(path)
                font["glyf"][glyph] = copy.deepcopy(font["glyf"][twin])
                font["hmtx"][glyph] = font["hmtx"][twin]
                tally["outline", self.verdict_on(font, own, wrong)] += 1
        print(sorted(tally.items()))
        for sort, least in (("rule", 0.6), ("outline", 0.2)):
            count = sum(n for (each, _), n in tally.items() if each == sort)
            self.assertGreater(tally[sort, "right"], least * count)
            self.assertEqual(tally[sort, "wrong"], 0)

    def verdict_on(self, font, words, wrong):
        found = findings(self.saved(font), "drawn-alike", "--text-file", words)
        if not found:
            return "unseen"
        if "is the wrong one" in found[0]["cause"]:
            return "right" if found[0]["example"] == wrong else "wrong"
        self.assertRegex(found[0]["remedy"], r"Look at .* and ")
        return "unsure"

    def test_hind_guntur_and_amita(self):
        found = findings(self.shared("HindGuntur-Regular.otf"), "drawn-alike")
        self.assertTrue([each for each in found if "స్త్వ" in each["syllables"] and each["repair"]])
        self.assertFalse([each for each in found if "స్త్ర" in each["syllables"]])
        remedy = findings(self.shared("Amita-Regular.ttf"), "drawn-alike")[0]["remedy"]
        self.assertIn("uni0063091A", remedy)

    def test_ligatures_of_signs(self):
        font = TTFont(installed_font(NOTO))
        victim = seeds.Victim(installed_font(NOTO), font, seeds.DEVANAGARI)
        glyph, twin = (victim.shape(text)[1]["g"] for text in ("र्कैं", "र्कें"))
        for rule in ligatures(font):
            rule.LigGlyph = twin if rule.LigGlyph == glyph else rule.LigGlyph
        self.assertIn({"र्कैं", "र्कें"}, [
            set(pair) for each in findings(self.saved(font), "drawn-alike")
            for pair in each["alike"]])

    def test_a_text_that_gains_a_reph_is_not_taken_for_one_that_loses_it(self):
        path = installed_font(NOTO)
        victim = seeds.Victim(path, TTFont(path), seeds.DEVANAGARI)
        plain, crowned = (victim.shape(text)[1]["g"] for text in ("कें", "र्कें"))
        words = self.write("words.txt", "कें र्कें")
        for glyph, twin, wrong, verdict in ((plain, crowned, "कें", "unsure"),
                                            (crowned, plain, "र्कें", "right")):
            font = TTFont(path)
            for rule in ligatures(font):
                rule.LigGlyph = twin if rule.LigGlyph == glyph else rule.LigGlyph
            self.assertEqual(self.verdict_on(font, words, wrong), verdict)

    def test_a_tippi_may_be_drawn_as_a_bindi(self):
        self.assertFalse(findings(installed_font("Noto Sans Gurmukhi"), "drawn-alike",
                                  "--text-file", self.write("words.txt", "ਏਜੇੰਟ")))

    def test_a_local_letter_is_blamed_only_in_its_own_conjuncts(self):
        font = self.with_features("""languagesystem dev2 MAR;
            feature locl { script dev2; language MAR; sub shadeva by shadevaMAR;
                lookup KRA { sub kadeva viramadeva radeva by karadeva; } KRA; } locl;
            feature half { sub shadeva viramadeva by shaprehalfdeva;
                sub sadeva viramadeva kadeva by kadeva; } half;""")
        for text, is_blamed in (("श्क", True), ("स्क्र", False)):
            said = akshara("explain", font, text, "--language=mr", "--shapers=akshara_stock").stdout
            self.assertIn("remedy:", said)
            self.assertEqual("locl glyph: shadevaMAR" in said, is_blamed, text)

    def test_repeated_names_give_way_to_ids(self):
        path = self.shared("SakalBharati.ttf")
        for arguments in (["check-font", path], ["explain", path, "ପ୍ରଥମ"],
                          ["compare", path, "ପ୍ରଥମ"]):
            output = akshara(*arguments, status=None).stdout
            self.assertRegex(output, r"gid\d+|\[\d+=")
            self.assertNotIn(".notdef", output)


class Subsets(Audit):
    def test_both_subsetters_keep_the_shaping(self):
        for family, script in [(NOTO, "Deva"), ("Noto Sans Kannada", "Knda"),
                               ("Noto Sans Sinhala", "Sinh"), ("Noto Serif Bengali", "Beng"),
                               ("Noto Sans Malayalam", "Mlym"), ("Noto Serif Tamil", "Taml")]:
            lines = (CORPUS / "sentences" / f"{script}.txt").read_text().split("\n")[:400]
            words = [word for line in lines for word in line.split() if min(word) > "\u08ff"]
            font = installed_font(family)
            for chosen, given in ((words[:3], True), (words, True), (words, False)):
                text = self.write("text.txt", " ".join(chosen))
                options = akshara("subset", font, *["--text-file", text] * given).stdout.split()
                for tool in (["hb-subset"], ["/usr/bin/python3", "-m", "fontTools.subset"]):
                    with self.subTest(family=family, tool=tool[-1], words=len(chosen)):
                        cut = self.folder / "cut.ttf"
                        run(*tool, font, *options, "--glyph-names", f"--output-file={cut}")
                        self.assertLess(cut.stat().st_size, font.stat().st_size)
                        self.assertEqual(*(run("hb-shape", each, "--text-file", text).stdout
                                           for each in (font, cut)))

    def test_a_stand_in_is_kept_and_a_missing_letter_named(self):
        font = self.damaged(NOTO, [0x2011])
        done = akshara("subset", font, "क\u2011")
        run("hb-subset", font, *done.stdout.split(), "--glyph-names", "-o", self.folder / "cut.ttf")
        self.assertEqual(*(run("hb-shape", each, "क\u2011").stdout
                           for each in (font, self.folder / "cut.ttf")))
        self.assertEqual(done.stderr, "")
        self.assertIn("lacks U+0BA4", akshara("subset", font, "த").stderr)

    def test_what_a_subsetter_drops_is_named(self):
        for family, character, kind in [("Noto Sans Sinhala", 0x200D, "missing-joiner"),
                                        ("Noto Sans Kannada", 0x0CD5, "missing-matra-part")]:
            font = self.damaged(family, [character])
            self.assertRegex(
                findings(font, kind)[0]["remedy"], f"subsetter.*keep U\\+{character:04X}")
            self.assertNotIn("no such form", akshara("check-font", font, status=1).stdout)
            self.assertFalse(findings(installed_font(family), kind))
        self.assertIn("keep U+200D", akshara("explain", self.damaged("Noto Sans Sinhala", [0x200D]),
                                             "ක්\u200dර").stdout)

    def test_dropped_features_are_named(self):
        cut = self.folder / "cut.ttf"
        run("hb-subset", installed_font(NOTO), "--unicodes=*", "--layout-features=locl,kern", "-o",
            cut)
        self.assertIn("subsetter", findings(cut, "no-reph")[0]["remedy"])
        self.assert_refused("no Indic character", "subset", installed_font("DejaVu Sans"))

    def test_stray_letters_are_no_script(self):
        font = self.damaged(NOTO, [*range(0x900, 0x915), *range(0x91D, 0x980)], ["GSUB"])
        self.assertRegex(akshara("check-font", font).stdout,
                         "stray letters of Devanagari.*nothing was checked.*legacy encoding")
        self.assertIsNone(akshara_json("check-font", installed_font(NOTO))["unchecked"])


class Proof(Audit):
    def test_the_page(self):
        font = self.damaged(NOTO, features=["rphf"])
        page = self.folder / "proof.html"
        akshara("proof", font, "--html", page, "--reference", installed_font(NOTO), "--language=mr")
        report, = json.loads(re.search(r'id="data">(.*?)</script>', page.read_text(),
                                       re.S)[1])["reports"]
        proof = report["scripts"][0]["proof"]
        cells = {cell["text"]: cell for part in ("words", "syllables", "letters", "forms")
                 for cell in proof[part]}
        self.assertLessEqual({"क", "कि", "क्ष", "द्ध", "हिन्दी", "ऋ"}, set(cells))
        self.assertEqual([bool(cells[text]["findings"]) for text in ("पूर्व", "र्म", "क")],
                         [True, True, False])
        for side, path in enumerate((font, installed_font(NOTO))):
            shaped = run("hb-shape", path, "पूर्व", "--language=mr", "-O", "json").stdout
            self.assertEqual(
                [glyph["glyph"] for glyph in cells["पूर्व"]["pictures"][side]["glyphs"]],
                [glyph["g"] for glyph in json.loads(shaped)])

    def test_refusals(self):
        page = self.folder / "proof.html"
        self.assert_refused("--html", "proof", installed_font(NOTO))
        self.assert_refused("no Indic script", "proof", installed_font("DejaVu Sans"), "--html",
                            page)
        self.assertEqual(list(self.folder.iterdir()), [])


class Files(Audit):
    def test_woff2_keeps_its_last_glyph(self):
        path = self.shared("Yatra-Regular.ttf")
        font = TTFont(path)
        font.flavor = "woff2"
        self.assertEqual(*(akshara_json("check-font", each, status=None)["scripts"]
                           for each in (path, self.saved(font))))

    def test_a_signal_leaves_no_file(self):
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            command = [AKSHARA, "check-font", installed_font(NOTO), "--text-file", "-",
                       "-o", self.folder / "out", "--html", self.folder / "page"]
            with subprocess.Popen(command, stdin=subprocess.PIPE, preexec_fn=lambda: signal.signal(
                    number, signal.SIG_DFL)) as child:
                while len(list(self.folder.iterdir())) < 2 and child.poll() is None:
                    time.sleep(0.01)
                child.send_signal(number)
                self.assertEqual(child.wait(), -number)
            self.assertEqual(list(self.folder.iterdir()), [])


main()
