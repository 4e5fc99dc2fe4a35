import type { Loc } from '../base/source/loc.js';
import type { Name } from '../lexer/name-table.js';

/** A token that has a value as well as a place, as an action gets it. */
export class Piece<Value> {
  readonly value: Value;
  readonly loc: Loc;

  constructor(value: Value, loc: Loc) {
    this.value = value;
    this.loc = loc;
  }
}

export type Word = Piece<Name>;
export type Text = Piece<Uint8Array>;
