// The text as one shaper draws it, and the words that the others draw otherwise. Each syllable is a
// button.
/** @import { Explanation, Glyph, Shaper, Span } from "../library/index.js" */
import { html, shaperNames } from "../views/elements.js";
import { missingNote, syllableView } from "../views/explanation.js";
import { boxOf, drawPlaced, layOut } from "../views/pictures.js";
import { reuse, update } from "./update.js";

/** @typedef {{ shaper: Shaper, label: string }} Label */

const shapers = /** @type {Shaper[]} */ (["akshara", "akshara_stock", "akshara_windows"]).map((shaper) => ({ shaper, label: shaperNames[shaper] }));

/**
 * A maker's own font leads with stock's drawing, since that is what its readers see.
 * @param {boolean} ownFont
 */
export const sidesFor = (ownFont) => (ownFont ? [shapers[1], shapers[0], shapers[2]] : shapers);

/** @typedef {{ spans: Span[], labels: Label[], sides: Explanation[] }} Drawn */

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

/** @param {Element} element */
function buttonsIn(element) {
  return [...element.querySelectorAll("button")].filter((button) => !button.closest("[hidden]"));
}

/**
 * @param {HTMLElement} row
 * @param {KeyboardEvent} event
 */
function moveFocus(row, event) {
  const buttons = buttonsIn(row);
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
  return html("div", { class: "line" }, html("div", {}, html("b", {}, label), html("small", {})), row);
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
 * The numbers of each word's spans. A word has the spaces after it, and a line end is one by itself.
 * @param {Span[]} spans
 */
function wordsOf(spans) {
  /** @type {number[][]} */
  const words = [];
  spans.forEach(({ text }, i) => {
    const before = spans[i - 1]?.text ?? "\n";
    if (/[\r\n]/.test(before + text) || (!before.trim() && text.trim())) words.push([]);
    words.at(-1)?.push(i);
  });
  return words;
}

/**
 * @param {Element} row
 * @param {Drawn} drawn
 * @param {ReturnType<typeof partsOf>[]} all What each side made of the spans.
 * @param {number} side
 * @param {boolean} whole Or else only the words that differ.
 */
function showRow(row, { spans, labels, sides: explanations }, all, side, whole) {
  // The first row shades what Akshara corrects, and the others what differs from the first.
  const reference = side ? 0 : labels.findIndex((each) => each.shaper === "akshara");
  const font = explanations[side].gallery?.[0];
  if (!font) return update(row, []);
  const { top, bottom } = boxOf(font, layOut(font, all[side].flatMap((part) => part.glyphs)).placed);
  const old = [...row.children];
  const words = wordsOf(spans).map((word, number) => {
    if (/[\r\n]/.test(spans[word[0]].text)) return html("span", { class: "break", hidden: !whole });
    const pieces = word.map((i) => {
      const { glyphs, syllables } = all[side][i];
      const kinds = syllables.flatMap(({ run, index }) => run.syllables[index].symptoms ?? []).map((each) => each.kind);
      if (glyphs.some((glyph) => !glyph.glyph_id)) kinds.push("missing-glyph");
      return { span: spans[i], kinds, differs: lookOf(glyphs) !== lookOf(all[reference][i].glyphs), ...layOut(font, glyphs) };
    });
    const hidden = !whole && !pieces.some((piece) => piece.differs);
    return reuse(old[number], [pieces, hidden, font.em, top, bottom], () => {
      const buttons = pieces.map(({ span, kinds, differs, placed, width }) => {
        const drawing = drawPlaced(font, placed, { left: 0, right: width, top, bottom });
        return span.text.trim() ? syllableButton(span, differs, kinds, drawing) : drawing;
      });
      return html("span", { class: "word", hidden }, buttons);
    });
  });
  update(row, words);
}

/**
 * A side that draws what an earlier one does has no row. But a link may have chosen any syllable.
 * @param {HTMLElement} lines
 * @param {Drawn} drawn
 * @param {{ shaper: string, at: string }} choice
 * @param {(shaper: Shaper, start: number) => void} choose
 */
export function showLines(lines, drawn, choice, choose) {
  const sides = drawn.labels;
  const all = drawn.sides.map((explanation) => partsOf(drawn.spans, explanation));
  const looks = all.map((parts) => parts.map((part) => lookOf(part.glyphs)));
  const twins = looks.map((look) => looks.findIndex((other) => other.join("|") === look.join("|")));
  const word = wordsOf(drawn.spans).find((each) => each.some((i) => String(drawn.spans[i].start) === choice.at));
  if (lines.querySelector(".syllables")?.getAttribute("data-shaper") !== sides[0].shaper)
    lines.replaceChildren(...sides.map(({ shaper, label }) => emptyLine(shaper, label, choose)));
  lines.querySelectorAll(".line").forEach((line, side) => {
    const chosen = choice.shaper === sides[side].shaper;
    const unseen = (word ?? [...drawn.spans.keys()]).every((i) => looks[side][i] === looks[0][i]);
    const alike = sides.filter((_, other) => other > side && twins[other] === side).map((each) => each.label);
    line.toggleAttribute("hidden", twins[side] !== side && !chosen);
    line.querySelector("small")?.replaceChildren(alike.length ? `the same: ${alike.join("; ")}` : "");
    showRow(line.children[1], drawn, all, side, side === 0 || (chosen && unseen));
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
  const sides = drawn.labels;
  const rows = [...lines.querySelectorAll(".syllables")];
  const isFaulty = (/** @type {Element} */ button) => button.matches(".faulty");
  const named = sides.findIndex((each) => each.shaper === shaper);
  const side = named >= 0 ? named : Math.max(0, rows.findIndex((row) => buttonsIn(row).some(isFaulty)));
  const buttons = buttonsIn(rows[side]);
  const chosen =
    buttons.find((button) => button.dataset.start === at) ??
    buttons.find(isFaulty) ??
    buttons[0];
  if (!chosen) return [html("p", {}, "Type some text.")];
  for (const row of rows) {
    const own = buttonsIn(row);
    const entry = own.find((button) => button.dataset.start === chosen.dataset.start) ?? own[0];
    for (const button of row.querySelectorAll("button")) {
      button.setAttribute("aria-pressed", String(button === chosen));
      button.tabIndex = button === entry ? 0 : -1;
    }
  }
  const span = drawn.spans.findIndex(({ start }) => String(start) === chosen.dataset.start);
  const { gallery = [] } = drawn.sides[side];
  const { syllables, glyphs } = partsOf(drawn.spans, drawn.sides[side])[span];
  const summary = syllables[0]?.run.summary.replace(/; shaper \w+/, "") ?? "no Indic steps are taken here";
  return [
    html("p", { class: "quiet" }, `${sides[side].label}: ${summary}`),
    ...(syllables.length ? [] : [missingNote(glyphs) || html("span", {})]),
    ...syllables.map(({ run, index }) => syllableView(gallery[0], run, index, 3)),
  ];
}
