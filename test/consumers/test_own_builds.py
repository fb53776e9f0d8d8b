"""HarfBuzz's own builds and tests, on the patched tree."""
import re

from consumer import DRIVER, NEWEST, SOURCES, patched_copy, rules_that_fail
from product import Case, main, run

SIBLINGS = ("subset", "icu", "gobject")
# Where it is installed, Debian 12's ots-sanitize rejects even the font that this test expects.
FAILS_WITH_OTS = {"32bit_var_store"}


class OwnBuilds(Case):
    def check_libraries(self, tree, folder):
        for sibling in SIBLINGS:
            self.assertTrue((folder / f"libharfbuzz-{sibling}.so").exists(), sibling)
        self.assertNotRegex(run("nm", "-D", "--defined-only", folder / "libharfbuzz.so").stdout,
                            r" (ak|co|sy)_|akshara")
        run("cc", DRIVER, f"-I{tree / 'src'}", f"-L{folder}", f"-Wl,-rpath,{folder}", "-lharfbuzz",
            "-o", self.folder / "shape")
        self.assertEqual(rules_that_fail(self.folder / "shape"), set())

    def test_meson(self):
        tree, build = patched_copy(SOURCES / "trixie", self.folder), self.folder / "build"
        run("meson", "setup", build, tree, "--buildtype=plain", "--wrap-mode=nofallback",
            "-Dicu=enabled", "-Dgobject=enabled", "-Ddocs=disabled", "-Dintrospection=disabled")
        run("meson", "compile", "-C", build, timeout=3000)
        report = run("meson", "test", "-C", build, "--timeout-multiplier=20", timeout=6000,
                     status=None).stdout
        print(report[-300:])
        failed = re.findall(r"/ (\S+) +(?:FAIL|ERROR|TIMEOUT|INTERRUPT|UNEXPECTEDPASS)\b", report)
        self.assertEqual({*failed} - FAILS_WITH_OTS, set())
        self.assertRegex(report, r"Ok: +\d\d\d")
        self.check_libraries(tree, build / "src")

    def test_cmake(self):
        tree, build = patched_copy(NEWEST, self.folder), self.folder / "build"
        run("cmake", "-G", "Ninja", "-S", tree, "-B", build, "-DBUILD_SHARED_LIBS=ON",
            "-DHB_HAVE_ICU=ON", "-DHB_HAVE_GOBJECT=ON")
        run("ninja", "-C", build, *(f"harfbuzz-{sibling}" for sibling in SIBLINGS), timeout=3000)
        self.check_libraries(tree, build)


main()
