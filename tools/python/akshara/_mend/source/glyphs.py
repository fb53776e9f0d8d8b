"""A file of Glyphs 2 or 3."""
from __future__ import annotations

import re
from typing import Iterator

import glyphsLib

from ..draft import Draft
from ..edits import Edit, MoveAnchor, RemoveAdvance, SetMetric
from . import openstep
from .code import Code, Piece
from .files import Splice, Unsayable, line_end_of, with_its_lines
from .openstep import Node
from .source import Source, anchors_note, compile_ufo, nearest_master


def name_of(entry: Node) -> str:
    return entry.get("tag").string or entry.get("name").string


class GlyphsFile(Source):
    master: int | None = None
    automatic: list[str] = []

    def encode(self, code: str) -> str:
        """Glyphs 2 may write all of a feature on one line."""
        return code.replace('"', '\\"').replace("\n", self.code_line_end)

    def entries(self) -> list[Node]:
        return [*self.tree.get("featurePrefixes").items, *self.tree.get("features").items]

    def pieces_in(self, text: str) -> Iterator[Piece]:
        """glyphsLib writes each entry's code in turn, but expands the lines that have tokens."""
        done = max(text.find("# Prefix: "), 0)
        for entry in self.entries():
            code, offsets = entry.get("code").characters()
            if entry.get("disabled").string == "1" or not code:
                continue
            if entry.start > self.tree.get("features").start > 0:
                done = max(text.find(f"feature {name_of(entry)} {{\n", done), done)
            spans = [(0, len(code))] if code in text[done:] else [
                each.span() for each in re.finditer(r"[^\n]*\S[^\n]*", code)]
            for start, end in spans:
                # A feature's notes come first, as comments, and may repeat its code.
                found = (f"\n{text}").find(f"\n{code[start:end]}", done)
                if found >= 0:
                    yield Piece(found, self.path, offsets[start:end + 1], self.encode)
                    done = found + end - start

    def load(self) -> None:
        text = self.files.read(self.path)
        font = glyphsLib.loads(text.lstrip("\ufeff"))
        font.filepath = str(self.path)
        ufos = glyphsLib.to_ufos(font, minimal=True)
        self.tree = openstep.read(text)
        is_escaped = any("\\012" in each.get("code").text for each in self.entries())
        self.code_line_end = "\\012" if is_escaped else line_end_of(text)
        self.master = nearest_master(ufos, self.font) if self.master is None else self.master
        self.ufo = ufos[self.master]
        self.glyphs = list(self.ufo.keys())
        code = Code(self.ufo.features.text, tuple(self.pieces_in(self.ufo.features.text)))
        self.codes = [code.with_includes(self.files, [self.path.parent])]

    def compile(self) -> Draft:
        return compile_ufo(self.ufo, self.codes[0], self.font.font.name)

    def add_feature(self, code: Code, feature: str, lines: list[str]) -> Splice:
        features = self.tree.get("features").items
        if not features:
            raise Unsayable("the file has no features")
        key = "tag" if features[-1].get("tag").text else "name"
        entry = [",", "{", 'code = "{}";', f"{key} = {feature};", "}"]
        before, after = line_end_of(self.files.read(self.path)).join(entry).split("{}")
        end = features[-1].end
        return Splice(self.path, end, end, before + self.encode("\n".join(lines)) + after)

    def layers_of(self, glyph: str) -> dict[str, Node]:
        return {layer.get("layerId").string: layer for each in self.tree.get("glyphs").items
                if each.get("glyphname").string == glyph for layer in each.get("layers").items}

    def move_anchors(self, edit: MoveAnchor) -> Iterator[tuple[int, int, float]]:
        masters = self.tree.get("fontMaster").items
        layer = self.layers_of(edit.glyph).get(masters[self.master or 0].get("id").string, Node(0))
        self.notes += [anchors_note(f"the master {self.ufo.info.styleName}")] * (len(masters) > 1)
        for anchor in layer.get("anchors").items:
            place = anchor.get("pos") if anchor.get("pos").text else anchor.get("position")
            x = re.compile(r"-?[\d.]+").search(self.files.read(self.path), place.start, place.end)
            if x and name_of(anchor).startswith("_"):
                yield x.start(), x.end(), float(x[0]) + edit.dx

    def change_glyphs(self, edit: Edit) -> list[Splice]:
        found: list[tuple[int, int, float]] = []
        if isinstance(edit, MoveAnchor):
            found = list(self.move_anchors(edit))
        elif isinstance(edit, RemoveAdvance):
            widths = [layer.get("width") for layer in self.layers_of(edit.glyph).values()]
            found = [(each.start, each.end, 0) for each in widths if each.text]
        elif isinstance(edit, SetMetric):
            values = [
                each.get("value") for owner in (self.tree, *self.tree.get("fontMaster").items)
                for each in owner.get("customParameters").items if name_of(each) == edit.field]
            found = [(each.start, each.end, edit.value) for each in values
                     if abs(float(each.string)) < edit.value]
        if not found:
            raise Unsayable("the file has nothing there to change")
        return [Splice(self.path, start, end, f"{number:g}") for start, end, number in found]

    def replaced(self) -> set[str]:
        """The features and prefixes for which an instance has code of its own."""
        return {each.get("value").string.partition(";")[0].strip()
                for owner in self.tree.get("instances").items
                for each in owner.get("customParameters").items
                if name_of(each) in ("Replace Feature", "Replace Prefix")
                and each.get("disabled").string != "1"}

    def finish(self, splices: list[Splice]) -> list[Splice]:
        """Glyphs would write an automatic feature afresh, and so undo the patch."""
        text, more = self.files.read(self.path), []
        for entry in self.entries():
            code = entry.get("code")
            if not any(each.path == self.path and code.start <= each.start <= code.end
                       for each in splices):
                continue
            if name_of(entry) in self.replaced():
                raise Unsayable(f"a custom parameter replaces the code of {name_of(entry)}")
            if not code.text.startswith('"'):
                raise Unsayable(f"the code of {name_of(entry)} is not in quotes")
            for key, value in entry.entries():
                if (key.text, value.string) == ("automatic", "1"):
                    more.append(
                        Splice(self.path, *with_its_lines(text, key.start, value.end + 1), ""))
                    self.automatic = [*self.automatic, name_of(entry)]
        return splices + more

    def all_notes(self) -> Iterator[str]:
        if self.automatic:
            yield (f"Glyphs generates {', '.join(self.automatic)} automatically, which would undo "
                   "the patch. So the patch turns that off, and they no longer follow new glyphs.")
        yield from super().all_notes()
