#!/usr/bin/env python3
"""Prepares real text from Debian's packages: FOLDER/{sentences,words}/SCRIPT.txt.

Sentences are LibreOffice's translations, whose packages are downloaded but not installed. Words
are those of the installed aspell dictionaries. What is already there is kept.
"""
import struct
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

# Script: its first code point, LibreOffice's language, and aspell's.
SCRIPTS: dict[str, tuple[int, str, list[str]]] = {
    "Deva": (0x0900, "hi", ["hi", "mr"]),
    "Beng": (0x0980, "bn", ["bn"]),
    "Guru": (0x0A00, "pa-in", ["pa"]),
    "Gujr": (0x0A80, "gu", ["gu"]),
    "Orya": (0x0B00, "or", ["or"]),
    "Taml": (0x0B80, "ta", ["ta"]),
    "Telu": (0x0C00, "te", ["te"]),
    "Knda": (0x0C80, "kn", ["kn"]),
    "Mlym": (0x0D00, "ml", ["ml"]),
    "Sinh": (0x0D80, "si", []),
    "Arab": (0x0600, "ar", []),
    "Latn": (0x0040, "nl", []),
    "Hani": (0x4E00, "zh-cn", []),
}


def translations(catalogue: Path) -> Iterator[str]:
    """The translated strings of a gettext catalogue, without its header."""
    data = catalogue.read_bytes()
    order = "<" if data[0] == 0xDE else ">"
    count, _, table = struct.unpack_from(order + "3I", data, 8)
    for index in range(1, count):
        length, offset = struct.unpack_from(order + "2I", data, table + 8 * index)
        yield from data[offset:offset + length].decode().split("\0")


def sentences(language: str) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        subprocess.run(["apt-get", "-qq", "-o", "APT::Sandbox::User=root", "-o",
                        "Acquire::Retries=3", "download", f"libreoffice-l10n-{language}"],
                       cwd=folder, check=True)
        subprocess.run(["dpkg-deb", "-x", next(folder.glob("*.deb")), folder], check=True)
        for catalogue in sorted(folder.rglob("*.mo")):
            for message in translations(catalogue):
                # The tilde and the underscore mark a menu's access key.
                yield from message.replace("~", "").replace("_", "").splitlines()


def words(languages: list[str]) -> Iterator[str]:
    for language in languages:
        dump = subprocess.run(["aspell", "--encoding=utf-8", "-d", language, "dump", "master"],
                              check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
        yield from (entry.partition("/")[0] for entry in dump.split())


def sinhala_words() -> Iterator[str]:
    """aspell has none."""
    entries = Path("/usr/share/hunspell/si_LK.dic").read_text(encoding="utf-8").split()
    yield from (entry.partition("/")[0] for entry in entries)


def write(path: Path, lines: Iterable[str], block: int) -> None:
    """Writes each line that has a character of the block, once."""
    if path.exists():
        return
    print(f"Preparing {path}", flush=True)
    wanted = dict.fromkeys(line.strip() for line in lines
                           if any(block <= ord(character) < block + 0x80 for character in line))
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".partial")
    partial.write_text("".join(line + "\n" for line in wanted), encoding="utf-8")
    partial.rename(path)


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    try:
        for script, (block, office, aspell) in SCRIPTS.items():
            write(folder / "sentences" / f"{script}.txt", sentences(office), block)
            if aspell:
                write(folder / "words" / f"{script}.txt", words(aspell), block)
        write(folder / "words" / "Sinh.txt", sinhala_words(), SCRIPTS["Sinh"][0])
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"cannot prepare the text, which needs apt and aspell's dictionaries: {error}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
