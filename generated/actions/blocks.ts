// Generated from grammar/blocks.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/blocks.js';

export function block_0($parser: Parser, $values: unknown[], $at: number): BlockLiteral {
  const open = $values[$at] as Loc; // grammar/blocks.ne:10
  const parameters = $values[$at + 1] as Node; // grammar/blocks.ne:10
  const body = $values[$at + 2] as Node | null; // grammar/blocks.ne:10
  const close = $locAt($at + 3); // grammar/blocks.ne:10
  const p = $parser;
  return build.closeDo(p, open, parameters, body, close); // grammar/blocks.ne:10 grammar/blocks.ne:14
}

export function block_1($parser: Parser, $values: unknown[], $at: number): BlockLiteral {
  const open = $values[$at] as Loc; // grammar/blocks.ne:10
  const parameters = null; // grammar/blocks.ne:10
  const body = $values[$at + 1] as Node | null; // grammar/blocks.ne:10
  const close = $locAt($at + 2); // grammar/blocks.ne:10
  const p = $parser;
  return build.closeDo(p, open, parameters, body, close); // grammar/blocks.ne:10 grammar/blocks.ne:14
}

export function brace_block_2($parser: Parser, $values: unknown[], $at: number): BlockLiteral {
  const open = $values[$at] as Loc; // grammar/blocks.ne:6
  const parameters = $values[$at + 1] as Node; // grammar/blocks.ne:6
  const body = $values[$at + 2] as Node | null; // grammar/blocks.ne:6
  const close = $locAt($at + 3); // grammar/blocks.ne:6
  const p = $parser;
  return build.closeBraces(p, open, parameters, body, close); // grammar/blocks.ne:6 grammar/blocks.ne:17
}

export function brace_block_3($parser: Parser, $values: unknown[], $at: number): BlockLiteral {
  const open = $values[$at] as Loc; // grammar/blocks.ne:6
  const parameters = null; // grammar/blocks.ne:6
  const body = $values[$at + 1] as Node | null; // grammar/blocks.ne:6
  const close = $locAt($at + 2); // grammar/blocks.ne:6
  const p = $parser;
  return build.closeBraces(p, open, parameters, body, close); // grammar/blocks.ne:6 grammar/blocks.ne:17
}

export function argument_block_4($parser: Parser, $values: unknown[], $at: number): BlockLiteral {
  const open = $values[$at] as Loc; // grammar/blocks.ne:6
  const parameters = $values[$at + 1] as Node; // grammar/blocks.ne:6
  const body = $values[$at + 2] as Node | null; // grammar/blocks.ne:6
  const close = $locAt($at + 3); // grammar/blocks.ne:6
  const p = $parser;
  return build.closeBraces(p, open, parameters, body, close); // grammar/blocks.ne:6 grammar/blocks.ne:21
}

export function argument_block_5($parser: Parser, $values: unknown[], $at: number): BlockLiteral {
  const open = $values[$at] as Loc; // grammar/blocks.ne:6
  const parameters = null; // grammar/blocks.ne:6
  const body = $values[$at + 1] as Node | null; // grammar/blocks.ne:6
  const close = $locAt($at + 2); // grammar/blocks.ne:6
  const p = $parser;
  return build.closeBraces(p, open, parameters, body, close); // grammar/blocks.ne:6 grammar/blocks.ne:21
}

export function command_block_6($parser: Parser, $values: unknown[], $at: number): BlockLiteral {
  const open = $values[$at] as Loc; // grammar/blocks.ne:10
  const parameters = $values[$at + 1] as Node; // grammar/blocks.ne:10
  const body = $values[$at + 2] as Node | null; // grammar/blocks.ne:10
  const close = $locAt($at + 3); // grammar/blocks.ne:10
  const p = $parser;
  return build.closeDo(p, open, parameters, body, close); // grammar/blocks.ne:10 grammar/blocks.ne:24
}

export function command_block_7($parser: Parser, $values: unknown[], $at: number): BlockLiteral {
  const open = $values[$at] as Loc; // grammar/blocks.ne:10
  const parameters = null; // grammar/blocks.ne:10
  const body = $values[$at + 1] as Node | null; // grammar/blocks.ne:10
  const close = $locAt($at + 2); // grammar/blocks.ne:10
  const p = $parser;
  return build.closeDo(p, open, parameters, body, close); // grammar/blocks.ne:10 grammar/blocks.ne:24
}

export function block_brace_8($parser: Parser, $values: unknown[], $at: number): Loc {
  const open = $locAt($at); // grammar/blocks.ne:27
  const p = $parser;
  return build.openBraces(p, open); // grammar/blocks.ne:27
}

export function argument_brace_9($parser: Parser, $values: unknown[], $at: number): Loc {
  const open = $locAt($at); // grammar/blocks.ne:30
  const p = $parser;
  return build.openBraces(p, open); // grammar/blocks.ne:30
}

export function block_do_10($parser: Parser, $values: unknown[], $at: number): Loc {
  const open = $locAt($at); // grammar/blocks.ne:33
  const p = $parser;
  return build.openDo(p, open); // grammar/blocks.ne:33
}

export function command_do_11($parser: Parser, $values: unknown[], $at: number): Loc {
  const open = $locAt($at); // grammar/blocks.ne:36
  const p = $parser;
  return build.openDo(p, open); // grammar/blocks.ne:36
}

export function lambda_12($parser: Parser, $values: unknown[], $at: number): Node {
  const arrow = $values[$at] as Loc; // grammar/blocks.ne:40
  const parameters = $values[$at + 1] as Node; // grammar/blocks.ne:40
  const open = $locAt($at + 2); // grammar/blocks.ne:40
  const body = $values[$at + 3] as Node | null; // grammar/blocks.ne:40
  const close = $locAt($at + 4); // grammar/blocks.ne:40
  const p = $parser;
  return build.lambda(p, arrow, parameters, open, body, close); // grammar/blocks.ne:40
}

export function lambda_13($parser: Parser, $values: unknown[], $at: number): Node {
  const arrow = $values[$at] as Loc; // grammar/blocks.ne:40
  const parameters = null; // grammar/blocks.ne:40
  const open = $locAt($at + 1); // grammar/blocks.ne:40
  const body = $values[$at + 2] as Node | null; // grammar/blocks.ne:40
  const close = $locAt($at + 3); // grammar/blocks.ne:40
  const p = $parser;
  return build.lambda(p, arrow, parameters, open, body, close); // grammar/blocks.ne:40
}

export function lambda_14($parser: Parser, $values: unknown[], $at: number): Node {
  const arrow = $values[$at] as Loc; // grammar/blocks.ne:42
  const parameters = $values[$at + 1] as Node; // grammar/blocks.ne:42
  const open = $locAt($at + 2); // grammar/blocks.ne:42
  const body = $values[$at + 3] as Node | null; // grammar/blocks.ne:42
  const close = $locAt($at + 4); // grammar/blocks.ne:42
  const p = $parser;
  return build.lambda(p, arrow, parameters, open, body, close); // grammar/blocks.ne:42
}

export function lambda_15($parser: Parser, $values: unknown[], $at: number): Node {
  const arrow = $values[$at] as Loc; // grammar/blocks.ne:42
  const parameters = null; // grammar/blocks.ne:42
  const open = $locAt($at + 1); // grammar/blocks.ne:42
  const body = $values[$at + 2] as Node | null; // grammar/blocks.ne:42
  const close = $locAt($at + 3); // grammar/blocks.ne:42
  const p = $parser;
  return build.lambda(p, arrow, parameters, open, body, close); // grammar/blocks.ne:42
}

export function arrow_16($parser: Parser, $values: unknown[], $at: number): Loc {
  const arrow = $locAt($at); // grammar/blocks.ne:46
  const p = $parser;
  return build.openLambda(p, arrow); // grammar/blocks.ne:46
}
