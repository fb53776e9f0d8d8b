// Draws a page that the command wrote. tools/command/page.c is the other side.
import { comparisonView } from "./differences.js";
import { runView } from "./explanation.js";
import { checkView } from "./findings.js";
import { appearanceView } from "./overlays.js";
import { proofView } from "./proof.js";

const { view, reports, gallery } = JSON.parse(document.getElementById("data")?.textContent ?? "");
for (const report of reports) {
  const draw = view === "proof" ? proofView : view === "check-font" ? checkView : "tolerance" in report ? appearanceView : comparisonView;
  document.querySelector("main")?.append(view === "explain" ? runView(gallery, report) : draw(gallery, report, 2));
}
