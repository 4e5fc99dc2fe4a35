// The LR loop. It has a stack of its own and never recurses, so depth costs memory and not JavaScript's call stack.

import type { Node } from '../../generated/nodes.js';
import { ACTIONS, treeAt } from '../../generated/reducer.js';
import { RULES, Table } from '../../generated/tables.js';
import { TokenType } from '../../generated/tokens.js';
import type { Lexer } from '../lexer/lexer.js';
import { MAX_STACK_DEPTH } from '../limits.js';
import type { Parser } from './parser.js';
import { begins, ends, rows } from './stack.js';
import { decisionAt, table } from './table.js';

/** Gives the next token, and leaves its place and value in `lexer`. `top` is the top of the stack. */
export type TokenSource = (lexer: Lexer, top: number) => TokenType;

export type Outcome = Node | null | 'syntax error' | 'too deep';

const NO_TOKEN = -1;

export function drive(parser: Parser, source: TokenSource): Outcome {
  const { lexer } = parser;
  const values: unknown[] = [null];
  let top = 0;
  let row = 0;
  let token: number = NO_TOKEN;
  for (;;) {
    let action = table[row + Table.Decision] || decisionAt(row);
    if (action === Table.NeedsToken) {
      if (token === NO_TOKEN) token = source(lexer, top);
      action = table[row + token];
    }
    if (action >= Table.States) {
      const rule = RULES[action - Table.States];
      const build = ACTIONS[action - Table.States];
      top += 1 - (rule & 15);
      if (build !== null) values[top] = build(parser, values, top);
      action = table[rows[top - 1] + (rule >> 4)];
    } else {
      if (action === 0) return 'syntax error';
      if (token === TokenType.EOF) return treeAt(values, top);
      top++;
      values[top] = lexer.value;
      begins[top] = lexer.begin;
      ends[top] = lexer.end;
      token = NO_TOKEN;
    }
    if (top === MAX_STACK_DEPTH) return 'too deep';
    row = action * Table.Width;
    rows[top] = row;
  }
}
