"""Builds the WebAssembly module, for the wheel and the web alike, with tools from PyPI:

    python akshara_module.py FOLDER

FOLDER then has bin/akshara.wasm, and licences.json for all the code in that."""
from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
from importlib import util
from pathlib import Path

from akshara_fetch import NAME, fail, fetch

ROOT = Path(__file__).resolve().parents[3]


def run(task: str, *command: str | Path, env: dict[str, str] | None = None) -> None:
    done = subprocess.run([str(word) for word in command], env=env, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8", errors="replace")
    if done.returncode:
        print(done.stdout[-6000:], file=sys.stderr)
        raise fail(f"{task} failed, as shown above")


def program(name: str) -> str:
    folders = [os.environ.get("PATH", ""), str(Path(sys.executable).parent)]
    found = shutil.which(name, path=os.pathsep.join(folders))
    if not found:
        raise fail(f"{name} is missing; pip install {name}")
    return found


def zig_folder() -> Path:
    package = util.find_spec("ziglang")
    if not package or not package.origin:
        raise fail("the compiler is missing; pip install the ziglang that pyproject.toml names")
    return Path(package.origin).parent


def harfbuzz_source(folder: Path) -> str:
    named = os.environ.get("HARFBUZZ_SOURCE")
    if named:
        # CMake would find this out only after Zig has built its libraries, which takes minutes.
        if "://" not in named and not os.path.exists(named):
            raise fail(f"HARFBUZZ_SOURCE: {named} does not exist")
        return named
    source = folder / "sources" / NAME
    if not source.is_dir():
        fetch(source)
    return str(source / "harfbuzz")


def write_licences(folder: Path) -> None:
    libraries = zig_folder() / "lib"
    files = {"Akshara": ROOT / "LICENSE", "HarfBuzz": folder / "harfbuzz-licence.txt",
             "wasi-libc": libraries / "libc/wasi/LICENSE-MIT",
             "musl": libraries / "libc/musl/COPYRIGHT", "Zig's runtime": zig_folder() / "LICENSE"}
    texts = {name: path.read_text(encoding="utf-8") for name, path in files.items()}
    (folder / "licences.json").write_text(json.dumps(texts), encoding="utf-8")


def build_module(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    zig = zig_folder() / ("zig.exe" if os.name == "nt" else "zig")
    # The flags for the machine's own compiler are not for this one.
    env = {name: value for name, value in os.environ.items()
           if name not in ("CFLAGS", "CXXFLAGS", "CPPFLAGS", "LDFLAGS")}
    env["ZIG_GLOBAL_CACHE_DIR"] = env["ZIG_LOCAL_CACHE_DIR"] = str(folder / "zig-cache")
    run("configuring", program("cmake"), "-S", ROOT, "-B", folder, "-GNinja", "--toolchain",
        ROOT / "cmake/wasm32-wasi.cmake", f"-DZIG={zig.as_posix()}", "-DCMAKE_BUILD_TYPE=Release",
        f"-DCMAKE_MAKE_PROGRAM={program('ninja')}", f"-DHARFBUZZ_SOURCE={harfbuzz_source(folder)}",
        f"-DAKSHARA_WERROR={env.get('AKSHARA_WERROR', 'OFF')}", env=env)
    run("compiling", program("cmake"), "--build", folder, "--target", "akshara_wasm", env=env)
    write_licences(folder)


if __name__ == "__main__":
    build_module(Path(sys.argv[1]).resolve())
