// The text as the shapers draw it, and the steps of the chosen syllable.
/** @import { Drawn } from "./lines.js" */
/** @import { Session } from "./session.js" */
/** @import { State } from "./state.js" */
import { readExplanation } from "../library/akshara.js";
import { byId } from "./controls.js";
import { showLines, sidesFor, storyView } from "./lines.js";
import { MOST_TYPED, settingsOf } from "./state.js";
import { update } from "./update.js";

export class Drawing {
  /** @type {Drawn | undefined} */
  #drawn;
  /** What that was made from. */
  #inputs = /** @type {unknown[]} */ ([]);
  /** @type {Promise<void> | undefined} */
  #working;

  /**
   * @param {Session} session
   * @param {(shaper: string, at: string) => void} choose
   */
  constructor(session, choose) {
    this.session = session;
    this.choose = choose;
  }

  /** @param {State} state */
  #inputsFor({ text, language, tag, features, axes }) {
    return [this.session.fonts.first, text, language, tag, features, axes];
  }

  /** @param {State} state */
  #isStale(state) {
    return this.#inputsFor(state).some((each, i) => each !== this.#inputs[i]);
  }

  /**
   * Keys that come while one is being drawn are drawn together.
   * @param {State} state
   */
  async show(state) {
    if (this.#working || this.#isStale(state)) return (this.#working ??= this.#catchUp(state).finally(() => (this.#working = undefined)));
    this.#tell(state);
  }

  /** @param {State} state */
  async #catchUp(state) {
    while (this.#isStale(state)) {
      this.#inputs = this.#inputsFor(state);
      try {
        this.#drawn = await this.#draw(state);
      } catch (error) {
        // An earlier drawing would pass for this one.
        this.#drawn = undefined;
        for (const id of ["lines", "story"]) byId(id).replaceChildren();
        if (!this.#isStale(state)) throw error;
        continue;
      }
      showLines(byId("lines"), this.#drawn, state, (shaper, start) => this.choose(shaper, String(start)));
      this.#tell(state);
    }
  }

  /** @param {State} state */
  async #draw(state) {
    const { text } = state;
    if (text.length > MOST_TYPED) throw new Error(`The text may have ${MOST_TYPED} characters; give a longer one to Compare, below`);
    const labels = sidesFor(Boolean(this.session.fonts.first?.file.own));
    const shapers = labels.map((side) => side.shaper);
    const { spans, replies } = await this.session.quickly((remote) => remote.call("draw", text, settingsOf(state), shapers));
    return { spans, labels, sides: replies.map((reply) => readExplanation(reply, text)) };
  }

  /** @param {State} state */
  #tell(state) {
    if (!this.#drawn) return;
    // A row that draws nothing new is shown only while it is the chosen one.
    const row = byId("lines").querySelector(`[hidden] > [data-shaper="${CSS.escape(state.shaper)}"]`);
    if (row) showLines(byId("lines"), this.#drawn, state, () => {});
    update(byId("story"), storyView(byId("lines"), this.#drawn, state));
  }
}
