// Does the work, away from the page. remote.js is the other side.
/** @import * as Types from "../library/index.js" */
import { Akshara } from "../library/akshara.js";

/** @type {Akshara} */
let akshara;
/** @type {Record<string, Types.Font>} */
const fonts = {};

/** @param {number} done */
const onProgress = (done) => postMessage({ done });

export const jobs = {
  /** @param {WebAssembly.Module} module */
  start(module) {
    akshara = new Akshara(module);
    return akshara.harfbuzz;
  },

  /**
   * The font in that slot stays if the new one is unusable.
   * @param {"first" | "second"} slot
   * @param {{ name: string, bytes: Uint8Array<ArrayBuffer> }} file
   * @param {number} index
   */
  async open(slot, { name, bytes }, index) {
    const font = await akshara.openFont(bytes, { name, index });
    fonts[slot]?.close();
    fonts[slot] = font;
    return font.info;
  },

  /** @param {{ name: string, bytes: Uint8Array<ArrayBuffer> }} file */
  tryOut: async ({ name, bytes }) => (await akshara.openFont(bytes, { name })).close(),

  /** @param {Uint8Array<ArrayBuffer>} bytes */
  decode: (bytes) => akshara.decode(bytes),

  /**
   * @param {string} text
   * @param {Types.Settings} settings
   * @param {Types.Shaper[]} shapers
   */
  draw: (text, settings, shapers) => ({
    spans: akshara.syllables(text),
    replies: shapers.map((shaper) => akshara.explainUnread(fonts.first, text, { ...settings, shaper, pictures: true })),
  }),

  /** @param {Types.CheckOptions} options */
  check: (options) => akshara.checkFont(fonts.first, { ...options, pictures: true, onProgress }),

  /** @param {Types.CheckOptions} options */
  proof: (options) => akshara.proof(fonts.first, { ...options, reference: fonts.second, onProgress }),

  /** @param {Parameters<Akshara["pageOf"]>} parts */
  page: (...parts) => akshara.pageOf(...parts),

  /**
   * @param {string | undefined} text None means the common one.
   * @param {Types.CompareOptions} options
   * @param {boolean} [secondIsOlder] Only for two fonts.
   */
  compare(text, options, secondIsOlder) {
    const [font, otherFont] = secondIsOlder ? [fonts.second, fonts.first] : [fonts.first, secondIsOlder === false ? fonts.second : undefined];
    return akshara.compare(font, text ?? akshara.commonText(fonts.first), { ...options, otherFont, onProgress });
  },

  /**
   * @param {Types.AppearanceOptions} options
   * @param {boolean} secondIsOlder
   */
  compareAppearance(options, secondIsOlder) {
    const [older, newer] = secondIsOlder ? [fonts.second, fonts.first] : [fonts.first, fonts.second];
    return akshara.compareAppearance(older, newer, { ...options, onProgress });
  },
};

// One at a time and in order, although opening a font waits for its unpacking.
let queue = Promise.resolve();
onmessage = (/** @type {MessageEvent<{ job: keyof typeof jobs, values: unknown[] }>} */ { data }) => {
  queue = queue.then(async () => {
    try {
      postMessage({ result: await Reflect.apply(jobs[data.job], jobs, data.values) });
    } catch (error) {
      postMessage({ error: error instanceof Error ? error.message : String(error) });
    }
  });
};
