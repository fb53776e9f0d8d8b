"""Opens a source of any kind, and makes sure that it is the font's."""
from __future__ import annotations

from pathlib import Path

from ..._engine import AksharaError
from ..draft import Draft, System, glyphs_of
from ..texts import scripts_of
from .feature_file import FeatureFile
from .glyphs import GlyphsFile
from .source import Source
from .ufo import Ufo

KINDS: dict[str, type[Source]] = {".glyphs": GlyphsFile, ".ufo": Ufo, ".designspace": Ufo}

#: Of common syllables. A source may have moved on a little since the font was built.
MOST_DIFFERENT = 0.1
#: One with outlines is known by its letters too, and fontmake may order its features otherwise than
#: Glyphs did: 11% of Sumana's syllables differ from those of the shipped font.
MOST_DIFFERENT_WITH_OUTLINES = 0.2


def difference(font: Draft, built: Draft, has_outlines: bool) -> str | None:
    """Between masters only the widths differ, and the choice of an I sign to suit them."""
    scripts, own = scripts_of(font), scripts_of(built)
    for code, script in scripts.items():
        if code not in own or not {*script.consonants} <= {*own[code].consonants}:
            return f"it lacks letters of {script.name}"
        texts = list(script.common)
        pairs = zip(*(each.draw(texts, System(code)) for each in (font, built)))
        count = sum(len(first) != len(second) if has_outlines
                    else glyphs_of(first) != glyphs_of(second) for first, second in pairs)
        if count > (MOST_DIFFERENT_WITH_OUTLINES if has_outlines else MOST_DIFFERENT) * len(texts):
            return f"it shapes {count} of {len(texts)} common syllables of {script.name} otherwise"
        letters = [each.draw(list(script.consonants), System(code)) for each in (font, built)]
        families = [str("name" in each.parsed and each.parsed["name"].getBestFamilyName())
                    .replace(" ", "").lower() for each in (font, built)]
        if [each[0][3] for each in letters[0]] != [each[0][3] for each in letters[1]] and not (
                families[0].startswith(families[1]) or families[1].startswith(families[0])):
            return "it has another family name, and letters of other widths"
    return None


def open_source(name: str, font: Draft) -> Source:
    path = Path(name)
    suffix = path.suffix.lower()
    if not path.exists():
        raise AksharaError(f"cannot read the source {name}: No such file or directory")
    if suffix not in KINDS and (path.is_dir() or suffix not in ("", ".fea", ".txt")):
        raise AksharaError(f"{name} is no feature file, UFO, designspace or .glyphs file")
    source = KINDS.get(suffix, FeatureFile)(path, font)
    source.build()
    reason = difference(font, source.draft, suffix in KINDS)
    if reason:
        raise AksharaError(f"{name} does not match {font.font.name}: {reason}")
    return source
