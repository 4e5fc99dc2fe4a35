// A heredoc's body is read as soon as its opener is, so that its tokens come in a row. The lexer then goes back to the
// rest of the opener's line, and at the end of that line jumps over the body.

import { UnterminatedHeredoc, UnterminatedHeredocId } from '../../generated/messages.js';
import { TokenType } from '../../generated/tokens.js';
import { Byte, continuesName, isSpace, lineBreakLength } from '../base/source/ascii.js';
import { bytes_to_utf8_lossy } from '../base/source/bytes.js';
import { columnAfter } from '../base/source/indentation.js';
import { Loc } from '../base/source/loc.js';
import { endsText, openInterpolation, startsInterpolation } from './interpolation.js';
import type { Lexer } from './lexer.js';
import { type Heredoc, Literal, Quoting } from './literal.js';
import { Mode } from './mode.js';
import { skipNonAscii } from './multibyte.js';
import { readText, takeText } from './text.js';

const NO_INDENTATION_YET = 0x3fffffff;

/** The scanner has read `<<`, any `-` or `~`, and the first byte of the name. */
export function heredoc(lexer: Lexer): TokenType {
  const { bytes, begin, input } = lexer;
  const first = bytes[lexer.end - 1];
  const isQuoted = !continuesName(first);
  let end = isQuoted ? lexer.end : lexer.end - 1;
  if (isQuoted) while (end < input.length && bytes[end] !== first && bytes[end] !== Byte.LineFeed) end++;
  else while (continuesName(bytes[end])) end = bytes[end] < Byte.FirstNonAscii ? end + 1 : skipNonAscii(lexer, end);
  if (isQuoted && bytes[end] !== first) lexer.error(new UnterminatedHeredocId(), begin, end + 1);
  const name = new Loc(isQuoted ? lexer.end : lexer.end - 1, end);
  const marker = bytes[begin + 2];
  const terminatorMayIndent = marker === Byte.Minus || marker === Byte.Tilde;
  lexer.place(begin, isQuoted && bytes[end] === first ? end + 1 : end);
  if (terminatorMayIndent && name.end > name.begin && isSpace(bytes[name.begin])) {
    lexer.report.require(33, 'a heredoc name that starts with a space', name);
  }
  const bodyBegin = lexer.nextLine(lexer.afterHeredocs || lexer.lineEnd(lexer.end));
  const state: Heredoc = {
    name,
    terminatorMayIndent,
    isSquiggly: marker === Byte.Tilde,
    resumeAt: lexer.end,
    bodyBegin,
    indentation: NO_INDENTATION_YET,
    isContinued: false,
  };
  const quoting = first === Byte.SingleQuote ? Quoting.Raw : Quoting.Expands;
  lexer.enter(new Literal(quoting, -1, -1, state, lexer), (_, literal) => continueHeredoc(lexer, literal, state));
  lexer.position = bodyBegin;
  return first === Byte.Backtick ? TokenType.tXSTRING_BEG : TokenType.tSTRING_BEG;
}

function continueHeredoc(lexer: Lexer, literal: Literal, state: Heredoc): TokenType {
  const begin = lexer.position;
  if (endsAt(lexer, state, begin)) return closeHeredoc(lexer, state);
  if (state.isSquiggly && lexer.startsLine(begin)) measureIndentation(lexer, state, begin);
  state.isContinued = false;
  if (literal.quoting & Quoting.Expands && startsInterpolation(lexer, begin)) return openInterpolation(lexer, literal);
  lexer.begin = begin;
  let pending = readText(lexer, literal, begin);
  // Each line of a `<<~` heredoc is a token, since each loses its indentation. Others run on, though
  // `<<-` stops after a backslash at the end of a line.
  const runsOn = !state.isSquiggly || state.indentation === 0;
  while (runsOn && lexer.bytes[lexer.end - 1] === Byte.LineFeed && goesOn(lexer, literal, state)) {
    state.isContinued = false;
    pending = readText(lexer, literal, pending === lexer.end ? lexer.position : pending);
  }
  return takeText(lexer, pending);
}

function goesOn(lexer: Lexer, { quoting }: Literal, state: Heredoc): boolean {
  if (state.isContinued && state.terminatorMayIndent) return false;
  return !endsAt(lexer, state, lexer.position) && !(quoting & Quoting.Expands && endsText(lexer.bytes, lexer.position));
}

function endsAt(lexer: Lexer, state: Heredoc, at: number): boolean {
  return (
    at >= lexer.input.length || (!state.isContinued && lexer.startsLine(at) && terminatorEnd(lexer, state, at) !== -1)
  );
}

/** The end of the terminator on the line at `lineBegin`, or -1 if that line is text. */
function terminatorEnd({ bytes, input }: Lexer, { name, terminatorMayIndent }: Heredoc, lineBegin: number): number {
  let at = lineBegin;
  if (terminatorMayIndent) {
    while (isSpace(bytes[at]) && lineBreakLength(bytes, at) === 0) at++;
    // The name's own leading spaces are not indentation.
    for (let i = name.begin; i < name.end && at > lineBegin && isSpace(bytes[i]); i++) at--;
  }
  for (let i = name.begin; i < name.end; i++) if (bytes[at++] !== bytes[i]) return -1;
  return at === input.length || lineBreakLength(bytes, at) !== 0 ? at : -1;
}

/** A line of only white space has no say in how much is taken off. */
function measureIndentation({ bytes }: Lexer, state: Heredoc, lineBegin: number): void {
  let column = 0;
  let at = lineBegin;
  while (bytes[at] === Byte.Space || bytes[at] === Byte.Tab) column = columnAfter(column, bytes[at++]);
  if (lineBreakLength(bytes, at) === 0) state.indentation = Math.min(state.indentation, column);
}

function closeHeredoc(lexer: Lexer, state: Heredoc): TokenType {
  const { name, bodyBegin, isSquiggly, indentation } = state;
  const { input, position } = lexer;
  const isTerminated = position < input.length;
  if (!isTerminated)
    lexer.error(new UnterminatedHeredoc(bytes_to_utf8_lossy(input.view(name.begin, name.end))), name.begin, name.end);
  lexer.place(position, isTerminated ? terminatorEnd(lexer, state, position) : position);
  lexer.value = {
    loc: new Loc(bodyBegin, position),
    dedent: isSquiggly && indentation !== NO_INDENTATION_YET ? indentation : 0,
  };
  lexer.afterHeredocs = lexer.lineEnd(lexer.end);
  lexer.position = state.resumeAt;
  lexer.literal = null;
  lexer.mode = Mode.Operator;
  return TokenType.tSTRING_END;
}
