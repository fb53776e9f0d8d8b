"""cmake --install and the Debian package, each used from where it was not put."""
import re
import shlex

from installed import EXAMPLE, build_example, check_command, check_example
from product import BUILD, SOURCE, Case, akshara, main, own_font, run

COMMANDS = ["shape", "compare", "explain", "check-font", "run", "enable", "disable", "status",
            "refresh"]


class Install(Case):
    def check_tree(self, tree):
        check_command(tree / "bin" / "akshara", tree)
        build_example(self.folder / "example", f"-DCMAKE_PREFIX_PATH={tree}")

        settings, = tree.rglob("akshara.pc")
        flags = run("pkg-config", "--cflags", "--libs", settings).stdout
        run("cc", EXAMPLE / "shape-word.c", *shlex.split(flags), "-o", self.folder / "by-hand")
        check_example(self.folder / "by-hand")
        run("cc", "-fsyntax-only", *shlex.split(flags), self.write("ft.c", "#include <hb-ft.h>\n"))

        self.assertEqual({path.parent.name for path in tree.rglob("libharfbuzz*")}, {"akshara"})
        self.assertIn("Old MIT", (tree / "share/doc/akshara/LICENSE.HarfBuzz").read_text())
        self.assertTrue((tree / "share/bash-completion/completions/akshara").is_file())
        self.assertIn("check-font", run("man", "-M", tree / "share/man", "akshara").stdout)
        for path in filter(lambda path: path.is_file(), tree.rglob("*")):
            self.assertFalse(f"{BUILD}/lib".encode() in path.read_bytes(), path)

    def test_moved_tree(self):
        run("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        self.check_tree((self.folder / "first").rename(self.folder / "moved"))

    def test_without_proc(self):
        hidden = ["unshare", "--map-root-user", "--mount", "sh", "-ec",
                  'mount -t tmpfs none /proc; exec "$@"', "sh"]
        if run(*hidden, "true", status=None).returncode:
            self.skipTest("cannot make a mount namespace here")
        run("cmake", "--install", BUILD, "--prefix", self.folder)
        done = run(*hidden, self.folder / "bin" / "akshara", "run", "hb-shape",
                   own_font("devanagari-mixed"), "प्र")
        self.assertIn("ra.below", done.stdout)

    def test_package(self):
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder / "made")
        package, = (self.folder / "made").glob("akshara_*.deb")
        self.assertIn("libfreetype6", run("dpkg-deb", "--field", package, "Depends").stdout)
        self.assertIn("Inst akshara", run("apt-get", "install", "--simulate", package).stdout)
        run("dpkg-deb", "--extract", package, self.folder / "root")
        self.check_tree(self.folder / "root" / "usr")


class Manual(Case):
    def test_man_page_has_every_option(self):
        page = (SOURCE / "packaging" / "akshara.1").read_text().replace("\\-", "-")
        for command in COMMANDS:
            options = re.findall(r"^ +(?:-., )?(--[\w-]+)", akshara(command, "--help").stdout, re.M)
            self.assertIn("--help", options)
            self.assertIn(command, page)
            self.assertEqual([option for option in options if option not in page], [])

    def completions(self, *words):
        script = ('. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _akshara "$1";'
                  'echo "${COMPREPLY[@]}"')
        return run("bash", "-c", script, SOURCE / "packaging" / "completion.bash",
                   BUILD / "bin" / "akshara", *words).stdout.split()

    def test_completion(self):
        self.assertEqual(self.completions("c"), ["compare", "check-font"])
        self.assertEqual(self.completions("compare", "--mod"), ["--models"])
        self.assertEqual(self.completions("shape", "--shapers", "=", "akshara_w"),
                         ["akshara_windows"])
        self.assertIn("hb-view", self.completions("run", "--", "hb-v"))


main()
