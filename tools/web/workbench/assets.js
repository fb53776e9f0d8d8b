// What build.js has packed into the page.
import { inflateBase64 as unpacked } from "../library/inflate.js";

/**
 * @type {{
 *   version: string, wasm: string, worker: string,
 *   fonts: { name: string, text: string, bytes: string }[], licences: Record<string, string>
 * }}
 */
const packed = JSON.parse(document.getElementById("assets")?.textContent ?? "");

export async function readAssets() {
  return {
    version: packed.version,
    licences: packed.licences,
    module: await WebAssembly.compile(await unpacked(packed.wasm)),
    workerUrl: URL.createObjectURL(new Blob([await unpacked(packed.worker)], { type: "text/javascript" })),
    fonts: await Promise.all(packed.fonts.map(async (font) => ({ ...font, bytes: await unpacked(font.bytes) }))),
  };
}

/** @typedef {Awaited<ReturnType<typeof readAssets>>} Assets */
