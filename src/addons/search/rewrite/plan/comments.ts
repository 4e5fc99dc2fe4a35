// A comment inside copied code is copied with it. Any other comment in a match goes where its code goes, and is dropped
// with it. `CommentOwners` says which code that is.

import { CLOSING_WORDS } from '../../../../../generated/words.js';
import { beforeLineBreak, endsLine, isBlankAt } from '../../../../base/source/lines.js';
import { outerFirst, type Span } from '../../../../base/source/span.js';
import { isTemplate } from '../../../../base/source/template.js';
import type { Comment } from '../../../../index.js';
import { List, spanOf, type Term } from '../../term.js';
import type { Chunk, KeptChunk } from '../chunk.js';
import type { File } from '../file.js';
import type { Replacement } from '../replacement.js';
import type { Draft, PlacedCode } from './draft.js';

/** What ends a body or a list: `end`, `else` or `)`, but not the key `end:`. */
const CLOSER = new RegExp(`^(?:[)\\]}]|(?:${CLOSING_WORDS.join('|')})(?![\\w?!:]))`);

/** Where a comment goes. */
interface Move {
  readonly side: 'beside' | 'above' | 'below';
  /** The comment, with the white space that goes along. */
  readonly span: Span;
  /** Null if it is dropped. */
  readonly to: PlacedCode | null;
}

/** The chunks of `draft`, with each comment of the match where it belongs. */
export function withComments(draft: Draft, replacement: Replacement): readonly Chunk[] {
  const { file } = replacement;
  // Nothing stands in for code that has only moved.
  const placed = draft.placed.filter((code) => code.how !== 'replaced' || !draft.keepsSomeOf(code)).sort(outerFirst);
  const comments = looseComments(replacement, placed);
  if (comments.length === 0) return draft.chunks;
  const mover = new CommentMover(draft, replacement, placed);
  const added = Array.from({ length: draft.chunks.length + 1 }, (): Chunk[] => []);
  const cuts: Span[] = [];
  const isGap = (chunk: Chunk | undefined): chunk is KeptChunk => chunk !== undefined && draft.gaps.has(chunk);
  for (const comment of comments) {
    const isGapWithIt = (chunk: Chunk | undefined): boolean => isGap(chunk) && holdsStart(chunk, comment.location);
    // `<% # why %>` has a tag of its own, which stays where it is with the text around it.
    if (isTemplate(file.code.result) && draft.chunks.some(isGapWithIt)) continue;
    const { side, span, to } = mover.moveOf(comment);
    // Where the gap next to its code still holds it, there is nothing to do.
    if (to && isGapWithIt(draft.chunks[side === 'above' ? to.first - 1 : to.last])) continue;
    cuts.push(span);
    if (to === null) continue;
    if (side === 'above') added[to.first].push({ kind: 'above', begin: comment.location.begin, end: span.end });
    else added[to.last].push({ kind: side, chunks: [{ kind: 'kept', ...span, shift: to.shift }] });
  }
  const kept = draft.chunks.map((chunk) => (isGap(chunk) ? without(chunk, cuts) : [chunk]));
  return added.flatMap((chunks, index) => [...chunks, ...(kept[index] ?? [])]);
}

/** The comments of the match that are in no copied code. */
function looseComments({ file, begin, end }: Replacement, placed: readonly PlacedCode[]): Comment[] {
  const found: Comment[][] = [];
  let at = begin;
  for (const code of placed.filter(({ how }) => how === 'copied')) {
    found.push(file.commentsIn({ begin: at, end: code.begin }));
    at = Math.max(at, code.end);
  }
  return [...found, file.commentsIn({ begin: at, end })].flat();
}

class CommentMover {
  readonly #file: File;
  /** In source order. */
  readonly #placed: readonly PlacedCode[];
  /** All of the new code, for a comment that finds nothing nearer. */
  readonly #whole: PlacedCode;
  /** The statements and items that the template leaves out. */
  readonly #dropped: readonly Span[];
  /** Those, and the other captures that it leaves out. */
  readonly #allDropped: readonly Span[];
  /** Whether the template has no code of its own, so that all of the match but its captures is dropped. */
  readonly #keepsOnlyCaptures: boolean;
  /** A function may have pasted comments of the match into the template. */
  readonly #inTemplate: readonly string[];

  constructor(draft: Draft, replacement: Replacement, placed: readonly PlacedCode[]) {
    const { file, begin, end, template } = replacement;
    const { code, root } = template.snippet;
    this.#file = file;
    this.#placed = placed;
    this.#whole = { begin, end, first: 0, last: draft.chunks.length, shift: 0, how: 'replaced' };
    const droppedOf = (pattern: readonly Term[]): Span[] =>
      pattern
        .map((term) => replacement.matched(term))
        .filter(({ length }) => length > 0)
        .map(spanOf)
        .filter((span) => !draft.keepsSomeOf(span));
    this.#dropped = droppedOf(itemsThatCanGo(replacement));
    this.#allDropped = [...this.#dropped, ...droppedOf(replacement.found.pattern.holes)];
    this.#keepsOnlyCaptures = root.items.every(({ hole }) => hole !== null);
    this.#inTemplate = code.result.comments.map(({ location }) => code.text(location).trim());
  }

  moveOf(comment: Comment): Move {
    const { location } = comment;
    const { side, offset } = this.#file.lines.comments.ownerOf(comment);
    const previous = this.#placed.findLast(({ end }) => end <= location.begin);
    const next = this.#placed.find(({ begin }) => begin >= location.end);
    let move: Move;
    if (side === 'beside') move = this.#beside(location, previous, next);
    else if (previous && CLOSER.test(this.#file.textAt(offset))) move = this.#below(location, offset, previous);
    else move = this.#above(location, offset, next);
    const isInDropped = this.#allDropped.some((span) => holdsStart(span, location));
    return isInDropped || this.#inTemplate.includes(this.#file.code.text(location).trim())
      ? { ...move, to: null }
      : move;
  }

  /** `if ready? # why` */
  #beside(comment: Span, previous: PlacedCode | undefined, next: PlacedCode | undefined): Move {
    const { input, lines } = this.#file;
    const lineBegin = lines.begins[lines.lineAt(comment.begin)];
    let { begin } = comment;
    while (isBlankAt(input, begin - 1)) begin--;
    const span = { begin, end: beforeLineBreak(input, comment.end) };
    if (previous && previous.end > lineBegin) return { side: 'beside', span, to: previous };
    if (this.#keepsOnlyCaptures || this.#dropsBetween(lineBegin, comment)) return { side: 'beside', span, to: null };
    // Nothing is left of its line, so it ends the one on which the next code starts.
    return { side: 'beside', span, to: next ? { ...next, last: next.first } : this.#whole };
  }

  /** `# rubocop:enable Style/Not`, as the last line of a body, stays below the code above it. */
  #below(comment: Span, closer: number, previous: PlacedCode): Move {
    const { lines } = this.#file;
    const span = { begin: this.#pastBlankLines(comment.begin, -1), end: comment.end };
    if (this.#keepsOnlyCaptures && this.#dropsBetween(previous.end, comment)) return { side: 'below', span, to: null };
    // If its body is gone, it is as deep as that code.
    const isBodyGone = !this.#placed.some(({ begin }) => begin === closer);
    const dedent = isBodyGone ? lines.depthAt(comment.begin) - lines.depthAt(previous.begin) : 0;
    return { side: 'below', span, to: { ...previous, shift: previous.shift - dedent } };
  }

  /** `offset` is where the code below it begins. */
  #above(comment: Span, offset: number, next: PlacedCode | undefined): Move {
    const { lines } = this.#file;
    const span = { begin: lines.begins[lines.lineAt(comment.begin)], end: this.#pastBlankLines(comment.end, 1) };
    const isDropped = this.#keepsOnlyCaptures || this.#dropped.some(({ begin }) => begin === offset);
    return { side: 'above', span, to: isDropped && next?.begin !== offset ? null : (next ?? this.#whole) };
  }

  #dropsBetween(offset: number, comment: Span): boolean {
    return this.#dropped.some(({ end }) => offset < end && end <= comment.begin);
  }

  /** The start of the line of `offset`, moved up or down over blank lines. */
  #pastBlankLines(offset: number, step: 1 | -1): number {
    const { input, lines } = this.#file;
    const isBlank = (line: number): boolean =>
      line >= 0 && line < lines.begins.length - 1 && endsLine(input, lines.of(line).end);
    let line = lines.lineAt(offset);
    while (isBlank(step === 1 ? line : line - 1)) line += step;
    return lines.begins[line];
  }
}

/**
 * The items of the pattern that are gone if nothing of them is kept: holes, and those whose list is still there. The
 * `$V.id` of `$X.map { |$V| $V.id }` is not one, as `$X.pluck(:id)` says the same in another way.
 */
function itemsThatCanGo({ comparison, found }: Replacement): Term[] {
  const inLists = comparison.patternTerms.flatMap((holder) => {
    const items = holder.parts.flatMap((part) => (part instanceof List ? part.spread : []));
    return comparison.isEdited(holder) ? items : items.filter(({ hole }) => hole !== null);
  });
  return found.terms.length > 1 ? [...inLists, ...found.pattern.root.items] : inLists;
}

function holdsStart(outer: Span, { begin }: Span): boolean {
  return outer.begin <= begin && begin < outer.end;
}

/** `cuts` are in order. */
function without(chunk: KeptChunk, cuts: readonly Span[]): Chunk[] {
  const inside = cuts.filter((cut) => holdsStart(chunk, cut));
  const begins = [chunk.begin, ...inside.map(({ end }) => end)];
  return begins.map((begin, index) => ({ ...chunk, begin, end: inside[index]?.begin ?? chunk.end }));
}
