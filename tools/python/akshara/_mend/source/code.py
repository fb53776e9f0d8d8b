"""Feature code as the compiler sees it, and the way back from each character to its file."""
from __future__ import annotations

import functools
import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable, Iterator, Sequence

from ..._engine import AksharaError
from .files import Files, Splice, Unsayable, line_end_of, with_its_lines

TOKENS = re.compile(r'#[^\r\n]*|"[^"]*"|\binclude\s*\(([^)]*)\)[ \t]*;?|[{};]')
DEEPEST_INCLUDE = 20


@dataclass(frozen=True)
class Piece:
    """A stretch of the code that stands in one file."""
    start: int
    path: Path
    #: In the file, of each character and of the end.
    offsets: Sequence[int]
    #: How new code is written there.
    encode: Callable[[str], str]

    @property
    def end(self) -> int:
        return self.start + len(self.offsets) - 1


@dataclass(frozen=True)
class Code:
    text: str
    pieces: tuple[Piece, ...] = ()

    @staticmethod
    def of_file(files: Files, path: Path) -> Code:
        text = files.read(path)
        start, line_end = int(text.startswith("\ufeff")), line_end_of(text)
        return Code(text[start:], (Piece(0, path, range(start, len(text) + 1),
                                         lambda new: new.replace("\n", line_end)),))

    def __add__(self, other: Code) -> Code:
        moved = (replace(each, start=each.start + len(self.text)) for each in other.pieces)
        return Code(self.text + other.text, (*self.pieces, *moved))

    def _part(self, start: int, end: int) -> Code:
        return Code(self.text[start:end], tuple(
            replace(each, start=max(each.start - start, 0),
                    offsets=each.offsets[max(start - each.start, 0):end - each.start + 1])
            for each in self.pieces if each.start <= end and each.end >= start))

    def with_includes(self, files: Files, folders: list[Path], depth: int = 0) -> Code:
        """Compilers differ in the folder from which they take a path, so each is tried."""
        result, done = Code(""), 0
        for match in (each for each in TOKENS.finditer(self.text) if each[1]):
            name = match[1].strip()
            path = next((each / name for each in folders if (each / name).is_file()), None)
            if not path or depth > DEEPEST_INCLUDE:
                raise AksharaError(f"the source includes {name}, which "
                                   f"{'includes itself' if path else 'is not there'}")
            inner = Code.of_file(files, path).with_includes(files, [*folders, path.parent],
                                                            depth + 1)
            result += self._part(done, match.start()) + Code("\n") + inner + Code("\n")
            done = match.end()
        return result + self._part(done, len(self.text))

    @functools.cached_property
    def _lines(self) -> list[int]:
        return [0, *(each.end() for each in re.finditer(r"\r\n?|\n", self.text))]

    def offset_of(self, line: int, column: int) -> int:
        """As feaLib counts them."""
        return self._lines[line - 1] + column - 1

    def _piece_at(self, start: int, end: int) -> Piece | None:
        return next((each for each in self.pieces if each.start <= start and end <= each.end), None)

    def describe(self, files: Files, location: Any) -> str:
        offset = self.offset_of(location.line, location.column)
        piece = self._piece_at(offset, offset)
        if not piece:
            return "its features"
        line = files.read(piece.path).count("\n", 0, piece.offsets[offset - piece.start]) + 1
        return f"{piece.path.name}, line {line}"

    def _ends(self, start: int) -> Iterator[tuple[str, int]]:
        """Each semicolon and closing brace that is not inside further braces."""
        depth = 0
        for match in TOKENS.finditer(self.text, start):
            depth += (match[0] == "{") - (match[0] == "}")
            if match[0] in ";}" and not depth:
                yield match[0], match.start()

    def statement_at(self, location: Any) -> tuple[int, int]:
        start = self.offset_of(location.line, location.column)
        return start, next(at for token, at in self._ends(start) if token == ";") + 1

    def splice(self, start: int, end: int, new: str) -> Splice:
        piece = self._piece_at(start, end)
        if not piece:
            raise Unsayable("the code that it would change is generated")
        return Splice(piece.path, piece.offsets[start - piece.start],
                      piece.offsets[end - piece.start], piece.encode(new))

    def delete(self, location: Any) -> Splice:
        span = self.statement_at(location)
        lines = with_its_lines(self.text, *span)
        return self.splice(*(lines if self._piece_at(*lines) else span), "")

    def indent_at(self, offset: int) -> str:
        line = self.text[self.text.rfind("\n", 0, offset) + 1:offset]
        return line[:len(line) - len(line.lstrip(" \t"))]

    def add_after(self, offset: int, lines: Sequence[str], indent: str) -> Splice:
        """What follows on that line, such as a comment, stays on it if it can."""
        rest = re.match(r"[ \t]*(#[^\r\n]*)?(?=[\r\n]|$)", self.text[offset:offset + 500])
        offset += rest.end() if rest and self._piece_at(offset, offset + rest.end()) else 0
        return self.splice(offset, offset, "".join(f"\n{indent}{line}" for line in lines))

    def add_to_block(self, block: Any, lines: Sequence[str]) -> Splice:
        start = self.offset_of(block.location.line, block.location.column)
        brace = next(at for token, at in self._ends(start) if token == "}")
        piece = self._piece_at(brace, brace + 1)
        end = max(len(self.text[:brace].rstrip()), piece.start if piece else 0)
        first = block.statements[0].location if block.statements else block.location
        return self.add_after(end, lines, self.indent_at(self.offset_of(first.line, first.column)))
