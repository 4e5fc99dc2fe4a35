// The LR loop. It has a stack of its own and never recurses, so depth costs memory and not JavaScript's call stack.

import type { Node } from '../../generated/nodes.js';
import { ACTIONS } from '../../generated/reducer.js';
import { RULES, Table } from '../../generated/tables.js';
import { TokenType } from '../../generated/tokens.js';
import { nextToken } from '../lexer/next-token.js';
import { MAX_STACK_DEPTH } from '../limits.js';
import type { Parser } from './parser.js';
import { nodeAt, numberAt, Slot, type Stack } from './stack.js';
import { decisionAt, table } from './table.js';

/** Stands between the lexer and the parser where tokens are recorded or repaired. `top` is the top of `stack`. */
export type TokenSource = (stack: Stack, top: number) => TokenType;

export type Outcome = Node | null | 'syntax error' | 'too deep';

const NO_TOKEN = -1;
const FIRST_STACK: readonly unknown[] = Array.from({ length: 32 * Slot.Size }, (_, slot) =>
  slot === Slot.Value ? null : 0,
);

export function drive(parser: Parser, source: TokenSource | null): Outcome {
  const { lexer } = parser;
  let stack = FIRST_STACK.slice();
  let top = 0;
  let row = 0;
  let token: number = NO_TOKEN;
  for (;;) {
    let action = table[row + Table.Decision] || decisionAt(row);
    if (action === Table.NeedsToken) {
      if (token === NO_TOKEN) token = source === null ? nextToken(lexer) : source(stack, top);
      action = table[row + token];
      if (action === 0) return 'syntax error';
    }
    if (top + Slot.Size === stack.length) {
      if (top >= MAX_STACK_DEPTH * Slot.Size) return 'too deep';
      stack = stack.concat(stack);
    }
    if (action < Table.States) {
      if (token === TokenType.EOF) return nodeAt(stack, top);
      top += Slot.Size;
      stack[top + Slot.Value] = lexer.value;
      stack[top + Slot.Begin] = lexer.begin;
      stack[top + Slot.End] = lexer.end;
      token = NO_TOKEN;
    } else {
      const rule = RULES[action - Table.States];
      const build = ACTIONS[action - Table.States];
      top -= ((rule & 15) - 1) * Slot.Size;
      if (build !== null) stack[top] = build(parser, stack, top);
      action = table[numberAt(stack, top - Slot.Size + Slot.Row) + (rule >> 4)];
    }
    row = action * Table.Width;
    stack[top + Slot.Row] = row;
  }
}
