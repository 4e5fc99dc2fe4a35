// Generated from grammar/conditionals.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/conditionals.js';

export function conditional_0($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:7
  const condition = $values[$at + 1] as Node; // grammar/conditionals.ne:7
  const then = $values[$at + 2] as Loc; // grammar/conditionals.ne:7
  const body = $values[$at + 3] as Node | null; // grammar/conditionals.ne:7
  const other = $values[$at + 4] as Branch; // grammar/conditionals.ne:7
  const end = $locAt($at + 5); // grammar/conditionals.ne:7
  return build.ifThen(keyword, condition, then, body, other, end); // grammar/conditionals.ne:7
}

export function conditional_1($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:7
  const condition = $values[$at + 1] as Node; // grammar/conditionals.ne:7
  const then = $values[$at + 2] as Loc; // grammar/conditionals.ne:7
  const body = $values[$at + 3] as Node | null; // grammar/conditionals.ne:7
  const other = null; // grammar/conditionals.ne:7
  const end = $locAt($at + 4); // grammar/conditionals.ne:7
  return build.ifThen(keyword, condition, then, body, other, end); // grammar/conditionals.ne:7
}

export function conditional_2($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:9
  const condition = $values[$at + 1] as Node; // grammar/conditionals.ne:9
  const then = $values[$at + 2] as Loc; // grammar/conditionals.ne:9
  const body = $values[$at + 3] as Node | null; // grammar/conditionals.ne:9
  const other = $values[$at + 4] as Branch; // grammar/conditionals.ne:9
  const end = $locAt($at + 5); // grammar/conditionals.ne:9
  return build.unless(keyword, condition, then, body, other, end); // grammar/conditionals.ne:9
}

export function conditional_3($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:9
  const condition = $values[$at + 1] as Node; // grammar/conditionals.ne:9
  const then = $values[$at + 2] as Loc; // grammar/conditionals.ne:9
  const body = $values[$at + 3] as Node | null; // grammar/conditionals.ne:9
  const other = null; // grammar/conditionals.ne:9
  const end = $locAt($at + 4); // grammar/conditionals.ne:9
  return build.unless(keyword, condition, then, body, other, end); // grammar/conditionals.ne:9
}

export function conditional_4($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:11
  const subject = $values[$at + 1] as Node; // grammar/conditionals.ne:11
  const whens = $values[$at + 3] as Node[]; // grammar/conditionals.ne:11
  const other = $values[$at + 4] as Branch; // grammar/conditionals.ne:11
  const end = $locAt($at + 5); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_5($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:11
  const subject = $values[$at + 1] as Node; // grammar/conditionals.ne:11
  const whens = $values[$at + 3] as Node[]; // grammar/conditionals.ne:11
  const other = null; // grammar/conditionals.ne:11
  const end = $locAt($at + 4); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_6($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:11
  const subject = $values[$at + 1] as Node; // grammar/conditionals.ne:11
  const whens = $values[$at + 2] as Node[]; // grammar/conditionals.ne:11
  const other = $values[$at + 3] as Branch; // grammar/conditionals.ne:11
  const end = $locAt($at + 4); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_7($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:11
  const subject = $values[$at + 1] as Node; // grammar/conditionals.ne:11
  const whens = $values[$at + 2] as Node[]; // grammar/conditionals.ne:11
  const other = null; // grammar/conditionals.ne:11
  const end = $locAt($at + 3); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_8($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:11
  const subject = null; // grammar/conditionals.ne:11
  const whens = $values[$at + 2] as Node[]; // grammar/conditionals.ne:11
  const other = $values[$at + 3] as Branch; // grammar/conditionals.ne:11
  const end = $locAt($at + 4); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_9($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:11
  const subject = null; // grammar/conditionals.ne:11
  const whens = $values[$at + 2] as Node[]; // grammar/conditionals.ne:11
  const other = null; // grammar/conditionals.ne:11
  const end = $locAt($at + 3); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_10($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:11
  const subject = null; // grammar/conditionals.ne:11
  const whens = $values[$at + 1] as Node[]; // grammar/conditionals.ne:11
  const other = $values[$at + 2] as Branch; // grammar/conditionals.ne:11
  const end = $locAt($at + 3); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_11($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:11
  const subject = null; // grammar/conditionals.ne:11
  const whens = $values[$at + 1] as Node[]; // grammar/conditionals.ne:11
  const other = null; // grammar/conditionals.ne:11
  const end = $locAt($at + 2); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_modifier_12($parser: Parser, $values: unknown[], $at: number): Node {
  const body = $values[$at] as Node; // grammar/conditionals.ne:16
  const keyword = $locAt($at + 1); // grammar/conditionals.ne:16
  const condition = $values[$at + 2] as Node; // grammar/conditionals.ne:16
  return build.ifModifier(body, keyword, condition); // grammar/conditionals.ne:16
}

export function conditional_modifier_13($parser: Parser, $values: unknown[], $at: number): Node {
  const body = $values[$at] as Node; // grammar/conditionals.ne:17
  const keyword = $locAt($at + 1); // grammar/conditionals.ne:17
  const condition = $values[$at + 2] as Node; // grammar/conditionals.ne:17
  return build.unlessModifier(body, keyword, condition); // grammar/conditionals.ne:17
}

export function ternary_14($parser: Parser, $values: unknown[], $at: number): Node {
  const condition = $values[$at] as Node; // grammar/conditionals.ne:20
  const question = $locAt($at + 1); // grammar/conditionals.ne:20
  const yes = $values[$at + 2] as Node; // grammar/conditionals.ne:20
  const colon = $locAt($at + 4); // grammar/conditionals.ne:20
  const no = $values[$at + 5] as Node; // grammar/conditionals.ne:20
  const p = $parser;
  return build.ternary(p, condition, question, yes, colon, no); // grammar/conditionals.ne:20
}

export function ternary_15($parser: Parser, $values: unknown[], $at: number): Node {
  const condition = $values[$at] as Node; // grammar/conditionals.ne:20
  const question = $locAt($at + 1); // grammar/conditionals.ne:20
  const yes = $values[$at + 2] as Node; // grammar/conditionals.ne:20
  const colon = $locAt($at + 3); // grammar/conditionals.ne:20
  const no = $values[$at + 4] as Node; // grammar/conditionals.ne:20
  const p = $parser;
  return build.ternary(p, condition, question, yes, colon, no); // grammar/conditionals.ne:20
}

export function condition_16($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/conditionals.ne:24
  const p = $parser;
  return build.condition(p, value); // grammar/conditionals.ne:24
}

export function subject_17($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/conditionals.ne:27
  const p = $parser;
  return build.subject(p, value); // grammar/conditionals.ne:27
}

export function then_18($parser: Parser, $values: unknown[], $at: number): Loc {
  return $locAt($at); // grammar/conditionals.ne:31
}

export function then_19($parser: Parser, $values: unknown[], $at: number): Loc {
  const keyword = $locAt($at + 1); // grammar/conditionals.ne:32
  return keyword; // grammar/conditionals.ne:32
}

export function then_20($parser: Parser, $values: unknown[], $at: number): Loc {
  const keyword = $locAt($at); // grammar/conditionals.ne:32
  return keyword; // grammar/conditionals.ne:32
}

export function other_branch_21($parser: Parser, $values: unknown[], $at: number): Branch {
  const keyword = $locAt($at); // grammar/conditionals.ne:37
  const condition = $values[$at + 1] as Node; // grammar/conditionals.ne:37
  const then = $values[$at + 2] as Loc; // grammar/conditionals.ne:37
  const body = $values[$at + 3] as Node | null; // grammar/conditionals.ne:37
  const other = $values[$at + 4] as Branch; // grammar/conditionals.ne:37
  return ({ keyword, body: build.ifThen(keyword, condition, then, body, other, null) }); // grammar/conditionals.ne:37
}

export function other_branch_22($parser: Parser, $values: unknown[], $at: number): Branch {
  const keyword = $locAt($at); // grammar/conditionals.ne:37
  const condition = $values[$at + 1] as Node; // grammar/conditionals.ne:37
  const then = $values[$at + 2] as Loc; // grammar/conditionals.ne:37
  const body = $values[$at + 3] as Node | null; // grammar/conditionals.ne:37
  const other = null; // grammar/conditionals.ne:37
  return ({ keyword, body: build.ifThen(keyword, condition, then, body, other, null) }); // grammar/conditionals.ne:37
}

export function else_23($parser: Parser, $values: unknown[], $at: number): Branch {
  const keyword = $locAt($at); // grammar/conditionals.ne:41
  const body = $values[$at + 1] as Node | null; // grammar/conditionals.ne:41
  return ({ keyword, body }); // grammar/conditionals.ne:41
}

export function whens_24($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/conditionals.ne:45
  return [first]; // grammar/conditionals.ne:45
}

export function whens_25($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/conditionals.ne:46
  const next = $values[$at + 1] as Node; // grammar/conditionals.ne:46
  return append(list, next); // grammar/conditionals.ne:46
}

export function when_26($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/conditionals.ne:49
  const values = $values[$at + 1] as Node[]; // grammar/conditionals.ne:49
  const then = $values[$at + 2] as Loc; // grammar/conditionals.ne:49
  const body = $values[$at + 3] as Node | null; // grammar/conditionals.ne:49
  return build.when(keyword, values, then, body); // grammar/conditionals.ne:49
}
