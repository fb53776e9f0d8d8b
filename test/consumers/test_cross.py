"""The patched tree on other processors, under qemu, and for Windows."""
from consumer import NEWEST, amalgamate, patched_copy, rules_that_fail
from product import Case, main, run


class Cross(Case):
    def build(self, target, suffix="", flags=()):
        return amalgamate(patched_copy(NEWEST, self.folder), self.folder / "shape.exe",
                          f"{target}-gcc{suffix}", f"{target}-g++{suffix}", flags)

    def test_aarch64(self):
        self.assertEqual(rules_that_fail("qemu-aarch64", self.build("aarch64-linux-gnu")), set())

    def test_big_endian(self):
        self.assertEqual(rules_that_fail("qemu-s390x", self.build("s390x-linux-gnu")), set())

    def test_mingw_links(self):
        program = self.build("x86_64-w64-mingw32", "-posix", ["-Wa,-mbig-obj"])
        self.assertIn("ak_reorder_initially", run("x86_64-w64-mingw32-nm", program).stdout)


main()
