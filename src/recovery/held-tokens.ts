// The parser takes a token's place and value from the lexer. Recovery holds tokens back and makes others up, so it must
// put each into the lexer as if it had just been read.

import { TokenType } from '../../generated/tokens.js';
import { closeBrace, closeBracket, openBracket } from '../lexer/brackets.js';
import type { Lexer } from '../lexer/lexer.js';
import type { Mode } from '../lexer/mode.js';
import type { TokenSource } from '../parser/driver.js';
import { Loc } from '../source/loc.js';
import { CLOSERS } from './insertion.js';

/** A token as the lexer left it. */
export interface Held {
  readonly type: TokenType;
  readonly loc: Loc;
  readonly value: Lexer['value'];
  /** Null for one that the lexer did not read. */
  readonly mode: Mode | null;
}

export function madeUp({ names, bytes }: Lexer, type: TokenType, at: number): Held {
  const value = type === TokenType.tSTRING_END ? null : names.of(bytes, 0, 0);
  return { type, loc: new Loc(at, at), value, mode: null };
}

/** Gives the parser the tokens of `refill` one by one, and calls it again when they run out. */
export function handOver(lexer: Lexer, refill: (top: number) => Held[]): TokenSource {
  /** Last first. */
  let queue: Held[] = [];
  return (_, top) => {
    if (queue.length === 0) queue = refill(top).reverse();
    const { type, loc, value, mode } = queue[queue.length - 1];
    queue.pop();
    lexer.begin = loc.begin;
    lexer.end = loc.end;
    lexer.value = value;
    if (mode !== null) lexer.mode = mode;
    else adjustBrackets(lexer, type);
    return type;
  };
}

/** The lexer has not seen a made-up bracket, but must count it. */
function adjustBrackets(lexer: Lexer, type: TokenType): void {
  if (type === TokenType.tSTRING_DEND) {
    // The closer of the literal is made up too.
    lexer.braces = 0;
    closeBrace(lexer, type);
    lexer.literal = null;
  }
  const opensBrace = type === TokenType.tLAMBEG || type === TokenType.tLCURLY;
  if (opensBrace || type === TokenType.tLPAREN2) openBracket(lexer, type);
  if (type !== TokenType.kEND && CLOSERS.includes(type)) closeBracket(lexer, type);
  if (opensBrace || type === TokenType.tRCURLY) lexer.braces += opensBrace ? 1 : -1;
}
