// Generated from grammar/regexps.ne by `npm run generate`. Do not edit.

import { begins as $begins, ends as $ends } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/regexps.js';

export function regexp_0($parser: Parser, $values: unknown[], $at: number): Node {
  const open = new Loc($begins[$at], $ends[$at]); // grammar/regexps.ne:6
  const parts = $values[$at + 1] as Node[]; // grammar/regexps.ne:6
  const close = new Loc($begins[$at + 2], $ends[$at + 2]); // grammar/regexps.ne:6
  const p = $parser;
  return build.regexp(p, open, parts ?? [], close); // grammar/regexps.ne:6
}

export function regexp_1($parser: Parser, $values: unknown[], $at: number): Node {
  const open = new Loc($begins[$at], $ends[$at]); // grammar/regexps.ne:6
  const parts = null; // grammar/regexps.ne:6
  const close = new Loc($begins[$at + 1], $ends[$at + 1]); // grammar/regexps.ne:6
  const p = $parser;
  return build.regexp(p, open, parts ?? [], close); // grammar/regexps.ne:6
}
