// Generated from grammar/calls.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/source/loc.js';
import { attachBlock } from '../../src/builders/blocks.js';
import * as build from '../../src/builders/calls.js';

export function call_0($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:12
  return build.functionCall(name, []); // grammar/calls.ne:12
}

export function call_1($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:13
  const p = $parser;
  return build.yieldCall(p, keyword, null, [], null); // grammar/calls.ne:13
}

export function call_2($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:14
  const open = $locAt($at + 1); // grammar/calls.ne:14
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:14
  const close = $locAt($at + 4); // grammar/calls.ne:14
  const p = $parser;
  return build.yieldCall(p, keyword, open, args ?? [], close); // grammar/calls.ne:14
}

export function call_3($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:14
  const open = $locAt($at + 1); // grammar/calls.ne:14
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:14
  const close = $locAt($at + 3); // grammar/calls.ne:14
  const p = $parser;
  return build.yieldCall(p, keyword, open, args ?? [], close); // grammar/calls.ne:14
}

export function call_4($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:14
  const open = $locAt($at + 1); // grammar/calls.ne:14
  const args = null; // grammar/calls.ne:14
  const close = $locAt($at + 3); // grammar/calls.ne:14
  const p = $parser;
  return build.yieldCall(p, keyword, open, args ?? [], close); // grammar/calls.ne:14
}

export function call_5($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:14
  const open = $locAt($at + 1); // grammar/calls.ne:14
  const args = null; // grammar/calls.ne:14
  const close = $locAt($at + 2); // grammar/calls.ne:14
  const p = $parser;
  return build.yieldCall(p, keyword, open, args ?? [], close); // grammar/calls.ne:14
}

export function parenthesized_call_6($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:20
  const open = $locAt($at + 1); // grammar/calls.ne:20
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:20
  const close = $locAt($at + 4); // grammar/calls.ne:20
  return build.enclosedFunctionCall(name, open, args, close); // grammar/calls.ne:20
}

export function parenthesized_call_7($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:20
  const open = $locAt($at + 1); // grammar/calls.ne:20
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:20
  const close = $locAt($at + 3); // grammar/calls.ne:20
  return build.enclosedFunctionCall(name, open, args, close); // grammar/calls.ne:20
}

export function parenthesized_call_8($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:22
  const dot = $locAt($at + 1); // grammar/calls.ne:22
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:22
  const p = $parser;
  return build.call(p, receiver, dot, name, null, [], null); // grammar/calls.ne:22
}

export function parenthesized_call_9($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:22
  const dot = $locAt($at + 1); // grammar/calls.ne:22
  const name = $values[$at + 2] as Word; // grammar/calls.ne:22
  const p = $parser;
  return build.call(p, receiver, dot, name, null, [], null); // grammar/calls.ne:22
}

export function parenthesized_call_10($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:23
  const colons = $locAt($at + 1); // grammar/calls.ne:23
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:23
  const p = $parser;
  return build.call(p, receiver, colons, name, null, [], null); // grammar/calls.ne:23
}

export function parenthesized_call_11($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:23
  const colons = $locAt($at + 1); // grammar/calls.ne:23
  const name = $values[$at + 2] as Word; // grammar/calls.ne:23
  const p = $parser;
  return build.call(p, receiver, colons, name, null, [], null); // grammar/calls.ne:23
}

export function parenthesized_call_12($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:25
  const dot = $locAt($at + 1); // grammar/calls.ne:25
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:25
  const open = $locAt($at + 3); // grammar/calls.ne:25
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:25
  const close = $locAt($at + 6); // grammar/calls.ne:25
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:25
}

export function parenthesized_call_13($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:25
  const dot = $locAt($at + 1); // grammar/calls.ne:25
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:25
  const open = $locAt($at + 3); // grammar/calls.ne:25
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:25
  const close = $locAt($at + 5); // grammar/calls.ne:25
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:25
}

export function parenthesized_call_14($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:25
  const dot = $locAt($at + 1); // grammar/calls.ne:25
  const name = $values[$at + 2] as Word; // grammar/calls.ne:25
  const open = $locAt($at + 3); // grammar/calls.ne:25
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:25
  const close = $locAt($at + 6); // grammar/calls.ne:25
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:25
}

export function parenthesized_call_15($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:25
  const dot = $locAt($at + 1); // grammar/calls.ne:25
  const name = $values[$at + 2] as Word; // grammar/calls.ne:25
  const open = $locAt($at + 3); // grammar/calls.ne:25
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:25
  const close = $locAt($at + 5); // grammar/calls.ne:25
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:25
}

export function parenthesized_call_16($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:25
  const dot = $locAt($at + 1); // grammar/calls.ne:25
  const name = null; // grammar/calls.ne:25
  const open = $locAt($at + 2); // grammar/calls.ne:25
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:25
  const close = $locAt($at + 5); // grammar/calls.ne:25
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:25
}

export function parenthesized_call_17($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:25
  const dot = $locAt($at + 1); // grammar/calls.ne:25
  const name = null; // grammar/calls.ne:25
  const open = $locAt($at + 2); // grammar/calls.ne:25
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:25
  const close = $locAt($at + 4); // grammar/calls.ne:25
  const p = $parser;
  return build.call(p, receiver, dot, name, open, args, close); // grammar/calls.ne:25
}

export function parenthesized_call_18($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:27
  const open = $locAt($at + 1); // grammar/calls.ne:27
  const indexes = $values[$at + 2] as Node[]; // grammar/calls.ne:27
  const close = $locAt($at + 4); // grammar/calls.ne:27
  const p = $parser;
  return build.index(p, receiver, open, indexes, close); // grammar/calls.ne:27
}

export function parenthesized_call_19($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:27
  const open = $locAt($at + 1); // grammar/calls.ne:27
  const indexes = $values[$at + 2] as Node[]; // grammar/calls.ne:27
  const close = $locAt($at + 3); // grammar/calls.ne:27
  const p = $parser;
  return build.index(p, receiver, open, indexes, close); // grammar/calls.ne:27
}

export function parenthesized_call_20($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:29
  return build.bareSuper(keyword); // grammar/calls.ne:29
}

export function parenthesized_call_21($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:30
  const open = $locAt($at + 1); // grammar/calls.ne:30
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:30
  const close = $locAt($at + 4); // grammar/calls.ne:30
  return build.superCall(keyword, open, args, close); // grammar/calls.ne:30
}

export function parenthesized_call_22($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:30
  const open = $locAt($at + 1); // grammar/calls.ne:30
  const args = $values[$at + 2] as Node[]; // grammar/calls.ne:30
  const close = $locAt($at + 3); // grammar/calls.ne:30
  return build.superCall(keyword, open, args, close); // grammar/calls.ne:30
}

export function call_with_block_23($parser: Parser, $values: unknown[], $at: number): Node {
  const call = $values[$at] as Node; // grammar/calls.ne:35
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:35
  const p = $parser;
  return attachBlock(p, call, block); // grammar/calls.ne:35
}

export function call_with_block_24($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:36
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:36
  const p = $parser;
  return attachBlock(p, build.functionCall(name, []), block); // grammar/calls.ne:36
}

export function call_with_block_25($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:37
  const colons = $locAt($at + 1); // grammar/calls.ne:37
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:37
  const block = $values[$at + 3] as BlockLiteral; // grammar/calls.ne:37
  const p = $parser;
  return attachBlock(p, build.constantAsCall(p, receiver, colons, name), block); // grammar/calls.ne:37
}

export function command_with_block_26($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:46
  const dot = $locAt($at + 1); // grammar/calls.ne:46
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:46
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:46
  const p = $parser;
  return build.chained(p, receiver, dot, name, null, args, null); // grammar/calls.ne:46
}

export function command_with_block_27($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:46
  const dot = $locAt($at + 1); // grammar/calls.ne:46
  const name = $values[$at + 2] as Word; // grammar/calls.ne:46
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:46
  const p = $parser;
  return build.chained(p, receiver, dot, name, null, args, null); // grammar/calls.ne:46
}

export function command_28($parser: Parser, $values: unknown[], $at: number): Node {
  const call = $values[$at] as Node; // grammar/calls.ne:52
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:52
  const p = $parser;
  return attachBlock(p, call, block); // grammar/calls.ne:52
}

export function command_29($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:54
  const args = $values[$at + 1] as Node[]; // grammar/calls.ne:54
  return build.superCall(keyword, null, args, null); // grammar/calls.ne:54
}

export function command_30($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/calls.ne:55
  const args = $values[$at + 1] as Node[]; // grammar/calls.ne:55
  const p = $parser;
  return build.yieldCall(p, keyword, null, args, null); // grammar/calls.ne:55
}

export function named_command_31($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/calls.ne:59
  const args = $values[$at + 1] as Node[]; // grammar/calls.ne:59
  return build.functionCall(name, args); // grammar/calls.ne:59
}

export function named_command_32($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:60
  const dot = $locAt($at + 1); // grammar/calls.ne:60
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:60
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:60
  const p = $parser;
  return build.call(p, receiver, dot, name, null, args, null); // grammar/calls.ne:60
}

export function named_command_33($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:60
  const dot = $locAt($at + 1); // grammar/calls.ne:60
  const name = $values[$at + 2] as Word; // grammar/calls.ne:60
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:60
  const p = $parser;
  return build.call(p, receiver, dot, name, null, args, null); // grammar/calls.ne:60
}

export function do_chain_34($parser: Parser, $values: unknown[], $at: number): Node {
  const call = $values[$at] as Node; // grammar/calls.ne:66
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:66
  const p = $parser;
  return attachBlock(p, call, block); // grammar/calls.ne:66
}

export function do_chain_35($parser: Parser, $values: unknown[], $at: number): Node {
  const call = $values[$at] as Node; // grammar/calls.ne:68
  const block = $values[$at + 1] as BlockLiteral; // grammar/calls.ne:68
  const p = $parser;
  return attachBlock(p, call, block); // grammar/calls.ne:68
}

export function do_chain_36($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:69
  const dot = $locAt($at + 1); // grammar/calls.ne:69
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:69
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:69
  const block = $values[$at + 4] as BlockLiteral; // grammar/calls.ne:69
  const p = $parser;
  return attachBlock(p, build.chained(p, receiver, dot, name, null, args, null), block); // grammar/calls.ne:69
}

export function do_chain_37($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:69
  const dot = $locAt($at + 1); // grammar/calls.ne:69
  const name = $values[$at + 2] as Word; // grammar/calls.ne:69
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:69
  const block = $values[$at + 4] as BlockLiteral; // grammar/calls.ne:69
  const p = $parser;
  return attachBlock(p, build.chained(p, receiver, dot, name, null, args, null), block); // grammar/calls.ne:69
}

export function chained_call_38($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:74
  const dot = $locAt($at + 1); // grammar/calls.ne:74
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:74
  const p = $parser;
  return build.chained(p, receiver, dot, name, null, [], null); // grammar/calls.ne:74
}

export function chained_call_39($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:74
  const dot = $locAt($at + 1); // grammar/calls.ne:74
  const name = $values[$at + 2] as Word; // grammar/calls.ne:74
  const p = $parser;
  return build.chained(p, receiver, dot, name, null, [], null); // grammar/calls.ne:74
}

export function chained_call_40($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:75
  const dot = $locAt($at + 1); // grammar/calls.ne:75
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:75
  const open = $locAt($at + 3); // grammar/calls.ne:75
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:75
  const close = $locAt($at + 6); // grammar/calls.ne:75
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:75
}

export function chained_call_41($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:75
  const dot = $locAt($at + 1); // grammar/calls.ne:75
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/calls.ne:75
  const open = $locAt($at + 3); // grammar/calls.ne:75
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:75
  const close = $locAt($at + 5); // grammar/calls.ne:75
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:75
}

export function chained_call_42($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:75
  const dot = $locAt($at + 1); // grammar/calls.ne:75
  const name = $values[$at + 2] as Word; // grammar/calls.ne:75
  const open = $locAt($at + 3); // grammar/calls.ne:75
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:75
  const close = $locAt($at + 6); // grammar/calls.ne:75
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:75
}

export function chained_call_43($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:75
  const dot = $locAt($at + 1); // grammar/calls.ne:75
  const name = $values[$at + 2] as Word; // grammar/calls.ne:75
  const open = $locAt($at + 3); // grammar/calls.ne:75
  const args = $values[$at + 4] as Node[]; // grammar/calls.ne:75
  const close = $locAt($at + 5); // grammar/calls.ne:75
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:75
}

export function chained_call_44($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:75
  const dot = $locAt($at + 1); // grammar/calls.ne:75
  const name = null; // grammar/calls.ne:75
  const open = $locAt($at + 2); // grammar/calls.ne:75
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:75
  const close = $locAt($at + 5); // grammar/calls.ne:75
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:75
}

export function chained_call_45($parser: Parser, $values: unknown[], $at: number): Node {
  const receiver = $values[$at] as Node; // grammar/calls.ne:75
  const dot = $locAt($at + 1); // grammar/calls.ne:75
  const name = null; // grammar/calls.ne:75
  const open = $locAt($at + 2); // grammar/calls.ne:75
  const args = $values[$at + 3] as Node[]; // grammar/calls.ne:75
  const close = $locAt($at + 4); // grammar/calls.ne:75
  const p = $parser;
  return build.chained(p, receiver, dot, name, open, args, close); // grammar/calls.ne:75
}
