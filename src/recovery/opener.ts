// Finds the token that opened what is still open, such as the `(` of `go(1,`, for an error to point at. The caller closes
// the construct in a simulation, and the rule that this ends shows how far down the stack its opener lies.

import { Table } from '../../generated/tables.js';
import { TokenType } from '../../generated/tokens.js';
import { Loc } from '../base/source/loc.js';
import { table } from '../base/tables/parser.js';
import { begins, ends, rows } from '../parser/stack.js';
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
  // After `go(1)` a block may follow, so the rule is not known yet. Such a closer is a bracket, at most 4 symbols from
  // its opener.
  const first = Math.max(1, height - (endedRuleLength || 4) + 1);
  for (let at = Math.min(top, height - 1); at >= first; at--) {
    if (INNER_OPENERS.some((token) => table[rows[at - 1] + token] * Table.Width === rows[at]))
      return new Loc(begins[at], ends[at]);
  }
  return first <= top && endedRuleLength > 0 ? new Loc(begins[first], ends[first]) : null;
}
