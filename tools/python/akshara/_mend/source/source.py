"""What every kind of source does."""
from __future__ import annotations

import copy
import io
import re
from pathlib import Path
from typing import Any, Iterator, Sequence

import ufo2ft
from fontTools.feaLib.error import FeatureLibError
from fontTools.ttLib.sfnt import SFNTReader

from ..._engine import AksharaError
from ..draft import Draft
from ..edits import ByHand, Edit
from .code import Code
from .features import Writer, parse
from .files import Files, Splice, Unsayable


class Source:
    """It never changes: a patch gives another. `load` sets its code and its glyphs' names."""

    codes: list[Code]
    glyphs: list[str]
    draft: Draft

    def __init__(self, path: Path, font: Draft) -> None:
        self.path, self.font, self.files = path, font, Files()
        self.notes: list[str] = []

    def load(self) -> None:
        """The first code is the one that is built. Further ones are other masters' copies."""
        raise NotImplementedError

    def compile(self) -> Draft:
        raise NotImplementedError

    def add_feature(self, code: Code, feature: str, lines: list[str]) -> Splice:
        block = ["", f"feature {feature} {{", *(f"    {line}" for line in lines), f"}} {feature};"]
        end = max(len(code.text.rstrip()), code.pieces[-1].start)
        return code.add_after(end, block, "")

    def change_glyphs(self, edit: Edit) -> list[Splice]:
        """For an edit that is not in the feature code."""
        raise Unsayable("it is outside the features")

    def finish(self, splices: list[Splice]) -> list[Splice]:
        return splices

    def name(self, glyph: str) -> str:
        return glyph

    def build(self) -> None:
        try:
            self.load()
            parse(self.codes[0].text, self.glyphs)
            self.draft = self.compile()
        except (AksharaError, MemoryError):
            raise
        except FeatureLibError as error:
            is_ours = error.location and error.location.file in ("<features>", "")
            where = f"{self.codes[0].describe(self.files, error.location)}: " if is_ours else ""
            message = re.sub(r" \(first found at.*?\)", "",
                             " ".join(str(error.args[0]).split()))[:400]
            raise AksharaError(f"{self.path} does not compile: {where}{message}") from error
        except Exception as error:  # Its readers and compilers may raise anything.
            raise AksharaError(f"{self.path} does not compile: {error!r:.400}") from error

    def _splices(self, code: Code, edits: Sequence[Edit], declares: bool) -> Iterator[Splice]:
        writer = Writer(code, self.glyphs, self.name)
        if declares and writer.undeclared(edits):
            writer.declare(writer.undeclared(edits))
        for edit in edits:
            try:
                if not writer.write(edit) and (not isinstance(edit, ByHand) or edit.is_needed):
                    yield from self.change_glyphs(edit)
            except Unsayable as reason:
                advice = edit.advice(self.name)[0].strip("# .:")
                raise Unsayable(f"{reason} ({advice})") from None
        yield from writer.splices
        for feature, lines in writer.homeless.items():
            # Without this line, ufo2ft would leave out its own kerning.
            marker = ["# Automatic Code"] * (feature == "dist")
            yield self.add_feature(code, feature, marker + lines)

    def patches(self, edits: Sequence[Edit]) -> Iterator[Source | str]:
        """Each way of saying the edits, built; or why it cannot be. To declare a language is the
        shortest way, but it gives that language every feature that names no script."""
        may_declare = Writer(self.codes[0], self.glyphs, self.name).undeclared(edits)
        for declares in (True, False) if may_declare else (False,):
            patched = copy.copy(self)
            patched.notes = list(self.notes)
            try:
                patched.files = self.files.spliced(
                    patched.finish([
                        each for code in self.codes
                        for each in patched._splices(code, edits, declares)]))
                patched.build()
            except Unsayable as reason:
                yield f"a patch cannot say it: {reason}"
            except AksharaError as error:
                yield f"with its patch, {error}"
            else:
                yield patched

    def all_notes(self) -> Iterator[str]:
        yield from dict.fromkeys(self.notes)
        if self.files.changed and self.files.root() != Path.cwd().resolve():
            yield ("A file to be patched is outside this folder, so apply the patch in "
                   f"{self.files.root()}.")


def compile_ufo(ufo: Any, code: Code, name: str) -> Draft:
    """As fontmake would, but with the source's glyph names, and with overlaps."""
    ufo.features.text = code.text
    stream = io.BytesIO()
    ufo2ft.compileTTF(ufo, useProductionNames=False).save(stream)
    reader = SFNTReader(stream)
    return Draft(reader.sfntVersion, {tag: reader[tag] for tag in reader.keys()}, name)


def nearest_master(ufos: Sequence[Any], font: Draft) -> int:
    """By the widths of the letters, and then by the style's name."""
    cmap, widths = font.parsed.getBestCmap() or {}, font.parsed["hmtx"]
    style = "name" in font.parsed and font.parsed["name"].getBestSubFamilyName()
    misses = [(sum(abs(glyph.width - widths[cmap[glyph.unicode]][0])
                   for glyph in ufo if glyph.unicode in cmap),
               ufo.info.styleName != style) for ufo in ufos]
    return misses.index(min(misses))


def anchors_note(master: str) -> str:
    return (f"Anchors are moved only in {master}. For each other master, mend the static font that "
            "'fontmake -o ttf' builds of it.")
