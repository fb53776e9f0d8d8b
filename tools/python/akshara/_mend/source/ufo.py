"""A UFO, or the masters of a designspace."""
from __future__ import annotations

import plistlib
import re
from pathlib import Path
from typing import Iterator

import ufoLib2
from fontTools.designspaceLib import DesignSpaceDocument
from fontTools.ufoLib import glifLib

from ..draft import Draft
from ..edits import Edit, MoveAnchor, RemoveAdvance, SetMetric
from .code import Code
from .files import Splice, Unsayable
from .source import Source, anchors_note, compile_ufo, nearest_master


class Ufo(Source):
    def __init__(self, path: Path, font: Draft) -> None:
        super().__init__(path, font)
        self.masters: list[Path] = []
        self.default = path

    def find_masters(self) -> None:
        """The one that the font is nearest to comes first."""
        self.masters = [self.path]
        if self.path.suffix.lower() == ".designspace":
            self.files.read(self.path)
            document = DesignSpaceDocument.fromfile(self.path)
            sources = document.sources
            self.default = Path((document.findDefault() or sources[0]).path)
            self.masters = list(dict.fromkeys(Path(each.path) for each in sources
                                              if not each.layerName))
            ufos = [ufoLib2.Font.open(each) for each in self.masters]
            self.masters.insert(0, self.masters.pop(nearest_master(ufos, self.font)))

    def glif_of(self, master: Path, glyph: str) -> Path | None:
        contents = plistlib.loads((master / "glyphs/contents.plist").read_bytes())
        return master / "glyphs" / str(contents[glyph]) if glyph in contents else None

    def code_of(self, master: Path) -> Code:
        path = master / "features.fea"
        code = Code.of_file(self.files, path) if path.is_file() else Code("")
        return code.with_includes(self.files, [master.resolve().parent, master])

    def load(self) -> None:
        if not self.masters:
            self.find_masters()
        # fontmake builds every instance, and a variable font, with the default master's features.
        others = [self.code_of(each) for each in self.masters if each != self.default]
        self.codes = [self.code_of(self.default), *(each for each in others if each.text.strip())]
        if any(each.text != self.codes[0].text for each in self.codes):
            self.notes.append("The masters' features differ. All are patched, and those of the "
                              f"default one, {self.default.name}, were tried.")
        self.ufo = ufoLib2.Font.open(self.masters[0])
        self.glyphs = list(self.ufo.keys())

    def compile(self) -> Draft:
        master = self.masters[0].resolve()
        for path, text in self.files.changed.items():
            if path == master / "fontinfo.plist":
                info = plistlib.loads(text.encode())
                for key in ("openTypeOS2WinAscent", "openTypeOS2WinDescent"):
                    setattr(self.ufo.info, key, info.get(key))
            elif path.parent == master / "glyphs":
                glyph = ufoLib2.objects.Glyph()
                glifLib.readGlyphFromString(text.encode(), glyph, glyph.getPointPen())
                name = re.findall(r"""<glyph[^>]*\sname=["']([^"']+)""", text)[0]
                self.ufo.layers.defaultLayer.insertGlyph(glyph, name=name)
        return compile_ufo(self.ufo, self.codes[0], self.font.font.name)

    def numbers(self, path: Path | None, pattern: str) -> Iterator[tuple[Splice, float]]:
        for match in re.finditer(pattern, self.files.read(path)) if path else ():
            assert path
            yield Splice(path, *match.span(1), ""), float(match[1])

    def change_glyphs(self, edit: Edit) -> list[Splice]:
        """Only the master that was tried has its anchor moved."""
        found: list[tuple[Splice, float]] = []
        if isinstance(edit, MoveAnchor):
            found = [(splice, x + edit.dx) for splice, x in self.numbers(
                self.glif_of(self.masters[0], edit.glyph),
                r"""<anchor(?=[^>]*\sname=["']_)[^>]*\sx=["']([-\d.]+)""")]
            self.notes += [anchors_note(self.masters[0].name)] * (len(self.masters) > 1)
        elif isinstance(edit, RemoveAdvance):
            found = [(splice, 0) for master in self.masters for splice, _ in self.numbers(
                self.glif_of(master, edit.glyph), r"""<advance[^>]*\swidth=["']([-\d.]+)""")]
        elif isinstance(edit, SetMetric):
            found = [(splice, max(old, edit.value)) for master in self.masters
                     for splice, old in self.numbers(
                         master / "fontinfo.plist",
                         rf"<key>openTypeOS2W{edit.field[1:]}</key>\s*<integer>(\d+)")]
        if not found:
            raise Unsayable("the UFO has nothing there to change")
        return [splice._replace(text=f"{number:g}") for splice, number in found]
