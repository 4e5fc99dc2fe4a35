// Generated from grammar/arguments.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/arguments.js';
import { appendToChunks, joinChunks } from '../../src/parser/builders/lists.js';
import { not } from '../../src/parser/builders/operators.js';

export function call_arguments_0($parser: Parser, $values: unknown[], $at: number): Node[] {
  const pairs = $values[$at] as Node[]; // grammar/arguments.ne:20
  const p = $parser;
  return [build.keywords(p, pairs)]; // grammar/arguments.ne:20 grammar/arguments.ne:11
}

export function call_arguments_1($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/arguments.ne:21
  const pairs = $values[$at + 2] as Node[]; // grammar/arguments.ne:21
  const p = $parser;
  return append(list, build.keywords(p, pairs)); // grammar/arguments.ne:21 grammar/arguments.ne:11
}

export function call_arguments_2($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/arguments.ne:12
  const block = $values[$at + 2] as Node; // grammar/arguments.ne:12
  return append(list, block); // grammar/arguments.ne:12
}

export function call_arguments_3($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const pairs = $values[$at] as Node[]; // grammar/arguments.ne:20
    const p = $parser;
    $0 = [build.keywords(p, pairs)]; // grammar/arguments.ne:20
  }
  const list = $0; // grammar/arguments.ne:12
  const block = $values[$at + 2] as Node; // grammar/arguments.ne:12
  return append(list, block); // grammar/arguments.ne:12
}

export function call_arguments_4($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const list = $values[$at] as Node[]; // grammar/arguments.ne:21
    const pairs = $values[$at + 2] as Node[]; // grammar/arguments.ne:21
    const p = $parser;
    $0 = append(list, build.keywords(p, pairs)); // grammar/arguments.ne:21
  }
  const list = $0; // grammar/arguments.ne:12
  const block = $values[$at + 4] as Node; // grammar/arguments.ne:12
  return append(list, block); // grammar/arguments.ne:12
}

export function call_arguments_5($parser: Parser, $values: unknown[], $at: number): Node[] {
  const block = $values[$at] as Node; // grammar/arguments.ne:13
  return [block]; // grammar/arguments.ne:13
}

export function call_arguments_6($parser: Parser, $values: unknown[], $at: number): Node[] {
  const only = $values[$at] as Node; // grammar/arguments.ne:14
  const p = $parser;
  return [build.value(p, only)]; // grammar/arguments.ne:14
}

export function call_arguments_7($parser: Parser, $values: unknown[], $at: number): Node[] {
  const only = $values[$at] as Node; // grammar/arguments.ne:15
  const p = $parser;
  return [build.endlessCommand(p, only)]; // grammar/arguments.ne:15
}

export function index_arguments_8($parser: Parser, $values: unknown[], $at: number): Node[] {
  return []; // grammar/arguments.ne:25
}

export function index_arguments_9($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/arguments.ne:27
  return list; // grammar/arguments.ne:27
}

export function index_arguments_10($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const pairs = $values[$at] as Node[]; // grammar/arguments.ne:20
    const p = $parser;
    $0 = [build.keywords(p, pairs)]; // grammar/arguments.ne:20
  }
  const list = $0; // grammar/arguments.ne:27
  return list; // grammar/arguments.ne:27
}

export function index_arguments_11($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const list = $values[$at] as Node[]; // grammar/arguments.ne:21
    const pairs = $values[$at + 2] as Node[]; // grammar/arguments.ne:21
    const p = $parser;
    $0 = append(list, build.keywords(p, pairs)); // grammar/arguments.ne:21
  }
  const list = $0; // grammar/arguments.ne:27
  return list; // grammar/arguments.ne:27
}

export function index_arguments_12($parser: Parser, $values: unknown[], $at: number): Node[] {
  const only = $values[$at] as Node; // grammar/arguments.ne:28
  const p = $parser;
  return [build.looseArgument(p, only, 'a call with a `do` block')]; // grammar/arguments.ne:28
}

export function index_arguments_13($parser: Parser, $values: unknown[], $at: number): Node[] {
  const keyword = $locAt($at); // grammar/arguments.ne:29
  const value = $values[$at + 1] as Node; // grammar/arguments.ne:29
  const p = $parser;
  return [build.looseArgument(p, not(p, keyword, value), '`not`')]; // grammar/arguments.ne:29
}

export function enclosed_arguments_14($parser: Parser, $values: unknown[], $at: number): Node[] {
  const dots = $locAt($at); // grammar/arguments.ne:34
  const p = $parser;
  return [build.forwarded(p, dots)]; // grammar/arguments.ne:34
}

export function enclosed_arguments_15($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/arguments.ne:35
  const dots = $locAt($at + 2); // grammar/arguments.ne:35
  const p = $parser;
  return append(list, build.forwarded(p, dots)); // grammar/arguments.ne:35
}

export function elements_16($parser: Parser, $values: unknown[], $at: number): Node[] {
  return []; // grammar/arguments.ne:40
}

export function elements_17($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[][]; // grammar/arguments.ne:41
  return joinChunks(list); // grammar/arguments.ne:41
}

export function elements_18($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[][]; // grammar/arguments.ne:42
  const pairs = $values[$at + 2] as Node[]; // grammar/arguments.ne:42
  const p = $parser;
  return append(joinChunks(list), build.bareHash(p, pairs)); // grammar/arguments.ne:42
}

export function elements_19($parser: Parser, $values: unknown[], $at: number): Node[] {
  const pairs = $values[$at] as Node[]; // grammar/arguments.ne:43
  const p = $parser;
  return [build.bareHash(p, pairs)]; // grammar/arguments.ne:43
}

export function element_list_20($parser: Parser, $values: unknown[], $at: number): Node[][] {
  let $0: Node;
  {
    const value = $values[$at] as Node; // grammar/arguments.ne:74
    const p = $parser;
    $0 = build.value(p, value); // grammar/arguments.ne:74
  }
  const first = $0; // grammar/arguments.ne:47
  return [[first]]; // grammar/arguments.ne:47
}

export function element_list_21($parser: Parser, $values: unknown[], $at: number): Node[][] {
  const first = $values[$at] as Node; // grammar/arguments.ne:47
  return [[first]]; // grammar/arguments.ne:47
}

export function element_list_22($parser: Parser, $values: unknown[], $at: number): Node[][] {
  let $0: Node;
  {
    const star = $locAt($at); // grammar/arguments.ne:64
    const p = $parser;
    $0 = build.anonymousSplat(p, star); // grammar/arguments.ne:64
  }
  const first = $0; // grammar/arguments.ne:47
  return [[first]]; // grammar/arguments.ne:47
}

export function element_list_23($parser: Parser, $values: unknown[], $at: number): Node[][] {
  let $0: Node;
  {
    const value = $values[$at + 2] as Node; // grammar/arguments.ne:74
    const p = $parser;
    $0 = build.value(p, value); // grammar/arguments.ne:74
  }
  const list = $values[$at] as Node[][]; // grammar/arguments.ne:48
  const next = $0; // grammar/arguments.ne:48
  return appendToChunks(list, next); // grammar/arguments.ne:48
}

export function element_list_24($parser: Parser, $values: unknown[], $at: number): Node[][] {
  const list = $values[$at] as Node[][]; // grammar/arguments.ne:48
  const next = $values[$at + 2] as Node; // grammar/arguments.ne:48
  return appendToChunks(list, next); // grammar/arguments.ne:48
}

export function element_list_25($parser: Parser, $values: unknown[], $at: number): Node[][] {
  let $0: Node;
  {
    const star = $locAt($at + 2); // grammar/arguments.ne:64
    const p = $parser;
    $0 = build.anonymousSplat(p, star); // grammar/arguments.ne:64
  }
  const list = $values[$at] as Node[][]; // grammar/arguments.ne:48
  const next = $0; // grammar/arguments.ne:48
  return appendToChunks(list, next); // grammar/arguments.ne:48
}

export function command_arguments_26($parser: Parser, $values: unknown[], $at: number): Node[] {
  const args = $values[$at + 1] as Node[]; // grammar/arguments.ne:51
  const p = $parser;
  return build.closeCommand(p, args); // grammar/arguments.ne:51
}

export function command_start_27($parser: Parser, $values: unknown[], $at: number): unknown {
  const p = $parser;
  return build.openCommand(p); // grammar/arguments.ne:54
}

export function positional_arguments_28($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node;
  {
    const value = $values[$at] as Node; // grammar/arguments.ne:74
    const p = $parser;
    $0 = build.value(p, value); // grammar/arguments.ne:74
  }
  const first = $0; // grammar/arguments.ne:58
  return [first]; // grammar/arguments.ne:58
}

export function positional_arguments_29($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/arguments.ne:58
  return [first]; // grammar/arguments.ne:58
}

export function positional_arguments_30($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node;
  {
    const star = $locAt($at); // grammar/arguments.ne:64
    const p = $parser;
    $0 = build.anonymousSplat(p, star); // grammar/arguments.ne:64
  }
  const first = $0; // grammar/arguments.ne:58
  return [first]; // grammar/arguments.ne:58
}

export function positional_arguments_31($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node;
  {
    const value = $values[$at + 2] as Node; // grammar/arguments.ne:74
    const p = $parser;
    $0 = build.value(p, value); // grammar/arguments.ne:74
  }
  const list = $values[$at] as Node[]; // grammar/arguments.ne:59
  const next = $0; // grammar/arguments.ne:59
  return append(list, next); // grammar/arguments.ne:59
}

export function positional_arguments_32($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/arguments.ne:59
  const next = $values[$at + 2] as Node; // grammar/arguments.ne:59
  return append(list, next); // grammar/arguments.ne:59
}

export function positional_arguments_33($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node;
  {
    const star = $locAt($at + 2); // grammar/arguments.ne:64
    const p = $parser;
    $0 = build.anonymousSplat(p, star); // grammar/arguments.ne:64
  }
  const list = $values[$at] as Node[]; // grammar/arguments.ne:59
  const next = $0; // grammar/arguments.ne:59
  return append(list, next); // grammar/arguments.ne:59
}

export function listed_values_34($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node;
  {
    const value = $values[$at] as Node; // grammar/arguments.ne:74
    const p = $parser;
    $0 = build.value(p, value); // grammar/arguments.ne:74
  }
  const first = $0; // grammar/arguments.ne:69
  return [first]; // grammar/arguments.ne:69
}

export function listed_values_35($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/arguments.ne:69
  return [first]; // grammar/arguments.ne:69
}

export function listed_values_36($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node;
  {
    const value = $values[$at + 2] as Node; // grammar/arguments.ne:74
    const p = $parser;
    $0 = build.value(p, value); // grammar/arguments.ne:74
  }
  const list = $values[$at] as Node[]; // grammar/arguments.ne:70
  const next = $0; // grammar/arguments.ne:70
  return append(list, next); // grammar/arguments.ne:70
}

export function listed_values_37($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/arguments.ne:70
  const next = $values[$at + 2] as Node; // grammar/arguments.ne:70
  return append(list, next); // grammar/arguments.ne:70
}

export function value_38($parser: Parser, $values: unknown[], $at: number): Node {
  const value = $values[$at] as Node; // grammar/arguments.ne:78
  const p = $parser;
  return build.value(p, value); // grammar/arguments.ne:78
}

export function splat_39($parser: Parser, $values: unknown[], $at: number): Node {
  const star = $locAt($at); // grammar/arguments.ne:81
  const value = $values[$at + 1] as Node; // grammar/arguments.ne:81
  return build.splat(star, value); // grammar/arguments.ne:81
}

export function block_argument_40($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/arguments.ne:84
  const value = $values[$at + 1] as Node; // grammar/arguments.ne:84
  const p = $parser;
  return build.blockPass(p, ampersand, value); // grammar/arguments.ne:84
}

export function block_argument_41($parser: Parser, $values: unknown[], $at: number): Node {
  const ampersand = $locAt($at); // grammar/arguments.ne:84
  const value = null; // grammar/arguments.ne:84
  const p = $parser;
  return build.blockPass(p, ampersand, value); // grammar/arguments.ne:84
}
