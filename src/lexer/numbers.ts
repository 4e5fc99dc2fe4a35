// A minus before a digit, and numbers that are nearly right. The well-formed ones are in grammar/lexemes.ts.

import * as messages from '../../generated/messages.js';
import { TokenType } from '../../generated/tokens.js';
import { Byte, continuesName, isDigit, isLetter, startsName } from '../base/source/ascii.js';
import { type Lexer, readAgain } from './lexer.js';

/** `-2 ** 2` is `-(2 ** 2)`, so a minus before a digit stays a token, but one of its own kind. */
export function minusSign(lexer: Lexer, token: TokenType): TokenType {
  return isDigit(lexer.bytes[lexer.end]) ? TokenType.tUMINUS_NUM : token;
}

/** In `1if x` the `i` is no suffix. */
export function suffixedNumber(lexer: Lexer, token: TokenType): number {
  return startsName(lexer.bytes[lexer.end]) ? readAgain(lexer, lexer.end - lexer.begin - 1) : token;
}

export function bareFraction(lexer: Lexer, token: TokenType): TokenType {
  lexer.error(new messages.NoDigitsAfterDot());
  return token;
}

/** The scanner stops at the last byte that fits. This reports a number that was meant to go on, and takes it all. */
export function number(lexer: Lexer, token: TokenType): TokenType {
  const { bytes, begin, end } = lexer;
  const next = bytes[end];
  // As a name, each distinct integer is one string. Generated tables repeat a few of them a great many times.
  lexer.value = lexer.names.find(begin, end, lexer.hash);
  if (next !== Byte.Dot && !continuesName(next)) return token;
  const text = lexer.input.text.slice(bytes[begin] === Byte.Plus ? begin + 1 : begin, end);
  let stop = end + 1;
  if (next === Byte.Dot) {
    if (!isDigit(bytes[stop])) return token;
    while (isDigit(bytes[stop])) stop++;
    lexer.error(new messages.FractionAfterNumeric(), end, stop);
  } else if (text === '0' && (next | 0x20) === Byte.LowerO && isDigit(bytes[stop])) {
    lexer.error(new messages.InvalidOctalDigit(), begin, stop + 1);
  } else if (
    text === '0' &&
    isLetter(next) &&
    'xbdo'.includes(String.fromCharCode(next | 0x20)) &&
    !isLetter(bytes[stop])
  ) {
    lexer.error(new messages.NumericLiteralWithoutDigits(), begin, stop);
  } else if (/^0[oO]?[0-7_]*$/.test(text) && isDigit(bytes[next === Byte.Underscore ? stop : end])) {
    lexer.error(new messages.InvalidOctalDigit(), begin, next === Byte.Underscore ? stop + 1 : stop);
  } else if (next === Byte.Underscore) {
    lexer.error(new messages.TrailingCharInNumber(next), end, stop);
  } else if (/^[eE][-+]/.test(lexer.input.text.slice(end, end + 2)) && /^[\d_.]+$/.test(text)) {
    lexer.error(new messages.TrailingCharInNumber(bytes[stop]), stop, ++stop);
  } else {
    return token;
  }
  while (continuesName(bytes[stop])) stop++;
  lexer.place(begin, stop);
  return token;
}
