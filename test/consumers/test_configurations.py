"""A project that compiles src/harfbuzz.cc, under each of HarfBuzz's configurations."""
import os

from consumer import (NEED_OUTLINES, NEED_TRIALS, NEWEST, amalgamate, patched_copy,
                      rules_that_fail, shape)
from product import Case, main, run

ALLOCATOR = [f"-Dhb_{name}_impl=own_{name}" for name in ("malloc", "calloc", "realloc", "free")]
PRA = ("devanagari-mixed", "ot", "und", "092A 094D 0930")
CORRECTED, STOCK = ["pa", "ra.below"], ["pa", "halant", "ra"]
# HB_LEAN may know only languages of two letters, and no private subtag, such as the one by which
# this rule's cases choose the old tag.
UNTRIED = {"pre-base-rakar"}


class Configurations(Case):
    def build(self, *flags, source=NEWEST, **settings):
        return amalgamate(patched_copy(source, self.folder), self.folder / "shape", flags=flags,
                          **settings)

    def test_own_allocator_without_threads(self):
        program = self.build("-DHB_NO_MT", "-DHB_MINI", *ALLOCATOR,
                             driver_flags=["-DCOUNT_ALLOCATIONS"])
        self.assertEqual(rules_that_fail(program), set())
        for part in ("hb", "c"):
            self.assertNotRegex(run("nm", "-u", self.folder / f"shape.{part}.o").stdout,
                                r" (malloc|calloc|realloc|free|pthread_\w+|dladdr)\n")
        self.assertEqual(shape([program], [PRA]), [CORRECTED])
        self.assertEqual(shape([program], [PRA], env={"AKSHARA_SHAPER": "ot"}), [STOCK])

    def test_no_draw_and_no_getenv_with_clang(self):
        program = self.build("-DHB_NO_DRAW", "-DHB_NO_GETENV", cc="clang", cxx="clang++")
        self.assertEqual(rules_that_fail(program), NEED_OUTLINES)
        self.assertNotIn("getenv", run("nm", "-u", self.folder / "shape.hb.o").stdout)

    def test_tiny(self):
        program = self.build("-DHB_TINY")
        self.assertEqual(rules_that_fail(program, every_language=False), NEED_OUTLINES - UNTRIED)

    def test_lean_on_the_machines_harfbuzz(self):
        program = self.build("-DHB_LEAN", source=os.environ["AKSHARA_HOST_SOURCE"])
        self.assertEqual(rules_that_fail(program, every_language=False), NEED_OUTLINES - UNTRIED)

    def test_without_layers_and_keeping_ot(self):
        program = self.build("-DAKSHARA_NO_CACHE", "-DAKSHARA_NO_TRIALS", "-DAKSHARA_KEEP_OT")
        self.assertEqual(rules_that_fail(program), NEED_TRIALS)
        circle = ["na", "udatta", "circle", "visarga"]
        request = ("devanagari", "ot", "und", "0928 0951 0903")
        self.assertEqual(shape([program], [request]), [circle])


main()
