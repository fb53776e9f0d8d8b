// Makes elements. Strings always become text, never markup.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function html(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS(svgNamespace, tag), attributes, children);
}

const svgNamespace = /** @type {"http://www.w3.org/2000/svg"} */ (
  new DOMParser().parseFromString("<svg>", "text/html").body.children[0].namespaceURI
);

/**
 * @param {number} level
 * @param {(Child | Child[])[]} children
 */
export function heading(level, ...children) {
  return html(/** @type {"h2"} */ (`h${level}`), {}, ...children);
}

/**
 * What may be wider than the page scrolls, also from the keyboard.
 * @param {string} label
 * @param {Child[]} children
 */
export function scroller(label, ...children) {
  const element = html("div", { class: "scroller", role: "group", "aria-label": label }, children);
  overflows.observe(element);
  return element;
}

const overflows = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) overflows.unobserve(target);
    else if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} path */
export function fileName(path) {
  return path.replace(/.*[/\\]/s, "");
}

/** @type {Record<string, string>} */
export const shaperNames = {
  akshara: "Akshara",
  ot: "HarfBuzz alone",
  akshara_stock: "HarfBuzz alone",
  akshara_windows: "Windows, as modelled",
};

/**
 * Whose drawing each side is. Two builds of a font often differ only in their folders.
 * @param {string[]} sides As a report has them.
 */
export function sideNames(sides) {
  if (sides.every((each) => Object.hasOwn(shaperNames, each))) {
    const names = sides.map((each) => shaperNames[each]);
    return names[0] === names[1] ? names.map((name, side) => `${name} (${sides[side]})`) : names;
  }
  if (sides[0] === "the Indic2 tag") return [`today's programs (${sides[0]})`, `old programs (${sides[1]})`];
  const short = sides.map(fileName);
  return (short[0] === short[1] ? sides : short).map((name, side) => `${side ? "new" : "old"}: ${name}`);
}
