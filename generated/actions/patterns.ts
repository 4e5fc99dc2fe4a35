// Generated from grammar/patterns.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as captures from '../../src/parser/builders/captures.js';
import * as collections from '../../src/parser/builders/collection-patterns.js';
import { range } from '../../src/parser/builders/operators.js';
import * as build from '../../src/parser/builders/patterns.js';
import { group } from '../../src/parser/builders/statements.js';
import { constant, scopedConstant, topConstant } from '../../src/parser/builders/variables.js';
import type { PatternScope } from '../../src/parser/parser.js';

export function case_in_0($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:14
  const subject = $values[$at + 1] as Node; // grammar/patterns.ne:14
  const clauses = $values[$at + 3] as Node[]; // grammar/patterns.ne:14
  const other = $values[$at + 4] as Branch; // grammar/patterns.ne:14
  const end = $locAt($at + 5); // grammar/patterns.ne:14
  return build.caseIn(keyword, subject, clauses, other, end); // grammar/patterns.ne:14
}

export function case_in_1($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:14
  const subject = $values[$at + 1] as Node; // grammar/patterns.ne:14
  const clauses = $values[$at + 3] as Node[]; // grammar/patterns.ne:14
  const other = null; // grammar/patterns.ne:14
  const end = $locAt($at + 4); // grammar/patterns.ne:14
  return build.caseIn(keyword, subject, clauses, other, end); // grammar/patterns.ne:14
}

export function case_in_2($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:14
  const subject = $values[$at + 1] as Node; // grammar/patterns.ne:14
  const clauses = $values[$at + 2] as Node[]; // grammar/patterns.ne:14
  const other = $values[$at + 3] as Branch; // grammar/patterns.ne:14
  const end = $locAt($at + 4); // grammar/patterns.ne:14
  return build.caseIn(keyword, subject, clauses, other, end); // grammar/patterns.ne:14
}

export function case_in_3($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:14
  const subject = $values[$at + 1] as Node; // grammar/patterns.ne:14
  const clauses = $values[$at + 2] as Node[]; // grammar/patterns.ne:14
  const other = null; // grammar/patterns.ne:14
  const end = $locAt($at + 3); // grammar/patterns.ne:14
  return build.caseIn(keyword, subject, clauses, other, end); // grammar/patterns.ne:14
}

export function in_clauses_4($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/patterns.ne:19
  return [first]; // grammar/patterns.ne:19
}

export function in_clauses_5($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:20
  const next = $values[$at + 1] as Node; // grammar/patterns.ne:20
  return append(list, next); // grammar/patterns.ne:20
}

export function in_clause_6($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:23
  const pattern = $values[$at + 1] as Node; // grammar/patterns.ne:23
  const guard = $values[$at + 2] as Node; // grammar/patterns.ne:23
  const then = $values[$at + 3] as Loc; // grammar/patterns.ne:23
  const body = $values[$at + 4] as Node | null; // grammar/patterns.ne:23
  return build.inClause(keyword, pattern, guard, then, body); // grammar/patterns.ne:23
}

export function in_clause_7($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:23
  const pattern = $values[$at + 1] as Node; // grammar/patterns.ne:23
  const guard = null; // grammar/patterns.ne:23
  const then = $values[$at + 2] as Loc; // grammar/patterns.ne:23
  const body = $values[$at + 3] as Node | null; // grammar/patterns.ne:23
  return build.inClause(keyword, pattern, guard, then, body); // grammar/patterns.ne:23
}

export function guard_8($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:28
  const condition = $values[$at + 1] as Node; // grammar/patterns.ne:28
  return build.ifGuard(keyword, condition); // grammar/patterns.ne:28
}

export function guard_9($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:29
  const condition = $values[$at + 1] as Node; // grammar/patterns.ne:29
  return build.unlessGuard(keyword, condition); // grammar/patterns.ne:29
}

export function one_line_match_10($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/patterns.ne:33
  const operator = $locAt($at + 1); // grammar/patterns.ne:33
  const pattern = $values[$at + 2] as Node; // grammar/patterns.ne:33
  const p = $parser;
  return build.requiredMatch(p, value, operator, pattern); // grammar/patterns.ne:33
}

export function one_line_match_11($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/patterns.ne:34
  const operator = $locAt($at + 1); // grammar/patterns.ne:34
  const pattern = $values[$at + 2] as Node; // grammar/patterns.ne:34
  const p = $parser;
  return build.testedMatch(p, value, operator, pattern); // grammar/patterns.ne:34
}

export function whole_pattern_12($parser: Parser, $values: unknown[], $at: number): Node {
  const outer = $values[$at] as PatternScope | null; // grammar/patterns.ne:38
  const items = $values[$at + 1] as collections.ArrayItems; // grammar/patterns.ne:38
  const p = $parser;
  return build.close(p, outer, items); // grammar/patterns.ne:38
}

export function whole_pattern_13($parser: Parser, $values: unknown[], $at: number): Node {
  const outer = $values[$at] as PatternScope | null; // grammar/patterns.ne:38
  const items = $values[$at + 1] as collections.HashItems; // grammar/patterns.ne:38
  const p = $parser;
  return build.close(p, outer, items); // grammar/patterns.ne:38
}

export function pattern_start_14($parser: Parser, $values: unknown[], $at: number): PatternScope | null {
  const p = $parser;
  return build.open(p); // grammar/patterns.ne:41
}

export function pattern_15($parser: Parser, $values: unknown[], $at: number): Node {
  const pattern = $values[$at] as Node; // grammar/patterns.ne:46
  const operator = $locAt($at + 1); // grammar/patterns.ne:46
  const name = $values[$at + 2] as Node; // grammar/patterns.ne:46
  return build.named(pattern, operator, name); // grammar/patterns.ne:46
}

export function alternatives_16($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/patterns.ne:51
  const operator = $locAt($at + 1); // grammar/patterns.ne:51
  const right = $values[$at + 2] as Node; // grammar/patterns.ne:51
  const p = $parser;
  return build.either(p, left, operator, right); // grammar/patterns.ne:51
}

export function simple_pattern_17($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/patterns.ne:59
  const operator = $locAt($at + 1); // grammar/patterns.ne:59
  const right = $values[$at + 2] as Node; // grammar/patterns.ne:59
  const p = $parser;
  return range(p, left, operator, right); // grammar/patterns.ne:59
}

export function simple_pattern_18($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/patterns.ne:59
  const operator = $locAt($at + 1); // grammar/patterns.ne:59
  const right = null; // grammar/patterns.ne:59
  const p = $parser;
  return range(p, left, operator, right); // grammar/patterns.ne:59
}

export function simple_pattern_19($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/patterns.ne:60
  const right = $values[$at + 1] as Node; // grammar/patterns.ne:60
  const p = $parser;
  return range(p, null, operator, right); // grammar/patterns.ne:60
}

export function simple_pattern_20($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:61
  const pattern = $values[$at + 1] as Node; // grammar/patterns.ne:61
  const close = $locAt($at + 3); // grammar/patterns.ne:61
  return group(open, pattern, close); // grammar/patterns.ne:61
}

export function simple_pattern_21($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:61
  const pattern = $values[$at + 1] as Node; // grammar/patterns.ne:61
  const close = $locAt($at + 2); // grammar/patterns.ne:61
  return group(open, pattern, close); // grammar/patterns.ne:61
}

export function simple_pattern_22($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:62
  const items = $values[$at + 1] as collections.ArrayItems; // grammar/patterns.ne:62
  const close = $locAt($at + 3); // grammar/patterns.ne:62
  return collections.inBrackets(open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_23($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:62
  const items = $values[$at + 1] as collections.ArrayItems; // grammar/patterns.ne:62
  const close = $locAt($at + 2); // grammar/patterns.ne:62
  return collections.inBrackets(open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_24($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:62
  const items = null; // grammar/patterns.ne:62
  const close = $locAt($at + 2); // grammar/patterns.ne:62
  return collections.inBrackets(open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_25($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:62
  const items = null; // grammar/patterns.ne:62
  const close = $locAt($at + 1); // grammar/patterns.ne:62
  return collections.inBrackets(open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_26($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:63
  const items = $values[$at + 1] as collections.HashItems; // grammar/patterns.ne:63
  const close = $locAt($at + 3); // grammar/patterns.ne:63
  return collections.inBraces(open, items, close); // grammar/patterns.ne:63
}

export function simple_pattern_27($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:63
  const items = $values[$at + 1] as collections.HashItems; // grammar/patterns.ne:63
  const close = $locAt($at + 2); // grammar/patterns.ne:63
  return collections.inBraces(open, items, close); // grammar/patterns.ne:63
}

export function simple_pattern_28($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:63
  const items = null; // grammar/patterns.ne:63
  const close = $locAt($at + 2); // grammar/patterns.ne:63
  return collections.inBraces(open, items, close); // grammar/patterns.ne:63
}

export function simple_pattern_29($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:63
  const items = null; // grammar/patterns.ne:63
  const close = $locAt($at + 1); // grammar/patterns.ne:63
  return collections.inBraces(open, items, close); // grammar/patterns.ne:63
}

export function simple_pattern_30($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = $values[$at + 2] as collections.ArrayItems; // grammar/patterns.ne:64
  const close = $locAt($at + 4); // grammar/patterns.ne:64
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_31($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = $values[$at + 2] as collections.ArrayItems; // grammar/patterns.ne:64
  const close = $locAt($at + 3); // grammar/patterns.ne:64
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_32($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = $values[$at + 2] as collections.HashItems; // grammar/patterns.ne:64
  const close = $locAt($at + 4); // grammar/patterns.ne:64
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_33($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = $values[$at + 2] as collections.HashItems; // grammar/patterns.ne:64
  const close = $locAt($at + 3); // grammar/patterns.ne:64
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_34($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = null; // grammar/patterns.ne:64
  const close = $locAt($at + 3); // grammar/patterns.ne:64
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_35($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = null; // grammar/patterns.ne:64
  const close = $locAt($at + 2); // grammar/patterns.ne:64
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_36($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:66
  const open = $locAt($at + 1); // grammar/patterns.ne:66
  const items = $values[$at + 2] as collections.ArrayItems; // grammar/patterns.ne:66
  const close = $locAt($at + 4); // grammar/patterns.ne:66
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:66
}

export function simple_pattern_37($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:66
  const open = $locAt($at + 1); // grammar/patterns.ne:66
  const items = $values[$at + 2] as collections.ArrayItems; // grammar/patterns.ne:66
  const close = $locAt($at + 3); // grammar/patterns.ne:66
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:66
}

export function simple_pattern_38($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:66
  const open = $locAt($at + 1); // grammar/patterns.ne:66
  const items = $values[$at + 2] as collections.HashItems; // grammar/patterns.ne:66
  const close = $locAt($at + 4); // grammar/patterns.ne:66
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:66
}

export function simple_pattern_39($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:66
  const open = $locAt($at + 1); // grammar/patterns.ne:66
  const items = $values[$at + 2] as collections.HashItems; // grammar/patterns.ne:66
  const close = $locAt($at + 3); // grammar/patterns.ne:66
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:66
}

export function simple_pattern_40($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:66
  const open = $locAt($at + 1); // grammar/patterns.ne:66
  const items = null; // grammar/patterns.ne:66
  const close = $locAt($at + 3); // grammar/patterns.ne:66
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:66
}

export function simple_pattern_41($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:66
  const open = $locAt($at + 1); // grammar/patterns.ne:66
  const items = null; // grammar/patterns.ne:66
  const close = $locAt($at + 2); // grammar/patterns.ne:66
  return collections.ofClass(name, open, items, close); // grammar/patterns.ne:66
}

export function pattern_constant_42($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/patterns.ne:74
  return constant(name); // grammar/patterns.ne:74
}

export function pattern_constant_43($parser: Parser, $values: unknown[], $at: number): Node {
  const colons = $locAt($at); // grammar/patterns.ne:75
  const name = $values[$at + 1] as Word; // grammar/patterns.ne:75
  return topConstant(colons, name); // grammar/patterns.ne:75
}

export function pattern_constant_44($parser: Parser, $values: unknown[], $at: number): Node {
  const scope = $values[$at] as Node; // grammar/patterns.ne:76
  const colons = $locAt($at + 1); // grammar/patterns.ne:76
  const name = $values[$at + 2] as Word; // grammar/patterns.ne:76
  const p = $parser;
  return scopedConstant(p, scope, colons, name); // grammar/patterns.ne:76
}

export function capture_45($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/patterns.ne:79
  const p = $parser;
  return captures.capture(p, name); // grammar/patterns.ne:79
}

export function pin_46($parser: Parser, $values: unknown[], $at: number): Node {
  const caret = $locAt($at); // grammar/patterns.ne:83
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/patterns.ne:83
  const p = $parser;
  return build.pinLocal(p, caret, name); // grammar/patterns.ne:83
}

export function pin_47($parser: Parser, $values: unknown[], $at: number): Node {
  const caret = $locAt($at); // grammar/patterns.ne:84
  const variable = $values[$at + 1] as Node; // grammar/patterns.ne:84
  return build.pin(caret, variable); // grammar/patterns.ne:84
}

export function pin_48($parser: Parser, $values: unknown[], $at: number): Node {
  const caret = $locAt($at); // grammar/patterns.ne:85
  const open = $locAt($at + 1); // grammar/patterns.ne:85
  const value = $values[$at + 2] as Node; // grammar/patterns.ne:85
  const lineBreak = $locAt($at + 3); // grammar/patterns.ne:85
  const close = $locAt($at + 4); // grammar/patterns.ne:85
  const p = $parser;
  return build.pinExpression(p, caret, open, value, lineBreak, close); // grammar/patterns.ne:85
}

export function pin_49($parser: Parser, $values: unknown[], $at: number): Node {
  const caret = $locAt($at); // grammar/patterns.ne:85
  const open = $locAt($at + 1); // grammar/patterns.ne:85
  const value = $values[$at + 2] as Node; // grammar/patterns.ne:85
  const lineBreak = null; // grammar/patterns.ne:85
  const close = $locAt($at + 3); // grammar/patterns.ne:85
  const p = $parser;
  return build.pinExpression(p, caret, open, value, lineBreak, close); // grammar/patterns.ne:85
}

export function array_items_50($parser: Parser, $values: unknown[], $at: number): collections.ArrayItems {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:90
  return collections.array(list); // grammar/patterns.ne:90
}

export function array_items_51($parser: Parser, $values: unknown[], $at: number): collections.ArrayItems {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:91
  const comma = $locAt($at + 1); // grammar/patterns.ne:91
  return collections.arrayWithTail(list, comma); // grammar/patterns.ne:91
}

export function array_items_52($parser: Parser, $values: unknown[], $at: number): collections.ArrayItems {
  const rest = $values[$at] as Node; // grammar/patterns.ne:92
  const after = null; // grammar/patterns.ne:92
  return collections.array([rest].concat(after ?? [])); // grammar/patterns.ne:92
}

export function array_items_53($parser: Parser, $values: unknown[], $at: number): collections.ArrayItems {
  let $0: Node[] | null;
  {
    const list = $values[$at + 2] as Node[]; // grammar/patterns.ne:101
    $0 = list; // grammar/patterns.ne:101
  }
  const rest = $values[$at] as Node; // grammar/patterns.ne:92
  const after = $0; // grammar/patterns.ne:92
  return collections.array([rest].concat(after ?? [])); // grammar/patterns.ne:92
}

export function array_items_54($parser: Parser, $values: unknown[], $at: number): collections.ArrayItems {
  const before = $values[$at] as Node[]; // grammar/patterns.ne:93
  const rest = $values[$at + 2] as Node; // grammar/patterns.ne:93
  const after = null; // grammar/patterns.ne:93
  return collections.array(append(before, rest).concat(after ?? [])); // grammar/patterns.ne:93
}

export function array_items_55($parser: Parser, $values: unknown[], $at: number): collections.ArrayItems {
  let $0: Node[] | null;
  {
    const list = $values[$at + 4] as Node[]; // grammar/patterns.ne:101
    $0 = list; // grammar/patterns.ne:101
  }
  const before = $values[$at] as Node[]; // grammar/patterns.ne:93
  const rest = $values[$at + 2] as Node; // grammar/patterns.ne:93
  const after = $0; // grammar/patterns.ne:93
  return collections.array(append(before, rest).concat(after ?? [])); // grammar/patterns.ne:93
}

export function array_items_56($parser: Parser, $values: unknown[], $at: number): collections.ArrayItems {
  const first = $values[$at] as Node; // grammar/patterns.ne:95
  const list = $values[$at + 2] as Node[]; // grammar/patterns.ne:95
  const last = $values[$at + 4] as Node; // grammar/patterns.ne:95
  return collections.find([first].concat(list, last)); // grammar/patterns.ne:95
}

export function patterns_57($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/patterns.ne:105
  return [first]; // grammar/patterns.ne:105
}

export function patterns_58($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:106
  const next = $values[$at + 2] as Node; // grammar/patterns.ne:106
  return append(list, next); // grammar/patterns.ne:106
}

export function rest_pattern_59($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/patterns.ne:109
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/patterns.ne:109
  const p = $parser;
  return captures.rest(p, star, name); // grammar/patterns.ne:109
}

export function rest_pattern_60($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/patterns.ne:109
  const name = null; // grammar/patterns.ne:109
  const p = $parser;
  return captures.rest(p, star, name); // grammar/patterns.ne:109
}

export function hash_items_61($parser: Parser, $values: unknown[], $at: number): collections.HashItems {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:113
  const p = $parser;
  return collections.hash(p, list); // grammar/patterns.ne:113
}

export function hash_items_62($parser: Parser, $values: unknown[], $at: number): collections.HashItems {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:114
  const rest = $values[$at + 2] as Node; // grammar/patterns.ne:114
  const p = $parser;
  return collections.hash(p, append(list, rest)); // grammar/patterns.ne:114
}

export function hash_items_63($parser: Parser, $values: unknown[], $at: number): collections.HashItems {
  const rest = $values[$at] as Node; // grammar/patterns.ne:115
  const p = $parser;
  return collections.hash(p, [rest]); // grammar/patterns.ne:115
}

export function key_patterns_64($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/patterns.ne:119
  return [first]; // grammar/patterns.ne:119
}

export function key_patterns_65($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:120
  const next = $values[$at + 2] as Node; // grammar/patterns.ne:120
  return append(list, next); // grammar/patterns.ne:120
}

export function key_pattern_66($parser: Parser, $values: unknown[], $at: number): Node {
  const key = $pieceAt($values, $at) as Piece<Name>; // grammar/patterns.ne:124
  const value = $values[$at + 1] as Node; // grammar/patterns.ne:124
  const p = $parser;
  return collections.labelled(p, key, value); // grammar/patterns.ne:124
}

export function key_pattern_67($parser: Parser, $values: unknown[], $at: number): Node {
  const key = $pieceAt($values, $at) as Piece<Name>; // grammar/patterns.ne:124
  const value = null; // grammar/patterns.ne:124
  const p = $parser;
  return collections.labelled(p, key, value); // grammar/patterns.ne:124
}

export function key_pattern_68($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:125
  const parts = $values[$at + 1] as Node[]; // grammar/patterns.ne:125
  const close = $locAt($at + 2); // grammar/patterns.ne:125
  const value = $values[$at + 3] as Node; // grammar/patterns.ne:125
  const p = $parser;
  return collections.quoted(p, open, parts ?? [], close, value); // grammar/patterns.ne:125
}

export function key_pattern_69($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:125
  const parts = $values[$at + 1] as Node[]; // grammar/patterns.ne:125
  const close = $locAt($at + 2); // grammar/patterns.ne:125
  const value = null; // grammar/patterns.ne:125
  const p = $parser;
  return collections.quoted(p, open, parts ?? [], close, value); // grammar/patterns.ne:125
}

export function key_pattern_70($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:125
  const parts = null; // grammar/patterns.ne:125
  const close = $locAt($at + 1); // grammar/patterns.ne:125
  const value = $values[$at + 2] as Node; // grammar/patterns.ne:125
  const p = $parser;
  return collections.quoted(p, open, parts ?? [], close, value); // grammar/patterns.ne:125
}

export function key_pattern_71($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:125
  const parts = null; // grammar/patterns.ne:125
  const close = $locAt($at + 1); // grammar/patterns.ne:125
  const value = null; // grammar/patterns.ne:125
  const p = $parser;
  return collections.quoted(p, open, parts ?? [], close, value); // grammar/patterns.ne:125
}

export function other_keys_72($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/patterns.ne:130
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/patterns.ne:130
  const p = $parser;
  return captures.rest(p, stars, name); // grammar/patterns.ne:130
}

export function other_keys_73($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/patterns.ne:130
  const name = null; // grammar/patterns.ne:130
  const p = $parser;
  return captures.rest(p, stars, name); // grammar/patterns.ne:130
}

export function other_keys_74($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/patterns.ne:131
  const nil = $locAt($at + 1); // grammar/patterns.ne:131
  return collections.noOtherKeys(stars, nil); // grammar/patterns.ne:131
}
