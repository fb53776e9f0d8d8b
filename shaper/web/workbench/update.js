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
    else if (!old[i].isEqualNode(child)) old[i].replaceWith(child);
  });
  for (const extra of old.slice(children.length)) extra.remove();
}
