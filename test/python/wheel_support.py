import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "product"))
from product import AKSHARA, Case, akshara_json, installed_font, own_font, run  # noqa: E402

__all__ = ["AKSHARA", "Case", "akshara_json", "own_font", "run"]

TESTS = Path(__file__).resolve().parents[1]
BIN = Path(sys.executable).parent
GUBBI = installed_font("Gubbi")
NOTO = installed_font("Noto Sans Devanagari")
FREE = installed_font("FreeSans")
