// Compares a template with its pattern, once for all matches. A term of the template gets as its partner the term of
// the pattern that it is most like, and is then written as an edit of what that one matched:
//
//     $X.where($$$A).first   to   $X.find_by($$$A)       `find_by` is an edit of `where`, not of `first`

import type { Snippet } from '../snippet.js';
import { isNoBlock, List, type Part, type Span, subterms, Term } from '../term.js';
import { Slots } from './slots.js';

/** Terms that lie deeper are written as the template has them, so that nothing here recurses without limit. */
const DEEPEST = 40;

export class Comparison {
  readonly pattern: Snippet;
  /** Whether the template is the pattern itself, which can only be asking for its spelling. */
  readonly isSame: boolean;
  /** The terms of each, parents first, down to `DEEPEST`. */
  readonly patternTerms: readonly Term[];
  readonly templateTerms: readonly Term[];
  readonly #partners = new Map<Term, Term>();
  readonly #likeness = new Map<Term, Map<Term, number>>();
  readonly #slots = new Map<Term | null, Slots>();
  readonly #reached: ReadonlySet<Term>;

  constructor(pattern: Snippet, template: Snippet) {
    this.pattern = pattern;
    this.isSame = pattern.code.text(pattern.span).trim() === template.code.text(template.span).trim();
    this.patternTerms = termsBelow(pattern.root.items);
    this.templateTerms = termsBelow(template.root.items);
    this.#reached = new Set(this.templateTerms);
    const free = new Set(this.patternTerms.filter(({ hole }) => hole === null));
    const opposite = new Map<Term, Term>(this.align(template.root, pattern.root));
    for (const term of this.templateTerms) {
      const partner = this.#bestFor(term, free, opposite.get(term));
      if (partner === undefined) continue;
      this.#partners.set(term, partner);
      free.delete(partner);
      for (const [ours, theirs] of this.#counterparts(term, partner)) opposite.set(ours, theirs);
    }
  }

  partnerOf(term: Term): Term | undefined {
    return this.#partners.get(term);
  }

  /** For a term of the pattern or the template. */
  slotsOf(term: Term | null): Slots {
    const slots = this.#slots.get(term) ?? new Slots(term);
    this.#slots.set(term, slots);
    return slots;
  }

  /** Whether the terms below `term` of the template have been compared. */
  goesBelow(term: Term): boolean {
    return subterms(term).every((below) => below.kind === 'text' || this.#reached.has(below));
  }

  /** For the items of a template's list, the items of the pattern's in whose place they stand. */
  align(template: List, pattern: List): Map<Term, Term> {
    const places = new Map<Term, Term>();
    const wanted = pattern.spread.filter((item) => !isNoBlock(item));
    const free = new Set(wanted);
    const take = (item: Term, place: Term | undefined): void => {
      if (place !== undefined && !places.has(item) && free.delete(place)) places.set(item, place);
    };
    const items = template.spread;
    for (const item of items)
      take(
        item,
        [...free].find((place) => isSpeltAlike(item, place)),
      );
    for (const item of items) take(item, this.#partners.get(item));
    // `required: false` to `optional: true`: what is left takes the place after that of the item before it.
    for (const [index, item] of items.entries()) {
      const before = places.get(items[index - 1]);
      if (index === 0 || before !== undefined) take(item, wanted[before ? wanted.indexOf(before) + 1 : 0]);
    }
    return places;
  }

  #bestFor(term: Term, free: ReadonlySet<Term>, opposite: Term | undefined): Term | undefined {
    let best: Term | undefined;
    // To be of one kind is enough only in the same place.
    let most = 1;
    for (const candidate of free) {
      const likeness = this.#likenessOf(term, candidate, 0);
      const score = likeness + (candidate === opposite ? 0.5 : 0);
      if (score <= most) continue;
      // `$X.where($$$A)` to `$X.where($$$A).first`: the partner of `where` is not to be taken by `first`.
      const isWanted = this.templateTerms.some(
        (other) => other !== term && !this.#partners.has(other) && this.#likenessOf(other, candidate, 0) > likeness,
      );
      if (!isWanted) [best, most] = [candidate, score];
    }
    return best;
  }

  /** 0 for terms of which one is no edit of the other. Each name or hole that they have in one place adds to it. */
  #likenessOf(ours: Term, theirs: Term, depth: number): number {
    if (ours.hole !== null || theirs.hole !== null || ours.kind === 'name') return isSpeltAlike(ours, theirs) ? 2 : 0;
    if (ours.kind !== theirs.kind || isOperator(ours) !== isOperator(theirs) || depth > DEEPEST) return 0;
    const known = this.#likeness.get(ours) ?? new Map<Term, number>();
    this.#likeness.set(ours, known);
    let sum = known.get(theirs);
    if (sum !== undefined) return sum;
    sum = isSpeltAlike(ours, theirs) ? 2 : 1;
    for (const { key, part } of this.slotsOf(ours).all) {
      const others = termsIn(this.slotsOf(theirs).get(key)?.part);
      for (const term of termsIn(part))
        sum += others.reduce((most, other) => Math.max(most, this.#likenessOf(term, other, depth + 1)), 0);
    }
    known.set(theirs, sum);
    return sum;
  }

  *#counterparts(ours: Term, theirs: Term): Generator<[Term, Term]> {
    for (const { key, part } of this.slotsOf(ours).all) {
      const other = this.slotsOf(theirs).get(key)?.part;
      if (part instanceof Term && other instanceof Term) yield [part, other];
      if (part instanceof List && other instanceof List) yield* this.align(part, other);
    }
  }
}

export function isSpeltAlike(ours: Term, theirs: Term): boolean {
  const length = ({ begin, end }: Span): number => end - begin;
  // `$$$REST` is read as a pair after a pair, and as a name elsewhere.
  const isOneKind = ours.kind === theirs.kind || (ours.hole?.isList === true && theirs.hole !== null);
  return (
    isOneKind && length(ours.loc) === length(theirs.loc) && ours.code.text(ours.loc) === theirs.code.text(theirs.loc)
  );
}

/** `a + b` and `!a` are calls, but are laid out in another way than `a.b`. */
export function isOperator({ kind, node }: Term): boolean {
  if (kind !== 'call') return false;
  return node?.type === 'MatchWithLvasgn' || (node?.type === 'Send' && node.recv !== null && node.dot_l === null);
}

function termsIn(part: Part | undefined): readonly Term[] {
  return part instanceof List ? part.spread : part instanceof Term ? [part] : [];
}

function termsBelow(root: readonly Term[]): Term[] {
  const terms: Term[] = [];
  for (let [level, depth] = [root, 0]; level.length > 0 && depth < DEEPEST; depth++) {
    for (const term of level) if (term.kind !== 'text') terms.push(term);
    level = level.flatMap((term) => (term.hole === null ? subterms(term) : []));
  }
  return terms;
}
