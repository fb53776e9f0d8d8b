// A syllable's way from characters to glyphs.
/** @import { GalleryFont, Glyph, Run, Step, Syllable, Symptom } from "../library/index.js" */
import { sameGlyphs, traceGlyphs } from "./changes.js";
import { fileName, heading, html, scroller, svg } from "./elements.js";
import { boxOf, drawAlone, drawGlyphs, drawPlaced, layOut } from "./pictures.js";

/** No real syllable is longer, and each step of a longer one would fill a screen. */
const MOST_DRAWN = 64;

/** @param {string} name Of a glyph, which may break after each of the parts. */
function nameParts(name) {
  return name.split(/(?<=[._-])/);
}

/**
 * In pixels: room for the longest part of a name, in the letters that views.css gives it.
 * @param {Glyph[]} glyphs
 */
function tileWidth(glyphs) {
  const longest = glyphs.flatMap(({ glyph }) => nameParts(glyph)).reduce((most, part) => Math.max(most, part.length), 0);
  return Math.max(64, Math.ceil(7.3 * Math.min(longest, 40)) + 8);
}

/**
 * From the place that a glyph had to the one that it has, in tiles.
 * @param {{ from: number, moved: boolean }[]} sources
 * @param {number} tile
 */
function arrows(sources, tile) {
  const paths = sources.flatMap(({ from, moved }, to) => {
    const [start, end] = [from, to].map((index) => tile * (index + 0.5));
    const d = `M${start} 15V5H${end}V15m-4-5l4 5l4-5`;
    return moved ? [svg("circle", { cx: start, cy: 13, r: 2 }), svg("path", { d })] : [];
  });
  const attributes = { class: "arrows", width: tile * sources.length, height: 16, "aria-hidden": "true" };
  return paths.length > 0 && svg("svg", attributes, paths);
}

/**
 * @param {GalleryFont} font
 * @param {Glyph[]} glyphs
 * @param {number} tile
 * @param {ReturnType<typeof traceGlyphs>} [sources]
 */
function strip(font, glyphs, tile, sources) {
  const tiles = glyphs.slice(0, MOST_DRAWN).map((glyph, i) => {
    const { from = i, moved = false } = sources?.[i] ?? {};
    const change = moved ? `moved from ${from + 1}` : from < 0 && "new";
    return html(
      "div",
      { class: change ? "tile changed" : "tile", title: glyph.glyph },
      drawAlone(font, glyph),
      html("span", {}, nameParts(glyph.glyph).flatMap((part) => [part, html("wbr", {})])),
      change && html("span", { class: "unseen" }, change),
    );
  });
  return scroller("Glyphs", sources && arrows(sources, tile), html("div", { class: "tiles" }, tiles));
}

/**
 * What the lookup moved is coloured, over a ghost of where it was.
 * @param {GalleryFont} font
 * @param {Glyph[]} before
 * @param {Glyph[]} after
 */
function shift(font, before, after) {
  const was = layOut(font, before).placed;
  const { placed, width } = layOut(font, after);
  const moved = placed.map(({ x, y }, i) => x !== was[i]?.x || y !== was[i]?.y);
  const all = [
    ...was.filter((_, i) => moved[i]).map((each) => ({ ...each, look: "faint" })),
    ...placed.map((each, i) => ({ ...each, look: moved[i] ? "changed" : undefined })),
  ];
  const oldWidth = layOut(font, before).width;
  const box = boxOf(font, all, Math.max(width, oldWidth));
  const drawing = drawPlaced(font, all, box, "The syllable after this lookup");
  // Where the next syllable starts, since a change of the last advance moves nothing else.
  const pen = (/** @type {number} */ x, /** @type {string} */ look) => svg("path", { class: look, d: `M${x} ${-box.top}V${-box.bottom}` });
  if (width !== oldWidth) drawing.append(pen(oldWidth, "pen faint"), pen(width, "pen"));
  return scroller("Positions", drawing);
}

/**
 * What a lookup has changed, in the font's units.
 * @param {GalleryFont} font
 * @param {Glyph[]} before
 * @param {Glyph[]} after
 */
function changedNumbers(font, before, after) {
  const numbersOf = (/** @type {Glyph} */ { ax, dx = 0, dy = 0, glyph_id }) => [ax ?? font.outlines[glyph_id]?.advance ?? 0, dx, dy];
  return after.flatMap((glyph, i) => {
    const [old, now] = [before[i] ?? glyph, glyph].map(numbersOf);
    const changes = ["advance", "x", "y"].flatMap((name, n) => (old[n] === now[n] ? [] : [`${name} ${old[n]} → ${now[n]}`]));
    return changes.length ? [`${glyph.glyph}: ${changes.join(", ")}`] : [];
  });
}

/**
 * @param {GalleryFont} font
 * @param {Glyph[]} before
 * @param {Step} step
 * @param {number} tile
 */
function stepRow(font, before, step, tile) {
  const { glyphs, type } = step;
  const numbers = type === "positioning" ? changedNumbers(font, before, glyphs) : [];
  const drawing =
    Math.max(before.length, glyphs.length) <= MOST_DRAWN &&
    (type === "positioning"
      ? numbers.length > 0 && shift(font, before, glyphs)
      : !sameGlyphs(before, glyphs) &&
        strip(font, glyphs, tile, traceGlyphs(before, glyphs, type === "move" ? step.subject : undefined)));
  const tags = type === "position-tags" && `: ${glyphs.map((glyph) => glyph.position).join(", ")}`;
  return html(
    "li",
    { class: drawing ? "drawn" : "remark" },
    html(
      "p",
      {},
      step.summary,
      tags,
      type === "positioning" && !numbers.length && ": it attaches a glyph where it already is",
      step.rule && html("span", { class: "label" }, `rule ${step.rule}`),
      numbers.map((each) => html("span", { class: "numbers" }, each)),
    ),
    drawing,
  );
}

/**
 * Text of other scripts has no syllables to carry a symptom.
 * @param {Glyph[]} glyphs
 */
export function missingNote(glyphs) {
  return glyphs.some((glyph) => !glyph.glyph_id) && symptomNote({ kind: "missing-glyph", cause: "the font has no glyph for some of this text" });
}

/** @param {Symptom} symptom */
export function symptomNote({ kind, cause, remedy }) {
  return html(
    "p",
    { class: "symptom" },
    html("b", {}, kind),
    `: ${cause}.`,
    remedy && html("span", { class: "remedy" }, remedy),
  );
}

/**
 * @param {Run} run
 * @param {number} index
 */
function glyphsOf(run, index) {
  const [start, end] = [index, index + 1].map((i) =>
    (run.syllables[i]?.characters ?? []).reduce((least, each) => Math.min(least, each.cluster), Infinity),
  );
  const own = run.result.filter(({ cluster }) => cluster >= start && cluster < end);
  const { steps, characters } = run.syllables[index];
  // Two syllables may share a cluster.
  const last = steps.at(-1)?.glyphs ?? characters;
  return own.length === last.length ? own : last;
}

/**
 * @param {GalleryFont} font
 * @param {Run} run
 * @param {number} index
 * @param {number} level Of its heading.
 */
export function syllableView(font, run, index, level) {
  const { text, type, characters, steps, symptoms = [] } = run.syllables[index];
  const letters = characters.map(({ code_point, name, class: kind, missing }) =>
    html(
      "span",
      { class: "letter" },
      html("code", {}, `U+${code_point}`),
      ` ${name}, ${kind}`,
      missing && html("span", { class: "label" }, "the font lacks it"),
    ),
  );
  const widest = steps.reduce((most, step) => Math.max(most, step.glyphs.length), characters.length);
  const tile = tileWidth([characters, ...steps.map((step) => step.glyphs)].flatMap((each) => each.slice(0, MOST_DRAWN)));
  return html(
    "article",
    { class: "card" },
    heading(level, text, " ", html("small", {}, `${type} syllable`)),
    symptoms.map(symptomNote),
    html(
      "ol",
      { class: "steps", style: `--tiles: ${widest}; --tile: ${tile}px` },
      html("li", { class: "drawn" }, html("p", {}, letters), strip(font, characters, tile)),
      steps.map((step, i) => stepRow(font, steps[i - 1]?.glyphs ?? characters, step, tile)),
      html(
        "li",
        { class: "drawn result" },
        html("p", {}, html("b", {}, "Result")),
        scroller("Result", drawGlyphs(font, glyphsOf(run, index), `${text}, as drawn`)),
      ),
    ),
  );
}

/** @param {Syllable} syllable */
function hasStory({ type, steps, symptoms, characters }) {
  return type !== "other" || steps.length > 0 || !!symptoms?.length || characters.some((each) => each.missing);
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Run} run
 */
export function runView(gallery, run) {
  const font = gallery[run.gallery_font ?? 0];
  return html(
    "section",
    {},
    heading(2, run.text.trim() || "Spaces"),
    html("p", { class: "quiet" }, `${fileName(font.name)}; ${run.summary}`),
    run.note && html("p", { class: "symptom" }, `Note: ${run.note}.`),
    !run.syllables.length && missingNote(run.result),
    html("div", { class: "whole" }, scroller("The text", drawGlyphs(font, run.result, "The text, as drawn"))),
    html("div", { class: "cards wide" }, run.syllables.map((each, i) => hasStory(each) && syllableView(font, run, i, 3))),
  );
}
