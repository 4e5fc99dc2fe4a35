// Generated from grammar/statements.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/source/loc.js';
import * as build from '../../src/builders/statements.js';

export function top_body_0($parser: Parser, $values: unknown[], $at: number): Node | null {
  return null; // grammar/statements.ne:16 grammar/statements.ne:20
}

export function top_body_1($parser: Parser, $values: unknown[], $at: number): Node | null {
  const list = $values[$at] as Node[]; // grammar/statements.ne:17
  return build.sequence(list); // grammar/statements.ne:17 grammar/statements.ne:20
}

export function top_statements_2($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at + 1] as Node; // grammar/statements.ne:11
  return [first]; // grammar/statements.ne:11 grammar/statements.ne:23
}

export function top_statements_3($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/statements.ne:11
  return [first]; // grammar/statements.ne:11 grammar/statements.ne:23
}

export function top_statements_4($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/statements.ne:12
  const next = $values[$at + 2] as Node; // grammar/statements.ne:12
  return append(list, next); // grammar/statements.ne:12 grammar/statements.ne:23
}

export function body_5($parser: Parser, $values: unknown[], $at: number): Node | null {
  return null; // grammar/statements.ne:16 grammar/statements.ne:26
}

export function body_6($parser: Parser, $values: unknown[], $at: number): Node | null {
  const list = $values[$at] as Node[]; // grammar/statements.ne:17
  return build.sequence(list); // grammar/statements.ne:17 grammar/statements.ne:26
}

export function statements_7($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at + 1] as Node; // grammar/statements.ne:11
  return [first]; // grammar/statements.ne:11 grammar/statements.ne:29
}

export function statements_8($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/statements.ne:11
  return [first]; // grammar/statements.ne:11 grammar/statements.ne:29
}

export function statements_9($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/statements.ne:12
  const next = $values[$at + 2] as Node; // grammar/statements.ne:12
  return append(list, next); // grammar/statements.ne:12 grammar/statements.ne:29
}

export function statement_10($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/statements.ne:46
  const open = $locAt($at + 1); // grammar/statements.ne:46
  const body = $values[$at + 2] as Node | null; // grammar/statements.ne:46
  const close = $locAt($at + 3); // grammar/statements.ne:46
  const p = $parser;
  return build.endBlock(p, keyword, open, body, close); // grammar/statements.ne:46
}

export function begin_block_11($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/statements.ne:49
  const open = $locAt($at + 1); // grammar/statements.ne:49
  const body = $values[$at + 2] as Node | null; // grammar/statements.ne:49
  const close = $locAt($at + 3); // grammar/statements.ne:49
  return build.beginBlock(keyword, open, body, close); // grammar/statements.ne:49
}

export function misplaced_begin_block_12($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $values[$at] as Loc; // grammar/statements.ne:53
  const open = $locAt($at + 1); // grammar/statements.ne:53
  const body = $values[$at + 2] as Node | null; // grammar/statements.ne:53
  const close = $locAt($at + 3); // grammar/statements.ne:53
  return build.beginBlock(keyword, open, body, close); // grammar/statements.ne:53
}

export function misplaced_begin_13($parser: Parser, $values: unknown[], $at: number): Loc {
  const keyword = $locAt($at); // grammar/statements.ne:57
  const p = $parser;
  return build.misplacedBegin(p, keyword); // grammar/statements.ne:57
}

export function unreadable_14($parser: Parser, $values: unknown[], $at: number): Node {
  const place = $locAt($at); // grammar/statements.ne:62
  return build.missing(place); // grammar/statements.ne:62
}

export function unreadable_15($parser: Parser, $values: unknown[], $at: number): Node {
  const source = $locAt($at); // grammar/statements.ne:63
  return build.skipped(source); // grammar/statements.ne:63
}

export function parenthesized_16($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/statements.ne:67
  const body = $values[$at + 1] as Node | null; // grammar/statements.ne:67
  const close = $locAt($at + 2); // grammar/statements.ne:67
  return build.group(open, body, close); // grammar/statements.ne:67
}

export function parenthesized_17($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/statements.ne:68
  const body = $values[$at + 1] as Node | null; // grammar/statements.ne:68
  const close = $locAt($at + 2); // grammar/statements.ne:68
  const p = $parser;
  return build.groupAsArgument(p, open, body, close); // grammar/statements.ne:68
}
