// The npm package's entry.
import { Akshara } from "./akshara.js";
import { AksharaError } from "./error.js";
import { inflateBase64 } from "./inflate.js";

export { AksharaError, limits } from "./error.js";

/** @returns {Promise<BufferSource>} */
async function fileBeside() {
  const url = new URL("akshara.wasm", import.meta.url);
  if (url.protocol !== "file:") return (await fetch(url)).arrayBuffer();
  // Not named here, so that bundlers for the browser leave it alone.
  const files = "node:fs/promises";
  return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
}

/** A bundler may leave the file behind, but it follows an import. */
async function ownModule() {
  try {
    return await WebAssembly.compile(await fileBeside());
  } catch {
    return WebAssembly.compile(await inflateBase64((await import("./embedded.js")).default));
  }
}

/** @type {typeof import("./index.js").load} */
export async function load(wasm) {
  const compiling = wasm === undefined ? ownModule() : WebAssembly.compile(/** @type {BufferSource} */ (wasm));
  const advice =
    wasm === undefined
      ? "akshara.wasm is not beside the script; copy it there from the package, or give its bytes to load()"
      : "what load() was given is not the package's akshara.wasm";
  return new Akshara(await compiling.catch((cause) => Promise.reject(new AksharaError(advice, { cause }))));
}
