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
 * @param {Uint8Array} reply
 * @returns {any}
 */
export function resultOf(reply) {
  const { error, result } = JSON.parse(new TextDecoder().decode(reply));
  if (error !== undefined) throw new AksharaError(error);
  return result;
}

export class Engine {
  /** @type {Exports | undefined} */
  #exports;
  #module;
  /** Faces of an earlier instance are gone. */
  generation = 0;
  /** @type {((done: number) => void) | undefined} */
  onProgress;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
  }

  /** The C library asks for an environment, which is empty, and the commands for files, of which there are none. */
  #imports() {
    /** @type {Record<string, (...values: number[]) => number>} */
    const system = {};
    for (const { name } of WebAssembly.Module.imports(this.#module))
      system[name] = () => (name.startsWith("environ") ? 0 : NO_SUCH_FILE);
    system.environ_sizes_get = (count, size) => {
      const memory = new DataView(this.exports.memory.buffer);
      memory.setUint32(count, 0);
      memory.setUint32(size, 0);
      return 0;
    };
    const progress = (/** @type {number} */ done) => this.onProgress?.(done);
    return { wasi_snapshot_preview1: system, env: system, akshara: { progress } };
  }

  get exports() {
    if (!this.#exports) {
      const instance = new WebAssembly.Instance(this.#module, this.#imports());
      this.#exports = /** @type {Exports} */ (/** @type {unknown} */ (instance.exports));
      this.#exports._initialize();
    }
    return this.#exports;
  }

  /**
   * Copies the bytes in, has `call` answer, and returns the reply, which lasts until the next call.
   * Whatever breaks off a call leaves the memory in doubt, so the next starts afresh.
   * @param {Uint8Array} bytes
   * @param {(exports: Exports, place: number) => number} call
   */
  send(bytes, call) {
    const { exports } = this;
    const place = exports.allocate(bytes.length) >>> 0;
    if (!place) throw new AksharaError("memory ran out");
    new Uint8Array(exports.memory.buffer).set(bytes, place);
    let start;
    try {
      start = call(exports, place) >>> 0;
    } catch (cause) {
      this.#exports = undefined;
      this.generation++;
      if (!(cause instanceof WebAssembly.RuntimeError || cause instanceof RangeError)) throw cause;
      throw new AksharaError("shaping broke off; the font may be damaged", { cause });
    }
    const memory = new Uint8Array(exports.memory.buffer);
    return memory.subarray(start, memory.indexOf(0, start));
  }
}
