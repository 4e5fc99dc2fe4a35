// The generated tables are large and repetitive, so they ship as text: each row is an earlier row and its differences.
// A row reads: the earlier row + 1 (0 for none), the row's commonest value, then a column and a value for each
// difference. Each number is two characters.

export const enum Packing {
  /** The character code of the digit 0. */
  Zero = 35,
  Base = 92,
  /** As a value, stands for the commonest one of the row being read. */
  Commonest = 92 * 92 - 1,
}

function numberAt(text: string, index: number): number {
  return (text.charCodeAt(index) - Packing.Zero) * Packing.Base + text.charCodeAt(index + 1) - Packing.Zero;
}

/** Writes row `index` into `table` from `offset` on, where it must hold zeros. */
export function unpackRow(rows: readonly string[], index: number, table: Uint16Array, offset: number): void {
  overlay(rows, index, table, offset, numberAt(rows[index], 2));
}

function overlay(rows: readonly string[], index: number, table: Uint16Array, offset: number, commonest: number): void {
  const text = rows[index];
  const earlier = numberAt(text, 0) - 1;
  if (earlier >= 0) overlay(rows, earlier, table, offset, commonest);
  for (let i = 4; i < text.length; i += 4) {
    const value = numberAt(text, i + 2);
    table[offset + numberAt(text, i)] = value === Packing.Commonest ? commonest : value;
  }
}
