// Turns a file in a legacy encoding into UTF-8. `TextDecoder` cannot be given the whole file: it follows the web's
// idea of which bytes make a character, and it writes a valid U+FFFD where Ruby would refuse the bytes.

import { bomLength } from '../source/bytes.js';
import type { Charset, Form } from './charsets.js';
import { loadTable } from './table.js';

/** Stands for a byte that is no character. The byte itself could join its neighbour in a valid UTF-8 sequence. */
const NEVER_UTF8 = 0xff;

/** Characters that Unicode lacks go to its private planes, one code point each, so that names stay distinct. */
export const PRIVATE_PLANE_A = 0xf0000;
const PRIVATE_PLANE_B = 0x100000;

/** Those two are too small for EUC-TW and Emacs-Mule, so they use planes 4 to 12, which Unicode leaves empty. */
const UNASSIGNED_PLANES = 0x40000;

/** The most UTF-8 that one byte above 0x7F can become. */
const MOST_GROWTH = 4;

/** Whether `input` is all ASCII, past a byte order mark. */
export function needsNoTranscoding(input: Uint8Array): boolean {
  return countHighBytes(input) === bomLength(input);
}

/** `input` in UTF-8, or `null` if this runtime's `TextDecoder` lacks the table that `charset` builds on. */
export function transcode(input: Uint8Array, charset: Charset): Uint8Array | null {
  const table = loadTable(charset);
  if (table === null) return null;
  const encoder = new TextEncoder();
  const known = new Map<number, Uint8Array>();
  const output = new Uint8Array(input.length + countHighBytes(input) * (MOST_GROWTH - 1));
  let written = bomLength(input);
  output.set(input.subarray(0, written));
  for (let at = written; at < input.length; ) {
    const length = input[at] < 0x80 ? 0 : legacyLength(input, at, charset.forms);
    if (length === 0) {
      output[written++] = input[at] < 0x80 ? input[at] : NEVER_UTF8;
      at++;
      continue;
    }
    let code = 0;
    for (const end = at + length; at < end; at++) code = code * 0x100 + input[at];
    let utf8 = known.get(code);
    if (utf8 === undefined) {
      utf8 = encoder.encode(table(code) ?? privateCharacter(code, charset));
      known.set(code, utf8);
    }
    for (let i = 0; i < utf8.length; i++) output[written++] = utf8[i];
  }
  return output.subarray(0, written);
}

/** The length of the character at `at`, or 0 if the bytes there have none of the `forms`. */
export function legacyLength(input: Uint8Array, at: number, forms: readonly Form[]): number {
  for (const form of forms) {
    let length = 0;
    while (length < form.length && isInRanges(input[at + length], form[length])) length++;
    if (length === form.length) return length;
  }
  return 0;
}

function isInRanges(byte: number, ranges: readonly number[]): boolean {
  for (let i = 0; i < ranges.length; i += 2) {
    if (byte >= ranges[i] && byte <= ranges[i + 1]) return true;
  }
  return false;
}

function privateCharacter(code: number, { hasPlanes }: Charset): string {
  if (hasPlanes && code > 0xffff) {
    // A plane has 96 rows of 96 cells, from 0xA0 on. The five low bits of the byte before them tell planes apart.
    const plane = ((code >>> 16) & 0x1f) + (code > 0xffffff ? 0x20 : 0);
    const [row, cell] = [(code >> 8) & 0xff, code & 0xff].map((byte) => byte - 0xa0);
    return String.fromCodePoint(UNASSIGNED_PLANES + (plane * 96 + row) * 96 + cell);
  }
  return String.fromCodePoint((code > 0xffff ? PRIVATE_PLANE_B : PRIVATE_PLANE_A) + (code & 0xffff));
}

function countHighBytes(input: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < input.length; at++) count += input[at] >> 7;
  return count;
}
