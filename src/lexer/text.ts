// A run of text in any literal. Most need no change, and become a view of the input; the rest go through the buffer.

import { TokenType } from '../../generated/tokens.js';
import { Byte, isSpace, lineBreakLength } from '../base/source/ascii.js';
import { readBackslash } from './escapes.js';
import { endsText } from './interpolation.js';
import type { Lexer } from './lexer.js';
import { type Literal, Quoting } from './literal.js';
import { refuseMixture } from './mixture.js';
import { skipInRawHeredoc, skipNonAscii } from './multibyte.js';

/**
 * Reads from `from` to the closer, an interpolation, the end of a word or, in a heredoc, the end of the line.
 * Sets the lexer's `end` and `position`, and returns the start of the last bytes, which are not in the buffer yet.
 */
export function readText(lexer: Lexer, literal: Literal, from: number): number {
  const { bytes, buffer } = lexer;
  const { open, close, quoting, heredoc } = literal;
  let pending = from;
  let at = lexer.position;
  for (;;) {
    let byte = bytes[at];
    while (byte > Byte.Hash && byte < Byte.FirstNonAscii && byte !== close && byte !== open && byte !== Byte.Backslash)
      byte = bytes[++at];
    if (byte === 0 && at >= lexer.input.length) break;
    const lineBreak = byte > Byte.Return ? 0 : lineBreakLength(bytes, at);
    if ((lineBreak === 0 ? byte : Byte.LineFeed) === close && literal.depth === 0) break;
    if (quoting & Quoting.Words && isSpace(byte)) break;
    if (byte === Byte.Hash && quoting & Quoting.Expands && byte !== close && at > lexer.begin && endsText(bytes, at))
      break;
    if (byte === Byte.Backslash && (heredoc === null || quoting & Quoting.Expands)) {
      buffer.append(bytes, pending, at);
      const escapedBreak = lineBreakLength(bytes, at + 1);
      at = readBackslash(lexer, literal, at);
      if (escapedBreak !== 0) {
        lexer.end = at;
        at = lexer.nextLine(at);
        if (heredoc !== null) {
          heredoc.isContinued = true;
          lexer.position = at;
          return lexer.end;
        }
      }
      pending = at;
    } else if (lineBreak !== 0) {
      const end = at + lineBreak;
      const next = lexer.nextLine(end);
      if (lineBreak === 2 || next !== end) {
        buffer.append(bytes, pending, at);
        buffer.push(Byte.LineFeed);
        pending = heredoc === null ? next : end;
      }
      at = next;
      if (heredoc !== null) {
        lexer.end = end;
        lexer.position = next;
        return pending;
      }
    } else if (byte >= Byte.FirstNonAscii) {
      at = heredoc === null || quoting & Quoting.Expands ? skipNonAscii(lexer, at) : skipInRawHeredoc(lexer, at);
    } else {
      if (byte === open) literal.depth++;
      else if (byte === close) literal.depth--;
      at++;
    }
  }
  lexer.end = at;
  lexer.position = at;
  return pending;
}

/** Makes the token of all that `readText` has read. */
export function takeText(lexer: Lexer, pending: number): TokenType {
  const { buffer, end, input } = lexer;
  const { isEmpty, unicodeLength } = buffer;
  if (!isEmpty) buffer.append(lexer.bytes, pending, end);
  const text = isEmpty ? input.view(pending, end) : buffer.take();
  lexer.value = text;
  if (input.declared.name !== 'UTF-8') refuseMixture(lexer, text, unicodeLength);
  return TokenType.tSTRING_CONTENT;
}
