"""What the build says when it cannot go on, and the forms that a HarfBuzz source may take."""
import os
import shutil
import unittest
from pathlib import Path

from product import SOURCE, Case, run

HOST = Path(os.environ["AKSHARA_HOST_SOURCE"])


class Build(Case):
    def configure(self, source, status):
        done = run("cmake", "-S", SOURCE, "-B", self.folder / "build", "-DAKSHARA_TESTS=OFF",
                   f"-DHARFBUZZ_SOURCE={source}", status=status)
        return " ".join((done.stdout + done.stderr).split())

    def test_sources(self):
        copy = self.folder / "harfbuzz"
        shutil.copytree(HOST / "src", copy / "src")
        shutil.copy(HOST / "COPYING", copy)
        archive = shutil.make_archive(self.folder / "source", "tar", self.folder, "harfbuzz")
        for source in (archive, f"file://{archive}"):
            self.assertRegex(self.configure(source, 0), r"HarfBuzz \d+\.\d+\.\d+: ")

        (copy / "src" / "hb-shaper-list.hh").write_text("")
        self.assertRegex(self.configure(copy, 1),
                         r"does not apply to src/hb-shaper-list.hh of HarfBuzz \d+\.\d+")
        self.assertIn("is not HarfBuzz's source", self.configure(copy / "src", 1))
        self.assertIn("is no archive", self.configure(copy / "COPYING", 1))
        self.assertIn("does not exist", self.configure(copy / "absent", 1))

    def test_without_apt(self):
        for program in ("bash", "dirname"):
            (self.folder / program).symlink_to(shutil.which(program))
        done = run(SOURCE / "run", env={"PATH": str(self.folder), "HARFBUZZ_SOURCE": ""}, status=2)
        for advice in ("no apt", "ragel", "libglib2.0-dev", "HARFBUZZ_SOURCE="):
            self.assertIn(advice, done.stderr)


unittest.main()
