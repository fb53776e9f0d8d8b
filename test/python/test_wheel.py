"""Installs the wheel into a fresh environment outside the checkout, and runs the other tests of
this folder there. `./run test --python` says where the native build on the same HarfBuzz is."""
import signal
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
wheel, = (HERE.parents[1] / "build" / "python").glob("akshara-*-py3-none-any.whl")

# A shell's background job ignores Ctrl-C, and so would the programs that are tested for it.
signal.signal(signal.SIGINT, signal.default_int_handler)

with tempfile.TemporaryDirectory() as folder:
    venv.create(folder, with_pip=True)
    python = Path(folder) / "bin" / "python"
    install = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    # With no source allowed, nothing that the wheel needs can have wanted a compiler.
    subprocess.run([*install, "--only-binary=:all:", wheel], check=True)
    subprocess.run([*install, f"{wheel}[fontbakery,fontspector,source]", "mypy", "fontmake"],
                   check=True)
    sys.exit(subprocess.run([python, "-B", "-m", "unittest", "discover", "--start-directory", HERE,
                             "--pattern", "installed_*.py", *sys.argv[1:]], cwd=folder).returncode)
