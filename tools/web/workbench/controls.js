// The settings' controls, from the lists that a font gives.
/** @import { FontInfo } from "../library/index.js" */
/** @import { State } from "./state.js" */
import { html } from "../views/elements.js";
import { featureControls } from "./features.js";
import { settingsOf } from "./state.js";
import { update } from "./update.js";

/**
 * @param {string} id
 * @returns {any}
 */
export function byId(id) {
  return document.getElementById(id);
}

/**
 * A font may bring its sample just as the user has selected the old one, to type over it.
 * @param {string} text
 */
export function showText(text) {
  const field = byId("text");
  if (field.value === text) return;
  const selected = field.selectionEnd > field.selectionStart;
  field.value = text;
  if (selected) field.setSelectionRange(0, text.length);
}

/**
 * A value that the list lacks, as a link may have, is added to it.
 * @param {HTMLSelectElement} select
 * @param {string[][]} choices Each a value and its label.
 * @param {string} value
 */
export function offer(select, choices, value) {
  const all = choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  update(select, all.map(([each, label]) => html("option", { value: each }, label)));
  select.value = value;
  return select;
}

/**
 * Names the instance that the sliders are at, if they are at one.
 * @param {FontInfo} info
 * @param {State} state
 */
function showInstance({ axes, instances }, state) {
  const place = (/** @type {string} */ list) => {
    const { variations } = settingsOf({ ...state, axes: list });
    return axes.map((axis) => variations?.[axis.tag] ?? axis.default).join();
  };
  const chosen = instances.find(({ variations }) => place(variations) === place(state.axes));
  const choices = instances.map(({ variations, name }) => [variations, name]);
  offer(byId("instance"), chosen ? choices : [["", "Between instances"], ...choices], chosen?.variations ?? "");
  byId("instance").parentElement.hidden = !instances.length;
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
      showInstance(info, state);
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
  const features = featureControls(info, state, changed);
  byId("optional-features").replaceChildren(...features.optional);
  byId("optional-features").parentElement.hidden = !features.optional.length;
  byId("features").replaceChildren(...features.shaping);
  byId("feature-list").open ||= features.shapingIsChanged;
  showInstance(info, state);
  byId("instance").onchange = () => {
    state.axes = byId("instance").value || state.axes;
    byId("axes").replaceChildren(...axisControls(info, state, changed));
    changed();
  };
  byId("axes").replaceChildren(...axisControls(info, state, changed));
}

/** @param {State} state */
export function showSize({ size }) {
  byId("size").value = size || byId("size").defaultValue;
  byId("lines").style.setProperty("--size", `${byId("size").value}px`);
}
