// The second half of applying edits. To Ruby, a heredoc's body starts after the first line break that follows its
// opener, so each is put down by that rule. Where no edit disturbs a body, that is where it was.

import { Byte } from '../../base/source/ascii.js';
import { beforeLineBreak, lineBreakOf, startsLine } from '../../base/source/lines.js';
import { copy, type Piece, type Segment } from './edit.js';

/** Input that ends at a terminator does not get the line break above that body for its last. */
export function layOut(input: Uint8Array, segments: readonly Segment[], endsAtTerminator: boolean): Piece[] {
  let lineBreak: Uint8Array | undefined;
  const pieces: Piece[] = [];
  /** What is still to be written, last first. Heredocs nest too deeply for recursion. */
  const rest = segments.toReversed();
  const waiting: (readonly Segment[])[] = [];
  let isAtLineStart = true;
  let owesLineBreak = false;
  let endsBare = endsAtTerminator;

  function write(piece: Piece, endsLine: boolean): void {
    if (owesLineBreak) {
      lineBreak ??= lineBreakOf(input);
      pieces.push(lineBreak);
    }
    pieces.push(piece);
    owesLineBreak = false;
    isAtLineStart = endsLine;
  }

  function releaseBodies(): void {
    for (const body of waiting.splice(0).reverse()) for (const segment of body.toReversed()) rest.push(segment);
  }

  /** How many of `bytes` come before the bodies that wait; 0 if these do not go there. */
  function lengthAboveBodies(bytes: Uint8Array): number {
    return waiting.length === 0 ? 0 : bytes.indexOf(Byte.LineFeed) + 1;
  }

  for (let segment = rest.pop(); segment !== undefined || waiting.length > 0; segment = rest.pop()) {
    if (segment === undefined) {
      owesLineBreak = !isAtLineStart;
      endsBare ||= owesLineBreak;
      releaseBodies();
    } else if (segment.kind === 'copy' && segment.begin < segment.end) {
      const above = lengthAboveBodies(input.subarray(segment.begin, segment.end));
      const end = above === 0 ? segment.end : segment.begin + above;
      write({ begin: segment.begin, end }, startsLine(input, end));
      if (above === 0) continue;
      rest.push(copy(end, segment.end));
      releaseBodies();
    } else if (segment.kind === 'text' && segment.bytes.length > 0) {
      const above = segment.exact ? 0 : lengthAboveBodies(segment.bytes);
      const bytes = above === 0 ? segment.bytes : segment.bytes.subarray(0, above);
      write(bytes, bytes.at(-1) === Byte.LineFeed);
      if (above === 0) continue;
      rest.push({ kind: 'text', bytes: segment.bytes.subarray(above) });
      releaseBodies();
    } else if (segment.kind === 'body') waiting.push(segment.segments);
    else if (segment.kind === 'bodies now') releaseBodies();
    else if (segment.kind === 'line start') owesLineBreak = !isAtLineStart;
  }
  const last = pieces.at(-1);
  if (endsBare && last !== undefined && 'end' in last) {
    return pieces.with(-1, { begin: last.begin, end: Math.max(last.begin, beforeLineBreak(input, last.end)) });
  }
  return owesLineBreak && input.at(-1) === Byte.LineFeed ? [...pieces, lineBreakOf(input)] : pieces;
}
