// Generated from grammar/symbols.ne by `npm run generate`. Do not edit.

import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/symbols.js';

export function symbol_0($parser: Parser, $stack: unknown[], $at: number): Node {
  const colon = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/symbols.ne:7
  const name = $stack[$at + 4] as Word; // grammar/symbols.ne:7
  const p = $parser;
  return build.symbol(p, colon, name); // grammar/symbols.ne:7
}

export function symbol_1($parser: Parser, $stack: unknown[], $at: number): Node {
  const colon = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/symbols.ne:7
  const name = new Piece($stack[$at + 4] as (Piece<Name>)['value'], new Loc($stack[$at + 5] as number, $stack[$at + 6] as number)); // grammar/symbols.ne:7
  const p = $parser;
  return build.symbol(p, colon, name); // grammar/symbols.ne:7
}

export function symbol_2($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/symbols.ne:8
  const parts = $stack[$at + 4] as Node[]; // grammar/symbols.ne:8
  const close = new Piece($stack[$at + 8] as (Piece<HeredocBody | null>)['value'], new Loc($stack[$at + 9] as number, $stack[$at + 10] as number)); // grammar/symbols.ne:8
  const p = $parser;
  return build.quotedSymbol(p, open, parts ?? [], close.loc); // grammar/symbols.ne:8
}

export function symbol_3($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/symbols.ne:8
  const parts = null; // grammar/symbols.ne:8
  const close = new Piece($stack[$at + 4] as (Piece<HeredocBody | null>)['value'], new Loc($stack[$at + 5] as number, $stack[$at + 6] as number)); // grammar/symbols.ne:8
  const p = $parser;
  return build.quotedSymbol(p, open, parts ?? [], close.loc); // grammar/symbols.ne:8
}

export function bare_symbol_4($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/symbols.ne:12
  const p = $parser;
  return build.bareSymbol(p, name.value, name.loc); // grammar/symbols.ne:12
}
