// Starts the workbench, and connects it to the page's controls.
import { html } from "../views/elements.js";
import { readAssets } from "./assets.js";
import { byId, showSize } from "./controls.js";
import { isFont, onChosen, onDropped, readFile, refuseSource } from "./files.js";
import { writeState } from "./state.js";
import { attempt, Workbench } from "./workbench.js";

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
  const { state } = bench;
  for (const key of /** @type {const} */ (["text", "language", "tag"]))
    on(key, "input", (value) => ((state[key] = value), bench.redraw()));
  const useNamed = async (/** @type {string} */ name) => {
    const file = bench.files.get(name);
    if (file) await bench.chooseFont(file);
  };
  on("size", "input", async (value) => {
    writeState(Object.assign(state, { size: value }));
    showSize(state);
  });
  on("face", "change", (value) => ((state.face = value), useNamed(byId("font").value)));
  on("font", "change", (name) => {
    // An example's text goes with its font, until the user has changed it.
    const example = bench.examples.find((each) => each.name === name);
    if (example && bench.examples.some((each) => each.text === state.text))
      byId("text").value = state.text = example.text;
    return useNamed(name);
  });
  on("sides", "change", (value) => ((state.sides = value), bench.compare()));
  on("words", "input", async (value) => {
    bench.list = undefined;
    byId("words").placeholder = "";
    writeState(Object.assign(state, { words: value }));
  });
  on("check", "click", () => bench.check());
  on("compare", "click", () => bench.compare());
}

/** @param {Workbench} bench */
function connectFiles(bench) {
  /** @type {Record<string, (file: File) => Promise<void>>} */
  const takers = {
    "font-file": async (file) => bench.takeFont(await readFile(file, "font")),
    async "other-file"(file) {
      await bench.takeSecondFont(await readFile(file, "font"));
      await bench.compare();
    },
    async "words-file"(file) {
      const { name, bytes } = await readFile(file, "word list");
      const text = await bench.session.slowly(byId("compare-progress"), (remote) =>
        remote.call("decode", bytes).catch((error) => {
          error.message = `${name} is neither a font nor text: ${error.message}`;
          throw error;
        }),
      );
      if (!/[\u0900-\u0DFF]/.test(text)) throw new Error(`${name} is neither a font nor a list of Indic words`);
      bench.list = { name, text };
      byId("compare-title").scrollIntoView();
      byId("words").value = bench.state.words = "";
      byId("words").placeholder = `The words of ${name}`;
      await bench.compare();
    },
  };
  for (const [id, take] of Object.entries(takers)) onChosen(byId(id), (file) => attempt(() => take(file)));
  onDropped((files, target) =>
    attempt(async () => {
      let second = target.closest("#comparing") !== null;
      for (const file of files) {
        await refuseSource(file);
        const font = (await isFont(file)) || /\.([ot]t[fc]|woff2?)$/i.test(file.name);
        await takers[!font ? "words-file" : second ? "other-file" : "font-file"](file);
        second ||= font;
      }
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
