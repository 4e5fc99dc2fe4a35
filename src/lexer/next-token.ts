// One step of the lexer: skip the layout, cut a lexeme, and look up which token it is here.
// All that is rare goes through the one call of a handler. V8 throws optimised code away when it first reaches a call
// that has never run, and this function is too hot to lose for each new kind of token.

import { HANDLERS, OUTCOMES, READING_ROWS } from '../../generated/readings.js';
import { TokenType } from '../../generated/tokens.js';
import { Byte, isSpace } from '../base/source/ascii.js';
import { unpackRow } from '../base/tables/packed.js';
import { skipLayout } from './layout.js';
import { ANY_LENGTH, type Lexer, SKIPPED } from './lexer.js';
import { MODE_COUNT, Spacing } from './mode.js';
import { scan } from './scan.js';

const ROW_WIDTH = MODE_COUNT * Spacing.Count;
const readings = new Uint16Array(READING_ROWS.length * ROW_WIDTH);

/** Returns the next token, and leaves its place and value in `lexer`. */
export function nextToken(lexer: Lexer): TokenType {
  const { bytes, literal, position } = lexer;
  if (literal !== null) {
    const token = lexer.step(lexer, literal);
    if (token !== SKIPPED) return token;
  }
  const { mode } = lexer;
  let begin = position;
  let longest = ANY_LENGTH;
  for (;;) {
    let byte = bytes[begin];
    while (byte === Byte.Space) byte = bytes[++begin];
    if (byte <= Byte.Return || byte === Byte.Hash || byte === Byte.Backslash) {
      if (skipLayout(lexer, begin)) return TokenType.tNL;
      begin = lexer.position;
    }
    const lexeme = scan(lexer, begin, longest);
    const { end } = lexer;
    const spacing = (begin === position ? 0 : Spacing.Before) + (isSpace(bytes[end]) ? Spacing.After : 0);
    const cell = lexeme * ROW_WIDTH + mode * Spacing.Count + spacing;
    if (readings[cell] === 0) unpackRow(READING_ROWS, lexeme, readings, lexeme * ROW_WIDTH);
    const outcome = OUTCOMES[readings[cell]];
    lexer.begin = begin;
    lexer.position = end;
    lexer.mode = (outcome >> 8) & 0xff;
    if (outcome <= 0xffff) return outcome & 0xff;
    const token = HANDLERS[(outcome >> 16) - 1](lexer, outcome & 0xff, mode);
    // Worked out for every token, so that no operation is new to V8 when a handler first gives none.
    longest = 0 - token;
    if (longest <= 0) return token;
    lexer.mode = mode;
    begin = lexer.position;
  }
}
