// Ruby ignores indentation, but its writers do not. Where the tables cannot say where an `end` or a `)` was left out,
// the indentation can.

import { TokenType } from '../../generated/tokens.js';
import { columnAfter } from '../lexer/indentation.js';
import type { Lexer } from '../lexer/lexer.js';
import { Byte } from '../source/ascii.js';
import { CLOSERS, fillUpTo } from './insertion.js';
import { openerOf } from './opener.js';
import type { Effort, Simulation } from './simulation.js';

/** They stand level with the opener of their construct. */
export const CLAUSES: readonly TokenType[] = [
  TokenType.kELSE,
  TokenType.kELSIF,
  TokenType.kWHEN,
  TokenType.kIN,
  TokenType.kRESCUE,
  TokenType.kENSURE,
];

/** The start of the line that holds `offset`. */
export function lineBeginAt(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The indentation of the line that holds `offset`. */
export function indentationAt({ bytes, input }: Lexer, offset: number, effort: Effort): number {
  let at = lineBeginAt(input.text, offset);
  let column = 0;
  const searched = offset - at;
  while (bytes[at] === Byte.Space || bytes[at] === Byte.Tab) column = columnAfter(column, bytes[at++]);
  effort.steps += (searched + column) >> 4;
  return column;
}

/**
 * For the first token of a line: whether it stands too far left to be inside the innermost construct with an `end`,
 * or is an `end` that is not level with that construct. `previous` is the indentation of the line before.
 */
export function misfit(
  lexer: Lexer,
  parser: Simulation,
  token: TokenType,
  previous: number,
): 'outside' | 'uneven end' | null {
  const closed = parser.after(TokenType.kEND);
  const opener = closed && openerOf(closed);
  if (opener === null) return null;
  const [own, outer] = [lexer.begin, opener.begin].map((offset) => indentationAt(lexer, offset, parser.effort));
  // The opener's line is then the continuation of a statement, and says nothing of the body's indentation.
  if (previous < outer) return null;
  if (token === TokenType.kEND || CLAUSES.includes(token))
    return own < outer ? 'outside' : own > outer && token === TokenType.kEND ? 'uneven end' : null;
  if (/^(private|protected|public)$/.test(lexer.input.text.slice(lexer.begin, lexer.end))) return null;
  // Some files do not indent the body of their outermost module, but none nests a `def` without indenting it.
  const isIndented = previous > outer || lexer.input.text.startsWith('def', opener.begin);
  return own <= outer && isIndented ? 'outside' : null;
}

/** At a line break between brackets: whether the next line of code looks like another item of the list. */
export function listGoesOn(lexer: Lexer, parser: Simulation): boolean {
  const { position, input } = lexer;
  if (position >= input.length || /^([)\]}|;]|:\s)/.test(input.text.slice(position, position + 2))) return false;
  if (parser.accepts(TokenType.tSEMI) || !parser.accepts(TokenType.tCOMMA)) return false;
  const closing = fillUpTo(parser, CLOSERS, 0);
  const opener = closing && openerOf(closing.parser);
  return (
    opener !== null && indentationAt(lexer, position, parser.effort) > indentationAt(lexer, opener.begin, parser.effort)
  );
}
