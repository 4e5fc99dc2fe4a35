// Binary search, for the tables behind position look-ups.

/** The index of the last item of `ascending` that is at most `value`, or 0 if there is none. */
export function lastAtOrBelow(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** How many of the numbers are less than `value`. */
export function countBelow(ascending: readonly number[], value: number): number {
  return ascending[0] < value ? lastAtOrBelow(ascending, value - 1) + 1 : 0;
}
