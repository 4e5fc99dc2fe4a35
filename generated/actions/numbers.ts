// Generated from grammar/numbers.ne by `npm run generate`. Do not edit.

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
import * as build from '../../src/parser/builders/numbers.js';

type Check0 = Fits<Numeric, Node>; // grammar/numbers.ne:10

export function number_1($parser: Parser, $values: unknown[], $at: number): Node {
  const minus = $locAt($at); // grammar/numbers.ne:11
  const number = $values[$at + 1] as Numeric; // grammar/numbers.ne:11
  return build.negative(minus, number); // grammar/numbers.ne:11
}

export function unsigned_number_2($parser: Parser, $values: unknown[], $at: number): Numeric {
  const digits = $pieceAt($values, $at) as Piece<Name>; // grammar/numbers.ne:15
  return new nodes.Int(digits.value.text, null, digits.loc); // grammar/numbers.ne:15
}

export function unsigned_number_3($parser: Parser, $values: unknown[], $at: number): Numeric {
  const digits = $locAt($at); // grammar/numbers.ne:16
  const p = $parser;
  return new nodes.Float(p.text(digits), null, digits); // grammar/numbers.ne:16
}

export function unsigned_number_4($parser: Parser, $values: unknown[], $at: number): Numeric {
  const digits = $locAt($at); // grammar/numbers.ne:17
  const p = $parser;
  return new nodes.Rational(p.text(digits), null, digits); // grammar/numbers.ne:17
}

export function unsigned_number_5($parser: Parser, $values: unknown[], $at: number): Numeric {
  const digits = $locAt($at); // grammar/numbers.ne:18
  const p = $parser;
  return new nodes.Complex(p.text(digits), null, digits); // grammar/numbers.ne:18
}
