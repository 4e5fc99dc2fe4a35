// One match with its template. Three texts meet here, and all of this folder calls them by these names:
//
//     pattern    $X.where($$$A).first
//     template   $X.find_by($$$A)
//     file       User.where(id: 1).first

import { encloses } from '../../../base/source/span.js';
import type { Node } from '../../../index.js';
import { blockOf, type Found, matchedIn } from '../match.js';
import type { HoleTerm } from '../snippet.js';
import { type List, spanOf, type Term } from '../term.js';
import type { Chunk } from './chunk.js';
import type { File } from './file.js';
import type { Comparison } from './plan/comparison.js';
import { needsBraces } from './plan/keywords.js';
import { planChunks, spanToReplace } from './plan/plan.js';
import type { TemplateCode } from './plan/template-code.js';

/** What is tried until Ruby reads the new text as it is meant. */
export interface Style {
  /**
   * What is written as in the template, though the pattern has it so too. The file's spelling may no longer fit, as in
   * `User.where id: 1.first`.
   */
  readonly respelling: 'nothing' | 'parentheses' | 'all';
  /** What gets parentheses: the capture in a hole, or all of the new code. */
  readonly enclosed: readonly (HoleTerm | 'whole')[];
}

export class Replacement {
  readonly file: File;
  readonly found: Found;
  readonly template: TemplateCode;
  readonly comparison: Comparison;
  /** Whether the new code is nothing at all. */
  readonly isRemoval: boolean;
  /** The block of the call that matched, which the pattern does not mention. */
  readonly block: Node | null;
  /** What it takes out of the tree: the match, and the block of a call that is removed. */
  readonly terms: readonly Term[];
  /** The bytes that it replaces. */
  begin: number;
  end: number;
  /** Whether it is made in the next trial. */
  isActive = true;
  /** Why the match is left as it is. */
  refusal: string | null = null;
  readonly #matched: ReadonlyMap<Term, readonly Term[]>;
  #style: Style;
  #chunks: readonly Chunk[] | null = null;

  constructor(file: File, found: Found, template: TemplateCode) {
    this.file = file;
    this.found = found;
    this.template = template;
    this.comparison = template.comparedWith(found.pattern);
    this.#matched = matchedIn(found);
    this.isRemoval = template.snippet.root.items.every(
      (term) => term.hole !== null && this.captured(term).length === 0,
    );
    this.block = blockOf(found.match.node, found.above()?.node);
    this.terms = this.isRemoval && this.block !== null ? [file.code.term(this.block)] : found.terms;
    this.#style = { respelling: this.comparison.isSame ? 'all' : 'nothing', enclosed: [] };
    const { begin, end } = spanToReplace(this);
    this.begin = begin;
    this.end = end;
  }

  get style(): Style {
    return this.#style;
  }

  set style(style: Style) {
    this.#style = style;
    this.#chunks = null;
  }

  /** Its new code, in the present style. */
  get chunks(): readonly Chunk[] {
    this.#chunks ??= planChunks(this);
    return this.#chunks;
  }

  /** The terms of the file that a term of the pattern has matched. */
  matched(pattern: Term | undefined): readonly Term[] {
    return (pattern && this.#matched.get(pattern)) ?? [];
  }

  /** The terms of the file that a hole of the template stands for. None, for any other term. */
  captured({ hole }: Term): readonly Term[] {
    return this.found.captured.get(hole?.name ?? '')?.terms ?? [];
  }

  /** The kind of list in which a `$$$` of the template has captured. Null for any other term. */
  capturedRole({ hole }: Term): List['role'] | null {
    return this.found.captured.get(hole?.name ?? '')?.role ?? null;
  }

  /** The term of the file, such as a call, whose list held what a hole of the template has captured. */
  holderOf({ hole }: Term): Term | undefined {
    const inPattern = this.found.pattern.holes.find((term) => term.hole.name === hole?.name);
    return inPattern && this.matched(this.comparison.holderOf(inPattern)).at(0);
  }

  /** The template's only statement or pair. */
  get onlyTerm(): Term | null {
    const { items } = this.template.snippet.root;
    return items.length === 1 ? items[0] : null;
  }

  /** Whether the template is a hole that has captured the match itself, as in `$X` to `$X`. */
  get isIdentity(): boolean {
    return this.onlyTerm !== null && this.captured(this.onlyTerm)[0] === this.found.terms[0];
  }

  /** Whether the new code is items of a list, such as pairs, and not statements. */
  get isItems(): boolean {
    const only = this.onlyTerm;
    if (this.template.snippet.root.role === 'items') return true;
    if (only === null) return false;
    return (
      this.capturedRole(only) === 'items' || (this.captured(only)[0]?.kind === 'keywords' && !needsBraces(this, only))
    );
  }

  /** Matches inside a capture are rewritten too. One that takes in more of this match overlaps it. */
  admits(inner: Replacement): boolean {
    const span = spanOf(inner.terms);
    return this.found.pattern.holes.some((hole) => {
      const terms = this.matched(hole);
      return terms.length > 0 && encloses(spanOf(terms), span);
    });
  }
}
