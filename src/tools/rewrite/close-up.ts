// Closes the gap that a removed statement leaves. Whether its line is now empty depends on the other edits of that
// line, so this waits until all are known, and takes only white space and `;` that none of them has claimed.

import { Byte, lineBreakLength } from '../../base/source/ascii.js';
import { endsLine, isFillerAt, mayRunOn, startsLine } from '../../base/source/lines.js';
import type { Span } from '../../base/source/span.js';
import type { Edit } from './edit.js';

interface Reach {
  /** The runs of filler on the way. */
  readonly gaps: Span[];
  readonly offset: number;
  /** Of the first edit that was not passed. */
  readonly index: number;
}

/** The further removals that `edits`, which are in order, call for. */
export function closeUp(input: Uint8Array, edits: readonly Edit[]): Edit[] {
  const removals: Edit[] = [];
  for (let index = 0; index < edits.length; index++) {
    const { closesUp, exact } = edits[index];
    if (!closesUp) continue;
    const left = reach(input, edits, index, -1);
    const right = reach(input, edits, index, 1);
    for (const gap of gapsToClose(input, edits, left, right)) removals.push({ ...gap, segments: [], exact });
    index = right.index - 1;
  }
  return removals;
}

function gapsToClose(input: Uint8Array, edits: readonly Edit[], left: Reach, right: Reach): Span[] {
  const [previous, next]: (Edit | undefined)[] = [edits[left.index], edits[right.index]];
  const isFirst = startsLine(input, left.offset) && (previous?.end !== left.offset || endsInLineBreak(input, previous));
  const lineEnd = right.offset + lineBreakLength(input, right.offset);
  // Lines that are put in after a last line without a line break do not belong to it.
  const isTaken =
    next !== undefined && next.segments[0]?.kind !== 'line start' && next.begin < Math.max(lineEnd, right.offset + 1);
  const isLast = !isTaken && endsLine(input, right.offset);
  if (isFirst && isLast) return [...left.gaps, ...right.gaps, { begin: right.offset, end: lineEnd }];
  if (isFirst || isTaken || mayRunOn(input, left.offset)) return right.gaps;
  if (isLast) return [...left.gaps, ...right.gaps];
  return input[right.offset] === Byte.Hash ? [...left.gaps, ...right.gaps.slice(0, -1)] : right.gaps;
}

/** Goes from the edit at `from` in one direction, over filler and removed code, to the first thing that stays. */
function reach(input: Uint8Array, edits: readonly Edit[], from: number, step: 1 | -1): Reach {
  const [near, far] = step === 1 ? (['begin', 'end'] as const) : (['end', 'begin'] as const);
  const gaps: Span[] = [];
  for (let index = from + step; ; index += step) {
    const edit: Edit | undefined = edits[index];
    const start = edits[index - step][far];
    let offset = start;
    while (offset !== edit?.[near] && isFillerAt(input, step === 1 ? offset : offset - 1)) offset += step;
    if (offset !== start) gaps.push({ begin: Math.min(start, offset), end: Math.max(start, offset) });
    const isAtBreak = startsLine(input, offset);
    if (isAtBreak || offset !== edit?.[near] || !removesCode(edit)) return { gaps, offset, index };
  }
}

function removesCode({ segments, exact, closesUp, isHalf }: Edit): boolean {
  return closesUp || (segments.length === 0 && !exact && !isHalf);
}

/** Whether what comes after `edit`, which ends at the start of a line, still starts one. */
function endsInLineBreak(input: Uint8Array, { begin, segments }: Edit): boolean {
  const last = segments.at(-1);
  return last?.kind === 'text' ? last.bytes.at(-1) === Byte.LineFeed : last === undefined && startsLine(input, begin);
}
