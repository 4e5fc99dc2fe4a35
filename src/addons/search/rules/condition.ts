// A condition that has been read, and the three places where it is tried: on a piece of code, around it, and within it.

import { children, type Node, type Path } from '../../../index.js';
import type { CompiledPattern } from '../compiled-pattern.js';
import { type Finder, pathOf } from '../find.js';
import type { Fit } from '../match.js';
import { nodesOf, type Term } from '../term.js';
import { type Piece, pieceAt, pieceOf, type RuleContext } from './piece.js';

export type Test = (piece: Piece, context: RuleContext) => boolean;

export class Condition {
  /** Empty if it has no `pattern`. The other parts know the holes of the one that fits. */
  readonly #patterns: readonly CompiledPattern[];
  readonly #finders: readonly Finder[];
  readonly #where: Test;
  readonly #others: Test;

  constructor(patterns: readonly CompiledPattern[], where: Test, others: Test) {
    this.#patterns = patterns;
    this.#finders = patterns.flatMap(({ finders }) => finders);
    this.#where = where;
    this.#others = others;
  }

  holds(piece: Piece, context: RuleContext): boolean {
    if (this.#patterns.length === 0) return this.#restHolds(piece, context);
    if (!piece.isList) return this.#contextsOf(piece, context).some((inner) => this.#restHolds(piece, inner));
    // Of `$$$ARGS`, each node must fit the pattern, with its `where`. The other parts are about the whole list.
    const fitsAlone = (term: Term): boolean =>
      this.#contextsOf({ ...piece, terms: [term] }, context).some((inner) => this.#where(piece, inner));
    return piece.terms.every(fitsAlone) && this.#others(piece, context);
  }

  /** For `inside`. With `isRemembered`, what is found at a node serves the next piece too. */
  holdsAround(piece: Piece, context: RuleContext, isRemembered: boolean): boolean {
    const memory = context.memory.get(this) ?? new Map<Node, readonly Piece[]>();
    if (isRemembered) context.memory.set(this, memory);
    const pieceAndAncestors = new Set(piece.terms.map(({ node }) => node));
    for (let path = piece.above(); path !== null; path = path.parent_path) {
      const found = memory.get(path.node) ?? this.#piecesAt(path, context);
      memory.set(path.node, found);
      pieceAndAncestors.add(path.node);
      // `lock; $$$; unlock` counts only if the piece is in one of those statements.
      if (found.some(({ terms }) => terms.some(({ node }) => pieceAndAncestors.has(node)))) return true;
    }
    return false;
  }

  /** For `has`: the piece itself, some of its statements, or a node below. */
  holdsWithin({ terms, above }: Piece, context: RuleContext): boolean {
    if (terms.some((term) => this.holds(pieceOf({ terms: [term], above }), context))) return true;
    if (this.#accepted((finder) => finder.runsIn(terms, above, context), context).length > 0) return true;
    const pending = nodesOf(terms);
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const path = pathOf(node, context.code.result);
      if (path !== undefined && this.#piecesAt(path, context).length > 0) return true;
      for (const child of children(node)) pending.push(child);
    }
    return false;
  }

  /** The node of `path` if it meets the condition, and the runs of statements in its bodies that do. */
  #piecesAt(path: Path, context: RuleContext): Piece[] {
    if (this.#patterns.length > 0) return this.#accepted((finder) => finder.fitsAt(path, context), context);
    const piece = pieceAt(path, context.code);
    return this.#restHolds(piece, context) ? [piece] : [];
  }

  /** The fits of its patterns for which the other parts hold. */
  #accepted(fitsOf: (finder: Finder) => readonly Fit[], context: RuleContext): Piece[] {
    return this.#finders
      .flatMap(fitsOf)
      .filter((fit) => this.#restHolds(pieceOf(fit), { ...context, known: fit.bindings }))
      .map(pieceOf);
  }

  /** One for each pattern that fits, with its holes known. */
  #contextsOf({ terms, above }: Piece, context: RuleContext): RuleContext[] {
    if (terms.length === 0) return [];
    // As patterns, `self` and `[]` are no names. But they are names of methods.
    const [{ kind, name }] = terms;
    if (kind === 'name' && this.#patterns.some(({ source }) => source === name)) return [context];
    const fits = this.#finders.flatMap((finder) => finder.fit(terms, above, context) ?? []);
    return fits.map(({ bindings }) => ({ ...context, known: bindings }));
  }

  #restHolds(piece: Piece, context: RuleContext): boolean {
    return this.#where(piece, context) && this.#others(piece, context);
  }
}
