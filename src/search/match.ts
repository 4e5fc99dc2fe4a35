// A match as users get it, and as the rest of this folder keeps it. Matches nest, so their texts together can be far
// longer than the file: each is made only when it is read.

import { Loc, type Node, nodes } from '../index.js';
import type { Binding } from './matcher.js';
import { type List, spanOf, type Term } from './term.js';

export interface Capture {
  /** What `$NAME` took. Null if that is a name and no node, and for `$$$NAME`. */
  readonly node: Node | null;
  /** What `$$$NAME` took; for `$NAME`, its node if it has one. */
  readonly nodes: Node[];
  /** Null if `$$$NAME` took nothing. */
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
}

export interface Captured {
  readonly terms: readonly Term[];
  /** The kind of list that `$$$` stood in; null for `$NAME`. */
  readonly role: List['role'] | null;
}

export interface Found {
  readonly match: Match;
  /** One term, or a run of statements. */
  readonly terms: readonly Term[];
  /** The node above a single term, where that is known. */
  readonly parent: Node | null;
  readonly captured: ReadonlyMap<string, Captured>;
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

export function toFound(terms: readonly Term[], bindings: Binding | null, parent: Node | null = null): Found {
  const entries: [string, Captured][] = [];
  for (let binding = bindings; binding !== null; binding = binding.earlier)
    entries.unshift([binding.name, { terms: binding.items.slice(binding.from, binding.to), role: binding.role }]);
  const inner = nodesOf(terms);
  const node = inner.length === 1 ? inner[0] : new nodes.Begin(inner, null, null, locOf(terms));
  const loc = node.expression_l;
  const captures = Object.fromEntries(entries.map(([name, captured]) => [name, toCapture(captured)]));
  const match = Object.assign(new WithText(() => terms[0].code.text(loc)), { node, loc, captures });
  return { match, terms, parent, captured: new Map(entries) };
}

function toCapture({ terms, role }: Captured): Capture {
  const taken = nodesOf(terms);
  const loc = terms.length === 0 ? null : locOf(terms);
  const read = (): string => {
    if (loc === null) return '';
    return terms[0].kind === 'name' ? (terms[0].name ?? '') : terms[0].code.text(loc);
  };
  return Object.assign(new WithText(read), { node: role === null ? (taken[0] ?? null) : null, nodes: taken, loc });
}

function nodesOf(terms: readonly Term[]): Node[] {
  return terms.flatMap(({ node }) => node ?? []);
}

function locOf(terms: readonly Term[]): Loc {
  const { begin, end } = spanOf(terms);
  return new Loc(begin, end);
}
