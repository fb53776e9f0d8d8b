"""Fetches the source distribution of uharfbuzz, which has the newest HarfBuzz, from pip's index.
`pip download` would run its build, and refuses it for a Python older than uharfbuzz needs.

    python akshara_fetch.py FOLDER"""
from __future__ import annotations

import base64
import hashlib
import html
import io
import os
import re
import ssl
import subprocess
import sys
import tarfile
import tempfile
from importlib import import_module, util
from pathlib import Path
from urllib import parse, request

NAME = "uharfbuzz-0.57.0"
SHA256 = "55136df18a9dd09fec36d1ceb77965f3108de6d86c338b3825feedb0730d84b7"


def fail(cause: str) -> SystemExit:
    return SystemExit(f"akshara cannot be built: {cause}")


def pip_says(*arguments: str) -> str:
    return subprocess.run([sys.executable, "-m", "pip", *arguments], capture_output=True, text=True,
                          env={**os.environ, "COLUMNS": "1000", "NO_COLOR": "1"}).stdout


def pip_setting(name: str) -> str | None:
    found = dict(re.findall(rf"^(\S+)\.{name}='(.*)'$", pip_says("config", "list"), re.MULTILINE))
    return next(
        (found[each] for each in (":env:", "download", "install", "global") if each in found), None)


def index_url() -> str:
    """pip's help has its default."""
    default = re.search(r"--index-url.*?(\w+://[^\s)]+)", pip_says("download", "--help"), re.DOTALL)
    url = pip_setting("index-url") or (default and default[1])
    if not url:
        raise fail("pip names no index; set PIP_INDEX_URL, or HARFBUZZ_SOURCE")
    return url.rstrip("/")


def read(url: str, context: ssl.SSLContext) -> tuple[bytes, str]:
    """The contents, and the address after any redirection."""
    parts = parse.urlsplit(url)
    login, _, host = parts.netloc.rpartition("@")
    asking = request.Request(parts._replace(netloc=host, fragment="").geturl(),
                             headers={"Accept": "text/html, */*"})
    if login:
        asking.add_unredirected_header(
            "Authorization", f"Basic {base64.b64encode(parse.unquote(login).encode()).decode()}")
    with request.urlopen(asking, context=context, timeout=120) as answer:
        return answer.read(), url if answer.url == asking.full_url else answer.url


def download() -> bytes:
    context = ssl.create_default_context()
    # Python on macOS comes without certificates.
    bundled = str(import_module("certifi").where()) if util.find_spec("certifi") else None
    for path in filter(None, (bundled, pip_setting("cert"), os.environ.get("REQUESTS_CA_BUNDLE"))):
        context.load_verify_locations(path)
    try:
        page, base = read(f"{index_url()}/uharfbuzz/", context)
        link = re.search(rf"""href=["']([^"']*{re.escape(NAME)}\.tar\.gz)""", page.decode())
        if not link:
            raise fail(f"pip's index has no {NAME}; HARFBUZZ_SOURCE may name a copy of HarfBuzz")
        return read(parse.urljoin(base, html.unescape(link[1])), context)[0]
    except OSError as error:
        raise fail(f"fetching {NAME} failed: {error}; HARFBUZZ_SOURCE may name a copy of HarfBuzz")


def fetch(folder: Path) -> None:
    """The folder appears only when it is whole."""
    archive = download()
    if hashlib.sha256(archive).hexdigest() != SHA256:
        raise fail(f"{NAME}.tar.gz from pip's index does not have the SHA-256 hash {SHA256}")
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
            for member in tar:
                file = tar.extractfile(member) if member.isfile() else None
                if file:
                    Path(scratch, member.name).parent.mkdir(parents=True, exist_ok=True)
                    Path(scratch, member.name).write_bytes(file.read())
                    Path(scratch, member.name).chmod(member.mode & 0o755)
        Path(scratch, NAME).rename(folder)


if __name__ == "__main__":
    fetch(Path(sys.argv[1]).resolve())
