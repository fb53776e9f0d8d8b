// What the page does when something is typed, chosen or dropped.
/** @import { Assets } from "./assets.js" */
/** @import { Drawn } from "./lines.js" */
/** @import { Loaded } from "./session.js" */
import { readExplanation } from "../library/akshara.js";
import { comparisonView } from "../views/differences.js";
import { checkView } from "../views/findings.js";
import { byId, offer, showSettings } from "./controls.js";
import { showLines, sides, storyView } from "./lines.js";
import { Cancelled } from "./remote.js";
import { Session } from "./session.js";
import { MOST_TYPED, readState, settingsOf, writeState } from "./state.js";
import { update } from "./update.js";

const MOST_GROUPS = 200;

/**
 * Shows why the work failed, and takes away what was said of earlier work.
 * @param {() => Promise<unknown>} work
 */
export async function attempt(work) {
  byId("message").textContent = "";
  await work().catch(say);
}

/** @param {unknown} error */
function say(error) {
  if (!(error instanceof Cancelled)) byId("message").textContent = `${error instanceof Error ? error.message : error}.`;
}

export class Workbench {
  state = readState();
  /** @type {{ name: string, text: string } | undefined} */
  list;
  /** @type {Drawn | undefined} */
  #drawn;
  /** @type {Promise<void> | undefined} */
  #drawing;
  #stale = false;

  /** @param {Assets} assets */
  constructor(assets) {
    this.examples = assets.fonts;
    /** @type {Map<string, Loaded>} */
    this.files = new Map(assets.fonts.map((font) => [font.name, font]));
    this.session = new Session(assets);
  }

  /** Takes everything from the fragment. */
  async follow() {
    const state = Object.assign(this.state, readState());
    const wanted = state.font;
    const file = this.files.get(wanted) ?? this.examples[0];
    if (!new URLSearchParams(location.hash.slice(1)).has("text"))
      state.text = (this.examples.find((each) => each === file) ?? this.examples[0]).text;
    byId("text").value = state.text;
    byId("words").value = state.words;
    this.list = undefined;
    if (!wanted || wanted === file.name) return this.useFont(file);
    await this.useFont(file, wanted);
    say(`This link was made with the font ${wanted}. Drop that here; until then, you see ${file.name}`);
  }

  /**
   * The text and the settings stay, and reports are made again.
   * @param {Loaded} file
   * @param {string} name For the link.
   */
  async useFont(file, name = file.name) {
    const { state, session } = this;
    const face = name === state.font && name === file.name ? Number(state.face) || 0 : 0;
    const info = await session.open("first", file, face).catch(async (error) => {
      if (!face) throw error;
      return session.open("first", file, 0);
    });
    if (name === file.name) state.face = String(session.fonts.first?.index || "");
    state.font = name;
    this.files.set(file.name, file);
    offer(byId("font"), [...this.files.keys()].map((each) => [each, each]), file.name);
    showSettings(info, state, () => attempt(() => this.redraw()));
    this.offerSides();
    for (const report of ["check", "compare"]) {
      session.cancel(byId(`${report}-progress`));
      byId(`${report}-report`).replaceChildren();
    }
    await this.redraw();
    if (name === file.name && (state.report === "check" || state.report === "compare"))
      this[state.report]().catch(say);
  }

  offerSides() {
    const second = this.session.fonts.second?.file.name;
    const choices = [
      ["", "Akshara and stock"],
      ["windows", "Akshara and Windows"],
      ["tags", "The new tag and the old"],
      ["fonts", `This font and ${second ?? "a second one"}`],
    ];
    offer(byId("sides"), choices, this.state.sides);
  }

  /** Keys that come while one is being drawn are drawn together. */
  redraw() {
    this.#stale = true;
    this.#drawing ??= this.#drawWhileStale().finally(() => (this.#drawing = undefined));
    return this.#drawing;
  }

  async #drawWhileStale() {
    const { state } = this;
    while (this.#stale) {
      this.#stale = false;
      if (state.text.length > MOST_TYPED)
        throw new Error(`The text may have ${MOST_TYPED} characters; give a longer one to Compare, below`);
      const shapers = sides.map((side) => side.shaper);
      const { text } = state;
      const drawing = this.session.quickly((remote) => remote.call("draw", text, settingsOf(state), shapers));
      writeState(state);
      const { spans, replies } = await drawing;
      this.#drawn = { spans, sides: replies.map((reply) => readExplanation(reply, text)) };
      showLines(byId("lines"), this.#drawn, (shaper, start) => this.#choose(shaper, start));
      this.#tell();
    }
  }

  /**
   * @param {string} shaper
   * @param {number} start
   */
  #choose(shaper, start) {
    writeState(Object.assign(this.state, { shaper, at: String(start) }));
    this.#tell();
  }

  #tell() {
    if (this.#drawn) update(byId("story"), storyView(byId("lines"), this.#drawn, this.state));
  }

  /** @type {import("../views/findings.js").Opener} */
  #explain = (text, kind) =>
    void attempt(async () => {
      const shaper = kind === "windows-differs" ? "akshara_windows" : kind ? "akshara_stock" : "";
      byId("text").value = text;
      Object.assign(this.state, { text, shaper, at: "" });
      await this.redraw();
      byId("story-title").focus({ preventScroll: true });
      byId("text").scrollIntoView();
    });

  async check() {
    const { state } = this;
    writeState(Object.assign(state, { report: "check" }));
    const { variations } = settingsOf(state);
    const report = await this.session.slowly(byId("check-progress"), (remote) => remote.call("check", { variations }));
    byId("check-report").replaceChildren(checkView(report.gallery ?? [], report, 3, this.#explain));
  }

  async compare() {
    const { state, session, list } = this;
    writeState(Object.assign(state, { report: "compare" }));
    if (state.sides === "fonts" && !session.fonts.second) throw new Error("Choose or drop the second font first");
    /** @type {import("../library/index.js").CompareOptions} */
    const options = {
      ...settingsOf(state),
      otherShaper: state.sides === "windows" ? "akshara_windows" : "ot",
      models: state.sides === "tags",
      file: list?.name,
      pictures: MOST_GROUPS,
    };
    const text = list?.text ?? (state.words || state.text);
    const report = await session.slowly(byId("compare-progress"), (remote) =>
      remote.call("compare", text, options, state.sides === "fonts"),
    );
    byId("compare-report").replaceChildren(comparisonView(report.gallery ?? [], report, 3, this.#explain));
  }
}
