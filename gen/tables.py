"""What the generators share."""
import argparse
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
UCD = ROOT.parent / "shared/unicode"
UNICODE = "18.0.0"
SKIPPED = 77


def records(path: Path) -> Iterator[tuple[list[int], list[str]]]:
    """The code points and the other fields of each line of a file in Unicode's format."""
    for line in path.read_text(encoding="utf-8").splitlines():
        points, *fields = (field.strip() for field in line.partition("#")[0].split(";"))
        ranges = [[int(end, 16) for end in span.split("..")] for span in points.split()]
        if ranges:
            yield [point for ends in ranges for point in range(ends[0], ends[-1] + 1)], fields


def read_property(path: Path, field: int = 0) -> dict[int, str]:
    return {point: fields[field] for points, fields in records(path) for point in points}


def quoted_lines(items: Iterable[str]) -> list[str]:
    """The items as one C string, over several lines, with the semicolon that ends it."""
    lines = [""]
    for item in items:
        if len(lines[-1]) + len(item) > 92:
            lines.append("")
        lines[-1] += item
    return [f'    "{line}"' + ";" * (number == len(lines)) for number, line in enumerate(lines, 1)]


def require_unicode(checking: bool) -> None:
    """A table can be checked only against the version that it was made from."""
    blocks = UCD / "Blocks.txt"
    if not blocks.exists() or UNICODE not in blocks.read_text(encoding="utf-8").partition("\n")[0]:
        print(f"Unicode {UNICODE} is not in {UCD}", file=sys.stderr)
        sys.exit(SKIPPED if checking else 1)


def write_or_check(description: str, table: Path, render: Callable[[], str],
                   reads_unicode: bool = True) -> int:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--check", action="store_true", help="fail if the table is stale")
    options = parser.parse_args()
    if reads_unicode:
        require_unicode(options.check)
    try:
        text = render()
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"cannot read the data for {table.name}: {error}")
    if not options.check:
        table.parent.mkdir(exist_ok=True)
        table.write_text(text, encoding="utf-8")
    elif table.read_text(encoding="utf-8") != text:
        sys.exit(f"{table} is stale: run {sys.argv[0]}")
    return 0
