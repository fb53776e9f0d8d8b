// Files that the user chooses or drops.
import { limits } from "../library/error.js";

export const MOST_LIST_BYTES = 32 << 20;

/** @param {File} file */
export async function isFont(file) {
  const magic = String.fromCharCode(...new Uint8Array(await file.slice(0, 4).arrayBuffer()));
  return ["\0\x01\0\0", "OTTO", "ttcf", "true", "wOFF", "wOF2"].includes(magic);
}

/**
 * A font's source is text, and would else pass for a word list.
 * @param {File} file
 */
export async function refuseSource(file) {
  const named = /\.(glyphs|glyphspackage|ufoz?|designspace|glif|sfd|fea|ttx|vf[bcj]|fontra)$/i.test(file.name);
  const start = named ? "" : await file.slice(0, 200).text();
  if (named || /^(\{\s*"?\.appVersion|SplineFontDB:|<\?xml[^>]*>\s*<(ttFont|designspace))/.test(start))
    throw new Error(`${file.name} is a font's source, which cannot be shaped. Export it as TTF or OTF, and drop that`);
}

/**
 * @param {File} file
 * @param {"font" | "word list"} kind
 */
export async function readFile(file, kind) {
  await refuseSource(file);
  const most = kind === "font" ? limits.fontBytes : MOST_LIST_BYTES;
  if (file.size > most) throw new Error(`${file.name} is too large: a ${kind} may have ${most >> 20} MiB`);
  return { name: file.name, modified: file.lastModified, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/**
 * @param {HTMLInputElement} input
 * @param {(file: File) => void} take
 */
export function onChosen(input, take) {
  input.onchange = () => {
    const file = input.files?.[0];
    // So that a new build of the same file counts as a change.
    input.value = "";
    if (file) take(file);
  };
}

/** @param {(files: File[], target: Element) => void} take */
export function onDropped(take) {
  const { classList } = document.body;
  document.ondragover = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dropping");
  };
  document.ondragleave = () => classList.remove("dropping");
  document.ondrop = (event) => {
    classList.remove("dropping");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files], event.target instanceof Element ? event.target : document.body);
  };
}
