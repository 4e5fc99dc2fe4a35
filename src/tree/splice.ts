// Applying edits to bytes, whether those are the decoded input or the file in its own encoding.

export interface Splice {
  readonly begin: number;
  readonly end: number;
  readonly bytes: Uint8Array;
}

/** A copy of `input` with the `splices`, which are in order and do not overlap. */
export function applySplices(input: Uint8Array, splices: readonly Splice[]): Uint8Array {
  const growth = splices.reduce((sum, { begin, end, bytes }) => sum + bytes.length - (end - begin), 0);
  const output = new Uint8Array(input.length + growth);
  let read = 0;
  let written = 0;
  for (const { begin, end, bytes } of splices) {
    output.set(input.subarray(read, begin), written);
    written += begin - read;
    output.set(bytes, written);
    written += bytes.length;
    read = end;
  }
  output.set(input.subarray(read), written);
  return output;
}
