// A match as users get it, and as the rest of this folder keeps it. Matches nest, so their texts together can be far
// longer than the file: each is made only when it is read.

import { has_type, Loc, type Node, nodes, type Path } from '../../index.js';
import type { Step, Success } from './matcher.js';
import type { Snippet } from './snippet.js';
import { type List, nodesOf, spanOf, type Term } from './term.js';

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
  /** The nodes above, nearest first. Each read builds the list anew. */
  readonly ancestors: Node[];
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
  /** The pattern, in the reading that matched. */
  readonly pattern: Snippet;
  /** Of the node above. */
  readonly above: () => Path | null;
  readonly captured: ReadonlyMap<string, Captured>;
  readonly steps: Step | null;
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

export function toFound(
  pattern: Snippet,
  terms: readonly Term[],
  { bindings, steps }: Success,
  above: Found['above'],
): Found {
  const entries: [string, Captured][] = [];
  for (let binding = bindings; binding !== null; binding = binding.earlier)
    entries.unshift([binding.name, { terms: binding.items.slice(binding.from, binding.to), role: binding.role }]);
  const inner = nodesOf(terms);
  const node = inner.length === 1 ? inner[0] : new nodes.Begin(inner, null, null, locOf(terms));
  const loc = node.expression_l;
  const captures = Object.fromEntries(entries.map(([name, captured]) => [name, toCapture(captured)]));
  const match = Object.assign(new PlacedMatch(() => terms[0].code.text(loc), above), { node, loc, captures });
  return { match, terms, pattern, above, captured: new Map(entries), steps };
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

function locOf(terms: readonly Term[]): Loc {
  const { begin, end } = spanOf(terms);
  return new Loc(begin, end);
}
