"""What pip calls (PEP 517). The setting `build-dir` keeps the module's build for the next time."""
from __future__ import annotations

import io
import json
import os
import re
import shutil
import tarfile
import tempfile
from pathlib import Path
from typing import Any, Mapping

from akshara_fetch import fail
from akshara_module import ROOT, build_module

SOURCES = ("CMakeLists.txt", "LICENSE", "cmake", "docs/python.md", "pyproject.toml", "shaper",
           "tools")
LITTER = ("__pycache__", "node_modules")


def version() -> str:
    header = (ROOT / "shaper/include/akshara.h").read_text(encoding="utf-8")
    return str(re.findall(r'AKSHARA_VERSION_STRING "(.*)"', header)[0])


def gather(built: Path, stage: Path) -> None:
    shutil.copytree(ROOT / "tools/python/akshara", stage / "akshara",
                    ignore=shutil.ignore_patterns(*LITTER))
    shutil.copy(built / "bin/akshara.wasm", stage / "akshara")
    (stage / "docs").mkdir()
    for name in ("pyproject.toml", "docs/python.md"):
        shutil.copy(ROOT / name, stage / name)
    licences = json.loads((built / "licences.json").read_text(encoding="utf-8"))
    (stage / "LICENSE").write_text("\n".join(f"# {name}\n\n{text}"
                                             for name, text in licences.items()), encoding="utf-8")
    (stage / "VERSION").write_text(version())


def build_wheel(wheel_directory: str, config_settings: Mapping[str, Any] | None = None,
                metadata_directory: str | None = None) -> str:
    from setuptools import build_meta

    output, home = os.path.abspath(wheel_directory), os.getcwd()
    with tempfile.TemporaryDirectory() as scratch:
        built = Path((config_settings or {}).get("build-dir") or Path(scratch, "module")).resolve()
        build_module(built)
        gather(built, Path(scratch, "stage"))
        os.chdir(Path(scratch, "stage"))
        try:
            return str(build_meta.build_wheel(output))
        finally:
            os.chdir(home)


def build_editable(wheel_directory: str, config_settings: Mapping[str, Any] | None = None,
                   metadata_directory: str | None = None) -> str:
    raise fail("it has no editable install, since most of it is a compiled module that edits would "
               "not reach. Use 'pip install . --config-settings build-dir=build/module', which "
               "builds only what has changed")


def build_sdist(sdist_directory: str, config_settings: Mapping[str, Any] | None = None) -> str:
    top = f"akshara-{version()}"
    facts = f"Metadata-Version: 2.1\nName: akshara\nVersion: {version()}\n".encode()
    entry = tarfile.TarInfo(f"{top}/PKG-INFO")
    entry.size = len(facts)
    with tarfile.open(Path(sdist_directory, f"{top}.tar.gz"), "w:gz") as tar:
        tar.addfile(entry, io.BytesIO(facts))
        for name in SOURCES:
            tar.add(ROOT / name, f"{top}/{name}",
                    filter=lambda each: None if each.name.endswith(LITTER) else each)
    return f"{top}.tar.gz"
