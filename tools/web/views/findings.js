// A font's check.
/** @import { Check, Finding, GalleryFont, Place, RootCause, Shaper } from "../library/index.js" */
import { counted, fileName, heading, html } from "./elements.js";
import { drawGlyphs, figure } from "./pictures.js";

/** @typedef {Partial<Place> & { shaper?: Shaper, tag?: string | null, features?: string, fault?: string }} Shown A fault, and the settings under which it shows. */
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
export function shownUnder(finding) {
  const { kind, places: [{ language, variations }], tag, cause } = finding;
  const fault = `${kind}: ${headline(finding)}.${cause ? ` Cause, in ${finding.example}: ${cause}.` : ""}`;
  return { language, variations, tag, fault, shaper: kind === "windows-differs" ? "akshara_windows" : "akshara_stock" };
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
    group.repairable && html("p", { class: "quiet" }, "“akshara mend” has a repair to try; see the commands above."),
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
 * A page counts faults, where the JSON counts each finding that a fault causes.
 * @param {Check} report
 */
export function countFaults({ scripts }) {
  const all = scripts.flatMap((script) => script.root_causes);
  const errors = all.filter((each) => each.severity === "error").length;
  return `${counted(errors, "error")}, ${counted(all.length - errors, "warning")}`;
}

/** @param {string} path */
function forShell(path) {
  const word = path.startsWith("-") ? `./${path}` : path;
  return /^[\w./+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * @param {Check} report
 * @param {string} name Of the font's file; its folder means nothing to one who is sent the page.
 */
function mendingView({ scripts, face_index }, name) {
  if (!scripts.some((script) => script.root_causes.some((each) => each.repairable))) return null;
  const [, stem, suffix] = /^(.*?)(\.(?:[ot]tf|woff2?))?$/is.exec(name) ?? [];
  const commands = `pip install ./akshara\nakshara mend ${forShell(name)} -o ${forShell(`${stem}-Mended${suffix}`)}`;
  return html(
    "div",
    { class: "card mending" },
    html("p", {}, html("b", {}, "Some of these may need no designer."), " A repair is kept only if it does no harm."),
    !suffix || face_index
      ? html("p", {}, "Save the font as a TTF or OTF file of its own, and give that to “akshara mend”.")
      : [html("p", {}, "With Python 3.9 or later, in a folder that has the font and a copy of Akshara's source named akshara:"), html("pre", {}, commands)],
  );
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Check} report
 * @param {number} level Of its heading.
 * @param {Opener} [open]
 * @param {string} path Of the font's file.
 */
export function checkView(gallery, report, level, open, path = report.font) {
  const face = report.face_index ? `, face ${report.face_index}` : "";
  return html(
    "section",
    {},
    heading(level, `${fileName(report.font)}${face}: ${report.unchecked ? "not checked" : countFaults(report)}`),
    subject(report),
    report.unchecked
      ? html("p", {}, `Why: ${report.unchecked}.`)
      : html("p", { class: "quiet" }, "Each fault counts once, with all that it causes. It is drawn by HarfBuzz alone, as most programs draw it."),
    mendingView(report, fileName(path)),
    report.scripts.map(({ name, tags, tried, findings, root_causes }) =>
      html(
        "section",
        {},
        heading(level + 1, name),
        tried && html("p", { class: "quiet" }, `Also tried: ${tried}.`),
        findings.length
          ? html("ul", { class: "cards findings" }, root_causes.map((each) => faultView(gallery, each, findings, open)))
          : html("p", {}, `No fault was found in what was tried${report.scope ? `: ${report.scope}` : ""}.`),
        tags.map(formsView),
      ),
    ),
  );
}

/** @param {{ font: string, reason: string }} unreadable */
export function unreadableView({ font, reason }) {
  return html("section", {}, heading(2, `${fileName(font)}: not checked`), html("p", { class: "symptom" }, `${reason}.`));
}
