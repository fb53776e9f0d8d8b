// The interface that index.d.ts describes.
/** @import * as Types from "./index.js" */
import { Engine, resultOf } from "./engine.js";
import { AksharaError, limits } from "./error.js";
import { offsetsIn, placeRuns, wellFormed } from "./offsets.js";
import { unpack } from "./unpack.js";

/** @param {Types.Bytes} source */
function bytesOf(source) {
  if (ArrayBuffer.isView(source)) return new Uint8Array(/** @type {ArrayBuffer} */ (source.buffer), source.byteOffset, source.byteLength);
  if (typeof source?.byteLength !== "number") throw new AksharaError("bytes are wanted: a Uint8Array or an ArrayBuffer");
  return new Uint8Array(source);
}

/** @param {string} text */
function checked(text) {
  if (typeof text !== "string") throw new AksharaError("the text is no string");
  if (text.length > limits.textLength)
    throw new AksharaError(`the text is too long: it may have ${limits.textLength} characters`);
  return wellFormed(text);
}

/**
 * JSON would drop these without a word. The module refuses a list where it wants something else.
 * @param {string} _
 * @param {unknown} value
 */
function withNothingLost(_, value) {
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  const lost = ["function", "symbol", "bigint"].includes(typeof value) || (typeof value === "number" && !isFinite(value));
  return lost ? [null] : value;
}

/**
 * @template {object} Options
 * @param {Options | undefined} options
 * @returns {Partial<Options>}
 */
function settings(options) {
  if (options !== undefined && (typeof options !== "object" || Array.isArray(options)))
    throw new AksharaError("the settings are no object");
  return { ...options };
}

/**
 * @param {Uint8Array} reply
 * @param {string} text
 * @returns {Types.Explanation}
 */
export function readExplanation(reply, text) {
  const explanation = resultOf(reply);
  placeRuns(explanation.runs, wellFormed(text));
  return explanation;
}

/** @implements {Types.Font} */
class Font {
  /** @type {Uint8Array | undefined} */
  #bytes;
  #engine;
  #index;
  #face = 0;
  #generation = -1;
  info = /** @type {Types.FontInfo} */ ({});

  /**
   * @param {Engine} engine
   * @param {Uint8Array} bytes
   * @param {string} name
   * @param {number} index
   */
  constructor(engine, bytes, name, index) {
    this.#engine = engine;
    this.#bytes = bytes;
    this.#index = index;
    this.name = name;
  }

  /** @param {Engine} engine */
  faceIn(engine) {
    const bytes = this.#bytes;
    if (!bytes || engine !== this.#engine) throw new AksharaError(`${this.name} is closed, or is another module's`);
    if (this.#generation !== engine.generation) {
      const opened = resultOf(engine.send(bytes, (exports, place) => exports.open(place, bytes.length, this.#index)));
      this.#face = opened.face;
      this.#generation = engine.generation;
      this.info.faces = opened.faces;
    }
    return this.#face;
  }

  close() {
    if (this.#bytes && this.#generation === this.#engine.generation) this.#engine.exports.close(this.#face);
    this.#bytes = undefined;
  }
}

/** @implements {Types.Akshara} */
export class Akshara {
  #engine;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#engine = new Engine(module);
    /** @type {string} */
    this.harfbuzz = this.#ask("describe", [], {}).harfbuzz;
  }

  /**
   * @param {string} question
   * @param {(Types.Font | undefined)[]} fonts
   * @param {Record<string, any>} fields
   */
  #ask(question, fonts, fields) {
    return resultOf(this.#send(question, fonts, fields));
  }

  /**
   * @param {string} question
   * @param {(Types.Font | undefined)[]} fonts
   * @param {Record<string, any>} fields
   */
  #send(question, fonts, { onProgress, ...fields }) {
    if (onProgress && typeof onProgress !== "function") throw new AksharaError("the setting 'onProgress' must be a function");
    const [first = 0, second = 0] = fonts.map((font) => {
      if (!(font instanceof Font)) throw new AksharaError("the font is not one that openFont() gave");
      return font.faceIn(this.#engine);
    });
    const request = { ...fields, question, name: fonts[0]?.name, other_name: fonts[1]?.name };
    const json = new TextEncoder().encode(JSON.stringify(request, withNothingLost));
    this.#engine.onProgress = onProgress;
    return this.#engine.send(json, (exports, place) => exports.ask(place, json.length, first, second));
  }

  /** @type {Types.Akshara["openFont"]} */
  async openFont(source, { name = "the font", index = 0, ...others } = {}) {
    for (const key of Object.keys(others)) throw new AksharaError(`there is no setting '${key}'`);
    if (!Number.isInteger(index)) throw new AksharaError("the setting 'index' must be a whole number");
    const font = new Font(this.#engine, (await unpack(bytesOf(source), name)).slice(), wellFormed(name), index);
    try {
      Object.assign(font.info, this.#ask("describe", [font], {}));
    } catch (error) {
      font.close();
      throw error instanceof AksharaError ? new AksharaError(`${name} ${error.message}`) : error;
    }
    return font;
  }

  /** @type {Types.Akshara["decode"]} */
  decode(source) {
    const bytes = bytesOf(source);
    if (bytes.length > 4 * limits.textLength) throw new AksharaError("the text is too long");
    return resultOf(this.#engine.send(bytes, (exports, place) => exports.decode(place, bytes.length)));
  }

  /** @type {Types.Akshara["shape"]} */
  shape(font, text, options) {
    /** @type {Types.ShapedGlyph[]} */
    const glyphs = this.#ask("shape", [font], { ...settings(options), text: checked(text), pictures: false });
    const offsets = offsetsIn(text);
    for (const glyph of glyphs) glyph.cl = offsets[glyph.cl];
    return glyphs;
  }

  /** @type {Types.Akshara["syllables"]} */
  syllables(text, font) {
    /** @type {Types.Span[]} */
    const found = this.#ask("syllables", font ? [font] : [], { text: checked(text) });
    let end = 0;
    return found.map(({ type, text: { length } }) => {
      const start = end;
      end += length;
      return { text: text.slice(start, end), type, start, length };
    });
  }

  /** @type {Types.Akshara["explain"]} */
  explain(font, text, options) {
    return readExplanation(this.explainUnread(font, text, options), text);
  }

  /**
   * Not of the interface: for a worker, which would else read all of it only to write it again.
   * @param {Parameters<Types.Akshara["explain"]>} question
   */
  explainUnread(...[font, text, options]) {
    return this.#send("explain", [font], { ...settings(options), text: checked(text) }).slice();
  }

  /** @type {Types.Akshara["compare"]} */
  compare(font, text, options) {
    const { otherFont, ...fields } = settings(options);
    return this.#ask("compare", otherFont ? [font, otherFont] : [font], { ...fields, text: checked(text) });
  }

  /** @type {Types.Akshara["compareAppearance"]} */
  compareAppearance(font, otherFont, options) {
    const { text = "", ...fields } = settings(options);
    return this.#ask("compare", [font, otherFont], { ...fields, appearance: true, text: checked(text) });
  }

  /** @type {Types.Akshara["checkFont"]} */
  checkFont(font, options) {
    const { words = "", ...fields } = settings(options);
    return this.#ask("check", [font], { ...fields, text: checked(words) });
  }
}
