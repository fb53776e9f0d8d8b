// The result of a font's check, in one line for the top of the page.
/** @import { Check } from "../library/index.js" */
import { counted, html } from "../views/elements.js";
import { headline } from "../views/findings.js";
import { byId } from "./controls.js";

/** @param {string} text */
export function sayVerdict(text) {
  byId("verdict").className = "";
  byId("verdict").replaceChildren(text);
}

/** @param {Check} report */
export function showVerdict({ scripts }) {
  if (!scripts.length) return sayVerdict("This font covers no Indic script.");
  const faults = scripts.flatMap(({ root_causes, findings }) => root_causes.map((each) => ({ ...findings[each.findings[0]], severity: each.severity })));
  const errors = faults.filter((each) => each.severity === "error");
  const [worst] = [...errors].sort((a, b) => b.share - a.share);
  const button = html("button", { type: "button" }, "See the report");
  button.onclick = () => byId("check-title").focus();
  byId("verdict").className = worst ? "faulty" : "";
  byId("verdict").replaceChildren(
    html("b", {}, `The check found ${worst ? counted(errors.length, "error") : "no error"} and ${counted(faults.length - errors.length, "warning")}.`),
    worst ? ` The worst${worst.where ? `, ${worst.where}` : ""}: ${headline(worst)}. ` : " ",
    button,
  );
}
