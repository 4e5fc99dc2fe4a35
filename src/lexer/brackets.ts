// Brackets. The lexer counts them, since several of its decisions hold only at one depth.

import { ParenthesesIterpretedAsArglist } from '../../generated/messages.js';
import { TokenType } from '../../generated/tokens.js';
import type { Lexer } from './lexer.js';
import { Mode } from './mode.js';

export function openBracket(lexer: Lexer, token: TokenType): TokenType {
  lexer.nesting++;
  lexer.lastBracket = lexer.begin;
  lexer.enclose();
  return token;
}

export function closeBracket(lexer: Lexer, token: TokenType): TokenType {
  lexer.nesting--;
  lexer.release();
  return token;
}

/** The `(` of `def name (`, which Ruby warns of before 3.4. */
export function detachedParameters(lexer: Lexer, token: TokenType): TokenType {
  const isOfMethod = lexer.lambdaNesting !== lexer.nesting;
  if (isOfMethod && lexer.report.version < 34) lexer.warn(new ParenthesesIterpretedAsArglist());
  return openBracket(lexer, token);
}

export function openBrace(lexer: Lexer, token: TokenType): TokenType {
  lexer.braces++;
  if (lexer.lambdaNesting !== lexer.nesting) return openBracket(lexer, token);
  lexer.mode = Mode.Statement;
  return openBracket(lexer, TokenType.tLAMBEG);
}

export function closeBrace(lexer: Lexer, token: TokenType): TokenType {
  const { interpolation } = lexer;
  if (lexer.braces > 0 || interpolation === null) {
    lexer.braces--;
    return closeBracket(lexer, token);
  }
  lexer.enter(interpolation.literal, interpolation.step);
  lexer.braces = interpolation.outerBraces;
  lexer.interpolation = interpolation.outer;
  return closeBracket(lexer, TokenType.tSTRING_DEND);
}
