"""Files that Python writes, with the other commands' own checks and writer."""
from __future__ import annotations

import io
import os

from ._engine import AksharaError
from ._platform import GaveUp, Platform


class Outputs:
    """What is not written by the end of the `with` block leaves no trace."""

    def __init__(self) -> None:
        self._messages = io.BytesIO()
        self._platform = Platform(self._messages)

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, *_: object) -> None:
        self._platform.remove_unfinished()

    def _call(self, function: str, *arguments: int) -> int:
        try:
            return int(self._platform.instance.call(function, *arguments) or 0)
        except GaveUp:
            message = self._messages.getvalue().decode(errors="replace")
            raise AksharaError(message.partition("akshara: ")[2].strip()) from None

    def _pass(self, data: bytes) -> int:
        return self._platform.instance.copy_in(data)

    def protect(self, path: str) -> None:
        self._call("protect", self._pass(os.fsencode(path)))

    def open(self, path: str, is_font: bool = False) -> int:
        return self._call("create", self._pass(os.fsencode(path)), is_font)

    def write(self, file: int, data: bytes) -> None:
        self._call("fill", file, self._pass(data), len(data))
