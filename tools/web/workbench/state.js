// The text and the settings, which live in the URL's fragment.
/** @import { Settings } from "../library/index.js" */

/** Every value is a string, as the fragment has it; an empty one is the default. */
const blank = {
  font: "",
  /** Set if the font is the user's, although an example may have its name. */
  own: "",
  face: "",
  text: "",
  language: "",
  tag: "",
  features: "",
  axes: "",
  shaper: "",
  at: "",
  sides: "",
  /** The file of the second font, and which of the two is the old one: "first" or "second". */
  second: "",
  older: "",
  words: "",
  /** What is compared: "common", "text" or "words". */
  over: "",
  report: "",
  size: "",
};

/** @typedef {typeof blank} State */

export const MOST_TYPED = 2000;
/** A longer list would make a link that programs cut off. */
export const MOST_LINKED = 2000;

/** @returns {State} */
export function readState() {
  const given = new URLSearchParams(location.hash.slice(1));
  return /** @type {State} */ (Object.fromEntries(Object.keys(blank).map((key) => [key, given.get(key) ?? ""])));
}

/** @param {State} state */
export function linkTo(state) {
  const kept = Object.entries(state).filter(([key, value]) => key === "text" || (value && value.length <= MOST_LINKED));
  return `${location.href.replace(/#.*/s, "")}#${new URLSearchParams(kept)}`;
}

/** @param {State} state */
export function writeState(state) {
  try {
    history.replaceState(null, "", linkTo(state));
  } catch {
    // Safari allows only so many changes in a row. The next one catches up.
  }
}

/** @param {string} list */
export function itemsOf(list) {
  return list.split(",").filter(Boolean);
}

/**
 * @param {State} state
 * @returns {Settings}
 */
export function settingsOf({ language, tag, features, axes }) {
  const variations = itemsOf(axes).map((item) => [item.split("=")[0], Number(item.split("=")[1])]);
  return {
    language: language || undefined,
    tag: tag === "old" || tag === "indic2" ? tag : undefined,
    features: itemsOf(features),
    variations: Object.fromEntries(variations.filter(([, value]) => Number.isFinite(value))),
  };
}
