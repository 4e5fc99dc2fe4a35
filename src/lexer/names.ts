// Names of variables, methods and constants, and what the next character can make of them: `name:`, `name=`.

import * as messages from '../../generated/messages.js';
import { TokenType } from '../../generated/tokens.js';
import { Byte, continuesName, isDigit, isSpace } from '../base/source/ascii.js';
import { isConstantName } from '../base/source/names.js';
import { type Lexer, readAgain } from './lexer.js';
import { allowsLabel, expectsMethodName, Mode } from './mode.js';
import { skipNonAscii } from './multibyte.js';
import type { Name } from './name-table.js';

/** Whether the `:` at `at` is one of a label, and not the start of `::`. */
export function isLabelColon(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === Byte.Colon && bytes[at + 1] !== Byte.Colon;
}

/** Whether the next character belongs to the word just read. */
export function hasSuffix({ bytes, end }: Lexer, mode: Mode): boolean {
  if (bytes[end] !== Byte.Equals) return isLabelColon(bytes, end) && allowsLabel(mode);
  if (!expectsMethodName(mode)) return false;
  // `:a=~b`, `:a==b` and `:a=>b` hold no setter, but `:a==>b` does.
  const next = bytes[end + 1];
  return next !== Byte.Tilde && next !== Byte.Greater && (next !== Byte.Equals || bytes[end + 2] === Byte.Greater);
}

export function takeSuffix(lexer: Lexer): TokenType {
  const { bytes, begin, end } = lexer;
  const isLabel = bytes[end] === Byte.Colon;
  checked(lexer, isLabel ? lexer.names.find(begin, end, lexer.hash) : lexer.names.of(bytes, begin, end + 1));
  lexer.place(begin, end + 1);
  lexer.mode = isLabel ? Mode.LabelValue : Mode.Signature;
  return isLabel ? TokenType.tLABEL : TokenType.tIDENTIFIER;
}

function takeName(lexer: Lexer): Name {
  return checked(lexer, lexer.names.find(lexer.begin, lexer.end, lexer.hash));
}

function checked(lexer: Lexer, found: Name): Name {
  if (!found.isPlain)
    for (let at = lexer.begin; at < lexer.end; )
      at = lexer.bytes[at] < Byte.FirstNonAscii ? at + 1 : skipNonAscii(lexer, at);
  lexer.value = found;
  return found;
}

export function name(lexer: Lexer, token: TokenType, mode: Mode): TokenType {
  if (hasSuffix(lexer, mode)) return takeSuffix(lexer);
  takeName(lexer);
  return token;
}

export function identifier(lexer: Lexer, token: TokenType, mode: Mode): TokenType {
  if (hasSuffix(lexer, mode)) return takeSuffix(lexer);
  const found = takeName(lexer);
  if (!found.isPlain && isConstantName(found.text, lexer.input.declared)) return TokenType.tCONSTANT;
  const isVariable = found.depth >= lexer.visibleDepth || (found.parameterNumber !== 0 && lexer.report.version >= 32);
  if (isVariable && mode !== Mode.Selector && !expectsMethodName(mode)) lexer.mode = Mode.Variable;
  return token;
}

/** A name that ends in `?` or `!`. In `a!=b` that character belongs to the operator. */
export function predicate(lexer: Lexer, token: TokenType, mode: Mode): number {
  return lexer.bytes[lexer.end] === Byte.Equals
    ? readAgain(lexer, lexer.end - lexer.begin - 1)
    : name(lexer, token, mode);
}

export function variable(lexer: Lexer, token: TokenType, mode: Mode): TokenType {
  const { text } = takeName(lexer);
  if (token === TokenType.tGVAR && text.length > 2 && text.startsWith('$0')) {
    // Before 3.3, such a name could stand in a symbol.
    if (!expectsMethodName(mode) || lexer.report.version >= 33)
      lexer.error(new messages.InvalidGvarName(text.charCodeAt(1)));
  }
  return token;
}

/** `@`, `@@` or `$` with no name after it. */
export function namelessVariable(lexer: Lexer, token: TokenType): TokenType {
  const { bytes, begin, end } = lexer;
  const next = bytes[end];
  let stop = end;
  if (token === TokenType.tGVAR) {
    const isAlone = end === lexer.input.length || isSpace(next);
    lexer.error(isAlone ? new messages.GvarWithoutId() : new messages.InvalidGvarName(next), begin, end + 1);
    if (!isAlone) stop++;
  } else if (isDigit(next)) {
    lexer.error(
      token === TokenType.tIVAR ? new messages.InvalidIvarName(next) : new messages.InvalidCvarName(next),
      begin,
      end + 1,
    );
  } else {
    lexer.error(token === TokenType.tIVAR ? new messages.IvarWithoutId() : new messages.CvarWithoutId());
  }
  while (continuesName(bytes[stop])) stop++;
  lexer.place(begin, stop);
  lexer.value = lexer.names.of(bytes, begin, stop);
  return token;
}
