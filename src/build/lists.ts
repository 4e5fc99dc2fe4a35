/**
 * `list` with `item` at its end; use the result in its place. Most lists are short, and `push` would make room for
 * 16 more items that the tree then keeps.
 */
export function append<Item>(list: Item[], item: Item): Item[] {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0], item];
  if (list.length === 2) return [list[0], list[1], item];
  if (list.length === 3) return [list[0], list[1], list[2], item];
  list.push(item);
  return list;
}

/** The last item of a list that has one. */
export function last<Item>(list: readonly Item[]): Item {
  return list[list.length - 1];
}
