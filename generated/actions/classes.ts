// Generated from grammar/classes.ne by `npm run generate`. Do not edit.

import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/classes.js';
import { constant, scopedConstant, topConstant } from '../../src/build/variables.js';

export function class_definition_0($parser: Parser, $stack: unknown[], $at: number): Node {
  const head = $stack[$at + 0] as build.Definition; // grammar/classes.ne:10
  const body = $stack[$at + 4] as Node | null; // grammar/classes.ne:10
  const end = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/classes.ne:10
  const p = $parser;
  return build.close(p, head, body, end); // grammar/classes.ne:10
}

export function class_head_1($parser: Parser, $stack: unknown[], $at: number): build.Definition {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/classes.ne:15
  const name = $stack[$at + 4] as Node; // grammar/classes.ne:15
  const p = $parser;
  return build.openClass(p, keyword, name, null, null); // grammar/classes.ne:15
}

export function class_head_2($parser: Parser, $stack: unknown[], $at: number): build.Definition {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/classes.ne:16
  const name = $stack[$at + 4] as Node; // grammar/classes.ne:16
  const operator = $stack[$at + 8] as Loc; // grammar/classes.ne:16
  const superclass = $stack[$at + 12] as Node; // grammar/classes.ne:16
  const p = $parser;
  return build.openClass(p, keyword, name, operator, superclass); // grammar/classes.ne:16
}

export function class_head_3($parser: Parser, $stack: unknown[], $at: number): build.Definition {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/classes.ne:18
  const operator = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/classes.ne:18
  const object = $stack[$at + 8] as Node; // grammar/classes.ne:18
  const p = $parser;
  return build.openSingletonClass(p, keyword, operator, object); // grammar/classes.ne:18
}

export function class_head_4($parser: Parser, $stack: unknown[], $at: number): build.Definition {
  const keyword = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/classes.ne:20
  const name = $stack[$at + 4] as Node; // grammar/classes.ne:20
  const p = $parser;
  return build.openModule(p, keyword, name); // grammar/classes.ne:20
}

export function inherits_5($parser: Parser, $stack: unknown[], $at: number): Loc {
  const operator = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/classes.ne:23
  const p = $parser;
  return build.expectSuperclass(p, operator); // grammar/classes.ne:23
}

export function class_path_6($parser: Parser, $stack: unknown[], $at: number): Node {
  const name = $stack[$at + 0] as Word; // grammar/classes.ne:27
  return constant(name); // grammar/classes.ne:27
}

export function class_path_7($parser: Parser, $stack: unknown[], $at: number): Node {
  const colons = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/classes.ne:28
  const name = $stack[$at + 4] as Word; // grammar/classes.ne:28
  return topConstant(colons, name); // grammar/classes.ne:28
}

export function class_path_8($parser: Parser, $stack: unknown[], $at: number): Node {
  const scope = $stack[$at + 0] as Node; // grammar/classes.ne:29
  const colons = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/classes.ne:29
  const name = $stack[$at + 8] as Word; // grammar/classes.ne:29
  const p = $parser;
  return scopedConstant(p, scope, colons, name); // grammar/classes.ne:29
}

export function class_name_9($parser: Parser, $stack: unknown[], $at: number): Word {
  return new Piece($stack[$at + 0] as (Piece<Name>)['value'], new Loc($stack[$at + 1] as number, $stack[$at + 2] as number)); // grammar/classes.ne:33
}

export function class_name_10($parser: Parser, $stack: unknown[], $at: number): Word {
  const name = new Piece($stack[$at + 0] as (Piece<Name>)['value'], new Loc($stack[$at + 1] as number, $stack[$at + 2] as number)); // grammar/classes.ne:34
  const p = $parser;
  return build.notConstant(p, name); // grammar/classes.ne:34
}
