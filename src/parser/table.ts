// The parse table in memory. A file reaches few of the states, so each row is unpacked when it is first needed.

import { STATE_ROWS, Table } from '../../generated/tables.js';
import { unpackRow } from '../packed-table.js';

export const table: Uint16Array = new Uint16Array(Table.States * Table.Width);

/** What the state whose row starts at `row` does before it sees a token: a reduction, or `Table.NeedsToken`. */
export function decisionAt(row: number): number {
  if (table[row + Table.Decision] === 0) unpackRow(STATE_ROWS, row / Table.Width, table, row);
  return table[row + Table.Decision];
}
