// `\u00e9` and `\u{e9 1f600}`.

import * as messages from '../../generated/messages.js';
import { Byte, isDigit, isSpace } from '../base/source/ascii.js';
import type { Lexer } from './lexer.js';

/** The end of the hexadecimal digits at `begin`, of which at most `most` count. */
export function hexEnd(bytes: Uint8Array, begin: number, most: number): number {
  let end = begin;
  while (end - begin < most && (isDigit(bytes[end]) || ((bytes[end] | 0x20) >= 0x61 && (bytes[end] | 0x20) <= 0x66)))
    end++;
  return end;
}

/** Writes the escape that starts at `backslash` to the buffer, and returns its end. */
export function readUnicodeEscape(lexer: Lexer, backslash: number, onlyOne: boolean): number {
  const { bytes, input } = lexer;
  let at = backslash + 2;
  if (bytes[at] !== Byte.OpenBrace) {
    const end = hexEnd(bytes, at, 4);
    if (end - at < 4) lexer.error(new messages.InvalidUnicodeEscape(), end, end + 1);
    else writeCodePoint(lexer, at, end);
    return end;
  }
  at++;
  for (let count = 0; ; count++) {
    while (isSpace(bytes[at]) && bytes[at] !== Byte.LineFeed) at++;
    if (bytes[at] === Byte.CloseBrace) return at + 1;
    const end = hexEnd(bytes, at, input.length);
    if (end === at || end - at > 6) {
      const isCutShort = end === at && (at >= input.length || bytes[at] === lexer.literal?.close);
      lexer.error(
        isCutShort ? new messages.UnterminatedUnicodeEscape() : new messages.InvalidUnicodeEscape(),
        end,
        end + 1,
      );
      return end;
    }
    if (onlyOne && count === 1) lexer.error(new messages.MultipleCodepointAtSingleChar(), at, end);
    writeCodePoint(lexer, at, end);
    at = end;
  }
}

function writeCodePoint(lexer: Lexer, begin: number, end: number): void {
  const codePoint = Number.parseInt(lexer.input.text.slice(begin, end), 16);
  if (codePoint > 0x10ffff) lexer.error(new messages.TooLargeUnicodeCodepoint(), begin, end);
  else if (codePoint >= 0xd800 && codePoint <= 0xdfff) lexer.error(new messages.InvalidUnicodeCodepoint(), begin, end);
  else lexer.buffer.pushCodePoint(codePoint);
}
