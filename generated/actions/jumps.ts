// Generated from grammar/jumps.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/jumps.js';

export function jump_with_value_0($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/jumps.ne:7
  const values = $values[$at + 1] as Node[]; // grammar/jumps.ne:7
  const p = $parser;
  return build.returnJump(p, keyword, values); // grammar/jumps.ne:7
}

export function jump_with_value_1($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/jumps.ne:8
  const values = $values[$at + 1] as Node[]; // grammar/jumps.ne:8
  const p = $parser;
  return build.breakJump(p, keyword, values); // grammar/jumps.ne:8
}

export function jump_with_value_2($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/jumps.ne:9
  const values = $values[$at + 1] as Node[]; // grammar/jumps.ne:9
  const p = $parser;
  return build.nextJump(p, keyword, values); // grammar/jumps.ne:9
}

export function bare_jump_3($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/jumps.ne:13
  const p = $parser;
  return build.returnJump(p, keyword, []); // grammar/jumps.ne:13
}

export function bare_jump_4($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/jumps.ne:14
  const p = $parser;
  return build.breakJump(p, keyword, []); // grammar/jumps.ne:14
}

export function bare_jump_5($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/jumps.ne:15
  const p = $parser;
  return build.nextJump(p, keyword, []); // grammar/jumps.ne:15
}

export function bare_jump_6($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/jumps.ne:16
  const p = $parser;
  return build.redoJump(p, keyword); // grammar/jumps.ne:16
}

export function bare_jump_7($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/jumps.ne:17
  const p = $parser;
  return build.retryJump(p, keyword); // grammar/jumps.ne:17
}
