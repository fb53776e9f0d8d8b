"""A font as the bytes of its tables, so that what no repair touches stays as it is."""
from __future__ import annotations

import bisect
import functools
import io
import itertools
from dataclasses import dataclass, field
from typing import Any, Iterable, Mapping, Sequence, Tuple

from fontTools.ttLib import TTFont
from fontTools.ttLib.sfnt import SFNTWriter

from .._api import ask, check_font
from .._font import Font
from .._results import Check, Finding
from .edits import Edit
from .layout import Layout

#: A glyph's number, its two offsets and its advance.
Drawing = Tuple[Tuple[int, int, int, int], ...]


def pack(version: str, tables: Mapping[str, bytes], flavor: str | None = None,
         flavor_data: Any = None) -> bytes:
    stream = io.BytesIO()
    writer = SFNTWriter(stream, len(tables), version, flavor, flavor_data)
    for tag, data in tables.items():
        writer[tag] = data
    writer.close()
    return stream.getvalue()


def with_own_names(font: Any) -> Any:
    """A name that repeats gives way to the glyph's number, as in the check's reports."""
    order = font.getGlyphOrder()
    names = [f"gid{at}" if at and each.startswith(".notdef") or "#" in each else each
             for at, each in enumerate(order)]
    if "glyf" in font and names != order:
        font.setGlyphOrder(names)
    return font


def glyphs_of(drawing: Drawing) -> tuple[int, ...]:
    return tuple(glyph[0] for glyph in drawing)


@dataclass(frozen=True)
class System:
    """Which part of the layout tables shapes a text. None is the default."""
    script: str
    language: str | None = None
    old_tag: bool = False


class Draft:
    """It never changes, so it remembers what was found out about it."""

    def __init__(self, version: str, tables: Mapping[str, bytes], name: str) -> None:
        self.version, self.tables = version, dict(tables)
        self.data = pack(version, tables)
        self.font = Font(self.data, name=name)
        self._drawings: dict[Any, list[Drawing]] = {}
        self._findings: dict[tuple[str, str], list[Finding]] = {}

    def open(self) -> Any:
        """A copy to edit."""
        return with_own_names(TTFont(io.BytesIO(self.data), recalcBBoxes=False,
                                     recalcTimestamp=False))

    @functools.cached_property
    def parsed(self) -> Any:
        """A copy only to read. Some fonts share one subtable thousands of times, and reading all
        of such a table takes gigabytes."""
        return with_own_names(TTFont(io.BytesIO(self.data), lazy=True))

    @functools.cached_property
    def _features(self) -> set[str]:
        layout = Layout.of(self.parsed, "GSUB")
        return {each.FeatureTag for each in (layout.records if layout else ())}

    def with_tables(self, edited: Any, tags: Iterable[str]) -> Draft:
        changed = {tag: edited[tag].compile(edited) for tag in tags}
        return Draft(self.version, {**self.tables, **changed}, self.font.name)

    def draw(self, texts: Sequence[str], system: System, shaper: str = "ot",
             without: str = "") -> list[Drawing]:
        """All are shaped as one line, with spaces between them. `without` has features."""
        line = " ".join(texts)
        without = ",".join(f"-{each}" for each in without.split() if each in self._features)
        key = (line, system, shaper, without)
        if key not in self._drawings:
            starts = list(itertools.accumulate((len(text) + 1 for text in texts), initial=0))
            drawings: list[list[Any]] = [[] for _ in texts]
            language = system.language and f"x-hbot-{system.language.encode().hex()}"
            settings = {"shaper": shaper, "script": system.script, "language": language,
                        "tag": "old" if system.old_tag else None, "no_glyph_names": True,
                        "features": without}
            for glyph in ask("shape", [self.font], line, settings):
                index = bisect.bisect(starts, glyph["cl"]) - 1
                if glyph["cl"] + 1 < starts[index + 1]:
                    drawings[index].append((glyph["g"], glyph["dx"], glyph["dy"], glyph["ax"]))
            self._drawings[key] = [tuple(each) for each in drawings]
        return self._drawings[key]

    def needing(self, script: str, repair: str) -> list[Finding]:
        return [each for each in self.findings(script) if each["repair"] == repair]

    def check(self) -> Check:
        """Of all scripts, as check-font gives it."""
        report = check_font(self.font)
        self._findings.update({(each["script"], "ot"): each["findings"]
                               for each in report["scripts"]})
        return report

    def findings(self, script: str, shaper: str = "ot") -> list[Finding]:
        if (script, shaper) not in self._findings:
            report = check_font(self.font, checked_shaper=shaper, checked_script=script)
            self._findings[script, shaper] = [finding for each in report["scripts"]
                                              for finding in each["findings"]]
        return self._findings[script, shaper]


@dataclass
class Proposal:
    """A repair that has not been tried yet."""
    kind: str
    draft: Draft
    changes: list[str] = field(default_factory=list)
    edits: list[Edit] = field(default_factory=list)
    language: str | None = None
    #: A syllable that has one of these texts in it is meant to change, finding or not.
    aims: list[str] = field(default_factory=list)
    #: Why it is not even tried.
    refusal: str | None = None
    #: Set if its trial fails because of one syllable, so that the next proposal can spare that.
    harms: str | None = None
