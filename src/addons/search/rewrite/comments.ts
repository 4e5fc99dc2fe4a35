// A comment inside kept code is kept with it. Any other in a match belongs to the code beside or below it, or to the
// code above it if an `end` is next. It goes where that code goes, and is dropped with it.

import { isTemplate } from '../../../base/source/template.js';
import type { Comment } from '../../../index.js';
import { beforeLineBreak, endsLine, isBlankAt } from '../../../tools/rewrite/lines.js';
import type { Chunk } from '../../../tools/rewrite/splice.js';
import type { Span } from '../term.js';
import type { Anchor, Draft } from './draft.js';
import type { File } from './file.js';

export interface Losses {
  /** The captures and the items that the template leaves out. */
  readonly dropped: readonly Span[];
  /** Whether the template has no code of its own, so that all else in the match is dropped too. */
  readonly dropsRest: boolean;
  /** The comments that the template has. A function may have pasted those of the match into it. */
  readonly pasted: readonly string[];
}

interface Placed {
  readonly side: 'beside' | 'above' | 'below';
  /** The comment, with the white space that goes along. */
  readonly span: Span;
  /** Null if it is dropped. */
  readonly owner: Anchor | null;
}

/** The chunks of `draft`, with each comment of `match` where it belongs. */
export function withComments(draft: Draft, file: File, match: Span, losses: Losses): Chunk[] {
  // Nothing stands in for code that has only moved.
  const anchors = draft.anchors
    .filter((anchor) => anchor.isKept || !draft.keepsSomeOf(anchor))
    .sort((a, b) => a.begin - b.begin || b.end - a.end);
  const comments = looseComments(file, match, anchors);
  if (comments.length === 0) return draft.chunks;
  const whole: Anchor = { ...match, first: 0, last: draft.chunks.length, shift: 0, isKept: false };
  const added = Array.from({ length: draft.chunks.length + 1 }, (): Chunk[] => []);
  const cuts: Span[] = [];
  const isGapWith = (chunk: Chunk, { location }: Comment): boolean =>
    chunk.kind === 'kept' && draft.gaps.has(chunk) && holds(chunk, location);
  for (const comment of comments) {
    // `<% # why %>` has a tag of its own, which stays where it is with the text around it.
    if (isTemplate(file.code.result) && draft.chunks.some((chunk) => isGapWith(chunk, comment))) continue;
    const { side, span, owner } = place(comment, file, anchors, whole, losses);
    // Where the gap next to its code still holds it, there is nothing to do.
    const gap = owner && draft.chunks[side === 'above' ? owner.first - 1 : owner.last];
    if (gap && isGapWith(gap, comment)) continue;
    cuts.push(span);
    if (owner === null) continue;
    if (side === 'above') added[owner.first].push({ kind: 'above', begin: comment.location.begin, end: span.end });
    else added[owner.last].push({ kind: side, chunks: [{ kind: 'kept', ...span, shift: owner.shift }] });
  }
  const kept = draft.chunks.map((chunk) =>
    chunk.kind === 'kept' && draft.gaps.has(chunk) ? without(chunk, cuts) : [chunk],
  );
  return added.flatMap((chunks, index) => [...chunks, ...(kept[index] ?? [])]);
}

function holds(outer: Span, inner: Span): boolean {
  return outer.begin <= inner.begin && inner.begin < outer.end;
}

function looseComments(file: File, match: Span, anchors: readonly Anchor[]): Comment[] {
  const found: Comment[][] = [];
  let at = match.begin;
  for (const { begin, end, isKept } of anchors) {
    if (!isKept) continue;
    found.push(file.commentsIn(at, begin));
    at = Math.max(at, end);
  }
  return [...found, file.commentsIn(at, match.end)].flat();
}

function place(comment: Comment, file: File, anchors: readonly Anchor[], whole: Anchor, losses: Losses): Placed {
  const { input, lines } = file;
  const { begin, end } = comment.location;
  const line = lines.of(lines.lineAt(begin));
  const previous = anchors.findLast((anchor) => anchor.end <= begin);
  const next = anchors.find((anchor) => anchor.begin >= end);
  const isGone =
    losses.dropped.some((span) => holds(span, comment.location)) ||
    losses.pasted.includes(file.code.text(comment.location).trim());
  const placed = (side: Placed['side'], span: Span, owner: Anchor | null): Placed => ({
    side,
    span,
    owner: isGone ? null : owner,
  });
  const droppedSince = (offset: number): boolean =>
    losses.dropped.some((span) => offset < span.end && span.end <= begin);

  // `if ready? # why`
  if (line.end < begin) {
    let from = begin;
    while (isBlankAt(input, from - 1)) from--;
    const span = { begin: from, end: beforeLineBreak(input, end) };
    if (previous && previous.end > line.begin) return placed('beside', span, previous);
    if (losses.dropsRest || droppedSince(line.begin)) return placed('beside', span, null);
    return placed('beside', span, next ? { ...next, last: next.first } : whole);
  }
  const following = file.codeAfter(comment);
  // `# rubocop:enable Style/Not`, as the last line of a body.
  if (previous && file.closesAt(following)) {
    const span = { begin: withBlankLines(file, lines.lineAt(begin), -1), end };
    return placed('below', span, losses.dropsRest && droppedSince(previous.end) ? null : previous);
  }
  const isOfDropped = losses.dropped.some((span) => span.begin === following) && next?.begin !== following;
  const isOfRest = losses.dropsRest && next?.begin !== following;
  const span = { begin: line.begin, end: withBlankLines(file, lines.lineAt(end), 1) };
  return placed('above', span, isOfDropped || isOfRest ? null : (next ?? whole));
}

/** The start of `line`, moved up or down over blank lines. */
function withBlankLines({ input, lines }: File, line: number, step: 1 | -1): number {
  const isBlank = (at: number): boolean => at >= 0 && at < lines.begins.length - 1 && endsLine(input, lines.of(at).end);
  let at = line;
  while (isBlank(step === 1 ? at : at - 1)) at += step;
  return lines.begins[at];
}

/** `cuts` are in order. */
function without(chunk: Chunk & Span, cuts: readonly Span[]): Chunk[] {
  const inside = cuts.filter((cut) => holds(chunk, cut));
  const begins = [chunk.begin, ...inside.map(({ end }) => end)];
  return begins.map((begin, index) => ({ ...chunk, begin, end: inside[index]?.begin ?? chunk.end }));
}
