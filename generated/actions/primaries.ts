// Generated from grammar/primaries.ne by `npm run generate`. Do not edit.

import { begins as $begins, ends as $ends } from '../../src/parser/stack.js';
import type { Node } from '../nodes.js';
import type { BlockLiteral, Branch, DefHead, Fits, Numeric, Text, Word } from '../../src/build/values.js';
import { Piece } from '../../src/build/values.js';
import type { HeredocBody } from '../../src/lexer/literal.js';
import type { Name } from '../../src/lexer/name-table.js';
import type { Parser } from '../../src/parser/parser.js';
import { append } from '../../src/build/lists.js';
import { Loc } from '../../src/source/loc.js';


