// A comparison: a grid of syllables under each rule.
/** @import { Comparison, GalleryFont, Group } from "../library/index.js" */
/** @import { Opener } from "./findings.js" */
import { counted, fileName, heading, html, sideNames } from "./elements.js";
import { example } from "./findings.js";
import { figure } from "./pictures.js";

/**
 * @param {GalleryFont[]} gallery
 * @param {Group} group
 * @param {string[]} names Of the sides.
 * @param {Opener} [open]
 */
function groupView(gallery, group, names, open) {
  const place = group.file ? `${fileName(group.file)}:${group.line}` : `line ${group.line}`;
  const sides = (group.pictures ?? []).map((picture, side) => {
    const kinds = group.symptoms[side].map(({ kind, cause }) => html("span", { class: "label", title: cause }, kind));
    return figure(gallery, { ...picture, label: names[side] }, group.text, kinds);
  });
  const details = group.results.map((result, side) => [
    html("p", {}, html("code", {}, result)),
    ...group.symptoms[side].map(({ kind, cause }) => html("p", { class: "quiet" }, `${kind}: ${cause}.`)),
  ]);
  return html(
    "li",
    { class: "card" },
    html("p", {}, example(group.text, open), html("small", {}, ` ${group.count}×, first at ${place}`)),
    html("div", { class: "sides" }, sides),
    html("details", {}, html("summary", {}, group.code_points), ...details),
  );
}

/** @param {Pick<Comparison, "fonts" | "scope">} report */
export function comparedView({ fonts, scope }) {
  const named = fonts.map(({ font, version }) => `${fileName(font)} (${version || "no version"})`).join(" and ");
  return html("p", { class: "subject" }, `${named || "The system's fonts"}. Compared: ${scope ?? "the common syllables"}.`);
}

/** @param {Pick<Comparison, "missing">} report */
export function missingView({ missing }) {
  const lacking = [...new Set(missing.map(({ code_point }) => `U+${code_point}`))];
  return lacking.length > 0 && html("p", { class: "quiet" }, `A font lacks ${lacking.slice(0, 24).join(" ")}.`);
}

/** @param {Group} group */
function titleOf({ flags_only, rules }) {
  return flags_only ? "Only the glyph flags differ" : rules.join(", ") || "Drawn differently";
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Comparison} report
 * @param {number} level Of its headings.
 * @param {Opener} [open]
 */
export function comparisonView(gallery, report, level, open) {
  const shown = report.groups.filter((group) => group.pictures);
  const rest = report.groups.slice(shown.length).reduce((sum, group) => sum + group.count, report.ungrouped);
  const fonts = [...new Set(gallery.map((font) => fileName(font.name)))].join(" and ");
  const [first, second] = sideNames(report.sides);
  const sections = [...new Set(shown.map(titleOf))].map((title) => {
    const groups = shown.filter((group) => titleOf(group) === title);
    const sentences = groups[0].rules.map((rule) => report.rule_sentences?.[rule]).join(" ");
    return html(
      "section",
      {},
      heading(level, title, " ", html("small", {}, `in ${fonts}`)),
      sentences && html("p", {}, sentences),
      html("ul", { class: "cards" }, groups.map((group) => groupView(gallery, group, [first, second], open))),
    );
  });
  return html(
    "div",
    {},
    comparedView(report),
    html("p", {}, `${report.differing_lines} of ${report.lines} lines differ between ${first} and ${second}.`),
    missingView(report),
    sections,
    rest > 0 && html("p", {}, `Not shown: ${counted(rest, "rarer difference")}.`),
  );
}
