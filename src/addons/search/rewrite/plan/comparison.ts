// Compares a template with its pattern, once for all matches. A term of the template is written as an edit of the
// pattern's term that it is most like, and so keeps the layout of what that one matched:
//
//     $X.where($$$A).first   to   $X.find_by($$$A)       `find_by` is an edit of `where`, not of `first`

import type { Span } from '../../../../base/source/span.js';
import type { Snippet } from '../../snippet.js';
import { isNoBlock, List, type Part, subterms, Term } from '../../term.js';
import { Slots } from './slots.js';

/** Terms that lie deeper are written as the template has them, so that nothing here recurses without limit. */
const DEEPEST = 40;

/** How alike two terms are. A pair of terms gets these for itself, and for each pair of terms below it. */
const SAME_KIND = 1;
const SAME_TEXT = 2;
/** Only decides between terms that are otherwise equally alike. */
const SAME_PLACE = 0.5;

export class Comparison {
  /** Whether the template is the pattern itself, which can only be asking for its spelling. */
  readonly isSame: boolean;
  /** The terms of each, parents first, down to `DEEPEST`. */
  readonly patternTerms: readonly Term[];
  readonly templateTerms: readonly Term[];
  /** From a term of the template to one of the pattern. */
  readonly #edited = new Map<Term, Term>();
  readonly #likeness = new Map<Term, Map<Term, number>>();
  readonly #slots = new Map<Term | null, Slots>();
  readonly #parents = new Map<Term, Term>();
  readonly #compared: ReadonlySet<Term>;

  constructor(pattern: Snippet, template: Snippet) {
    this.isSame = pattern.code.text(pattern.span).trim() === template.code.text(template.span).trim();
    this.patternTerms = termsBelow(pattern.root.items);
    this.templateTerms = termsBelow(template.root.items);
    this.#compared = new Set(this.templateTerms);
    this.#findParents([...pattern.root.items, ...template.root.items]);
    this.#findEdits(this.placesOf(template.root, pattern.root));
  }

  /** The term of the pattern that this term of the template is an edit of. */
  editOf(template: Term): Term | undefined {
    return this.#edited.get(template);
  }

  /** Whether a term of the template is an edit of this one. */
  isEdited(pattern: Term): boolean {
    return [...this.#edited.values()].includes(pattern);
  }

  /** For a term of the pattern or the template. */
  parentOf(term: Term): Term | undefined {
    return this.#parents.get(term);
  }

  /** The same, but the parent of a keyword argument is its call. */
  holderOf(term: Term): Term | undefined {
    const parent = this.#parents.get(term);
    return parent?.kind === 'keywords' ? this.#parents.get(parent) : parent;
  }

  /** For a term of the pattern or the template. */
  slotsOf(term: Term | null): Slots {
    const slots = this.#slots.get(term) ?? new Slots(term);
    this.#slots.set(term, slots);
    return slots;
  }

  /** Whether the terms right below this term of the template have been compared. */
  goesBelow(template: Term): boolean {
    return subterms(template).every((below) => below.kind === 'text' || this.#compared.has(below));
  }

  /** For the items of a template's list, the items of the pattern's list whose places they take. */
  placesOf(template: List, pattern: List): Map<Term, Term> {
    const places = new Map<Term, Term>();
    const all = pattern.spread.filter((item) => !isNoBlock(item));
    const free = new Set(all);
    const take = (item: Term, place: Term | undefined): void => {
      if (place !== undefined && !places.has(item) && free.delete(place)) places.set(item, place);
    };
    const items = template.spread;
    for (const item of items) {
      const same = [...free].find((place) => isSpeltAlike(item, place));
      take(item, same);
    }
    for (const item of items) take(item, this.editOf(item));
    // `required: false` to `optional: true`: what is left takes the place after that of the item before it.
    for (const [index, item] of items.entries()) {
      const before = places.get(items[index - 1]);
      if (index === 0) take(item, all[0]);
      else if (before !== undefined) take(item, all[all.indexOf(before) + 1]);
    }
    return places;
  }

  #findParents(pending: Term[]): void {
    for (const term of pending) {
      for (const below of subterms(term)) {
        this.#parents.set(below, term);
        pending.push(below);
      }
    }
  }

  /** `places` gives, for a term of the template, the term of the pattern that stands where it does. */
  #findEdits(places: Map<Term, Term>): void {
    const free = new Set(this.patternTerms.filter(({ hole }) => hole === null));
    for (const template of this.templateTerms) {
      const pattern = this.#mostAlike(template, free, places.get(template));
      if (pattern === undefined) continue;
      this.#edited.set(template, pattern);
      free.delete(pattern);
      for (const [below, place] of this.#placesBelow(template, pattern)) places.set(below, place);
    }
  }

  #mostAlike(template: Term, free: ReadonlySet<Term>, place: Term | undefined): Term | undefined {
    let best: Term | undefined;
    // To be of one kind is enough only in the same place.
    let bestScore = SAME_KIND;
    for (const pattern of free) {
      const likeness = this.#likenessOf(template, pattern, 0);
      const score = likeness + (pattern === place ? SAME_PLACE : 0);
      if (score <= bestScore) continue;
      // `$X.where($$$A)` to `$X.where($$$A).first`: `first` must leave the pattern's `where` to the template's.
      const hasBetterClaim = (other: Term): boolean =>
        other !== template && !this.#edited.has(other) && this.#likenessOf(other, pattern, 0) > likeness;
      if (this.templateTerms.some(hasBetterClaim)) continue;
      best = pattern;
      bestScore = score;
    }
    return best;
  }

  /** 0 if one is no edit of the other. */
  #likenessOf(template: Term, pattern: Term, depth: number): number {
    if (template.hole !== null || pattern.hole !== null || template.kind === 'name')
      return isSpeltAlike(template, pattern) ? SAME_TEXT : 0;
    if (template.kind !== pattern.kind || isOperator(template) !== isOperator(pattern) || depth > DEEPEST) return 0;
    const known = this.#likeness.get(template) ?? new Map<Term, number>();
    this.#likeness.set(template, known);
    let sum = known.get(pattern);
    if (sum !== undefined) return sum;
    sum = isSpeltAlike(template, pattern) ? SAME_TEXT : SAME_KIND;
    for (const { key, part } of this.slotsOf(template).all) {
      const candidates = termsIn(this.slotsOf(pattern).get(key)?.part);
      for (const below of termsIn(part))
        sum += candidates.reduce((most, other) => Math.max(most, this.#likenessOf(below, other, depth + 1)), 0);
    }
    known.set(pattern, sum);
    return sum;
  }

  *#placesBelow(template: Term, pattern: Term): Generator<[Term, Term]> {
    for (const { key, part: inTemplate } of this.slotsOf(template).all) {
      const inPattern = this.slotsOf(pattern).get(key)?.part;
      if (inTemplate instanceof Term && inPattern instanceof Term) yield [inTemplate, inPattern];
      if (inTemplate instanceof List && inPattern instanceof List) yield* this.placesOf(inTemplate, inPattern);
    }
  }
}

export function isSpeltAlike(template: Term, pattern: Term): boolean {
  const length = ({ begin, end }: Span): number => end - begin;
  // `$$$REST` is read as a pair after a pair, and as a name elsewhere.
  const isOneKind = template.kind === pattern.kind || (template.hole?.isList === true && pattern.hole !== null);
  if (!isOneKind || length(template.loc) !== length(pattern.loc)) return false;
  return template.code.text(template.loc) === pattern.code.text(pattern.loc);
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
  let level = root;
  for (let depth = 0; level.length > 0 && depth < DEEPEST; depth++) {
    for (const term of level) if (term.kind !== 'text') terms.push(term);
    level = level.flatMap((term) => (term.hole === null ? subterms(term) : []));
  }
  return terms;
}
