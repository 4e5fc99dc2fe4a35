// Converts between UTF-8 byte offsets and UTF-16 indexes. Counting from the start of the line would be quadratic on
// a generated file that is one long line, so the count is noted at short intervals and resumed from there.

import { lastAtOrBelow } from './search.js';
import { characterLength } from './utf8.js';

const BYTES_BETWEEN_MARKS = 128;

export class UnitIndex {
  readonly #bytes: Uint8Array;
  /** Up to the first byte that is not ASCII, and so in most files everywhere, an offset is its own index. */
  readonly #asciiLength: number;
  readonly #markOffsets: number[];
  readonly #markIndexes: number[];

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    let index = asciiLength(bytes);
    this.#asciiLength = index;
    this.#markOffsets = [index];
    this.#markIndexes = [index];
    let nextMark = index + BYTES_BETWEEN_MARKS;
    for (let offset = index; offset < bytes.length; ) {
      if (offset >= nextMark) {
        this.#markOffsets.push(offset);
        this.#markIndexes.push(index);
        nextMark += BYTES_BETWEEN_MARKS;
      }
      const length = bytes[offset] < 0x80 ? 1 : decodedLength(bytes, offset);
      offset += length;
      index += unitsOf(length);
    }
  }

  /** The index of the character that holds the byte at `offset`. */
  indexAt(offset: number): number {
    if (offset <= this.#asciiLength) return offset;
    const mark = lastAtOrBelow(this.#markOffsets, offset);
    let index = this.#markIndexes[mark];
    for (let at = this.#markOffsets[mark]; at < offset; ) {
      const length = decodedLength(this.#bytes, at);
      at += length;
      if (at <= offset) index += unitsOf(length);
    }
    return index;
  }

  /** The offset of the character that holds the unit at `index`, or the end of the input. */
  offsetAt(index: number): number {
    if (index <= this.#asciiLength) return index;
    const mark = lastAtOrBelow(this.#markIndexes, index);
    let offset = this.#markOffsets[mark];
    for (let at = this.#markIndexes[mark]; at < index && offset < this.#bytes.length; ) {
      const length = decodedLength(this.#bytes, offset);
      at += unitsOf(length);
      if (at <= index) offset += length;
    }
    return offset;
  }
}

function asciiLength(bytes: Uint8Array): number {
  let at = 0;
  while (at < bytes.length && bytes[at] < 0x80) at++;
  return at;
}

function unitsOf(byteLength: number): number {
  return byteLength === 4 ? 2 : 1;
}

/** The bytes that `TextDecoder` turns into one character: a sequence that breaks off is one U+FFFD, up to the break. */
function decodedLength(bytes: Uint8Array, offset: number): number {
  const length = characterLength(bytes, offset);
  if (length !== 0) return length;
  const intended = characterLength(Uint8Array.of(bytes[offset], bytes[offset + 1], 0x80, 0x80), 0);
  if (intended === 0) return 1;
  return intended === 4 && (bytes[offset + 2] & 0xc0) === 0x80 ? 3 : 2;
}
