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
 * Makes the function that is given each run of an explanation in turn, and rewrites its offsets.
 * @param {string} text
 */
export function runLocator(text) {
  let end = 0;
  return (/** @type {Run} */ run) => {
    run.start = text.indexOf(run.text, end);
    end = run.start + run.text.length;
    const offsets = offsetsIn(run.text);
    const locate = (/** @type {Glyph} */ glyph) => (glyph.cluster = run.start + offsets[glyph.cluster]);
    run.result.forEach(locate);
    for (const syllable of run.syllables) {
      syllable.characters.forEach(locate);
      for (const step of syllable.steps) step.glyphs.forEach(locate);
    }
    return run;
  };
}
