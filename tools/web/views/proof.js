// A proof sheet.
/** @import { Check, Finding, GalleryFont, ProofCell } from "../library/index.js" */
/** @import { Opener } from "./findings.js" */
import { counted, fileName, heading, html } from "./elements.js";
import { example, headline, subject } from "./findings.js";
import { drawGlyphs } from "./pictures.js";

/**
 * A finding is marked by its number as well as its colour, for paper and for the colour-blind.
 * @param {GalleryFont[]} gallery
 * @param {ProofCell} cell
 * @param {Finding[]} findings
 * @param {Opener} [open]
 */
function proofCell(gallery, { text, pictures, findings: marks }, findings, open) {
  const [own, reference] = pictures.map((each) => drawGlyphs(gallery[each.gallery_font], each.glyphs, text));
  const severity = marks.some((index) => findings[index].severity === "error") ? "error" : "warning";
  reference?.classList.add("reference");
  return html(
    "li",
    { class: marks.length ? `marked ${severity}` : undefined },
    example(text, open, own),
    reference,
    html("small", {}, text, marks.length > 0 && html("b", {}, ` ${marks.map((index) => index + 1).join(",")}`)),
  );
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Check["scripts"][number]} script
 * @param {number} level
 * @param {Opener} [open]
 */
function proofSheet(gallery, { name, proof, findings }, level, open) {
  if (!proof) return null;
  /** @type {[string, ProofCell[]][]} */
  const parts = [
    ["Examples of those findings", proof.faults],
    ["Words", proof.words],
    ["Common syllables, the commonest first", proof.syllables],
    ["Letters and signs", proof.letters],
    ["Conjuncts and other forms that the font has a glyph for", proof.forms],
  ];
  const shown = new Set(parts.flatMap(([, cells]) => cells.flatMap((cell) => cell.findings)));
  return html(
    "section",
    { class: "sheet" },
    heading(level, name),
    html("ol", {}, findings.map((each, i) => shown.has(i) && html("li", { value: i + 1 }, `${each.severity}: ${headline(each)}`))),
    shown.size < findings.length && html("p", { class: "quiet" }, "The check has more, for other languages, instances or shapers."),
    parts.map(([title, cells]) =>
      cells.length > 0 &&
      html("div", {}, heading(level + 1, title), html("ul", { class: "proof" }, cells.map((cell) => proofCell(gallery, cell, findings, open)))),
    ),
    proof.forms_left_out > 0 && html("p", {}, `${counted(proof.forms_left_out, "further form")} did not fit.`),
  );
}

/**
 * @param {GalleryFont[]} gallery
 * @param {Check} report
 * @param {number} level Of its heading.
 * @param {Opener} [open]
 */
export function proofView(gallery, report, level, open) {
  return html(
    "section",
    {},
    heading(level, `Proof of ${fileName(report.font)}`),
    subject(report),
    report.reference && html("p", {}, "Under each text is ", html("span", { class: "second" }, `the reference, ${fileName(report.reference)}`), "."),
    report.unchecked && html("p", {}, `There is none: ${report.unchecked}.`),
    report.scripts.map((script) => proofSheet(gallery, script, level + 1, open)),
  );
}
