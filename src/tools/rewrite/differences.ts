// The output as edits of the input: what lies between the pieces that have stayed in their place.

import { sameBytes } from '../../base/source/lines.js';
import type { Span } from '../../base/source/span.js';
import { join, lengthOf, type Piece } from './edit.js';

export interface Difference extends Span {
  readonly bytes: Uint8Array;
}

/** Sorted, and never touching. */
export function differences(input: Uint8Array, pieces: readonly Piece[]): Difference[] {
  const all = [...merged(pieces), { begin: input.length, end: input.length }];
  const found: Difference[] = [];
  let [next, reached] = [0, 0];
  for (const [index, { begin, end }] of staying(all)) {
    const bytes = join(input, all.slice(next, index));
    if (!sameBytes(bytes, input.subarray(reached, begin))) found.push({ begin: reached, end: begin, bytes });
    [next, reached] = [index + 1, end];
  }
  return found;
}

function merged(pieces: readonly Piece[]): Piece[] {
  const all: Piece[] = [];
  for (const piece of pieces) {
    const last = all.at(-1);
    const goesOn = last !== undefined && 'end' in last && 'end' in piece && last.end === piece.begin;
    if (goesOn) all[all.length - 1] = { begin: last.begin, end: piece.end };
    else if (lengthOf(piece) > 0) all.push(piece);
  }
  return all;
}

/** Pieces of the input that are in order, with their indexes. Of two that have changed places, the longer stays. */
function staying(pieces: readonly Piece[]): [number, Span][] {
  const kept: [number, Span][] = [];
  for (const [index, piece] of pieces.entries()) {
    if (!('end' in piece)) continue;
    let [count, lost] = [kept.length, 0];
    while (count > 0 && kept[count - 1][1].end > piece.begin && lost <= lengthOf(piece))
      lost += lengthOf(kept[--count][1]);
    if (lost <= lengthOf(piece)) kept.splice(count, kept.length, [index, piece]);
  }
  return kept;
}
