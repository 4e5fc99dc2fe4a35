// Generated from grammar/variables.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as nodes from '../nodes.js';
import * as build from '../../src/parser/builders/variables.js';

export function named_variable_0($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/variables.ne:14
  const p = $parser;
  return build.identifier(p, name); // grammar/variables.ne:14
}

export function named_variable_1($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/variables.ne:15
  return build.constant(name); // grammar/variables.ne:15
}

export function sigil_variable_2($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/variables.ne:20
  return build.instanceVariable(name); // grammar/variables.ne:20
}

export function sigil_variable_3($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/variables.ne:21
  return build.globalVariable(name); // grammar/variables.ne:21
}

export function sigil_variable_4($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/variables.ne:22
  return build.classVariable(name); // grammar/variables.ne:22
}

export function keyword_value_5($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/variables.ne:26
  return new nodes.Nil(keyword); // grammar/variables.ne:26
}

export function keyword_value_6($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/variables.ne:27
  return new nodes.Self_(keyword); // grammar/variables.ne:27
}

export function keyword_value_7($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/variables.ne:28
  return new nodes.True(keyword); // grammar/variables.ne:28
}

export function keyword_value_8($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/variables.ne:29
  return new nodes.False(keyword); // grammar/variables.ne:29
}

export function keyword_value_9($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/variables.ne:30
  return new nodes.File(keyword); // grammar/variables.ne:30
}

export function keyword_value_10($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/variables.ne:31
  return new nodes.Line(keyword); // grammar/variables.ne:31
}

export function keyword_value_11($parser: Parser, $values: unknown[], $at: number): Node {
  const keyword = $locAt($at); // grammar/variables.ne:32
  return new nodes.Encoding(keyword); // grammar/variables.ne:32
}

export function match_reference_12($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $locAt($at); // grammar/variables.ne:36
  const p = $parser;
  return build.numberedReference(p, name); // grammar/variables.ne:36
}

export function match_reference_13($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $locAt($at); // grammar/variables.ne:37
  const p = $parser;
  return build.backReference(p, name); // grammar/variables.ne:37
}

export function scoped_constant_14($parser: Parser, $values: unknown[], $at: number): Node {
  const scope = $values[$at] as Node; // grammar/variables.ne:41
  const colons = $locAt($at + 1); // grammar/variables.ne:41
  const name = $pieceAt($values, $at + 2) as Piece<Name>; // grammar/variables.ne:41
  const p = $parser;
  return build.scopedConstant(p, scope, colons, name); // grammar/variables.ne:41
}

export function scoped_constant_15($parser: Parser, $values: unknown[], $at: number): Node {
  const colons = $locAt($at); // grammar/variables.ne:42
  const name = $pieceAt($values, $at + 1) as Piece<Name>; // grammar/variables.ne:42
  return build.topConstant(colons, name); // grammar/variables.ne:42
}
