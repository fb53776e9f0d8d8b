// The C side counts characters from the start of a run; JavaScript counts UTF-16 units.
/** @import { Glyph, Run } from "./index.js" */

/**
 * The offset of each character.
 * @param {string} text
 */
export function offsetsIn(text) {
  let end = 0;
  return Array.from(text, (character) => (end += character.length) - character.length);
}

/**
 * C strings cannot hold a zero or half a pair. U+FFFD takes the same room.
 * @param {string} text
 */
export function wellFormed(text) {
  return text.replace(/[\0\p{Surrogate}]/gu, "\uFFFD");
}

/**
 * @param {Run[]} runs
 * @param {string} text
 */
export function placeRuns(runs, text) {
  let end = 0;
  for (const run of runs) {
    run.start = text.indexOf(run.text, end);
    end = run.start + run.text.length;
    const offsets = offsetsIn(run.text);
    const place = (/** @type {Glyph} */ glyph) => (glyph.cluster = run.start + offsets[glyph.cluster]);
    run.result.forEach(place);
    for (const syllable of run.syllables) {
      syllable.characters.forEach(place);
      for (const step of syllable.steps) step.glyphs.forEach(place);
    }
  }
}
