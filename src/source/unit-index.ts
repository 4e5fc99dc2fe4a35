// Converts between UTF-8 byte offsets and UTF-16 indexes. Counting from the start of the line would be quadratic on
// a generated file that is one long line, so the count is noted at short intervals and resumed from there.

import { lastAtOrBelow } from './search.js';

const BYTES_BETWEEN_MARKS = 128;

export class UnitIndex {
  readonly #bytes: Uint8Array;
  readonly #markOffsets = [0];
  readonly #markIndexes = [0];

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    let index = 0;
    let nextMark = BYTES_BETWEEN_MARKS;
    for (let offset = 0; offset < bytes.length; ) {
      if (offset >= nextMark) {
        this.#markOffsets.push(offset);
        this.#markIndexes.push(index);
        nextMark += BYTES_BETWEEN_MARKS;
      }
      const length = characterLength(bytes, offset);
      offset += length;
      index += unitsOf(length);
    }
  }

  /** The index of the character that holds the byte at `offset`. */
  indexAt(offset: number): number {
    const mark = lastAtOrBelow(this.#markOffsets, offset);
    let index = this.#markIndexes[mark];
    for (let at = this.#markOffsets[mark]; at < offset; ) {
      const length = characterLength(this.#bytes, at);
      at += length;
      if (at <= offset) index += unitsOf(length);
    }
    return index;
  }

  /** The offset of the character that holds the unit at `index`, or the end of the input. */
  offsetAt(index: number): number {
    const mark = lastAtOrBelow(this.#markIndexes, index);
    let offset = this.#markOffsets[mark];
    for (let at = this.#markIndexes[mark]; at < index && offset < this.#bytes.length; ) {
      const length = characterLength(this.#bytes, offset);
      at += unitsOf(length);
      if (at <= index) offset += length;
    }
    return offset;
  }
}

function unitsOf(byteLength: number): number {
  return byteLength === 4 ? 2 : 1;
}

/** The bytes that `TextDecoder` turns into one character: a sequence that breaks off is one U+FFFD, up to the break. */
function characterLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset];
  if (lead < 0xc2 || lead > 0xf4) return 1;
  // The second byte rules out overlong forms, surrogates and what lies past U+10FFFF.
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (!(bytes[offset + 1] >= least && bytes[offset + 1] <= most)) return 1;
  const whole = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let length = 2;
  while (length < whole && (bytes[offset + length] & 0xc0) === 0x80) length++;
  return length;
}
