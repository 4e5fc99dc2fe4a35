// Generated from grammar/arguments.ne by `npm run generate`. Do not edit.

import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/arguments.js';

export function call_arguments_0($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const pairs = $stack[$at + 0] as Node[]; // grammar/arguments.ne:16
  const p = $parser;
  return [build.keywords(p, pairs)]; // grammar/arguments.ne:16 grammar/arguments.ne:7
}

export function call_arguments_1($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/arguments.ne:17
  const pairs = $stack[$at + 8] as Node[]; // grammar/arguments.ne:17
  const p = $parser;
  return append(list, build.keywords(p, pairs)); // grammar/arguments.ne:17 grammar/arguments.ne:7
}

export function call_arguments_2($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/arguments.ne:8
  const block = $stack[$at + 8] as Node; // grammar/arguments.ne:8
  return append(list, block); // grammar/arguments.ne:8
}

export function call_arguments_3($parser: Parser, $stack: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const pairs = $stack[$at + 0] as Node[]; // grammar/arguments.ne:16
    const p = $parser;
    $0 = [build.keywords(p, pairs)]; // grammar/arguments.ne:16
  }
  const list = $0; // grammar/arguments.ne:8
  const block = $stack[$at + 8] as Node; // grammar/arguments.ne:8
  return append(list, block); // grammar/arguments.ne:8
}

export function call_arguments_4($parser: Parser, $stack: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const list = $stack[$at + 0] as Node[]; // grammar/arguments.ne:17
    const pairs = $stack[$at + 8] as Node[]; // grammar/arguments.ne:17
    const p = $parser;
    $0 = append(list, build.keywords(p, pairs)); // grammar/arguments.ne:17
  }
  const list = $0; // grammar/arguments.ne:8
  const block = $stack[$at + 16] as Node; // grammar/arguments.ne:8
  return append(list, block); // grammar/arguments.ne:8
}

export function call_arguments_5($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const block = $stack[$at + 0] as Node; // grammar/arguments.ne:9
  return [block]; // grammar/arguments.ne:9
}

export function call_arguments_6($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const only = $stack[$at + 0] as Node; // grammar/arguments.ne:10
  const p = $parser;
  return [build.value(p, only)]; // grammar/arguments.ne:10
}

export function call_arguments_7($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const only = $stack[$at + 0] as Node; // grammar/arguments.ne:11
  const p = $parser;
  return [build.endlessCommand(p, only)]; // grammar/arguments.ne:11
}

export function index_arguments_8($parser: Parser, $stack: unknown[], $at: number): Node[] {
  return []; // grammar/arguments.ne:21
}

export function index_arguments_9($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/arguments.ne:23
  return list; // grammar/arguments.ne:23
}

export function index_arguments_10($parser: Parser, $stack: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const pairs = $stack[$at + 0] as Node[]; // grammar/arguments.ne:16
    const p = $parser;
    $0 = [build.keywords(p, pairs)]; // grammar/arguments.ne:16
  }
  const list = $0; // grammar/arguments.ne:23
  return list; // grammar/arguments.ne:23
}

export function index_arguments_11($parser: Parser, $stack: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const list = $stack[$at + 0] as Node[]; // grammar/arguments.ne:17
    const pairs = $stack[$at + 8] as Node[]; // grammar/arguments.ne:17
    const p = $parser;
    $0 = append(list, build.keywords(p, pairs)); // grammar/arguments.ne:17
  }
  const list = $0; // grammar/arguments.ne:23
  return list; // grammar/arguments.ne:23
}

export function enclosed_arguments_12($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const dots = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/arguments.ne:28
  const p = $parser;
  return [build.forwarded(p, dots)]; // grammar/arguments.ne:28
}

export function enclosed_arguments_13($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/arguments.ne:29
  const dots = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/arguments.ne:29
  const p = $parser;
  return append(list, build.forwarded(p, dots)); // grammar/arguments.ne:29
}

export function elements_14($parser: Parser, $stack: unknown[], $at: number): Node[] {
  return []; // grammar/arguments.ne:34
}

export function elements_15($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/arguments.ne:35
  return build.keywordsAsHash(list); // grammar/arguments.ne:35
}

export function elements_16($parser: Parser, $stack: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const pairs = $stack[$at + 0] as Node[]; // grammar/arguments.ne:16
    const p = $parser;
    $0 = [build.keywords(p, pairs)]; // grammar/arguments.ne:16
  }
  const list = $0; // grammar/arguments.ne:35
  return build.keywordsAsHash(list); // grammar/arguments.ne:35
}

export function elements_17($parser: Parser, $stack: unknown[], $at: number): Node[] {
  let $0: Node[];
  {
    const list = $stack[$at + 0] as Node[]; // grammar/arguments.ne:17
    const pairs = $stack[$at + 8] as Node[]; // grammar/arguments.ne:17
    const p = $parser;
    $0 = append(list, build.keywords(p, pairs)); // grammar/arguments.ne:17
  }
  const list = $0; // grammar/arguments.ne:35
  return build.keywordsAsHash(list); // grammar/arguments.ne:35
}

export function command_arguments_18($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const args = $stack[$at + 4] as Node[]; // grammar/arguments.ne:38
  const p = $parser;
  return build.closeCommand(p, args); // grammar/arguments.ne:38
}

export function command_start_19($parser: Parser, $stack: unknown[], $at: number): unknown {
  const p = $parser;
  return build.openCommand(p); // grammar/arguments.ne:41
}

export function listed_values_20($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const first = $stack[$at + 0] as Node; // grammar/arguments.ne:45
  return [first]; // grammar/arguments.ne:45
}

export function listed_values_21($parser: Parser, $stack: unknown[], $at: number): Node[] {
  const list = $stack[$at + 0] as Node[]; // grammar/arguments.ne:46
  const next = $stack[$at + 8] as Node; // grammar/arguments.ne:46
  return append(list, next); // grammar/arguments.ne:46
}

export function value_22($parser: Parser, $stack: unknown[], $at: number): Node {
  const value = $stack[$at + 0] as Node; // grammar/arguments.ne:52
  const p = $parser;
  return build.value(p, value); // grammar/arguments.ne:52
}

export function splat_23($parser: Parser, $stack: unknown[], $at: number): Node {
  const star = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/arguments.ne:56
  const value = $stack[$at + 4] as Node; // grammar/arguments.ne:56
  return build.splat(star, value); // grammar/arguments.ne:56
}

export function splat_24($parser: Parser, $stack: unknown[], $at: number): Node {
  const star = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/arguments.ne:57
  const p = $parser;
  return build.anonymousSplat(p, star); // grammar/arguments.ne:57
}

export function block_argument_25($parser: Parser, $stack: unknown[], $at: number): Node {
  const ampersand = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/arguments.ne:60
  const value = $stack[$at + 4] as Node; // grammar/arguments.ne:60
  const p = $parser;
  return build.blockPass(p, ampersand, value); // grammar/arguments.ne:60
}

export function block_argument_26($parser: Parser, $stack: unknown[], $at: number): Node {
  const ampersand = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/arguments.ne:60
  const value = null; // grammar/arguments.ne:60
  const p = $parser;
  return build.blockPass(p, ampersand, value); // grammar/arguments.ne:60
}
