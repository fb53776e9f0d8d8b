/**
 * Stops as soon as there is more than `most`.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {CompressionFormat} format
 * @param {number} most
 */
export async function inflate(bytes, format, most) {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(format)).getReader();
  const parts = [];
  let size = 0;
  for (let part; !(part = await reader.read()).done; parts.push(part.value))
    if ((size += part.value.length) > most) throw new RangeError("it is larger than it says");
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** @param {string} base64 Of gzip, as build.js packs its assets. */
export function inflateBase64(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return inflate(bytes, "gzip", Infinity);
}
