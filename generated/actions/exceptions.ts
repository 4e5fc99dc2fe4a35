// Generated from grammar/exceptions.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/exceptions.js';

export function begin_0($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $values[$at] as Loc; // grammar/exceptions.ne:6
  const body = $values[$at + 1] as Node | null; // grammar/exceptions.ne:6
  const end = $locAt($at + 2); // grammar/exceptions.ne:6
  const p = $parser;
  return build.closeBegin(p, keyword, body, end); // grammar/exceptions.ne:6
}

export function begin_keyword_1($parser: Parser, $values: unknown[], $at: number): Loc {
  const keyword = $locAt($at); // grammar/exceptions.ne:9
  const p = $parser;
  return build.openBegin(p, keyword); // grammar/exceptions.ne:9
}

export function rescuable_body_2($parser: Parser, $values: unknown[], $at: number): Node | null {
  const body = $values[$at] as Node | null; // grammar/exceptions.ne:19
  const rescues = $values[$at + 1] as Node[]; // grammar/exceptions.ne:19
  const other = $values[$at + 2] as Branch; // grammar/exceptions.ne:19
  return build.rescue(body, rescues, other); // grammar/exceptions.ne:19 grammar/exceptions.ne:13
}

export function rescuable_body_3($parser: Parser, $values: unknown[], $at: number): Node | null {
  const body = $values[$at] as Node | null; // grammar/exceptions.ne:19
  const rescues = $values[$at + 1] as Node[]; // grammar/exceptions.ne:19
  const other = null; // grammar/exceptions.ne:19
  return build.rescue(body, rescues, other); // grammar/exceptions.ne:19 grammar/exceptions.ne:13
}

export function rescuable_body_4($parser: Parser, $values: unknown[], $at: number): Node | null {
  const body = $values[$at] as Node | null; // grammar/exceptions.ne:20
  const other = $values[$at + 2] as Node | null; // grammar/exceptions.ne:20
  return build.bothBodies(body, other); // grammar/exceptions.ne:20 grammar/exceptions.ne:13
}

export function rescuable_body_5($parser: Parser, $values: unknown[], $at: number): Node | null {
  const body = $values[$at] as Node | null; // grammar/exceptions.ne:14
  const keyword = $locAt($at + 1); // grammar/exceptions.ne:14
  const cleanup = $values[$at + 2] as Node | null; // grammar/exceptions.ne:14
  const p = $parser;
  return build.ensure(p, body, keyword, cleanup); // grammar/exceptions.ne:14
}

export function rescuable_body_6($parser: Parser, $values: unknown[], $at: number): Node | null {
  let $0: Node | null;
  {
    const body = $values[$at] as Node | null; // grammar/exceptions.ne:19
    const rescues = $values[$at + 1] as Node[]; // grammar/exceptions.ne:19
    const other = $values[$at + 2] as Branch; // grammar/exceptions.ne:19
    $0 = build.rescue(body, rescues, other); // grammar/exceptions.ne:19
  }
  const body = $0; // grammar/exceptions.ne:14
  const keyword = $locAt($at + 3); // grammar/exceptions.ne:14
  const cleanup = $values[$at + 4] as Node | null; // grammar/exceptions.ne:14
  const p = $parser;
  return build.ensure(p, body, keyword, cleanup); // grammar/exceptions.ne:14
}

export function rescuable_body_7($parser: Parser, $values: unknown[], $at: number): Node | null {
  let $0: Node | null;
  {
    const body = $values[$at] as Node | null; // grammar/exceptions.ne:19
    const rescues = $values[$at + 1] as Node[]; // grammar/exceptions.ne:19
    const other = null; // grammar/exceptions.ne:19
    $0 = build.rescue(body, rescues, other); // grammar/exceptions.ne:19
  }
  const body = $0; // grammar/exceptions.ne:14
  const keyword = $locAt($at + 2); // grammar/exceptions.ne:14
  const cleanup = $values[$at + 3] as Node | null; // grammar/exceptions.ne:14
  const p = $parser;
  return build.ensure(p, body, keyword, cleanup); // grammar/exceptions.ne:14
}

export function rescuable_body_8($parser: Parser, $values: unknown[], $at: number): Node | null {
  let $0: Node | null;
  {
    const body = $values[$at] as Node | null; // grammar/exceptions.ne:20
    const other = $values[$at + 2] as Node | null; // grammar/exceptions.ne:20
    $0 = build.bothBodies(body, other); // grammar/exceptions.ne:20
  }
  const body = $0; // grammar/exceptions.ne:14
  const keyword = $locAt($at + 3); // grammar/exceptions.ne:14
  const cleanup = $values[$at + 4] as Node | null; // grammar/exceptions.ne:14
  const p = $parser;
  return build.ensure(p, body, keyword, cleanup); // grammar/exceptions.ne:14
}

export function misplaced_else_9($parser: Parser, $values: unknown[], $at: number): unknown {
  const keyword = $locAt($at); // grammar/exceptions.ne:23
  const p = $parser;
  return build.misplacedElse(p, keyword); // grammar/exceptions.ne:23
}

export function rescues_10($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/exceptions.ne:27
  return [first]; // grammar/exceptions.ne:27
}

export function rescues_11($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/exceptions.ne:28
  const next = $values[$at + 1] as Node; // grammar/exceptions.ne:28
  return append(list, next); // grammar/exceptions.ne:28
}

export function rescue_12($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/exceptions.ne:32
  const classes = $values[$at + 1] as Node[]; // grammar/exceptions.ne:32
  const then = $values[$at + 2] as Loc; // grammar/exceptions.ne:32
  const body = $values[$at + 3] as Node | null; // grammar/exceptions.ne:32
  const p = $parser;
  return build.handler(p, keyword, classes, null, null, then, body); // grammar/exceptions.ne:32
}

export function rescue_13($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/exceptions.ne:32
  const classes = null; // grammar/exceptions.ne:32
  const then = $values[$at + 1] as Loc; // grammar/exceptions.ne:32
  const body = $values[$at + 2] as Node | null; // grammar/exceptions.ne:32
  const p = $parser;
  return build.handler(p, keyword, classes, null, null, then, body); // grammar/exceptions.ne:32
}

export function rescue_14($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/exceptions.ne:34
  const classes = $values[$at + 1] as Node[]; // grammar/exceptions.ne:34
  const arrow = $locAt($at + 2); // grammar/exceptions.ne:34
  const variable = $values[$at + 3] as Node; // grammar/exceptions.ne:34
  const then = $values[$at + 4] as Loc; // grammar/exceptions.ne:34
  const body = $values[$at + 5] as Node | null; // grammar/exceptions.ne:34
  const p = $parser;
  return build.handler(p, keyword, classes, arrow, variable, then, body); // grammar/exceptions.ne:34
}

export function rescue_15($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/exceptions.ne:34
  const classes = null; // grammar/exceptions.ne:34
  const arrow = $locAt($at + 1); // grammar/exceptions.ne:34
  const variable = $values[$at + 2] as Node; // grammar/exceptions.ne:34
  const then = $values[$at + 3] as Loc; // grammar/exceptions.ne:34
  const body = $values[$at + 4] as Node | null; // grammar/exceptions.ne:34
  const p = $parser;
  return build.handler(p, keyword, classes, arrow, variable, then, body); // grammar/exceptions.ne:34
}

export function rescue_modifier_16($parser: Parser, $values: unknown[], $at: number): Node {
  const body = $values[$at] as Node; // grammar/exceptions.ne:38
  const keyword = $locAt($at + 1); // grammar/exceptions.ne:38
  const fallback = $values[$at + 2] as Node; // grammar/exceptions.ne:38
  const p = $parser;
  return build.rescueModifier(p, body, keyword, fallback); // grammar/exceptions.ne:38
}
