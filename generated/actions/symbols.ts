// Generated from grammar/symbols.ne by `npm run generate`. Do not edit.

import { begins as $begins, ends as $ends } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/symbols.js';

export function symbol_0($parser: Parser, $values: unknown[], $at: number): Node {
  const colon = new Loc($begins[$at], $ends[$at]); // grammar/symbols.ne:7
  const name = $values[$at + 1] as Word; // grammar/symbols.ne:7
  const p = $parser;
  return build.symbol(p, colon, name); // grammar/symbols.ne:7
}

export function symbol_1($parser: Parser, $values: unknown[], $at: number): Node {
  const colon = new Loc($begins[$at], $ends[$at]); // grammar/symbols.ne:7
  const name = new Piece($values[$at + 1] as (Piece<Name>)['value'], new Loc($begins[$at + 1], $ends[$at + 1])); // grammar/symbols.ne:7
  const p = $parser;
  return build.symbol(p, colon, name); // grammar/symbols.ne:7
}

export function symbol_2($parser: Parser, $values: unknown[], $at: number): Node {
  const open = new Loc($begins[$at], $ends[$at]); // grammar/symbols.ne:8
  const parts = $values[$at + 1] as Node[]; // grammar/symbols.ne:8
  const close = new Piece($values[$at + 2] as (Piece<HeredocBody | null>)['value'], new Loc($begins[$at + 2], $ends[$at + 2])); // grammar/symbols.ne:8
  const p = $parser;
  return build.quotedSymbol(p, open, parts ?? [], close.loc); // grammar/symbols.ne:8
}

export function symbol_3($parser: Parser, $values: unknown[], $at: number): Node {
  const open = new Loc($begins[$at], $ends[$at]); // grammar/symbols.ne:8
  const parts = null; // grammar/symbols.ne:8
  const close = new Piece($values[$at + 1] as (Piece<HeredocBody | null>)['value'], new Loc($begins[$at + 1], $ends[$at + 1])); // grammar/symbols.ne:8
  const p = $parser;
  return build.quotedSymbol(p, open, parts ?? [], close.loc); // grammar/symbols.ne:8
}

export function bare_symbol_4($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/symbols.ne:12
  const p = $parser;
  return build.bareSymbol(p, name.value, name.loc); // grammar/symbols.ne:12
}
