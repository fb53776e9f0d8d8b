"""Our binaries are as hard to attack as the system's HarfBuzz."""
import re

from product import AKSHARA, BUILD, SYSTEM, Case, main, run

BINARIES = [AKSHARA, *sorted((BUILD / "lib").glob("libharfbuzz*.so.0"))]
DEFENCES = {
    "RELRO": r"GNU_RELRO",
    "immediate binding": r"BIND_NOW|Flags:.* NOW",
    "a stack that does not execute": r"GNU_STACK.* RW ",
    "position independence": r"Type: +DYN",
    "a stack protector": r"__stack_chk_fail",
    "fortified calls": r"__(?!stack)\w+_chk\b",
    "asserts": r"__assert_fail",
    "control-flow protection": r"feature: .*(SHSTK|BTI)",
}


def described(path):
    return run("readelf", "--wide", "--file-header", "--program-headers", "--dynamic",
               "--dyn-syms", "--notes", path).stdout


def defences(path):
    text = described(path)
    return {name for name, sign in DEFENCES.items() if re.search(sign, text)}


class Hardening(Case):
    def test_as_the_system(self):
        self.assertGreaterEqual(len(BINARIES), 3)
        for path in BINARIES:
            with self.subTest(path.name):
                theirs = defences(SYSTEM / ("libharfbuzz.so.0" if path == AKSHARA else path.name))
                self.assertGreaterEqual(len(theirs), 5)
                self.assertEqual(theirs - defences(path), set())

    def test_no_library_comes_from_the_current_folder(self):
        for path in BINARIES:
            for folders in re.findall(r"Library r(?:un)?path: \[(.*)\]", described(path)):
                self.assertEqual(folders, "$ORIGIN", path)

    def test_needs_no_more_than_the_system(self):
        ours, theirs = (set(re.findall(r"NEEDED.*\[(.*)\]", described(folder / "libharfbuzz.so.0")))
                        for folder in (BUILD / "lib", SYSTEM))
        self.assertEqual(ours - theirs, set())


main()
