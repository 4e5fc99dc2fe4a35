// The layout of the parser's stack, which the driver and the generated actions share. It is one flat array, with
// four slots for each symbol, so that a token needs no object of its own.

import type { Node } from '../../generated/nodes.js';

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

export function numberAt(stack: Stack, slot: number): number {
  return stack[slot] as number;
}

export function nodeAt(stack: Stack, slot: number): Node | null {
  return stack[slot] as Node | null;
}
