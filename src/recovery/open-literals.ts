// A literal without its closer takes in code as text, up to the closer of a later one or the end of the file.

import { TokenType } from '../../generated/tokens.js';
import type { Heredoc, Literal } from '../lexer/literal.js';
import { Byte } from '../source/ascii.js';
import type { Cut } from './cuts.js';
import { cutAt } from './overruns.js';
import type { Reader } from './reader.js';
import type { Statement } from './statement.js';

/** For the opener of `literal`, which the lexer has just read: the cut that it calls for already, if any. */
export function cutAtOpener(reader: Reader, statement: Statement, literal: Literal): Cut | null {
  const { bytes, begin, end, input } = reader.lexer;
  // A line break can be the delimiter of a `%` literal, but more likely that is not typed yet.
  if (literal.heredoc === null)
    return bytes[end - 1] === Byte.LineFeed ? cutAt(reader, statement, begin, 'before') : null;
  // A search is far quicker than reading the rest of the file as text.
  const { name, bodyBegin } = literal.heredoc;
  const found = input.text.indexOf(input.text.slice(name.begin, name.end), bodyBegin);
  reader.effort.steps += ((found === -1 ? input.text.length : found) - bodyBegin) >> 6;
  return found === -1 ? cutByIndentation(reader, statement, literal, bodyBegin - 1, input.length) : null;
}

/** For a token of `literal` that the lexer has just read: the cut that it calls for, if any. */
export function cutInLiteral(reader: Reader, statement: Statement, token: TokenType, literal: Literal): Cut | null {
  const { lexer } = reader;
  const { begin, end, input } = lexer;
  const isUnterminated = begin >= input.length && lexer.literal === null && token !== TokenType.tSTRING_DBEG;
  if (literal.heredoc !== null) {
    if (token !== TokenType.tSTRING_END) return null;
    if (!isUnterminated && !tookTerminator(reader, literal, literal.heredoc)) return null;
    return statement.openLine ?? cutByIndentation(reader, statement, literal, literal.heredoc.bodyBegin - 1, begin);
  }
  if (isUnterminated || !reader.parser.accepts(token)) return statement.openLine;
  if (lexer.literal === null && token !== TokenType.tSTRING_DBEG)
    return tookOpener(reader, literal) ? statement.openLine : null;
  if (!input.text.slice(begin, end).includes('\n')) return null;
  // Brackets are chosen for text that takes several lines, and quotes seldom.
  statement.openLine ??=
    literal.open === -1
      ? cutAt(reader, statement, begin, 'before')
      : cutByIndentation(reader, statement, literal, begin, end + 1);
  return null;
}

/** At the terminator of a heredoc: whether its name is not typed yet, or its body opens another of that name. */
function tookTerminator({ lexer }: Reader, { end }: Literal, { name, bodyBegin }: Heredoc): boolean {
  const { text } = lexer.input;
  const own = text.slice(name.begin, name.end);
  const openers = text.slice(bodyBegin, lexer.begin).matchAll(/<<[-~]?["'`]?(\w+)/g);
  return name.begin === end || [...openers].some(([, other]) => other === own);
}

/** At the closer of `literal`: whether that is on a later line whose quotes are in pairs, and so opens another. */
function tookOpener({ lexer, lines }: Reader, { begin, end, open, close }: Literal): boolean {
  const line = lines.at(lexer.begin);
  // A backslash right after the opener is how a long text starts on a line of its own.
  if (open !== -1 || line.begin <= begin || lines.has(end, /\\\r?\n/y)) return false;
  const text = lexer.input.text.slice(line.begin, lines.breakAfter(lexer.begin));
  return text.replace(/\\./g, '').split(String.fromCharCode(close)).length % 2 === 1;
}

/** The cut before the first line from `from` to `to` that is not indented under the opener of `literal`. */
function cutByIndentation(
  reader: Reader,
  statement: Statement,
  literal: Literal,
  from: number,
  to: number,
): Cut | null {
  const { lines } = reader;
  const { indentation } = lines.at(literal.begin);
  for (let last = from, line = lines.below(from); line.begin < to && line.indentation >= 0; line = lines.below(last)) {
    const isCloser = reader.lexer.bytes[line.begin] === literal.close;
    if (line.indentation <= indentation && !isCloser)
      return cutAt(reader, statement, last, literal.heredoc === null ? 'before' : 'after');
    last = line.begin;
  }
  return null;
}
