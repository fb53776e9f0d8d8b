"""The WebAssembly module, run by wasmtime. tools/wasm is the other side."""
from __future__ import annotations

import functools
import threading
from importlib import resources
from typing import Any, Callable, Mapping

import wasmtime

NO_SUCH_FILE = 8


class AksharaError(Exception):
    """Bad input. The module goes on working."""


@functools.lru_cache(maxsize=None)
def compiled() -> tuple[Any, Any]:
    """wasmtime keeps the machine code in the user's cache folder, where it can."""
    code = resources.files("akshara").joinpath("akshara.wasm").read_bytes()
    config = wasmtime.Config()
    config.epoch_interruption = True
    try:
        config.cache = True
    except wasmtime.WasmtimeError:
        pass
    engine = wasmtime.Engine(config)
    return engine, wasmtime.Module(engine, code)


def interruptibly(work: Callable[[], Any], stop: Callable[[], None] = lambda: None) -> Any:
    """Python sees Ctrl-C only between its own instructions, so the work gets another thread."""
    outcome: list[Any] = []
    done = threading.Event()

    def attempt() -> None:
        try:
            outcome.extend((None, work()))
        except BaseException as error:
            outcome.append(error)
        done.set()

    threading.Thread(target=attempt, daemon=True).start()
    try:
        # On Windows, a wait without a limit cannot be interrupted.
        while not done.wait(0.1):
            pass
    except BaseException:
        stop()
        done.wait(0.5)
        raise
    if outcome[0]:
        raise outcome[0]
    return outcome[1]


class Instance:
    """One thread uses it at a time. After a call that raised anything, its memory is in doubt."""

    def __init__(self, imports: Mapping[str, Callable[..., Any]]) -> None:
        self._engine, module = interruptibly(compiled)
        self._store = wasmtime.Store(self._engine)
        self._store.set_epoch_deadline(1)
        known = {"environ_sizes_get": self._no_environment, "environ_get": lambda *_: 0,
                 "progress": lambda _: None, **imports}
        functions = [wasmtime.Func(self._store, each.type,
                                   known.get(each.name, lambda *_: NO_SUCH_FILE))
                     for each in module.imports]
        self._exports: Any = wasmtime.Instance(self._store, module, functions).exports(self._store)
        self._exports["_initialize"](self._store)

    def _no_environment(self, count: int, size: int) -> int:
        for place in (count, size):
            self.write(place, bytes(4))
        return 0

    def call(self, name: str, *arguments: int) -> Any:
        return interruptibly(lambda: self._exports[name](self._store, *arguments),
                             self._engine.increment_epoch)

    def read(self, place: int, size: int) -> bytes:
        return bytes(self._exports["memory"].read(self._store, place, place + size))

    def read_string(self, place: int) -> bytes:
        return self.read(place, self._exports["length"](self._store, place))

    def write(self, place: int, data: bytes) -> None:
        if data:
            self._exports["memory"].write(self._store, data, place)

    def copy_in(self, data: bytes) -> int:
        """Into new memory, which the module will free."""
        place: int = self._exports["allocate"](self._store, len(data))
        if not place:
            raise AksharaError("memory ran out")
        self.write(place, data + b"\0")
        return place
