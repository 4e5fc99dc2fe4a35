// The LR loop. It has a stack of its own and never recurses, so depth costs memory and not JavaScript's call stack.

import type { Node } from '../../generated/nodes.js';
import { ACTIONS, treeAt } from '../../generated/reducer.js';
import { RULES, Table } from '../../generated/tables.js';
import { TokenType } from '../../generated/tokens.js';
import { MAX_STACK_DEPTH } from '../base/limits.js';
import { table, unpackState } from '../base/tables/parser.js';
import type { Lexer } from '../lexer/lexer.js';
import type { Parser } from './parser.js';
import { begins, ends, rows } from './stack.js';

/** Gives the next token, and leaves its place and value in `lexer`. `top` is the top of the stack. */
export type TokenSource = (lexer: Lexer, top: number) => TokenType;

export type Outcome = Node | null | 'syntax error' | 'too deep';

/** No rule takes this token, so a source can give it to stop the driver. */
export const STOP: TokenType = TokenType.tBACKSLASH;

export class Driver {
  /** Where the loop stands while it is stopped. */
  readonly values: unknown[] = [null];
  top = 0;
  token: number = Table.NoToken;
  readonly #parser: Parser;

  constructor(parser: Parser) {
    this.#parser = parser;
  }

  /** After a syntax error, it can be run again: the token that did not fit is dropped. */
  run(source: TokenSource): Outcome {
    this.token = Table.NoToken;
    for (;;) {
      const outcome = advance(this.#parser, source, this);
      if (outcome === 'done') return treeAt(this.values, this.top);
      if (outcome === 'too deep') return outcome;
      if (!unpackState(rows[this.top])) return 'syntax error';
    }
  }

  /** Reads a program of its own on top of the stack, which stays as it is. */
  runApart(source: TokenSource): Outcome {
    const { top } = this;
    if (top + 1 === MAX_STACK_DEPTH) return 'too deep';
    rows[++this.top] = rows[0];
    // A hole in `values` would make V8 compile every action anew, and slower.
    this.values[this.top] = null;
    const outcome = this.run(source);
    this.top = top;
    return outcome;
  }
}

/**
 * Runs until the table has no action, which is also so in a row that is not unpacked yet. Unpacking is left to the
 * caller, because V8 would inline it here and run out of registers.
 */
function advance(parser: Parser, source: TokenSource, driver: Driver): 'done' | 'stuck' | 'too deep' {
  const { lexer } = parser;
  const { values } = driver;
  // `| 0` tells V8 that they are integers, which it then keeps unboxed.
  let top = driver.top | 0;
  let token = driver.token | 0;
  let row = rows[top];
  for (;;) {
    let action = table[row + token];
    if (action === Table.NeedsToken) {
      token = source(lexer, top) | 0;
      action = table[row + token];
    }
    if (action >= Table.States) {
      const rule = RULES[action - Table.States];
      const build = ACTIONS[action - Table.States];
      top += 1 - (rule & Table.LengthMask);
      if (build !== null) values[top] = build(parser, values, top);
      action = table[rows[top - 1] + (rule >> Table.SymbolShift)];
    } else {
      if (action === 0 || token === TokenType.EOF) break;
      top++;
      values[top] = lexer.value;
      begins[top] = lexer.begin;
      ends[top] = lexer.end;
      token = Table.NoToken;
    }
    if (top === MAX_STACK_DEPTH) return 'too deep';
    row = action * Table.Width;
    rows[top] = row;
  }
  driver.top = top;
  driver.token = token;
  return table[row + token] === 0 ? 'stuck' : 'done';
}
