// A comparison of appearance: for each cause, the two drawings on top of each other.
/** @import { Appearance, Change, GalleryFont, Picture } from "../library/index.js" */
/** @import { Opener } from "./findings.js" */
import { comparedView, missingView } from "./differences.js";
import { counted, heading, html, scroller, sideNames } from "./elements.js";
import { example } from "./findings.js";
import { boxOf, drawPlaced, figure, layOut } from "./pictures.js";

/**
 * The fonts may differ in their units to the em.
 * @param {GalleryFont[]} gallery
 * @param {Picture[]} pictures
 * @param {string} text
 */
function overlay(gallery, pictures, text) {
  const [font] = pictures.map((picture) => gallery[picture.gallery_font]);
  const sides = pictures.map((picture, side) => {
    const own = gallery[picture.gallery_font];
    const scale = font.em / own.em;
    const { placed, width } = layOut(own, picture.glyphs);
    const look = side ? "second" : "first";
    return { width: width * scale, placed: placed.map(({ outline, x, y }) => ({ outline, x: x * scale, y: y * scale, scale, look })) };
  });
  const placed = sides.flatMap((side) => side.placed);
  const label = `${text}, in both fonts`;
  const drawing = drawPlaced(font, placed, boxOf(font, placed, Math.max(...sides.map((side) => side.width))), label);
  return html("figure", { class: "overlay" }, scroller(label, drawing));
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Change} change
 * @param {string[]} names
 * @param {Opener} [open]
 */
function changeView(gallery, change, names, open) {
  const pictures = change.pictures ?? [];
  const place = { language: change.language, variations: change.variations[0] };
  const notes = (/** @type {"adds" | "removes"} */ way) =>
    change[way].map(({ kind, text, cause }) =>
      html("p", { class: way === "adds" ? "symptom" : "quiet" }, html("b", {}, `${way} ${kind}`), ` in ${text}: ${cause}.`),
    );
  return html(
    "li",
    { class: "card" },
    html("p", {}, html("b", {}, change.cause)),
    change.only.length > 0 && html("p", {}, `Only ${change.only.join("; ")}.`),
    overlay(gallery, pictures, change.text),
    html("div", { class: "sides" }, pictures.map((picture, side) => figure(gallery, { ...picture, label: names[side] }, change.text))),
    notes("adds"),
    notes("removes"),
    html("p", {}, change.examples.map((text) => example(text, open, undefined, { ...place, shaper: "akshara_stock" })), html("small", {}, `${change.count}×`)),
  );
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Appearance} report
 * @param {number} level Of its heading.
 * @param {Opener} [open]
 */
export function appearanceView(gallery, report, level, open) {
  const shown = report.groups.filter((group) => group.pictures);
  const names = sideNames(report.sides);
  const [first, second] = names.map((name, side) => html("b", { class: side ? "second" : "first" }, name));
  const places = [counted(report.instances.length + 1, "instance"), counted(report.languages.length + 1, "language system")];
  return html(
    "section",
    {},
    heading(level, counted(report.groups.length, "change")),
    comparedView(report),
    html("p", {}, `${report.differing_lines} of ${report.lines} lines differ between `, first, " and ", second, "."),
    html("p", { class: "quiet" }, `Over ${places.join(" and ")}, in thousandths of an em, overlooking ${report.tolerance}.`),
    missingView(report),
    report.notes.map((note) => html("p", { class: "quiet" }, note)),
    shown.length > 0 && html("ul", { class: "cards findings" }, shown.map((change) => changeView(gallery, change, names, open))),
    shown.length < report.groups.length && html("p", {}, `Not shown: ${counted(report.groups.length - shown.length, "rarer change")}.`),
  );
}
