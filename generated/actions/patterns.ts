// Generated from grammar/patterns.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/build/values.js';
import { append } from '../../src/build/lists.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/patterns.js';
import { range } from '../../src/build/operators.js';
import { group } from '../../src/build/statements.js';
import { constant, scopedConstant, topConstant } from '../../src/build/variables.js';
import type { PatternScope } from '../../src/parser/parser.js';

export function case_in_0($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:12
  const subject = $values[$at + 1] as Node; // grammar/patterns.ne:12
  const clauses = $values[$at + 3] as Node[]; // grammar/patterns.ne:12
  const other = $values[$at + 4] as Branch; // grammar/patterns.ne:12
  const end = $locAt($at + 5); // grammar/patterns.ne:12
  return build.caseIn(keyword, subject, clauses, other, end); // grammar/patterns.ne:12
}

export function case_in_1($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:12
  const subject = $values[$at + 1] as Node; // grammar/patterns.ne:12
  const clauses = $values[$at + 3] as Node[]; // grammar/patterns.ne:12
  const other = null; // grammar/patterns.ne:12
  const end = $locAt($at + 4); // grammar/patterns.ne:12
  return build.caseIn(keyword, subject, clauses, other, end); // grammar/patterns.ne:12
}

export function case_in_2($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:12
  const subject = $values[$at + 1] as Node; // grammar/patterns.ne:12
  const clauses = $values[$at + 2] as Node[]; // grammar/patterns.ne:12
  const other = $values[$at + 3] as Branch; // grammar/patterns.ne:12
  const end = $locAt($at + 4); // grammar/patterns.ne:12
  return build.caseIn(keyword, subject, clauses, other, end); // grammar/patterns.ne:12
}

export function case_in_3($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:12
  const subject = $values[$at + 1] as Node; // grammar/patterns.ne:12
  const clauses = $values[$at + 2] as Node[]; // grammar/patterns.ne:12
  const other = null; // grammar/patterns.ne:12
  const end = $locAt($at + 3); // grammar/patterns.ne:12
  return build.caseIn(keyword, subject, clauses, other, end); // grammar/patterns.ne:12
}

export function in_clauses_4($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/patterns.ne:17
  return [first]; // grammar/patterns.ne:17
}

export function in_clauses_5($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:18
  const next = $values[$at + 1] as Node; // grammar/patterns.ne:18
  return append(list, next); // grammar/patterns.ne:18
}

export function in_clause_6($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:21
  const pattern = $values[$at + 1] as Node; // grammar/patterns.ne:21
  const guard = $values[$at + 2] as Node; // grammar/patterns.ne:21
  const then = $values[$at + 3] as Loc; // grammar/patterns.ne:21
  const body = $values[$at + 4] as Node | null; // grammar/patterns.ne:21
  return build.inClause(keyword, pattern, guard, then, body); // grammar/patterns.ne:21
}

export function in_clause_7($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:21
  const pattern = $values[$at + 1] as Node; // grammar/patterns.ne:21
  const guard = null; // grammar/patterns.ne:21
  const then = $values[$at + 2] as Loc; // grammar/patterns.ne:21
  const body = $values[$at + 3] as Node | null; // grammar/patterns.ne:21
  return build.inClause(keyword, pattern, guard, then, body); // grammar/patterns.ne:21
}

export function guard_8($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:26
  const condition = $values[$at + 1] as Node; // grammar/patterns.ne:26
  return build.ifGuard(keyword, condition); // grammar/patterns.ne:26
}

export function guard_9($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/patterns.ne:27
  const condition = $values[$at + 1] as Node; // grammar/patterns.ne:27
  return build.unlessGuard(keyword, condition); // grammar/patterns.ne:27
}

export function one_line_match_10($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/patterns.ne:31
  const operator = $locAt($at + 1); // grammar/patterns.ne:31
  const pattern = $values[$at + 2] as Node; // grammar/patterns.ne:31
  const p = $parser;
  return build.requiredMatch(p, value, operator, pattern); // grammar/patterns.ne:31
}

export function one_line_match_11($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/patterns.ne:32
  const operator = $locAt($at + 1); // grammar/patterns.ne:32
  const pattern = $values[$at + 2] as Node; // grammar/patterns.ne:32
  const p = $parser;
  return build.testedMatch(p, value, operator, pattern); // grammar/patterns.ne:32
}

export function whole_pattern_12($parser: Parser, $values: unknown[], $at: number): Node {
  const outer = $values[$at] as PatternScope | null; // grammar/patterns.ne:36
  const items = $values[$at + 1] as build.ArrayItems; // grammar/patterns.ne:36
  const p = $parser;
  return build.close(p, outer, items); // grammar/patterns.ne:36
}

export function whole_pattern_13($parser: Parser, $values: unknown[], $at: number): Node {
  const outer = $values[$at] as PatternScope | null; // grammar/patterns.ne:36
  const items = $values[$at + 1] as build.HashItems; // grammar/patterns.ne:36
  const p = $parser;
  return build.close(p, outer, items); // grammar/patterns.ne:36
}

export function pattern_start_14($parser: Parser, $values: unknown[], $at: number): PatternScope | null {
  const p = $parser;
  return build.open(p); // grammar/patterns.ne:39
}

export function pattern_15($parser: Parser, $values: unknown[], $at: number): Node {
  const pattern = $values[$at] as Node; // grammar/patterns.ne:44
  const operator = $locAt($at + 1); // grammar/patterns.ne:44
  const name = $values[$at + 2] as Node; // grammar/patterns.ne:44
  return build.named(pattern, operator, name); // grammar/patterns.ne:44
}

export function alternatives_16($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/patterns.ne:49
  const operator = $locAt($at + 1); // grammar/patterns.ne:49
  const right = $values[$at + 2] as Node; // grammar/patterns.ne:49
  const p = $parser;
  return build.either(p, left, operator, right); // grammar/patterns.ne:49
}

export function simple_pattern_17($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/patterns.ne:57
  const operator = $locAt($at + 1); // grammar/patterns.ne:57
  const right = $values[$at + 2] as Node; // grammar/patterns.ne:57
  const p = $parser;
  return range(p, left, operator, right); // grammar/patterns.ne:57
}

export function simple_pattern_18($parser: Parser, $values: unknown[], $at: number): Node {
  const left = $values[$at] as Node; // grammar/patterns.ne:57
  const operator = $locAt($at + 1); // grammar/patterns.ne:57
  const right = null; // grammar/patterns.ne:57
  const p = $parser;
  return range(p, left, operator, right); // grammar/patterns.ne:57
}

export function simple_pattern_19($parser: Parser, $values: unknown[], $at: number): Node {
  const operator = $locAt($at); // grammar/patterns.ne:58
  const right = $values[$at + 1] as Node; // grammar/patterns.ne:58
  const p = $parser;
  return range(p, null, operator, right); // grammar/patterns.ne:58
}

export function simple_pattern_20($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:59
  const pattern = $values[$at + 1] as Node; // grammar/patterns.ne:59
  const close = $locAt($at + 3); // grammar/patterns.ne:59
  return group(open, pattern, close); // grammar/patterns.ne:59
}

export function simple_pattern_21($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:59
  const pattern = $values[$at + 1] as Node; // grammar/patterns.ne:59
  const close = $locAt($at + 2); // grammar/patterns.ne:59
  return group(open, pattern, close); // grammar/patterns.ne:59
}

export function simple_pattern_22($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:60
  const items = $values[$at + 1] as build.ArrayItems; // grammar/patterns.ne:60
  const close = $locAt($at + 3); // grammar/patterns.ne:60
  return build.inBrackets(open, items, close); // grammar/patterns.ne:60
}

export function simple_pattern_23($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:60
  const items = $values[$at + 1] as build.ArrayItems; // grammar/patterns.ne:60
  const close = $locAt($at + 2); // grammar/patterns.ne:60
  return build.inBrackets(open, items, close); // grammar/patterns.ne:60
}

export function simple_pattern_24($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:60
  const items = null; // grammar/patterns.ne:60
  const close = $locAt($at + 2); // grammar/patterns.ne:60
  return build.inBrackets(open, items, close); // grammar/patterns.ne:60
}

export function simple_pattern_25($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:60
  const items = null; // grammar/patterns.ne:60
  const close = $locAt($at + 1); // grammar/patterns.ne:60
  return build.inBrackets(open, items, close); // grammar/patterns.ne:60
}

export function simple_pattern_26($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:61
  const items = $values[$at + 1] as build.HashItems; // grammar/patterns.ne:61
  const close = $locAt($at + 3); // grammar/patterns.ne:61
  return build.inBraces(open, items, close); // grammar/patterns.ne:61
}

export function simple_pattern_27($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:61
  const items = $values[$at + 1] as build.HashItems; // grammar/patterns.ne:61
  const close = $locAt($at + 2); // grammar/patterns.ne:61
  return build.inBraces(open, items, close); // grammar/patterns.ne:61
}

export function simple_pattern_28($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:61
  const items = null; // grammar/patterns.ne:61
  const close = $locAt($at + 2); // grammar/patterns.ne:61
  return build.inBraces(open, items, close); // grammar/patterns.ne:61
}

export function simple_pattern_29($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:61
  const items = null; // grammar/patterns.ne:61
  const close = $locAt($at + 1); // grammar/patterns.ne:61
  return build.inBraces(open, items, close); // grammar/patterns.ne:61
}

export function simple_pattern_30($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:62
  const open = $locAt($at + 1); // grammar/patterns.ne:62
  const items = $values[$at + 2] as build.ArrayItems; // grammar/patterns.ne:62
  const close = $locAt($at + 4); // grammar/patterns.ne:62
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_31($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:62
  const open = $locAt($at + 1); // grammar/patterns.ne:62
  const items = $values[$at + 2] as build.ArrayItems; // grammar/patterns.ne:62
  const close = $locAt($at + 3); // grammar/patterns.ne:62
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_32($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:62
  const open = $locAt($at + 1); // grammar/patterns.ne:62
  const items = $values[$at + 2] as build.HashItems; // grammar/patterns.ne:62
  const close = $locAt($at + 4); // grammar/patterns.ne:62
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_33($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:62
  const open = $locAt($at + 1); // grammar/patterns.ne:62
  const items = $values[$at + 2] as build.HashItems; // grammar/patterns.ne:62
  const close = $locAt($at + 3); // grammar/patterns.ne:62
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_34($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:62
  const open = $locAt($at + 1); // grammar/patterns.ne:62
  const items = null; // grammar/patterns.ne:62
  const close = $locAt($at + 3); // grammar/patterns.ne:62
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_35($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:62
  const open = $locAt($at + 1); // grammar/patterns.ne:62
  const items = null; // grammar/patterns.ne:62
  const close = $locAt($at + 2); // grammar/patterns.ne:62
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:62
}

export function simple_pattern_36($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = $values[$at + 2] as build.ArrayItems; // grammar/patterns.ne:64
  const close = $locAt($at + 4); // grammar/patterns.ne:64
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_37($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = $values[$at + 2] as build.ArrayItems; // grammar/patterns.ne:64
  const close = $locAt($at + 3); // grammar/patterns.ne:64
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_38($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = $values[$at + 2] as build.HashItems; // grammar/patterns.ne:64
  const close = $locAt($at + 4); // grammar/patterns.ne:64
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_39($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = $values[$at + 2] as build.HashItems; // grammar/patterns.ne:64
  const close = $locAt($at + 3); // grammar/patterns.ne:64
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_40($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = null; // grammar/patterns.ne:64
  const close = $locAt($at + 3); // grammar/patterns.ne:64
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function simple_pattern_41($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Node; // grammar/patterns.ne:64
  const open = $locAt($at + 1); // grammar/patterns.ne:64
  const items = null; // grammar/patterns.ne:64
  const close = $locAt($at + 2); // grammar/patterns.ne:64
  return build.ofClass(name, open, items, close); // grammar/patterns.ne:64
}

export function pattern_constant_42($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/patterns.ne:72
  return constant(name); // grammar/patterns.ne:72
}

export function pattern_constant_43($parser: Parser, $values: unknown[], $at: number): Node {
  const colons = $locAt($at); // grammar/patterns.ne:73
  const name = $values[$at + 1] as Word; // grammar/patterns.ne:73
  return topConstant(colons, name); // grammar/patterns.ne:73
}

export function pattern_constant_44($parser: Parser, $values: unknown[], $at: number): Node {
  const scope = $values[$at] as Node; // grammar/patterns.ne:74
  const colons = $locAt($at + 1); // grammar/patterns.ne:74
  const name = $values[$at + 2] as Word; // grammar/patterns.ne:74
  const p = $parser;
  return scopedConstant(p, scope, colons, name); // grammar/patterns.ne:74
}

export function capture_45($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/patterns.ne:77
  const p = $parser;
  return build.capture(p, name); // grammar/patterns.ne:77
}

export function pin_46($parser: Parser, $values: unknown[], $at: number): Node {
  const caret = $locAt($at); // grammar/patterns.ne:81
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/patterns.ne:81
  const p = $parser;
  return build.pinLocal(p, caret, name); // grammar/patterns.ne:81
}

export function pin_47($parser: Parser, $values: unknown[], $at: number): Node {
  const caret = $locAt($at); // grammar/patterns.ne:82
  const variable = $values[$at + 1] as Node; // grammar/patterns.ne:82
  return build.pin(caret, variable); // grammar/patterns.ne:82
}

export function pin_48($parser: Parser, $values: unknown[], $at: number): Node {
  const caret = $locAt($at); // grammar/patterns.ne:83
  const open = $locAt($at + 1); // grammar/patterns.ne:83
  const value = $values[$at + 2] as Node; // grammar/patterns.ne:83
  const lineBreak = $locAt($at + 3); // grammar/patterns.ne:83
  const close = $locAt($at + 4); // grammar/patterns.ne:83
  const p = $parser;
  return build.pinExpression(p, caret, open, value, lineBreak, close); // grammar/patterns.ne:83
}

export function pin_49($parser: Parser, $values: unknown[], $at: number): Node {
  const caret = $locAt($at); // grammar/patterns.ne:83
  const open = $locAt($at + 1); // grammar/patterns.ne:83
  const value = $values[$at + 2] as Node; // grammar/patterns.ne:83
  const lineBreak = null; // grammar/patterns.ne:83
  const close = $locAt($at + 3); // grammar/patterns.ne:83
  const p = $parser;
  return build.pinExpression(p, caret, open, value, lineBreak, close); // grammar/patterns.ne:83
}

export function array_items_50($parser: Parser, $values: unknown[], $at: number): build.ArrayItems {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:88
  return build.array(list); // grammar/patterns.ne:88
}

export function array_items_51($parser: Parser, $values: unknown[], $at: number): build.ArrayItems {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:89
  const comma = $locAt($at + 1); // grammar/patterns.ne:89
  return build.arrayWithTail(list, comma); // grammar/patterns.ne:89
}

export function array_items_52($parser: Parser, $values: unknown[], $at: number): build.ArrayItems {
  const rest = $values[$at] as Node; // grammar/patterns.ne:90
  const after = null; // grammar/patterns.ne:90
  return build.array([rest].concat(after ?? [])); // grammar/patterns.ne:90
}

export function array_items_53($parser: Parser, $values: unknown[], $at: number): build.ArrayItems {
  let $0: Node[] | null;
  {
    const list = $values[$at + 2] as Node[]; // grammar/patterns.ne:99
    $0 = list; // grammar/patterns.ne:99
  }
  const rest = $values[$at] as Node; // grammar/patterns.ne:90
  const after = $0; // grammar/patterns.ne:90
  return build.array([rest].concat(after ?? [])); // grammar/patterns.ne:90
}

export function array_items_54($parser: Parser, $values: unknown[], $at: number): build.ArrayItems {
  const before = $values[$at] as Node[]; // grammar/patterns.ne:91
  const rest = $values[$at + 2] as Node; // grammar/patterns.ne:91
  const after = null; // grammar/patterns.ne:91
  return build.array(append(before, rest).concat(after ?? [])); // grammar/patterns.ne:91
}

export function array_items_55($parser: Parser, $values: unknown[], $at: number): build.ArrayItems {
  let $0: Node[] | null;
  {
    const list = $values[$at + 4] as Node[]; // grammar/patterns.ne:99
    $0 = list; // grammar/patterns.ne:99
  }
  const before = $values[$at] as Node[]; // grammar/patterns.ne:91
  const rest = $values[$at + 2] as Node; // grammar/patterns.ne:91
  const after = $0; // grammar/patterns.ne:91
  return build.array(append(before, rest).concat(after ?? [])); // grammar/patterns.ne:91
}

export function array_items_56($parser: Parser, $values: unknown[], $at: number): build.ArrayItems {
  const first = $values[$at] as Node; // grammar/patterns.ne:93
  const list = $values[$at + 2] as Node[]; // grammar/patterns.ne:93
  const last = $values[$at + 4] as Node; // grammar/patterns.ne:93
  return build.find([first].concat(list, last)); // grammar/patterns.ne:93
}

export function patterns_57($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/patterns.ne:103
  return [first]; // grammar/patterns.ne:103
}

export function patterns_58($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:104
  const next = $values[$at + 2] as Node; // grammar/patterns.ne:104
  return append(list, next); // grammar/patterns.ne:104
}

export function rest_pattern_59($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/patterns.ne:107
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/patterns.ne:107
  const p = $parser;
  return build.rest(p, star, name); // grammar/patterns.ne:107
}

export function rest_pattern_60($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/patterns.ne:107
  const name = null; // grammar/patterns.ne:107
  const p = $parser;
  return build.rest(p, star, name); // grammar/patterns.ne:107
}

export function hash_items_61($parser: Parser, $values: unknown[], $at: number): build.HashItems {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:111
  const p = $parser;
  return build.hash(p, list); // grammar/patterns.ne:111
}

export function hash_items_62($parser: Parser, $values: unknown[], $at: number): build.HashItems {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:112
  const rest = $values[$at + 2] as Node; // grammar/patterns.ne:112
  const p = $parser;
  return build.hash(p, append(list, rest)); // grammar/patterns.ne:112
}

export function hash_items_63($parser: Parser, $values: unknown[], $at: number): build.HashItems {
  const rest = $values[$at] as Node; // grammar/patterns.ne:113
  const p = $parser;
  return build.hash(p, [rest]); // grammar/patterns.ne:113
}

export function key_patterns_64($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/patterns.ne:117
  return [first]; // grammar/patterns.ne:117
}

export function key_patterns_65($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/patterns.ne:118
  const next = $values[$at + 2] as Node; // grammar/patterns.ne:118
  return append(list, next); // grammar/patterns.ne:118
}

export function key_pattern_66($parser: Parser, $values: unknown[], $at: number): Node {
  const key = $pieceAt($values, $at) as Piece<Name>; // grammar/patterns.ne:122
  const value = $values[$at + 1] as Node; // grammar/patterns.ne:122
  const p = $parser;
  return build.labelled(p, key, value); // grammar/patterns.ne:122
}

export function key_pattern_67($parser: Parser, $values: unknown[], $at: number): Node {
  const key = $pieceAt($values, $at) as Piece<Name>; // grammar/patterns.ne:122
  const value = null; // grammar/patterns.ne:122
  const p = $parser;
  return build.labelled(p, key, value); // grammar/patterns.ne:122
}

export function key_pattern_68($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:123
  const parts = $values[$at + 1] as Node[]; // grammar/patterns.ne:123
  const close = $locAt($at + 2); // grammar/patterns.ne:123
  const value = $values[$at + 3] as Node; // grammar/patterns.ne:123
  const p = $parser;
  return build.quoted(p, open, parts ?? [], close, value); // grammar/patterns.ne:123
}

export function key_pattern_69($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:123
  const parts = $values[$at + 1] as Node[]; // grammar/patterns.ne:123
  const close = $locAt($at + 2); // grammar/patterns.ne:123
  const value = null; // grammar/patterns.ne:123
  const p = $parser;
  return build.quoted(p, open, parts ?? [], close, value); // grammar/patterns.ne:123
}

export function key_pattern_70($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:123
  const parts = null; // grammar/patterns.ne:123
  const close = $locAt($at + 1); // grammar/patterns.ne:123
  const value = $values[$at + 2] as Node; // grammar/patterns.ne:123
  const p = $parser;
  return build.quoted(p, open, parts ?? [], close, value); // grammar/patterns.ne:123
}

export function key_pattern_71($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/patterns.ne:123
  const parts = null; // grammar/patterns.ne:123
  const close = $locAt($at + 1); // grammar/patterns.ne:123
  const value = null; // grammar/patterns.ne:123
  const p = $parser;
  return build.quoted(p, open, parts ?? [], close, value); // grammar/patterns.ne:123
}

export function other_keys_72($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/patterns.ne:128
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/patterns.ne:128
  const p = $parser;
  return build.rest(p, stars, name); // grammar/patterns.ne:128
}

export function other_keys_73($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/patterns.ne:128
  const name = null; // grammar/patterns.ne:128
  const p = $parser;
  return build.rest(p, stars, name); // grammar/patterns.ne:128
}

export function other_keys_74($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/patterns.ne:129
  const nil = $locAt($at + 1); // grammar/patterns.ne:129
  return build.noOtherKeys(stars, nil); // grammar/patterns.ne:129
}
