// `?a` is a string of one character, but `ready ?a : b` may be a ternary.

import * as messages from '../../generated/messages.js';
import { TokenType } from '../../generated/tokens.js';
import { Byte, continuesName, isSpace } from '../base/source/ascii.js';
import { readEscape } from './escapes.js';
import type { Lexer } from './lexer.js';
import { Mode } from './mode.js';
import { skipNonAscii } from './multibyte.js';

/** The escapes for the bytes from tab to carriage return. */
const SPACE_LETTERS = 'tnvfr';

export function characterOrQuestionMark(lexer: Lexer, questionMark: TokenType): TokenType {
  const { bytes, begin, end: at, input } = lexer;
  const byte = bytes[at];
  if (at >= input.length) {
    lexer.error(new messages.IncompleteCharacterSyntax());
    return TokenType.EOF;
  }
  if (isSpace(byte)) {
    lexer.warn(new messages.InvalidCharacterSyntax(`?\\${SPACE_LETTERS[byte - Byte.Tab] ?? 's'}`), begin, at + 1);
    return questionMark;
  }
  if (byte < Byte.FirstNonAscii && continuesName(byte) && continuesName(bytes[at + 1])) {
    let end = at;
    while (continuesName(bytes[end])) end++;
    // Ruby warns of `ready ?yes : no` before 3.4.
    if (isSpace(bytes[begin - 1]) && lexer.report.version < 34)
      lexer.warn(new messages.AmbiguousTernaryOperator(lexer.names.of(bytes, at, end).text));
    return questionMark;
  }
  const end =
    byte === Byte.Backslash
      ? readEscape(lexer, at, true)
      : byte < Byte.FirstNonAscii
        ? at + 1
        : skipNonAscii(lexer, at);
  lexer.value = byte === Byte.Backslash ? lexer.buffer.take() : input.view(at, end);
  lexer.place(begin, end);
  lexer.mode = Mode.Operator;
  return TokenType.tCHAR;
}
