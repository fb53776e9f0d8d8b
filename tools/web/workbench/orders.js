// What each report would be made from, as the page stands.
/** @import { Appearance, Check, Comparison } from "../library/index.js" */
/** @import { Order } from "./report.js" */
/** @import { Workbench } from "./workbench.js" */
import { comparisonView } from "../views/differences.js";
import { counted } from "../views/elements.js";
import { checkView } from "../views/findings.js";
import { appearanceView } from "../views/overlays.js";
import { proofView } from "../views/proof.js";
import { linkTo, settingsOf } from "./state.js";

const MOST_GROUPS = 200;

/** @param {Workbench} bench */
export const comparesFonts = ({ state }) => state.sides === "fonts" || state.sides === "glyphs";

/**
 * Unless the user has chosen, two fonts are compared on common text, where a few words would hide
 * their differences.
 * @param {Workbench} bench
 */
export function comparedText(bench) {
  const { state, list } = bench;
  if (["common", "text", "words"].includes(state.over)) return state.over;
  return list || state.words ? "words" : comparesFonts(bench) ? "common" : "text";
}

/**
 * @param {Workbench} bench
 * @param {string} features Those to check with. The verdict has none, whatever the page has.
 * @returns {Order<Check>}
 */
export function checkOrder(bench, features = bench.state.features) {
  const font = bench.session.fonts.first;
  const file = font?.file.file ?? "";
  return {
    inputs: [font, bench.state.features],
    link: linkTo({ ...bench.state, features, report: "check" }),
    view: "check-font",
    title: "Akshara checks",
    file,
    work: (remote) => remote.call("check", { features: settingsOf({ ...bench.state, features }).features }),
    draw: (report) => checkView(report.gallery ?? [], report, 3, (text, shown) => bench.explain(text, { ...shown, features }), file),
  };
}

/**
 * @param {Workbench} bench
 * @returns {Order<Check>}
 */
export function proofOrder({ state, session: { fonts }, explain }) {
  const { language, features, variations } = settingsOf(state);
  const shown = { language: state.language, variations: state.axes };
  return {
    inputs: [fonts.first, fonts.second, state.language, state.features, state.axes],
    link: linkTo({ ...state, report: "proof" }),
    view: "proof",
    title: "Akshara proof",
    file: fonts.first?.file.file ?? "",
    work: (remote) => remote.call("proof", { language, features, variations }),
    draw: (report) => proofView(report.gallery ?? [], report, 3, (text) => explain(text, shown)),
  };
}

/**
 * @param {Workbench} bench
 * @param {string} over
 * @param {Record<string, string>} settings
 */
function describe({ state, list }, over, settings) {
  const words = list ? `only the words of ${list.name}` : `only your ${counted(state.words.split(/\s+/).filter(Boolean).length, "word")}`;
  const text = { common: "the common syllables", text: `only the text “${state.text}”`, words }[over];
  return [text, ...Object.entries(settings).flatMap(([name, value]) => (value ? [`${name} ${value}`] : []))].join("; ");
}

/**
 * @param {Workbench} bench
 * @returns {Order<Comparison | Appearance>}
 */
export function comparisonOrder(bench) {
  const { state, list, session: { fonts } } = bench;
  const { features, language, tag, axes, sides } = state;
  const over = comparedText(bench);
  const text = over === "common" ? undefined : over === "text" ? state.text : (list?.text ?? state.words);
  // A comparison of appearance tries every language and instance by itself.
  const settings = { features, tag: tag || (comparesFonts(bench) ? "of today's programs only" : ""), ...(sides !== "fonts" && { language, instance: axes }) };
  const all = settingsOf(state);
  const options = { file: over === "words" ? list?.name : undefined, pictures: MOST_GROUPS };
  const secondIsOlder = comparesFonts(bench) ? state.older === "second" : undefined;
  // Only the page knows where the text came from.
  const scope = describe(bench, over, settings);
  return {
    inputs: [fonts.first, comparesFonts(bench) && fonts.second, sides, secondIsOlder, text, JSON.stringify(settings)],
    link: linkTo({ ...state, words: list?.text ?? state.words, report: "compare" }),
    view: "compare",
    title: "Akshara compares",
    file: fonts.first?.file.file ?? "",
    work: async (remote) => ({
      ...(await (sides === "fonts"
        ? remote.call("compareAppearance", { ...options, features: all.features, tag: all.tag, text }, Boolean(secondIsOlder))
        : remote.call("compare", text, { ...all, ...options, otherShaper: sides === "windows" ? "akshara_windows" : "ot", models: sides === "tags" }, secondIsOlder))),
      scope,
    }),
    draw: (report) =>
      "tolerance" in report
        ? appearanceView(report.gallery ?? [], report, 3, bench.explain)
        : comparisonView(report.gallery ?? [], report, 3, bench.explain),
  };
}
