// Draws glyphs from their outlines.
/** @import { GalleryFont, Glyph, Outline, Picture } from "../library/index.js" */
import { html, scroller, svg } from "./elements.js";

/** @typedef {{ outline: Outline, x: number, y: number, scale?: number, look?: string }} Placed */

/** @type {Outline} */
const blank = { path: "", advance: 0, left: 0, right: 0, top: 0, bottom: 0 };

/**
 * Glyphs that have no positions yet follow each other by their own advances.
 * @param {GalleryFont} font
 * @param {Glyph[]} glyphs
 */
export function layOut(font, glyphs) {
  let width = 0;
  /** @type {Placed[]} */
  const placed = glyphs.map((glyph) => {
    const outline = font.outlines[glyph.glyph_id] ?? blank;
    const x = width + (glyph.dx ?? 0);
    width += glyph.ax ?? outline.advance;
    return { outline, x, y: glyph.dy ?? 0, ...(glyph.at_fault && { look: "at-fault" }) };
  });
  return { placed, width };
}

/**
 * All the outlines and at least a line, so that drawings share their baseline as far as they can.
 * @param {GalleryFont} font
 * @param {Placed[]} placed
 */
export function boxOf(font, placed, width = 0) {
  const box = { left: 0, right: width, top: 0.95 * font.em, bottom: -0.4 * font.em };
  for (const { outline, x, y, scale = 1 } of placed.filter((each) => each.outline.path)) {
    box.left = Math.min(box.left, x + scale * outline.left);
    box.right = Math.max(box.right, x + scale * outline.right);
    box.top = Math.max(box.top, y + scale * outline.top);
    box.bottom = Math.min(box.bottom, y + scale * outline.bottom);
  }
  return box;
}

/**
 * The font's em is the element's.
 * @param {GalleryFont} font
 * @param {Placed[]} placed
 * @param {ReturnType<typeof boxOf>} box
 * @param {string} [label] None if the text beside it says as much.
 */
export function drawPlaced(font, placed, { left, right, top, bottom }, label) {
  const width = Math.max(right - left, 1);
  const drawing = svg(
    "svg",
    {
      viewBox: `${left} ${-top} ${width} ${top - bottom}`,
      width: `${width / font.em}em`,
      height: `${(top - bottom) / font.em}em`,
      ...(label ? { role: "img", "aria-label": label } : { "aria-hidden": "true" }),
    },
    svg("path", { class: "baseline", d: `M${left} 0H${right}` }),
  );
  for (const { outline, x, y, scale = 1, look } of placed)
    if (outline.path)
      drawing.append(svg("path", { class: look, d: outline.path, transform: `matrix(${scale} 0 0 ${-scale} ${x} ${-y})` }));
  return drawing;
}

/**
 * @param {GalleryFont} font
 * @param {Glyph[]} glyphs
 * @param {string} label
 */
export function drawGlyphs(font, glyphs, label) {
  const { placed, width } = layOut(font, glyphs);
  return drawPlaced(font, placed, boxOf(font, placed, width), label);
}

/**
 * A mark is drawn on a faint base, or else nobody could tell above from below.
 * @param {GalleryFont} font
 * @param {Glyph} glyph
 */
export function drawAlone(font, glyph) {
  const outline = font.outlines[glyph.glyph_id] ?? blank;
  /** @type {Placed[]} */
  const placed = [{ outline, x: 0, y: 0 }];
  if (outline.path && outline.advance < font.em / 16) {
    const side = Math.round(0.55 * font.em);
    const square = { ...blank, path: `M0 0H${side}V${side}H0Z`, advance: side, right: side, top: side };
    const base = (font.circle && font.outlines[font.circle]) || square;
    const middle = (outline.left + outline.right) / 2;
    placed.unshift({ outline: base, x: middle < 0 ? -base.advance : middle - base.advance / 2, y: 0, look: "faint" });
  }
  return drawPlaced(font, placed, boxOf(font, placed, outline.advance));
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Picture} picture
 * @param {string} text
 * @param {Node[]} notes
 */
export function figure(gallery, picture, text, notes = []) {
  const label = `${text}, ${picture.label}`;
  return html(
    "figure",
    { title: picture.glyphs.map((glyph) => glyph.glyph).join(" ") },
    scroller(label, drawGlyphs(gallery[picture.gallery_font], picture.glyphs, label)),
    html("figcaption", {}, picture.label, notes),
  );
}
