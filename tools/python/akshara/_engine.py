"""The WebAssembly module, run by wasmtime. tools/wasm is the other side."""
from __future__ import annotations

import functools
import sys
import threading
from importlib import resources
from typing import Any, Callable, Mapping

NO_SUCH_FILE = 8


class AksharaError(Exception):
    """Bad input. The module goes on working."""


class AksharaWarning(UserWarning):
    """A setting that had no effect, such as an axis that the font lacks."""


def fit_address_space(config: Any) -> None:
    """wasmtime reserves over 4 GiB of addresses for an instance, to save checking bounds."""
    if sys.platform == "win32":
        return
    import resource

    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    if 0 <= limit < 32 << 30:
        config.memory_reservation = 0
        config.memory_reservation_for_growth = 128 << 20
        config.memory_guard_size = 64 << 10
        config.parallel_compilation = False


@functools.lru_cache(maxsize=None)
def compiled() -> tuple[Any, Any]:
    """wasmtime keeps the machine code in the user's cache folder, where it can."""
    import wasmtime

    code = resources.files("akshara").joinpath("akshara.wasm").read_bytes()
    config = wasmtime.Config()
    config.epoch_interruption = True
    fit_address_space(config)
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

    try:
        threading.Thread(target=attempt, daemon=True).start()
    except RuntimeError as error:
        raise AksharaError(f"cannot start a thread: {error}") from error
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
    """One thread uses it at a time. A call that raises anything may leave its memory damaged."""

    def __init__(self, imports: Mapping[str, Callable[..., Any]]) -> None:
        try:
            self._start(imports)
        except Exception as error:  # Loading wasmtime, starting a thread and mapping memory.
            cause = " ".join(str(error).split()) or type(error).__name__
            raise AksharaError(f"the WebAssembly module cannot start: {cause}") from error

    def _start(self, imports: Mapping[str, Callable[..., Any]]) -> None:
        import wasmtime

        self._traps = (wasmtime.Trap, wasmtime.WasmtimeError)
        self._engine, module = interruptibly(compiled)
        self._store = wasmtime.Store(self._engine)
        self._store.set_epoch_deadline(1)
        known = {"environ_sizes_get": self._no_environment, "environ_get": lambda *_: 0,
                 **imports}
        functions = [wasmtime.Func(self._store, each.type,
                                   known.get(each.name, lambda *_: NO_SUCH_FILE))
                     for each in module.imports]
        self._exports: Any = wasmtime.Instance(self._store, module, functions).exports(self._store)
        self._exports["_initialize"](self._store)

    def _no_environment(self, count: int, size: int) -> int:
        for address in (count, size):
            self.write(address, bytes(4))
        return 0

    def call(self, name: str, *arguments: int) -> Any:
        self._store.set_epoch_deadline(1)
        try:
            return interruptibly(lambda: self._exports[name](self._store, *arguments),
                                 self._engine.increment_epoch)
        except self._traps as error:
            raise AksharaError("shaping broke off; the font may be damaged") from error

    def read(self, address: int, size: int) -> bytes:
        return bytes(self._exports["memory"].read(self._store, address, address + size))

    def read_string(self, address: int) -> bytes:
        return self.read(address, self._exports["length"](self._store, address))

    def write(self, address: int, data: bytes) -> None:
        if data:
            self._exports["memory"].write(self._store, data, address)

    def copy_in(self, data: bytes) -> int:
        """Into new memory, which the module will free."""
        address: int = self._exports["allocate"](self._store, len(data))
        if not address:
            raise AksharaError("memory ran out")
        self.write(address, data + b"\0")
        return address
