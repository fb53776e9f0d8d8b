"""The package's functions. Offsets count Python's characters.

Each also takes the command's other flags as keywords: text_before="क", font_size=2048."""
from __future__ import annotations

import os
import re
from typing import Any, Callable, Iterable, Literal, Mapping, cast

from . import _session
from ._engine import AksharaError
from ._font import Font, FontSource, read_file
from ._results import (Check, Comparison, Explanation, Features, Glyph, Run, Shaper, Span,
                       Variations)
from ._session import Progress

#: An explanation takes about 2 KB for each character.
LONGEST_EXPLAINED = 128 << 10


def checked(text: object) -> str:
    if not isinstance(text, str):
        raise AksharaError(f"the text is no string, but {type(text).__name__}")
    return text


def ask(question: str, sources: list[FontSource], text: str | None, settings: dict[str, Any],
        **more: Any) -> Any:
    fonts = [each if isinstance(each, Font) else Font(each) for each in sources]
    spelt = {re.sub("_(.)", lambda match: match[1].upper(), name): value
             for name, value in settings.items()}
    return _session.ask(question, [font._face for font in fonts], text=text, settings=spelt, **more)


def harfbuzz_version() -> str:
    """That of the HarfBuzz inside."""
    return str(ask("describe", [], None, {})["harfbuzz"])


def shape(font: FontSource, text: str, *, features: Features | None = None,
          variations: Variations | None = None, language: str | None = None,
          script: str | None = None, tag: Literal["indic2", "old"] | None = None,
          shaper: Shaper = "akshara", cluster_level: int = 0, **settings: Any) -> list[Glyph]:
    """The glyphs of one line."""
    settings.update(features=features, variations=variations, language=language, script=script,
                    tag=tag, shaper=shaper, cluster_level=cluster_level)
    return cast("list[Glyph]", ask("shape", [font], checked(text), settings))


def syllables(text: str, font: FontSource | None = None) -> list[Span]:
    """With a font, the units between which a caret may go."""
    spans: list[Span] = []
    start = 0
    for found in ask("syllables", [] if font is None else [font], checked(text), {}):
        length = len(found["text"])
        spans.append({"text": text[start:start + length], "type": found["type"], "start": start,
                      "length": length})
        start += length
    return spans


def locate(run: Run, text: str, start: int) -> int:
    """The module counts from the start of each run, and runs leave out only line ends. Returns
    where the run ends."""
    while text[start] in "\r\n":
        start += 1
    run["start"] = start
    glyphs = list(run["result"])
    for syllable in run["syllables"]:
        glyphs += syllable["characters"]
        glyphs += [glyph for step in syllable["steps"] for glyph in step["glyphs"]]
    for glyph in glyphs:
        glyph["cluster"] += start
    return start + len(run["text"])


def explain(font: FontSource, text: str, *, features: Features | None = None,
            variations: Variations | None = None, language: str | None = None,
            script: str | None = None, tag: Literal["indic2", "old"] | None = None,
            shaper: Shaper = "akshara", on_run: Callable[[Run], object] | None = None,
            **settings: Any) -> Explanation:
    """What the shaper did to each syllable, and what is wrong with the result. `on_run` gets each
    run as soon as it is ready, and the result then has none."""
    if len(checked(text)) > LONGEST_EXPLAINED and not on_run:
        raise AksharaError(f"the text is too long to explain at once: it may have "
                           f"{LONGEST_EXPLAINED} characters; on_run takes any length")
    runs: list[Run] = []
    end = 0

    def take(run: Run) -> None:
        nonlocal end
        end = locate(run, text, end)
        (on_run or runs.append)(run)

    settings.update(features=features, variations=variations, language=language, script=script,
                    tag=tag, shaper=shaper)
    return cast(Explanation, {**ask("explain", [font], text, settings, on_part=take), "runs": runs})


def compare(font: FontSource, text: str = "", *, other_font: FontSource | None = None,
            appearance: bool = False, tolerance: float | None = None, models: bool = False,
            shaper: Shaper | None = None, other_shaper: Shaper | None = None,
            features: Features | None = None, variations: Variations | None = None,
            language: str | None = None, script: str | None = None,
            progress: Progress | None = None, **settings: Any) -> Comparison:
    """Two shapers, two models or two fonts. Only `appearance` can do without a text."""
    settings.update(appearance=appearance, tolerance=tolerance, models=models, shaper=shaper,
                    other_shaper=other_shaper, features=features, variations=variations,
                    language=language, script=script)
    return cast(Comparison, ask("compare", [font] if other_font is None else [font, other_font],
                                checked(text) or None, settings, progress=progress))


def baseline_file(path: str | os.PathLike[str]) -> dict[str, str]:
    data = read_file(path, "the baseline")
    try:
        return {"name": os.fsdecode(path), "text": _session.decode(data)}
    except AksharaError as error:
        raise AksharaError(f"the baseline {os.fsdecode(path)} cannot be read: {error}") from None


def check_font(font: FontSource, *, words: str | None = None, ignore: Iterable[str] = (),
               baseline: Mapping[str, Any] | str | os.PathLike[str] | None = None,
               features: Features | None = None, variations: Variations | None = None,
               language: str | None = None, progress: Progress | None = None,
               **settings: Any) -> Check:
    """The font's faults, under every language and at every instance unless one is given."""
    file = baseline_file(baseline) if isinstance(baseline, (str, os.PathLike)) else None
    settings.update(ignore=ignore, baseline=None if file else baseline, features=features,
                    variations=variations, language=language)
    return cast(Check, ask("check", [font], None if words is None else checked(words), settings,
                           progress=progress, baselineFile=file))


def proof(font: FontSource, *, reference: FontSource | None = None,
          features: Features | None = None, variations: Variations | None = None,
          language: str | None = None, progress: Progress | None = None, **settings: Any) -> Check:
    """A check whose scripts each have a `proof`, with the outlines to draw it in `gallery`."""
    settings.update(proof=True, features=features, variations=variations, language=language)
    return cast(Check, ask("check", [font] if reference is None else [font, reference], None,
                           settings, progress=progress))
