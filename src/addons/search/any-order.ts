// `also: any_order`. The matcher compares lists item by item, so it is given the file's list in each order that may fit.

import type { Term } from './term.js';

const KEYED = new Set(['Pair', 'Kwsplat', 'ForwardedKwrestarg', 'Kwarg', 'Kwoptarg']);

/** Whether it is an item whose place in its list may not count: `a: 1`, `**rest`, or the parameter `a:`. */
export function isKeyed({ kind, hole }: Term): boolean {
  return KEYED.has(kind) && !hole?.isList;
}

/** Whether each of some items of the pattern matches the item of the file at the same index. */
type Fits = (wanted: readonly Term[], found: readonly Term[]) => boolean;

/**
 * The file's own order comes first. In the others, the pairs that the pattern does not name stand where its last `$$$`
 * does: for `go($X, b: 2, $$$, a: 1)`, `go(x, a: 1, c: 3, b: 2)` is put as `go(x, b: 2, c: 3, a: 1)`.
 */
export function* ordersOf(wanted: readonly Term[], found: readonly Term[], fits: Fits): Generator<readonly Term[]> {
  yield found;
  const pairs = found.filter(isKeyed);
  if (pairs.length < 2) return;
  const before = found.slice(0, found.indexOf(pairs[0]));
  const after = found.slice(before.length).filter((item) => !isKeyed(item));
  const lastListHole = wanted.findLastIndex(({ hole }) => hole?.isList);
  const cut = wanted.slice(0, lastListHole + 1).filter(isKeyed).length;
  for (const picked of picks(wanted.filter(isKeyed), pairs, [], fits)) {
    const others = pairs.filter((pair) => !picked.includes(pair));
    yield [...before, ...picked.slice(0, cut), ...others, ...picked.slice(cut), ...after];
  }
}

/** Each way to go on from `picked` until every one of `wanted` has a pair of its own. */
function* picks(wanted: readonly Term[], pairs: readonly Term[], picked: Term[], fits: Fits): Generator<Term[]> {
  if (picked.length === wanted.length) {
    yield picked;
    return;
  }
  for (const pair of pairs) {
    const longer = [...picked, pair];
    if (!picked.includes(pair) && fits(wanted.slice(0, longer.length), longer))
      yield* picks(wanted, pairs, longer, fits);
  }
}
