// The parser's stack, which the driver, the generated actions and recovery share. A symbol is an index into these
// arrays and into the driver's `values`, so that a token needs no object of its own.
// They are made once, because V8 reads a typed array that never changes without any check. That is safe since a parse
// runs no code of the caller's, and cheap since memory that is never touched is never given.

import { MAX_STACK_DEPTH } from '../base/limits.js';
import { Loc } from '../base/source/loc.js';
import { Piece } from './piece.js';

/** The state after each symbol, as the offset of its row in the table. */
export const rows: Int32Array = new Int32Array(MAX_STACK_DEPTH + 1);

/** The place of each token. For a rule, that of its first token. */
export const begins: Int32Array = new Int32Array(MAX_STACK_DEPTH + 1);
export const ends: Int32Array = new Int32Array(MAX_STACK_DEPTH + 1);

export function locAt(at: number): Loc {
  return new Loc(begins[at], ends[at]);
}

export function pieceAt(values: readonly unknown[], at: number): Piece<unknown> {
  return new Piece(values[at], new Loc(begins[at], ends[at]));
}
