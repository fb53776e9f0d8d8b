// WOFF and WOFF2, back to the plain font.
import { AksharaError, limits } from "./error.js";
import { inflate } from "./inflate.js";

/** @param {Uint8Array<ArrayBuffer>} bytes */
async function unpackWoff(bytes) {
  const woff = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = woff.getUint16(12);
  const font = new Uint8Array(woff.getUint32(16) + 4 * count);
  const header = new DataView(font.buffer);
  header.setUint32(0, woff.getUint32(4));
  header.setUint16(4, count);
  let end = 12 + 16 * count;
  for (let i = 0; i < count; i++) {
    const [tag, start, packed, size, sum] = [0, 4, 8, 12, 16].map((at) => woff.getUint32(44 + 20 * i + at));
    const stored = bytes.subarray(start, start + packed);
    const table = packed < size ? await inflate(stored, "deflate", Math.min(size, font.length)) : stored;
    if (table.length !== size) throw new RangeError("a table is cut off");
    font.set(table, end);
    [tag, sum, end, size].forEach((value, field) => header.setUint32(12 + 16 * i + 4 * field, value));
    end += (size + 3) & ~3;
  }
  return font;
}

/**
 * The decompressor starts only when it is needed, since it takes time and makes code from strings.
 * @param {Uint8Array} bytes
 */
async function unpackWoff2(bytes) {
  return (await import("woff2-encoder/decompress")).default(bytes);
}

/**
 * Other bytes come back as they are.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {string} name
 */
export async function unpack(bytes, name) {
  const magic = String.fromCharCode(...bytes.subarray(0, 4));
  const packed = magic === "wOFF" || magic === "wOF2";
  const size = packed && bytes.length >= 20 ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(16) : 0;
  if (Math.max(size, bytes.length) > limits.fontBytes)
    throw new AksharaError(`${name} is too large: a font may have ${limits.fontBytes >> 20} MiB`);
  if (!packed) return bytes;
  try {
    return await (magic === "wOFF" ? unpackWoff(bytes) : unpackWoff2(bytes));
  } catch (cause) {
    throw new AksharaError(`${name} is not a usable font: its WOFF data is cut off or damaged`, { cause });
  }
}
