// The paths in Git's index, which are the files that it tracks. `git help gitformat-index` describes the format.

const HEADER_BYTES = 12;
/** Times, size, mode and the like, with which an entry starts. */
const STAT_BYTES = 40;
const HAS_MORE_FLAGS = 0x4000;

/** `read` gives a file of the repository's folder. Each character of a path is one byte. */
export function pathsInIndex(read: (name: string) => Buffer, hashBytes: number): string[] {
  try {
    const index = read('index');
    const { paths, end } = entriesOf(index, hashBytes);
    // A split index holds only what has changed since a shared one.
    const link = extension('link', index.subarray(end, -hashBytes));
    if (link === null) return paths;
    const shared = entriesOf(read(`sharedindex.${link.toString('hex', 0, hashBytes)}`), hashBytes).paths;
    const removed = setBits(link.subarray(hashBytes), shared.length);
    return [...paths, ...shared.filter((_, at) => !removed[at])];
  } catch (error) {
    // It is cut short, so the rules alone decide.
    if (error instanceof RangeError) return [];
    throw error;
  }
}

function entriesOf(index: Buffer, hashBytes: number): { paths: string[]; end: number } {
  const paths: string[] = [];
  const text = index.toString('latin1');
  if (!text.startsWith('DIRC')) return { paths, end: index.length };
  const isCompressed = index.readUInt32BE(4) === 4;
  let entry = HEADER_BYTES;
  for (let left = index.readUInt32BE(8); left > 0; left--) {
    const flags = entry + STAT_BYTES + hashBytes;
    let at = flags + (index.readUInt16BE(flags) & HAS_MORE_FLAGS ? 4 : 2);
    let start = '';
    if (isCompressed) {
      // Version 4 says how much to drop from the end of the path before, seven bits to a byte.
      let dropped = index[at] & 0x7f;
      while (index[at++] & 0x80) dropped = ((dropped + 1) << 7) | (index[at] & 0x7f);
      const previous = paths.at(-1) ?? '';
      start = previous.slice(0, previous.length - dropped);
    }
    const end = text.indexOf('\0', at);
    if (end === -1) throw new RangeError('a path has no end');
    paths.push(start + text.slice(at, end));
    // The other versions pad an entry to a multiple of eight bytes.
    entry = isCompressed ? end + 1 : entry + ((end - entry + 8) & ~7);
  }
  return { paths, end: entry };
}

/** Each has a name of four bytes, and its length in four more. */
function extension(name: string, all: Buffer): Buffer | null {
  for (let at = 0; at < all.length; ) {
    const end = at + 8 + all.readUInt32BE(at + 4);
    if (all.toString('latin1', at, at + 4) === name) return all.subarray(at + 8, end);
    at = end;
  }
  return null;
}

/** In an EWAH bitmap, a word of 64 bits says how many words are all ones or all zeros, and how many follow as they are. */
function setBits(bitmap: Buffer, length: number): Uint8Array {
  const bits = new Uint8Array(length);
  const words = bitmap.length === 0 ? 0 : bitmap.readUInt32BE(4);
  const wordAt = (at: number): bigint => bitmap.readBigUInt64BE(8 + 8 * at);
  for (let at = 0, bit = 0; at < words; ) {
    const marker = wordAt(at++);
    const run = 64 * Number((marker >> 1n) & 0xffffffffn);
    bits.fill(Number(marker & 1n), bit, bit + run);
    bit += run;
    for (let literals = Number(marker >> 33n); literals > 0; literals--) {
      const word = wordAt(at++);
      for (let shift = 0n; shift < 64n; shift++) bits[bit++] = Number((word >> shift) & 1n);
    }
  }
  return bits;
}
