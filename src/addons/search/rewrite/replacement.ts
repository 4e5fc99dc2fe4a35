// One match with its template: the edit that it asks for, in the style that is being tried.

import type { Node } from '../../../index.js';
import type { Chunk, Splice } from '../../../tools/rewrite/splice.js';
import { blockOf, type Captured, type Found } from '../match.js';
import { List, spanOf, type Term } from '../term.js';
import { type Losses, withComments } from './comments.js';
import type { Comparison } from './comparison.js';
import { Draft } from './draft.js';
import type { File } from './file.js';
import { type Frame, frameOf } from './frame.js';
import { withBelongings, withOwnComments } from './removal.js';
import { type Matched, Reprinter, type Style } from './reprint.js';
import type { Layout } from './template.js';

/** These are no expressions, and parentheses cannot help them. */
const NEVER_ENCLOSED = new Set(['Pair', 'Kwsplat', 'Splat', 'BlockPass', 'keywords', 'comma']);

export class Replacement implements Splice {
  readonly found: Found;
  readonly layout: Layout;
  readonly comparison: Comparison;
  /** Whether the new code is nothing at all. */
  readonly isEmpty: boolean;
  /** The block of the call that matched, which the pattern does not mention. */
  readonly block: Node | null;
  /** What it takes out of the tree: the match, and the block of a call that is removed. */
  readonly terms: readonly Term[];
  begin: number;
  end: number;
  isActive = true;
  /** Why the match is left as it is. */
  refusal: string | null = null;
  readonly #file: File;
  readonly #frame: Frame;
  readonly #matched: Matched;
  #style: Style;
  #chunks: readonly Chunk[] | null = null;

  constructor(file: File, found: Found, layout: Layout) {
    this.found = found;
    this.layout = layout;
    this.comparison = layout.comparedWith(found.pattern);
    this.isEmpty = layout.snippet.root.items.every(
      ({ hole }) => hole !== null && this.captured(hole.name).terms.length === 0,
    );
    this.block = blockOf(found.match.node, found.above()?.node);
    this.terms = this.isEmpty && this.block !== null ? [file.code.term(this.block)] : found.terms;
    this.#file = file;
    this.#frame = frameOf(found, layout);
    this.#matched = matchedBy(found);
    this.#style = { respelling: this.comparison.isSame ? 'all' : 'nothing', enclosed: [] };
    // The comments around several statements are those of the first and the last, which may move.
    const { replaced } = this.#frame;
    const kept = found.terms.length > 1 ? withOwnComments(file, replaced) : replaced;
    const span = this.isEmpty ? withBelongings(file, found, spanOf(this.terms)) : kept;
    [this.begin, this.end] = [span.begin, span.end];
  }

  get style(): Style {
    return this.#style;
  }

  set style(style: Style) {
    [this.#style, this.#chunks] = [style, null];
  }

  get chunks(): readonly Chunk[] {
    this.#chunks ??= this.isEmpty ? [] : this.#write();
    return this.#chunks;
  }

  /** Matches inside a capture are rewritten too. One that takes in more of this match overlaps it. */
  admits({ terms }: Replacement): boolean {
    const { begin, end } = spanOf(terms);
    return this.found.pattern.holes.some((hole) => {
      const taken = this.#matched.get(hole) ?? [];
      return taken.length > 0 && taken[0].loc.begin <= begin && end <= taken[taken.length - 1].loc.end;
    });
  }

  captured(name: string | null): Captured {
    return this.found.captured.get(name ?? '') ?? { terms: [], role: null };
  }

  /** Whether the new code is items of a list, such as pairs, and not statements. */
  get isItems(): boolean {
    const { role, items } = this.layout.snippet.root;
    const hole = items.length === 1 ? items[0].hole : null;
    const captured = this.captured(hole?.name ?? null);
    return role === 'items' || captured.role === 'items' || captured.terms[0]?.kind === 'keywords';
  }

  /** What parentheses can go around. */
  get sites(): Style['enclosed'] {
    const holes = this.layout.snippet.holes.filter(({ kind, hole }) => {
      const { terms, role } = this.captured(hole.name);
      if (kind === 'name' || terms.length === 0) return false;
      return role === 'statements' || (terms.length === 1 && !NEVER_ENCLOSED.has(terms[0].kind));
    });
    return this.isEmpty ? holes : ['whole', ...holes];
  }

  /** The bare names of the pattern that are variables in this match, and that the template no longer has. */
  get lostVariables(): string[] {
    const { patternTerms, templateTerms } = this.comparison;
    const variables = patternTerms.filter(
      (term) => isBareCall(term) && this.#matched.get(term)?.[0].kind === 'variable',
    );
    return variables.flatMap(({ name }) =>
      templateTerms.some((term) => isBareCall(term) && term.name === name) ? [] : (name ?? []),
    );
  }

  /** Whether a bare name of the template is meant as a variable: it is one in the match, or takes the place of one. */
  meansVariable({ name }: Term): boolean {
    const same = this.comparison.patternTerms.find((term) => isBareCall(term) && term.name === name);
    return same ? this.#matched.get(same)?.[0].kind === 'variable' : this.lostVariables.length > 0;
  }

  #write(): readonly Chunk[] {
    const { before, bare, after } = this.#frame;
    const draft = new Draft(this.#file.lines, this.layout, this.begin);
    draft.text(before);
    if (bare === null) new Reprinter(draft, this.found, this.#matched, this.layout, this.#style).all();
    else draft.text(bare);
    draft.text(after);
    const span = { begin: this.begin, end: this.end };
    return this.#file.hasCommentIn(span) ? withComments(draft, this.#file, span, this.#losses(draft)) : draft.chunks;
  }

  #losses(draft: Draft): Losses {
    const { code, root } = this.layout.snippet;
    const { patternTerms } = this.comparison;
    const items = patternTerms.flatMap(({ parts }) =>
      parts.flatMap((part) => (part instanceof List ? part.spread : [])),
    );
    const statements = this.found.terms.length > 1 ? this.found.pattern.root.items : [];
    const dropped = [...this.found.pattern.holes, ...items, ...statements]
      .map((term) => this.#matched.get(term) ?? [])
      .filter(({ length }) => length > 0)
      .map(spanOf)
      .filter((span) => !draft.keepsSomeOf(span));
    const pasted = code.result.comments.map(({ location }) => code.text(location).trim());
    return { dropped, dropsRest: root.items.every(({ hole }) => hole !== null), pasted };
  }
}

function isBareCall({ hole, name, node }: Term): boolean {
  return hole === null && name !== null && node?.type === 'Send';
}

function matchedBy({ steps }: Found): Matched {
  const matched = new Map<Term, readonly Term[]>();
  for (let step = steps; step !== null; step = step.earlier)
    matched.set(step.wanted, step.items.slice(step.from, step.to));
  return matched;
}

/** The replacements of a file, by the first term that each replaces. */
export class Replacements {
  readonly #byTerm: ReadonlyMap<Term, Replacement>;

  constructor(all: readonly Replacement[]) {
    this.#byTerm = new Map(all.map((replacement) => [replacement.terms[0], replacement]));
  }

  /** The one that is made at `terms[index]`. A pattern that is one hole captures its own match: that is `outer`. */
  at(terms: readonly Term[], index: number, outer: Replacement | null): Replacement | null {
    const found = this.#byTerm.get(terms[index]);
    return found?.isActive && found !== outer && index + found.terms.length <= terms.length ? found : null;
  }
}
