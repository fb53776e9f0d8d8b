"""A feature file. It has no outlines, so it is compiled into the font itself."""
from __future__ import annotations

import functools
import io
import re

from fontTools.feaLib.builder import addOpenTypeFeatures
from fontTools.ttLib import TTFont
from glyphsLib import glyphdata

from ..._engine import AksharaError
from ..draft import Draft, System
from ..texts import scripts_of
from .code import Code
from .source import Source

ALIASES = "GlyphOrderAndAliasDB"


class FeatureFile(Source):
    has_positions: bool | None = None

    @functools.cached_property
    def names(self) -> dict[str, str]:
        """A build renames glyphs by the list of Adobe's tools, by Glyphs' data, or by dropping
        hyphens."""
        own = set(self.font.parsed.getGlyphOrder())
        words = set(re.findall(r"[A-Za-z_.][\w.+*:^~-]*", re.sub("#.*", "", self.codes[0].text)))
        lists = [each / ALIASES for each in list(self.path.resolve().parents)[:3]]
        rows = [line.split() for path in lists if path.is_file()
                for line in self.files.read(path).splitlines()]
        names = {row[0]: row[1] for row in reversed(rows) if len(row) > 1 and row[0] not in words}
        for word in sorted(words - own - {*names.values()}):
            built = (glyphdata.get_glyph(word).production_name or word, word)
            for each in (each.replace("-", "") for each in built):
                if each in own and each not in words and each not in names:
                    names[each] = word
                    break
        return names

    def name(self, glyph: str) -> str:
        return self.names.get(glyph, glyph)

    def load(self) -> None:
        folder = self.path.parent
        folders = [folder.parent, folder] if folder.suffix == ".ufo" else [folder, folder.parent]
        self.codes = [Code.of_file(self.files, self.path).with_includes(self.files, folders)]
        self.glyphs = [self.name(each) for each in self.font.parsed.getGlyphOrder()]

    def draws_as_font(self, draft: Draft) -> bool:
        return all(draft.draw(script.syllables, System(code))
                   == self.font.draw(script.syllables, System(code))
                   for code, script in scripts_of(self.font).items())

    def compile(self) -> Draft:
        """The font keeps its own GPOS and GDEF where the build has generated some of them."""
        font = self.font.open()
        blank = TTFont()
        blank.setGlyphOrder(self.glyphs)
        for tag in {"head", "OS/2", "name", "fvar", "avar"} & {*font.keys()}:
            blank[tag] = font[tag]
        addOpenTypeFeatures(blank, io.StringIO(self.codes[0].text),
                            tables=["GSUB", "GPOS", "GDEF", "OS/2"])
        if "GSUB" not in blank:
            raise AksharaError(f"{self.path} does not match {self.font.font.name}: it has no "
                               "substitution; name the file that includes all the features")
        drafts = [self.font.with_tables(blank, {*tags, "GSUB", "OS/2"} & {*blank.keys()})
                  for tags in ((), ("GPOS", "GDEF"))]
        if self.has_positions is None:
            self.has_positions = self.draws_as_font(drafts[1])
        return drafts[self.has_positions]
