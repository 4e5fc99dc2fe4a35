// Generated from grammar/parameters.ne by `npm run generate`. Do not edit.

import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/parameters.js';

export function parameter_0($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:8
  return build.required(name); // grammar/parameters.ne:8 grammar/parameters.ne:24
}

export function parameter_1($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:9
  const operator = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/parameters.ne:9
  const value = $stack[$at + 8] as Node; // grammar/parameters.ne:9
  const p = $parser;
  return build.optional(p, name, operator, value); // grammar/parameters.ne:9 grammar/parameters.ne:24
}

export function parameter_2($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:10
  const value = $stack[$at + 4] as Node; // grammar/parameters.ne:10
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:10 grammar/parameters.ne:24
}

export function parameter_3($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:10
  const value = null; // grammar/parameters.ne:10
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:10 grammar/parameters.ne:24
}

export function parameter_4($parser: Parser, $stack: unknown[], $at: number): Node {
  const stars = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:13
  const name = $stack[$at + 4] as Word; // grammar/parameters.ne:13
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:13 grammar/parameters.ne:24
}

export function parameter_5($parser: Parser, $stack: unknown[], $at: number): Node {
  const stars = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:13
  const name = null; // grammar/parameters.ne:13
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:13 grammar/parameters.ne:24
}

export function parameter_6($parser: Parser, $stack: unknown[], $at: number): Node {
  const stars = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:14
  const nil = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/parameters.ne:14
  return build.noKeywords(stars, nil); // grammar/parameters.ne:14 grammar/parameters.ne:24
}

export function parameter_7($parser: Parser, $stack: unknown[], $at: number): Node {
  const ampersand = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:15
  const name = $stack[$at + 4] as Word; // grammar/parameters.ne:15
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:15 grammar/parameters.ne:24
}

export function parameter_8($parser: Parser, $stack: unknown[], $at: number): Node {
  const ampersand = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:15
  const name = null; // grammar/parameters.ne:15
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:15 grammar/parameters.ne:24
}

export function parameter_9($parser: Parser, $stack: unknown[], $at: number): Node {
  const dots = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:25
  const p = $parser;
  return build.forwarding(p, dots); // grammar/parameters.ne:25
}

export function parameter_list_10($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const first = $stack[$at + 0] as Node; // grammar/parameters.ne:19
  return [first]; // grammar/parameters.ne:19 grammar/parameters.ne:28
}

export function parameter_list_11($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/parameters.ne:20
  const next = $stack[$at + 8] as Node; // grammar/parameters.ne:20
  const p = $parser;
  return build.add(p, list, next); // grammar/parameters.ne:20 grammar/parameters.ne:28
}

export function block_parameter_12($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:8
  return build.required(name); // grammar/parameters.ne:8 grammar/parameters.ne:32
}

export function block_parameter_13($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:9
  const operator = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/parameters.ne:9
  const value = $stack[$at + 8] as Node; // grammar/parameters.ne:9
  const p = $parser;
  return build.optional(p, name, operator, value); // grammar/parameters.ne:9 grammar/parameters.ne:32
}

export function block_parameter_14($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:10
  const value = $stack[$at + 4] as Node; // grammar/parameters.ne:10
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:10 grammar/parameters.ne:32
}

export function block_parameter_15($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:10
  const value = null; // grammar/parameters.ne:10
  const p = $parser;
  return build.keyword(p, name, value); // grammar/parameters.ne:10 grammar/parameters.ne:32
}

export function block_parameter_16($parser: Parser, $stack: unknown[], $at: number): Node {
  const stars = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:13
  const name = $stack[$at + 4] as Word; // grammar/parameters.ne:13
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:13 grammar/parameters.ne:32
}

export function block_parameter_17($parser: Parser, $stack: unknown[], $at: number): Node {
  const stars = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:13
  const name = null; // grammar/parameters.ne:13
  const p = $parser;
  return build.keywordRest(p, stars, name); // grammar/parameters.ne:13 grammar/parameters.ne:32
}

export function block_parameter_18($parser: Parser, $stack: unknown[], $at: number): Node {
  const stars = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:14
  const nil = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/parameters.ne:14
  return build.noKeywords(stars, nil); // grammar/parameters.ne:14 grammar/parameters.ne:32
}

export function block_parameter_19($parser: Parser, $stack: unknown[], $at: number): Node {
  const ampersand = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:15
  const name = $stack[$at + 4] as Word; // grammar/parameters.ne:15
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:15 grammar/parameters.ne:32
}

export function block_parameter_20($parser: Parser, $stack: unknown[], $at: number): Node {
  const ampersand = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:15
  const name = null; // grammar/parameters.ne:15
  const p = $parser;
  return build.block(p, ampersand, name); // grammar/parameters.ne:15 grammar/parameters.ne:32
}

export function block_parameter_list_21($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const first = $stack[$at + 0] as Node; // grammar/parameters.ne:19
  return [first]; // grammar/parameters.ne:19 grammar/parameters.ne:35
}

export function block_parameter_list_22($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/parameters.ne:20
  const next = $stack[$at + 8] as Node; // grammar/parameters.ne:20
  const p = $parser;
  return build.add(p, list, next); // grammar/parameters.ne:20 grammar/parameters.ne:35
}

export function parameter_name_23($parser: Parser, $stack: unknown[], $at: number): Word {
  const name = new Piece($stack[$at + 0] as (Piece<Name>)['value'], new Loc($stack[$at + 1] as number, $stack[$at + 2] as number)); // grammar/parameters.ne:39
  const p = $parser;
  return build.declare(p, name); // grammar/parameters.ne:39
}

export function parameter_name_24($parser: Parser, $stack: unknown[], $at: number): Word {
  const name = new Piece($stack[$at + 0] as (Piece<Name>)['value'], new Loc($stack[$at + 1] as number, $stack[$at + 2] as number)); // grammar/parameters.ne:40
  const p = $parser;
  return build.notLocal(p, name); // grammar/parameters.ne:40
}

export function optional_name_25($parser: Parser, $stack: unknown[], $at: number): Word {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:43
  const p = $parser;
  return build.startDefault(p, name); // grammar/parameters.ne:43
}

export function keyword_name_26($parser: Parser, $stack: unknown[], $at: number): Word {
  const name = new Piece($stack[$at + 0] as (Piece<Name>)['value'], new Loc($stack[$at + 1] as number, $stack[$at + 2] as number)); // grammar/parameters.ne:46
  const p = $parser;
  return build.declareKeyword(p, name); // grammar/parameters.ne:46
}

export function rest_parameter_27($parser: Parser, $stack: unknown[], $at: number): Node {
  const star = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:49
  const name = $stack[$at + 4] as Word; // grammar/parameters.ne:49
  const p = $parser;
  return build.rest(p, star, name); // grammar/parameters.ne:49
}

export function rest_parameter_28($parser: Parser, $stack: unknown[], $at: number): Node {
  const star = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:49
  const name = null; // grammar/parameters.ne:49
  const p = $parser;
  return build.rest(p, star, name); // grammar/parameters.ne:49
}

export function destructured_29($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:52
  const parts = $stack[$at + 4] as Node[]; // grammar/parameters.ne:52
  const close = new Loc($stack[$at + 13] as number, $stack[$at + 14] as number); // grammar/parameters.ne:52
  return build.destructured(open, parts, close); // grammar/parameters.ne:52
}

export function destructured_30($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:52
  const parts = $stack[$at + 4] as Node[]; // grammar/parameters.ne:52
  const close = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/parameters.ne:52
  return build.destructured(open, parts, close); // grammar/parameters.ne:52
}

export function parts_31($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const first = $stack[$at + 0] as Node; // grammar/parameters.ne:19
  return [first]; // grammar/parameters.ne:19 grammar/parameters.ne:55
}

export function parts_32($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/parameters.ne:20
  const next = $stack[$at + 8] as Node; // grammar/parameters.ne:20
  const p = $parser;
  return build.add(p, list, next); // grammar/parameters.ne:20 grammar/parameters.ne:55
}

export function part_33($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:59
  return build.required(name); // grammar/parameters.ne:59
}

export function part_34($parser: Parser, $stack: unknown[], $at: number): Node {
  const star = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:60
  const name = $stack[$at + 4] as Word; // grammar/parameters.ne:60
  return build.restPart(star, name); // grammar/parameters.ne:60
}

export function part_35($parser: Parser, $stack: unknown[], $at: number): Node {
  const star = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:60
  const name = null; // grammar/parameters.ne:60
  return build.restPart(star, name); // grammar/parameters.ne:60
}

export function enclosed_parameters_36($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:64
  const list = $stack[$at + 4] as Node[]; // grammar/parameters.ne:64
  const close = new Loc($stack[$at + 13] as number, $stack[$at + 14] as number); // grammar/parameters.ne:64
  const p = $parser;
  return build.signature(p, open, list ?? [], close); // grammar/parameters.ne:64
}

export function enclosed_parameters_37($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:64
  const list = $stack[$at + 4] as Node[]; // grammar/parameters.ne:64
  const close = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/parameters.ne:64
  const p = $parser;
  return build.signature(p, open, list ?? [], close); // grammar/parameters.ne:64
}

export function enclosed_parameters_38($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:64
  const list = null; // grammar/parameters.ne:64
  const close = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/parameters.ne:64
  const p = $parser;
  return build.signature(p, open, list ?? [], close); // grammar/parameters.ne:64
}

export function enclosed_parameters_39($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:64
  const list = null; // grammar/parameters.ne:64
  const close = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/parameters.ne:64
  const p = $parser;
  return build.signature(p, open, list ?? [], close); // grammar/parameters.ne:64
}

type Check40 = Fits<Node, Node | null>; // grammar/parameters.ne:69

export function method_parameters_41($parser: Parser, $stack: unknown[], $at: number): Node | null {
  const outer = $stack[$at + 0] as number; // grammar/parameters.ne:70
  const list = $stack[$at + 4] as Node[]; // grammar/parameters.ne:70
  const p = $parser;
  return build.closeBareList(p, outer, list); // grammar/parameters.ne:70
}

export function method_parameters_42($parser: Parser, $stack: unknown[], $at: number): Node | null {
  const outer = $stack[$at + 0] as number; // grammar/parameters.ne:70
  const list = null; // grammar/parameters.ne:70
  const p = $parser;
  return build.closeBareList(p, outer, list); // grammar/parameters.ne:70
}

export function bare_start_43($parser: Parser, $stack: unknown[], $at: number): number {
  const p = $parser;
  return build.openBareList(p); // grammar/parameters.ne:73
}

export function block_parameters_44($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:77
  const list = $stack[$at + 4] as Node[]; // grammar/parameters.ne:77
  const locals = $stack[$at + 8] as Node[] | null; // grammar/parameters.ne:77
  const close = new Loc($stack[$at + 13] as number, $stack[$at + 14] as number); // grammar/parameters.ne:77
  const p = $parser;
  return build.bars(p, open, build.soleOrList(list ?? []), locals, close); // grammar/parameters.ne:77
}

export function block_parameters_45($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:77
  const list = null; // grammar/parameters.ne:77
  const locals = $stack[$at + 4] as Node[] | null; // grammar/parameters.ne:77
  const close = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/parameters.ne:77
  const p = $parser;
  return build.bars(p, open, build.soleOrList(list ?? []), locals, close); // grammar/parameters.ne:77
}

export function block_parameters_46($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:79
  const list = $stack[$at + 4] as Node[]; // grammar/parameters.ne:79
  const comma = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/parameters.ne:79
  const locals = $stack[$at + 12] as Node[] | null; // grammar/parameters.ne:79
  const close = new Loc($stack[$at + 17] as number, $stack[$at + 18] as number); // grammar/parameters.ne:79
  const p = $parser;
  return build.bars(p, open, build.beforeComma(p, list, comma), locals, close); // grammar/parameters.ne:79
}

export function lambda_parameters_47($parser: Parser, $stack: unknown[], $at: number): Node {
  const list = $stack[$at + 0] as Node[]; // grammar/parameters.ne:84
  return build.bareList(list); // grammar/parameters.ne:84
}

export function lambda_parameters_48($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:85
  const list = $stack[$at + 4] as Node[]; // grammar/parameters.ne:85
  const locals = $stack[$at + 8] as Node[] | null; // grammar/parameters.ne:85
  const close = new Loc($stack[$at + 13] as number, $stack[$at + 14] as number); // grammar/parameters.ne:85
  const p = $parser;
  return build.withLocals(p, open, list ?? [], locals, close); // grammar/parameters.ne:85
}

export function lambda_parameters_49($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/parameters.ne:85
  const list = null; // grammar/parameters.ne:85
  const locals = $stack[$at + 4] as Node[] | null; // grammar/parameters.ne:85
  const close = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/parameters.ne:85
  const p = $parser;
  return build.withLocals(p, open, list ?? [], locals, close); // grammar/parameters.ne:85
}

export function block_locals_50($parser: Parser, $stack: unknown[], $at: number): Node[] | null {
  return null; // grammar/parameters.ne:90
}

export function block_locals_51($parser: Parser, $stack: unknown[], $at: number): Node[] | null {
  const names = $stack[$at + 8] as Node[]; // grammar/parameters.ne:91
  return names; // grammar/parameters.ne:91
}

export function block_locals_52($parser: Parser, $stack: unknown[], $at: number): Node[] | null {
  const names = $stack[$at + 4] as Node[]; // grammar/parameters.ne:91
  return names; // grammar/parameters.ne:91
}

export function local_names_53($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const name = $stack[$at + 0] as Word; // grammar/parameters.ne:95
  return [build.blockLocal(name)]; // grammar/parameters.ne:95
}

export function local_names_54($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/parameters.ne:96
  const name = $stack[$at + 8] as Word; // grammar/parameters.ne:96
  return append(list, build.blockLocal(name)); // grammar/parameters.ne:96
}
