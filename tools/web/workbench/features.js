// A checkbox for each of a font's features.
/** @import { FontInfo } from "../library/index.js" */
/** @import { State } from "./state.js" */
import { html } from "../views/elements.js";
import { itemsOf } from "./state.js";

/**
 * @param {string} list
 * @returns {Record<string, string>}
 */
const table = (list) => Object.fromEntries(list.split(/,\s+/).map((entry) => [entry.slice(0, 4), entry.slice(5)]));

/** Shaping applies these by itself, and text is wrong without them. */
const shaping = table(`locl Localized forms, ccmp Composition, nukt Nukta forms, akhn Akhands, rphf Reph,
  rkrf Rakar forms, pref Pre-base forms, blwf Below-base forms, abvf Above-base forms, half Half forms,
  pstf Post-base forms, vatu Vattu variants, cjct Conjuncts, init Initial forms, pres Pre-base substitutions,
  abvs Above-base substitutions, blws Below-base substitutions, psts Post-base substitutions, haln Halant forms,
  rlig Required ligatures, rclt Required alternates, rvrn Required variation alternates, dist Distances,
  abvm Marks above, blwm Marks below, mark Marks, mkmk Marks on marks, curs Cursive attachment`);
const usuallyOn = table("kern Kerning, calt Contextual alternates, clig Contextual ligatures");
const usuallyOff = table(`aalt All alternates, afrc Alternative fractions, c2sc Small capitals from capitals,
  case Case-sensitive forms, cpsp Capital spacing, cswh Contextual swashes, dlig Discretionary ligatures,
  dnom Denominators, fina Final forms, frac Fractions, hist Historical forms, hlig Historical ligatures,
  liga Standard ligatures, lnum Lining figures, nalt Annotation forms, numr Numerators, onum Oldstyle figures,
  ordn Ordinals, ornm Ornaments, pnum Proportional figures, salt Stylistic alternates, sinf Scientific inferiors,
  smcp Small capitals, subs Subscript, sups Superscript, swsh Swashes, titl Titling, tnum Tabular figures,
  zero Slashed zero`);

/**
 * @param {string} tag
 * @param {FontInfo} info
 */
function nameOf(tag, info) {
  const numbered = /^(ss|cv)(\d\d)$/.exec(tag);
  const usual = numbered && `${numbered[1] === "ss" ? "Stylistic set" : "Character variant"} ${Number(numbered[2])}`;
  const names = [info.featureNames, shaping, usuallyOn, usuallyOff].filter((each) => Object.hasOwn(each, tag));
  return names[0]?.[tag] || usual || "";
}

/** @param {string} item Such as "-half" or "ss01=2". */
const tagOf = (item) => item.replace(/^[-+]|[=[].*/g, "");

/**
 * A setting from a link, such as ss01=2, stays until its box is changed.
 * @param {string} tag
 * @param {FontInfo} info
 * @param {State} state
 * @param {() => void} changed
 */
function checkbox(tag, info, state, changed) {
  const usual = Object.hasOwn(shaping, tag) || Object.hasOwn(usuallyOn, tag);
  const given = itemsOf(state.features).findLast((item) => tagOf(item) === tag);
  const box = html("input", { type: "checkbox", checked: given ? !/^-|=0$/.test(given) : usual });
  box.onchange = () => {
    const others = itemsOf(state.features).filter((item) => tagOf(item) !== tag);
    state.features = [...others, ...(box.checked === usual ? [] : [usual ? `-${tag}` : tag])].join();
    changed();
  };
  return html("label", { class: "feature" }, box, `${nameOf(tag, info)} `, html("code", {}, tag));
}

/**
 * @param {FontInfo} info
 * @param {State} state
 * @param {() => void} changed
 */
export function featureControls(info, state, changed) {
  const given = itemsOf(state.features).map(tagOf);
  const tags = [...new Set([...info.features, ...given])];
  const isShaping = (/** @type {string} */ tag) => Object.hasOwn(shaping, tag);
  const boxes = (/** @type {string[]} */ some) => some.map((tag) => checkbox(tag, info, state, changed));
  return {
    optional: boxes(tags.filter((tag) => !isShaping(tag))),
    shaping: boxes(Object.keys(shaping).filter((tag) => tags.includes(tag))),
    shapingIsChanged: given.some(isShaping),
  };
}
