// White space, comments and line breaks, and whether a line break ends the statement.

import { SlashRAtMiddleOfLine } from '../../generated/messages.js';
import { Byte, continuesName, isSpace, lineBreakLength } from '../base/source/ascii.js';
import { Loc } from '../base/source/loc.js';
import { readComment } from './comments.js';
import type { Lexer } from './lexer.js';
import { Mode, skipsLineBreak } from './mode.js';

/** Moves on from `at` to the next token. Returns true if a line break on the way is a token itself. */
export function skipLayout(lexer: Lexer, from: number): boolean {
  const { bytes } = lexer;
  let at = from;
  /** The line break that ends the statement, unless the next line of code goes on with it. */
  let lineBreak = -1;
  let end = from;
  for (;;) {
    let byte = bytes[at];
    while (byte === Byte.Space) byte = bytes[++at];
    const breakLength = lineBreakLength(bytes, at);
    if (breakLength !== 0) {
      // Comment lines may stand before a leading dot, but a blank line may not.
      if (lineBreak !== -1) break;
      end = at + breakLength;
    } else if (byte === Byte.Hash) {
      end = readComment(lexer, at);
      at = end - (bytes[end - 1] === Byte.LineFeed && bytes[end - 2] === Byte.Return ? 2 : 1);
    } else {
      const next = byte < Byte.Space || byte === Byte.Backslash ? skipRareBlank(lexer, at, lineBreak) : at;
      if (next === at) break;
      at = next;
      continue;
    }
    if (lineBreak !== -1 || endsStatement(lexer)) lineBreak = at;
    at = lexer.nextLine(end);
  }
  lexer.position = at;
  if (lineBreak === -1 || (mayContinue(bytes[at]) && continuesLineAbove(lexer, at))) return false;
  if (at >= lexer.input.length) lexer.endOfInput = bytes[lexer.input.length - 1] === Byte.LineFeed ? end : lineBreak;
  lexer.begin = lineBreak;
  lexer.end = lineBreak + 1;
  lexer.mode = Mode.Statement;
  return true;
}

/**
 * Returns the end of a tab, a stray carriage return or a `\` that joins two lines, or `at` if none is there. The zero
 * after the input comes here too, so V8 has seen the call before it compiles the caller.
 */
function skipRareBlank(lexer: Lexer, at: number, lineBreak: number): number {
  const { bytes } = lexer;
  if (bytes[at] === Byte.Return) lexer.warn(new SlashRAtMiddleOfLine(), at, at + 1);
  if (isSpace(bytes[at])) return at + 1;
  const joinedBreak = bytes[at] === Byte.Backslash && lineBreak === -1 ? lineBreakLength(bytes, at + 1) : 0;
  return joinedBreak === 0 ? at : lexer.nextLine(at + 1 + joinedBreak);
}

function endsStatement({ mode, nesting, bareLabelNesting }: Lexer): boolean {
  return mode === Mode.LabelValue ? nesting === bareLabelNesting : !skipsLineBreak(mode);
}

/** The first bytes of `.name`, `&.name`, `&&`, `||`, `and` and `or`. */
function mayContinue(byte: number): boolean {
  return (
    byte === Byte.Dot || byte === Byte.Ampersand || byte === Byte.Pipe || byte === Byte.LowerA || byte === Byte.LowerO
  );
}

function continuesLineAbove(lexer: Lexer, at: number): boolean {
  const { bytes } = lexer;
  const first = bytes[at];
  const second = bytes[at + 1];
  if (first === Byte.Dot) return second !== Byte.Dot;
  if (first === Byte.Ampersand && second === Byte.Dot) return true;
  let length = 0;
  if (first === Byte.Ampersand || first === Byte.Pipe)
    length = second === first && bytes[at + 2] !== Byte.Equals ? 2 : 0;
  else if (first === Byte.LowerA) length = wordLength(lexer, at, 'and');
  else if (first === Byte.LowerO) length = wordLength(lexer, at, 'or');
  if (length !== 0) lexer.report.require(40, 'a logical operator at the start of a line', new Loc(at, at + length));
  return length !== 0;
}

/** 0 unless `word` stands at `at` as a keyword, and not as the start of `order`, `or?` or `or: 1`. */
function wordLength({ bytes, input }: Lexer, at: number, word: string): number {
  if (!input.text.startsWith(word, at)) return 0;
  const after = at + word.length;
  return continuesName(bytes[after]) || /^(?:[?!]|:\s)/.test(input.text.slice(after, after + 2)) ? 0 : word.length;
}

/** Whether only spaces and a comment follow `at` on its line. */
export function endsLine({ bytes, input }: Lexer, from: number): boolean {
  let at = from;
  while (bytes[at] === Byte.Space || bytes[at] === Byte.Tab) at++;
  return at >= input.length || bytes[at] === Byte.Hash || lineBreakLength(bytes, at) !== 0;
}
