// The WebAssembly instance. tools/wasm/exports.c is the other side.
import { AksharaError } from "./error.js";

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {(size: number) => number} allocate
 * @property {(bytes: number, size: number, index: number) => number} open
 * @property {(face: number) => void} close
 * @property {(bytes: number, size: number) => number} decode
 * @property {(json: number, size: number, first: number, second: number) => number} ask
 */

const NO_SUCH_FILE = 8;

/**
 * @typedef {object} Listeners
 * @property {(done: number) => void} [onProgress]
 * @property {(part: any) => void} [onPart]
 */

/** @param {Uint8Array} bytes */
const parsed = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

/**
 * @param {Uint8Array} reply
 * @param {(message: string) => void} [onWarning]
 * @returns {any}
 */
export function resultOf(reply, onWarning) {
  const { error, result, warnings = [] } = parsed(reply);
  if (error !== undefined) throw new AksharaError(error);
  for (const warning of warnings) onWarning?.(warning);
  return result;
}

export class Engine {
  /** @type {Exports | undefined} */
  #exports;
  #module;
  /** Faces of an earlier instance are gone. */
  generation = 0;
  /** @type {Listeners} */
  #listeners = {};

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
  }

  /** The C library asks for an environment, which is empty, and the commands for files, of which there are none. */
  #imports(/** @type {() => ArrayBuffer} */ memoryOf) {
    /** @type {Record<string, (...values: number[]) => number>} */
    const system = {};
    for (const { name } of WebAssembly.Module.imports(this.#module))
      system[name] = () => (name.startsWith("environ") ? 0 : NO_SUCH_FILE);
    system.environ_sizes_get = (count, size) => {
      const memory = new DataView(memoryOf());
      memory.setUint32(count, 0);
      memory.setUint32(size, 0);
      return 0;
    };
    const caller = {
      caller_takes_progress: (/** @type {number} */ done) => this.#listeners.onProgress?.(done),
      caller_takes_part: (/** @type {number} */ start, /** @type {number} */ size) =>
        this.#listeners.onPart?.(parsed(new Uint8Array(memoryOf(), start >>> 0, size))),
    };
    return { wasi_snapshot_preview1: system, env: { ...system, ...caller } };
  }

  get exports() {
    if (!this.#exports) {
      const instance = new WebAssembly.Instance(this.#module, this.#imports(() => exports.memory.buffer));
      /** @type {Exports} */
      const exports = /** @type {any} */ (instance.exports);
      exports._initialize();
      this.#exports = exports;
    }
    return this.#exports;
  }

  /**
   * Copies the bytes in, has `call` answer, and returns the reply, which lasts until the next call.
   * Whatever breaks off a call may leave the memory damaged, so the next gets a new instance.
   * A listener may itself send.
   * @param {Uint8Array} bytes
   * @param {(exports: Exports, place: number) => number} call
   * @param {Listeners} listeners
   */
  send(bytes, call, listeners = {}) {
    const { exports } = this;
    const outer = this.#listeners;
    const place = exports.allocate(bytes.length) >>> 0;
    if (!place) throw new AksharaError("memory ran out");
    new Uint8Array(exports.memory.buffer).set(bytes, place);
    let start;
    try {
      this.#listeners = listeners;
      start = call(exports, place) >>> 0;
    } catch (cause) {
      this.#exports = undefined;
      this.generation++;
      if (!(cause instanceof WebAssembly.RuntimeError || cause instanceof RangeError)) throw cause;
      throw new AksharaError("shaping broke off; the font may be damaged", { cause });
    } finally {
      this.#listeners = outer;
    }
    const memory = new Uint8Array(exports.memory.buffer);
    return memory.subarray(start, memory.indexOf(0, start));
  }
}
