// The fonts that the page has: its examples, and those that the user has given it.

/**
 * `name` tells it from all the others, and `file` is the name of its file.
 * @typedef {{ name: string, file: string, bytes: Uint8Array<ArrayBuffer>, modified: number, own: boolean, sample?: string }} Loaded
 */

/**
 * @param {Uint8Array} first
 * @param {Uint8Array} second
 */
function sameBytes(first, second) {
  return first.length === second.length && first.every((byte, i) => byte === second[i]);
}

/**
 * Whether another of the same name has taken its place.
 * @param {{ name: string }} font
 */
export const isReplaced = ({ name }) => / \((earlier|later) build \d+\)$/.test(name);

export class Shelf {
  /** @param {import("./assets.js").Assets["fonts"]} examples */
  constructor(examples) {
    /** @type {Loaded[]} */
    this.fonts = examples.map(({ name, bytes, text }) => ({ name, file: name, bytes, modified: 0, own: false, sample: text }));
    this.samples = examples.map((each) => each.text);
  }

  /** @param {string} name */
  named(name) {
    return this.fonts.find((each) => each.name === name);
  }

  /** @param {{ font: string, own: string }} link */
  linked({ font, own }) {
    return this.fonts.find((each) => (each.name === font || each.name === `${font} (yours)`) && (each.own || !own));
  }

  /**
   * It is not on the shelf until it is kept.
   * @param {{ name: string, bytes: Uint8Array<ArrayBuffer>, modified: number }} file
   * @param {boolean} [beside] Whether it joins one of the same name, or else replaces it.
   * @returns {Loaded}
   */
  label({ name, bytes, modified }, beside) {
    let label = this.named(name)?.own === false ? `${name} (yours)` : name;
    for (let count = 2; beside && this.named(label); count++) label = `${name} (${count})`;
    return { name: label, file: name, bytes, modified, own: true };
  }

  /**
   * Returns the build that it replaces, which stays under a name that tells it apart.
   * @param {Loaded} font
   */
  keep(font) {
    const before = this.named(font.name);
    if (before === font) return undefined;
    this.fonts = [...this.fonts.filter((each) => each !== before), font];
    if (!before || sameBytes(before.bytes, font.bytes)) return undefined;
    const isLater = before.modified > font.modified;
    const name = `${font.file} (${isLater ? "later" : "earlier"} build ${this.fonts.filter(isReplaced).length + 1})`;
    const replaced = { ...before, name, modified: isLater ? before.modified : Math.min(before.modified, font.modified - 1) };
    this.fonts.push(replaced);
    return replaced;
  }
}
