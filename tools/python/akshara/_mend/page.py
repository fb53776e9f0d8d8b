"""A page that draws what each repair mends, before and after, as stock HarfBuzz shapes it."""
from __future__ import annotations

from html import escape
from typing import Any, Iterator

from fontTools.pens.svgPathPen import SVGPathPen

from .._results import Mending, Repair
from . import words
from .draft import Draft, Drawing, System

MOST_DRAWN = 24
HEAD = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Akshara: repairs</title>
<style>
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
main { max-width: 60rem; margin: auto; overflow-wrap: anywhere; }
.pairs { display: flex; flex-wrap: wrap; gap: 0.5rem; }
figure { margin: 0; padding: 0 0.6rem; border: 1px solid #8888; border-radius: 8px; }
svg { font-size: 44px; fill: currentColor; overflow: visible; vertical-align: middle; }
svg.before { fill: light-dark(#a82a08, #ffa384); }
pre { white-space: pre-wrap; }
</style>
<main><h1>Akshara: repairs</h1>
"""


def picture(font: Any, drawing: Drawing, text: str, when: str) -> str:
    glyphs, em = font.getGlyphSet(), font["head"].unitsPerEm
    paths, width = [], 0
    for glyph, dx, dy, advance in drawing:
        pen = SVGPathPen(glyphs)
        glyphs[font.getGlyphName(glyph)].draw(pen)
        paths.append(
            f'<path transform="matrix(1 0 0 -1 {width + dx} {-dy})" d="{pen.getCommands()}"/>')
        width += advance
    return (
        f'<svg class="{when}" role="img" aria-label="{escape(text)}, {when}" height="1.8em" '
        f'width="{max(width, 1) / em:.3f}em" viewBox="0 {-1.15 * em} {max(width, 1)} {1.8 * em}">'
        f'{"".join(paths)}</svg>')


def section(repair: Repair, drafts: tuple[Draft, Draft], fonts: list[Any]) -> Iterator[str]:
    texts = repair["syllables"][:MOST_DRAWN]
    system = System(repair["script"], repair["language"] and repair["language"].ljust(4))
    yield f"<h2>{escape(words.headline(repair))}</h2>"
    yield from (f"<p>{escape(change)}</p>" for change in repair["changes"])
    yield '<div class="pairs">'
    for text, before, after in zip(texts, *(draft.draw(texts, system) for draft in drafts)):
        yield (f"<figure>{picture(fonts[0], before, text, 'before')} → "
               f"{picture(fonts[1], after, text, 'after')}</figure>")
    lines = escape("\n".join(repair["feature_file"]))
    yield f"</div><details><summary>In a feature file</summary><pre>{lines}</pre></details>"


def page_of(report: Mending, before: Draft, after: Draft) -> str:
    fonts = [before.open(), after.open()]
    parts = [f"<p>{escape(text)}</p>" for text in (words.total(report), *report["notes"])]
    for repair in report["repairs"]:
        parts += section(repair, (before, after), fonts)
    if report["left"]:
        parts += ["<h2>Left</h2><ul>", *(f"<li>{escape(words.left_line(each))}<br>Why: "
                                         f"{escape(each['reason'])}. {escape(each['remedy'])}"
                                         for each in report["left"]), "</ul>"]
    return HEAD + "\n".join(parts) + "\n</main>\n</html>\n"
