// Starts the workbench, and connects it to the page's controls.
import { html } from "../views/elements.js";
import { readAssets } from "./assets.js";
import { byId } from "./controls.js";
import { isFont, onChosen, onDropped, readFile, refuseSource } from "./files.js";
import { comparesFonts } from "./orders.js";
import { attempt, say, Workbench } from "./workbench.js";

/**
 * @param {string} id
 * @param {string} event
 * @param {(value: string) => Promise<unknown>} react
 */
function on(id, event, react) {
  byId(id).addEventListener(event, () => attempt(() => react(byId(id).value)));
}

/** @param {Workbench} bench */
function connectSettings(bench) {
  const useChosen = async () => {
    const font = bench.shelf.named(byId("font").value);
    if (font) await bench.useFont(font);
  };
  for (const key of ["text", "language", "tag", "size"]) on(key, "input", (value) => bench.change({ [key]: value }));
  on("font", "change", useChosen);
  on("face", "change", (face) => ((bench.state.face = face), useChosen()));
  on("back", "click", () => (bench.detours.goBack(), byId("text").focus(), bench.show()));
  on("check", "click", () => bench.check());
  on("proof", "click", () => bench.proof());
  on("compare", "click", () => bench.compare());
  on("words", "input", (words) => ((bench.list = undefined), bench.change({ words, over: words ? "words" : "" })));
  on("over", "change", (over) => ((bench.state.over = over), bench.compare()));
  on("swap", "click", () => ((bench.state.older = bench.state.older === "second" ? "first" : "second"), bench.compare()));
  on("remove", "click", () => (bench.removeSecondFont(), byId("compare").focus(), bench.show()));
  on("sides", "change", (sides) => {
    const comparedFonts = comparesFonts(bench);
    bench.state.sides = sides;
    // Words that are left over from another comparison are no choice for this one.
    if (comparesFonts(bench) !== comparedFonts) bench.state.over = comparedFonts ? "" : "common";
    return bench.compare();
  });
}

/**
 * @param {Workbench} bench
 * @param {File} file
 */
async function takeWords(bench, file) {
  const { name, bytes } = await readFile(file, "word list");
  const text = await bench.session.slowly(byId("compare-progress"), (remote) =>
    remote.call("decode", bytes).catch((error) => {
      error.message = `${name} is neither a font nor text: ${error.message}`;
      throw error;
    }),
  );
  if (/^\s*\{\s*"/.test(text)) throw new Error(`${name} is JSON, not a word list. A baseline is for “akshara check-font --baseline”`);
  if (!/[\u0900-\u0DFF]/.test(text)) throw new Error(`${name} is neither a font nor a list of Indic words`);
  bench.list = { name, text };
  bench.state.over = "words";
  byId("compare-title").scrollIntoView();
  await bench.compare();
}

/**
 * Of several fonts, the newest is opened, the one before it is compared with it, and all that can be used are listed.
 * @param {Workbench} bench
 * @param {File[]} files
 * @param {boolean} asSecond
 */
async function takeFonts(bench, files, asSecond) {
  const { shelf, session } = bench;
  const read = await Promise.allSettled(files.map((file) => readFile(file, "font").then((font) => session.usable(font))));
  const fonts = read.flatMap((each) => (each.status === "fulfilled" ? [each.value] : [])).sort((a, b) => a.modified - b.modified).reverse();
  const [first, second, ...others] = asSecond && fonts.length === 1 ? [undefined, ...fonts] : fonts;
  const refusals = read.flatMap((each) => (each.status === "rejected" ? [each.reason.message] : []));
  if (first) await bench.useFont(shelf.label(first));
  if (refusals.length) say(refusals.join(". "));
  for (const font of others) if (font) shelf.keep(shelf.label(font, true));
  if (second) await bench.useSecondFont(shelf.label(first ? { ...second, modified: Math.min(second.modified, first.modified - 1) } : second, true));
}

/** @param {Workbench} bench */
function connectFiles(bench) {
  onChosen(byId("font-file"), (file) => attempt(() => takeFonts(bench, [file], false)));
  onChosen(byId("other-file"), (file) => attempt(() => takeFonts(bench, [file], true)));
  onChosen(byId("words-file"), (file) => attempt(() => takeWords(bench, file)));
  onDropped((files, target) =>
    attempt(async () => {
      /** @type {File[]} */
      const fonts = [];
      for (const file of files) {
        await refuseSource(file);
        if ((await isFont(file)) || /\.([ot]t[fc]|woff2?)$/i.test(file.name)) fonts.push(file);
      }
      await takeFonts(bench, fonts, target.closest("#comparing") !== null);
      for (const file of files) if (!fonts.includes(file)) await takeWords(bench, file);
    }),
  );
}

attempt(async () => {
  const assets = await readAssets();
  const bench = new Workbench(assets);
  connectSettings(bench);
  connectFiles(bench);
  onhashchange = () => attempt(() => bench.follow());
  byId("about").textContent = `Akshara ${assets.version}, on HarfBuzz ${await bench.session.live.version}.`;
  for (const [name, text] of Object.entries(assets.licences))
    byId("licences").append(html("details", {}, html("summary", {}, name), html("pre", {}, text)));
  await bench.follow();
});
