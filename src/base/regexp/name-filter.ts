// A Bloom filter: a set of names in a third of the space. It never misses a member, and takes about one other name
// in a hundred for one, which is the side that a check of regexps may err on.

export const FILTER_BITS = 9000;
/** The filter is text: each character holds six bits, as its distance from `FIRST_CHARACTER`. */
export const BITS_PER_CHARACTER = 6;
export const FIRST_CHARACTER = 0x30;

/** The bits that are set for `name`: its FNV-1a hash from each of several seeds. */
export function bitsOf(name: string): number[] {
  return [1, 2, 3, 4, 5, 6].map((seed) => {
    let hash = Math.imul(seed, 0x9e3779b1);
    for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x1000193);
    return (hash >>> 0) % FILTER_BITS;
  });
}

export function mayHold(filter: string, name: string): boolean {
  return bitsOf(name).every(
    (bit) => ((filter.charCodeAt(bit / BITS_PER_CHARACTER) - FIRST_CHARACTER) >> (bit % BITS_PER_CHARACTER)) & 1,
  );
}
