"""Builds a small test font from each feature file here, and the wild fonts, into a folder.

A font covers its script's block and a few other characters. Its glyphs are boxes, named after
Unicode: ka, a, matra_i, halant, nukta. Any other name in a rule makes a new glyph, which is a
mark if the name has `.below` or `.above`, and else a ligature if it has `_`.
"""
import re
import sys
import unicodedata
from collections.abc import Callable
from pathlib import Path

from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

import wild

HERE = Path(__file__).resolve().parent
WILD_FONTS = 6  # For each script; test/CMakeLists.txt has the same number.

# Each script's block and its two tags. A feature file calls the tags NEW and OLD.
SCRIPTS = {
    "devanagari": (0x0900, "dev2", "deva"),
    "bengali": (0x0980, "bng2", "beng"),
    "gurmukhi": (0x0A00, "gur2", "guru"),
    "gujarati": (0x0A80, "gjr2", "gujr"),
    "oriya": (0x0B00, "ory2", "orya"),
    "tamil": (0x0B80, "tml2", "taml"),
    "telugu": (0x0C00, "tel2", "telu"),
    "kannada": (0x0C80, "knd2", "knda"),
    "malayalam": (0x0D00, "mlm2", "mlym"),
    "sinhala": (0x0D80, "sinh", "sinh"),
}
COMMON = {
    0x0020: "space", 0x002D: "hyphen", 0x0031: "one", 0x0061: "latin.a", 0x0065: "latin.e",
    0x00A0: "nbsp", 0x00B2: "superscript2", 0x00E9: "eacute", 0x0301: "acute", 0x0951: "udatta",
    0x0952: "anudatta", 0x0964: "danda", 0x1CF5: "vedic.jihvamuliya", 0x200C: "zwnj",
    0x200D: "zwj", 0x2044: "fraction", 0x25CC: "circle",
}
# Only for a font whose rules name them.
PUNCTUATION = {0x0022: "quotedbl", 0x0028: "parenleft", 0x0029: "parenright",
               0x2019: "quoteright", 0x201C: "quotedblleft", 0x201D: "quotedblright"}
KEYWORDS = set("""anchor anonymous by conditionset feature from ignore language languagesystem
    ligComponent ligature lookup lookupflag mark markClass base pos rsub script sub variation
    dflt NULL wght""".split())


def glyph_name(character: int) -> str:
    name = unicodedata.name(chr(character)).partition(" ")[2].lower()
    name = re.sub(r"^(letter|sign) ", "", name).replace("vowel sign ", "matra_")
    name = re.sub(r"alpapraana |dantaja |yanna$", "", name) or name
    return re.sub(r"\W", "_", {"virama": "halant", "al-lakuna": "halant"}.get(name, name))


def character_map(block: int) -> dict[int, str]:
    names = dict(COMMON)
    for character in range(block, block + 0x80):
        if character not in names and unicodedata.category(chr(character)) != "Cn":
            name = glyph_name(character)
            names[character] = f"u{character:04X}" if name in names.values() else name
    return names


def read_features(path: Path) -> str:
    text = re.sub(r"#.*", "", path.read_text())
    return re.sub(r"include\((.*?)\);", lambda match: read_features(path.parent / match[1]), text)


def glyphs_named_in(features: str) -> list[str]:
    rules = re.findall(r"\b(?:r?sub|pos|markClass) [^;]*|= \[[^;]*", features)
    words = re.findall(r"(?<![@\w.])[a-z][\w.]*", " ".join(rules))
    return [word for word in words if word not in KEYWORDS]


def glyph_classes(cmap: dict[int, str], order: list[str]) -> dict[str, list[str]]:
    nonspacing = {name for character, name in cmap.items()
                  if unicodedata.category(chr(character)) == "Mn"}
    marks = [name for name in order if name in nonspacing or re.search(r"\.(below|above)", name)]
    ligatures = [name for name in order
                 if "_" in name and name not in marks and name not in cmap.values()]
    bases = [name for name in order[1:] if name not in marks + ligatures]
    return {"bases": bases, "ligatures": ligatures, "marks": marks}


def box(width: int) -> object:
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    for corner in ((0, 500), (width, 500), (width, 0)):
        pen.lineTo(corner)
    pen.closePath()
    return pen.glyph()


def zigzag(width: int) -> object:
    """An outline of 4,000 points, which takes long to trace."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    for point in range(1, 4000):
        pen.lineTo((point * width // 4000, point % 2 * 10))
    pen.closePath()
    return pen.glyph()


def stripes(width: int) -> object:
    """An outline of few points, which takes much memory once it is traced."""
    pen = TTGlyphPen(None)
    for stripe in range(35):
        left, right = stripe * width // 35, (2 * stripe + 1) * width // 70
        pen.moveTo((left, 0))
        for corner in ((left, 500), (right, 500), (right, 0)):
            pen.lineTo(corner)
        pen.closePath()
    return pen.glyph()


def build(path: Path, script: str, features: str,
          outline: Callable[[int], object] = box) -> None:
    block, new, old = SCRIPTS[script]
    features = re.sub(r"\bOLD\b", old, re.sub(r"\bNEW\b", new, features))
    named = glyphs_named_in(features)
    cmap = character_map(block) | {key: name for key, name in PUNCTUATION.items() if name in named}
    order = list(dict.fromkeys([".notdef", *cmap.values(), *named]))
    classes = glyph_classes(cmap, order)
    # Marks have an advance too, which the Indic model must leave alone.
    advances = {name: 10 if name in classes["marks"] else 500 + index
                for index, name in enumerate(order)}

    builder = FontBuilder(1000)
    builder.setupGlyphOrder(order)
    builder.setupCharacterMap(cmap)
    builder.setupGlyf({name: outline(advances[name]) for name in order})
    builder.setupHorizontalMetrics({name: (advances[name], 0) for name in order})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": f"Akshara test {path.stem}", "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    builder.setupFvar([("wght", 100, 400, 900, "Weight")], [])
    listed = ", ".join(f"[{' '.join(names)}]" if names else "" for names in classes.values())
    addOpenTypeFeaturesFromString(
        builder.font, f"{features}\ntable GDEF {{ GlyphClassDef {listed}, ; }} GDEF;")
    builder.save(path)


def main() -> None:
    folder = Path(sys.argv[1])
    for source in HERE.glob("*.fea"):
        script = source.stem.partition("-")[0]
        build(folder / f"{source.stem}.ttf", script, read_features(source))
    for outline in (zigzag, stripes):
        build(folder / f"devanagari-{outline.__name__}.ttf", "devanagari",
              read_features(HERE / "devanagari-mixed.fea"), outline)
    for script, (block, _, _) in SCRIPTS.items():
        for number in range(WILD_FONTS):
            features = wild.features(f"{script} {number}", character_map(block), block)
            build(folder / f"wild-{script}-{number}.ttf", script, features)


if __name__ == "__main__":
    main()
