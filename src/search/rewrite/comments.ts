// A comment inside a capture is copied with it. One in the rest of a match has no place in the template, and is given
// one: after the capture that it follows, if that ends a line there, or else above the line of the capture after it.

import type { Comment } from '../../index.js';
import type { Span } from '../term.js';
import type { Marks } from './marks.js';
import type { SourceMark } from './printer.js';
import type { Replacement } from './replacement.js';
import type { HoleMark } from './template.js';

export interface MovedComments {
  /** By the hole whose line they go above; null stands for the first line. */
  readonly above: Map<HoleMark | null, Comment[]>;
  /** The source that follows a hole's capture, up to the end of its last comment. */
  readonly after: Map<HoleMark, Span>;
}

/** `copied` holds the spans of the source that each hole of the template takes along. */
export function moveComments(
  replacement: Replacement,
  copied: [HoleMark, Span][],
  marks: Marks<SourceMark>,
): MovedComments {
  const moved: MovedComments = { above: new Map(), after: new Map() };
  const { code } = replacement.found.terms[0];
  const { text, snippet, span: whole } = replacement.layout;
  // A function may have pasted them into its template.
  const pasted = snippet.code.result.comments.map(({ location }) => snippet.code.text(location).trim());
  const sorted = copied.toSorted(([, a], [, b]) => a.begin - b.begin);
  for (let index = 0; index <= sorted.length; index++) {
    const [previous, last] = sorted[index - 1] ?? [null, null];
    const [next, first] = sorted[index] ?? [null, null];
    const gap = { begin: last?.end ?? replacement.begin, end: first?.begin ?? replacement.end };
    let end = gap.begin;
    let follows =
      previous !== null && sorted[index]?.[0] !== previous && /^[ \t]*\r?\n/.test(text.slice(previous.end, whole.end));
    for (const comment of commentsIn(gap, replacement, marks)) {
      const { location } = comment;
      const written = code.text(location);
      const copy = pasted.indexOf(written.trim());
      if (copy !== -1) {
        pasted.splice(copy, 1);
        continue;
      }
      follows &&= location.begin >= end && code.text({ begin: end, end: location.begin }).trim() === '';
      if (follows && previous !== null) {
        end = location.end;
        moved.after.set(previous, { begin: gap.begin, end: end - (written.endsWith('\r\n') ? 2 : 1) });
      } else {
        const above = moved.above.get(next) ?? [];
        above.push(comment);
        moved.above.set(next, above);
      }
    }
  }
  return moved;
}

/** The comments in `gap`, and in the interpolations of the heredocs that open there. */
function* commentsIn(gap: Span, replacement: Replacement, marks: Marks<SourceMark>): Generator<Comment> {
  const pending: [Span, Span][] = [[gap, replacement]];
  for (const [span, outer] of pending) {
    for (const mark of marks.within(span, outer, ({ kind }) => kind !== 'replacement')) {
      if (mark.kind === 'comment') yield mark.comment;
      else if (mark.kind === 'opener') pending.push([mark.body, mark.body]);
    }
  }
}
