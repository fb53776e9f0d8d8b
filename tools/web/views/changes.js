// What a step did to a syllable's glyphs.
/** @import { Glyph } from "../library/index.js" */

/**
 * For each glyph after the step, its index before; -1 if it is new. A move is the shortest way to
 * tell the two apart, or that of the step's subject.
 * @param {Glyph[]} before
 * @param {Glyph[]} after
 * @param {number} [subject]
 */
export function traceGlyphs(before, after, subject) {
  const same = (/** @type {number} */ i, /** @type {number} */ j) =>
    j !== subject && before[i].glyph_id === after[j].glyph_id;
  const common = Array.from({ length: before.length + 1 }, () => new Uint16Array(after.length + 1));
  for (let i = before.length; i-- > 0; )
    for (let j = after.length; j-- > 0; )
      common[i][j] = same(i, j) ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);

  const sources = after.map(() => ({ from: -1, moved: false }));
  const unclaimed = new Set(before.keys());
  for (let i = 0, j = 0; i < before.length && j < after.length; ) {
    if (same(i, j)) {
      unclaimed.delete(i);
      sources[j++].from = i++;
    } else if (common[i + 1][j] > common[i][j + 1]) i++;
    else j++;
  }
  sources.forEach((source, j) => {
    const from = source.from < 0 ? [...unclaimed].find((i) => before[i].glyph_id === after[j].glyph_id) : undefined;
    if (from === undefined) return;
    unclaimed.delete(from);
    Object.assign(source, { from, moved: true });
  });
  return sources;
}

/**
 * @param {Glyph[]} before
 * @param {Glyph[]} after
 */
export function sameGlyphs(before, after) {
  return before.length === after.length && before.every((glyph, i) => glyph.glyph_id === after[i].glyph_id);
}
