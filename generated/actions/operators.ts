// Generated from grammar/operators.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/operators.js';

export function expression_0($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/operators.ne:10
  const operator = $locAt($at + 1); // grammar/operators.ne:10
  const right = $values[$at + 2] as Node; // grammar/operators.ne:10
  const p = $parser;
  return build.and(p, left, operator, right); // grammar/operators.ne:10
}

export function expression_1($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/operators.ne:11
  const operator = $locAt($at + 1); // grammar/operators.ne:11
  const right = $values[$at + 2] as Node; // grammar/operators.ne:11
  const p = $parser;
  return build.or(p, left, operator, right); // grammar/operators.ne:11
}

export function expression_2($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:12
  const value = $values[$at + 2] as Node; // grammar/operators.ne:12
  const p = $parser;
  return build.not(p, operator, value); // grammar/operators.ne:12
}

export function expression_3($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:12
  const value = $values[$at + 1] as Node; // grammar/operators.ne:12
  const p = $parser;
  return build.not(p, operator, value); // grammar/operators.ne:12
}

export function expression_4($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:13
  const value = $values[$at + 1] as Node; // grammar/operators.ne:13
  const p = $parser;
  return build.not(p, operator, value); // grammar/operators.ne:13
}

export function operand_5($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/operators.ne:21
  const operator = $locAt($at + 1); // grammar/operators.ne:21
  const right = $values[$at + 2] as Node; // grammar/operators.ne:21
  const p = $parser;
  return build.binary(p, left, operator, right); // grammar/operators.ne:21
}

export function operand_6($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/operators.ne:22
  const operator = $locAt($at + 1); // grammar/operators.ne:22
  const right = $values[$at + 2] as Node; // grammar/operators.ne:22
  const p = $parser;
  return build.comparison(p, left, operator, right); // grammar/operators.ne:22
}

export function operand_7($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/operators.ne:23
  const operator = $locAt($at + 1); // grammar/operators.ne:23
  const right = $values[$at + 2] as Node; // grammar/operators.ne:23
  const p = $parser;
  return build.match(p, left, operator, right); // grammar/operators.ne:23
}

export function operand_8($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/operators.ne:24
  const operator = $locAt($at + 1); // grammar/operators.ne:24
  const right = $values[$at + 2] as Node; // grammar/operators.ne:24
  const p = $parser;
  return build.and(p, left, operator, right); // grammar/operators.ne:24
}

export function operand_9($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/operators.ne:25
  const operator = $locAt($at + 1); // grammar/operators.ne:25
  const right = $values[$at + 2] as Node; // grammar/operators.ne:25
  const p = $parser;
  return build.or(p, left, operator, right); // grammar/operators.ne:25
}

export function operand_10($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/operators.ne:26
  const operator = $locAt($at + 1); // grammar/operators.ne:26
  const right = $values[$at + 2] as Node; // grammar/operators.ne:26
  const p = $parser;
  return build.range(p, left, operator, right); // grammar/operators.ne:26
}

export function operand_11($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/operators.ne:26
  const operator = $locAt($at + 1); // grammar/operators.ne:26
  const right = null; // grammar/operators.ne:26
  const p = $parser;
  return build.range(p, left, operator, right); // grammar/operators.ne:26
}

export function operand_12($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:27
  const right = $values[$at + 1] as Node; // grammar/operators.ne:27
  const p = $parser;
  return build.range(p, null, operator, right); // grammar/operators.ne:27
}

export function operand_13($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:28
  const value = $values[$at + 1] as Node; // grammar/operators.ne:28
  const p = $parser;
  return build.not(p, operator, value); // grammar/operators.ne:28
}

export function operand_14($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:29
  const value = $values[$at + 1] as Node; // grammar/operators.ne:29
  const p = $parser;
  return build.unary(p, operator, '~', value); // grammar/operators.ne:29
}

export function operand_15($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:30
  const value = $values[$at + 1] as Node; // grammar/operators.ne:30
  const p = $parser;
  return build.unary(p, operator, '+@', value); // grammar/operators.ne:30
}

export function operand_16($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:31
  const value = $values[$at + 1] as Node; // grammar/operators.ne:31
  const p = $parser;
  return build.unary(p, operator, '-@', value); // grammar/operators.ne:31
}

export function operand_17($parser: Parser, $values: unknown[], $at: number): Node {
  const minus = $locAt($at); // grammar/operators.ne:32
  const base = $values[$at + 1] as Numeric; // grammar/operators.ne:32
  const operator = $locAt($at + 2); // grammar/operators.ne:32
  const exponent = $values[$at + 3] as Node; // grammar/operators.ne:32
  const p = $parser;
  return build.unary(p, minus, '-@', build.binary(p, base, operator, exponent)); // grammar/operators.ne:32
}

export function operand_18($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/operators.ne:34
  const value = $values[$at + 2] as Node; // grammar/operators.ne:34
  const p = $parser;
  return build.defined(p, keyword, null, value, null); // grammar/operators.ne:34
}

export function operand_19($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/operators.ne:34
  const value = $values[$at + 1] as Node; // grammar/operators.ne:34
  const p = $parser;
  return build.defined(p, keyword, null, value, null); // grammar/operators.ne:34
}

export function operator_call_20($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:47
  const open = $locAt($at + 1); // grammar/operators.ne:47
  const value = $values[$at + 2] as Node; // grammar/operators.ne:47
  const close = $locAt($at + 4); // grammar/operators.ne:47
  const p = $parser;
  return build.notCall(p, operator, open, value, close); // grammar/operators.ne:47
}

export function operator_call_21($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:47
  const open = $locAt($at + 1); // grammar/operators.ne:47
  const value = $values[$at + 2] as Node; // grammar/operators.ne:47
  const close = $locAt($at + 3); // grammar/operators.ne:47
  const p = $parser;
  return build.notCall(p, operator, open, value, close); // grammar/operators.ne:47
}

export function operator_call_22($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:47
  const open = $locAt($at + 1); // grammar/operators.ne:47
  const value = null; // grammar/operators.ne:47
  const close = $locAt($at + 3); // grammar/operators.ne:47
  const p = $parser;
  return build.notCall(p, operator, open, value, close); // grammar/operators.ne:47
}

export function operator_call_23($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/operators.ne:47
  const open = $locAt($at + 1); // grammar/operators.ne:47
  const value = null; // grammar/operators.ne:47
  const close = $locAt($at + 2); // grammar/operators.ne:47
  const p = $parser;
  return build.notCall(p, operator, open, value, close); // grammar/operators.ne:47
}

export function operator_call_24($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/operators.ne:49
  const open = $locAt($at + 2); // grammar/operators.ne:49
  const value = $values[$at + 3] as Node; // grammar/operators.ne:49
  const close = $locAt($at + 5); // grammar/operators.ne:49
  const p = $parser;
  return build.defined(p, keyword, open, value, close); // grammar/operators.ne:49
}

export function operator_call_25($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/operators.ne:49
  const open = $locAt($at + 2); // grammar/operators.ne:49
  const value = $values[$at + 3] as Node; // grammar/operators.ne:49
  const close = $locAt($at + 4); // grammar/operators.ne:49
  const p = $parser;
  return build.defined(p, keyword, open, value, close); // grammar/operators.ne:49
}

export function operator_call_26($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/operators.ne:49
  const open = $locAt($at + 1); // grammar/operators.ne:49
  const value = $values[$at + 2] as Node; // grammar/operators.ne:49
  const close = $locAt($at + 4); // grammar/operators.ne:49
  const p = $parser;
  return build.defined(p, keyword, open, value, close); // grammar/operators.ne:49
}

export function operator_call_27($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/operators.ne:49
  const open = $locAt($at + 1); // grammar/operators.ne:49
  const value = $values[$at + 2] as Node; // grammar/operators.ne:49
  const close = $locAt($at + 3); // grammar/operators.ne:49
  const p = $parser;
  return build.defined(p, keyword, open, value, close); // grammar/operators.ne:49
}
