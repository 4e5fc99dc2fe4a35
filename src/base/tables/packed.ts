// The generated tables are large and repetitive, so they ship as text: each row is an earlier row and its differences.
// Every character is scanned and copied several times when the package loads, so the text is as short as is quick to read.
// A row reads: the earlier row + 1 (0 for none), the row's commonest value, then a step for each difference. A number is
// two digits. A step is one digit: the columns that it passes over, times `Step.Count`, plus its kind.

export const enum Packing {
  /** The character code of the digit 0. */
  Zero = 35,
  Base = 92,
  /** A step passes over fewer columns than this. */
  Stride = 15,
  /** The largest number. */
  Largest = 92 * 92 - 1,
}

/** What a step writes. */
export const enum Step {
  /** The number that follows. */
  Given,
  /** One more than the last number. */
  Next,
  /** The last number. */
  Same,
  /** The commonest value of the row that was asked for, also in the rows that it builds on. */
  Commonest,
  Zero,
  /** Nothing: it passes over whole strides in place of columns. */
  Leap,
  Count,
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
  let cell = offset;
  let last = 0;
  for (let at = 4, { length } = text; at < length; ) {
    const digit = text.charCodeAt(at++) - Packing.Zero;
    const step = digit % Step.Count;
    const gap = ((digit - step) / Step.Count) | 0;
    if (step === Step.Leap) {
      cell += gap * Packing.Stride;
      continue;
    }
    if (step === Step.Given) {
      last = numberAt(text, at);
      at += 2;
    } else if (step === Step.Next) {
      last += 1;
    }
    cell += gap;
    table[cell++] = step <= Step.Same ? last : step === Step.Commonest ? commonest : 0;
  }
}
