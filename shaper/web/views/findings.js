// A font's check.
/** @import { Check, Finding, GalleryFont } from "../library/index.js" */
import { counted, fileName, heading, html } from "./elements.js";
import { figure } from "./pictures.js";

/** @typedef {(text: string, kind?: string) => void} Opener Shows the explanation of a text. */

/**
 * @param {string} text
 * @param {Opener} [open]
 * @param {string} [kind] Of the finding whose example it is.
 */
export function example(text, open, kind) {
  if (!open) return html("span", { class: "example" }, text);
  const button = html("button", { type: "button", class: "example", "aria-label": `Explain ${text}` }, text);
  button.onclick = () => open(text, kind);
  return button;
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Finding} finding
 * @param {Opener} [open]
 */
function findingView(gallery, finding, open) {
  const examples = [...new Set([finding.example, ...finding.examples])];
  return html(
    "li",
    { class: `card finding ${finding.severity}` },
    html("p", {}, html("b", {}, `${finding.severity}: ${finding.kind}`)),
    html("p", {}, `${finding.message}`),
    html("div", { class: "sides" }, finding.pictures?.map((picture) => figure(gallery, picture, finding.example))),
    html("p", {}, examples.map((text) => example(text, open, finding.kind))),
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
