// A font's check.
/** @import { Check, Finding, GalleryFont, Place, RootCause, Shaper } from "../library/index.js" */
import { counted, fileName, heading, html } from "./elements.js";
import { drawGlyphs, figure } from "./pictures.js";

/** @typedef {Partial<Place> & { shaper?: Shaper, tag?: string | null }} Shown The settings under which a fault shows. */
/** @typedef {(text: string, shown?: Shown) => void} Opener Shows the explanation of a text. */

/**
 * @param {string} text
 * @param {Opener} [open]
 * @param {Element} [drawing] In the font itself, since the system's would hide the fault.
 * @param {Shown} [shown]
 */
export function example(text, open, drawing, shown) {
  const attributes = { class: drawing ? "example drawn" : "example", title: text };
  if (!open) return html("span", attributes, drawing ?? text);
  const button = html("button", { ...attributes, type: "button", "aria-label": `Explain ${text}` }, drawing ?? text);
  button.onclick = () => open(text, shown);
  return button;
}

/**
 * @param {Finding} finding
 * @returns {Shown}
 */
export function shownUnder({ kind, places: [{ language, variations }], tag }) {
  return { language, variations, tag, shaper: kind === "windows-differs" ? "akshara_windows" : "akshara_stock" };
}

/**
 * What a report is about.
 * @param {Check} report
 */
export function subject({ name, version, scope }) {
  const tried = scope ? `Tried: ${scope}` : "Tried: common text, with the font's default features";
  return html("p", { class: "subject" }, `${[name, version].filter(Boolean).join(", ") || "A font without a name"}. ${tried}.`);
}

/** @param {Finding} finding */
function misspellings({ evidence = [] }) {
  const words = evidence.filter((each) => each.word).slice(0, 100);
  return words.length > 0 && html("ul", {}, words.map(({ line, word, spelling }) => html("li", {}, `Line ${line}: ${word}`, spelling && ` should be ${spelling}`)));
}

/** @param {Finding} finding */
export const headline = (finding) => finding.message.replace(/(% of words):.*/s, "$1");

/**
 * @param {GalleryFont[]} gallery
 * @param {Finding} finding
 * @param {Opener} [open]
 */
function evidenceView(gallery, finding, open) {
  const { examples, example_pictures: drawn = [], syllables } = finding;
  const drawings = drawn.map((each, i) => drawGlyphs(gallery[each.gallery_font], each.glyphs, examples[i]));
  return html(
    "div",
    {},
    html("p", { class: "examples" }, examples.map((text, i) => example(text, open, drawings[i], shownUnder(finding)))),
    misspellings(finding),
    syllables.length > examples.length && html("details", {}, html("summary", {}, `All ${syllables.length}, as text`), syllables.join(" ")),
    !!finding.new?.length && html("p", {}, html("b", {}, "Not in the baseline"), `: ${finding.new.slice(0, 40).join(" ")}`),
  );
}

/**
 * The group's first finding speaks for it, and the others follow from the same cause.
 * @param {GalleryFont[]} gallery
 * @param {RootCause} group
 * @param {Finding[]} findings All of the script's.
 * @param {Opener} [open]
 */
function faultView(gallery, group, findings, open) {
  const [lead, ...others] = group.findings.map((index) => findings[index]);
  const { pictures = [] } = lead;
  const known = [lead, ...others].every((each) => each.new?.length === 0);
  return html(
    "li",
    { class: `card finding ${known ? "known" : group.severity}` },
    html("p", {}, html("b", {}, `${known ? "known " : ""}${group.severity}: ${lead.kind}`)),
    html("p", {}, `${headline(lead)}.`),
    lead.where && html("p", {}, html("b", {}, "Only"), ` ${lead.where}.`),
    pictures.length > 1 && html("div", { class: "sides" }, pictures.map((each) => figure(gallery, each, lead.example))),
    evidenceView(gallery, lead, open),
    others.map((each) => html("details", {}, html("summary", {}, `So too, ${each.kind}: ${headline(each)}`), evidenceView(gallery, each, open))),
    group.cause && html("p", {}, html("b", {}, "Cause"), `: ${group.cause}.`),
    html("p", {}, html("b", {}, "Remedy"), `: ${group.remedy}`),
    group.repairable && html("p", { class: "quiet" }, "The command “akshara mend” has a repair to try, and keeps it only if it does no harm."),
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
    : report.unchecked;
  return html(
    "section",
    {},
    heading(level, `${fileName(report.font)}${face}: ${total}`),
    subject(report),
    report.scripts.map(({ name, tags, findings, root_causes }) =>
      html(
        "section",
        {},
        heading(level + 1, name),
        findings.length
          ? html("ul", { class: "cards findings" }, root_causes.map((each) => faultView(gallery, each, findings, open)))
          : html("p", {}, "Nothing is wrong."),
        tags.map(formsView),
      ),
    ),
  );
}
