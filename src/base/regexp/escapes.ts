// The escapes that stand for one byte: octal, hex, `\n` and its like, and the control and meta forms.

import type { Cursor } from './cursor.js';

/** The letters that stand for the bytes from 7 up, in order; `e` is apart. */
const CONTROL_LETTERS = 'abtnvfr';

/** The code of what a backslash and `character` stand for, where they have no other meaning. */
export function escapedCode(character: string): number {
  const position = CONTROL_LETTERS.indexOf(character);
  if (position >= 0) return position + 7;
  return character === 'e' ? 0x1b : (character.codePointAt(0) ?? 0);
}

/** Takes one such escape and returns its byte, or -1 if there is none or it is malformed. */
export function readByteEscape(cursor: Cursor): number {
  const prefixes = cursor.match(/\\M-(\\c|\\C-)?|(\\c|\\C-)(\\M-)?/y)?.[0];
  const found = cursor.match(/\\([0-7]{1,3})|\\x([\da-fA-F]{1,2})|\\([^xuMCc])|([^\\\x80-\uffff])/y);
  if (!found) return -1;
  const [, octal, hex, letter, plain] = found;
  let byte: number;
  if (octal) byte = Number.parseInt(octal, 8);
  else if (hex) byte = Number.parseInt(hex, 16);
  else if (letter) byte = letter === 's' ? 0x20 : escapedCode(letter);
  else byte = prefixes ? plain.charCodeAt(0) : -1;
  if (!prefixes) return byte > 0xff ? -1 : byte;
  if (/c/i.test(prefixes)) byte = plain === '?' && !prefixes.endsWith('M-') ? 0x7f : byte & 0x9f;
  return prefixes.includes('M') ? (byte & 0xff) | 0x80 : byte;
}
