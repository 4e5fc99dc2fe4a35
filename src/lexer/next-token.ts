// One step of the lexer: skip the layout, cut a lexeme, and look up which token it is here.

import { HANDLERS, OUTCOMES, READING_ROWS, WARNINGS } from '../../generated/readings.js';
import { TokenType } from '../../generated/tokens.js';
import { unpackRow } from '../packed-table.js';
import { isSpace } from '../source/magic-pairs.js';
import { Byte } from './byte.js';
import { continueHeredoc } from './heredocs.js';
import { skipLayout } from './layout.js';
import { type Lexer, SKIPPED } from './lexer.js';
import { MODE_COUNT, Mode, Spacing } from './mode.js';
import { scan, scanUpTo } from './scan.js';
import { continueLiteral } from './strings.js';

const ROW_WIDTH = MODE_COUNT * Spacing.Count;
const readings = new Uint16Array(READING_ROWS.length * ROW_WIDTH);

/** Returns the next token, and leaves its place and value in `lexer`. */
export function nextToken(lexer: Lexer): TokenType {
  const { bytes, literal, position } = lexer;
  if (literal !== null) {
    if (!literal.expectsVariable)
      return literal.heredoc === null
        ? continueLiteral(lexer, literal)
        : continueHeredoc(lexer, literal, literal.heredoc);
    literal.expectsVariable = false;
    lexer.mode = Mode.Operand;
  }
  for (;;) {
    let begin = lexer.position;
    let byte = bytes[begin];
    while (byte === Byte.Space) byte = bytes[++begin];
    if (byte <= Byte.Return || byte === Byte.Hash || byte === Byte.Backslash) {
      if (skipLayout(lexer, begin)) return TokenType.tNL;
      begin = lexer.position;
    }
    const spaceBefore = begin === position ? 0 : Spacing.Before;
    const { mode } = lexer;
    let token = read(lexer, scan(lexer, begin), begin, spaceBefore);
    while (token < SKIPPED) {
      lexer.mode = mode;
      token = read(lexer, scanUpTo(lexer, begin, begin + SKIPPED - token), begin, spaceBefore);
    }
    if (token !== SKIPPED) return token;
    lexer.mode = mode;
  }
}

function read(lexer: Lexer, lexeme: number, begin: number, spaceBefore: number): number {
  const { end, mode } = lexer;
  const cell =
    lexeme * ROW_WIDTH + mode * Spacing.Count + spaceBefore + (isSpace(lexer.bytes[end]) ? Spacing.After : 0);
  if (readings[cell] === 0) unpackRow(READING_ROWS, lexeme, readings, lexeme * ROW_WIDTH);
  const outcome = OUTCOMES[readings[cell]];
  const token = outcome & 0xff;
  lexer.begin = begin;
  lexer.position = end;
  lexer.mode = (outcome >> 8) & 0xff;
  if (outcome <= 0xffff) return token;
  const handler = (outcome >> 16) & 0xff;
  const warning = outcome >> 24;
  // The doubt about `+1` is about its sign.
  if (warning !== 0) lexer.warn(WARNINGS[warning - 1](), begin, lexer.bytes[begin] === Byte.Plus ? begin + 1 : end);
  return handler === 0 ? token : HANDLERS[handler - 1](lexer, token, mode);
}
