// A font's check.
/** @import { Check, Finding, GalleryFont, Place } from "../library/index.js" */
import { counted, fileName, heading, html } from "./elements.js";
import { drawGlyphs, figure } from "./pictures.js";

/** @typedef {(text: string, kind?: string, place?: Place) => void} Opener Shows the explanation of a text. */

/**
 * @param {string} text
 * @param {Opener} [open]
 * @param {string} [kind] Of the finding whose example it is.
 * @param {Place} [place]
 * @param {Element} [drawing] In the font itself, since the system's would hide the fault.
 */
export function example(text, open, kind, place, drawing) {
  const attributes = { class: drawing ? "example drawn" : "example", title: text };
  if (!open) return html("span", attributes, drawing ?? text);
  const button = html("button", { ...attributes, type: "button", "aria-label": `Explain ${text}` }, drawing ?? text);
  button.onclick = () => open(text, kind, place);
  return button;
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Finding} finding
 * @param {Opener} [open]
 */
function findingView(gallery, finding, open) {
  const { examples, example_pictures: drawn = [], pictures = [], syllables } = finding;
  const drawings = drawn.map((each, i) => drawGlyphs(gallery[each.gallery_font], each.glyphs, examples[i]));
  const known = finding.new?.length === 0;
  return html(
    "li",
    { class: `card finding ${known ? "known" : finding.severity}` },
    html("p", {}, html("b", {}, `${known ? "known " : ""}${finding.severity}: ${finding.kind}`)),
    html("p", {}, finding.message.replace(/(% of words):.*/s, "$1.")),
    finding.where && html("p", {}, html("b", {}, "Only"), ` ${finding.where}.`),
    pictures.length > 1 && html("div", { class: "sides" }, pictures.map((each) => figure(gallery, each, finding.example))),
    html("p", { class: "examples" }, examples.map((text, i) => example(text, open, finding.kind, finding.places[0], drawings[i]))),
    syllables.length > examples.length && html("details", {}, html("summary", {}, `All ${syllables.length}, as text`), syllables.join(" ")),
    !!finding.new?.length && html("p", {}, html("b", {}, "Not in the baseline"), `: ${finding.new.slice(0, 40).join(" ")}`),
    finding.cause && html("p", {}, html("b", {}, "Cause"), `: ${finding.cause}.`),
    html("p", {}, html("b", {}, "Remedy"), `: ${finding.remedy}`),
  );
}

/** @param {Check["scripts"][number]["tags"][number]} tag */
function formsView({ tag, forms }) {
  const rows = Object.entries(forms).filter(([, letters]) => letters.length);
  return html(
    "details",
    {},
    html("summary", {}, `Consonant forms under ${tag}`),
    rows.map(([form, letters]) => html("p", {}, html("b", {}, form), `: ${letters.join(" ")}`)),
    !rows.length && html("p", {}, "None."),
  );
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Check} report
 * @param {number} level Of its heading.
 * @param {Opener} [open]
 */
export function checkView(gallery, report, level, open) {
  const face = report.face_index ? `, face ${report.face_index}` : "";
  const total = report.scripts.length
    ? `${counted(report.errors, "error")}, ${counted(report.warnings, "warning")}`
    : "it covers no Indic script";
  return html(
    "section",
    {},
    heading(level, `${fileName(report.font)}${face}: ${total}`),
    report.scripts.map(({ name, tags, findings }) =>
      html(
        "section",
        {},
        heading(level + 1, name),
        findings.length
          ? html("ul", { class: "cards findings" }, findings.map((each) => findingView(gallery, each, open)))
          : html("p", {}, "Nothing is wrong."),
        tags.map(formsView),
      ),
    ),
  );
}
