// Generated from grammar/methods.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import { rescueModifier } from '../../src/parser/builders/exceptions.js';
import * as build from '../../src/parser/builders/methods.js';

export function method_definition_0($parser: Parser, $values: unknown[], $at: number): Node {
  const head = $values[$at] as DefHead; // grammar/methods.ne:9
  const parameters = $values[$at + 1] as Node | null; // grammar/methods.ne:9
  const body = $values[$at + 2] as Node | null; // grammar/methods.ne:9
  const end = $locAt($at + 3); // grammar/methods.ne:9
  const p = $parser;
  return build.method(p, head, parameters, body, end); // grammar/methods.ne:9
}

export function def_head_1($parser: Parser, $values: unknown[], $at: number): DefHead {
  const keyword = $values[$at] as Loc; // grammar/methods.ne:14
  const name = $values[$at + 1] as Word; // grammar/methods.ne:14
  const p = $parser;
  return build.openMethod(p, keyword, null, null, name); // grammar/methods.ne:14
}

export function def_head_2($parser: Parser, $values: unknown[], $at: number): DefHead {
  const keyword = $values[$at] as Loc; // grammar/methods.ne:15
  const object = $values[$at + 1] as Node; // grammar/methods.ne:15
  const dot = $values[$at + 2] as Loc; // grammar/methods.ne:15
  const name = $values[$at + 3] as Word; // grammar/methods.ne:15
  const p = $parser;
  return build.openMethod(p, keyword, object, dot, name); // grammar/methods.ne:15
}

export function def_3($parser: Parser, $values: unknown[], $at: number): Loc {
  const keyword = $locAt($at); // grammar/methods.ne:19
  const p = $parser;
  return build.startSignature(p, keyword); // grammar/methods.ne:19
}

export function singleton_4($parser: Parser, $values: unknown[], $at: number): Node {
  const object = $values[$at + 1] as Node; // grammar/methods.ne:25
  const p = $parser;
  return build.singleton(p, object); // grammar/methods.ne:25
}

export function singleton_parenthesis_5($parser: Parser, $values: unknown[], $at: number): unknown {
  const p = $parser;
  return build.suspendSignature(p); // grammar/methods.ne:28
}

export function singleton_dot_6($parser: Parser, $values: unknown[], $at: number): Loc {
  const dot = $locAt($at); // grammar/methods.ne:31
  const p = $parser;
  return build.expectName(p, dot); // grammar/methods.ne:31
}

export function endless_method_7($parser: Parser, $values: unknown[], $at: number): Node {
  const head = $values[$at] as DefHead; // grammar/methods.ne:36
  const parameters = $values[$at + 1] as Node; // grammar/methods.ne:36
  const operator = $values[$at + 2] as Loc; // grammar/methods.ne:36
  const body = $values[$at + 3] as Node; // grammar/methods.ne:36
  const p = $parser;
  return build.endless(p, head, parameters, operator, body); // grammar/methods.ne:36 grammar/methods.ne:46
}

export function endless_method_8($parser: Parser, $values: unknown[], $at: number): Node {
  const head = $values[$at] as DefHead; // grammar/methods.ne:36
  const parameters = null; // grammar/methods.ne:36
  const operator = $values[$at + 1] as Loc; // grammar/methods.ne:36
  const body = $values[$at + 2] as Node; // grammar/methods.ne:36
  const p = $parser;
  return build.endless(p, head, parameters, operator, body); // grammar/methods.ne:36 grammar/methods.ne:46
}

export function endless_operand_9($parser: Parser, $values: unknown[], $at: number): Node {
  const body = $values[$at] as Node; // grammar/methods.ne:42
  const keyword = $locAt($at + 1); // grammar/methods.ne:42
  const fallback = $values[$at + 2] as Node; // grammar/methods.ne:42
  const p = $parser;
  return rescueModifier(p, body, keyword, fallback); // grammar/methods.ne:42 grammar/methods.ne:49
}

export function endless_operand_10($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:43
  const value = $values[$at + 2] as Node; // grammar/methods.ne:43
  const p = $parser;
  return build.endlessNot(p, keyword, value); // grammar/methods.ne:43 grammar/methods.ne:49
}

export function endless_operand_11($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:43
  const value = $values[$at + 1] as Node; // grammar/methods.ne:43
  const p = $parser;
  return build.endlessNot(p, keyword, value); // grammar/methods.ne:43 grammar/methods.ne:49
}

export function endless_command_method_12($parser: Parser, $values: unknown[], $at: number): Node {
  const head = $values[$at] as DefHead; // grammar/methods.ne:36
  const parameters = $values[$at + 1] as Node; // grammar/methods.ne:36
  const operator = $values[$at + 2] as Loc; // grammar/methods.ne:36
  const body = $values[$at + 3] as Node; // grammar/methods.ne:36
  const p = $parser;
  return build.endless(p, head, parameters, operator, body); // grammar/methods.ne:36 grammar/methods.ne:52
}

export function endless_command_method_13($parser: Parser, $values: unknown[], $at: number): Node {
  const head = $values[$at] as DefHead; // grammar/methods.ne:36
  const parameters = null; // grammar/methods.ne:36
  const operator = $values[$at + 1] as Loc; // grammar/methods.ne:36
  const body = $values[$at + 2] as Node; // grammar/methods.ne:36
  const p = $parser;
  return build.endless(p, head, parameters, operator, body); // grammar/methods.ne:36 grammar/methods.ne:52
}

export function endless_command_14($parser: Parser, $values: unknown[], $at: number): Node {
  const body = $values[$at] as Node; // grammar/methods.ne:42
  const keyword = $locAt($at + 1); // grammar/methods.ne:42
  const fallback = $values[$at + 2] as Node; // grammar/methods.ne:42
  const p = $parser;
  return rescueModifier(p, body, keyword, fallback); // grammar/methods.ne:42 grammar/methods.ne:55
}

export function endless_command_15($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:43
  const value = $values[$at + 2] as Node; // grammar/methods.ne:43
  const p = $parser;
  return build.endlessNot(p, keyword, value); // grammar/methods.ne:43 grammar/methods.ne:55
}

export function endless_command_16($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:43
  const value = $values[$at + 1] as Node; // grammar/methods.ne:43
  const p = $parser;
  return build.endlessNot(p, keyword, value); // grammar/methods.ne:43 grammar/methods.ne:55
}

export function endless_do_chain_17($parser: Parser, $values: unknown[], $at: number): Node {
  const call = $values[$at] as Node; // grammar/methods.ne:58
  const p = $parser;
  return build.endlessBlock(p, call); // grammar/methods.ne:58
}

export function endless_method_argument_18($parser: Parser, $values: unknown[], $at: number): Node {
  const head = $values[$at] as DefHead; // grammar/methods.ne:36
  const parameters = $values[$at + 1] as Node; // grammar/methods.ne:36
  const operator = $values[$at + 2] as Loc; // grammar/methods.ne:36
  const body = $values[$at + 3] as Node; // grammar/methods.ne:36
  const p = $parser;
  return build.endless(p, head, parameters, operator, body); // grammar/methods.ne:36 grammar/methods.ne:62
}

export function endless_method_argument_19($parser: Parser, $values: unknown[], $at: number): Node {
  const head = $values[$at] as DefHead; // grammar/methods.ne:36
  const parameters = null; // grammar/methods.ne:36
  const operator = $values[$at + 1] as Loc; // grammar/methods.ne:36
  const body = $values[$at + 2] as Node; // grammar/methods.ne:36
  const p = $parser;
  return build.endless(p, head, parameters, operator, body); // grammar/methods.ne:36 grammar/methods.ne:62
}

export function endless_argument_body_20($parser: Parser, $values: unknown[], $at: number): Node {
  const body = $values[$at] as Node; // grammar/methods.ne:42
  const keyword = $locAt($at + 1); // grammar/methods.ne:42
  const fallback = $values[$at + 2] as Node; // grammar/methods.ne:42
  const p = $parser;
  return rescueModifier(p, body, keyword, fallback); // grammar/methods.ne:42 grammar/methods.ne:65
}

export function endless_argument_body_21($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:43
  const value = $values[$at + 2] as Node; // grammar/methods.ne:43
  const p = $parser;
  return build.endlessNot(p, keyword, value); // grammar/methods.ne:43 grammar/methods.ne:65
}

export function endless_argument_body_22($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:43
  const value = $values[$at + 1] as Node; // grammar/methods.ne:43
  const p = $parser;
  return build.endlessNot(p, keyword, value); // grammar/methods.ne:43 grammar/methods.ne:65
}

export function endless_equals_23($parser: Parser, $values: unknown[], $at: number): Loc {
  const operator = $locAt($at); // grammar/methods.ne:68
  const p = $parser;
  return build.endSignature(p, operator); // grammar/methods.ne:68
}

export function alias_24($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:74
  const to = $values[$at + 1] as Node; // grammar/methods.ne:74
  const from = $values[$at + 3] as Node; // grammar/methods.ne:74
  return build.alias(keyword, to, from); // grammar/methods.ne:74
}

export function alias_25($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:75
  const to = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/methods.ne:75
  const from = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/methods.ne:75
  return build.aliasGlobal(keyword, to, from); // grammar/methods.ne:75
}

export function alias_26($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:76
  const to = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/methods.ne:76
  const from = $values[$at + 2] as Node; // grammar/methods.ne:76
  const p = $parser;
  return build.aliasReference(p, keyword, to, from); // grammar/methods.ne:76
}

export function undef_27($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/methods.ne:79
  const names = $values[$at + 1] as Node[]; // grammar/methods.ne:79
  return build.undef(keyword, names); // grammar/methods.ne:79
}

export function method_references_28($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/methods.ne:83
  return [first]; // grammar/methods.ne:83
}

export function method_references_29($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/methods.ne:84
  const next = $values[$at + 3] as Node; // grammar/methods.ne:84
  return append(list, next); // grammar/methods.ne:84
}

export function next_reference_30($parser: Parser, $values: unknown[], $at: number): unknown {
  const p = $parser;
  return build.expectReference(p); // grammar/methods.ne:87
}

export function method_name_31($parser: Parser, $values: unknown[], $at: number): Word {
  return $pieceAt($values, $at) as Piece<Name>; // grammar/methods.ne:96
}

export function method_name_32($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $locAt($at); // grammar/methods.ne:97
  const p = $parser;
  return p.word(name); // grammar/methods.ne:97
}

export function method_name_33($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $locAt($at); // grammar/methods.ne:98
  const p = $parser;
  return build.operatorAsName(p, name); // grammar/methods.ne:98
}

export function operator_name_34($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $locAt($at); // grammar/methods.ne:101
  const p = $parser;
  return build.operatorName(p, name); // grammar/methods.ne:101
}
