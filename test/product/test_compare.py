"""akshara compare."""
import os
import pty
import subprocess
import time

from product import AKSHARA, Case, akshara, akshara_json, main, own_font

MIXED = own_font("devanagari-mixed")


def groups(report):
    return [(group["text"], group["count"], group["rules"]) for group in report["groups"]]


class Compare(Case):
    def test_equal(self):
        done = akshara("compare", own_font("devanagari"), "हिन्दी\nक्षेत्र")
        self.assertEqual(done.stdout, "0 of 2 lines differ between akshara and ot\n")

    def test_lines_that_differ(self):
        output = akshara("compare", "--no-positions", "--no-clusters", MIXED, "कम\nप्रेम",
                         status=1).stdout.splitlines()
        self.assertEqual(output[:3], ["line 2: प्रेम", "  akshara: [pa|ra.below|matra_e|ma]",
                                      "  ot: [pa|halant|ra|matra_e|ma]"])
        self.assertEqual(output[-1], "1 of 2 lines differ between akshara and ot")

    def test_groups_over_many_files(self):
        first = self.write("first", "कम\nल्ँल प्रेम\n")
        second = self.write("second", "कप्रे मप्रे\n" * 5000)
        report = akshara_json("compare", MIXED, "--text-file", first, second, status=1)
        self.assertEqual((report["lines"], report["differing_lines"]), (5002, 5001))
        self.assertEqual(groups(report),
                         [("प्रे", 10001, ["mixed-model"]), ("ल्ँल", 1, ["nasal-conjunct"])])
        self.assertEqual([report["groups"][0][key] for key in ("file", "line")], [str(first), 2])

    def test_lines_stay_in_order(self):
        output = akshara("compare", MIXED, stdin="प्रेम\n".encode() * 9000, status=1).stdout
        numbers = [int(line.split(":")[1]) for line in output.splitlines()
                   if line.startswith("standard input:")]
        self.assertEqual(numbers, list(range(1, 9001)))

    def test_any_two_shapers(self):
        report = akshara_json("compare", "--shapers=akshara_windows,akshara_stock",
                              own_font("devanagari"), "मकेे", status=1)
        self.assertEqual(groups(report), [("केे", 1, ["strict-syllables"])])

    def test_two_fonts(self):
        report = akshara_json("compare", own_font("devanagari"), "--other-font",
                              own_font("devanagari-bare"), "--no-positions", "मर्क", status=1)
        self.assertEqual(groups(report), [("र्क", 1, [])])

    def test_two_models(self):
        report = akshara_json("compare", "--models", own_font("devanagari"), "मत्र्य कि", status=1)
        self.assertEqual(groups(report), [("त्र्य", 1, [])])
        self.assert_refused("both tags", "compare", "--models", own_font("devanagari-bare"), "क")

    def test_mixed_scripts_are_split(self):
        report = akshara_json("compare", "abc हिन्दी ಕ್ೕ", status=1)
        self.assertEqual([(group["script"], group["rules"]) for group in report["groups"]],
                         [("Knda", ["long-virama"])])

    def test_ot_stays_stock_under_akshara_run(self):
        akshara("compare", MIXED, "प्रे", env={"AKSHARA_SHAPER": "akshara"}, status=1)

    def test_progress_only_on_a_terminal(self):
        primary, secondary = pty.openpty()
        processes = [subprocess.Popen([AKSHARA, "compare", MIXED], stdin=subprocess.PIPE,
                                      stdout=subprocess.DEVNULL, stderr=where)
                     for where in (secondary, subprocess.PIPE)]
        text = "कम कम कम कम\n".encode() * 4000 * (1 + os.cpu_count())
        for process in processes:
            process.stdin.write(text)
        time.sleep(0.7)  # Progress shows only for work that takes over half a second.
        self.assertEqual([process.communicate(text)[1] for process in processes], [None, b""])
        os.set_blocking(primary, False)
        self.assertIn(b" lines, 0 differ", os.read(primary, 4096))


main()
