// Many reductions only rename a value: a `string` is a `primary`. Where such a reduction is all that a state can do,
// the table leads straight to the state after it, and the parser never takes the step.

import type { Rule } from './numbering.js';
import type { Row } from './table.js';

export function takeShortcuts(rows: readonly Row[], onlyRenames: (rule: Rule) => boolean): Row[] {
  return rows.map((row) => {
    const shifts = new Map<number, number>();
    for (const [symbol, first] of row.shifts) {
      let next = first;
      for (let rule = rows[next].onlyReduction; rule && onlyRenames(rule); rule = rows[next].onlyReduction) {
        next = row.shifts.get(rule.target) ?? next;
      }
      shifts.set(symbol, next);
    }
    return { ...row, shifts };
  });
}
