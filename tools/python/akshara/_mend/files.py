"""Reading a font's file, and writing the mended one in the same format."""
from __future__ import annotations

import io
import os
import re
from pathlib import Path
from typing import Any

from fontTools.ttLib.sfnt import SFNTReader

from .._engine import AksharaError
from .._font import Font
from .draft import Draft, pack

FORMATS = {".ttf": None, ".otf": None, ".woff": "woff", ".woff2": "woff2"}
FAMILY_IDS = (1, 3, 4, 6, 16, 18, 21, 25)
VERSION_ID = 5
NOTE = "; mended by Akshara"


class FontFile:
    def __init__(self, data: bytes, name: str) -> None:
        if data.startswith(b"ttcf") or data[:8] == b"wOF2ttcf":
            raise AksharaError(f"{name} is a collection, which mend cannot write; save each of its "
                               "fonts as a file of its own, and mend those")
        Font(data, name=name)  # It names whatever else is wrong with the file.
        reader = SFNTReader(io.BytesIO(data))
        self.flavor: str | None = reader.flavor
        self.flavor_data = reader.flavorData
        self.draft = Draft(reader.sfntVersion, {tag: reader[tag] for tag in reader.keys()}, name)

    def check_output_name(self, path: str) -> None:
        suffix = Path(path).suffix.lower()
        if FORMATS.get(suffix, self.flavor) != self.flavor:
            raise AksharaError(f"{path} names another format; the mended font keeps that of "
                               f"{self.draft.font.name}, which is {self.flavor or 'TTF or OTF'}")

    def finished(self, draft: Draft, family_name: str | None) -> bytes:
        font = draft.open()
        tables = dict(draft.tables)
        # The signature no longer holds, and the names of the lookups have the old numbers.
        for tag in ("DSIG", "Debg"):
            tables.pop(tag, None)
        if "name" in font:
            for tag in rename(font, family_name) if family_name else ():
                tables[tag] = font[tag].compile(font)
            for record in font["name"].names:
                if record.nameID == VERSION_ID and NOTE not in record.toUnicode("replace"):
                    record.string = record.toUnicode("replace") + NOTE
            tables["name"] = font["name"].compile(font)
        return pack(draft.version, tables, self.flavor, self.flavor_data)


def check_family_name(name: str) -> None:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9 -]{0,30}", name):
        raise AksharaError(
            f"the family name {name!r} must be up to 31 ASCII letters, digits, spaces "
            "and hyphens, since the PostScript name is made from it")


def rename(font: Any, family: str) -> list[str]:
    """Returns the tables, beside name, that have changed."""
    names = font["name"]
    old = names.getBestFamilyName() or ""
    pattern = re.compile(" ?".join(map(re.escape, old.split())) or "^", re.IGNORECASE)
    postscript = {6, 25, *(each.postscriptNameID
                           for each in (font["fvar"].instances if "fvar" in font else ()))}

    def renamed(text: str, spaces: bool) -> str:
        new = family if spaces else family.replace(" ", "")
        if pattern.search(text):
            return pattern.sub(new, text)
        return new + "".join(text.partition("-")[1:])

    for record in names.names:
        if record.nameID in (*FAMILY_IDS, *postscript):
            record.string = renamed(record.toUnicode("replace"), record.nameID
                                    not in (3, *postscript))
    if "CFF " not in font:
        return []
    cff = font["CFF "].cff
    top = cff.topDictIndex[0]
    cff.fontNames = [renamed(cff.fontNames[0], False)]
    for key in ("FullName", "FamilyName"):
        if hasattr(top, key):
            setattr(top, key, renamed(getattr(top, key), True))
    return ["CFF "]


def reserved_name(draft: Draft, path: str | None) -> str | None:
    """From the font's copyright and licence, or an OFL.txt beside it."""
    font = draft.open()
    texts = [
        record.toUnicode("replace") for record in (font["name"].names if "name" in font else ())
        if record.nameID in (0, 7, 13)
    ]
    licence = Path(path).with_name("OFL.txt") if path else None
    if licence and licence.is_file() and os.access(licence, os.R_OK):
        texts.append(licence.read_text(encoding="utf-8", errors="replace"))
    # The licence's own text defines the term, and forbids using "the Reserved Font Name(s)".
    declared = re.compile(r"""(?<!\bno )(?<!\bthe )(?<!without )(?<!["“])Reserved\s+Font\s+Names?"""
                          r"""(?:\s+(?:is|are))?[\s:]+["'“‘]?([^"'”’.,\n]+)""", re.IGNORECASE)
    return next((match[1].strip() for match in map(declared.search, texts) if match), None)


def same_file(first: str, second: str) -> bool:
    try:
        return os.path.samefile(first, second) and os.stat(first).st_ino != 0
    except OSError:
        return os.path.realpath(first) == os.path.realpath(second)


def check_writable(path: str) -> None:
    folder = os.path.dirname(os.path.realpath(path))
    if not os.path.isdir(folder):
        raise AksharaError(f"cannot write {path}: its folder does not exist")
    if os.path.exists(path) and not os.path.isfile(path):
        raise AksharaError(f"cannot write {path}: it is not a plain file")
    if not os.access(path if os.path.exists(path) else folder, os.W_OK):
        raise AksharaError(f"cannot write {path}: Permission denied")


def write_whole(path: str, data: bytes) -> None:
    destination = os.path.realpath(path)
    partial = f"{destination}.{os.urandom(4).hex()}"
    try:
        with open(partial, "xb") as file:
            file.write(data)
        os.replace(partial, destination)
    except OSError as error:
        raise AksharaError(f"cannot write {path}: {error.strerror}") from error
    finally:
        if os.path.exists(partial):
            os.unlink(partial)
