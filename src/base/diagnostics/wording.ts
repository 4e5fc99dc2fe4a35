// How the fields of a message are put into its text.

import { hexEscape } from '../source/exact-text.js';

/** A byte as its character, or as an escape if it has no visible one. */
export function character(byte: number): string {
  if (byte > 0x20 && byte < 0x7f) return String.fromCharCode(byte);
  return hexEscape(byte);
}

/** "a, b or c". */
export function alternatives(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join('');
}
