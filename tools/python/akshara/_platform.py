"""What the commands need of the system: tools/command/platform.h, in Python."""
from __future__ import annotations

import errno
import os
import stat
import struct
import sys
import time
import unicodedata
from typing import Any, BinaryIO, Callable, Optional

from ._engine import Instance
from ._packed import unpack

FILE, FOLDER, STREAM = 1, 2, 3
WRITE_FAILED = 29  # WASI's EIO.


class GaveUp(Exception):
    """The command has said why."""


class Platform:
    """A method that is named for an import takes its arguments, with addresses for pointers."""

    def __init__(self, messages: BinaryIO | None = None) -> None:
        streams = (sys.stdin, sys.stdout, sys.stderr)
        self._files: dict[int, Optional[BinaryIO]] = {
            number: getattr(stream, "buffer", None) for number, stream in enumerate(streams)}
        self._files[2] = messages or self._files[2]
        self._unfinished: dict[int, tuple[str, str]] = {}
        self._error = ""
        self.instance = Instance({name: getattr(self, name) for name in dir(self)
                                  if name.startswith(("platform_", "python_", "fd_"))})

    def remove_unfinished(self) -> None:
        for number, (partial, _) in list(self._unfinished.items()):
            self._attempt(lambda: self._file(number).close(), None)
            self._attempt(lambda: os.unlink(partial), None)

    def _attempt(self, work: Callable[[], Any], failure: Any) -> Any:
        try:
            return work()
        except OSError as error:
            self._error = error.strerror or str(error)
            return failure

    def _path(self, start: int) -> str:
        return os.fsdecode(self.instance.read_string(start))

    def _file(self, number: int) -> BinaryIO:
        file = self._files.get(number)
        if not file:
            raise OSError(errno.EBADF, os.strerror(errno.EBADF))
        return file

    def _keep(self, file: BinaryIO) -> int:
        number = max(self._files) + 1
        self._files[number] = file
        return number

    def _give_facts(self, look: Callable[[], os.stat_result], start: int) -> None:
        status = self._attempt(look, None)
        facts = (0, 0, 0, 0)
        if status:
            mode = status.st_mode
            kind = FILE if stat.S_ISREG(mode) else FOLDER if stat.S_ISDIR(mode) else STREAM
            facts = (kind, status.st_size, status.st_dev % 2**64, status.st_ino % 2**64)
        self.instance.write(start, struct.pack("<4Q", *facts))

    def platform_give_up(self) -> None:
        raise GaveUp

    def python_error(self) -> int:
        return self.instance.copy_in(self._error.encode(errors="replace"))

    def platform_look_at(self, path: int, facts: int) -> None:
        self._give_facts(lambda: os.stat(self._path(path)), facts)

    def platform_look_at_standard(self, descriptor: int, facts: int) -> None:
        self._give_facts(lambda: os.fstat(descriptor), facts)

    def platform_open(self, path: int) -> int:
        return int(self._attempt(lambda: self._keep(open(self._path(path), "rb")), -1))

    def python_read(self, number: int, start: int, size: int) -> int:
        data = self._attempt(lambda: os.read(self._file(number).fileno(), size), None)
        if data is None:
            return -1
        self.instance.write(start, data)
        return len(data)

    def platform_close(self, number: int) -> None:
        self._file(number).close()
        del self._files[number]

    def python_destination(self, path: int) -> int:
        return self.instance.copy_in(os.fsencode(os.path.realpath(self._path(path))))

    def _create(self, path: str) -> int:
        """A device, a pipe or an open descriptor must not be replaced."""
        exists = os.path.exists(path)
        if exists and (not os.path.isfile(path) or path.startswith(("/dev/fd/", "/dev/std"))):
            return self._keep(open(path, "ab"))
        if exists:
            os.close(os.open(path, os.O_WRONLY))  # It may be read-only, or its file system.
        destination = os.path.realpath(path)
        partial = f"{destination}.{os.urandom(4).hex()}"
        number = self._keep(open(partial, "xb"))
        self._unfinished[number] = (partial, destination)
        if exists:
            os.chmod(partial, os.stat(path).st_mode & 0o777)
        return number

    def python_create(self, path: int) -> int:
        return int(self._attempt(lambda: self._create(self._path(path)), -1))

    def _finish(self, number: int) -> bool:
        self._file(number).close()
        if number in self._unfinished:
            os.replace(*self._unfinished[number])
            del self._unfinished[number]
        return True

    def python_finish(self, number: int) -> int:
        return int(self._attempt(lambda: self._finish(number), False))

    def _write(self, number: int, data: bytes) -> int:
        try:
            self._file(number).write(data)
            self._file(number).flush()
        except BrokenPipeError:
            if self._files[2] is not getattr(sys.stderr, "buffer", None):
                raise
            raise GaveUp from None  # Nobody reads on, and SIGPIPE will end the command.
        return 0

    def fd_write(self, number: int, parts: int, count: int, written: int) -> int:
        spans = struct.iter_unpack("<2L", self.instance.read(parts, 8 * count))
        data = b"".join(self.instance.read(start, size) for start, size in spans)
        self.instance.write(written, struct.pack("<L", len(data)))
        return int(self._attempt(lambda: self._write(number, data), WRITE_FAILED))

    def platform_has_terminal(self) -> int:
        """Windows' old console would show the escape sequence that clears a line."""
        return int(os.isatty(2) and (os.name != "nt" or "WT_SESSION" in os.environ))

    def platform_clock(self) -> float:
        return time.monotonic()

    def python_unpack(self, start: int, size: int, plain_size: int) -> int:
        plain = unpack(self.instance.read(start, size))
        self.instance.write(plain_size, struct.pack("<L", len(plain or b"")))
        return self.instance.copy_in(plain) if plain else 0

    def platform_script_named(self, name: int) -> int:
        from fontTools.unicodedata import script_code

        code = script_code(self.instance.read_string(name).decode(errors="replace"), "")
        return int.from_bytes(code.encode(), "big")

    def platform_character_name(self, character: int, buffer: int) -> int:
        """An ideograph's name only repeats its number."""
        name = unicodedata.name(chr(character), "")
        name = "" if name.startswith("CJK UNIFIED") else name
        self.instance.write(buffer, name.encode() + b"\0")
        return buffer if name else 0
