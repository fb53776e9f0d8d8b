// An example takes the place of the user's text and settings, which are kept to go back to.
/** @import { Shown } from "../views/findings.js" */
/** @import { State } from "./state.js" */

export class Detours {
  /** @type {Partial<State>[]} */
  #kept = [];
  /** @type {{ text: string, settings: string, fault?: string } | undefined} */
  #example;

  /** @param {State} state */
  constructor(state) {
    this.state = state;
  }

  /** Once the user has typed over an example, the text is the user's again. */
  get example() {
    return this.#example?.text === this.state.text ? this.#example : undefined;
  }

  /** What the check has found holds only under the settings that the example came with. */
  get fault() {
    return this.example?.settings === this.#settings() ? this.example?.fault : undefined;
  }

  #settings() {
    const { language, tag, axes, features } = this.state;
    return [language, tag, axes, features].join("|");
  }

  get canGoBack() {
    return this.#kept.length > 0;
  }

  #own() {
    const { text, language, tag, axes, features, shaper, at } = this.state;
    return { text, language, tag, axes, features, shaper, at };
  }

  /**
   * @param {string} text
   * @param {Shown} [shown]
   */
  take(text, shown) {
    if (!this.example) this.#kept.push(this.#own());
    const place = shown && { language: shown.language ?? "", axes: shown.variations ?? "", tag: shown.tag ? "old" : "" };
    Object.assign(this.state, { text, shaper: shown?.shaper ?? "", at: "", features: shown?.features ?? this.state.features }, place);
    this.#example = { text, settings: this.#settings(), fault: shown?.fault };
  }

  goBack() {
    const earlier = this.#kept.pop();
    if (!this.example) this.#kept.unshift(this.#own());
    this.#example = undefined;
    Object.assign(this.state, earlier);
  }

  /** The example stays for a new build, of which the fault may not be true. */
  forgetFault() {
    if (this.#example) this.#example.fault = undefined;
  }
}
