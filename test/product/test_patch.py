"""./run patch, and the fetching of the source that it and the drop-in are made from."""
import os
import re
import shutil
from pathlib import Path

from product import SOURCE, Case, main, run

HOST = Path(os.environ["AKSHARA_HOST_SOURCE"])


def contents(folder):
    return {path: (path.stat().st_size, path.stat().st_mtime_ns) for path in folder.rglob("*")
            if path.is_file()}


class Patch(Case):
    def test_patch(self):
        clone = shutil.copytree(SOURCE, self.folder / "a clone",
                                ignore=shutil.ignore_patterns(".git", "build", "node_modules"))
        tree = self.folder / "harfbuzz"
        shutil.copytree(HOST / "src", tree / "src")
        self.write("a clone/build/other", "Something else")
        before = contents(self.folder)
        run(clone / "run", "patch", env={"HARFBUZZ_SOURCE": "harfbuzz"}, cwd=self.folder)
        patch = clone / "build" / "akshara.patch"
        self.assertEqual({*contents(self.folder).items()} - {*before.items()},
                         {(patch, contents(patch.parent)[patch])})
        self.assertEqual(len(list(patch.parent.iterdir())), 2)

        text = patch.read_text()
        self.assertNotIn(str(self.folder), text)
        edit = text.partition("/dev/null")[0]
        self.assertLess(len(re.findall(r"^[-+](?!--|\+\+)", edit, re.M)), 90)
        run("patch", "-p1", "--fuzz=0", "-i", patch, cwd=tree)
        run("cc", "-std=c11", "-fsyntax-only", tree / "src" / "akshara.c")

        again = run(clone / "run", "patch", env={"HARFBUZZ_SOURCE": str(tree)}, status=1)
        self.assertIn("already has Akshara's patch", " ".join(again.stderr.split()))
        self.assertEqual(patch.read_text(), text)

    def test_source_of_another_version_is_refused(self):
        self.write("bin/dpkg-query", "#!/bin/sh\necho installed 6.0.0+dfsg-3+esm1\n").chmod(0o755)
        done = run(SOURCE / "scripts" / "fetch-harfbuzz", self.folder / "source", status=1,
                   env={"PATH": f"{self.folder}/bin:{os.environ['PATH']}"})
        self.assertRegex(done.stderr, r"6.0.0\+dfsg-3\+esm1 is installed, but .* only of \d")
        self.assertIn("HARFBUZZ_SOURCE=", done.stderr)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["bin"])


main()
