"""What the tests of the patch share: a patched copy of HarfBuzz, and the cases to run on it."""
import functools
import re
import shutil
import sys
from pathlib import Path

from fontTools.ttLib import TTFont

sys.path.append(str(Path(__file__).resolve().parents[1] / "product"))
from product import SOURCE, own_font, run  # noqa: E402

SOURCES = SOURCE / "build" / "sources"
NEWEST = SOURCES / "uharfbuzz" / "harfbuzz"
DRIVER = Path(__file__).with_name("shape-lines.c")

# The rules that need a trial, and those of them that also need outlines.
NEED_OUTLINES = {"mixed-model", "pre-base-ra", "pre-base-rakar", "working-tag", "contextual-form",
                 "vowel-stays", "nukta-stays"}
NEED_TRIALS = NEED_OUTLINES | {"default-features"}


def make_patch(source, folder):
    work = folder / "patch-work"
    work.mkdir()
    run("cmake", f"-DHARFBUZZ_SOURCE={source}", f"-DWORK={work}",
        f"-DOUTPUT={folder / 'akshara.patch'}", "-P", SOURCE / "cmake" / "Patch.cmake")
    shutil.rmtree(work)
    return folder / "akshara.patch"


def patched_copy(source, folder):
    tree = shutil.copytree(source, folder / "harfbuzz", symlinks=True)
    run("patch", "-p1", "--fuzz=0", "-i", make_patch(source, folder), cwd=tree)
    return tree


def amalgamate(tree, program, cc="cc", cxx="c++", flags=(), driver_flags=()):
    """Only the C++ is given the configuration, and nothing is given a search path."""
    objects = [program.with_suffix(suffix) for suffix in (".hb.o", ".c.o", ".main.o")]
    run(cxx, "-std=c++11", "-fno-exceptions", "-fno-rtti", "-fno-threadsafe-statics", *flags,
        "-c", tree / "src" / "harfbuzz.cc", "-o", objects[0])
    run(cc, "-std=c11", "-Wall", "-Wextra", "-Werror", "-c", tree / "src" / "akshara.c",
        "-o", objects[1])
    run(cc, f"-I{tree / 'src'}", *driver_flags, "-c", DRIVER, "-o", objects[2])
    run(cxx, "-static", *objects, "-o", program)
    return program


@functools.cache
def glyph_names(font):
    return TTFont(own_font(font)).getGlyphOrder()


def cases():
    """Those of test/cases that have no option but a rule and a language."""
    windows_only = False
    for path in sorted((SOURCE / "test" / "cases").glob("*.txt")):
        for line in path.read_text().splitlines():
            windows_only = "Windows" in line or "DirectWrite" in line if line[:1] == "#" \
                else windows_only and path.name == "rules.txt"
            fields = [field.strip() for field in line.split(";")]
            if len(fields) < 4 or line[0] == "#" or "@" in fields[0]:
                continue
            options = dict(word[2:].partition("=")[::2] for word in fields[1].split())
            if set(options) <= {"rule", "language"}:
                yield (fields[0], "akshara_windows" if windows_only and "rule" in options else "-",
                       options, fields[2], fields[3])


def shape(command, requests, env=None):
    """The glyphs' names for each request, which must be the same in all three calls."""
    lines = "".join(f"{own_font(font)} {shaper} {language} {text}\n"
                    for font, shaper, language, text in requests)
    rows = run(*command, stdin=lines.encode(), env=env).stdout.splitlines()
    assert len(rows) == 3 * len(requests) and rows[::3] == rows[1::3] == rows[2::3]
    return [[glyph_names(request[0])[int(glyph)] for glyph in row.split()]
            for request, row in zip(requests, rows[::3])]


def rules_that_fail(*command, every_language=True):
    """Runs the cases. A case without a rule counts under None."""
    known = [case for case in cases() if every_language or len(case[2].get("language", "")) <= 2]
    assert len(known) > 120
    results = shape(command, [(font, shaper, options.get("language", "und"), text)
                              for font, shaper, options, text, _ in known])
    return {options.get("rule") for (_, _, options, _, expected), names in zip(known, results)
            if names != [re.split("[=@+#]", glyph)[0] for glyph in expected[1:-1].split("|")]}
