"""The package's functions. Offsets count Python's characters."""
from __future__ import annotations

import json
import os
from typing import Any, Iterable, Literal, Mapping, cast

from ._engine import AksharaError
from ._font import Font, FontSource, read_file
from ._results import Check, Comparison, Explanation, Features, Glyph, Shaper, Span, Variations
from ._session import Progress, session


def ask(question: str, sources: list[FontSource], text: object, **fields: Any) -> Any:
    if not isinstance(text, str):
        raise AksharaError(f"the text is no string, but {type(text).__name__}")
    fonts = [each if isinstance(each, Font) else Font(each) for each in sources]
    return session.ask(question, [font._face for font in fonts], text=text, **fields)


def harfbuzz_version() -> str:
    """That of the HarfBuzz inside."""
    return str(session.ask("describe", [])["harfbuzz"])


def shape(font: FontSource, text: str, *, features: Features | None = None,
          variations: Variations | None = None, language: str | None = None,
          script: str | None = None, tag: Literal["indic2", "old"] | None = None,
          shaper: Shaper = "akshara", cluster_level: int = 0) -> list[Glyph]:
    """The glyphs of one line of one script."""
    return cast("list[Glyph]", ask("shape", [font], text, features=features, variations=variations,
                                   language=language, script=script, tag=tag, shaper=shaper,
                                   clusterLevel=cluster_level))


def syllables(text: str, font: FontSource | None = None) -> list[Span]:
    """With a font, the units between which a caret may go."""
    spans: list[Span] = []
    start = 0
    for found in ask("syllables", [] if font is None else [font], text):
        length = len(found["text"])
        spans.append({"text": text[start:start + length], "type": found["type"], "start": start,
                      "length": length})
        start += length
    return spans


def place_runs(explanation: Explanation, text: str) -> None:
    """The module counts from the start of each run, and runs leave out only line ends."""
    start = 0
    for run in explanation["runs"]:
        while text[start] in "\r\n":
            start += 1
        run["start"] = start
        glyphs = list(run["result"])
        for syllable in run["syllables"]:
            glyphs += syllable["characters"]
            glyphs += [glyph for step in syllable["steps"] for glyph in step["glyphs"]]
        for glyph in glyphs:
            glyph["cluster"] += start
        start += len(run["text"])


def explain(font: FontSource, text: str, *, features: Features | None = None,
            variations: Variations | None = None, language: str | None = None,
            script: str | None = None, tag: Literal["indic2", "old"] | None = None,
            shaper: Shaper = "akshara") -> Explanation:
    """What the shaper did to each syllable, and what is wrong with the result."""
    explanation: Explanation = ask("explain", [font], text, features=features,
                                   variations=variations, language=language, script=script,
                                   tag=tag, shaper=shaper)
    place_runs(explanation, text)
    return explanation


def compare(font: FontSource, text: str = "", *, other_font: FontSource | None = None,
            appearance: bool = False, tolerance: float | None = None, models: bool = False,
            shaper: Shaper | None = None, other_shaper: Shaper | None = None,
            features: Features | None = None, variations: Variations | None = None,
            language: str | None = None, script: str | None = None,
            progress: Progress | None = None) -> Comparison:
    """Two shapers, two models or two fonts. Only `appearance` can do without a text."""
    return cast(Comparison, ask(
        "compare", [font] if other_font is None else [font, other_font], text,
        appearance=appearance, tolerance=tolerance, models=models, shaper=shaper,
        otherShaper=other_shaper, features=features, variations=variations, language=language,
        script=script, progress=progress))


def read_baseline(path: str | os.PathLike[str]) -> Any:
    data = read_file(path, "the baseline")
    try:
        return json.loads(data) or {}
    except (ValueError, RecursionError) as error:
        raise AksharaError(f"the baseline {os.fspath(path)} is no JSON: {error}") from None


def check_font(font: FontSource, *, words: str | None = None, ignore: Iterable[str] = (),
               baseline: Mapping[str, Any] | str | os.PathLike[str] | None = None,
               features: Features | None = None, variations: Variations | None = None,
               language: str | None = None, progress: Progress | None = None) -> Check:
    """The font's faults, under every language and at every instance unless one is given."""
    if isinstance(baseline, (str, os.PathLike)):
        baseline = read_baseline(baseline)
    return cast(Check, ask("check", [font], "" if words is None else words or "\n", ignore=ignore,
                           baseline=baseline, features=features, variations=variations,
                           language=language, progress=progress))
