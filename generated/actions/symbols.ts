// Generated from grammar/symbols.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/symbols.js';

export function symbol_0($parser: Parser, $values: unknown[], $at: number): Node {
  const colon = $locAt($at); // grammar/symbols.ne:7
  const name = $values[$at + 1] as Word; // grammar/symbols.ne:7
  const p = $parser;
  return build.symbol(p, colon, name); // grammar/symbols.ne:7
}

export function symbol_1($parser: Parser, $values: unknown[], $at: number): Node {
  const colon = $locAt($at); // grammar/symbols.ne:7
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/symbols.ne:7
  const p = $parser;
  return build.symbol(p, colon, name); // grammar/symbols.ne:7
}

export function symbol_2($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/symbols.ne:8
  const parts = $values[$at + 1] as Node[]; // grammar/symbols.ne:8
  const close = $pieceAt($values, $at + 2) as Piece<HeredocBody | null>; // grammar/symbols.ne:8
  const p = $parser;
  return build.quotedSymbol(p, open, parts ?? [], close.loc); // grammar/symbols.ne:8
}

export function symbol_3($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/symbols.ne:8
  const parts = null; // grammar/symbols.ne:8
  const close = $pieceAt($values, $at + 1) as Piece<HeredocBody | null>; // grammar/symbols.ne:8
  const p = $parser;
  return build.quotedSymbol(p, open, parts ?? [], close.loc); // grammar/symbols.ne:8
}

export function bare_symbol_4($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/symbols.ne:12
  const p = $parser;
  return build.bareSymbol(p, name.value, name.loc); // grammar/symbols.ne:12
}
