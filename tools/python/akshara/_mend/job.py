"""One mending, from its inputs to its files."""
from __future__ import annotations

import contextlib
import os
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Iterator

from .._engine import AksharaError
from .._font import FontSource, bytes_and_name
from .._outputs import Outputs
from .._results import Check, Mending
from .._session import Progress
from . import files, page
from .mender import Mender

if TYPE_CHECKING:
    from .source.source import Source

SOURCE_SUFFIXES = (".fea", ".glyphs", ".glif", ".plist", ".designspace")


@dataclass
class Request:
    font: FontSource
    output: str | None
    html: str | None
    source: str | None
    patch: str | None
    family_name: str | None
    dry_run: bool
    progress: Progress | None

    def check(self) -> None:
        if self.patch and not self.source:
            raise AksharaError("a patch needs the font's source; name it with --source")
        if self.source and (self.output or self.family_name):
            raise AksharaError("with --source, mend writes a patch and no font; name the patch "
                               "with --patch, and build the font again")
        if self.family_name is not None:
            files.check_family_name(self.family_name)
        for path in filter(None, (self.output, self.html, self.patch)):
            if Path(path).suffix.lower() in SOURCE_SUFFIXES:
                raise AksharaError(f"will not write to {path}, which is named like a font's source")


@contextlib.contextmanager
def blaming(name: str) -> Iterator[None]:
    try:
        yield
    except (AksharaError, MemoryError):
        raise
    except Exception as error:  # fontTools may raise anything for a damaged table.
        raise AksharaError(
            f"fontTools cannot edit {name}, which may be damaged: {error!r}") from error


def open_source(path: str, file: files.FontFile) -> Source:
    try:
        from .source.opening import open_source as open_any
    except ImportError as error:
        raise AksharaError(f"--source needs {error.name}; get it with the wheel's extra, or with "
                           "'pip install glyphsLib ufo2ft ufoLib2'") from error
    return open_any(path, file.draft)


def notes_on_font(file: files.FontFile, reserved: list[str], family: str | None) -> Iterator[str]:
    if "DSIG" in file.draft.tables:
        yield "The digital signature no longer holds, and is dropped."
    taken = [f'"{name}"' for name in reserved if not family or name.lower() in family.lower()]
    if taken:
        yield (f"The licence names the Reserved Font Name {' and '.join(taken)}, so a changed font "
               "needs another name before you pass it on. Give it one with --family-name.")


def notes_on_source(source: Source, given: Check, built: Check) -> Iterator[str]:
    if "fvar" in source.font.tables and "fvar" not in source.draft.tables:
        yield (f"The font is variable, with {given['errors']} errors in all its instances. This "
               "report is about one master alone, so check the whole font once it is built again.")
    elif given["errors"] != built["errors"]:
        yield (f"The font has {given['errors']} errors, but its source now builds to one with "
               f"{built['errors']}. This report is about that build.")
    yield from source.all_notes()


def is_earlier_patch(path: str | None) -> bool:
    if not path or not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        return file.read(6) == b"--- a/"


def mend_font(request: Request) -> Mending:
    data, name = bytes_and_name(request.font)
    path = name if isinstance(request.font, (str, os.PathLike)) else None
    request.check()
    with Outputs() as outputs, blaming(name):
        file = files.FontFile(data, name)
        source = open_source(request.source, file) if request.source else None
        for each in filter(None, [path, *(source.files.paths() if source else ())]):
            outputs.protect(each)
        sheet = request.html and outputs.open(request.html)
        target = request.output or request.patch
        result = target and outputs.open(target, is_font=not source)
        if request.output:
            file.check_output(request.output)

        start = source.draft if source else file.draft
        mender, before = Mender(start, request.progress, source), start.check()
        mender.run(before)
        after = mender.draft.check() if mender.repairs else before
        written = target if mender.repairs and not request.dry_run else None
        reserved = files.reserved_names(file.draft, path)
        notes = (notes_on_source(mender.source, file.draft.check(), before) if mender.source
                 else notes_on_font(file, reserved, request.family_name) if mender.repairs else ())
        report: Mending = {
            "font": name, "source": request.source, "output": None if source else written,
            "patch": written if source else None, "repairs": mender.repairs,
            "left": list(mender.left(after)), "errors_before": before["errors"],
            "errors": after["errors"], "warnings": after["warnings"],
            "reserved_font_name": next(iter(reserved), None), "reserved_font_names": reserved,
            "notes": list(notes)}
        if sheet:
            outputs.write(sheet, page.page_of(report, start, mender.draft).encode(errors="replace"))
        is_stale = not (written or request.dry_run) and is_earlier_patch(request.patch)
        if is_stale:
            report["notes"].append(f"The earlier patch in {request.patch} is emptied, or else it "
                                   "would pass for this one.")
        if result and (written or is_stale):
            outputs.write(result, mender.source.files.diff() if mender.source
                          else file.finished(mender.draft, request.family_name))
    return report
