"""HarfBuzz's own shaping suite, run from its source with each of our shapers in place of ot."""
import functools
import os
import re
import sys
import unittest
from pathlib import Path

from product import BUILD, main, run

SUITE = Path(os.environ["AKSHARA_HOST_SOURCE"]) / "test" / "shape"
INDIC = re.compile(r"U\+0[9A-D][0-9A-F]{2}\b")


@functools.cache
def failures(shaper):
    files = sorted(SUITE.glob("data/*/tests/*.tests"))
    done = run(sys.executable, SUITE / "run-tests.py", BUILD / "test" / "hb-shape", *files,
               status=None, env={"AKSHARA_SHAPER": shaper,
                                 # HarfBuzz's hb-shape does not free all that it has.
                                 "ASAN_OPTIONS": "detect_leaks=0"})
    output = done.stdout + done.stderr
    passed, failed = map(int, re.search(r"(\d+) tests passed; (\d+) failed", output).groups())
    print(f"{shaper}: {passed} passed, {failed} failed")
    assert passed > 2000 and passed > 20 * failed
    return set(re.findall(r"^(?:hb-shape|not ok \d+ -|OT funcs:) (.*)", output, re.MULTILINE))


@unittest.skipUnless(SUITE.exists(), "this source of HarfBuzz has no tests")
class HostSuite(unittest.TestCase):
    """Whatever fails under ot itself, such as the tests that HarfBuzz has disabled, is not ours."""

    def test_stock_passes_all(self):
        self.assertEqual(failures("akshara_stock"), failures("ot"))

    def test_corrections_break_none(self):
        self.assertEqual(failures("akshara") - failures("ot"), set())

    def test_other_scripts_are_unharmed(self):
        changed = failures("akshara_windows") - failures("ot")
        self.assertEqual([case for case in changed if not INDIC.search(case)], [])
        # So the variable did reach the suite.
        self.assertTrue(changed)


main()
