// Generated from grammar/parameters.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/build/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/source/loc.js';
import * as lists from '../../src/build/parameter-lists.js';
import * as build from '../../src/build/parameters.js';
import { needValue } from '../../src/build/void-values.js';

export function parameter_0($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:12
  return build.required(name); // grammar/parameters.ne:12 grammar/parameters.ne:28
}

export function parameter_1($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:13
  const operator = $locAt($at + 1); // grammar/parameters.ne:13
  const value = $values[$at + 2] as Node; // grammar/parameters.ne:13
  const p = $parser;
  return build.optional(p, name, operator, value); // grammar/parameters.ne:13 grammar/parameters.ne:28
}

export function parameter_2($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:14
  const value = $values[$at + 1] as Node; // grammar/parameters.ne:14
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:14 grammar/parameters.ne:28
}

export function parameter_3($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:14
  const value = null; // grammar/parameters.ne:14
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:14 grammar/parameters.ne:28
}

export function parameter_4($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:17
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:17 grammar/parameters.ne:28
}

export function parameter_5($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const name = null; // grammar/parameters.ne:17
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:17 grammar/parameters.ne:28
}

export function parameter_6($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:18
  const nil = $locAt($at + 1); // grammar/parameters.ne:18
  return build.noKeywords(stars, nil); // grammar/parameters.ne:18 grammar/parameters.ne:28
}

export function parameter_7($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:19
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:19
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:19 grammar/parameters.ne:28
}

export function parameter_8($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:19
  const name = null; // grammar/parameters.ne:19
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:19 grammar/parameters.ne:28
}

export function parameter_9($parser: Parser, $values: unknown[], $at: number): Node {
  const dots = $locAt($at); // grammar/parameters.ne:29
  const p = $parser;
  return build.forwarding(p, dots); // grammar/parameters.ne:29
}

export function parameter_list_10($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/parameters.ne:23
  return [first]; // grammar/parameters.ne:23 grammar/parameters.ne:32
}

export function parameter_list_11($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:24
  const next = $values[$at + 2] as Node; // grammar/parameters.ne:24
  const p = $parser;
  return lists.add(p, list, next); // grammar/parameters.ne:24 grammar/parameters.ne:32
}

export function block_parameter_12($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:12
  return build.required(name); // grammar/parameters.ne:12 grammar/parameters.ne:36
}

export function block_parameter_13($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:13
  const operator = $locAt($at + 1); // grammar/parameters.ne:13
  const value = $values[$at + 2] as Node; // grammar/parameters.ne:13
  const p = $parser;
  return build.optional(p, name, operator, value); // grammar/parameters.ne:13 grammar/parameters.ne:36
}

export function block_parameter_14($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:14
  const value = $values[$at + 1] as Node; // grammar/parameters.ne:14
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:14 grammar/parameters.ne:36
}

export function block_parameter_15($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:14
  const value = null; // grammar/parameters.ne:14
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:14 grammar/parameters.ne:36
}

export function block_parameter_16($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:17
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:17 grammar/parameters.ne:36
}

export function block_parameter_17($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const name = null; // grammar/parameters.ne:17
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:17 grammar/parameters.ne:36
}

export function block_parameter_18($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:18
  const nil = $locAt($at + 1); // grammar/parameters.ne:18
  return build.noKeywords(stars, nil); // grammar/parameters.ne:18 grammar/parameters.ne:36
}

export function block_parameter_19($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:19
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:19
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:19 grammar/parameters.ne:36
}

export function block_parameter_20($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:19
  const name = null; // grammar/parameters.ne:19
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:19 grammar/parameters.ne:36
}

export function primary_value_21($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/parameters.ne:39
  const p = $parser;
  return needValue(p, value); // grammar/parameters.ne:39
}

export function block_parameter_list_22($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/parameters.ne:23
  return [first]; // grammar/parameters.ne:23 grammar/parameters.ne:42
}

export function block_parameter_list_23($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:24
  const next = $values[$at + 2] as Node; // grammar/parameters.ne:24
  const p = $parser;
  return lists.add(p, list, next); // grammar/parameters.ne:24 grammar/parameters.ne:42
}

export function parameter_name_24($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/parameters.ne:46
  const p = $parser;
  return build.declare(p, name); // grammar/parameters.ne:46
}

export function parameter_name_25($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/parameters.ne:47
  const p = $parser;
  return build.notLocal(p, name); // grammar/parameters.ne:47
}

export function optional_name_26($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $values[$at] as Word; // grammar/parameters.ne:50
  const p = $parser;
  return build.startDefault(p, name); // grammar/parameters.ne:50
}

export function keyword_name_27($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/parameters.ne:53
  const p = $parser;
  return build.declareKeyword(p, name); // grammar/parameters.ne:53
}

export function rest_parameter_28($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:56
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:56
  const p = $parser;
  return build.rest(p, star, name); // grammar/parameters.ne:56
}

export function rest_parameter_29($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:56
  const name = null; // grammar/parameters.ne:56
  const p = $parser;
  return build.rest(p, star, name); // grammar/parameters.ne:56
}

export function destructured_30($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:59
  const parts = $values[$at + 1] as Node[]; // grammar/parameters.ne:59
  const close = $locAt($at + 3); // grammar/parameters.ne:59
  return build.destructured(open, parts, close); // grammar/parameters.ne:59
}

export function destructured_31($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:59
  const parts = $values[$at + 1] as Node[]; // grammar/parameters.ne:59
  const close = $locAt($at + 2); // grammar/parameters.ne:59
  return build.destructured(open, parts, close); // grammar/parameters.ne:59
}

export function parts_32($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/parameters.ne:23
  return [first]; // grammar/parameters.ne:23 grammar/parameters.ne:62
}

export function parts_33($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:24
  const next = $values[$at + 2] as Node; // grammar/parameters.ne:24
  const p = $parser;
  return lists.add(p, list, next); // grammar/parameters.ne:24 grammar/parameters.ne:62
}

export function part_34($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:66
  return build.required(name); // grammar/parameters.ne:66
}

export function part_35($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:67
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:67
  return build.restPart(star, name); // grammar/parameters.ne:67
}

export function part_36($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:67
  const name = null; // grammar/parameters.ne:67
  return build.restPart(star, name); // grammar/parameters.ne:67
}

export function enclosed_parameters_37($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:71
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:71
  const close = $locAt($at + 3); // grammar/parameters.ne:71
  const p = $parser;
  return lists.signature(p, open, list ?? [], close); // grammar/parameters.ne:71
}

export function enclosed_parameters_38($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:71
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:71
  const close = $locAt($at + 2); // grammar/parameters.ne:71
  const p = $parser;
  return lists.signature(p, open, list ?? [], close); // grammar/parameters.ne:71
}

export function enclosed_parameters_39($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:71
  const list = null; // grammar/parameters.ne:71
  const close = $locAt($at + 2); // grammar/parameters.ne:71
  const p = $parser;
  return lists.signature(p, open, list ?? [], close); // grammar/parameters.ne:71
}

export function enclosed_parameters_40($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:71
  const list = null; // grammar/parameters.ne:71
  const close = $locAt($at + 1); // grammar/parameters.ne:71
  const p = $parser;
  return lists.signature(p, open, list ?? [], close); // grammar/parameters.ne:71
}

type Check41 = Fits<Node, Node | null>; // grammar/parameters.ne:76

export function method_parameters_42($parser: Parser, $values: unknown[], $at: number): Node | null {
  const outer = $values[$at] as number; // grammar/parameters.ne:77
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:77
  const p = $parser;
  return lists.closeBareList(p, outer, list); // grammar/parameters.ne:77
}

export function method_parameters_43($parser: Parser, $values: unknown[], $at: number): Node | null {
  const outer = $values[$at] as number; // grammar/parameters.ne:77
  const list = null; // grammar/parameters.ne:77
  const p = $parser;
  return lists.closeBareList(p, outer, list); // grammar/parameters.ne:77
}

export function bare_start_44($parser: Parser, $values: unknown[], $at: number): number {
  const p = $parser;
  return lists.openBareList(p); // grammar/parameters.ne:80
}

export function block_parameters_45($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:84
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:84
  const locals = $values[$at + 2] as Node[] | null; // grammar/parameters.ne:84
  const close = $locAt($at + 3); // grammar/parameters.ne:84
  const p = $parser;
  return lists.bars(p, open, lists.soleOrList(list ?? []), locals, close); // grammar/parameters.ne:84
}

export function block_parameters_46($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:84
  const list = null; // grammar/parameters.ne:84
  const locals = $values[$at + 1] as Node[] | null; // grammar/parameters.ne:84
  const close = $locAt($at + 2); // grammar/parameters.ne:84
  const p = $parser;
  return lists.bars(p, open, lists.soleOrList(list ?? []), locals, close); // grammar/parameters.ne:84
}

export function block_parameters_47($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:86
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:86
  const comma = $locAt($at + 2); // grammar/parameters.ne:86
  const locals = $values[$at + 3] as Node[] | null; // grammar/parameters.ne:86
  const close = $locAt($at + 4); // grammar/parameters.ne:86
  const p = $parser;
  return lists.bars(p, open, lists.beforeComma(p, list, comma), locals, close); // grammar/parameters.ne:86
}

export function lambda_parameters_48($parser: Parser, $values: unknown[], $at: number): Node {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:91
  return lists.bareList(list); // grammar/parameters.ne:91
}

export function lambda_parameters_49($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:92
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:92
  const locals = $values[$at + 2] as Node[] | null; // grammar/parameters.ne:92
  const close = $locAt($at + 3); // grammar/parameters.ne:92
  const p = $parser;
  return lists.withLocals(p, open, list ?? [], locals, close); // grammar/parameters.ne:92
}

export function lambda_parameters_50($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:92
  const list = null; // grammar/parameters.ne:92
  const locals = $values[$at + 1] as Node[] | null; // grammar/parameters.ne:92
  const close = $locAt($at + 2); // grammar/parameters.ne:92
  const p = $parser;
  return lists.withLocals(p, open, list ?? [], locals, close); // grammar/parameters.ne:92
}

export function block_locals_51($parser: Parser, $values: unknown[], $at: number): Node[] | null {
  return null; // grammar/parameters.ne:97
}

export function block_locals_52($parser: Parser, $values: unknown[], $at: number): Node[] | null {
  const names = $values[$at + 2] as Node[]; // grammar/parameters.ne:98
  return names; // grammar/parameters.ne:98
}

export function block_locals_53($parser: Parser, $values: unknown[], $at: number): Node[] | null {
  const names = $values[$at + 1] as Node[]; // grammar/parameters.ne:98
  return names; // grammar/parameters.ne:98
}

export function local_names_54($parser: Parser, $values: unknown[], $at: number): Node[] {
  const name = $values[$at] as Word; // grammar/parameters.ne:102
  return [build.blockLocal(name)]; // grammar/parameters.ne:102
}

export function local_names_55($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:103
  const name = $values[$at + 2] as Word; // grammar/parameters.ne:103
  return append(list, build.blockLocal(name)); // grammar/parameters.ne:103
}
