// The inside of a literal with delimiters: its text, the gaps of a word list, and its end.

import * as messages from '../../generated/messages.js';
import { TokenType } from '../../generated/tokens.js';
import { Byte, isLetter, isSpace, lineBreakLength } from '../base/source/ascii.js';
import { Loc } from '../base/source/loc.js';
import { openInterpolation, startsInterpolation } from './interpolation.js';
import type { Lexer } from './lexer.js';
import { type Literal, Quoting } from './literal.js';
import { Mode } from './mode.js';
import { isLabelColon } from './names.js';
import { readText, takeText } from './text.js';

export function continueLiteral(lexer: Lexer, literal: Literal): TokenType {
  const { bytes, position } = lexer;
  const { close, quoting } = literal;
  const isAtEnd = position >= lexer.input.length;
  const closerLength =
    literal.depth > 0
      ? 0
      : close === Byte.LineFeed
        ? lineBreakLength(bytes, position)
        : bytes[position] === close
          ? 1
          : 0;
  if (quoting & Quoting.Words && readSeparator(lexer, literal, isAtEnd || closerLength !== 0)) return TokenType.tSPACE;
  if (isAtEnd) return closeUnterminated(lexer, literal);
  if (closerLength !== 0) return closeLiteral(lexer, literal, position + closerLength);
  if (quoting & Quoting.Expands && startsInterpolation(lexer, position)) return openInterpolation(lexer, literal);
  lexer.begin = position;
  return takeText(lexer, readText(lexer, literal, position));
}

/** The grammar wants a separator before the first word and after each, so an empty one is made where none stands. */
function readSeparator(lexer: Lexer, literal: Literal, isAtCloser: boolean): boolean {
  const { bytes, position } = lexer;
  let at = position;
  while (isSpace(bytes[at])) {
    if (literal.close === Byte.LineFeed && lineBreakLength(bytes, at) !== 0) break;
    at = bytes[at] === Byte.LineFeed ? lexer.nextLine(at + 1) : at + 1;
  }
  const isSeparator = at > position || literal.isFresh || (isAtCloser && literal.needsSeparator);
  literal.isFresh = false;
  literal.needsSeparator = !isSeparator;
  if (isSeparator) lexer.place(position, at);
  return isSeparator;
}

function closeLiteral(lexer: Lexer, { quoting, close }: Literal, end: number): TokenType {
  lexer.place(lexer.position, end);
  lexer.literal = null;
  lexer.value = null;
  lexer.mode = Mode.Operator;
  if (close === Byte.LineFeed) lexer.position = lexer.nextLine(end);
  if (quoting & Quoting.Regexp) return readRegexpFlags(lexer);
  if (!(quoting & Quoting.MayBeLabel && isLabelColon(lexer.bytes, end))) return TokenType.tSTRING_END;
  lexer.place(lexer.begin, end + 1);
  // Before 3.2, a line break after a quoted key never ended the pattern.
  lexer.mode = lexer.report.version >= 32 ? Mode.LabelValue : Mode.OperandOrLabel;
  return TokenType.tLABEL_END;
}

function readRegexpFlags(lexer: Lexer): TokenType {
  let end = lexer.end;
  while (isLetter(lexer.bytes[end])) end++;
  if (end === lexer.end) return TokenType.tREGEXP_END;
  const unknown = lexer.input.text.slice(lexer.end, end).replace(/[imxonesu]/g, '');
  lexer.place(lexer.begin, end);
  if (unknown !== '') lexer.error(new messages.UnknownRegexOptions(unknown));
  return TokenType.tREGEXP_END;
}

function closeUnterminated(lexer: Lexer, { quoting, begin, end }: Literal): TokenType {
  const opener = new Loc(begin, end);
  const isRegexp = (quoting & Quoting.Regexp) !== 0;
  lexer.place(lexer.position, lexer.position);
  lexer.literal = null;
  lexer.value = null;
  lexer.mode = Mode.Operator;
  if (quoting & Quoting.Words) lexer.error(new messages.UnterminatedList(opener));
  else lexer.error(isRegexp ? new messages.UnterminatedRegexp(opener) : new messages.UnterminatedString(opener));
  return isRegexp ? TokenType.tREGEXP_END : TokenType.tSTRING_END;
}
