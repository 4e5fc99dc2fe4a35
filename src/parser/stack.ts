// The layout of the parser's stack, which the driver and the generated actions share. It is one flat array, with
// four slots for each symbol, so that a token needs no object of its own.

export const enum Slot {
  Value,
  /** For a rule, the place of its first token. */
  Begin,
  End,
  /** The state after the symbol, as the offset of its row in the table. */
  Row,
  Size,
}

export type Stack = unknown[];
