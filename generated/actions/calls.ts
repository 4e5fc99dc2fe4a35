// Generated from grammar/calls.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import { attachBlock } from '../../src/parser/builders/blocks.js';
import * as build from '../../src/parser/builders/calls.js';
import { constantWithBlock } from '../../src/parser/builders/constant-blocks.js';

export function call_0($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:13
  return build.functionCall(name, []); // grammar/calls.ne:13
}

export function call_1($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:14
  const p = $parser;
  return build.yieldCall(p, keyword, null, [], null); // grammar/calls.ne:14
}

export function call_2($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:15
  const open = $locAt($at + 1); // grammar/calls.ne:15
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:15
  const close = $locAt($at + 4); // grammar/calls.ne:15
  const p = $parser;
  return build.yieldCall(p, keyword, open, args ?? [], close); // grammar/calls.ne:15
}

export function call_3($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:15
  const open = $locAt($at + 1); // grammar/calls.ne:15
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:15
  const close = $locAt($at + 3); // grammar/calls.ne:15
  const p = $parser;
  return build.yieldCall(p, keyword, open, args ?? [], close); // grammar/calls.ne:15
}

export function call_4($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:15
  const open = $locAt($at + 1); // grammar/calls.ne:15
  const args = null; // grammar/calls.ne:15
  const close = $locAt($at + 3); // grammar/calls.ne:15
  const p = $parser;
  return build.yieldCall(p, keyword, open, args ?? [], close); // grammar/calls.ne:15
}

export function call_5($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:15
  const open = $locAt($at + 1); // grammar/calls.ne:15
  const args = null; // grammar/calls.ne:15
  const close = $locAt($at + 2); // grammar/calls.ne:15
  const p = $parser;
  return build.yieldCall(p, keyword, open, args ?? [], close); // grammar/calls.ne:15
}

export function parenthesized_call_6($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:21
  const open = $locAt($at + 1); // grammar/calls.ne:21
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:21
  const close = $locAt($at + 4); // grammar/calls.ne:21
  return build.enclosedFunctionCall(name, open, args, close); // grammar/calls.ne:21
}

export function parenthesized_call_7($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:21
  const open = $locAt($at + 1); // grammar/calls.ne:21
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:21
  const close = $locAt($at + 3); // grammar/calls.ne:21
  return build.enclosedFunctionCall(name, open, args, close); // grammar/calls.ne:21
}

export function parenthesized_call_8($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:23
  const dot = $locAt($at + 1); // grammar/calls.ne:23
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:23
  const p = $parser;
  return build.call(p, receiver, dot, name, null, [], null); // grammar/calls.ne:23
}

export function parenthesized_call_9($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:23
  const dot = $locAt($at + 1); // grammar/calls.ne:23
  const name = $values[$at + 2] as Word; // grammar/calls.ne:23
  const p = $parser;
  return build.call(p, receiver, dot, name, null, [], null); // grammar/calls.ne:23
}

export function parenthesized_call_10($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:24
  const colons = $locAt($at + 1); // grammar/calls.ne:24
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:24
  const p = $parser;
  return build.call(p, receiver, colons, name, null, [], null); // grammar/calls.ne:24
}

export function parenthesized_call_11($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:24
  const colons = $locAt($at + 1); // grammar/calls.ne:24
  const name = $values[$at + 2] as Word; // grammar/calls.ne:24
  const p = $parser;
  return build.call(p, receiver, colons, name, null, [], null); // grammar/calls.ne:24
}

export function parenthesized_call_12($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:26
  const dot = $locAt($at + 1); // grammar/calls.ne:26
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:26
  const open = $locAt($at + 3); // grammar/calls.ne:26
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:26
  const close = $locAt($at + 6); // grammar/calls.ne:26
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:26
}

export function parenthesized_call_13($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:26
  const dot = $locAt($at + 1); // grammar/calls.ne:26
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:26
  const open = $locAt($at + 3); // grammar/calls.ne:26
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:26
  const close = $locAt($at + 5); // grammar/calls.ne:26
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:26
}

export function parenthesized_call_14($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:26
  const dot = $locAt($at + 1); // grammar/calls.ne:26
  const name = $values[$at + 2] as Word; // grammar/calls.ne:26
  const open = $locAt($at + 3); // grammar/calls.ne:26
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:26
  const close = $locAt($at + 6); // grammar/calls.ne:26
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:26
}

export function parenthesized_call_15($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:26
  const dot = $locAt($at + 1); // grammar/calls.ne:26
  const name = $values[$at + 2] as Word; // grammar/calls.ne:26
  const open = $locAt($at + 3); // grammar/calls.ne:26
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:26
  const close = $locAt($at + 5); // grammar/calls.ne:26
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:26
}

export function parenthesized_call_16($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:26
  const dot = $locAt($at + 1); // grammar/calls.ne:26
  const name = null; // grammar/calls.ne:26
  const open = $locAt($at + 2); // grammar/calls.ne:26
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:26
  const close = $locAt($at + 5); // grammar/calls.ne:26
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:26
}

export function parenthesized_call_17($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:26
  const dot = $locAt($at + 1); // grammar/calls.ne:26
  const name = null; // grammar/calls.ne:26
  const open = $locAt($at + 2); // grammar/calls.ne:26
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:26
  const close = $locAt($at + 4); // grammar/calls.ne:26
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:26
}

export function parenthesized_call_18($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:28
  const open = $locAt($at + 1); // grammar/calls.ne:28
  const indexes = $values[$at + 2] as Node[]; // grammar/calls.ne:28
  const close = $locAt($at + 4); // grammar/calls.ne:28
  const p = $parser;
  return build.index(p, receiver, open, indexes, close); // grammar/calls.ne:28
}

export function parenthesized_call_19($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:28
  const open = $locAt($at + 1); // grammar/calls.ne:28
  const indexes = $values[$at + 2] as Node[]; // grammar/calls.ne:28
  const close = $locAt($at + 3); // grammar/calls.ne:28
  const p = $parser;
  return build.index(p, receiver, open, indexes, close); // grammar/calls.ne:28
}

export function parenthesized_call_20($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:30
  return build.bareSuper(keyword); // grammar/calls.ne:30
}

export function parenthesized_call_21($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:31
  const open = $locAt($at + 1); // grammar/calls.ne:31
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:31
  const close = $locAt($at + 4); // grammar/calls.ne:31
  return build.superCall(keyword, open, args, close); // grammar/calls.ne:31
}

export function parenthesized_call_22($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:31
  const open = $locAt($at + 1); // grammar/calls.ne:31
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:31
  const close = $locAt($at + 3); // grammar/calls.ne:31
  return build.superCall(keyword, open, args, close); // grammar/calls.ne:31
}

export function call_with_block_23($parser: Parser, $values: unknown[], $at: number): Node {
  const call = $values[$at] as Node; // grammar/calls.ne:36
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:36
  const p = $parser;
  return attachBlock(p, call, block); // grammar/calls.ne:36
}

export function call_with_block_24($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:37
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:37
  const p = $parser;
  return attachBlock(p, build.functionCall(name, []), block); // grammar/calls.ne:37
}

export function call_with_block_25($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:38
  const colons = $locAt($at + 1); // grammar/calls.ne:38
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:38
  const block = $values[$at + 3] as BlockLiteral; // grammar/calls.ne:38
  const p = $parser;
  return constantWithBlock(p, receiver, colons, name, block); // grammar/calls.ne:38
}

export function command_with_block_26($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:47
  const dot = $locAt($at + 1); // grammar/calls.ne:47
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:47
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:47
  const p = $parser;
  return build.chained(p, receiver, dot, name, null, args, null); // grammar/calls.ne:47
}

export function command_with_block_27($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:47
  const dot = $locAt($at + 1); // grammar/calls.ne:47
  const name = $values[$at + 2] as Word; // grammar/calls.ne:47
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:47
  const p = $parser;
  return build.chained(p, receiver, dot, name, null, args, null); // grammar/calls.ne:47
}

export function command_28($parser: Parser, $values: unknown[], $at: number): Node {
  const call = $values[$at] as Node; // grammar/calls.ne:53
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:53
  const p = $parser;
  return attachBlock(p, call, block); // grammar/calls.ne:53
}

export function command_29($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:55
  const args = $values[$at + 1] as Node[]; // grammar/calls.ne:55
  return build.superCall(keyword, null, args, null); // grammar/calls.ne:55
}

export function command_30($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:56
  const args = $values[$at + 1] as Node[]; // grammar/calls.ne:56
  const p = $parser;
  return build.yieldCall(p, keyword, null, args, null); // grammar/calls.ne:56
}

export function named_command_31($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:60
  const args = $values[$at + 1] as Node[]; // grammar/calls.ne:60
  return build.functionCall(name, args); // grammar/calls.ne:60
}

export function named_command_32($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:61
  const dot = $locAt($at + 1); // grammar/calls.ne:61
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:61
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:61
  const p = $parser;
  return build.call(p, receiver, dot, name, null, args, null); // grammar/calls.ne:61
}

export function named_command_33($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:61
  const dot = $locAt($at + 1); // grammar/calls.ne:61
  const name = $values[$at + 2] as Word; // grammar/calls.ne:61
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:61
  const p = $parser;
  return build.call(p, receiver, dot, name, null, args, null); // grammar/calls.ne:61
}

export function do_chain_34($parser: Parser, $values: unknown[], $at: number): Node {
  const call = $values[$at] as Node; // grammar/calls.ne:67
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:67
  const p = $parser;
  return attachBlock(p, call, block); // grammar/calls.ne:67
}

export function do_chain_35($parser: Parser, $values: unknown[], $at: number): Node {
  const call = $values[$at] as Node; // grammar/calls.ne:69
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:69
  const p = $parser;
  return attachBlock(p, call, block); // grammar/calls.ne:69
}

export function do_chain_36($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:70
  const dot = $locAt($at + 1); // grammar/calls.ne:70
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:70
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:70
  const block = $values[$at + 4] as BlockLiteral; // grammar/calls.ne:70
  const p = $parser;
  return attachBlock(p, build.chained(p, receiver, dot, name, null, args, null), block); // grammar/calls.ne:70
}

export function do_chain_37($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:70
  const dot = $locAt($at + 1); // grammar/calls.ne:70
  const name = $values[$at + 2] as Word; // grammar/calls.ne:70
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:70
  const block = $values[$at + 4] as BlockLiteral; // grammar/calls.ne:70
  const p = $parser;
  return attachBlock(p, build.chained(p, receiver, dot, name, null, args, null), block); // grammar/calls.ne:70
}

export function chained_call_38($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:75
  const dot = $locAt($at + 1); // grammar/calls.ne:75
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:75
  const p = $parser;
  return build.chained(p, receiver, dot, name, null, [], null); // grammar/calls.ne:75
}

export function chained_call_39($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:75
  const dot = $locAt($at + 1); // grammar/calls.ne:75
  const name = $values[$at + 2] as Word; // grammar/calls.ne:75
  const p = $parser;
  return build.chained(p, receiver, dot, name, null, [], null); // grammar/calls.ne:75
}

export function chained_call_40($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:76
  const dot = $locAt($at + 1); // grammar/calls.ne:76
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:76
  const open = $locAt($at + 3); // grammar/calls.ne:76
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:76
  const close = $locAt($at + 6); // grammar/calls.ne:76
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:76
}

export function chained_call_41($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:76
  const dot = $locAt($at + 1); // grammar/calls.ne:76
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:76
  const open = $locAt($at + 3); // grammar/calls.ne:76
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:76
  const close = $locAt($at + 5); // grammar/calls.ne:76
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:76
}

export function chained_call_42($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:76
  const dot = $locAt($at + 1); // grammar/calls.ne:76
  const name = $values[$at + 2] as Word; // grammar/calls.ne:76
  const open = $locAt($at + 3); // grammar/calls.ne:76
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:76
  const close = $locAt($at + 6); // grammar/calls.ne:76
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:76
}

export function chained_call_43($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:76
  const dot = $locAt($at + 1); // grammar/calls.ne:76
  const name = $values[$at + 2] as Word; // grammar/calls.ne:76
  const open = $locAt($at + 3); // grammar/calls.ne:76
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:76
  const close = $locAt($at + 5); // grammar/calls.ne:76
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:76
}

export function chained_call_44($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:76
  const dot = $locAt($at + 1); // grammar/calls.ne:76
  const name = null; // grammar/calls.ne:76
  const open = $locAt($at + 2); // grammar/calls.ne:76
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:76
  const close = $locAt($at + 5); // grammar/calls.ne:76
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:76
}

export function chained_call_45($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:76
  const dot = $locAt($at + 1); // grammar/calls.ne:76
  const name = null; // grammar/calls.ne:76
  const open = $locAt($at + 2); // grammar/calls.ne:76
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:76
  const close = $locAt($at + 4); // grammar/calls.ne:76
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:76
}
