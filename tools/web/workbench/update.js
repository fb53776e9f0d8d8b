/** @type {WeakMap<Node, string>} */
const recipes = new WeakMap();

/**
 * The old element if it was made of the same, which is sooner known than a new one is made.
 * @param {Element | undefined} old
 * @param {unknown[]} ingredients All that `make` uses.
 * @param {() => Element} make
 */
export function reuse(old, ingredients, make) {
  const recipe = JSON.stringify(ingredients);
  const element = old && recipes.get(old) === recipe ? old : make();
  recipes.set(element, recipe);
  return element;
}

/**
 * Gives an element these children, but keeps each old one that is the same: a key changes little,
 * and what stays need not be laid out again, nor lose the focus.
 * @param {Element} parent
 * @param {Node[]} children
 */
export function update(parent, children) {
  const old = [...parent.childNodes];
  children.forEach((child, i) => {
    if (!old[i]) parent.append(child);
    else if (old[i] !== child && !old[i].isEqualNode(child)) old[i].replaceWith(child);
  });
  for (const extra of old.slice(children.length)) extra.remove();
}
