// The text as each shaper draws it, a button for each syllable.
/** @import { Explanation, Glyph, Shaper, Span } from "../library/index.js" */
import { html } from "../views/elements.js";
import { syllableView } from "../views/explanation.js";
import { boxOf, drawPlaced, layOut } from "../views/pictures.js";
import { reuse, update } from "./update.js";

/** @type {{ shaper: Shaper, label: string }[]} */
export const sides = [
  { shaper: "akshara", label: "Akshara" },
  { shaper: "akshara_stock", label: "Stock HarfBuzz" },
  { shaper: "akshara_windows", label: "As on Windows" },
];

/** @typedef {{ spans: Span[], sides: Explanation[] }} Drawn */

/**
 * What a shaper made of each span. Shapers may cut syllables differently, but the spans are one.
 * @param {Span[]} spans
 * @param {Explanation} explanation
 */
function partsOf(spans, { runs }) {
  const parts = spans.map(() => ({
    glyphs: /** @type {Glyph[]} */ ([]),
    syllables: /** @type {{ run: Explanation["runs"][number], index: number }[]} */ ([]),
  }));
  const partAt = spans.flatMap((span, i) => Array(span.length).fill(parts[i]));
  for (const run of runs) {
    for (const glyph of run.result) partAt[glyph.cluster].glyphs.push(glyph);
    run.syllables.forEach(({ characters }, index) => partAt[characters[0].cluster].syllables.push({ run, index }));
  }
  return parts;
}

/** @param {Glyph[]} glyphs */
function lookOf(glyphs) {
  return glyphs.map(({ glyph_id, dx, dy, ax }) => [glyph_id, dx, dy, ax]).join();
}

/**
 * @param {HTMLElement} row
 * @param {KeyboardEvent} event
 */
function moveFocus(row, event) {
  const buttons = [...row.querySelectorAll("button")];
  const index = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
  const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: buttons.length - 1 }[event.key];
  if (to === undefined || !buttons[to]) return;
  event.preventDefault();
  buttons[to].focus();
  buttons[to].click();
}

/**
 * @param {Shaper} shaper
 * @param {string} label
 * @param {(shaper: Shaper, start: number) => void} choose
 */
function emptyLine(shaper, label, choose) {
  const row = html("div", { class: "syllables", role: "toolbar", "aria-label": label, "data-shaper": shaper });
  row.onkeydown = (event) => moveFocus(row, event);
  row.onclick = ({ target }) => target instanceof HTMLButtonElement && choose(shaper, Number(target.dataset.start));
  return html("div", { class: "line" }, html("b", {}, label), row);
}

/**
 * @param {Span} span
 * @param {boolean} differs
 * @param {string[]} kinds Of its symptoms.
 * @param {Element} drawing
 */
function syllableButton({ text, start }, differs, kinds, drawing) {
  return html(
    "button",
    {
      type: "button",
      class: `${differs ? "differs" : ""} ${kinds.length ? "faulty" : ""}`,
      "aria-label": [text, ...(differs ? ["differs"] : []), ...new Set(kinds)].join(", "),
      "data-start": start,
      "aria-pressed": "false",
      tabindex: -1,
    },
    drawing,
  );
}

/**
 * @param {HTMLElement} lines
 * @param {Drawn} drawn
 * @param {(shaper: Shaper, start: number) => void} choose
 */
export function showLines(lines, { spans, sides: explanations }, choose) {
  const all = explanations.map((explanation) => partsOf(spans, explanation));
  if (!lines.hasChildNodes()) lines.append(...sides.map(({ shaper, label }) => emptyLine(shaper, label, choose)));
  lines.querySelectorAll(".syllables").forEach((row, side) => {
    const font = explanations[side].gallery?.[0];
    const { top, bottom } = font
      ? boxOf(font, layOut(font, all[side].flatMap((part) => part.glyphs)).placed)
      : { top: 0, bottom: 0 };
    const old = [...row.children];
    const buttons = all[side].map(({ glyphs, syllables }, i) => {
      const { text, start } = spans[i];
      if (!font || /[\r\n]/.test(text)) return html("span", { class: "break" });
      const { placed, width } = layOut(font, glyphs);
      const differs = lookOf(glyphs) !== lookOf(all[0][i].glyphs);
      const kinds = syllables.flatMap(({ run, index }) => run.syllables[index].symptoms ?? []).map((each) => each.kind);
      const box = { left: 0, right: width, top, bottom };
      return reuse(old[i], [text, start, differs, kinds, font.em, placed, box], () => {
        const drawing = drawPlaced(font, placed, box);
        return text.trim() ? syllableButton(spans[i], differs, kinds, drawing) : drawing;
      });
    });
    update(row, buttons);
  });
}

/**
 * Marks the choice among the buttons, and returns its steps. Without one, it is the first syllable
 * with a symptom, or else the first.
 * @param {HTMLElement} lines
 * @param {Drawn} drawn
 * @param {{ shaper: string, at: string }} choice
 */
export function storyView(lines, drawn, { shaper, at }) {
  const rows = [...lines.querySelectorAll(".syllables")];
  const named = sides.findIndex((each) => each.shaper === shaper);
  const side = named >= 0 ? named : Math.max(0, rows.findIndex((row) => row.querySelector(".faulty")));
  const buttons = [...rows[side].querySelectorAll("button")];
  const chosen =
    buttons.find((button) => button.dataset.start === at) ??
    buttons.find((button) => button.matches(".faulty")) ??
    buttons[0];
  if (!chosen) return [html("p", {}, "Type some text.")];
  for (const button of lines.querySelectorAll("button")) {
    button.setAttribute("aria-pressed", String(button === chosen));
    button.tabIndex = button.dataset.start === chosen.dataset.start ? 0 : -1;
  }
  const span = drawn.spans.findIndex(({ start }) => String(start) === chosen.dataset.start);
  const { gallery = [] } = drawn.sides[side];
  const { syllables } = partsOf(drawn.spans, drawn.sides[side])[span];
  const summary = syllables[0]?.run.summary ?? "this text is left to HarfBuzz, or is part of the syllable before";
  return [
    html("p", { class: "quiet" }, `${sides[side].label}: ${summary}`),
    ...syllables.map(({ run, index }) => syllableView(gallery[0], run, index, 3)),
  ];
}
