"""akshara diagnose. Its advice is followed with the real fontconfig and Pango."""
import json
import os
import pty
import shutil
import subprocess

from product import AKSHARA, SYSTEM, Case, akshara, akshara_json, installed_font, main, run

FREE = ["FreeSans", "FreeSerif", "FreeMono"]
NOTO = [f"Noto Sans {script}" for script in
        "Devanagari Bengali Gurmukhi Gujarati Tamil Telugu Kannada Malayalam Sinhala".split()]


class SystemFonts(Case):
    def system(self, *families):
        """Debian's own rules, with only these fonts."""
        for family in families:
            self.write(f"fonts/{family}.ttf", installed_font(family).read_bytes())
        settings = self.write("fonts.conf", f"""<fontconfig><dir>{self.folder}/fonts</dir>
            <cachedir>{self.folder}/cache</cachedir><include>/etc/fonts/conf.d</include>
            </fontconfig>""")
        return {"FONTCONFIG_FILE": str(settings), "HOME": str(self.folder), "LC_ALL": "C.UTF-8",
                "XDG_CONFIG_HOME": str(self.folder / ".config")}

    def drawn_in(self, env, family, text, *options):
        layout = self.folder / "layout.json"
        run("pango-view", "-q", f"--font={family}", f"--text={text}", f"--serialize-to={layout}",
            *options, env=env)
        runs = json.loads(layout.read_text())["output"]["lines"][0]["runs"]
        return runs[0]["font"]["description"].rsplit(" ", 1)[0]

    def follow_the_advice(self, env):
        said = akshara("diagnose", env=env, status=1).stdout
        self.assertFalse((self.folder / ".config").exists())
        self.write(said.split("these lines as ")[1].split(",")[0],
                   said[said.index("<fontconfig>"):said.index("</fontconfig>") + 13])

    def test_the_lines_work_under_other_locales(self):
        env = self.system("Noto Sans", "Noto Serif", "Lohit Odia", "Lohit Devanagari", *FREE, *NOTO)
        for language in ("hi", "ta", "ar", "de"):
            env["FC_LANG"] = language
            self.follow_the_advice(env)
            for family in ("sans-serif", "serif"):
                bengali, gurmukhi, digits = (self.drawn_in(env, family, text,
                                                           f"--language={language}")
                                             for text in ("কিন্তু", "ਪ੍ਰੇਮ", "123"))
                self.assertEqual([bengali, gurmukhi], NOTO[1:3])
                self.assertIn(digits, ("Noto Sans", "Noto Serif", "FreeMono"))
            self.assertIsNone(akshara_json("diagnose", env=env)["fontconfig"])
            shutil.rmtree(self.folder / ".config")

    def test_the_lines_leave_other_languages_alone(self):
        env = self.system("Noto Sans", "Noto Serif", "Lohit Odia", "Lohit Tamil", *FREE, *NOTO)
        env["FC_LANG"] = "ur"

        def picked():
            return [self.drawn_in(env, family, text, f"--language={language}")
                    for family in ("sans-serif", "serif")
                    for language, text in (("en", "abc"), ("ta", "தமிழ்"), ("de", "123"))]

        before = picked()
        self.follow_the_advice(env)
        self.assertEqual(picked(), before)
        self.assertEqual(self.drawn_in(env, "sans-serif", "प्रेम", "--language=ur"), NOTO[0])

    def test_sound_fonts(self):
        env = self.system("Noto Sans", "Lohit Odia", *NOTO)
        report = akshara_json("diagnose", env=env)
        self.assertEqual([font["verdict"] for script in report["scripts"]
                          for font in script["fonts"]], ["sound"] * 10)
        self.assertIsNone(report["fontconfig"])
        self.assertEqual(akshara("diagnose", env=env).stdout.count("Noto Sans Tamil"), 1)

    def test_the_lines_prefer_the_sound_fonts(self):
        env = self.system("Noto Sans", "Noto Serif", "Lohit Odia", *FREE, *NOTO)
        latin = self.drawn_in(env, "sans-serif", "abc")
        hindi = akshara_json("diagnose", env=env, status=1)["scripts"][0]
        fonts = {font["name"]: font for font in hindi["fonts"]}
        self.assertEqual(fonts["FreeSans"]["verdict"], "corrected")
        self.assertIn("sans-serif", fonts["FreeSans"]["as_fallback"])
        self.assertEqual(self.drawn_in(env, "sans-serif", "प्रेम"), "FreeSans")

        self.follow_the_advice(env)
        for family in ("sans-serif", "serif", "monospace"):
            for language in ("--language=en", "--language=hi"):
                self.assertEqual(self.drawn_in(env, family, "प्रेम", language), NOTO[0])
        self.assertEqual(self.drawn_in(env, "sans-serif", "abc"), latin)
        self.assertIsNone(akshara_json("diagnose", env=env)["fontconfig"])

    def test_no_font_at_all(self):
        said = akshara("diagnose", env=self.system("Noto Sans"), status=1).stdout
        self.assertEqual(said.count("No font has its letters"), 10)
        self.assertIn("apt install fonts-noto-core fonts-lohit-orya\n", said)

    def test_bad_input(self):
        self.assert_refused("no such program", "diagnose", "--", "absent-program")
        self.assert_refused("no program follows", "diagnose", "--")
        self.assert_refused("unknown output format", "diagnose", "-O", "xml")


class Programs(Case):
    font = installed_font("FreeSans")

    def diagnose(self, *command, status=0):
        return json.loads(akshara("diagnose", "-O", "json", "--", *command, status=status).stdout)

    def test_a_child_process(self):
        report = self.diagnose("sh", "-c", 'hb-shape "$0" प्रेम --script=Latn --language=mr '
                               '2>/dev/null; exit 3', self.font)
        self.assertEqual((report["status"], report["texts"]), (3, [
            {"script": "Deva", "given_script": "Latn", "language": "mr", "font": "FreeSans",
             "in_font": True, "lone_signs": False, "rules": ["mixed-model", "script-runs"]}]))

    def test_a_wrong_script_that_is_left(self):
        command = ("diagnose", "--", "hb-shape", self.font, "किताब")
        off = {"AKSHARA_RULES_OFF": "script-runs"}
        self.assertIn("not the text's script", akshara(*command, "--script=Latn", env=off).stdout)
        self.assertNotIn("not the text's script", akshara(*command, env=off).stdout)

    def test_a_sign_by_itself(self):
        self.assertTrue(self.diagnose("hb-shape", self.font, "ि")["texts"][0]["lone_signs"])

    def test_text_that_no_rule_changes(self):
        for family, in_font in (("Noto Sans Sinhala", True), ("Noto Sans Tamil", False)):
            text, = self.diagnose("hb-shape", installed_font(family), "ශ්\u200dරී")["texts"]
            self.assertEqual((text["in_font"], text["rules"]), (in_font, []))

    def test_the_text_is_neither_recorded_nor_changed(self):
        command = ("run", "--", "hb-shape", self.font, "प्रेम secret")
        path = self.folder / "report"
        self.assertEqual(akshara(*command, env={"AKSHARA_REPORT": str(path)}).stdout,
                         akshara(*command).stdout)
        self.assertRegex(path.read_text(),
                         r"^(akshara-report\t[a-z-]+\tDeva\tDeva\t\S*\tFreeSans\n)+$")

    def test_a_process_that_can_open_no_file(self):
        done = akshara("diagnose", "sh", "-c", 'printf "akshara: own " >&2; AKSHARA_REPORT=/ '
                       'hb-shape "$0" प्रेम; echo words >&2', self.font)
        self.assertIn("rule mixed-model", done.stdout)
        self.assertEqual(done.stderr, "akshara: own words\n")

    def test_a_terminal_stays_one(self):
        ends = pty.openpty()
        said = subprocess.run([AKSHARA, "diagnose", "test", "-t", "2"], stdout=subprocess.PIPE,
                              stderr=ends[1], text=True).stdout
        for end in ends:
            os.close(end)
        self.assertNotIn("ended with status", said)

    def test_causes(self):
        def cause(*command):
            return self.diagnose(*command, status=1)["cause"]

        self.assertEqual(cause("true"), "never-called")
        self.assertEqual(cause("false"), "failed")
        self.assertEqual(cause("hb-shape", self.font, "abc"), "no-indic-text")
        load = "import ctypes, sys, time; ctypes.CDLL(sys.argv[1]); time.sleep(2)"
        self.write("env/conda-meta/history", "")
        own = self.write("env/lib/libharfbuzz.so.0", "")
        shutil.copy(SYSTEM / "libharfbuzz.so.0", own)
        report = self.diagnose("env", "/usr/bin/python3", "-c", load, own, status=1)
        self.assertEqual(report["cause"], "own-harfbuzz")
        self.assertIn("conda environment", report["explanation"])
        runner = self.write("micromamba", "#!/bin/sh\n")
        runner.chmod(0o755)
        self.assertIn("conda", akshara("run", runner, "run", "x").stderr)
        self.assertEqual(akshara("run", runner, "list").stderr, "")


main()
