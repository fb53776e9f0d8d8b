// The fonts in hand, and the workers that have them.
/** @import { Assets } from "./assets.js" */
/** @import { Loaded } from "./shelf.js" */
import { html } from "../views/elements.js";
import { Remote } from "./remote.js";

/** A font can ask for any amount of work. */
const PATIENCE_SECONDS = 10;

export class Session {
  #assets;
  /** @type {Partial<Record<"first" | "second", { file: Loaded, index: number, info: import("../library/index.js").FontInfo }>>} */
  fonts = {};
  /** @type {Map<HTMLElement, Remote>} */
  #jobs = new Map();

  /** @param {Assets} assets */
  constructor(assets) {
    this.#assets = assets;
    this.live = new Remote(assets);
  }

  #freshWorker() {
    const remote = new Remote(this.#assets);
    for (const slot of /** @type {const} */ (["first", "second"])) {
      const font = this.fonts[slot];
      if (font) remote.call("open", slot, font.file, font.index).catch(() => {});
    }
    return remote;
  }

  /**
   * Short work, in the worker that is always there.
   * @template T
   * @param {(remote: Remote) => Promise<T>} work
   */
  async quickly(work) {
    const timer = setTimeout(() => {
      this.live.end(new Error(`the font took over ${PATIENCE_SECONDS} seconds for this, and was stopped`));
      this.live = this.#freshWorker();
    }, 1000 * PATIENCE_SECONDS);
    return work(this.live).finally(() => clearTimeout(timer));
  }

  /**
   * @param {"first" | "second"} slot
   * @param {Loaded} file
   * @param {number} index
   */
  async open(slot, file, index) {
    const info = await this.quickly((remote) => remote.call("open", slot, file, index));
    this.fonts[slot] = { file, index, info };
    return info;
  }

  /**
   * Fails, with the reason, for a file that is no font.
   * @template {{ name: string, bytes: Uint8Array<ArrayBuffer> }} File
   * @param {File} file
   */
  async usable(file) {
    await this.quickly((remote) => remote.call("tryOut", file));
    return file;
  }

  /** Only long work uses it, and that starts a worker with the fonts that are in hand. */
  closeSecond() {
    delete this.fonts.second;
  }

  /**
   * Long work, in a worker of its own, with a progress bar and a button to cancel in `place`.
   * @template T
   * @param {HTMLElement} place
   * @param {(remote: Remote) => Promise<T>} work
   */
  async slowly(place, work) {
    this.cancel(place);
    const remote = this.#freshWorker();
    this.#jobs.set(place, remote);
    const bar = html("progress", { "aria-label": "Progress" });
    const button = html("button", { type: "button" }, "Cancel");
    // What is left at the end, sorting and drawing, cannot be measured.
    remote.onProgress = (done) => (done < 0.98 ? (bar.value = done) : bar.removeAttribute("value"));
    button.onclick = () => {
      place.parentElement?.querySelector("button")?.focus();
      remote.end();
    };
    place.replaceChildren(bar, button);
    try {
      return await work(remote);
    } finally {
      remote.end();
      bar.remove();
      button.remove();
    }
  }

  /** @param {HTMLElement} place */
  cancel(place) {
    this.#jobs.get(place)?.end();
  }
}
