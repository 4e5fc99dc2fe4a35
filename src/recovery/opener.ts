// Finds the construct that is still open at some point, and the token that opened it.

import { Table } from '../../generated/tables.js';
import { TokenType } from '../../generated/tokens.js';
import { begins, ends, rows } from '../parser/stack.js';
import { Loc } from '../source/loc.js';
import { table } from '../tables/parser.js';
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
  const { top, height, endedRuleLength } = closed;
  // A closer that does not decide its rule by itself is a bracket's, and that is at most this far down.
  const first = Math.max(1, height - (endedRuleLength || 4) + 1);
  for (let at = Math.min(top, height - 1); at >= first; at--) {
    if (INNER_OPENERS.some((token) => table[rows[at - 1] + token] * Table.Width === rows[at]))
      return new Loc(begins[at], ends[at]);
  }
  return first <= top && endedRuleLength > 0 ? new Loc(begins[first], ends[first]) : null;
}
