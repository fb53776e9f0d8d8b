// The check of the font as it ships, in one line for the top of the page.
/** @import { Check } from "../library/index.js" */
/** @import { Opener } from "../views/findings.js" */
import { fileName, html } from "../views/elements.js";
import { countFaults, headline, shownUnder } from "../views/findings.js";
import { button } from "./report.js";

/**
 * @param {Check} report
 * @param {Opener} explain
 * @param {() => void} showReport
 */
export function verdictView(report, explain, showReport) {
  if (report.unchecked) return html("p", {}, `This font is not checked: ${report.unchecked}.`);
  const [worst] = report.scripts
    .flatMap(({ root_causes, findings }) => root_causes.filter((each) => each.severity === "error").map((each) => findings[each.findings[0]]))
    .sort((a, b) => b.share - a.share);
  return html(
    "p",
    { class: worst ? "faulty" : undefined },
    html("b", {}, `${fileName(report.font)} as it ships has ${countFaults(report)}.`),
    worst && ` The worst${worst.where ? `, ${worst.where}` : ""}: ${headline(worst)}.`,
    " ",
    worst && [button("Show a broken word", () => explain(worst.word ?? worst.example, { ...shownUnder(worst), features: "" })), " "],
    button("See the report", showReport),
  );
}
