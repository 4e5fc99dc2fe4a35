// Generated from grammar/strings.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import { group } from '../../src/parser/builders/statements.js';
import * as build from '../../src/parser/builders/strings.js';

export function string_0($parser: Parser, $values: unknown[], $at: number): Node {
  const list = $values[$at] as Node[]; // grammar/strings.ne:11
  return build.concatenation(list); // grammar/strings.ne:11
}

export function character_1($parser: Parser, $values: unknown[], $at: number): Node {
  const character = $pieceAt($values, $at) as Piece<Uint8Array>; // grammar/strings.ne:19
  return build.character(character); // grammar/strings.ne:19
}

export function adjacent_strings_2($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/strings.ne:23
  const second = $values[$at + 1] as Node; // grammar/strings.ne:23
  return [first, second]; // grammar/strings.ne:23
}

export function adjacent_strings_3($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/strings.ne:24
  const next = $values[$at + 1] as Node; // grammar/strings.ne:24
  return append(list, next); // grammar/strings.ne:24
}

export function quoted_string_4($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/strings.ne:27
  const parts = $values[$at + 1] as Node[]; // grammar/strings.ne:27
  const close = $pieceAt($values, $at + 2) as Piece<HeredocBody | null>; // grammar/strings.ne:27
  const p = $parser;
  return build.string(p, open, parts ?? [], close); // grammar/strings.ne:27
}

export function quoted_string_5($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/strings.ne:27
  const parts = null; // grammar/strings.ne:27
  const close = $pieceAt($values, $at + 1) as Piece<HeredocBody | null>; // grammar/strings.ne:27
  const p = $parser;
  return build.string(p, open, parts ?? [], close); // grammar/strings.ne:27
}

export function shell_command_6($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/strings.ne:31
  const parts = $values[$at + 1] as Node[]; // grammar/strings.ne:31
  const close = $pieceAt($values, $at + 2) as Piece<HeredocBody | null>; // grammar/strings.ne:31
  const p = $parser;
  return build.shellCommand(p, open, parts ?? [], close); // grammar/strings.ne:31
}

export function shell_command_7($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/strings.ne:31
  const parts = null; // grammar/strings.ne:31
  const close = $pieceAt($values, $at + 1) as Piece<HeredocBody | null>; // grammar/strings.ne:31
  const p = $parser;
  return build.shellCommand(p, open, parts ?? [], close); // grammar/strings.ne:31
}

export function string_parts_8($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node;
  {
    const text = $pieceAt($values, $at) as Piece<Uint8Array>; // grammar/strings.ne:41
    $0 = build.text(text); // grammar/strings.ne:41
  }
  const first = $0; // grammar/strings.ne:36
  return [first]; // grammar/strings.ne:36
}

export function string_parts_9($parser: Parser, $values: unknown[], $at: number): Node[] {
  const first = $values[$at] as Node; // grammar/strings.ne:36
  return [first]; // grammar/strings.ne:36
}

export function string_parts_10($parser: Parser, $values: unknown[], $at: number): Node[] {
  let $0: Node;
  {
    const text = $pieceAt($values, $at + 1) as Piece<Uint8Array>; // grammar/strings.ne:41
    $0 = build.text(text); // grammar/strings.ne:41
  }
  const list = $values[$at] as Node[]; // grammar/strings.ne:37
  const next = $0; // grammar/strings.ne:37
  return append(list, next); // grammar/strings.ne:37
}

export function string_parts_11($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/strings.ne:37
  const next = $values[$at + 1] as Node; // grammar/strings.ne:37
  return append(list, next); // grammar/strings.ne:37
}

export function interpolation_12($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/strings.ne:46
  const body = $values[$at + 1] as Node | null; // grammar/strings.ne:46
  const close = $locAt($at + 2); // grammar/strings.ne:46
  return group(open, body, close); // grammar/strings.ne:46
}

export function interpolation_13($parser: Parser, $values: unknown[], $at: number): Node {
  const variable = $values[$at + 1] as Node; // grammar/strings.ne:47
  return variable; // grammar/strings.ne:47
}

export function word_list_14($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/strings.ne:51
  const words = $values[$at + 1] as Node[]; // grammar/strings.ne:51
  const close = $pieceAt($values, $at + 2) as Piece<HeredocBody | null>; // grammar/strings.ne:51
  return build.wordList(open, words, close); // grammar/strings.ne:51
}

export function word_list_15($parser: Parser, $values: unknown[], $at: number): Node {
  const open = $locAt($at); // grammar/strings.ne:52
  const words = $values[$at + 1] as Node[]; // grammar/strings.ne:52
  const close = $pieceAt($values, $at + 2) as Piece<HeredocBody | null>; // grammar/strings.ne:52
  const p = $parser;
  return build.symbolList(p, open, words, close); // grammar/strings.ne:52
}

export function words_16($parser: Parser, $values: unknown[], $at: number): Node[] {
  return []; // grammar/strings.ne:57
}

export function words_17($parser: Parser, $values: unknown[], $at: number): Node[] {
  const list = $values[$at] as Node[]; // grammar/strings.ne:58
  const parts = $values[$at + 1] as Node[]; // grammar/strings.ne:58
  return append(list, build.word(parts)); // grammar/strings.ne:58
}
