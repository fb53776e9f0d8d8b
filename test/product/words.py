"""Words that were drawn wrongly, as cases for the shaper akshara.

    ./run case FONT WORD [--expect GLYPHS] [OPTION OF akshara shape...]

A new case says only that the word must not be drawn as it is now, and so fails. Once the shaper is
corrected, the same command puts the new glyphs in its place."""
import argparse
import os
import sys
from pathlib import Path

from product import SHARED_FONTS, SOURCE, akshara, installed_font

CASES = Path(os.environ.get("AKSHARA_WORD_CASES", SOURCE / "test/product/words.txt"))


def find_font(name):
    """No outside font goes into the repository, so it is a shared or an installed one."""
    if (SHARED_FONTS / name).is_file():
        return SHARED_FONTS / name
    try:
        return installed_font(name)
    except ValueError:
        return None


def drawn(font, options, word, **settings):
    return akshara("shape", font, f"--text={word}", "--no-positions", "--no-clusters",
                   *options.split(), **settings)


def read_cases():
    return [[field.strip() for field in line.split(";")]
            for line in CASES.read_text().splitlines() if line and not line.startswith("#")]


def add_case():
    parser = argparse.ArgumentParser(prog="./run case", description=__doc__.split("\n\n")[-1],
                                     allow_abbrev=False)
    parser.add_argument("font", help="An installed family, or a file of ../shared/fonts")
    parser.add_argument("word")
    parser.add_argument("--expect", help="The right glyphs, if you know them: [a|b]")
    given, options = parser.parse_known_args()
    key = [Path(given.font).name, " ".join(options), given.word]
    if not find_font(key[0]) or any(each in "".join(key) for each in ";\n"):
        parser.error(
            f"{key[0]} must be an installed family or a file of {SHARED_FONTS}, and a case "
            "can hold no semicolon")
    done = drawn(find_font(key[0]), *key[1:], status=None)
    if done.returncode:
        parser.error(done.stderr.strip())
    glyphs, start = done.stdout.strip(), "; ".join(key) + "; "
    lines = CASES.read_text().splitlines()
    old = next((line[len(start):] for line in lines if line.startswith(start)), None)
    is_corrected = old and old.startswith("not ") and old != f"not {glyphs}"
    line = start + (given.expect or (glyphs if is_corrected else old or f"not {glyphs}"))
    CASES.write_text("\n".join([each for each in lines if not each.startswith(start)] + [line, ""]))
    print(f"{CASES} has:\n{line}\nLook at the word, and run: ./run test -R '^words$'")


if __name__ == "__main__":
    sys.exit(add_case())
