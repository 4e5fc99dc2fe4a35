// Finds the construct that is still open at some point, and the token that opened it.

import { Table } from '../../generated/tables.js';
import { TokenType } from '../../generated/tokens.js';
import { numberAt, Slot } from '../parser/stack.js';
import { table } from '../parser/table.js';
import { Loc } from '../source/loc.js';
import type { Simulation } from './simulation.js';

/** Openers that are not the first symbol of their rule, as in `name(` or `-> do`. */
const INNER_OPENERS = [
  TokenType.tLPAREN2,
  TokenType.tLBRACK2,
  TokenType.tLPAREN,
  TokenType.tLCURLY,
  TokenType.tLAMBEG,
  TokenType.kDO_LAMBDA,
];

/** The opener of what `closed` has just closed, unless that was only imagined. */
export function openerOf(closed: Simulation): Loc | null {
  const { stack, top, height, endedRuleLength } = closed;
  // A closer that does not decide its rule by itself is a bracket's, and that is at most this far down.
  const first = Math.max(Slot.Size, height - ((endedRuleLength || 4) - 1) * Slot.Size);
  const placeOf = (slot: number): Loc => new Loc(numberAt(stack, slot + Slot.Begin), numberAt(stack, slot + Slot.End));
  for (let slot = Math.min(top, height - Slot.Size); slot >= first; slot -= Slot.Size) {
    const [below, row] = [slot - Slot.Size, slot].map((at) => numberAt(stack, at + Slot.Row));
    if (INNER_OPENERS.some((token) => table[below + token] * Table.Width === row)) return placeOf(slot);
  }
  return first <= top && endedRuleLength > 0 ? placeOf(first) : null;
}
