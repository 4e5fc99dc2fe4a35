// Generated from grammar/conditionals.ne by `npm run generate`. Do not edit.

import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/conditionals.js';

export function conditional_0($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:7
  const condition = $stack[$at + 4] as Node; // grammar/conditionals.ne:7
  const then = $stack[$at + 8] as Loc; // grammar/conditionals.ne:7
  const body = $stack[$at + 12] as Node | null; // grammar/conditionals.ne:7
  const other = $stack[$at + 16] as Branch; // grammar/conditionals.ne:7
  const end = new Loc($stack[$at + 21] as number, $stack[$at + 22] as number); // grammar/conditionals.ne:7
  return build.ifThen(keyword, condition, then, body, other, end); // grammar/conditionals.ne:7
}

export function conditional_1($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:7
  const condition = $stack[$at + 4] as Node; // grammar/conditionals.ne:7
  const then = $stack[$at + 8] as Loc; // grammar/conditionals.ne:7
  const body = $stack[$at + 12] as Node | null; // grammar/conditionals.ne:7
  const other = null; // grammar/conditionals.ne:7
  const end = new Loc($stack[$at + 17] as number, $stack[$at + 18] as number); // grammar/conditionals.ne:7
  return build.ifThen(keyword, condition, then, body, other, end); // grammar/conditionals.ne:7
}

export function conditional_2($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:9
  const condition = $stack[$at + 4] as Node; // grammar/conditionals.ne:9
  const then = $stack[$at + 8] as Loc; // grammar/conditionals.ne:9
  const body = $stack[$at + 12] as Node | null; // grammar/conditionals.ne:9
  const other = $stack[$at + 16] as Branch; // grammar/conditionals.ne:9
  const end = new Loc($stack[$at + 21] as number, $stack[$at + 22] as number); // grammar/conditionals.ne:9
  return build.unless(keyword, condition, then, body, other, end); // grammar/conditionals.ne:9
}

export function conditional_3($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:9
  const condition = $stack[$at + 4] as Node; // grammar/conditionals.ne:9
  const then = $stack[$at + 8] as Loc; // grammar/conditionals.ne:9
  const body = $stack[$at + 12] as Node | null; // grammar/conditionals.ne:9
  const other = null; // grammar/conditionals.ne:9
  const end = new Loc($stack[$at + 17] as number, $stack[$at + 18] as number); // grammar/conditionals.ne:9
  return build.unless(keyword, condition, then, body, other, end); // grammar/conditionals.ne:9
}

export function conditional_4($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:11
  const subject = $stack[$at + 4] as Node; // grammar/conditionals.ne:11
  const whens = $stack[$at + 12] as Node[]; // grammar/conditionals.ne:11
  const other = $stack[$at + 16] as Branch; // grammar/conditionals.ne:11
  const end = new Loc($stack[$at + 21] as number, $stack[$at + 22] as number); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_5($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:11
  const subject = $stack[$at + 4] as Node; // grammar/conditionals.ne:11
  const whens = $stack[$at + 12] as Node[]; // grammar/conditionals.ne:11
  const other = null; // grammar/conditionals.ne:11
  const end = new Loc($stack[$at + 17] as number, $stack[$at + 18] as number); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_6($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:11
  const subject = $stack[$at + 4] as Node; // grammar/conditionals.ne:11
  const whens = $stack[$at + 8] as Node[]; // grammar/conditionals.ne:11
  const other = $stack[$at + 12] as Branch; // grammar/conditionals.ne:11
  const end = new Loc($stack[$at + 17] as number, $stack[$at + 18] as number); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_7($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:11
  const subject = $stack[$at + 4] as Node; // grammar/conditionals.ne:11
  const whens = $stack[$at + 8] as Node[]; // grammar/conditionals.ne:11
  const other = null; // grammar/conditionals.ne:11
  const end = new Loc($stack[$at + 13] as number, $stack[$at + 14] as number); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_8($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:11
  const subject = null; // grammar/conditionals.ne:11
  const whens = $stack[$at + 8] as Node[]; // grammar/conditionals.ne:11
  const other = $stack[$at + 12] as Branch; // grammar/conditionals.ne:11
  const end = new Loc($stack[$at + 17] as number, $stack[$at + 18] as number); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_9($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:11
  const subject = null; // grammar/conditionals.ne:11
  const whens = $stack[$at + 8] as Node[]; // grammar/conditionals.ne:11
  const other = null; // grammar/conditionals.ne:11
  const end = new Loc($stack[$at + 13] as number, $stack[$at + 14] as number); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_10($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:11
  const subject = null; // grammar/conditionals.ne:11
  const whens = $stack[$at + 4] as Node[]; // grammar/conditionals.ne:11
  const other = $stack[$at + 8] as Branch; // grammar/conditionals.ne:11
  const end = new Loc($stack[$at + 13] as number, $stack[$at + 14] as number); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_11($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:11
  const subject = null; // grammar/conditionals.ne:11
  const whens = $stack[$at + 4] as Node[]; // grammar/conditionals.ne:11
  const other = null; // grammar/conditionals.ne:11
  const end = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/conditionals.ne:11
  return build.caseWhen(keyword, subject, whens, other, end); // grammar/conditionals.ne:11
}

export function conditional_modifier_12($parser: Parser, $stack: unknown[], $at: number): Node {
  const body = $stack[$at + 0] as Node; // grammar/conditionals.ne:16
  const keyword = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/conditionals.ne:16
  const condition = $stack[$at + 8] as Node; // grammar/conditionals.ne:16
  return build.ifModifier(body, keyword, condition); // grammar/conditionals.ne:16
}

export function conditional_modifier_13($parser: Parser, $stack: unknown[], $at: number): Node {
  const body = $stack[$at + 0] as Node; // grammar/conditionals.ne:17
  const keyword = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/conditionals.ne:17
  const condition = $stack[$at + 8] as Node; // grammar/conditionals.ne:17
  return build.unlessModifier(body, keyword, condition); // grammar/conditionals.ne:17
}

export function ternary_14($parser: Parser, $stack: unknown[], $at: number): Node {
  const condition = $stack[$at + 0] as Node; // grammar/conditionals.ne:20
  const question = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/conditionals.ne:20
  const yes = $stack[$at + 8] as Node; // grammar/conditionals.ne:20
  const colon = new Loc($stack[$at + 17] as number, $stack[$at + 18] as number); // grammar/conditionals.ne:20
  const no = $stack[$at + 20] as Node; // grammar/conditionals.ne:20
  const p = $parser;
  return build.ternary(p, condition, question, yes, colon, no); // grammar/conditionals.ne:20
}

export function ternary_15($parser: Parser, $stack: unknown[], $at: number): Node {
  const condition = $stack[$at + 0] as Node; // grammar/conditionals.ne:20
  const question = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/conditionals.ne:20
  const yes = $stack[$at + 8] as Node; // grammar/conditionals.ne:20
  const colon = new Loc($stack[$at + 13] as number, $stack[$at + 14] as number); // grammar/conditionals.ne:20
  const no = $stack[$at + 16] as Node; // grammar/conditionals.ne:20
  const p = $parser;
  return build.ternary(p, condition, question, yes, colon, no); // grammar/conditionals.ne:20
}

export function condition_16($parser: Parser, $stack: unknown[], $at: number): Node {
  const value = $stack[$at + 0] as Node; // grammar/conditionals.ne:24
  const p = $parser;
  return build.condition(p, value); // grammar/conditionals.ne:24
}

export function subject_17($parser: Parser, $stack: unknown[], $at: number): Node {
  const value = $stack[$at + 0] as Node; // grammar/conditionals.ne:27
  const p = $parser;
  return build.subject(p, value); // grammar/conditionals.ne:27
}

export function then_18($parser: Parser, $stack: unknown[], $at: number): Loc {
  return new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:31
}

export function then_19($parser: Parser, $stack: unknown[], $at: number): Loc {
  const keyword = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/conditionals.ne:32
  return keyword; // grammar/conditionals.ne:32
}

export function then_20($parser: Parser, $stack: unknown[], $at: number): Loc {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:32
  return keyword; // grammar/conditionals.ne:32
}

export function other_branch_21($parser: Parser, $stack: unknown[], $at: number): Branch {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:37
  const condition = $stack[$at + 4] as Node; // grammar/conditionals.ne:37
  const then = $stack[$at + 8] as Loc; // grammar/conditionals.ne:37
  const body = $stack[$at + 12] as Node | null; // grammar/conditionals.ne:37
  const other = $stack[$at + 16] as Branch; // grammar/conditionals.ne:37
  return ({ keyword, body: build.ifThen(keyword, condition, then, body, other, null) }); // grammar/conditionals.ne:37
}

export function other_branch_22($parser: Parser, $stack: unknown[], $at: number): Branch {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:37
  const condition = $stack[$at + 4] as Node; // grammar/conditionals.ne:37
  const then = $stack[$at + 8] as Loc; // grammar/conditionals.ne:37
  const body = $stack[$at + 12] as Node | null; // grammar/conditionals.ne:37
  const other = null; // grammar/conditionals.ne:37
  return ({ keyword, body: build.ifThen(keyword, condition, then, body, other, null) }); // grammar/conditionals.ne:37
}

export function else_23($parser: Parser, $stack: unknown[], $at: number): Branch {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:41
  const body = $stack[$at + 4] as Node | null; // grammar/conditionals.ne:41
  return ({ keyword, body }); // grammar/conditionals.ne:41
}

export function whens_24($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const first = $stack[$at + 0] as Node; // grammar/conditionals.ne:45
  return [first]; // grammar/conditionals.ne:45
}

export function whens_25($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/conditionals.ne:46
  const next = $stack[$at + 4] as Node; // grammar/conditionals.ne:46
  return append(list, next); // grammar/conditionals.ne:46
}

export function when_26($parser: Parser, $stack: unknown[], $at: number): Node {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/conditionals.ne:49
  const values = $stack[$at + 4] as Node[]; // grammar/conditionals.ne:49
  const then = $stack[$at + 8] as Loc; // grammar/conditionals.ne:49
  const body = $stack[$at + 12] as Node | null; // grammar/conditionals.ne:49
  return build.when(keyword, values, then, body); // grammar/conditionals.ne:49
}
