// The interface that index.d.ts describes.
/** @import * as Types from "./index.js" */
import { Engine, resultOf } from "./engine.js";
import { AksharaError, limits } from "./error.js";
import { offsetsIn, runLocator, wellFormed } from "./offsets.js";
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

/** @param {string} message */
const warnOnConsole = (message) => console.warn(`akshara: ${message}`);

/**
 * What is no setting may be anything, even a circular object, so only its name is sent.
 * @param {Record<string, any>} given
 */
function sendable(given) {
  const whole = (/** @type {[string, any]} */ [name, value]) => {
    try {
      return [name, JSON.parse(JSON.stringify(value, withNothingLost) ?? "null")];
    } catch {
      return [name, [[]]];
    }
  };
  return Object.fromEntries(Object.entries(given).map(whole));
}

/**
 * @param {Uint8Array} reply
 * @param {string} text
 * @returns {Types.Explanation}
 */
export function readExplanation(reply, text) {
  const explanation = resultOf(reply);
  explanation.runs.forEach(runLocator(wellFormed(text)));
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
    this.harfbuzz = this.#ask("describe", [], undefined).harfbuzz;
  }

  /**
   * @param {string} question
   * @param {Types.Font[]} fonts
   * @param {string | undefined} text
   * @param {Record<string, any>} given
   * @param {(part: any) => void} [onPart]
   */
  #ask(question, fonts, text, given = {}, onPart = undefined) {
    return resultOf(this.#send(question, fonts, text, given, onPart), given.onWarning ?? warnOnConsole);
  }

  /**
   * @param {string} question
   * @param {Types.Font[]} fonts
   * @param {string | undefined} text
   * @param {Record<string, any>} given
   * @param {(part: any) => void} [onPart]
   */
  #send(question, fonts, text, given, onPart) {
    for (const name of ["onProgress", "onWarning", "onRun"])
      if (given[name] && typeof given[name] !== "function") throw new AksharaError(`the setting '${name}' must be a function`);
    const [first = 0, second = 0] = fonts.map((font) => {
      if (!(font instanceof Font)) throw new AksharaError("the font is not one that openFont() gave");
      return font.faceIn(this.#engine);
    });
    const call = { question, names: fonts.map((font) => font.name), text, settings: sendable(given), stream: Boolean(onPart) };
    const json = new TextEncoder().encode(JSON.stringify(call));
    const listeners = { onProgress: given.onProgress || undefined, onPart };
    return this.#engine.send(json, (exports, start) => exports.ask(start, json.length, first, second), listeners);
  }

  /** @type {Types.Akshara["openFont"]} */
  async openFont(source, { name = "the font", index = 0, ...others } = {}) {
    if ("face" in others) throw new AksharaError("there is no setting 'face'; did you mean 'index'?");
    if (!Number.isInteger(index)) throw new AksharaError("the setting 'index' must be a whole number");
    const font = new Font(this.#engine, (await unpack(bytesOf(source), name)).slice(), wellFormed(name), index);
    try {
      Object.assign(font.info, this.#ask("describe", [font], undefined));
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
    const glyphs = this.#ask("shape", [font], checked(text), settings(options));
    const offsets = offsetsIn(text);
    for (const glyph of glyphs) if ("cl" in glyph) glyph.cl = offsets[glyph.cl];
    return glyphs;
  }

  /** @type {Types.Akshara["syllables"]} */
  syllables(text, font) {
    /** @type {Types.Span[]} */
    const found = this.#ask("syllables", font ? [font] : [], checked(text));
    let end = 0;
    return found.map(({ type, text: { length } }) => {
      const start = end;
      end += length;
      return { text: text.slice(start, end), type, start, length };
    });
  }

  /** @type {Types.Akshara["explain"]} */
  explain(font, text, options) {
    const given = settings(options);
    if (!given.onRun && checked(text).length > limits.explainedLength)
      throw new AksharaError(`the text is too long to explain at once: it may have ${limits.explainedLength} characters; onRun takes any length`);
    /** @type {Types.Run[]} */
    const runs = [];
    const locate = runLocator(checked(text));
    const take = given.onRun || ((run) => runs.push(run));
    return { ...this.#ask("explain", [font], checked(text), given, (run) => take(locate(run))), runs };
  }

  /**
   * Not of the interface: for a worker, which would else read all of it only to write it again.
   * @param {Parameters<Types.Akshara["explain"]>} question
   */
  explainUnread(...[font, text, options]) {
    return this.#send("explain", [font], checked(text), settings(options)).slice();
  }

  /**
   * Not of the interface: the page that the command's --html writes.
   * @param {string} view
   * @param {string} title
   * @param {Types.Illustrated} result
   */
  pageOf(view, title, { gallery = [], ...report }) {
    const [start, end] = this.#ask("page", [], undefined, { view, title });
    const data = (/** @type {object} */ value) => JSON.stringify(value).replaceAll("<", "\\u003c");
    return `${start}\n${data(report)}],\n"gallery":${data(gallery)}${end}`;
  }

  /**
   * Not of the interface: the common syllables of the font's scripts, a line for each.
   * @param {Types.Font} font
   */
  commonText(font) {
    const scripts = Object.values(this.#ask("common-text", [font], undefined));
    return scripts.map(({ syllables, pairs }) => syllables + pairs).join("").replace(/[0-9]+ /g, "\n");
  }

  /** @type {Types.Akshara["compare"]} */
  compare(font, text, options) {
    const { otherFont, ...fields } = settings(options);
    return this.#ask("compare", otherFont ? [font, otherFont] : [font], checked(text), fields);
  }

  /** @type {Types.Akshara["compareAppearance"]} */
  compareAppearance(font, otherFont, options) {
    const { text, ...fields } = settings(options);
    return this.#ask("compare", [font, otherFont], text ? checked(text) : undefined, { ...fields, appearance: true });
  }

  /** @type {Types.Akshara["checkFont"]} */
  checkFont(font, options) {
    const { words, ...fields } = settings(options);
    return this.#ask("check", [font], words ? checked(words) : undefined, fields);
  }

  /** @type {Types.Akshara["proof"]} */
  proof(font, options) {
    const { reference, ...fields } = settings(options);
    return this.#ask("check", reference ? [font, reference] : [font], undefined, { ...fields, proof: true });
  }
}
