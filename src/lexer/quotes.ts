// The openers of strings, symbols, regexps and `%` literals.

import { UnknownTypeOfPercentString, UnterminatedQuotedString } from '../../generated/messages.js';
import { TokenType } from '../../generated/tokens.js';
import { Byte, continuesName, isDigit, isLetter, isSpace, lineBreakLength } from '../base/source/ascii.js';
import { type Lexer, SKIPPED } from './lexer.js';
import { Literal, Quoting } from './literal.js';
import { allowsLabel, type Mode } from './mode.js';
import { continueLiteral } from './strings.js';

const PERCENT_KINDS: Readonly<Record<string, readonly [TokenType, number]>> = {
  Q: [TokenType.tSTRING_BEG, Quoting.Expands],
  q: [TokenType.tSTRING_BEG, Quoting.Raw],
  W: [TokenType.tWORDS_BEG, Quoting.Words | Quoting.Expands],
  w: [TokenType.tQWORDS_BEG, Quoting.Words],
  I: [TokenType.tSYMBOLS_BEG, Quoting.Words | Quoting.Expands],
  i: [TokenType.tQSYMBOLS_BEG, Quoting.Words],
  x: [TokenType.tXSTRING_BEG, Quoting.Expands],
  r: [TokenType.tREGEXP_BEG, Quoting.Regexp | Quoting.Expands],
  s: [TokenType.tSYMBEG, Quoting.Raw],
};

const BRACKETS = '([{<';
const CLOSERS = ')]}>';

export function quote(lexer: Lexer, token: TokenType, mode: Mode): TokenType {
  const close = lexer.bytes[lexer.end - 1];
  let quoting = close === Byte.SingleQuote ? Quoting.Raw : Quoting.Expands;
  if (token === TokenType.tREGEXP_BEG) quoting |= Quoting.Regexp;
  if (token === TokenType.tSTRING_BEG && allowsLabel(mode)) quoting |= Quoting.MayBeLabel;
  lexer.enter(new Literal(quoting, -1, close, null, lexer), continueLiteral);
  return token;
}

export function percentLiteral(lexer: Lexer): number {
  const { bytes, begin, end, input } = lexer;
  const hasKind = isLetter(bytes[end]) || isDigit(bytes[end]);
  const kind = PERCENT_KINDS[hasKind ? input.text[end] : 'Q'];
  const at = hasKind ? end + 1 : end;
  if (at >= input.length) {
    lexer.place(begin, input.length);
    lexer.error(new UnterminatedQuotedString());
    return TokenType.EOF;
  }
  if (kind === undefined || isLetter(bytes[at]) || isDigit(bytes[at]) || bytes[at] >= Byte.FirstNonAscii) {
    lexer.error(new UnknownTypeOfPercentString(), begin, end + 1);
    // With no delimiter to look for, the rest of the word is read as a name.
    if (continuesName(bytes[at])) return SKIPPED;
  }
  const [token, quoting] = kind ?? PERCENT_KINDS.Q;
  const lineBreak = lineBreakLength(bytes, at);
  const bracket = BRACKETS.indexOf(input.text[at]);
  const close = lineBreak !== 0 ? Byte.LineFeed : bracket === -1 ? bytes[at] : CLOSERS.charCodeAt(bracket);
  lexer.place(begin, at + (lineBreak || 1));
  // In a word list, white space only ever separates. Ruby 3.3 and 4.1 make an exception of `%w⏎a b⏎`.
  const { version } = lexer.report;
  const endsWithLine = lineBreak !== 0 && (version === 33 || version >= 41);
  const isNeverClosed = quoting & Quoting.Words && isSpace(close) && !endsWithLine;
  lexer.enter(
    new Literal(quoting, bracket === -1 ? -1 : bytes[at], isNeverClosed ? -1 : close, null, lexer),
    continueLiteral,
  );
  if (lineBreak !== 0) lexer.position = lexer.nextLine(lexer.end);
  return token;
}

/** After `alias` and `undef`. */
export function percentSymbolOrName(lexer: Lexer, token: TokenType): number {
  return lexer.bytes[lexer.end] === Byte.LowerS ? percentLiteral(lexer) : token;
}
