"""pip builds and installs the wheel from a clone, with none of the system's build tools."""
import shutil
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "product"))
from product import SOURCE, Case, installed_font, main, run  # noqa: E402


class Pip(Case):
    def test_from_git(self):
        run(sys.executable, "-m", "venv", self.folder / "venv")
        programs = self.folder / "venv/bin"
        for name in ("git", "sh", "uname"):
            (programs / name).symlink_to(shutil.which(name))
        install = (programs / "pip", "install", "--no-cache-dir", f"git+file://{SOURCE}")
        env = {"PATH": str(programs), "HARFBUZZ_SOURCE": ""}
        failed = run(*install, env={**env, "HARFBUZZ_SOURCE": "/absent"}, status=1)
        self.assertIn("/absent does not exist", failed.stderr)
        self.assertFalse((programs / "akshara").exists())
        run(*install, env=env, timeout=1800)
        run(programs / "akshara", "check-font", installed_font("Gubbi"), env=env, status=1)


main()
