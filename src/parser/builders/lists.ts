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

/** Few enough to stay among V8's ordinary objects. */
const CHUNK = 8192;

/**
 * The same for an array literal, which in generated tables has hundreds of thousands of elements. Each time a list of
 * that size grows, it is copied to memory that is new to the process, and that takes as long as parsing it.
 */
export function appendToChunks<Item>(chunks: Item[][], item: Item): Item[][] {
  const at = chunks.length - 1;
  if (chunks[at].length === CHUNK) chunks.push([item]);
  else chunks[at] = append(chunks[at], item);
  return chunks;
}

export function joinChunks<Item>(chunks: Item[][]): Item[] {
  return chunks.length === 1 ? chunks[0] : chunks[0].concat(...chunks.slice(1));
}

/** The last item of a list that has one. */
export function last<Item>(list: readonly Item[]): Item {
  return list[list.length - 1];
}
