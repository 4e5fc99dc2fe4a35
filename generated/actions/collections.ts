// Generated from grammar/collections.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/collections.js';

export function array_0($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/collections.ne:6
  const elements = $values[$at + 1] as Node[]; // grammar/collections.ne:6
  const close = $locAt($at + 3); // grammar/collections.ne:6
  return build.array(open, elements, close); // grammar/collections.ne:6
}

export function array_1($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/collections.ne:6
  const elements = $values[$at + 1] as Node[]; // grammar/collections.ne:6
  const close = $locAt($at + 2); // grammar/collections.ne:6
  return build.array(open, elements, close); // grammar/collections.ne:6
}

export function hash_2($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/collections.ne:10
  const close = $locAt($at + 1); // grammar/collections.ne:10
  const p = $parser;
  return build.hash(p, open, [], close); // grammar/collections.ne:10
}

export function hash_3($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/collections.ne:11
  const pairs = $values[$at + 1] as Node[]; // grammar/collections.ne:11
  const close = $locAt($at + 3); // grammar/collections.ne:11
  const p = $parser;
  return build.hash(p, open, pairs, close); // grammar/collections.ne:11
}

export function hash_4($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/collections.ne:11
  const pairs = $values[$at + 1] as Node[]; // grammar/collections.ne:11
  const close = $locAt($at + 2); // grammar/collections.ne:11
  const p = $parser;
  return build.hash(p, open, pairs, close); // grammar/collections.ne:11
}

export function pairs_5($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/collections.ne:15
  return [first]; // grammar/collections.ne:15
}

export function pairs_6($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/collections.ne:16
  const next = $values[$at + 2] as Node; // grammar/collections.ne:16
  return append(list, next); // grammar/collections.ne:16
}

export function pair_7($parser: Parser, $values: unknown[], $at: number): Node {
  const key = $values[$at] as Node; // grammar/collections.ne:20
  const operator = $locAt($at + 1); // grammar/collections.ne:20
  const value = $values[$at + 2] as Node; // grammar/collections.ne:20
  return build.pair(key, operator, value); // grammar/collections.ne:20
}

export function pair_8($parser: Parser, $values: unknown[], $at: number): Node {
  const key = $pieceAt($values, $at) as Piece<Name>; // grammar/collections.ne:21
  const value = $values[$at + 1] as Node; // grammar/collections.ne:21
  const p = $parser;
  return build.labelled(p, key, value); // grammar/collections.ne:21
}

export function pair_9($parser: Parser, $values: unknown[], $at: number): Node {
  const key = $pieceAt($values, $at) as Piece<Name>; // grammar/collections.ne:22
  const p = $parser;
  return build.shorthand(p, key); // grammar/collections.ne:22
}

export function pair_10($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/collections.ne:23
  const parts = $values[$at + 1] as Node[]; // grammar/collections.ne:23
  const close = $locAt($at + 2); // grammar/collections.ne:23
  const value = $values[$at + 3] as Node; // grammar/collections.ne:23
  const p = $parser;
  return build.quoted(p, open, parts ?? [], close, value); // grammar/collections.ne:23
}

export function pair_11($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/collections.ne:23
  const parts = null; // grammar/collections.ne:23
  const close = $locAt($at + 1); // grammar/collections.ne:23
  const value = $values[$at + 2] as Node; // grammar/collections.ne:23
  const p = $parser;
  return build.quoted(p, open, parts ?? [], close, value); // grammar/collections.ne:23
}

export function pair_12($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/collections.ne:25
  const value = $values[$at + 1] as Node; // grammar/collections.ne:25
  return build.doubleSplat(stars, value); // grammar/collections.ne:25
}

export function pair_13($parser: Parser, $values: unknown[], $at: number): Node {
  const stars = $locAt($at); // grammar/collections.ne:26
  const p = $parser;
  return build.anonymousDoubleSplat(p, stars); // grammar/collections.ne:26
}
