// What goes with a match whose new code is nothing: the comma of a pair; the comments, the `;` and the line of a
// statement; the tag of an ERB template that is left empty.

import { lineBreakLength } from '../../../../base/source/ascii.js';
import { isBlankAt } from '../../../../base/source/lines.js';
import { countBelow } from '../../../../base/source/search.js';
import type { Span } from '../../../../base/source/span.js';
import { isTemplate, type Tag } from '../../../../base/source/template.js';
import { type Node, Rewriter } from '../../../../index.js';
import type { Found } from '../../match.js';
import type { File } from '../file.js';
import type { Replacement } from '../replacement.js';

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
  const commaLength = /^[ \t]*,/.exec(file.textAt(span.end))?.[0].length ?? 0;
  const withOwnComma = { begin: span.begin, end: span.end + commaLength };
  const { top, bottom } = file.lines.around(withOwnComma);
  if (top !== -1 && bottom !== -1 && commaLength > 0) return withOwnComments(file, withOwnComma);
  const [previous, next] = [neighbourOf(found, -1), neighbourOf(found, 1)];
  const gap = next ? { begin: span.end, end: next.begin } : { begin: previous?.end ?? span.begin, end: span.begin };
  // A comment between the two is the neighbour's.
  if (file.commentsIn(gap).length > 0) return span;
  return { begin: Math.min(gap.begin, span.begin), end: Math.max(gap.end, span.end) };
}

/** The pair before or after the match. At the edge of a call's keywords, it is the argument beyond. */
function neighbourOf(found: Found, step: 1 | -1): Span | undefined {
  const { node: hash, parent: call } = found.above() ?? {};
  const beside = (items: readonly Node[], item: Node): Node | undefined => items[items.indexOf(item) + step];
  if (hash === undefined || !('pairs' in hash)) return undefined;
  const args: readonly Node[] =
    hash.type === 'Kwargs' && call && 'args' in call && Array.isArray(call.args) ? call.args : [];
  return (beside(hash.pairs, found.match.node) ?? beside(args, hash))?.expression_l;
}

/** Widens the removals among `replacements`, which are in order, over what they would leave behind. */
export function closeUpAround(file: File, replacements: readonly Replacement[]): void {
  const removals: Replacement[] = [];
  for (const replacement of replacements) {
    const isOutermost = replacement.begin >= (removals.at(-1)?.end ?? 0);
    if (replacement.isRemoval && isOutermost) removals.push(replacement);
  }
  if (removals.length === 0) return;
  const begins = removals.map(({ begin }) => begin);
  const removalsIn = ({ begin, end }: Span): Replacement[] =>
    removals.slice(countBelow(begins, begin), countBelow(begins, end));

  const rewriter = new Rewriter(file.code.result);
  for (const { begin, end } of removals) rewriter.remove_with_line({ begin, end });
  for (const { loc } of rewriter.edits()) widen(removalsIn(loc), loc);

  const { result } = file.code;
  if (!isTemplate(result)) return;
  const texts = new Set(result.texts.flatMap(({ begin, end }) => [begin, end]));
  for (const tag of result.tags) {
    const inTag = removalsIn(tag.code_l);
    if (inTag.length > 0 && isEmptied(file, tag, inTag)) widen(inTag, withUnprinted(file, tag, texts));
  }
}

/** Gives each byte of `span` to one of `removals`, which lie in it. */
function widen(removals: readonly Replacement[], span: Span): void {
  removals[0].begin = span.begin;
  for (const [index, removal] of removals.entries()) removal.end = removals[index + 1]?.begin ?? span.end;
}

/** Whether nothing but white space and the comment beside the last of `removals` is left of the tag. */
function isEmptied({ code }: File, { code_l }: Tag, removals: readonly Span[]): boolean {
  const ends = [code_l.begin, ...removals.map(({ end }) => end)];
  const rest = ends.map((begin, index) =>
    code.text({ begin, end: removals[index]?.begin ?? Math.max(begin, code_l.end) }),
  );
  return /^[\s;]*(?:#.*)?$/.test(rest.join(''));
}

/**
 * A tag with the white space that is not printed: its line, if it is alone on one, or the line break after `-%>`.
 * `texts` are the offsets at which printed text begins or ends.
 */
function withUnprinted({ input }: File, { loc }: Tag, texts: ReadonlySet<number>): Span {
  let { begin, end } = loc;
  while (!texts.has(begin) && isBlankAt(input, begin - 1)) begin--;
  while (!texts.has(end) && isBlankAt(input, end)) end++;
  return { begin, end: texts.has(end) ? end : end + lineBreakLength(input, end) };
}
