"""pip builds and installs the wheel from a clone, with none of the system's build tools, on the
oldest Python that the manual promises."""
import shutil
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "product"))
from product import SOURCE, Case, installed_font, main, own_font, run  # noqa: E402


class Pip(Case):
    def test_from_git(self):
        if not shutil.which("micromamba"):
            self.skipTest("micromamba is needed, for Python 3.9")
        run("micromamba", "create", "-y", "-p", self.folder / "old", "-c", "conda-forge",
            "python=3.9")
        run(self.folder / "old/bin/python", "-m", "venv", self.folder / "venv")
        programs = self.folder / "venv/bin"
        for name in ("git", "sh", "uname"):
            (programs / name).symlink_to(shutil.which(name))
        commit = run("git", "-C", SOURCE, "rev-parse", "HEAD").stdout.strip()
        install = (programs / "pip", "install", f"akshara[source] @ git+file://{SOURCE}@{commit}")
        env = {"PATH": str(programs), "HARFBUZZ_SOURCE": "", "PIP_NO_CACHE_DIR": "",
               "PIP_CACHE_DIR": str(self.folder / "cache")}
        failed = run(*install, env={**env, "HARFBUZZ_SOURCE": "/absent"}, status=1)
        self.assertIn("/absent does not exist", failed.stderr)
        self.assertIn("no editable install",
                      run(programs / "pip", "install", "-e", SOURCE, env=env, status=1).stderr)
        self.assertFalse((programs / "akshara").exists())
        run(*install, env=env, timeout=1800)
        run(programs / "akshara", "check-font", installed_font("Gubbi"), env=env, status=1)
        self.assertIn("repairs: ", run(programs / "akshara", "mend", own_font("devanagari-mixed"),
                                       "--dry-run", env=env, status=None).stdout)
        run(programs / "python", "-c", "import akshara._mend.source.opening", env=env)

        # As a font's CI does it a second time. A build would fail.
        run(programs / "pip", "uninstall", "-y", "akshara", env=env)
        run(*install, env={**env, "HARFBUZZ_SOURCE": "/absent"})


main()
