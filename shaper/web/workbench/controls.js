// The settings' controls, from the lists that a font gives.
/** @import { FontInfo } from "../library/index.js" */
/** @import { State } from "./state.js" */
import { html } from "../views/elements.js";
import { itemsOf, settingsOf } from "./state.js";

/**
 * @param {string} id
 * @returns {any}
 */
export function byId(id) {
  return document.getElementById(id);
}

/**
 * A value that the list lacks, as a link may have, is added to it.
 * @param {HTMLSelectElement} select
 * @param {string[][]} choices Each a value and its label.
 * @param {string} value
 */
export function offer(select, choices, value) {
  const all = choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  select.replaceChildren(...all.map(([each, label]) => html("option", { value: each }, label)));
  select.value = value;
  return select;
}

/**
 * @param {FontInfo} info
 * @param {State} state
 * @param {() => void} changed
 */
function featureControls(info, state, changed) {
  const tagOf = (/** @type {string} */ item) => item.replace(/^[-+]|[=[].*/g, "");
  const given = itemsOf(state.features);
  return [...new Set([...info.features, ...given.map(tagOf)])].map((tag) => {
    const choices = [["", "usual"], [tag, "on"], [`-${tag}`, "off"]];
    const select = offer(html("select", {}), choices, given.find((item) => tagOf(item) === tag) ?? "");
    select.onchange = () => {
      const others = itemsOf(state.features).filter((item) => tagOf(item) !== tag);
      state.features = [...others, select.value].filter(Boolean).join();
      changed();
    };
    return html("label", {}, tag, select);
  });
}

/**
 * @param {FontInfo} info
 * @param {State} state
 * @param {() => void} changed
 */
function axisControls(info, state, changed) {
  return info.axes.map(({ tag, name, min, max, default: usual }) => {
    const value = settingsOf(state).variations?.[tag] ?? usual;
    const slider = html("input", { type: "range", min, max, step: max - min > 20 ? 1 : "any", value });
    const shown = html("span", {}, String(value));
    slider.oninput = () => {
      shown.textContent = slider.value;
      const values = { ...settingsOf(state).variations, [tag]: slider.value };
      state.axes = Object.entries(values).map((pair) => pair.join("=")).join();
      changed();
    };
    return html("label", {}, `${name || tag} `, shown, slider);
  });
}

/**
 * @param {FontInfo} info
 * @param {State} state
 * @param {() => void} changed
 */
export function showSettings(info, state, changed) {
  const faces = Array.from({ length: Math.min(info.faces, 1000) }, (_, i) => [i ? String(i) : "", String(i)]);
  offer(byId("face"), faces, state.face).parentElement?.toggleAttribute("hidden", info.faces < 2);
  const languages = info.languages.map(({ tag, language }) => [language, `${tag} (${language})`]);
  offer(byId("language"), [["", "Default"], ...languages], state.language);
  const tags = [["indic2", "New", ...info.tags.indic2], ["old", "Old", ...info.tags.old]]
    .filter((each) => each.length > 2)
    .map(([value, label, ...names]) => [value, `${label}: ${names.join(", ")}`]);
  offer(byId("tag"), [["", "As shapers choose"], ...tags], state.tag);
  byId("features").replaceChildren(...featureControls(info, state, changed));
  byId("feature-list").open ||= state.features !== "";
  byId("axes").replaceChildren(...axisControls(info, state, changed));
}
