"""The wheel's functions, its types and its fontbakery profile."""
import json
import re
import shutil
import signal
import subprocess
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor
from importlib import metadata

import akshara
from fontTools.ttLib import TTFont

from wheel_support import AKSHARA, BIN, FREE, GUBBI, NOTO, TESTS, Case, akshara_json, own_font, run


def names(*arguments, **settings):
    return [glyph["g"] for glyph in akshara.shape(*arguments, **settings)]


class Functions(Case):
    def test_results_are_the_commands(self):
        self.assertEqual(akshara.shape(GUBBI, "ಸ್ತ್ರೀ"), akshara_json("shape", GUBBI, "ಸ್ತ್ರೀ"))
        self.assertEqual(akshara.check_font(GUBBI), akshara_json("check-font", GUBBI, status=1))
        self.assertEqual(akshara.compare(FREE, "प्रेम"),
                         akshara_json("compare", FREE, "प्रेम", status=1))
        other = self.damaged("Noto Sans Devanagari", features=["akhn"])
        self.assertEqual(akshara.compare(NOTO, other_font=other, appearance=True),
                         akshara_json("compare", NOTO, "--other-font", other, "--appearance",
                                      status=1))
        explanation = akshara.explain(GUBBI, "ಸ್ತ್ರೀ")
        del explanation["runs"][0]["start"]
        self.assertEqual(explanation, akshara_json("explain", GUBBI, "ಸ್ತ್ರೀ"))

    def test_every_setting_gives_the_commands_result(self):
        cases = json.loads((TESTS / "product/settings-samples.json").read_text())
        table = (TESTS.parent / "tools/jobs/settings.c").read_text()
        tried = {name for sample in cases["samples"] for name in sample["settings"]}
        self.assertEqual(set(re.findall(r'^    {"(\w+)"', table, re.M)),
                         tried | set(cases["tried elsewhere"]))
        for sample in cases["samples"]:
            text = [] if sample["job"] == "check-font" else [cases["text"]]
            settings = {re.sub("([A-Z])", r"_\1", name).lower(): value
                        for name, value in sample["settings"].items()}
            with self.subTest(sample["flags"]), warnings.catch_warnings(record=True):
                done = subprocess.run([AKSHARA, sample["job"], FREE, *text, *sample["flags"],
                                       "--output-format=json"], capture_output=True)
                function = getattr(akshara, sample["job"].replace("-", "_"))
                self.assertEqual(function(FREE, *text, **settings), json.loads(done.stdout))

    def test_a_slip_is_told(self):
        self.assertEqual(names(GUBBI, "ಸ್ತ್ರೀ", script="knd2"), names(GUBBI, "ಸ್ತ್ರೀ"))
        with self.assertWarnsRegex(akshara.AksharaWarning, "wgth"):
            akshara.check_font(GUBBI, variations={"wgth": 700})
        with self.assertRaisesRegex(akshara.AksharaError, "did you mean 'language'"):
            akshara.shape(GUBBI, "ಕ", langauge="kn")

    def test_a_long_explanation_streams(self):
        text = ("ಕಿ" + " " * 200 + "\n") * 700
        with self.assertRaisesRegex(akshara.AksharaError, "too long to explain at once"):
            akshara.explain(GUBBI, text)
        starts = []
        akshara.explain(GUBBI, text, on_run=lambda run: starts.append(run["start"]))
        self.assertEqual(starts, list(range(0, len(text), 203)))

    def test_a_callback_may_call_again(self):
        font, seen = akshara.Font(GUBBI), []
        akshara.check_font(font, progress=lambda _: seen.append(len(names(font, "ಕ"))))
        self.assertEqual(set(seen), {1})

    def test_each_releases_examples_still_run(self):
        shutil.copy(NOTO, self.folder / "MyFont.ttf")
        examples = list(TESTS.glob("product/released/examples/*.py.txt"))
        self.assertTrue(examples)
        for example in examples:
            self.assertIn("kadeva", run(sys.executable, example, cwd=self.folder).stdout)

    def test_it_starts_with_few_addresses_or_says_why(self):
        def limited(kilobytes, status):
            return run("bash", "-c", f'ulimit -v {kilobytes}; exec "$@"', "-", BIN / "akshara",
                       "shape", GUBBI, "ಕ", status=status)
        self.assertTrue(limited(4000000, 0).stdout)
        self.assertRegex(limited(40000, 2).stderr, r"\Aakshara: .*\n\Z")

    def test_fonts_in_any_form(self):
        packed = TTFont(GUBBI)
        packed.flavor = "woff2"
        for font in (str(GUBBI), GUBBI.read_bytes(), TTFont(GUBBI), packed, akshara.Font(GUBBI)):
            self.assertEqual(names(font, "ಸ್ತ್ರೀ"), names(GUBBI, "ಸ್ತ್ರೀ"))
        edited = TTFont(own_font("devanagari"))
        edited["hmtx"]["ka"] = (1234, 0)
        self.assertEqual(akshara.shape(edited, "क")[0]["ax"], 1234)

    def test_features_and_variations(self):
        font = akshara.Font(own_font("devanagari"))
        for features in ({"half": False}, {"half": 0}, "-half", ["-half"]):
            self.assertEqual(names(font, "क्म", features=features), ["ka", "halant", "ma"])
        self.assertEqual(names(font, "क्म", features={"half": True}), ["ka.half", "ma"])
        self.assertEqual(names(font, "मयमय", features={"calt": [(0, 2, False)]}),
                         ["ma", "ya", "ma.alt", "ya"])
        self.assertEqual(akshara.shape(font, "क", variations={"wght": 900}),
                         akshara_json("shape", font.name, "क", "--variations=wght=900"))

    def test_offsets_are_pythons(self):
        text = "😀\ud800\0ಕಿ\r\n\n😀 ಸೂ"
        self.assertEqual([glyph["cl"] for glyph in akshara.shape(GUBBI, "😀ಕ😀ಕ")], [0, 1, 2, 3])
        self.assertEqual(akshara.syllables(text)[-1]["start"], text.index("ಸ"))
        self.assertEqual("".join(span["text"] for span in akshara.syllables(text)), text)
        self.assertEqual(akshara.explain(GUBBI, text)["runs"][-1]["result"][-1]["cluster"],
                         text.index("ಸ"))

    def test_one_kind_of_error(self):
        for work, cause in (
                (lambda: akshara.Font("absent.ttf"), "absent.ttf: No such file"),
                (lambda: akshara.Font(b"hello"), "is not a font"),
                (lambda: akshara.Font(b"wOF2" + bytes(60)), "WOFF"),
                (lambda: akshara.Font(GUBBI, index=3), "no face 3"),
                (lambda: akshara.shape(None, "ಕ"), "not NoneType"),
                (lambda: akshara.shape(GUBBI, b"x"), "no string"),
                (lambda: akshara.shape(GUBBI, "ಕ", features={"half": "no"}), "half"),
                (lambda: akshara.shape(GUBBI, "ಕ", features=3), "features"),
                (lambda: akshara.shape(GUBBI, "ಕ", variations={"wght": "bold"}), "wght"),
                (lambda: akshara.shape(GUBBI, "ಕ", variations={"wght": object()}), "understood"),
                (lambda: akshara.shape(GUBBI, "ಕ", shaper="x"), "no shaper"),
                (lambda: akshara.compare(GUBBI), "no text"),
                (lambda: akshara.check_font(GUBBI, words=""), "no Indic text"),
                (lambda: akshara.check_font(GUBBI, ignore=["nope"]), "no kind"),
                (lambda: akshara.check_font(GUBBI, baseline={}), "no report")):
            with self.assertRaisesRegex(akshara.AksharaError, cause):
                work()
        self.assertEqual(len(names(GUBBI, "ಕ")), 1)

    def test_a_baseline(self):
        report = akshara.check_font(GUBBI)
        path = self.write("known.json", json.dumps(report).encode("utf-16"))
        for baseline in (report, path):
            self.assertEqual(akshara.check_font(GUBBI, baseline=baseline)["new_errors"], 0)

    def test_it_goes_on_after_ctrl_c(self):
        font = akshara.Font(FREE)
        main = threading.main_thread().ident
        sent = []

        def interrupt(_):
            if not sent:
                sent.append(signal.pthread_kill(main, signal.SIGINT))
        with self.assertRaises(KeyboardInterrupt):
            akshara.check_font(font, progress=interrupt)
        self.assertEqual(names(font, "क"), ["kadeva"])

    def test_threads(self):
        font = akshara.Font(NOTO)
        texts = ["हिन्दी", "क्षेत्र", "धार्मिक"] * 20
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(lambda text: names(font, text), texts)),
                             [names(font, text) for text in texts])

    def test_the_manuals_example_runs_and_its_types_hold(self):
        manual = metadata.metadata("akshara").get_payload()
        example = self.write("example.py", re.search("```python\n(.*?)```", manual, re.S)[1])
        shutil.copy(NOTO, self.folder / "MyFont.ttf")
        self.assertIn("kadeva", run(sys.executable, example, cwd=self.folder).stdout)
        run(BIN / "mypy", "--strict", "--ignore-missing-imports", example, cwd=self.folder)
        wrong = self.write("wrong.py", "import akshara\nakshara.shape('a', 'b', shaper='none')\n")
        self.assertIn("arg-type", run(BIN / "mypy", wrong, cwd=self.folder, status=1).stdout)


class Fontbakery(Case):
    def statuses(self, font, *options, status):
        report = self.folder / "report.json"
        run(BIN / "fontbakery", "check-profile", "akshara.fontbakery", font, "--json", report,
            *options, status=status)
        check, = json.loads(report.read_text())["sections"][0]["checks"]
        return {(log["status"], log["message"]["code"]) for log in check["logs"]}

    def test_the_profile(self):
        self.assertIn(("FAIL", "unmade-form"), self.statuses(GUBBI, status=1))
        self.assertNotIn("FAIL", {status for status, _ in self.statuses(NOTO, status=0)})
        known = self.write("known.json", json.dumps(akshara.check_font(GUBBI)))
        settings = self.write("settings.yml", f"akshara/indic:\n  baseline: {known}\n")
        self.assertIn(("INFO", "unmade-form"),
                      self.statuses(GUBBI, "--configuration", settings, status=0))


class Fontspector(Case):
    """The protocol by which fontspector runs a plugin."""

    def test_the_plugin(self):
        plugin = BIN / "akshara-fontspector"
        self.assertIn("akshara", json.loads(run(plugin, "--metadata").stdout)["profiles"])

        def worst(font, **env):
            done = run(plugin, "--check", "akshara/indic", font, env=env)
            return json.loads(done.stdout)["worst_status"]
        known = self.write("known.json", json.dumps(akshara.check_font(GUBBI)))
        self.assertEqual([worst(GUBBI), worst(GUBBI, AKSHARA_BASELINE=str(known))],
                         ["FAIL", "INFO"])
