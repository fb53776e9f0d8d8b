"""Installs the wheel into a fresh environment outside the checkout, and runs the other tests of
this folder there. `./run test --python` says where the native build on the same HarfBuzz is."""
import os
import signal
import subprocess
import sys
import tempfile
import venv
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
NO_TEST_CHOSEN = 5  # The status of unittest.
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

    def passes(path):
        done = subprocess.run([python, "-B", "-m", "unittest", "discover", "--start-directory",
                               HERE, "--pattern", path.name, *sys.argv[1:]], cwd=folder, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        print(f"{path.name}\n{done.stdout}", flush=True)
        return done.returncode in (0, NO_TEST_CHOSEN if sys.argv[1:] else 0)

    # The module uses one core. The slowest files happen to be last by name.
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(passes, sorted(HERE.glob("installed_*.py"), reverse=True)))
    sys.exit(not results or not all(results))
