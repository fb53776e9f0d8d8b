// A section that shows the result of long work: what it was made from, whether that still holds, and
// the ways to keep it.
/** @import { Illustrated } from "../library/index.js" */
/** @import { Remote } from "./remote.js" */
/** @import { Session } from "./session.js" */
import { html } from "../views/elements.js";
import { byId } from "./controls.js";

/**
 * `inputs` is all that the result depends on; fonts are compared by identity. `link` makes it again.
 * @template Result
 * @typedef {{
 *   inputs: unknown[], link: string, view: string, title: string, file: string,
 *   work: (remote: Remote) => Promise<Result>, draw: (result: Result) => Element
 * }} Order
 */

const FOR_PAGES_ONLY = ["gallery", "pictures", "example_pictures", "rule_sentences"];

/**
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/**
 * @param {string} label
 * @param {(button: HTMLButtonElement) => unknown} react
 */
export function button(label, react) {
  const element = html("button", { type: "button" }, label);
  element.onclick = () => react(element);
  return element;
}

/**
 * @param {string} link
 * @param {HTMLButtonElement} pressed
 */
async function copyLink(link, pressed) {
  try {
    await navigator.clipboard.writeText(link);
    pressed.textContent = "Copied; your own font must be sent with it";
  } catch {
    pressed.replaceWith(html("input", { readonly: true, value: link, "aria-label": "The link, to copy" }));
  }
}

/** @template {Illustrated} Result */
export class Report {
  /** @type {{ order: Order<Result>, result: Result } | undefined} */
  made;
  /** @type {typeof this.made} */
  #shown;
  /** @type {Order<Result> | undefined} */
  running;
  #note = html("p", { class: "stale", role: "status" });

  /**
   * @param {string} name Of its elements.
   * @param {Session} session
   */
  constructor(name, session) {
    this.name = name;
    this.session = session;
  }

  /** @param {Order<Result>} order */
  async make(order) {
    this.running = order;
    try {
      const result = await this.session.slowly(byId(`${this.name}-progress`), order.work);
      this.made = { order, result };
    } finally {
      if (this.running === order) this.running = undefined;
    }
  }

  clear() {
    this.session.cancel(byId(`${this.name}-progress`));
    this.made = this.running = undefined;
  }

  /** @param {NonNullable<typeof this.made>} made */
  #keeping({ order: { view, title, file, link }, result }) {
    const name = `${file.replace(/\.[^.]*$/, "")}-${this.name}`;
    const json = () => JSON.stringify(result, (key, value) => (FOR_PAGES_ONLY.includes(key) ? undefined : value));
    const page = () => this.session.quickly((remote) => remote.call("page", view, title, result));
    return html(
      "p",
      { class: "actions" },
      button("Save the page", async () => download(`${name}.html`, "text/html", await page())),
      view !== "proof" && button(view === "check-font" ? "Save the JSON, a baseline" : "Save the JSON", () => download(`${name}.json`, "application/json", json())),
      button("Copy the link", (pressed) => copyLink(link, pressed)),
    );
  }

  /** @param {() => unknown[]} inputs Those that it would have now. */
  show(inputs) {
    const { made } = this;
    const isStale = made && inputs().some((each, i) => each !== made.order.inputs[i]);
    const note = isStale ? "Out of date: the font, the text or the settings have changed since. Press the button above to make it again." : "";
    if (this.#note.textContent !== note) this.#note.textContent = note;
    byId(`${this.name}-report`).classList.toggle("out-of-date", Boolean(isStale));
    if (made === this.#shown) return;
    this.#shown = made;
    byId(`${this.name}-report`).replaceChildren(...(made ? [this.#note, this.#keeping(made), made.order.draw(made.result)] : []));
  }
}
