"""Checks, compares, explains and repairs Indic fonts. Results are the command's JSON."""
from ._api import check_font, compare, explain, harfbuzz_version, proof, shape, syllables
from ._engine import AksharaError, AksharaWarning
from ._font import Font, FontSource
from ._mending import mend
from ._results import (Check, Comparison, Explanation, Features, Finding, Glyph, Mending, Shaper,
                       Span, Variations)

__all__ = ["AksharaError", "AksharaWarning", "Check", "Comparison", "Explanation", "Features",
           "Finding", "Font", "FontSource", "Glyph", "Mending", "Shaper", "Span", "Variations",
           "check_font", "compare", "explain", "harfbuzz_version", "mend", "proof", "shape",
           "syllables"]
