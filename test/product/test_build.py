"""What the build says when it cannot go on, and the forms that a HarfBuzz source may take."""
import os
import re
import shutil
from pathlib import Path

from product import SOURCE, Case, main, run

HOST = Path(os.environ["AKSHARA_HOST_SOURCE"])


class Build(Case):
    def configure(self, source, status, *settings):
        done = run("cmake", "-S", SOURCE, "-B", self.folder / "build", "-DAKSHARA_TESTS=OFF",
                   f"-DHARFBUZZ_SOURCE={source}", *settings, status=status)
        return " ".join((done.stdout + done.stderr).split())

    def copy_of_host(self):
        copy = self.folder / "harfbuzz"
        shutil.copytree(HOST / "src", copy / "src")
        shutil.copy(HOST / "COPYING", copy)
        return copy

    def edit(self, path, pattern, replacement):
        text, count = re.subn(pattern, replacement, path.read_text(), count=1)
        self.assertEqual(count, 1)
        path.write_text(text)

    def test_drift(self):
        copy = self.copy_of_host()
        version, steps = copy / "src" / "hb-version.h", copy / "src" / "hb-ot-shape.cc"
        self.edit(steps, r"if \(c->plan->fallback_glyph_classes", r"\g<0> || true")
        self.assertIn("they are patched", self.configure(copy, 1))
        self.edit(version, r'STRING "[\d.]+"', 'STRING "15.1.0"')
        self.assertIn("newer than 15.0.0", self.configure(copy, 0))
        self.edit(steps, r"hb_form_clusters \(c->buffer\);", r"\g<0> hb_new_step (c);")
        self.assertIn("new: hb_new_step", self.configure(copy, 1))
        self.assertIn("has no cache", self.configure(copy, 0, "-DAKSHARA_ACCEPT_DRIFT=ON"))

    def test_sources(self):
        copy = self.copy_of_host()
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
        for advice in ("no apt", "cmake", "libglib2.0-dev", "HARFBUZZ_SOURCE="):
            self.assertIn(advice, done.stderr)


main()
