// Generated from grammar/statements.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import { checkConstantBlocks } from '../../src/parser/builders/constant-blocks.js';
import * as build from '../../src/parser/builders/statements.js';

export function whole_input_0($parser: Parser, $values: unknown[], $at: number): Node | null {
  const body = $values[$at] as Node | null; // grammar/statements.ne:13
  const p = $parser;
  return checkConstantBlocks(p, body); // grammar/statements.ne:13
}

export function top_body_1($parser: Parser, $values: unknown[], $at: number): Node | null {
  return null; // grammar/statements.ne:22 grammar/statements.ne:26
}

export function top_body_2($parser: Parser, $values: unknown[], $at: number): Node | null {
  const list = $values[$at] as Node[]; // grammar/statements.ne:23
  return build.sequence(list); // grammar/statements.ne:23 grammar/statements.ne:26
}

export function top_statements_3($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at + 1] as Node; // grammar/statements.ne:17
  return [first]; // grammar/statements.ne:17 grammar/statements.ne:29
}

export function top_statements_4($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/statements.ne:17
  return [first]; // grammar/statements.ne:17 grammar/statements.ne:29
}

export function top_statements_5($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/statements.ne:18
  const next = $values[$at + 2] as Node; // grammar/statements.ne:18
  return append(list, next); // grammar/statements.ne:18 grammar/statements.ne:29
}

export function body_6($parser: Parser, $values: unknown[], $at: number): Node | null {
  return null; // grammar/statements.ne:22 grammar/statements.ne:32
}

export function body_7($parser: Parser, $values: unknown[], $at: number): Node | null {
  const list = $values[$at] as Node[]; // grammar/statements.ne:23
  return build.sequence(list); // grammar/statements.ne:23 grammar/statements.ne:32
}

export function statements_8($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at + 1] as Node; // grammar/statements.ne:17
  return [first]; // grammar/statements.ne:17 grammar/statements.ne:35
}

export function statements_9($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/statements.ne:17
  return [first]; // grammar/statements.ne:17 grammar/statements.ne:35
}

export function statements_10($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/statements.ne:18
  const next = $values[$at + 2] as Node; // grammar/statements.ne:18
  return append(list, next); // grammar/statements.ne:18 grammar/statements.ne:35
}

export function statement_11($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/statements.ne:52
  const open = $locAt($at + 1); // grammar/statements.ne:52
  const body = $values[$at + 2] as Node | null; // grammar/statements.ne:52
  const close = $locAt($at + 3); // grammar/statements.ne:52
  const p = $parser;
  return build.endBlock(p, keyword, open, body, close); // grammar/statements.ne:52
}

export function begin_block_12($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/statements.ne:55
  const open = $locAt($at + 1); // grammar/statements.ne:55
  const body = $values[$at + 2] as Node | null; // grammar/statements.ne:55
  const close = $locAt($at + 3); // grammar/statements.ne:55
  return build.beginBlock(keyword, open, body, close); // grammar/statements.ne:55
}

export function misplaced_begin_block_13($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $values[$at] as Loc; // grammar/statements.ne:59
  const open = $locAt($at + 1); // grammar/statements.ne:59
  const body = $values[$at + 2] as Node | null; // grammar/statements.ne:59
  const close = $locAt($at + 3); // grammar/statements.ne:59
  return build.beginBlock(keyword, open, body, close); // grammar/statements.ne:59
}

export function misplaced_begin_14($parser: Parser, $values: unknown[], $at: number): Loc {
  const keyword = $locAt($at); // grammar/statements.ne:63
  const p = $parser;
  return build.misplacedBegin(p, keyword); // grammar/statements.ne:63
}

export function unreadable_15($parser: Parser, $values: unknown[], $at: number): Node {
  const place = $locAt($at); // grammar/statements.ne:68
  return build.missing(place); // grammar/statements.ne:68
}

export function unreadable_16($parser: Parser, $values: unknown[], $at: number): Node {
  const source = $locAt($at); // grammar/statements.ne:69
  return build.skipped(source); // grammar/statements.ne:69
}

export function parenthesized_17($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/statements.ne:73
  const body = $values[$at + 1] as Node | null; // grammar/statements.ne:73
  const close = $locAt($at + 2); // grammar/statements.ne:73
  return build.group(open, body, close); // grammar/statements.ne:73
}

export function parenthesized_18($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/statements.ne:74
  const body = $values[$at + 1] as Node | null; // grammar/statements.ne:74
  const close = $locAt($at + 2); // grammar/statements.ne:74
  const p = $parser;
  return build.groupAsArgument(p, open, body, close); // grammar/statements.ne:74
}
