// Draws a page that the command wrote. shaper/tool/page.c is the other side.
import { comparisonView } from "./differences.js";
import { runView } from "./explanation.js";
import { checkView } from "./findings.js";

const { view, reports, gallery } = JSON.parse(document.getElementById("data")?.textContent ?? "");
for (const report of reports)
  document.querySelector("main")?.append(
    view === "explain" ? runView(gallery, report) : (view === "compare" ? comparisonView : checkView)(gallery, report, 2),
  );
