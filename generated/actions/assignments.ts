// Generated from grammar/assignments.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/assignments.js';
import * as targets from '../../src/parser/builders/targets.js';

export function target_0($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:11
  const p = $parser;
  return targets.local(p, name); // grammar/assignments.ne:11 grammar/assignments.ne:37
}

export function target_1($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:12
  return targets.instanceVariable(name); // grammar/assignments.ne:12 grammar/assignments.ne:37
}

export function target_2($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:13
  return targets.globalVariable(name); // grammar/assignments.ne:13 grammar/assignments.ne:37
}

export function target_3($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:14
  return targets.classVariable(name); // grammar/assignments.ne:14 grammar/assignments.ne:37
}

export function target_4($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/assignments.ne:15
  const p = $parser;
  return targets.readOnly(p, value); // grammar/assignments.ne:15 grammar/assignments.ne:37
}

export function target_5($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:25
  const p = $parser;
  return targets.outsideMethod(p, targets.constant(name)); // grammar/assignments.ne:25 grammar/assignments.ne:37
}

export function target_6($parser: Parser, $values: unknown[], $at: number): Node {
  const scope = $values[$at] as Node; // grammar/assignments.ne:26
  const colons = $locAt($at + 1); // grammar/assignments.ne:26
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/assignments.ne:26
  const p = $parser;
  return targets.outsideMethod(p, targets.scoped(p, scope, colons, name)); // grammar/assignments.ne:26 grammar/assignments.ne:37
}

export function target_7($parser: Parser, $values: unknown[], $at: number): Node {
  const colons = $locAt($at); // grammar/assignments.ne:27
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/assignments.ne:27
  const p = $parser;
  return targets.outsideMethod(p, targets.scoped(p, null, colons, name)); // grammar/assignments.ne:27 grammar/assignments.ne:37
}

export function target_8($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:17
  const open = $locAt($at + 1); // grammar/assignments.ne:17
  const indexes = $values[$at + 2] as Node[]; // grammar/assignments.ne:17
  const close = $locAt($at + 4); // grammar/assignments.ne:17
  const p = $parser;
  return targets.index(p, receiver, open, indexes, close); // grammar/assignments.ne:17 grammar/assignments.ne:37
}

export function target_9($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:17
  const open = $locAt($at + 1); // grammar/assignments.ne:17
  const indexes = $values[$at + 2] as Node[]; // grammar/assignments.ne:17
  const close = $locAt($at + 3); // grammar/assignments.ne:17
  const p = $parser;
  return targets.index(p, receiver, open, indexes, close); // grammar/assignments.ne:17 grammar/assignments.ne:37
}

export function target_10($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:19
  const dot = $locAt($at + 1); // grammar/assignments.ne:19
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/assignments.ne:19
  const p = $parser;
  return targets.attribute(p, receiver, dot, name); // grammar/assignments.ne:19 grammar/assignments.ne:37
}

export function target_11($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:21
  const colons = $locAt($at + 1); // grammar/assignments.ne:21
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/assignments.ne:21
  const p = $parser;
  return targets.attribute(p, receiver, colons, name); // grammar/assignments.ne:21 grammar/assignments.ne:37
}

export function operator_target_12($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:11
  const p = $parser;
  return targets.local(p, name); // grammar/assignments.ne:11 grammar/assignments.ne:40
}

export function operator_target_13($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:12
  return targets.instanceVariable(name); // grammar/assignments.ne:12 grammar/assignments.ne:40
}

export function operator_target_14($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:13
  return targets.globalVariable(name); // grammar/assignments.ne:13 grammar/assignments.ne:40
}

export function operator_target_15($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:14
  return targets.classVariable(name); // grammar/assignments.ne:14 grammar/assignments.ne:40
}

export function operator_target_16($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/assignments.ne:15
  const p = $parser;
  return targets.readOnly(p, value); // grammar/assignments.ne:15 grammar/assignments.ne:40
}

export function operator_target_17($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:32
  const p = $parser;
  return targets.updatedConstant(p, name); // grammar/assignments.ne:32 grammar/assignments.ne:40
}

export function operator_target_18($parser: Parser, $values: unknown[], $at: number): Node {
  const scope = $values[$at] as Node; // grammar/assignments.ne:33
  const colons = $locAt($at + 1); // grammar/assignments.ne:33
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/assignments.ne:33
  const p = $parser;
  return targets.scoped(p, scope, colons, name); // grammar/assignments.ne:33 grammar/assignments.ne:40
}

export function operator_target_19($parser: Parser, $values: unknown[], $at: number): Node {
  const colons = $locAt($at); // grammar/assignments.ne:34
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/assignments.ne:34
  const p = $parser;
  return targets.scoped(p, null, colons, name); // grammar/assignments.ne:34 grammar/assignments.ne:40
}

export function operator_target_20($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:17
  const open = $locAt($at + 1); // grammar/assignments.ne:17
  const indexes = $values[$at + 2] as Node[]; // grammar/assignments.ne:17
  const close = $locAt($at + 4); // grammar/assignments.ne:17
  const p = $parser;
  return targets.index(p, receiver, open, indexes, close); // grammar/assignments.ne:17 grammar/assignments.ne:40
}

export function operator_target_21($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:17
  const open = $locAt($at + 1); // grammar/assignments.ne:17
  const indexes = $values[$at + 2] as Node[]; // grammar/assignments.ne:17
  const close = $locAt($at + 3); // grammar/assignments.ne:17
  const p = $parser;
  return targets.index(p, receiver, open, indexes, close); // grammar/assignments.ne:17 grammar/assignments.ne:40
}

export function operator_target_22($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:19
  const dot = $locAt($at + 1); // grammar/assignments.ne:19
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/assignments.ne:19
  const p = $parser;
  return targets.attribute(p, receiver, dot, name); // grammar/assignments.ne:19 grammar/assignments.ne:40
}

export function operator_target_23($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:21
  const colons = $locAt($at + 1); // grammar/assignments.ne:21
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/assignments.ne:21
  const p = $parser;
  return targets.attribute(p, receiver, colons, name); // grammar/assignments.ne:21 grammar/assignments.ne:40
}

export function listed_target_24($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:11
  const p = $parser;
  return targets.local(p, name); // grammar/assignments.ne:11 grammar/assignments.ne:43
}

export function listed_target_25($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:12
  return targets.instanceVariable(name); // grammar/assignments.ne:12 grammar/assignments.ne:43
}

export function listed_target_26($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:13
  return targets.globalVariable(name); // grammar/assignments.ne:13 grammar/assignments.ne:43
}

export function listed_target_27($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:14
  return targets.classVariable(name); // grammar/assignments.ne:14 grammar/assignments.ne:43
}

export function listed_target_28($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/assignments.ne:15
  const p = $parser;
  return targets.readOnly(p, value); // grammar/assignments.ne:15 grammar/assignments.ne:43
}

export function listed_target_29($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/assignments.ne:25
  const p = $parser;
  return targets.outsideMethod(p, targets.constant(name)); // grammar/assignments.ne:25 grammar/assignments.ne:43
}

export function listed_target_30($parser: Parser, $values: unknown[], $at: number): Node {
  const scope = $values[$at] as Node; // grammar/assignments.ne:26
  const colons = $locAt($at + 1); // grammar/assignments.ne:26
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/assignments.ne:26
  const p = $parser;
  return targets.outsideMethod(p, targets.scoped(p, scope, colons, name)); // grammar/assignments.ne:26 grammar/assignments.ne:43
}

export function listed_target_31($parser: Parser, $values: unknown[], $at: number): Node {
  const colons = $locAt($at); // grammar/assignments.ne:27
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/assignments.ne:27
  const p = $parser;
  return targets.outsideMethod(p, targets.scoped(p, null, colons, name)); // grammar/assignments.ne:27 grammar/assignments.ne:43
}

export function listed_target_32($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:17
  const open = $locAt($at + 1); // grammar/assignments.ne:17
  const indexes = $values[$at + 2] as Node[]; // grammar/assignments.ne:17
  const close = $locAt($at + 4); // grammar/assignments.ne:17
  const p = $parser;
  return targets.index(p, receiver, open, indexes, close); // grammar/assignments.ne:17 grammar/assignments.ne:43
}

export function listed_target_33($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:17
  const open = $locAt($at + 1); // grammar/assignments.ne:17
  const indexes = $values[$at + 2] as Node[]; // grammar/assignments.ne:17
  const close = $locAt($at + 3); // grammar/assignments.ne:17
  const p = $parser;
  return targets.index(p, receiver, open, indexes, close); // grammar/assignments.ne:17 grammar/assignments.ne:43
}

export function listed_target_34($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:19
  const dot = $locAt($at + 1); // grammar/assignments.ne:19
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/assignments.ne:19
  const p = $parser;
  return targets.attribute(p, receiver, dot, name); // grammar/assignments.ne:19 grammar/assignments.ne:43
}

export function listed_target_35($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/assignments.ne:21
  const colons = $locAt($at + 1); // grammar/assignments.ne:21
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/assignments.ne:21
  const p = $parser;
  return targets.attribute(p, receiver, colons, name); // grammar/assignments.ne:21 grammar/assignments.ne:43
}

export function assignment_36($parser: Parser, $values: unknown[], $at: number): Node {
  const target = $values[$at] as Node; // grammar/assignments.ne:47
  const operator = $locAt($at + 1); // grammar/assignments.ne:47
  const value = $values[$at + 2] as Node; // grammar/assignments.ne:47
  const p = $parser;
  return build.assign(p, target, operator, value); // grammar/assignments.ne:47 grammar/assignments.ne:51
}

export function assignment_37($parser: Parser, $values: unknown[], $at: number): Node {
  const target = $values[$at] as Node; // grammar/assignments.ne:48
  const operator = $locAt($at + 1); // grammar/assignments.ne:48
  const value = $values[$at + 2] as Node; // grammar/assignments.ne:48
  const p = $parser;
  return build.update(p, target, operator, value); // grammar/assignments.ne:48 grammar/assignments.ne:51
}

export function assigned_operand_38($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/assignments.ne:57
  const keyword = $locAt($at + 1); // grammar/assignments.ne:57
  const fallback = $values[$at + 2] as Node; // grammar/assignments.ne:57
  const p = $parser;
  return build.rescuedValue(p, value, keyword, fallback); // grammar/assignments.ne:57
}

export function command_assignment_39($parser: Parser, $values: unknown[], $at: number): Node {
  const target = $values[$at] as Node; // grammar/assignments.ne:47
  const operator = $locAt($at + 1); // grammar/assignments.ne:47
  const value = $values[$at + 2] as Node; // grammar/assignments.ne:47
  const p = $parser;
  return build.assign(p, target, operator, value); // grammar/assignments.ne:47 grammar/assignments.ne:60
}

export function command_assignment_40($parser: Parser, $values: unknown[], $at: number): Node {
  const target = $values[$at] as Node; // grammar/assignments.ne:48
  const operator = $locAt($at + 1); // grammar/assignments.ne:48
  const value = $values[$at + 2] as Node; // grammar/assignments.ne:48
  const p = $parser;
  return build.update(p, target, operator, value); // grammar/assignments.ne:48 grammar/assignments.ne:60
}

export function assigned_command_41($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/assignments.ne:65
  const keyword = $locAt($at + 1); // grammar/assignments.ne:65
  const fallback = $values[$at + 2] as Node; // grammar/assignments.ne:65
  const p = $parser;
  return build.rescuedValue(p, value, keyword, fallback); // grammar/assignments.ne:65
}

export function assignment_statement_42($parser: Parser, $values: unknown[], $at: number): Node {
  const target = $values[$at] as Node; // grammar/assignments.ne:71
  const operator = $locAt($at + 1); // grammar/assignments.ne:71
  const values = $values[$at + 2] as Node[]; // grammar/assignments.ne:71
  const p = $parser;
  return build.assign(p, target, operator, build.bareArray(values)); // grammar/assignments.ne:71
}

export function assignment_statement_43($parser: Parser, $values: unknown[], $at: number): Node {
  const list = $values[$at] as Node; // grammar/assignments.ne:72
  const operator = $locAt($at + 1); // grammar/assignments.ne:72
  const value = $values[$at + 2] as Node; // grammar/assignments.ne:72
  const p = $parser;
  return build.assignAll(p, list, operator, value); // grammar/assignments.ne:72
}

export function assignment_statement_44($parser: Parser, $values: unknown[], $at: number): Node {
  const list = $values[$at] as Node; // grammar/assignments.ne:73
  const operator = $locAt($at + 1); // grammar/assignments.ne:73
  const values = $values[$at + 2] as Node; // grammar/assignments.ne:73
  const p = $parser;
  return build.assignAll(p, list, operator, values); // grammar/assignments.ne:73
}

export function assignment_statement_45($parser: Parser, $values: unknown[], $at: number): Node {
  const list = $values[$at] as Node; // grammar/assignments.ne:74
  const operator = $locAt($at + 1); // grammar/assignments.ne:74
  const values = $values[$at + 2] as Node; // grammar/assignments.ne:74
  const keyword = $locAt($at + 3); // grammar/assignments.ne:74
  const fallback = $values[$at + 4] as Node; // grammar/assignments.ne:74
  const p = $parser;
  return build.assignAll(p, list, operator, build.rescuedValue(p, values, keyword, fallback)); // grammar/assignments.ne:74
}

export function values_46($parser: Parser, $values: unknown[], $at: number): Node {
  const values = $values[$at] as Node[]; // grammar/assignments.ne:81
  return build.bareArray(values); // grammar/assignments.ne:81
}

export function value_list_47($parser: Parser, $values: unknown[], $at: number): Node[] {
  const only = $values[$at] as Node; // grammar/assignments.ne:86
  return [only]; // grammar/assignments.ne:86
}

export function value_list_48($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/assignments.ne:87
  const last = $values[$at + 2] as Node; // grammar/assignments.ne:87
  return append(list, last); // grammar/assignments.ne:87
}

export function targets_49($parser: Parser, $values: unknown[], $at: number): Node {
  const list = $values[$at] as Node[]; // grammar/assignments.ne:93
  return targets.list(list); // grammar/assignments.ne:93
}

export function targets_50($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/assignments.ne:94
  const inner = $values[$at + 1] as Node; // grammar/assignments.ne:94
  const close = $locAt($at + 3); // grammar/assignments.ne:94
  return targets.nested(open, inner, close); // grammar/assignments.ne:94
}

export function targets_51($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/assignments.ne:94
  const inner = $values[$at + 1] as Node; // grammar/assignments.ne:94
  const close = $locAt($at + 2); // grammar/assignments.ne:94
  return targets.nested(open, inner, close); // grammar/assignments.ne:94
}

export function target_list_52($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/assignments.ne:99
  const last = $values[$at + 1] as Node; // grammar/assignments.ne:99
  return append(list, last); // grammar/assignments.ne:99
}

export function target_list_53($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/assignments.ne:100
  const splat = $values[$at + 1] as Node; // grammar/assignments.ne:100
  return append(list ?? [], splat); // grammar/assignments.ne:100
}

export function target_list_54($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = null; // grammar/assignments.ne:100
  const splat = $values[$at] as Node; // grammar/assignments.ne:100
  return append(list ?? [], splat); // grammar/assignments.ne:100
}

export function target_list_55($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/assignments.ne:101
  const splat = $values[$at + 1] as Node; // grammar/assignments.ne:101
  const rest = $values[$at + 3] as Node[]; // grammar/assignments.ne:101
  return append(list ?? [], splat).concat(rest); // grammar/assignments.ne:101
}

export function target_list_56($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = null; // grammar/assignments.ne:101
  const splat = $values[$at] as Node; // grammar/assignments.ne:101
  const rest = $values[$at + 2] as Node[]; // grammar/assignments.ne:101
  return append(list ?? [], splat).concat(rest); // grammar/assignments.ne:101
}

export function leading_targets_57($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/assignments.ne:105
  const next = $values[$at + 1] as Node; // grammar/assignments.ne:105
  return append(list ?? [], next); // grammar/assignments.ne:105
}

export function leading_targets_58($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = null; // grammar/assignments.ne:105
  const next = $values[$at] as Node; // grammar/assignments.ne:105
  return append(list ?? [], next); // grammar/assignments.ne:105
}

export function trailing_targets_59($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/assignments.ne:109
  return [first]; // grammar/assignments.ne:109
}

export function trailing_targets_60($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/assignments.ne:110
  const next = $values[$at + 2] as Node; // grammar/assignments.ne:110
  return append(list, next); // grammar/assignments.ne:110
}

export function target_item_61($parser: Parser, $values: unknown[], $at: number): Node {
  const target = $values[$at] as Node; // grammar/assignments.ne:114
  const p = $parser;
  return targets.listed(p, target); // grammar/assignments.ne:114
}

export function target_item_62($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/assignments.ne:115
  const inner = $values[$at + 1] as Node; // grammar/assignments.ne:115
  const close = $locAt($at + 3); // grammar/assignments.ne:115
  return targets.nested(open, inner, close); // grammar/assignments.ne:115
}

export function target_item_63($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/assignments.ne:115
  const inner = $values[$at + 1] as Node; // grammar/assignments.ne:115
  const close = $locAt($at + 2); // grammar/assignments.ne:115
  return targets.nested(open, inner, close); // grammar/assignments.ne:115
}

export function splat_target_64($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/assignments.ne:118
  const target = $values[$at + 1] as Node; // grammar/assignments.ne:118
  const p = $parser;
  return targets.splat(p, star, target); // grammar/assignments.ne:118
}

export function splat_target_65($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/assignments.ne:118
  const target = null; // grammar/assignments.ne:118
  const p = $parser;
  return targets.splat(p, star, target); // grammar/assignments.ne:118
}

export function sole_target_66($parser: Parser, $values: unknown[], $at: number): Node {
  const target = $values[$at] as Node; // grammar/assignments.ne:122
  return targets.written(target); // grammar/assignments.ne:122
}
