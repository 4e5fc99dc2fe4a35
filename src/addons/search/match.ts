// A match as users get it, and as the rest of this folder keeps it. Matches nest, so their texts together can be far
// longer than the file: each is made only when it is read.

import { has_type, Loc, type Node, nodes, type Path } from '../../index.js';
import { type Binding, termsOf } from './bindings.js';
import type { Step } from './matcher.js';
import type { Snippet } from './snippet.js';
import { type List, nodesOf, spanOf, type Term } from './term.js';

export interface Capture {
  /** What `$NAME` took. Null if that is a name and no node, and for `$$$NAME`. */
  readonly node: Node | null;
  /** What `$$$NAME` took; for `$NAME`, its node if it has one. */
  readonly nodes: Node[];
  /** Null if `$$$NAME` took nothing, or there is no receiver for `$NAME`. */
  readonly loc: Loc | null;
  /** The source at `loc`, or the name. Of a heredoc, that is the opener alone. */
  readonly text: string;
}

export interface Match {
  /** For a pattern of several statements, a new `Begin` that holds those that matched. */
  readonly node: Node;
  /** The node's `expression_l`. */
  readonly loc: Loc;
  readonly text: string;
  /** By the name of the hole, without its dollars. */
  readonly captures: Readonly<Record<string, Capture>>;
  /** The nodes above, nearest first. Each read builds the list anew. */
  readonly ancestors: Node[];
}

export interface Captured {
  readonly terms: readonly Term[];
  /** The kind of list that `$$$` stood in; null for `$NAME`. */
  readonly role: List['role'] | null;
}

/** A place at which a pattern matches. A rule's conditions turn many of these down, so it has no `Match` yet. */
export interface Fit {
  /** One term, or a run of statements. */
  readonly terms: readonly Term[];
  /** The pattern, in the reading that matched. */
  readonly pattern: Snippet;
  /** Of the node above. */
  readonly above: () => Path | null;
  readonly bindings: Binding | null;
  readonly steps: Step | null;
}

export interface Found extends Fit {
  readonly match: Match;
  readonly captured: ReadonlyMap<string, Captured>;
}

/** For each term of the pattern, the terms of the file that it has matched. */
export function matchedIn({ steps }: Found): Map<Term, Term[]> {
  const matched = new Map<Term, Term[]>();
  for (let step = steps; step !== null; step = step.earlier) matched.set(step.wanted, termsOf(step));
  return matched;
}

/** The block of the call `node`, whose parent is `parent`. */
export function blockOf(node: Node | null, parent: Node | undefined): Node | null {
  return parent !== undefined && has_type(parent, 'AnyBlock') && parent.call === node ? parent : null;
}

/**
 * All share one getter. V8 keeps a getter of an object literal among its old objects, and with it the file's whole tree
 * until the next full collection, which triples the time that a search of many files spends collecting.
 */
class WithText {
  static readonly #descriptor = {
    enumerable: true,
    get(this: WithText): string {
      return this.#read();
    },
  };

  declare readonly text: string;
  readonly #read: () => string;

  constructor(read: () => string) {
    this.#read = read;
    Object.defineProperty(this, 'text', WithText.#descriptor);
  }
}

class PlacedMatch extends WithText {
  readonly #above: Found['above'];

  constructor(read: () => string, above: Found['above']) {
    super(read);
    this.#above = above;
  }

  get ancestors(): Node[] {
    const path = this.#above();
    return path === null ? [] : [path.node, ...path.ancestors];
  }
}

export function toFound(fit: Fit): Found {
  const { terms, pattern, above, steps } = fit;
  const bindings: Binding[] = [];
  for (let binding = fit.bindings; binding !== null; binding = binding.earlier) bindings.unshift(binding);
  const inner = nodesOf(terms);
  const node = inner.length === 1 ? inner[0] : new nodes.Begin(inner, null, null, locOf(terms));
  const loc = node.expression_l;
  const captures = Object.fromEntries(bindings.map((binding) => [binding.name, toCapture(binding)]));
  const captured = new Map(bindings.map((binding) => [binding.name, { terms: termsOf(binding), role: binding.role }]));
  const match = Object.assign(new PlacedMatch(() => terms[0].code.text(loc), above), { node, loc, captures });
  return { terms, pattern, above, bindings: fit.bindings, steps, match, captured };
}

function toCapture(binding: Binding): Capture {
  const terms = termsOf(binding);
  const taken = nodesOf(terms);
  const [node, loc] = [binding.role === null ? (taken[0] ?? null) : null, terms.length === 0 ? null : locOf(terms)];
  return Object.assign(new WithText(() => textOf(binding)), { node, nodes: taken, loc });
}

/** The source of what a hole took, or the name. */
export function textOf({ items, from, to }: Pick<Binding, 'items' | 'from' | 'to'>): string {
  if (from === to) return '';
  const { code, kind, name } = items[from];
  if (kind === 'name') return name ?? '';
  const terms = items.slice(from, to);
  const span = spanOf(terms);
  // With `any_order`, the pairs that the pattern names may stand among those of `$$$REST`.
  const isAmong = ({ loc }: Term, at: number): boolean =>
    (at < from || at >= to) && span.begin < loc.begin && loc.begin < span.end;
  return terms.length > 1 && items.some(isAmong) ? terms.map(({ loc }) => code.text(loc)).join(', ') : code.text(span);
}

function locOf(terms: readonly Term[]): Loc {
  const { begin, end } = spanOf(terms);
  return new Loc(begin, end);
}
