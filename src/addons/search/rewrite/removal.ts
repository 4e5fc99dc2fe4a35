// What goes with a match whose new code is nothing: the comma of a pair; the comments, the `;` and the line of a statement.

import type { Node } from '../../../index.js';
import { closeUp } from '../../../tools/rewrite/close-up.js';
import type { Found } from '../match.js';
import type { Span } from '../term.js';
import type { File } from './file.js';

export function withBelongings(file: File, found: Found, span: Span): Span {
  const parent = found.above()?.node;
  if (parent?.type === 'Hash' || parent?.type === 'Kwargs') return withComma(file, found, span);
  return withOwnComments(file, span);
}

/** Code that has its lines to itself, with the comments directly above it and the one at its end. */
export function withOwnComments(file: File, span: Span): Span {
  const { above, beside, top, bottom } = file.lines.around(span);
  if (top === -1 || bottom === -1) return span;
  const whole = { begin: above[0]?.begin ?? span.begin, end: beside?.end ?? span.end };
  return file.isAllCode(whole) ? whole : span;
}

function withComma(file: File, found: Found, span: Span): Span {
  const { node: parent, parent: call } = found.above() ?? {};
  const pairs: readonly Node[] = parent && 'pairs' in parent ? parent.pairs : [];
  const args: readonly Node[] =
    parent?.type === 'Kwargs' && call && 'args' in call && Array.isArray(call.args) ? call.args : [];
  const [index, outer] = [pairs.indexOf(found.match.node), parent ? args.indexOf(parent) : -1];
  const [previous, next] = [-1, 1].map(
    (step): Span | undefined => (pairs[index + step] ?? args[outer + step])?.expression_l,
  );
  const comma = /^[ \t]*,/.exec(String.fromCharCode(...file.input.subarray(span.end, span.end + 40)))?.[0].length ?? 0;
  const { top, bottom } = file.lines.around({ begin: span.begin, end: span.end + comma });
  // On lines of its own, with its own comma.
  if (top !== -1 && bottom !== -1 && comma > 0)
    return withOwnComments(file, { begin: span.begin, end: span.end + comma });
  const wider = next ? { begin: span.begin, end: next.begin } : { begin: previous?.end ?? span.begin, end: span.end };
  // A comment between the two is the neighbour's.
  const comments = [...file.commentsIn(wider.begin, span.begin), ...file.commentsIn(span.end, wider.end)];
  return comments.length === 0 ? wider : span;
}

/** Widens `removals`, which are in order, over the white space and the `;` that they leave behind. */
export function closeUpAround(file: File, removals: readonly { begin: number; end: number }[]): void {
  let reached = 0;
  const outermost = removals.filter(({ begin, end }) => {
    const isInside = begin < reached;
    reached = Math.max(reached, end);
    return !isInside;
  });
  const byEnd = new Map(outermost.map((removal) => [removal.end, removal]));
  const byBegin = new Map(outermost.map((removal) => [removal.begin, removal]));
  const edits = outermost.map(({ begin, end }) => ({ begin, end, parts: [], exact: false, closesUp: true }));
  for (const gap of closeUp(file.input, edits)) {
    const [before, after] = [byEnd.get(gap.begin), byBegin.get(gap.end)];
    if (!file.isAllCode({ begin: gap.begin - 1, end: gap.end + 1 })) continue;
    if (before) byEnd.set(gap.end, Object.assign(before, { end: gap.end }));
    else if (after) after.begin = gap.begin;
  }
}
