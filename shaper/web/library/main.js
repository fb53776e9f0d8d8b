// The npm package's entry.
import { Akshara } from "./akshara.js";

export { AksharaError, limits } from "./error.js";

async function ownModule() {
  const url = new URL("akshara.wasm", import.meta.url);
  if (url.protocol !== "file:") return (await fetch(url)).arrayBuffer();
  // Not named here, so that bundlers for the browser leave it alone.
  const files = "node:fs/promises";
  return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
}

/** @type {typeof import("./index.js").load} */
export async function load(wasm) {
  return new Akshara(await WebAssembly.compile(wasm ?? (await ownModule())));
}
