// Generated from grammar/parameters.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as lists from '../../src/parser/builders/parameter-lists.js';
import * as build from '../../src/parser/builders/parameters.js';
import { needValue } from '../../src/parser/builders/void-values.js';

export function parameter_0($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:12
  return build.required(name); // grammar/parameters.ne:12 grammar/parameters.ne:29
}

export function parameter_1($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:13
  const operator = $locAt($at + 1); // grammar/parameters.ne:13
  const value = $values[$at + 2] as Node; // grammar/parameters.ne:13
  const p = $parser;
  return build.optional(p, name, operator, value); // grammar/parameters.ne:13 grammar/parameters.ne:29
}

export function parameter_2($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:14
  const value = $values[$at + 1] as Node; // grammar/parameters.ne:14
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:14 grammar/parameters.ne:29
}

export function parameter_3($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:14
  const value = null; // grammar/parameters.ne:14
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:14 grammar/parameters.ne:29
}

export function parameter_4($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:17
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:17 grammar/parameters.ne:29
}

export function parameter_5($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const name = null; // grammar/parameters.ne:17
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:17 grammar/parameters.ne:29
}

export function parameter_6($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:18
  const nil = $locAt($at + 1); // grammar/parameters.ne:18
  const p = $parser;
  return build.noKeywords(p, stars, nil); // grammar/parameters.ne:18 grammar/parameters.ne:29
}

export function parameter_7($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:19
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:19
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:19 grammar/parameters.ne:29
}

export function parameter_8($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:19
  const name = null; // grammar/parameters.ne:19
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:19 grammar/parameters.ne:29
}

export function parameter_9($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:20
  const nil = $locAt($at + 1); // grammar/parameters.ne:20
  const p = $parser;
  return build.noBlock(p, ampersand, nil); // grammar/parameters.ne:20 grammar/parameters.ne:29
}

export function parameter_10($parser: Parser, $values: unknown[], $at: number): Node {
  const dots = $locAt($at); // grammar/parameters.ne:30
  const p = $parser;
  return build.forwarding(p, dots); // grammar/parameters.ne:30
}

export function parameter_list_11($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/parameters.ne:24
  return [first]; // grammar/parameters.ne:24 grammar/parameters.ne:33
}

export function parameter_list_12($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:25
  const next = $values[$at + 2] as Node; // grammar/parameters.ne:25
  const p = $parser;
  return lists.add(p, list, next); // grammar/parameters.ne:25 grammar/parameters.ne:33
}

export function block_parameter_13($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:12
  return build.required(name); // grammar/parameters.ne:12 grammar/parameters.ne:37
}

export function block_parameter_14($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:13
  const operator = $locAt($at + 1); // grammar/parameters.ne:13
  const value = $values[$at + 2] as Node; // grammar/parameters.ne:13
  const p = $parser;
  return build.optional(p, name, operator, value); // grammar/parameters.ne:13 grammar/parameters.ne:37
}

export function block_parameter_15($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:14
  const value = $values[$at + 1] as Node; // grammar/parameters.ne:14
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:14 grammar/parameters.ne:37
}

export function block_parameter_16($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:14
  const value = null; // grammar/parameters.ne:14
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:14 grammar/parameters.ne:37
}

export function block_parameter_17($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:17
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:17 grammar/parameters.ne:37
}

export function block_parameter_18($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const name = null; // grammar/parameters.ne:17
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:17 grammar/parameters.ne:37
}

export function block_parameter_19($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:18
  const nil = $locAt($at + 1); // grammar/parameters.ne:18
  const p = $parser;
  return build.noKeywords(p, stars, nil); // grammar/parameters.ne:18 grammar/parameters.ne:37
}

export function block_parameter_20($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:19
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:19
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:19 grammar/parameters.ne:37
}

export function block_parameter_21($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:19
  const name = null; // grammar/parameters.ne:19
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:19 grammar/parameters.ne:37
}

export function block_parameter_22($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:20
  const nil = $locAt($at + 1); // grammar/parameters.ne:20
  const p = $parser;
  return build.noBlock(p, ampersand, nil); // grammar/parameters.ne:20 grammar/parameters.ne:37
}

export function primary_value_23($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/parameters.ne:40
  const p = $parser;
  return needValue(p, value); // grammar/parameters.ne:40
}

export function block_parameter_list_24($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/parameters.ne:24
  return [first]; // grammar/parameters.ne:24 grammar/parameters.ne:43
}

export function block_parameter_list_25($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:25
  const next = $values[$at + 2] as Node; // grammar/parameters.ne:25
  const p = $parser;
  return lists.add(p, list, next); // grammar/parameters.ne:25 grammar/parameters.ne:43
}

export function parameter_name_26($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/parameters.ne:47
  const p = $parser;
  return build.declare(p, name); // grammar/parameters.ne:47
}

export function parameter_name_27($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/parameters.ne:48
  const p = $parser;
  return build.notLocal(p, name); // grammar/parameters.ne:48
}

export function optional_name_28($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $values[$at] as Word; // grammar/parameters.ne:51
  const p = $parser;
  return build.startDefault(p, name); // grammar/parameters.ne:51
}

export function keyword_name_29($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/parameters.ne:54
  const p = $parser;
  return build.declareKeyword(p, name); // grammar/parameters.ne:54
}

export function rest_parameter_30($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:57
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:57
  const p = $parser;
  return build.rest(p, star, name); // grammar/parameters.ne:57
}

export function rest_parameter_31($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:57
  const name = null; // grammar/parameters.ne:57
  const p = $parser;
  return build.rest(p, star, name); // grammar/parameters.ne:57
}

export function destructured_32($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:60
  const parts = $values[$at + 1] as Node[]; // grammar/parameters.ne:60
  const close = $locAt($at + 3); // grammar/parameters.ne:60
  return build.destructured(open, parts, close); // grammar/parameters.ne:60
}

export function destructured_33($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:60
  const parts = $values[$at + 1] as Node[]; // grammar/parameters.ne:60
  const close = $locAt($at + 2); // grammar/parameters.ne:60
  return build.destructured(open, parts, close); // grammar/parameters.ne:60
}

export function parts_34($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/parameters.ne:24
  return [first]; // grammar/parameters.ne:24 grammar/parameters.ne:63
}

export function parts_35($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:25
  const next = $values[$at + 2] as Node; // grammar/parameters.ne:25
  const p = $parser;
  return lists.add(p, list, next); // grammar/parameters.ne:25 grammar/parameters.ne:63
}

export function part_36($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:67
  return build.required(name); // grammar/parameters.ne:67
}

export function part_37($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:68
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:68
  return build.restPart(star, name); // grammar/parameters.ne:68
}

export function part_38($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:68
  const name = null; // grammar/parameters.ne:68
  return build.restPart(star, name); // grammar/parameters.ne:68
}

export function enclosed_parameters_39($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:73
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:73
  const close = $locAt($at + 3); // grammar/parameters.ne:73
  const p = $parser;
  return lists.signature(p, open, list ?? [], close); // grammar/parameters.ne:73
}

export function enclosed_parameters_40($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:73
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:73
  const close = $locAt($at + 2); // grammar/parameters.ne:73
  const p = $parser;
  return lists.signature(p, open, list ?? [], close); // grammar/parameters.ne:73
}

export function enclosed_parameters_41($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:73
  const list = null; // grammar/parameters.ne:73
  const close = $locAt($at + 2); // grammar/parameters.ne:73
  const p = $parser;
  return lists.signature(p, open, list ?? [], close); // grammar/parameters.ne:73
}

export function enclosed_parameters_42($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:73
  const list = null; // grammar/parameters.ne:73
  const close = $locAt($at + 1); // grammar/parameters.ne:73
  const p = $parser;
  return lists.signature(p, open, list ?? [], close); // grammar/parameters.ne:73
}

export function enclosed_parameters_43($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:75
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:75
  const comma = $locAt($at + 2); // grammar/parameters.ne:75
  const close = $locAt($at + 3); // grammar/parameters.ne:75
  const p = $parser;
  return lists.signature(p, open, lists.beforeFinalComma(p, list, comma), close); // grammar/parameters.ne:75
}

type Check44 = Fits<Node, Node | null>; // grammar/parameters.ne:80

export function method_parameters_45($parser: Parser, $values: unknown[], $at: number): Node | null {
  const outer = $values[$at] as number; // grammar/parameters.ne:81
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:81
  const p = $parser;
  return lists.closeBareList(p, outer, list); // grammar/parameters.ne:81
}

export function method_parameters_46($parser: Parser, $values: unknown[], $at: number): Node | null {
  const outer = $values[$at] as number; // grammar/parameters.ne:81
  const list = null; // grammar/parameters.ne:81
  const p = $parser;
  return lists.closeBareList(p, outer, list); // grammar/parameters.ne:81
}

export function bare_start_47($parser: Parser, $values: unknown[], $at: number): number {
  const p = $parser;
  return lists.openBareList(p); // grammar/parameters.ne:84
}

export function block_parameters_48($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:88
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:88
  const locals = $values[$at + 2] as Node[] | null; // grammar/parameters.ne:88
  const close = $locAt($at + 3); // grammar/parameters.ne:88
  const p = $parser;
  return lists.bars(p, open, lists.soleOrList(list ?? []), locals, close); // grammar/parameters.ne:88
}

export function block_parameters_49($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:88
  const list = null; // grammar/parameters.ne:88
  const locals = $values[$at + 1] as Node[] | null; // grammar/parameters.ne:88
  const close = $locAt($at + 2); // grammar/parameters.ne:88
  const p = $parser;
  return lists.bars(p, open, lists.soleOrList(list ?? []), locals, close); // grammar/parameters.ne:88
}

export function block_parameters_50($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:90
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:90
  const comma = $locAt($at + 2); // grammar/parameters.ne:90
  const locals = $values[$at + 3] as Node[] | null; // grammar/parameters.ne:90
  const close = $locAt($at + 4); // grammar/parameters.ne:90
  const p = $parser;
  return lists.bars(p, open, lists.beforeComma(p, list, comma), locals, close); // grammar/parameters.ne:90
}

export function lambda_parameters_51($parser: Parser, $values: unknown[], $at: number): Node {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:95
  return lists.bareList(list); // grammar/parameters.ne:95
}

export function lambda_parameters_52($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:96
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:96
  const locals = $values[$at + 2] as Node[] | null; // grammar/parameters.ne:96
  const close = $locAt($at + 3); // grammar/parameters.ne:96
  const p = $parser;
  return lists.withLocals(p, open, list ?? [], locals, close); // grammar/parameters.ne:96
}

export function lambda_parameters_53($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:96
  const list = null; // grammar/parameters.ne:96
  const locals = $values[$at + 1] as Node[] | null; // grammar/parameters.ne:96
  const close = $locAt($at + 2); // grammar/parameters.ne:96
  const p = $parser;
  return lists.withLocals(p, open, list ?? [], locals, close); // grammar/parameters.ne:96
}

export function block_locals_54($parser: Parser, $values: unknown[], $at: number): Node[] | null {
  return null; // grammar/parameters.ne:101
}

export function block_locals_55($parser: Parser, $values: unknown[], $at: number): Node[] | null {
  const names = $values[$at + 2] as Node[]; // grammar/parameters.ne:102
  return names; // grammar/parameters.ne:102
}

export function block_locals_56($parser: Parser, $values: unknown[], $at: number): Node[] | null {
  const names = $values[$at + 1] as Node[]; // grammar/parameters.ne:102
  return names; // grammar/parameters.ne:102
}

export function local_names_57($parser: Parser, $values: unknown[], $at: number): Node[] {
  const name = $values[$at] as Word; // grammar/parameters.ne:106
  return [build.blockLocal(name)]; // grammar/parameters.ne:106
}

export function local_names_58($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:107
  const name = $values[$at + 2] as Word; // grammar/parameters.ne:107
  return append(list, build.blockLocal(name)); // grammar/parameters.ne:107
}
