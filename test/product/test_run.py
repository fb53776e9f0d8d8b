"""akshara run, and the variables that it sets."""
import os
import re
import shutil
import signal
import subprocess
from pathlib import Path

from product import AKSHARA, BUILD, Case, akshara, main, own_font, run

LIBRARY = (BUILD / "lib").resolve()
SHOW = ["sh", "-c", 'echo "$LD_LIBRARY_PATH $AKSHARA_SHAPER"']
FONT = own_font("devanagari-mixed")


class Run(Case):
    def test_settings(self):
        self.assertEqual(akshara("run", "--", *SHOW).stdout, f"{LIBRARY} akshara\n")
        done = akshara("run", "--shaper", "akshara_windows", *SHOW, env={"LD_LIBRARY_PATH": "/own"})
        self.assertEqual(done.stdout, f"{LIBRARY}:/own akshara_windows\n")

    def test_arguments_input_and_status(self):
        done = akshara("run", "--", "sh", "-c", 'printf "<%s>" "$@"; cat; exit 7', "sh", "--env",
                       "a b", "", "$HOME", "--", stdin=b"in", status=7)
        self.assertEqual((done.stdout, done.stderr), ("<--env><a b><><$HOME><-->in", ""))

    def test_signals(self):
        command = [AKSHARA, "run", "--", "sh", "-c", "echo; exec sleep 60"]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            process.stdout.readline()
            process.terminate()
            self.assertEqual(process.wait(), -signal.SIGTERM)

    def test_refusals(self):
        self.assertIn("cannot run no-such", akshara("run", "no-such", status=127).stderr)
        self.assertIn("Permission", akshara("run", self.write("plain", ""), status=126).stderr)
        self.assert_refused("unknown shaper", "run", "--shaper=nope", "--", "true")
        self.assert_refused("either --env or a command", "run")

    def test_env_for_a_shell(self):
        profile = self.write("profile", akshara("run", "--env").stdout)
        for own, expected in (("", LIBRARY), ("/own", f"{LIBRARY}:/own")):
            done = run("sh", "-c", '. "$0"; exec "$@"', profile, *SHOW,
                       env={"LD_LIBRARY_PATH": own})
            self.assertEqual(done.stdout, f"{expected} akshara\n")

    def test_env_after_a_profile_without_a_final_newline(self):
        settings = akshara("run", "--env").stdout
        self.assertTrue(settings.lstrip(" ").startswith("#"))
        joined = self.write("joined", "export LAST=kept" + settings)
        appended = self.write("appended", "export LAST=kept")
        run("sh", "-c", '"$0" run --env >>"$1"', AKSHARA, appended)
        for profile in (joined, appended):
            done = run("sh", "-ec", '. "$0"; echo "$LAST $AKSHARA_SHAPER"', profile)
            self.assertEqual((done.stdout, done.stderr), ("kept akshara\n", ""))

    def test_env_after_akshara_is_deleted(self):
        profile = self.write("profile", akshara("run", "--env").stdout.replace("/bin/", "/gone/"))
        done = run("sh", "-ec", '. "$0"; exec "$@"', profile, *SHOW)
        self.assertEqual((done.stdout, done.stderr), (" \n", ""))

    def test_program_keeps_its_own_harfbuzz(self):
        library = self.write("lib/own.c", "void hb_version(int *a, int *b, int *c) { *a = 99; }"
                                          "int hb_of_the_future(void) { return 7; }")
        run("cc", "-shared", "-fPIC", library, "-Wl,-soname,libharfbuzz.so.0", "-o",
            library.with_name("libharfbuzz.so.0"))
        source = self.write("deep/er/own.c", "int hb_of_the_future(void);"
                                             "int main(void) { return hb_of_the_future(); }")
        program = source.with_suffix("")
        run("cc", source, library.with_name("libharfbuzz.so.0"), "-o", program,
            "-Wl,--enable-new-dtags,-rpath,$ORIGIN/../../lib")
        launcher = self.write("bin/launcher", f"#!/bin/sh\nexec {program}\n")
        launcher.chmod(0o755)
        for command in ([program], [launcher], [AKSHARA, "run", program]):
            self.assertIn("own HarfBuzz (99.0.0", akshara("run", *command, status=7).stderr)

    def test_status(self):
        done = akshara("status", status=1)
        self.assertRegex(done.stdout, r"(?s)is off.*system's HarfBuzz: \d.*Akshara's HarfBuzz: +\d"
                                      r".*akshara enable")
        self.assertIn("on for this session", akshara("run", AKSHARA, "status").stdout)

    def test_newer_system_library(self):
        source = self.write("newer.c", "void hb_version(int *a, int *b, int *c) { *a = 99; }")
        run("cc", "-shared", "-fPIC", source, "-o", self.folder / "libharfbuzz.so.0")
        done = akshara("run", "true", env={"LD_LIBRARY_PATH": str(self.folder)})
        self.assertRegex(done.stderr, r"HarfBuzz \(99\.0\.0, .* is newer")

    def test_static_harfbuzz(self):
        self.assertIn("linked in statically",
                      akshara("run", BUILD / "test" / "test-memory", "-l").stderr)

    def test_python_packages_with_their_own_harfbuzz(self):
        stock = b"\177ELF HB_SHAPER_LIST"
        self.write("a [1]/PIL/__init__.py", "")
        self.write("a [1]/pillow.libs/libharfbuzz-1234.so.0", stock + b" libharfbuzz.so.0")
        self.write("a [1]/matplotlib/ft2font.so", stock + b" libharfbuzz.so.0")
        self.write("a [1]/uharfbuzz/_harfbuzz.abi3.so", stock)
        self.write("cured/uharfbuzz/_harfbuzz.abi3.so", stock + b" akshara_stock")
        script = self.write("script", "#!/usr/bin/env python3\nprint('ran')\n")
        script.chmod(0o755)

        def advised(folders, *command):
            path = ":".join(str(self.folder / name) for name in folders)
            done = akshara("run", *command, env={"PYTHONPATH": path, "PATH": "/usr/bin"})
            self.assertEqual(done.stdout, "ran\n")
            return re.findall(r"Python's (\S+) has .* -m pip install ", done.stderr)

        self.assertEqual(advised(["a [1]"], "python3", script), ["pillow", "uharfbuzz"])
        self.assertEqual(advised(["cured", "a [1]"], script), ["pillow"])
        self.assertEqual(advised(["a [1]"], "echo", "ran"), [])

    def test_shaper_list_wins_over_the_default_of_run(self):
        def corrected(listed, *options):
            return "ra.below" in akshara("run", *options, "hb-shape", FONT, "प्र",
                                         env={"HB_SHAPER_LIST": listed}).stdout
        self.assertFalse(corrected("ot"))
        self.assertFalse(corrected("graphite2,akshara_stock"))
        self.assertTrue(corrected("graphite2"))
        self.assertTrue(corrected("ot", "--shaper=akshara"))

    def test_privileged_programs_ignore_the_variables(self):
        def corrected(program):
            return "ra.below" in run(program, "shape", FONT, "प्र", env={"AKSHARA_SHAPER":
                                                                         "ot"}).stdout

        others = [65534] if os.geteuid() == 0 else set(os.getgroups()) - {os.getgid()}
        if not others or os.statvfs(self.folder).f_flag & os.ST_NOSUID:
            self.skipTest("cannot make a setgid program here")
        copy = Path(shutil.copy(AKSHARA, self.folder))
        self.assertFalse(corrected(copy))
        os.chown(copy, -1, min(others))
        copy.chmod(0o2755)
        self.assertTrue(corrected(copy))
        self.assertEqual(run(copy, "shape", FONT, "क", env={"AKSHARA_DEBUG": "1"}).stderr, "")
        self.assertIn("setuid or setgid", akshara("run", copy, "--version").stderr)


main()
