"""Reading a font's file, and writing the mended one in the same format."""
from __future__ import annotations

import io
import os
import re
from pathlib import Path
from typing import Any, Iterator

from fontTools.ttLib import TTFont
from fontTools.ttLib.sfnt import SFNTReader

from .._engine import AksharaError
from .._font import Font
from .draft import Draft, pack

FORMATS = {".ttf": None, ".otf": None, ".woff": "woff", ".woff2": "woff2"}
FAMILY_IDS = (1, 3, 4, 6, 16, 18, 21, 25)
VERSION_ID, POSTSCRIPT_ID, PREFIX_ID = 5, 6, 25
ENGLISH = {(3, 0x409), (1, 0)}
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

    def check_output(self, path: str) -> None:
        if os.path.isfile(path) and not is_earlier_result(path, self.draft):
            raise AksharaError(f"will not write to {path}, which is another font")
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
    instances = font["fvar"].instances if "fvar" in font else ()
    postscript = {POSTSCRIPT_ID, PREFIX_ID, *(each.postscriptNameID for each in instances)}

    def renamed(text: str, spaces: bool) -> str:
        new = family if spaces else family.replace(" ", "")
        if pattern.search(text):
            return pattern.sub(new, text)
        return new + "".join(text.partition("-")[1:])

    # A name in another language spells the old family in ways that cannot be found.
    english = {each.nameID for each in names.names if (each.platformID, each.langID) in ENGLISH}
    names.names = [each for each in names.names if (each.platformID, each.langID) in ENGLISH
                   or each.nameID not in english & {*FAMILY_IDS} or each.platformID == 0]
    for record in names.names:
        if record.nameID in (*FAMILY_IDS, *postscript):
            text = renamed(record.toUnicode("replace"), record.nameID not in (3, *postscript))
            record.string = re.sub("[^A-Za-z0-9]", "", text) if record.nameID == PREFIX_ID else text
    if "CFF " not in font:
        return []
    cff = font["CFF "].cff
    top = cff.topDictIndex[0]
    cff.fontNames = [renamed(cff.fontNames[0], False)]
    for key in ("FullName", "FamilyName"):
        if hasattr(top, key):
            setattr(top, key, renamed(getattr(top, key), True))
    return ["CFF "]


def reserved_names(draft: Draft, path: str | None) -> list[str]:
    """From the font's copyright and licence, or an OFL.txt beside it."""
    font = draft.open()
    texts = [
        record.toUnicode("replace") for record in (font["name"].names if "name" in font else ())
        if record.nameID in (0, 7, 13)
    ]
    licence = Path(path).with_name("OFL.txt") if path else None
    if licence and licence.is_file() and os.access(licence, os.R_OK):
        texts.append(licence.read_text(encoding="utf-8", errors="replace"))
    return list(dict.fromkeys(name for text in texts for name in declared_names(text)))


def declared_names(text: str) -> Iterator[str]:
    """The licence's own text defines the term in quotes, and speaks of "Reserved Font Name(s)"."""
    quoted = r"""["“'‘]([^"”'’\n]+)["”'’]"""
    for match in re.finditer(r"""(?<!\bno )(?<!without )(?<!["“])Reserved\s+Font\s+Names?"""
                             r"(?:\s+(?:is|are))?[\s:]+", text, re.IGNORECASE):
        rest = text[match.end():]
        listed = re.match(rf"(?:{quoted}(?:[\s,&]|and\b)*)+", rest)
        names = re.findall(quoted, listed[0]) if listed else re.split(
            r",|&|\band\b", re.split(r"[.;(\n]", rest)[0])
        yield from (name.strip(' .,"“') for name in names
                    if re.match(r'[\s"“]*[^\sa-z]', name) or listed)


def is_earlier_result(path: str, draft: Draft) -> bool:
    """False for another font, as `-o *.ttf` would name."""
    def names(font: Any) -> list[str]:
        return [str(font["name"].getDebugName(each)) for each in (POSTSCRIPT_ID, VERSION_ID)]

    try:
        with TTFont(path, lazy=True) as font:
            postscript, version = names(font)
    except Exception:  # It is no font; the writer says what else is wrong with the path.
        return True
    return NOTE in version or ("name" in draft.parsed and postscript == names(draft.parsed)[0])
