"""A source's files as text, with changes that exist only in memory."""
from __future__ import annotations

import difflib
import os
import re
from pathlib import Path
from typing import Iterable, Iterator, NamedTuple

from ..._font import read_file


class Unsayable(Exception):
    """Why an edit cannot be made in this source."""


class Splice(NamedTuple):
    path: Path
    start: int
    end: int
    text: str


def line_end_of(text: str) -> str:
    return "\r\n" if "\r\n" in text else "\n"


def with_its_lines(text: str, start: int, end: int) -> tuple[int, int]:
    """The span, and the lines that it is on if they have nothing else."""
    first = text.rfind("\n", 0, start) + 1
    rest = re.match(r"[ \t\r]*\n", text[end:end + 200])
    return (first, end + rest.end()) if rest and not text[first:start].strip() else (start, end)


class Files:
    """Every byte that is not UTF-8, and every line end, comes out as it went in."""

    def __init__(self, originals: dict[Path, str] | None = None,
                 changed: dict[Path, str] | None = None) -> None:
        self._originals = {} if originals is None else originals
        self.changed = changed or {}

    def paths(self) -> list[str]:
        return [str(each) for each in self._originals]

    def read(self, path: Path) -> str:
        path = path.resolve()
        if path not in self._originals:
            self._originals[path] = read_file(path, "the source").decode(errors="surrogateescape")
        return self.changed.get(path, self._originals[path])

    def spliced(self, splices: Iterable[Splice]) -> Files:
        """Those at one place keep their order. Masters that share a file bring the same twice."""
        changed = dict(self.changed)
        unique = dict.fromkeys(each._replace(path=each.path.resolve()) for each in splices)
        for path, start, end, new in reversed(sorted(unique, key=lambda each: each[1:3])):
            text = changed.get(path) or self.read(path)
            changed[path] = text[:start] + new + text[end:]
        return Files(self._originals, changed)

    def root(self) -> Path:
        """The current folder, unless a file is outside it: patch and git refuse such paths."""
        here = Path.cwd().resolve()
        if all(here in path.parents for path in self.changed):
            return here
        return Path(os.path.commonpath([path.parent for path in self.changed]))

    def _diff_lines(self, path: Path) -> Iterator[str]:
        name = path.relative_to(self.root()).as_posix()
        name += "\t" * (" " in name)
        old, new = (re.findall(r"[^\n]*\n|[^\n]+", text)
                    for text in (self._originals[path], self.changed[path]))
        for line in difflib.unified_diff(old, new, f"a/{name}", f"b/{name}"):
            yield line if line.endswith("\n") else f"{line}\n\\ No newline at end of file\n"

    def diff(self) -> bytes:
        return "".join(line for path in sorted(self.changed)
                       for line in self._diff_lines(path)).encode(errors="surrogateescape")
