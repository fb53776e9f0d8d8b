import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "product"))
import seeds  # noqa: E402
from product import (AKSHARA, SHARED_FONTS, Case, akshara_json, headless_chromium,  # noqa: E402
                     installed_font, own_font, run)

__all__ = ["AKSHARA", "SHARED_FONTS", "Case", "akshara_json", "headless_chromium", "own_font",
           "run", "seeds"]

TESTS = Path(__file__).resolve().parents[1]
BIN = Path(sys.executable).parent
GUBBI = installed_font("Gubbi")
NOTO = installed_font("Noto Sans Devanagari")
FREE = installed_font("FreeSans")
