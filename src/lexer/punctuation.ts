// Punctuation that depends on more than the mode, and bytes that are no token at all.

import { InvalidChar, type Message, TripleDotAtEol } from '../../generated/messages.js';
import { TokenType } from '../../generated/tokens.js';
import { Byte, continuesName, endsCode, isSpace } from '../base/source/ascii.js';
import { characterLength } from '../base/source/utf8.js';
import { endsLine } from './layout.js';
import { type Handler, type Lexer, NOWHERE, readAgain, SKIPPED } from './lexer.js';
import { Mode } from './mode.js';

/** For a reading with `shorten`, whose length stands in place of a token. */
export function shorten(lexer: Lexer, length: number): number {
  return readAgain(lexer, length);
}

/** For a reading with a `warning`. */
export function withWarning(message: () => Message, handler: Handler | null): Handler {
  return (lexer, token, mode) => {
    const { bytes, begin, end } = lexer;
    // The doubt about `+1` is about its sign.
    if (isInDoubt(lexer, token)) lexer.warn(message(), begin, bytes[begin] === Byte.Plus ? begin + 1 : end);
    return handler === null ? token : handler(lexer, token, mode);
  };
}

/** Nobody means an operator in `map &:name`, and from 4.1 on Ruby thinks the same of `split /,/`. */
function isInDoubt({ bytes, end, report }: Lexer, token: TokenType): boolean {
  if (token === TokenType.tREGEXP_BEG) return report.version < 41;
  if (token !== TokenType.tAMPER || bytes[end] !== Byte.Colon) return true;
  const next = bytes[end + 1];
  return !continuesName(next) && next !== Byte.DoubleQuote && next !== Byte.SingleQuote;
}

export function threeDots(lexer: Lexer, token: TokenType, mode: Mode): TokenType {
  if (lexer.inSignature) {
    lexer.mode = Mode.AfterArgument;
    return TokenType.tBDOT3;
  }
  if (lexer.nesting === 0 && endsLine(lexer, lexer.end)) lexer.warn(new TripleDotAtEol());
  const isLambdaParameter = lexer.lambdaNesting !== NOWHERE && lexer.lambdaNesting + 1 === lexer.nesting;
  return isLambdaParameter && mode === Mode.OperandOrLabel ? TokenType.tDOT3 : token;
}

export function symbolOrColon(lexer: Lexer, token: TokenType): TokenType {
  if (lexer.bytes[lexer.end] !== Byte.Hash) return token;
  lexer.mode = Mode.Operand;
  return TokenType.tCOLON;
}

export function endOfInput(lexer: Lexer, token: TokenType): TokenType {
  lexer.position = lexer.begin;
  if (lexer.begin >= lexer.input.length) lexer.begin = lexer.end = lexer.endOfInput;
  return token;
}

/** A backslash that does not end its line. The token takes in a space after it, which is the likely mistake. */
export function strayBackslash(lexer: Lexer, token: TokenType): TokenType {
  if (lexer.bytes[lexer.end] === Byte.Space) lexer.place(lexer.begin, lexer.end + 1);
  return token;
}

/** A run of such bytes is one mistake, also where bytes that are no character stand among them. */
export function strayByte(lexer: Lexer): number {
  const { bytes, begin, report } = lexer;
  let end = begin + 1;
  while (isStray(bytes, end)) end++;
  lexer.place(begin, end);
  const isReported =
    bytes[begin - 1] >= Byte.FirstNonAscii && report.lastError?.message.type === 'InvalidMultibyteChar';
  if (!isReported) lexer.error(new InvalidChar(bytes[begin]));
  return SKIPPED;
}

function isStray(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at];
  if (byte >= Byte.FirstNonAscii) return characterLength(bytes, at) === 0;
  return byte === 0x7f || (byte < Byte.Space && !isSpace(byte) && !endsCode(byte));
}
