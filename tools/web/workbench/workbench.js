// What the page does when something is typed, chosen or dropped.
/** @import { Assets } from "./assets.js" */
/** @import { Drawn } from "./lines.js" */
/** @import { Loaded } from "./session.js" */
import { readExplanation } from "../library/akshara.js";
import { comparisonView } from "../views/differences.js";
import { checkView } from "../views/findings.js";
import { appearanceView } from "../views/overlays.js";
import { byId, offer, showSettings, showSize, showText } from "./controls.js";
import { showLines, sidesFor, storyView } from "./lines.js";
import { Cancelled } from "./remote.js";
import { textFor } from "./samples.js";
import { Session } from "./session.js";
import { MOST_TYPED, readState, settingsOf, writeState } from "./state.js";
import { update } from "./update.js";
import { sayVerdict, showVerdict } from "./verdict.js";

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

/**
 * @param {Uint8Array} first
 * @param {Uint8Array} second
 */
function sameBytes(first, second) {
  return first.length === second.length && first.every((byte, i) => byte === second[i]);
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
  #checks = 0;
  /** @type {import("../library/index.js").FontInfo | undefined} */
  #info;
  /** Builds that a later one of the same name has replaced. */
  #earlier = new Set();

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
    showSize(state);
    this.list = undefined;
    if (!wanted || wanted === file.name) return this.useFont(file);
    await this.useFont(file, wanted);
    say(`This link was made with the font ${wanted}. Drop that here; until then, you see ${file.name}`);
  }

  /**
   * A font of the user's. The build that it replaces is kept, under a name that tells it apart, and
   * becomes the one to compare with.
   * @param {Loaded} file
   */
  async takeFont(file) {
    const before = this.files.get(file.name);
    await this.chooseFont(file, async () => {
      if (!before || sameBytes(before.bytes, file.bytes)) return;
      const earlier = { ...before, name: `${file.name} (earlier build ${this.#earlier.size + 1})` };
      this.#earlier.add(earlier);
      this.files.set(earlier.name, earlier);
      const second = this.session.fonts.second?.file;
      if (!second || this.#earlier.has(second)) await this.session.open("second", earlier, 0);
    });
  }

  /** @param {Loaded} file */
  async takeSecondFont(file) {
    const twin = file.name === this.session.fonts.first?.file.name;
    await this.session.open("second", twin ? { ...file, name: `${file.name} (second)` } : file, 0);
    if (this.state.sides !== "glyphs") this.state.sides = "fonts";
    this.offerSides();
  }

  /**
   * A sample gives way to one in the font's script, unless a link asked for that font with it.
   * @param {Loaded} file
   * @param {() => Promise<void>} [opened]
   */
  chooseFont(file, opened) {
    const { state } = this;
    const awaited = file.name === state.font && !this.files.has(file.name);
    return this.useFont(file, file.name, async ({ scripts }) => {
      await opened?.();
      const text = awaited ? state.text : textFor(state.text, scripts, this.examples.map((each) => each.text));
      if (text === state.text) return;
      Object.assign(state, { text, at: "", shaper: "" });
      showText(text);
    });
  }

  /**
   * The text and the settings stay, and reports are made again.
   * @param {Loaded} file
   * @param {string} name For the link.
   * @param {(info: import("../library/index.js").FontInfo) => Promise<void>} [opened] Runs if it is usable.
   */
  async useFont(file, name = file.name, opened) {
    const { state, session } = this;
    const face = name === state.font && name === file.name ? Number(state.face) || 0 : 0;
    const info = await session.open("first", file, face).catch(async (error) => {
      if (!face) throw error;
      return session.open("first", file, 0);
    });
    await opened?.(info);
    this.#info = info;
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
    sayVerdict("");
    await this.redraw();
    if (name !== file.name) return;
    if (this.#isOwnFont || state.report === "check") this.#runCheck().catch(say);
    if (state.report === "compare") this.compare().catch(say);
  }

  /** As opposed to one of the examples. */
  get #isOwnFont() {
    return !this.examples.some((each) => each === this.session.fonts.first?.file);
  }

  offerSides() {
    const second = this.session.fonts.second?.file.name;
    const choices = [
      ["", "Akshara and stock"],
      ["windows", "Akshara and Windows"],
      ["tags", "The new tag and the old"],
      ["fonts", `This font and ${second ?? "a second one"}, as drawn`],
      ["glyphs", `This font and ${second ?? "a second one"}, by glyph name`],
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
      const labels = sidesFor(this.#isOwnFont);
      const shapers = labels.map((side) => side.shaper);
      const { text } = state;
      const drawing = this.session.quickly((remote) => remote.call("draw", text, settingsOf(state), shapers));
      writeState(state);
      const { spans, replies } = await drawing;
      this.#drawn = { spans, labels, sides: replies.map((reply) => readExplanation(reply, text)) };
      showLines(byId("lines"), this.#drawn, state, (shaper, start) => this.#choose(shaper, start));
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
  #explain = (text, kind, place) =>
    void attempt(async () => {
      const shaper = kind === "windows-differs" ? "akshara_windows" : kind ? "akshara_stock" : "";
      byId("text").value = text;
      Object.assign(this.state, { text, shaper, at: "" });
      if (place && this.#info) {
        Object.assign(this.state, { language: place.language ?? "", axes: place.variations ?? "" });
        showSettings(this.#info, this.state, () => attempt(() => this.redraw()));
      }
      await this.redraw();
      byId("story-title").focus({ preventScroll: true });
      byId("text").scrollIntoView();
    });

  check() {
    writeState(Object.assign(this.state, { report: "check" }));
    return this.#runCheck();
  }

  async #runCheck() {
    const { features } = settingsOf(this.state);
    const checking = this.session.slowly(byId("check-progress"), (remote) => remote.call("check", { features }));
    const turn = ++this.#checks;
    sayVerdict("Checking the font…");
    const report = await checking.finally(() => turn === this.#checks && sayVerdict(""));
    showVerdict(report);
    byId("check-report").replaceChildren(checkView(report.gallery ?? [], report, 3, this.#explain));
  }

  async compare() {
    const { state, session, list } = this;
    writeState(Object.assign(state, { report: "compare" }));
    const twoFonts = state.sides === "fonts" || state.sides === "glyphs";
    if (twoFonts && !session.fonts.second) throw new Error("Choose or drop the second font first");
    if (state.sides === "fonts") return this.#compareAppearance();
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
      remote.call("compare", text, options, twoFonts),
    );
    byId("compare-report").replaceChildren(comparisonView(report.gallery ?? [], report, 3, this.#explain));
  }

  async #compareAppearance() {
    const { state, session, list } = this;
    const { features } = settingsOf(state);
    const options = { features, text: list?.text ?? state.words, file: list?.name, pictures: MOST_GROUPS };
    const secondIsOlder = this.#earlier.has(session.fonts.second?.file);
    const report = await session.slowly(byId("compare-progress"), (remote) =>
      remote.call("compareAppearance", options, secondIsOlder),
    );
    byId("compare-report").replaceChildren(appearanceView(report.gallery ?? [], report, 3, this.#explain));
  }
}
