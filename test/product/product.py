"""What the tests of the built product share. ctest says where the build is."""
import functools
import itertools
import json
import os
import subprocess
import sys
import sysconfig
import tempfile
import unittest
from pathlib import Path

from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.ttLib import TTFont

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("AKSHARA_BUILD", SOURCE / "build"))
CORPUS = Path(os.environ.get("AKSHARA_CORPUS", BUILD / "corpus"))
SHARED_FONTS = SOURCE.parent / "shared" / "fonts"
AKSHARA = BUILD / "bin" / "akshara"
SYSTEM = Path("/usr/lib") / sysconfig.get_config_var("MULTIARCH")

# Script: a family, its script tag, and words with a reph, a left or split matra and a conjunct.
SAMPLES = {
    "Knda": ("Noto Sans Kannada", "knd2", "ಕನ್ನಡ ಸ್ತ್ರೀ ಸೂರ್ಯ ಕೋಟೆ"),
    "Deva": ("Noto Sans Devanagari", "dev2", "हिन्दी क्षेत्र धार्मिक"),
    "Orya": ("Noto Sans Oriya", "ory2", "ଓଡ଼ିଆ ସ୍ୱର୍ଣ୍ଣ କୌତୁକ"),
}


def run(*command, status=0, stdin=b"", env=None, cwd=None, timeout=900):
    """Fails unless the command exits with `status`; None takes any. Output comes back as text."""
    done = subprocess.run([word if isinstance(word, bytes) else str(word) for word in command],
                          input=stdin, capture_output=True, env={**os.environ, **(env or {})},
                          cwd=cwd, timeout=timeout)
    done.stdout = done.stdout.decode(errors="replace")
    done.stderr = done.stderr.decode(errors="replace")
    if status is not None and done.returncode != status:
        raise AssertionError(f"{command} exited with {done.returncode}, not {status}:\n"
                             f"{done.stdout[-3000:]}{done.stderr[-3000:]}")
    return done


def akshara(*arguments, **settings):
    return run(AKSHARA, *arguments, **settings)


def akshara_json(*arguments, **settings):
    return json.loads(akshara(*arguments, "--output-format=json", **settings).stdout)


def own_font(name):
    return BUILD / "fonts" / f"{name}.ttf"


@functools.cache
def installed_font(family):
    """Some call their only style Medium or Normal."""
    paths = (run("fc-list", "-f", "%{file}\n", f"{family}:style=Regular").stdout
             or run("fc-list", "-f", "%{file}\n", family).stdout).split("\n")
    return Path(min(path for path in paths if path.endswith((".ttf", ".otf"))))


def headless_chromium(profile):
    return ["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
            "--disable-background-networking", "--disable-component-update", "--disable-sync",
            f"--user-data-dir={profile}", *["--no-sandbox"] * (os.geteuid() == 0)]


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, contents):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path

    def damaged(self, family, characters=(), tables=(), features=()):
        """A copy of an installed font without those characters and tables, or features' lookups."""
        font = TTFont(installed_font(family))
        for character, table in itertools.product(characters, font["cmap"].tables):
            table.cmap.pop(character, None)
        for record in font["GSUB"].table.FeatureList.FeatureRecord:
            if record.FeatureTag in features:
                record.Feature.LookupListIndex = []
        for tag in tables:
            del font[tag]
        font.save(self.folder / "damaged.ttf")
        return self.folder / "damaged.ttf"

    def with_features(self, text):
        """Noto Sans Devanagari's glyphs, under other features, with fontTools' Debg table."""
        font = TTFont(installed_font("Noto Sans Devanagari"))
        addOpenTypeFeaturesFromString(font, f"languagesystem dev2 dflt;\n{text}", debug=True,
                                      filename="own.fea")
        font.save(self.folder / "features.ttf")
        return self.folder / "features.ttf"

    def assert_refused(self, cause, *arguments, **settings):
        lines = akshara(*arguments, status=2, **settings).stderr.splitlines()
        self.assertEqual(len(lines), 1, lines)
        self.assertIn(cause, lines[0])

    def assert_we_shaped(self, done, shaper, scripts=SAMPLES):
        for script in scripts:
            self.assertIn(f"akshara: shaper={shaper} script={script} tag={SAMPLES[script][1]}",
                          done.stderr)


def main():
    """Runs the file's tests. ctest shows it as skipped, not as passed, if any of them is."""
    result = unittest.main(exit=False).result
    for test, reason in result.skipped:
        print(f"skipped {test.id()}: {reason}")
    sys.exit(1 if not result.wasSuccessful() else 77 if result.skipped else 0)
