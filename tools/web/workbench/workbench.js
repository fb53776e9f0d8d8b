// The page's one state, and all that changes it. After any change, show() draws every section from it.
/** @import { Appearance, Check, Comparison } from "../library/index.js" */
/** @import { Assets } from "./assets.js" */
/** @import { Loaded } from "./shelf.js" */
/** @import { State } from "./state.js" */
import { html } from "../views/elements.js";
import { byId, offer, showSettings, showSize, showText } from "./controls.js";
import { Detours } from "./detours.js";
import { Drawing } from "./drawing.js";
import { checkOrder, comparedText, comparesFonts, comparisonOrder, proofOrder } from "./orders.js";
import { Cancelled } from "./remote.js";
import { Report } from "./report.js";
import { textFor } from "./samples.js";
import { Session } from "./session.js";
import { isReplaced, Shelf } from "./shelf.js";
import { readState, writeState } from "./state.js";
import { reuse, update } from "./update.js";
import { verdictView } from "./verdict.js";

/**
 * Shows why the work failed, and takes away what was said of earlier work.
 * @param {() => Promise<unknown>} work
 */
export async function attempt(work) {
  byId("message").textContent = "";
  await work().catch(say);
}

/** @param {unknown} error */
export function say(error) {
  if (!(error instanceof Cancelled)) byId("message").textContent = `${error instanceof Error ? error.message : error}.`;
}

export class Workbench {
  /** What a link holds. */
  state = readState();
  /** @type {{ name: string, text: string } | undefined} */
  list;
  detours = new Detours(this.state);
  /** @type {Report<Check>["made"]} The check with no settings. */
  verdict;
  /** What the settings' controls were last built for. */
  #controls = /** @type {unknown[]} */ ([]);

  /** @param {Assets} assets */
  constructor(assets) {
    this.shelf = new Shelf(assets.fonts);
    this.session = new Session(assets);
    this.drawing = new Drawing(this.session, (shaper, at) => attempt(() => this.change({ shaper, at })));
    this.checking = /** @type {Report<Check>} */ (new Report("check", this.session));
    this.proofing = /** @type {Report<Check>} */ (new Report("proof", this.session));
    this.comparing = /** @type {Report<Comparison | Appearance>} */ (new Report("compare", this.session));
  }

  /** @param {Partial<State>} changes */
  change(changes) {
    Object.assign(this.state, changes);
    return this.show();
  }

  show() {
    writeState(this.state);
    this.#showControls();
    this.#showVerdict();
    this.checking.show(() => checkOrder(this).inputs);
    this.proofing.show(() => proofOrder(this).inputs);
    this.comparing.show(() => comparisonOrder(this).inputs);
    return this.drawing.show(this.state);
  }

  #settingsNow() {
    const { face, language, tag, features, axes } = this.state;
    return [this.session.fonts.first, face, language, tag, features, axes];
  }

  #showControls() {
    const { state, session: { fonts: { first, second } } } = this;
    // A control that has just been used must keep the focus, and is right already.
    const used = () => ((this.#controls = this.#settingsNow()), attempt(() => this.show()));
    if (first && this.#settingsNow().some((each, i) => each !== this.#controls[i])) showSettings(first.info, state, used);
    this.#controls = this.#settingsNow();
    offer(byId("font"), this.shelf.fonts.map(({ name }) => [name, name]), first?.file.name ?? "");
    showText(state.text);
    showSize(state);
    byId("back").hidden = !this.detours.canGoBack;
    const { fault } = this.detours;
    update(byId("fault"), fault ? [html("p", { class: "symptom" }, html("b", {}, "The check found"), ` ${fault}`)] : []);
    if (byId("words").value !== state.words) byId("words").value = state.words;
    byId("own-words").textContent = this.list ? `The words of ${this.list.name}` : "Your words";
    byId("over").value = comparedText(this);
    byId("swap").hidden = !second || !comparesFonts(this);
    byId("remove").hidden = !second;
    const other = second?.file.name ?? "a second one";
    const sides = [
      ["", "Akshara and HarfBuzz alone"],
      ["windows", "Akshara and Windows"],
      ["tags", "The new tag and the old"],
      ["fonts", `This font and ${other}, as drawn`],
      ["glyphs", `This font and ${other}, by glyph name`],
    ];
    offer(byId("sides"), sides, state.sides);
  }

  #showVerdict() {
    const { verdict } = this;
    const old = byId("verdict").firstElementChild ?? undefined;
    const view = verdict
      ? reuse(old, [verdict.result.font, verdict.result.errors], () => verdictView(verdict.result, this.explain, () => this.#showShippedReport()))
      : this.checking.running
        ? html("p", {}, "Checking the font…")
        : this.session.fonts.first?.file.own && html("p", {}, "This font is not checked yet. Press “Check the font”, below.");
    update(byId("verdict"), view ? [view] : []);
  }

  #showShippedReport() {
    this.checking.made = this.verdict && { ...this.verdict, order: checkOrder(this, "") };
    attempt(() => this.change({ report: "check" }));
    byId("check-title").focus({ preventScroll: true });
    byId("check-title").scrollIntoView();
  }

  /** Takes everything from the fragment. */
  async follow() {
    const state = Object.assign(this.state, readState());
    const linked = this.shelf.linked(state);
    const font = linked ?? this.shelf.fonts[0];
    if (!new URLSearchParams(location.hash.slice(1)).has("text")) state.text = font.sample ?? "";
    this.list = undefined;
    this.detours = new Detours(state);
    const awaited = !linked && state.font;
    await this.#open(font, awaited ? 0 : Number(state.face) || 0);
    if (!awaited) return this.#begin(font);
    await this.show();
    say(`This link was made with the font ${awaited}. Drop that here; until then, you see our example ${font.name}`);
  }

  /**
   * Nothing changes if the font is unusable.
   * @param {Loaded} font
   * @param {number} face
   */
  async #open(font, face) {
    const { session } = this;
    await session.open("first", font, face).catch((error) => (face ? session.open("first", font, 0) : Promise.reject(error)));
    this.verdict = undefined;
    this.detours.forgetFault();
    for (const report of [this.checking, this.proofing, this.comparing]) report.clear();
  }

  /**
   * The reports that were asked for are made again.
   * @param {Loaded} font
   */
  async #begin(font) {
    const { state } = this;
    const face = String(this.session.fonts.first?.index || "");
    const drawn = this.change({ font: font.file, own: font.own ? "1" : "", face });
    if (font.own || state.report === "check") this.#check(state.report === "check").catch(say);
    if (state.report === "proof") this.proof().catch(say);
    if (state.report === "compare") this.compare().catch(say);
    await drawn;
  }

  /**
   * The user's text and settings stay. But a sample gives way to one that suits the font, and so does
   * what belongs to another font, unless a link has asked for this font with it.
   * @param {Loaded} font
   */
  async useFont(font) {
    const { state, shelf, session } = this;
    const isLinked = font.file === state.font;
    const isAwaited = isLinked && !shelf.linked(state);
    const before = session.fonts.first;
    await this.#open(font, isLinked ? Number(state.face) || 0 : 0);
    if (!isLinked) this.#leaveOtherFont(before);
    const replaced = shelf.keep(font);
    const second = session.fonts.second?.file;
    if (second === font && before && before.file !== font) await this.#tradePlaces(before.file);
    else if (replaced && (!second || isReplaced(second))) await this.#openSecond(replaced);
    else if (second) state.older = second.modified < font.modified ? "second" : "first";
    const sample = shelf.samples.includes(state.text) && font.sample;
    const text = isAwaited ? state.text : sample || textFor(state.text, session.fonts.first?.info.scripts ?? [], shelf.samples);
    if (text !== state.text) Object.assign(state, { text, at: "", shaper: "" });
    await this.#begin(font);
  }

  /**
   * The second font has become the first, and would else be compared with itself.
   * @param {Loaded} former
   */
  async #tradePlaces(former) {
    await this.session.open("second", former, 0);
    Object.assign(this.state, { second: former.file, older: this.state.older === "second" ? "first" : "second" });
  }

  /** @param {Session["fonts"]["first"]} before */
  #leaveOtherFont(before) {
    const { state, session: { fonts: { first, second } } } = this;
    if (this.detours.example) this.detours.goBack();
    if (before?.file.own && !before.info.scripts.some((script) => first?.info.scripts.includes(script))) Object.assign(state, { tag: "", features: "" });
    if (!first?.info.languages.some((each) => each.language === state.language)) state.language = "";
    if (!second?.info.scripts.some((script) => first?.info.scripts.includes(script))) this.removeSecondFont();
  }

  /** @param {Loaded} font */
  async #openSecond(font) {
    const { state, session } = this;
    // A link cannot tell two files of one name apart, so then their dates do.
    const isAwaited = !session.fonts.second && font.file === state.second && state.second !== state.font;
    await session.open("second", font, 0);
    this.shelf.keep(font);
    if (isAwaited) return;
    Object.assign(state, { second: font.file, older: font.modified < (session.fonts.first?.file.modified ?? 0) ? "second" : "first" });
    if (comparesFonts(this)) state.over = "common";
  }

  /** @param {Loaded} font */
  async useSecondFont(font) {
    await this.#openSecond(font);
    if (!comparesFonts(this)) Object.assign(this.state, { sides: "fonts", over: "common" });
    await this.compare();
  }

  removeSecondFont() {
    const { state } = this;
    this.session.closeSecond();
    if (comparesFonts(this)) Object.assign(state, { sides: "", over: "", report: state.report === "compare" ? "" : state.report });
    Object.assign(state, { second: "", older: "" });
  }

  /** @type {import("../views/findings.js").Opener} */
  explain = (text, shown) =>
    void attempt(async () => {
      this.detours.take(text, shown);
      await this.show();
      byId("story-title").focus({ preventScroll: true });
      byId("text").scrollIntoView();
    });

  /**
   * @template {import("../library/index.js").Illustrated} Result
   * @param {Report<Result>} report
   * @param {import("./report.js").Order<Result>} order
   * @param {() => unknown} [then] Called before the result is shown.
   */
  async #make(report, order, then) {
    const work = report.make(order).then(then);
    this.show().catch(say);
    await work.finally(() => this.show().catch(say));
  }

  /**
   * The verdict is always of the font as it ships.
   * @param {boolean} withFeatures
   */
  async #check(withFeatures) {
    const isNarrowed = withFeatures && this.state.features;
    if (!this.verdict || !isNarrowed) await this.#make(this.checking, checkOrder(this, ""), () => (this.verdict = this.checking.made));
    if (isNarrowed) await this.#make(this.checking, checkOrder(this));
  }

  check() {
    this.state.report = "check";
    return this.#check(true);
  }

  proof() {
    this.state.report = "proof";
    return this.#make(this.proofing, proofOrder(this));
  }

  async compare() {
    await this.change({ report: "compare" }).catch(say);
    if (comparesFonts(this) && !this.session.fonts.second)
      throw new Error(`Choose or drop the second font first${this.state.second && `. This link was made with ${this.state.second}`}`);
    if (comparedText(this) === "words" && !this.list && !this.state.words.trim()) throw new Error("Paste or drop some words first");
    await this.#make(this.comparing, comparisonOrder(this));
  }
}
