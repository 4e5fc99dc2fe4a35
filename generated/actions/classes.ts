// Generated from grammar/classes.ne by `npm run generate`. Do not edit.

import { locAt as $locAt, pieceAt as $pieceAt } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import { append } from '../../src/parser/builders/lists.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric } from '../../src/parser/builders/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import type { Piece, Word } from '../../src/parser/piece.js';
import type { Loc } from '../../src/base/source/loc.js';
import * as build from '../../src/parser/builders/classes.js';
import { constant, scopedConstant, topConstant } from '../../src/parser/builders/variables.js';

export function class_definition_0($parser: Parser, $values: unknown[], $at: number): Node {
  const head = $values[$at] as build.Definition; // grammar/classes.ne:10
  const body = $values[$at + 1] as Node | null; // grammar/classes.ne:10
  const end = $locAt($at + 2); // grammar/classes.ne:10
  const p = $parser;
  return build.close(p, head, body, end); // grammar/classes.ne:10
}

export function class_head_1($parser: Parser, $values: unknown[], $at: number): build.Definition {
  const keyword = $locAt($at); // grammar/classes.ne:15
  const name = $values[$at + 1] as Node; // grammar/classes.ne:15
  const p = $parser;
  return build.openClass(p, keyword, name, null, null); // grammar/classes.ne:15
}

export function class_head_2($parser: Parser, $values: unknown[], $at: number): build.Definition {
  const keyword = $locAt($at); // grammar/classes.ne:16
  const name = $values[$at + 1] as Node; // grammar/classes.ne:16
  const operator = $values[$at + 2] as Loc; // grammar/classes.ne:16
  const superclass = $values[$at + 3] as Node; // grammar/classes.ne:16
  const p = $parser;
  return build.openClass(p, keyword, name, operator, superclass); // grammar/classes.ne:16
}

export function class_head_3($parser: Parser, $values: unknown[], $at: number): build.Definition {
  const keyword = $locAt($at); // grammar/classes.ne:18
  const operator = $locAt($at + 1); // grammar/classes.ne:18
  const object = $values[$at + 2] as Node; // grammar/classes.ne:18
  const p = $parser;
  return build.openSingletonClass(p, keyword, operator, object); // grammar/classes.ne:18
}

export function class_head_4($parser: Parser, $values: unknown[], $at: number): build.Definition {
  const keyword = $locAt($at); // grammar/classes.ne:20
  const name = $values[$at + 1] as Node; // grammar/classes.ne:20
  const p = $parser;
  return build.openModule(p, keyword, name); // grammar/classes.ne:20
}

export function inherits_5($parser: Parser, $values: unknown[], $at: number): Loc {
  const operator = $locAt($at); // grammar/classes.ne:23
  const p = $parser;
  return build.expectSuperclass(p, operator); // grammar/classes.ne:23
}

export function class_path_6($parser: Parser, $values: unknown[], $at: number): Node {
  const name = $values[$at] as Word; // grammar/classes.ne:27
  return constant(name); // grammar/classes.ne:27
}

export function class_path_7($parser: Parser, $values: unknown[], $at: number): Node {
  const colons = $locAt($at); // grammar/classes.ne:28
  const name = $values[$at + 1] as Word; // grammar/classes.ne:28
  return topConstant(colons, name); // grammar/classes.ne:28
}

export function class_path_8($parser: Parser, $values: unknown[], $at: number): Node {
  const scope = $values[$at] as Node; // grammar/classes.ne:29
  const colons = $locAt($at + 1); // grammar/classes.ne:29
  const name = $values[$at + 2] as Word; // grammar/classes.ne:29
  const p = $parser;
  return scopedConstant(p, scope, colons, name); // grammar/classes.ne:29
}

export function class_name_9($parser: Parser, $values: unknown[], $at: number): Word {
  return $pieceAt($values, $at) as Piece<Name>; // grammar/classes.ne:33
}

export function class_name_10($parser: Parser, $values: unknown[], $at: number): Word {
  const name = $pieceAt($values, $at) as Piece<Name>; // grammar/classes.ne:34
  const p = $parser;
  return build.notConstant(p, name); // grammar/classes.ne:34
}
