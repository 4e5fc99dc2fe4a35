// `#{code}`, `#@name` and `#$name` inside a literal.

import { TokenType } from '../../generated/tokens.js';
import { Byte, isDigit, startsName } from '../base/source/ascii.js';
import { openBracket } from './brackets.js';
import { type Lexer, SKIPPED } from './lexer.js';
import type { Literal } from './literal.js';
import { Mode } from './mode.js';

const GLOBAL_PUNCTUATION = '~*$?!@/\\;,.=:<>"&`\'+';

/** A `#` is plain text unless a brace or a whole variable follows it. */
export function startsInterpolation({ bytes }: Lexer, at: number): boolean {
  if (bytes[at] !== Byte.Hash) return false;
  const first = bytes[at + 2];
  switch (bytes[at + 1]) {
    case Byte.OpenBrace:
      return true;
    case Byte.At:
      return startsName(first === Byte.At ? bytes[at + 3] : first);
    case Byte.Dollar:
      if (first === Byte.Minus) return startsName(bytes[at + 3]);
      return startsName(first) || isDigit(first) || GLOBAL_PUNCTUATION.includes(String.fromCharCode(first));
    default:
      return false;
  }
}

/** lib-ruby-parser starts a new piece of text at each `#$` and `#@`, even where no variable follows. */
export function endsText(bytes: Uint8Array, at: number): boolean {
  const next = bytes[at + 1];
  return bytes[at] === Byte.Hash && (next === Byte.OpenBrace || next === Byte.Dollar || next === Byte.At);
}

export function openInterpolation(lexer: Lexer, literal: Literal): TokenType {
  const { position, step } = lexer;
  if (lexer.bytes[position + 1] !== Byte.OpenBrace) {
    lexer.place(position, position + 1);
    lexer.step = (): number => {
      lexer.step = step;
      lexer.mode = Mode.Operand;
      return SKIPPED;
    };
    return TokenType.tSTRING_DVAR;
  }
  lexer.place(position, position + 2);
  lexer.interpolation = { literal, step, outerBraces: lexer.braces, outer: lexer.interpolation };
  lexer.literal = null;
  lexer.braces = 0;
  lexer.mode = Mode.Statement;
  return openBracket(lexer, TokenType.tSTRING_DBEG);
}
