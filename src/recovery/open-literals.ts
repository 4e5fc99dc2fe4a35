// Decides where cuts are needed in literals. One without its closer takes in code as text, up to the end of the file or
// the quote of a later one:
//
//     puts "hi           the mistake, and the place for a cut
//     save
//     puts "done"        Ruby ends the string at the first of these quotes

import { TokenType } from '../../generated/tokens.js';
import { Byte } from '../base/source/ascii.js';
import type { Heredoc, Literal } from '../lexer/literal.js';
import type { Cut } from './cuts.js';
import type { Feeder } from './feeder.js';
import type { OpenStatement } from './open-statement.js';
import { cutAt } from './overruns.js';

/** For the opener of `literal`, which the lexer has just read: the cut that it calls for already, if any. */
export function cutAtOpener(feeder: Feeder, statement: OpenStatement, literal: Literal): Cut | null {
  const { bytes, begin, end, input } = feeder.lexer;
  // `total = %⏎`: a line break can be the delimiter of a `%` literal, but more likely the delimiter is not typed yet.
  if (literal.heredoc === null)
    return bytes[end - 1] === Byte.LineFeed ? cutAt(feeder, statement, begin, 'before') : null;
  // `run <<~SQL` with no `SQL` anywhere below: a search tells far sooner than reading the rest of the file as text.
  const { name, bodyBegin } = literal.heredoc;
  const found = input.text.indexOf(input.text.slice(name.begin, name.end), bodyBegin);
  feeder.effort.steps += ((found === -1 ? input.text.length : found) - bodyBegin) >> 6;
  return found === -1 ? cutByIndentation(feeder, statement, literal, bodyBegin - 1, input.length) : null;
}

/** For a token of `literal` that the lexer has just read: the cut that it calls for, if any. */
export function cutInLiteral(feeder: Feeder, statement: OpenStatement, token: TokenType, literal: Literal): Cut | null {
  const { lexer } = feeder;
  const { begin, end, input } = lexer;
  const isUnterminated = begin >= input.length && lexer.literal === null && token !== TokenType.tSTRING_DBEG;
  if (literal.heredoc !== null) {
    if (token !== TokenType.tSTRING_END) return null;
    if (!isUnterminated && !tookTerminator(feeder, literal, literal.heredoc)) return null;
    return statement.openLine ?? cutByIndentation(feeder, statement, literal, literal.heredoc.bodyBegin - 1, begin);
  }
  if (isUnterminated || !feeder.parser.accepts(token)) return statement.openLine;
  if (lexer.literal === null && token !== TokenType.tSTRING_DBEG)
    return tookOpener(feeder, literal) ? statement.openLine : null;
  if (!input.text.slice(begin, end).includes('\n')) return null;
  // The text goes past a line break. `%w[` often does, and ends with the lines indented under it. `"` seldom does, and
  // ends with its own line.
  statement.openLine ??=
    literal.open === -1
      ? cutAt(feeder, statement, begin, 'before')
      : cutByIndentation(feeder, statement, literal, begin, end + 1);
  return null;
}

/**
 * At the terminator of a heredoc: whether that belongs to a later one. So it does if the body holds another `<<~SQL`,
 * or if the name is only begun, as in `<<~"`.
 */
function tookTerminator({ lexer }: Feeder, { end }: Literal, { name, bodyBegin }: Heredoc): boolean {
  const { text } = lexer.input;
  const own = text.slice(name.begin, name.end);
  const openers = text.slice(bodyBegin, lexer.begin).matchAll(/<<[-~]?["'`]?(\w+)/g);
  return name.begin === end || [...openers].some(([, other]) => other === own);
}

/**
 * At the closer of `literal`: whether that opens another string, being on a later line with paired quotes:
 * `puts "done"`.
 */
function tookOpener({ lexer, lines }: Feeder, { begin, end, open, close }: Literal): boolean {
  const line = lines.at(lexer.begin);
  // `USAGE = "\⏎` is how a long text starts on a line of its own.
  if (open !== -1 || line.begin <= begin || lines.has(end, /\\\r?\n/y)) return false;
  const text = lexer.input.text.slice(line.begin, lines.breakAfter(lexer.begin));
  return text.replace(/\\./g, '').split(String.fromCharCode(close)).length % 2 === 1;
}

/** The cut before the first line from `from` to `to` that is not indented under the opener of `literal`. */
function cutByIndentation(
  feeder: Feeder,
  statement: OpenStatement,
  literal: Literal,
  from: number,
  to: number,
): Cut | null {
  const { lines } = feeder;
  const { indentation } = lines.at(literal.begin);
  for (let last = from, line = lines.below(from); line.begin < to && line.indentation >= 0; line = lines.below(last)) {
    const isCloser = feeder.lexer.bytes[line.begin] === literal.close;
    if (line.indentation <= indentation && !isCloser)
      return cutAt(feeder, statement, last, literal.heredoc === null ? 'before' : 'after');
    last = line.begin;
  }
  return null;
}
