"""The akshara command. Its flags and reports are the module's, and so the native command's."""
from __future__ import annotations

import glob
import os
import signal
import sys

from ._engine import AksharaError
from ._platform import GaveUp, Platform

BAD = 2


class Signalled(BaseException):
    """It unwinds the command, which removes its unfinished files."""


def unwind(number: int, _frame: object) -> None:
    raise Signalled(number)


def expanded(argument: str) -> list[str]:
    """Windows' shells leave fonts/*.ttf to the program."""
    is_pattern = os.name == "nt" and "*" in argument and not argument.startswith("-")
    return (is_pattern and sorted(glob.glob(argument))) or [argument]


def run_module(arguments: list[str]) -> int:
    platform = Platform()
    try:
        line = b"".join(os.fsencode(each) + b"\0" for each in arguments)
        return int(platform.instance.call("command", platform.instance.copy_in(line), len(line)))
    finally:
        platform.remove_unfinished()


def run(arguments: list[str]) -> int:
    """Python's own status for a failure is 1, which here would mean "differences found"."""
    try:
        if arguments[:1] == ["mend"]:
            from ._mend import command

            return command.run(arguments[1:])
        return run_module(arguments)
    except GaveUp:
        pass
    except AksharaError as error:
        print(f"akshara: {error}", file=sys.stderr)
    except MemoryError:
        print("akshara: memory ran out", file=sys.stderr)
    except Exception as error:
        print(f"akshara: an internal error: {error!r}", file=sys.stderr)
    return BAD


def main() -> None:
    for name in ("SIGHUP", "SIGINT", "SIGPIPE", "SIGTERM"):
        number = getattr(signal, name, None)
        # Python itself ignores SIGPIPE; nohup ignores SIGHUP on purpose.
        if number and (name == "SIGPIPE" or signal.getsignal(number) != signal.SIG_IGN):
            signal.signal(number, unwind)
    try:
        status = run([each for argument in sys.argv[1:] for each in expanded(argument)])
    except Signalled as ending:
        # A shell stops its loop only for a program that the signal ended.
        signal.signal(ending.args[0], signal.SIG_DFL)
        if os.name == "posix":
            signal.raise_signal(ending.args[0])
        status = 128 + ending.args[0]
    # All output is flushed or has been reported lost, and a thread may still wait for input.
    os._exit(status)
