"""The instances behind the API, and the calls that are made to them."""
from __future__ import annotations

import contextlib
import json
import re
import sys
import warnings
import weakref
from typing import Any, Callable, Iterator, Sequence

from ._engine import AksharaError, AksharaWarning, Instance

Progress = Callable[[float], object]


class Face:
    def __init__(self, data: bytes, index: int, name: str) -> None:
        self.data, self.index, self.name = data, index, name


def plain(value: Any) -> Any:
    """For the mappings, sets and numbers that json does not know."""
    if hasattr(value, "items"):
        return dict(value)
    return list(value) if hasattr(value, "__iter__") else float(value)


def shared_strings(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """An explanation repeats a few hundred names millions of times."""
    return {sys.intern(key): sys.intern(value) if isinstance(value, str) else value
            for key, value in pairs}


class Session:
    """An instance, and the faces that it has open."""

    def __init__(self) -> None:
        self.progress: Progress | None = None
        self.on_part: Callable[[Any], object] | None = None
        self.sound = True
        self._faces: dict[weakref.ref[Face], int] = {}
        self._instance = Instance({"caller_takes_progress": self._take_progress,
                                   "caller_takes_part": self._take_part})

    def _take_progress(self, done: float) -> None:
        if self.progress:
            self.progress(done)

    def _take_part(self, address: int, size: int) -> None:
        if self.on_part:
            part = self._instance.read(address, size)
            self.on_part(json.loads(part, object_pairs_hook=shared_strings))

    def send(self, function: str, data: bytes, *more: int) -> Any:
        self.sound = False
        answer = self._instance.call(function, self._instance.copy_in(data), len(data), *more)
        reply = json.loads(self._instance.read_string(answer))
        self.sound = True
        if "error" in reply:
            raise AksharaError(reply["error"])
        return reply

    def address_of(self, face: Face) -> int:
        for unused in [each for each in self._faces if each() is None]:
            self._instance.call("close", self._faces.pop(unused))
        key = weakref.ref(face)
        if key not in self._faces:
            try:
                self._faces[key] = self.send("open", face.data, face.index)["result"]["face"]
            except AksharaError as error:
                raise AksharaError(f"{face.name} {error}") from None
        return self._faces[key]


idle: list[Session] = []


@contextlib.contextmanager
def borrowed_session() -> Iterator[Session]:
    """No call waits for another, so a callback may itself call Akshara."""
    try:
        session = idle.pop()
    except IndexError:
        session = Session()
    try:
        yield session
    finally:
        session.progress = session.on_part = None
        if session.sound:
            idle.append(session)


def decode(data: bytes) -> str:
    with borrowed_session() as session:
        return str(session.send("decode", data)["result"])


def ask(question: str, faces: Sequence[Face], progress: Progress | None = None,
        on_part: Callable[[Any], object] | None = None, **fields: Any) -> Any:
    call = {"question": question, "names": [face.name for face in faces],
            "stream": on_part is not None, **fields}
    try:
        request = json.dumps(call, default=plain, ensure_ascii=False, allow_nan=False)
    except (TypeError, ValueError) as error:
        raise AksharaError(f"a setting is not understood: {error}") from None
    # C strings cannot hold half a surrogate pair. U+FFFD takes the same room.
    data = re.sub("[\ud800-\udfff]", "\ufffd", request).encode()
    with borrowed_session() as session:
        addresses = [session.address_of(face) for face in faces]
        session.progress, session.on_part = progress, on_part
        reply = session.send("ask", data, *[*addresses, 0, 0][:2])
    for message in reply.get("warnings", ()):
        warnings.warn(message, AksharaWarning, stacklevel=4)
    return reply["result"]
