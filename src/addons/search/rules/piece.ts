// The code that a condition is tried on: a match, what a hole took, or a node around or in one of those.

import { type Node, node_at, type Path } from '../../../index.js';
import { type Binding, type Context, termsOf } from '../bindings.js';
import { pathOf } from '../find.js';
import { type Fit, textOf } from '../match.js';
import type { Code, Term } from '../term.js';

export interface Piece {
  readonly terms: readonly Term[];
  /** Whether it is what a `$$$` took. */
  readonly isList: boolean;
  /** Of the node above. */
  readonly above: () => Path | null;
  readonly text: () => string;
}

/** The file in which conditions are tried. */
export interface RuleContext extends Context {
  /** By condition and node, what a search around matches has found there. */
  readonly memory: Map<object, Map<Node, readonly Piece[]>>;
}

export function pieceOf({ terms, above }: Pick<Fit, 'terms' | 'above'>): Piece {
  return { terms, isList: false, above, text: () => textOf({ items: terms, from: 0, to: terms.length }) };
}

export function pieceAt({ node, parent_path }: Path, code: Code): Piece {
  return pieceOf({ terms: [code.term(node)], above: () => parent_path });
}

export function capturedPiece(binding: Binding): Piece {
  const terms = termsOf(binding);
  const above = (): Path | null => (terms.length === 0 ? null : pathAbove(terms[0]));
  return { terms, isList: binding.role !== null, above, text: () => textOf(binding) };
}

function pathAbove({ node, loc, code: { result } }: Term): Path | null {
  const own = node && pathOf(node, result);
  if (own) return own.parent_path;
  // A name is not in the tree, and neither is the target of `a.b = 1`. Their last byte belongs to the node above.
  const above = node_at(result.ast, loc.end - 1);
  return (above && pathOf(above, result)) ?? null;
}
