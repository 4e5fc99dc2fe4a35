// Generated from grammar/regexps.ne by `npm run generate`. Do not edit.

import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/regexps.js';

export function regexp_0($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/regexps.ne:6
  const parts = $stack[$at + 4] as Node[]; // grammar/regexps.ne:6
  const close = new Loc($stack[$at + 9] as number, $stack[$at + 10] as number); // grammar/regexps.ne:6
  const p = $parser;
  return build.regexp(p, open, parts ?? [], close); // grammar/regexps.ne:6
}

export function regexp_1($parser: Parser, $stack: unknown[], $at: number): Node {
  const open = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/regexps.ne:6
  const parts = null; // grammar/regexps.ne:6
  const close = new Loc($stack[$at + 5] as number, $stack[$at + 6] as number); // grammar/regexps.ne:6
  const p = $parser;
  return build.regexp(p, open, parts ?? [], close); // grammar/regexps.ne:6
}
