// Generated from grammar/primaries.ne by `npm run generate`. Do not edit.

import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';
import * as build from '../../src/build/statements.js';

export function primary_0($parser: Parser, $stack: unknown[], $at: number): Node {
  const place = new Loc($stack[$at + 1] as number, $stack[$at + 2] as number); // grammar/primaries.ne:29
  return build.missing(place); // grammar/primaries.ne:29
}
