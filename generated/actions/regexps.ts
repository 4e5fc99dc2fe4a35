// Generated from grammar/regexps.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/regexps.js';

export function regexp_0($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/regexps.ne:6
  const parts = $values[$at + 1] as Node[]; // grammar/regexps.ne:6
  const close = $locAt($at + 2); // grammar/regexps.ne:6
  const p = $parser;
  return build.regexp(p, open, parts ?? [], close); // grammar/regexps.ne:6
}

export function regexp_1($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/regexps.ne:6
  const parts = null; // grammar/regexps.ne:6
  const close = $locAt($at + 1); // grammar/regexps.ne:6
  const p = $parser;
  return build.regexp(p, open, parts ?? [], close); // grammar/regexps.ne:6
}
