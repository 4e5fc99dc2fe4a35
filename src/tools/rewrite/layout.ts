// The second half of applying edits. To Ruby, a heredoc's body starts after the first line break that follows its
// opener, so each is put down by that rule. Where no edit disturbs a body, that is where it was.

import { Byte } from '../../base/source/ascii.js';
import { copy, type Part, type Piece } from './edit.js';
import { beforeLineBreak, lineBreakOf, startsLine } from './lines.js';

/** `bare` says that the input ends at a terminator, and so does not get the line break above that body for its last. */
export function layOut(input: Uint8Array, parts: readonly Part[], bare: boolean): Piece[] {
  let lineBreak: Uint8Array | undefined;
  const pieces: Piece[] = [];
  /** What is still to be written, last first. Heredocs nest too deeply for recursion. */
  const rest = parts.toReversed();
  const waiting: (readonly Part[])[] = [];
  let isAtLineStart = true;
  let owesLineBreak = false;
  let endsBare = bare;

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
    for (const body of waiting.splice(0).reverse()) for (const part of body.toReversed()) rest.push(part);
  }

  /** How many of `bytes` come before the bodies that wait; 0 if these do not go there. */
  function lengthAboveBodies(bytes: Uint8Array): number {
    return waiting.length === 0 ? 0 : bytes.indexOf(Byte.LineFeed) + 1;
  }

  for (let part = rest.pop(); part !== undefined || waiting.length > 0; part = rest.pop()) {
    if (part === undefined) {
      owesLineBreak = !isAtLineStart;
      endsBare ||= owesLineBreak;
      releaseBodies();
    } else if (part.kind === 'copy' && part.begin < part.end) {
      const above = lengthAboveBodies(input.subarray(part.begin, part.end));
      const end = above === 0 ? part.end : part.begin + above;
      write({ begin: part.begin, end }, startsLine(input, end));
      if (above === 0) continue;
      rest.push(copy(end, part.end));
      releaseBodies();
    } else if (part.kind === 'text' && part.bytes.length > 0) {
      const above = part.exact ? 0 : lengthAboveBodies(part.bytes);
      const bytes = above === 0 ? part.bytes : part.bytes.subarray(0, above);
      write(bytes, bytes.at(-1) === Byte.LineFeed);
      if (above === 0) continue;
      rest.push({ kind: 'text', bytes: part.bytes.subarray(above) });
      releaseBodies();
    } else if (part.kind === 'body') waiting.push(part.parts);
    else if (part.kind === 'bodies now') releaseBodies();
    else if (part.kind === 'line start') owesLineBreak = !isAtLineStart;
  }
  const last = pieces.at(-1);
  if (endsBare && last !== undefined && 'end' in last) {
    return pieces.with(-1, { begin: last.begin, end: Math.max(last.begin, beforeLineBreak(input, last.end)) });
  }
  return owesLineBreak && input.at(-1) === Byte.LineFeed ? [...pieces, lineBreakOf(input)] : pieces;
}
