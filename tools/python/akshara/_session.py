"""The one instance behind the API, and the questions that are put to it."""
from __future__ import annotations

import json
import re
import threading
from typing import Any, Callable, Sequence

import wasmtime

from ._engine import AksharaError, Instance

Progress = Callable[[float], object]


class Face:
    """A font's bytes, and where the instance has them, if it does."""

    def __init__(self, data: bytes, index: int, name: str) -> None:
        self.data, self.index, self.name = data, index, name
        self.instance: Instance | None = None
        self.address = 0


def plain(value: Any) -> Any:
    """For the mappings, sets and numbers that json does not know."""
    if hasattr(value, "items"):
        return dict(value)
    return list(value) if hasattr(value, "__iter__") else float(value)


class Session:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._instance: Instance | None = None
        self._progress: Progress | None = None
        self._unused: list[tuple[Instance | None, int]] = []

    def release(self, face: Face) -> None:
        """The garbage collector may call this at any time, so the work is left to the next call."""
        self._unused.append((face.instance, face.address))

    def _report(self, done: float) -> None:
        if self._progress:
            self._progress(done)

    def _send(self, instance: Instance, function: str, data: bytes, *more: int) -> Any:
        place = instance.copy_in(data)
        self._instance = None
        try:
            answer = instance.call(function, place, len(data), *more)
        except (wasmtime.Trap, wasmtime.WasmtimeError) as error:
            raise AksharaError("shaping broke off; the font may be damaged") from error
        self._instance = instance
        reply = json.loads(instance.read_string(answer))
        if "error" in reply:
            raise AksharaError(reply["error"])
        return reply["result"]

    def _address_of(self, instance: Instance, face: Face) -> int:
        if face.instance is not instance:
            try:
                face.address = self._send(instance, "open", face.data, face.index)["face"]
            except AksharaError as error:
                raise AksharaError(f"{face.name} {error}") from None
            face.instance = instance
        return face.address

    def _ready(self) -> Instance:
        instance = self._instance = self._instance or Instance({"progress": self._report})
        while self._unused:
            owner, address = self._unused.pop()
            if owner is instance:
                instance.call("close", address)
        return instance

    def decode(self, data: bytes) -> str:
        with self._lock:
            return str(self._send(self._ready(), "decode", data))

    def ask(self, question: str, faces: Sequence[Face], progress: Progress | None = None,
            **fields: Any) -> Any:
        fields.update(zip(("name", "other_name"), (face.name for face in faces)))
        try:
            request = json.dumps({"question": question, **fields}, default=plain,
                                 ensure_ascii=False, allow_nan=False)
        except (TypeError, ValueError) as error:
            raise AksharaError(f"a setting is not understood: {error}") from None
        # C strings cannot hold half a surrogate pair. U+FFFD takes the same room.
        data = re.sub("[\ud800-\udfff]", "\ufffd", request).encode()
        with self._lock:
            instance = self._ready()
            addresses = [self._address_of(instance, face) for face in faces]
            self._progress = progress
            return self._send(instance, "ask", data, *[*addresses, 0, 0][:2])


session = Session()
