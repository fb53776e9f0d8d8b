"""Fonts, from whatever a font maker has in hand."""
from __future__ import annotations

import io
import os
from typing import Any, Protocol, Union

from ._engine import AksharaError
from ._packed import unpack
from ._session import Face, ask


class Saveable(Protocol):
    """fontTools' TTFont."""

    def save(self, file: Any) -> object: ...


FontSource = Union["Font", str, "os.PathLike[str]", bytes, bytearray, memoryview, Saveable]


def read_file(path: str | os.PathLike[str], what: str) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read()
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise AksharaError(f"cannot read {what} {os.fspath(path)}: {reason}") from error


def bytes_and_name(source: object) -> tuple[bytes, str]:
    if isinstance(source, (str, os.PathLike)):
        return read_file(source, "the font"), os.fsdecode(source)
    if isinstance(source, (bytes, bytearray, memoryview)):
        return bytes(source), "the font"
    if isinstance(source, Font):
        return source._face.data, source.name
    if not hasattr(source, "save"):
        raise AksharaError(f"a font is a path, bytes or a TTFont, not {type(source).__name__}")
    stream = io.BytesIO()
    try:
        getattr(source, "save")(stream)
    except Exception as error:  # Compiling a table may raise anything.
        raise AksharaError(f"fontTools cannot compile the font: {error!r}") from error
    return stream.getvalue(), "the font"


class Font:
    """A font that is read once, for many calls. A TTFont is taken as it is now."""

    def __init__(self, source: FontSource, *, index: int = 0, name: str | None = None) -> None:
        data, own_name = bytes_and_name(source)
        self.name = str(name or own_name)
        if not isinstance(index, int) or not 0 <= index < 1 << 31:
            raise AksharaError(f"{self.name} has no face {index!r}")
        plain = unpack(data) if data.startswith(b"wOF") else data
        if plain is None:
            raise AksharaError(f"{self.name} is not a usable font: its WOFF data is cut off or "
                               "damaged")
        self._face = Face(plain, index, self.name)
        #: Its names, scripts, script tags, languages, features, axes and instances.
        self.info: dict[str, Any] = ask("describe", [self._face])
