// The parse table in memory. A file reaches few of the states, so each row is unpacked when it is first needed.

import { STATE_ROWS, Table } from '../../../generated/tables.js';
import { unpackRow } from './packed.js';

export const table: Uint16Array = new Uint16Array(Table.States * Table.Width);

/** Makes sure of the row that starts at `row`. Returns false if it was there already. */
export function unpackState(row: number): boolean {
  if (table[row + Table.NoToken] !== 0) return false;
  unpackRow(STATE_ROWS, row / Table.Width, table, row);
  return true;
}

/** What the state whose row starts at `row` does on `token`, which may be `Table.NoToken`. */
export function actionAt(row: number, token: number): number {
  unpackState(row);
  return table[row + token];
}
