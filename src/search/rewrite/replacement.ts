// One match with its template, and the choices that are tried until Ruby reads the new text as it is meant.

import type { Captured, Found } from '../match.js';
import type { Span, Term } from '../term.js';
import { type Frame, frameOf } from './frame.js';
import type { HoleMark, Layout } from './template.js';

/** What can get parentheses: the capture in a hole, or all of the new code. */
export type Site = HoleMark | 'whole';

/** These are no expressions, and parentheses cannot help them. */
const NEVER_ENCLOSED = new Set(['Pair', 'Kwsplat', 'Splat', 'BlockPass', 'keywords', 'comma']);

export class Replacement implements Span {
  readonly kind = 'replacement';
  readonly found: Found;
  readonly layout: Layout;
  readonly frame: Frame;
  readonly begin: number;
  readonly end: number;
  isActive = true;
  enclosed: readonly Site[] = [];
  /** Why the match is left as it is. */
  refusal: string | null = null;

  constructor(found: Found, layout: Layout) {
    this.found = found;
    this.layout = layout;
    this.frame = frameOf(found, layout);
    this.begin = this.frame.replaced.begin;
    this.end = this.frame.replaced.end;
  }

  captured(name: string | null): Captured {
    return this.found.captured.get(name ?? '') ?? { terms: [], role: null };
  }

  /** Whether the new code is nothing at all. */
  get isEmpty(): boolean {
    return this.layout.snippet.root.items.every(
      ({ hole }) => hole !== null && this.captured(hole.name).terms.length === 0,
    );
  }

  /** Whether the new code is items of a list, such as pairs, and not statements. */
  get isItems(): boolean {
    const { role, items } = this.layout.snippet.root;
    const hole = items.length === 1 ? items[0].hole : null;
    const captured = this.captured(hole?.name ?? null);
    return role === 'items' || captured.role === 'items' || captured.terms[0]?.kind === 'keywords';
  }

  get sites(): Site[] {
    const holes = this.layout.holes.filter(({ term, name }) => {
      const { terms, role } = this.captured(name);
      if (term.kind === 'name' || terms.length === 0) return false;
      return role === 'statements' || (terms.length === 1 && !NEVER_ENCLOSED.has(terms[0].kind));
    });
    return this.isEmpty ? holes : ['whole', ...holes];
  }
}

/** The replacements of a file, by the first term that each replaces. */
export class Replacements {
  readonly all: readonly Replacement[];
  readonly #byTerm: ReadonlyMap<Term, Replacement>;

  constructor(all: readonly Replacement[]) {
    this.all = all;
    this.#byTerm = new Map(all.map((replacement) => [replacement.found.terms[0], replacement]));
  }

  /** The one that is made at `terms[index]`. A pattern that is one hole captures its own match: that is `outer`. */
  at(terms: readonly Term[], index: number, outer: Replacement | null): Replacement | null {
    const found = this.#byTerm.get(terms[index]);
    return found?.isActive && found !== outer && index + found.found.terms.length <= terms.length ? found : null;
  }
}

/** What a capture gives where a name stands: `$X.$NAME` is `a.b` for `b`, and for `:b`. */
export function nameIn({ terms: [term] }: Captured): string | null {
  const [first] = term.kind === 'Sym' ? term.parts : [term];
  return typeof first === 'object' && first !== null && 'name' in first ? first.name : null;
}
