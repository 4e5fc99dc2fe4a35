// Generated from grammar/loops.ne by `npm run generate`. Do not edit.

import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/loops.js';

export function loop_0($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/loops.ne:7
  const condition = $stack[$at + 8] as Node; // grammar/loops.ne:7
  const open = $stack[$at + 12] as Loc; // grammar/loops.ne:7
  const body = $stack[$at + 16] as Node | null; // grammar/loops.ne:7
  const end = new Loc($stack[$at + 21] as number, $stack[$at + 22] as number); // grammar/loops.ne:7
  const p = $parser;
  return build.whileLoop(p, keyword, condition, open, body, end); // grammar/loops.ne:7
}

export function loop_1($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/loops.ne:9
  const condition = $stack[$at + 8] as Node; // grammar/loops.ne:9
  const open = $stack[$at + 12] as Loc; // grammar/loops.ne:9
  const body = $stack[$at + 16] as Node | null; // grammar/loops.ne:9
  const end = new Loc($stack[$at + 21] as number, $stack[$at + 22] as number); // grammar/loops.ne:9
  const p = $parser;
  return build.untilLoop(p, keyword, condition, open, body, end); // grammar/loops.ne:9
}

export function loop_2($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/loops.ne:11
  const variable = $stack[$at + 4] as Node; // grammar/loops.ne:11
  const operator = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/loops.ne:11
  const list = $stack[$at + 16] as Node; // grammar/loops.ne:11
  const open = $stack[$at + 20] as Loc; // grammar/loops.ne:11
  const body = $stack[$at + 24] as Node | null; // grammar/loops.ne:11
  const end = new Loc($stack[$at + 29] as number, $stack[$at + 30] as number); // grammar/loops.ne:11
  const p = $parser;
  return build.forLoop(p, keyword, variable, operator, list, open, body, end); // grammar/loops.ne:11
}

export function loop_modifier_3($parser: Parser, $stack: unknown[], $at: number): Node {
  const body = $stack[$at + 0] as Node; // grammar/loops.ne:16
  const keyword = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/loops.ne:16
  const condition = $stack[$at + 8] as Node; // grammar/loops.ne:16
  const p = $parser;
  return build.whileModifier(p, body, keyword, condition); // grammar/loops.ne:16
}

export function loop_modifier_4($parser: Parser, $stack: unknown[], $at: number): Node {
  const body = $stack[$at + 0] as Node; // grammar/loops.ne:17
  const keyword = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/loops.ne:17
  const condition = $stack[$at + 8] as Node; // grammar/loops.ne:17
  const p = $parser;
  return build.untilModifier(p, body, keyword, condition); // grammar/loops.ne:17
}

export function head_start_5($parser: Parser, $stack: unknown[], $at: number): unknown {
  const p = $parser;
  return build.openHead(p); // grammar/loops.ne:20
}

export function head_end_6($parser: Parser, $stack: unknown[], $at: number): Loc {
  const token = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/loops.ne:23
  const p = $parser;
  return build.closeHead(p, token); // grammar/loops.ne:23
}
