// Draws a page that the command wrote. tools/command/page.c is the other side.
import { comparisonView } from "./differences.js";
import { runView } from "./explanation.js";
import { checkView, unreadableView } from "./findings.js";
import { appearanceView } from "./overlays.js";
import { proofView } from "./proof.js";

const { view, reports, gallery } = JSON.parse(document.getElementById("data")?.textContent ?? "");

/** @param {any} report */
function viewOf(report) {
  if (view === "explain") return runView(gallery, report);
  if (view === "proof") return proofView(gallery, report, 2);
  if (view === "check-font") return "reason" in report ? unreadableView(report) : checkView(gallery, report, 2);
  return ("tolerance" in report ? appearanceView : comparisonView)(gallery, report, 2);
}

for (const report of reports) document.querySelector("main")?.append(viewOf(report));
