// Generated from grammar/parameters.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/build/values.js';
import { append } from '../../src/build/lists.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/parameters.js';
import { needValue } from '../../src/build/void-values.js';

export function parameter_0($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:11
  return build.required(name); // grammar/parameters.ne:11 grammar/parameters.ne:27
}

export function parameter_1($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:12
  const operator = $locAt($at + 1); // grammar/parameters.ne:12
  const value = $values[$at + 2] as Node; // grammar/parameters.ne:12
  const p = $parser;
  return build.optional(p, name, operator, value); // grammar/parameters.ne:12 grammar/parameters.ne:27
}

export function parameter_2($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:13
  const value = $values[$at + 1] as Node; // grammar/parameters.ne:13
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:13 grammar/parameters.ne:27
}

export function parameter_3($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:13
  const value = null; // grammar/parameters.ne:13
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:13 grammar/parameters.ne:27
}

export function parameter_4($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:16
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:16
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:16 grammar/parameters.ne:27
}

export function parameter_5($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:16
  const name = null; // grammar/parameters.ne:16
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:16 grammar/parameters.ne:27
}

export function parameter_6($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const nil = $locAt($at + 1); // grammar/parameters.ne:17
  return build.noKeywords(stars, nil); // grammar/parameters.ne:17 grammar/parameters.ne:27
}

export function parameter_7($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:18
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:18
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:18 grammar/parameters.ne:27
}

export function parameter_8($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:18
  const name = null; // grammar/parameters.ne:18
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:18 grammar/parameters.ne:27
}

export function parameter_9($parser: Parser, $values: unknown[], $at: number): Node {
  const dots = $locAt($at); // grammar/parameters.ne:28
  const p = $parser;
  return build.forwarding(p, dots); // grammar/parameters.ne:28
}

export function parameter_list_10($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/parameters.ne:22
  return [first]; // grammar/parameters.ne:22 grammar/parameters.ne:31
}

export function parameter_list_11($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:23
  const next = $values[$at + 2] as Node; // grammar/parameters.ne:23
  const p = $parser;
  return build.add(p, list, next); // grammar/parameters.ne:23 grammar/parameters.ne:31
}

export function block_parameter_12($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:11
  return build.required(name); // grammar/parameters.ne:11 grammar/parameters.ne:35
}

export function block_parameter_13($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:12
  const operator = $locAt($at + 1); // grammar/parameters.ne:12
  const value = $values[$at + 2] as Node; // grammar/parameters.ne:12
  const p = $parser;
  return build.optional(p, name, operator, value); // grammar/parameters.ne:12 grammar/parameters.ne:35
}

export function block_parameter_14($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:13
  const value = $values[$at + 1] as Node; // grammar/parameters.ne:13
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:13 grammar/parameters.ne:35
}

export function block_parameter_15($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:13
  const value = null; // grammar/parameters.ne:13
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:13 grammar/parameters.ne:35
}

export function block_parameter_16($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:16
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:16
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:16 grammar/parameters.ne:35
}

export function block_parameter_17($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:16
  const name = null; // grammar/parameters.ne:16
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:16 grammar/parameters.ne:35
}

export function block_parameter_18($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/parameters.ne:17
  const nil = $locAt($at + 1); // grammar/parameters.ne:17
  return build.noKeywords(stars, nil); // grammar/parameters.ne:17 grammar/parameters.ne:35
}

export function block_parameter_19($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:18
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:18
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:18 grammar/parameters.ne:35
}

export function block_parameter_20($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/parameters.ne:18
  const name = null; // grammar/parameters.ne:18
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:18 grammar/parameters.ne:35
}

export function primary_value_21($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/parameters.ne:38
  const p = $parser;
  return needValue(p, value); // grammar/parameters.ne:38
}

export function block_parameter_list_22($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/parameters.ne:22
  return [first]; // grammar/parameters.ne:22 grammar/parameters.ne:41
}

export function block_parameter_list_23($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:23
  const next = $values[$at + 2] as Node; // grammar/parameters.ne:23
  const p = $parser;
  return build.add(p, list, next); // grammar/parameters.ne:23 grammar/parameters.ne:41
}

export function parameter_name_24($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/parameters.ne:45
  const p = $parser;
  return build.declare(p, name); // grammar/parameters.ne:45
}

export function parameter_name_25($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/parameters.ne:46
  const p = $parser;
  return build.notLocal(p, name); // grammar/parameters.ne:46
}

export function optional_name_26($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $values[$at] as Word; // grammar/parameters.ne:49
  const p = $parser;
  return build.startDefault(p, name); // grammar/parameters.ne:49
}

export function keyword_name_27($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/parameters.ne:52
  const p = $parser;
  return build.declareKeyword(p, name); // grammar/parameters.ne:52
}

export function rest_parameter_28($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:55
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:55
  const p = $parser;
  return build.rest(p, star, name); // grammar/parameters.ne:55
}

export function rest_parameter_29($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:55
  const name = null; // grammar/parameters.ne:55
  const p = $parser;
  return build.rest(p, star, name); // grammar/parameters.ne:55
}

export function destructured_30($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:58
  const parts = $values[$at + 1] as Node[]; // grammar/parameters.ne:58
  const close = $locAt($at + 3); // grammar/parameters.ne:58
  return build.destructured(open, parts, close); // grammar/parameters.ne:58
}

export function destructured_31($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:58
  const parts = $values[$at + 1] as Node[]; // grammar/parameters.ne:58
  const close = $locAt($at + 2); // grammar/parameters.ne:58
  return build.destructured(open, parts, close); // grammar/parameters.ne:58
}

export function parts_32($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/parameters.ne:22
  return [first]; // grammar/parameters.ne:22 grammar/parameters.ne:61
}

export function parts_33($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:23
  const next = $values[$at + 2] as Node; // grammar/parameters.ne:23
  const p = $parser;
  return build.add(p, list, next); // grammar/parameters.ne:23 grammar/parameters.ne:61
}

export function part_34($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/parameters.ne:65
  return build.required(name); // grammar/parameters.ne:65
}

export function part_35($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:66
  const name = $values[$at + 1] as Word; // grammar/parameters.ne:66
  return build.restPart(star, name); // grammar/parameters.ne:66
}

export function part_36($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/parameters.ne:66
  const name = null; // grammar/parameters.ne:66
  return build.restPart(star, name); // grammar/parameters.ne:66
}

export function enclosed_parameters_37($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:70
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:70
  const close = $locAt($at + 3); // grammar/parameters.ne:70
  const p = $parser;
  return build.signature(p, open, list ?? [], close); // grammar/parameters.ne:70
}

export function enclosed_parameters_38($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:70
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:70
  const close = $locAt($at + 2); // grammar/parameters.ne:70
  const p = $parser;
  return build.signature(p, open, list ?? [], close); // grammar/parameters.ne:70
}

export function enclosed_parameters_39($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:70
  const list = null; // grammar/parameters.ne:70
  const close = $locAt($at + 2); // grammar/parameters.ne:70
  const p = $parser;
  return build.signature(p, open, list ?? [], close); // grammar/parameters.ne:70
}

export function enclosed_parameters_40($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:70
  const list = null; // grammar/parameters.ne:70
  const close = $locAt($at + 1); // grammar/parameters.ne:70
  const p = $parser;
  return build.signature(p, open, list ?? [], close); // grammar/parameters.ne:70
}

type Check41 = Fits<Node, Node | null>; // grammar/parameters.ne:75

export function method_parameters_42($parser: Parser, $values: unknown[], $at: number): Node | null {
  const outer = $values[$at] as number; // grammar/parameters.ne:76
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:76
  const p = $parser;
  return build.closeBareList(p, outer, list); // grammar/parameters.ne:76
}

export function method_parameters_43($parser: Parser, $values: unknown[], $at: number): Node | null {
  const outer = $values[$at] as number; // grammar/parameters.ne:76
  const list = null; // grammar/parameters.ne:76
  const p = $parser;
  return build.closeBareList(p, outer, list); // grammar/parameters.ne:76
}

export function bare_start_44($parser: Parser, $values: unknown[], $at: number): number {
  const p = $parser;
  return build.openBareList(p); // grammar/parameters.ne:79
}

export function block_parameters_45($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:83
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:83
  const locals = $values[$at + 2] as Node[] | null; // grammar/parameters.ne:83
  const close = $locAt($at + 3); // grammar/parameters.ne:83
  const p = $parser;
  return build.bars(p, open, build.soleOrList(list ?? []), locals, close); // grammar/parameters.ne:83
}

export function block_parameters_46($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:83
  const list = null; // grammar/parameters.ne:83
  const locals = $values[$at + 1] as Node[] | null; // grammar/parameters.ne:83
  const close = $locAt($at + 2); // grammar/parameters.ne:83
  const p = $parser;
  return build.bars(p, open, build.soleOrList(list ?? []), locals, close); // grammar/parameters.ne:83
}

export function block_parameters_47($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:85
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:85
  const comma = $locAt($at + 2); // grammar/parameters.ne:85
  const locals = $values[$at + 3] as Node[] | null; // grammar/parameters.ne:85
  const close = $locAt($at + 4); // grammar/parameters.ne:85
  const p = $parser;
  return build.bars(p, open, build.beforeComma(p, list, comma), locals, close); // grammar/parameters.ne:85
}

export function lambda_parameters_48($parser: Parser, $values: unknown[], $at: number): Node {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:90
  return build.bareList(list); // grammar/parameters.ne:90
}

export function lambda_parameters_49($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:91
  const list = $values[$at + 1] as Node[]; // grammar/parameters.ne:91
  const locals = $values[$at + 2] as Node[] | null; // grammar/parameters.ne:91
  const close = $locAt($at + 3); // grammar/parameters.ne:91
  const p = $parser;
  return build.withLocals(p, open, list ?? [], locals, close); // grammar/parameters.ne:91
}

export function lambda_parameters_50($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/parameters.ne:91
  const list = null; // grammar/parameters.ne:91
  const locals = $values[$at + 1] as Node[] | null; // grammar/parameters.ne:91
  const close = $locAt($at + 2); // grammar/parameters.ne:91
  const p = $parser;
  return build.withLocals(p, open, list ?? [], locals, close); // grammar/parameters.ne:91
}

export function block_locals_51($parser: Parser, $values: unknown[], $at: number): Node[] | null {
  return null; // grammar/parameters.ne:96
}

export function block_locals_52($parser: Parser, $values: unknown[], $at: number): Node[] | null {
  const names = $values[$at + 2] as Node[]; // grammar/parameters.ne:97
  return names; // grammar/parameters.ne:97
}

export function block_locals_53($parser: Parser, $values: unknown[], $at: number): Node[] | null {
  const names = $values[$at + 1] as Node[]; // grammar/parameters.ne:97
  return names; // grammar/parameters.ne:97
}

export function local_names_54($parser: Parser, $values: unknown[], $at: number): Node[] {
  const name = $values[$at] as Word; // grammar/parameters.ne:101
  return [build.blockLocal(name)]; // grammar/parameters.ne:101
}

export function local_names_55($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/parameters.ne:102
  const name = $values[$at + 2] as Word; // grammar/parameters.ne:102
  return append(list, build.blockLocal(name)); // grammar/parameters.ne:102
}
