// Generated from grammar/loops.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/loops.js';

export function loop_0($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/loops.ne:7
  const condition = $values[$at + 2] as Node; // grammar/loops.ne:7
  const open = $values[$at + 3] as Loc; // grammar/loops.ne:7
  const body = $values[$at + 4] as Node | null; // grammar/loops.ne:7
  const end = $locAt($at + 5); // grammar/loops.ne:7
  const p = $parser;
  return build.whileLoop(p, keyword, condition, open, body, end); // grammar/loops.ne:7
}

export function loop_1($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/loops.ne:9
  const condition = $values[$at + 2] as Node; // grammar/loops.ne:9
  const open = $values[$at + 3] as Loc; // grammar/loops.ne:9
  const body = $values[$at + 4] as Node | null; // grammar/loops.ne:9
  const end = $locAt($at + 5); // grammar/loops.ne:9
  const p = $parser;
  return build.untilLoop(p, keyword, condition, open, body, end); // grammar/loops.ne:9
}

export function loop_2($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/loops.ne:11
  const variable = $values[$at + 1] as Node; // grammar/loops.ne:11
  const operator = $locAt($at + 2); // grammar/loops.ne:11
  const list = $values[$at + 4] as Node; // grammar/loops.ne:11
  const open = $values[$at + 5] as Loc; // grammar/loops.ne:11
  const body = $values[$at + 6] as Node | null; // grammar/loops.ne:11
  const end = $locAt($at + 7); // grammar/loops.ne:11
  const p = $parser;
  return build.forLoop(p, keyword, variable, operator, list, open, body, end); // grammar/loops.ne:11
}

export function loop_modifier_3($parser: Parser, $values: unknown[], $at: number): Node {
  const body = $values[$at] as Node; // grammar/loops.ne:16
  const keyword = $locAt($at + 1); // grammar/loops.ne:16
  const condition = $values[$at + 2] as Node; // grammar/loops.ne:16
  const p = $parser;
  return build.whileModifier(p, body, keyword, condition); // grammar/loops.ne:16
}

export function loop_modifier_4($parser: Parser, $values: unknown[], $at: number): Node {
  const body = $values[$at] as Node; // grammar/loops.ne:17
  const keyword = $locAt($at + 1); // grammar/loops.ne:17
  const condition = $values[$at + 2] as Node; // grammar/loops.ne:17
  const p = $parser;
  return build.untilModifier(p, body, keyword, condition); // grammar/loops.ne:17
}

export function head_start_5($parser: Parser, $values: unknown[], $at: number): unknown {
  const p = $parser;
  return build.openHead(p); // grammar/loops.ne:20
}

export function head_end_6($parser: Parser, $values: unknown[], $at: number): Loc {
  const token = $locAt($at); // grammar/loops.ne:23
  const p = $parser;
  return build.closeHead(p, token); // grammar/loops.ne:23
}
