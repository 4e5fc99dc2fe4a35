// The holes of a search pattern: `$NAME`, `$_`, `$$$NAME` and `$$$`. A hole is read as a name, so that it can stand
// wherever the grammar takes one. Without the option `holes`, these lexemes are what they are in Ruby.

import { TokenType } from '../../generated/tokens.js';
import { Byte } from '../base/source/ascii.js';
import { Loc } from '../base/source/loc.js';
import { type Lexer, readAgain, SKIPPED } from './lexer.js';
import { expectsMethodName, Mode } from './mode.js';
import { name, variable } from './names.js';

const HOLE = /^\$(?:\$\$)?(?:[A-Z][A-Z0-9_]*|_)$|^\$\$\$$/;

const TOKENS = {
  name: TokenType.tIDENTIFIER,
  constant: TokenType.tCONSTANT,
  pair: TokenType.tLABEL,
  global: TokenType.tGVAR,
};

export function globalOrHole(lexer: Lexer, token: TokenType, mode: Mode): number {
  return readHole(lexer, mode) ?? variable(lexer, token, mode);
}

/** In Ruby, `$$$a` is `$$` and then `$a`. */
export function listHole(lexer: Lexer, _token: TokenType, mode: Mode): number {
  return readHole(lexer, mode) ?? readAgain(lexer, 2);
}

/** `\$LOAD_PATH` is the global variable itself. */
export function escapedGlobal(lexer: Lexer): number {
  if (lexer.holes === null) return readAgain(lexer, 1);
  lexer.position = lexer.begin + 1;
  return SKIPPED;
}

function readHole(lexer: Lexer, mode: Mode): TokenType | null {
  const { holes, bytes, begin, end } = lexer;
  if (holes === null || bytes[begin - 1] === Byte.Backslash || !HOLE.test(lexer.input.text.slice(begin, end)))
    return null;
  const token = TOKENS[holes(new Loc(begin, end))];
  // A hole that is read as a label stands for a whole pair, so no value follows.
  if (token === TokenType.tLABEL || token === TokenType.tGVAR) return variable(lexer, token, mode);
  lexer.mode = expectsMethodName(mode) ? Mode.Signature : Mode.Argument;
  return name(lexer, token, mode);
}
