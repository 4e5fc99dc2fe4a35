// Takes out of the tree what the mask has made up: the wrapper of each output tag, and the places of punctuation.

import { Begin, fields_of, Loc, type Node, walk } from '../../index.js';
import type { Islands } from './islands.js';

/** Changes the nodes of `ast` in place, and returns its new root. */
export function unmask(ast: Node | null, islands: Islands): Node | null {
  const unmasker = new Unmasker(islands);
  walk(ast, { leave: (node) => unmasker.leave(node) });
  return ast && unmasker.single(ast);
}

class Unmasker {
  readonly #islands: Islands;
  /** The statements that take the place of a node. */
  readonly #replacements = new Map<Node, Node[]>();
  /** A range that began or ended with a wrapper now does so with what was in it. */
  readonly #begins = new Map<number, number>();
  readonly #ends = new Map<number, number>();

  constructor(islands: Islands) {
    this.#islands = islands;
  }

  /** Takes each node after its children. */
  leave(node: Node): void {
    const { begin, end } = node.expression_l;
    const isWrapper = this.#isWrapper(node);
    for (const { name, kind, nullable } of fields_of(node.type)) {
      const value = Reflect.get(node, name);
      if (value === null) continue;
      if (kind === 'loc') Reflect.set(node, name, this.#moved(value));
      else if (kind === 'node') Reflect.set(node, name, this.single(value) ?? (nullable ? null : value));
      else if (kind === 'nodes')
        Reflect.set(node, name, name === 'statements' ? this.#spliced(value) : this.#each(value));
    }
    const statements = contentsOf(node, isWrapper);
    if (statements === null) return;
    this.#replacements.set(node, statements);
    if (!isWrapper || statements.length === 0) return;
    const inner = rangeOf(statements);
    this.#begins.set(begin, inner.begin);
    this.#ends.set(end, inner.end);
  }

  /** What stands for `node` where there is room for one: a body is null, its only statement, or a `Begin` of several. */
  single(node: Node): Node | null {
    const statements = this.#replacements.get(node);
    if (statements === undefined) return node;
    return statements.length > 1 ? new Begin(statements, null, null, rangeOf(statements)) : (statements[0] ?? null);
  }

  #spliced(statements: Node[]): Node[] {
    return statements.flatMap((node) => this.#replacements.get(node) ?? node);
  }

  #each(nodes: Node[]): Node[] {
    return nodes.map((node) => this.single(node) ?? node);
  }

  #isWrapper(node: Node): boolean {
    // One that has lost its `)` holds the tags below, and flattening many of those would take quadratic time.
    const { begin, end } = node.expression_l;
    if (node.type === 'Begin' && this.#islands.at(begin) !== this.#islands.at(end - 1)) return false;
    const mark =
      node.type === 'Send' && node.method_name === '~' ? node.selector_l : node.type === 'Begin' && node.begin_l;
    return mark instanceof Loc && !this.#islands.holds(mark.begin);
  }

  #moved(loc: Loc): Loc {
    const confined = this.#islands.confine(loc);
    if (confined === loc || confined.begin === confined.end) return confined;
    return new Loc(this.#begins.get(loc.begin) ?? confined.begin, this.#ends.get(loc.end) ?? confined.end);
  }
}

/** The statements that are left of `node`, or `null` if it stays as it is. */
function contentsOf(node: Node, isWrapper: boolean): Node[] | null {
  if (node.type === 'Begin') return isWrapper || node.begin_l === null ? node.statements : null;
  if (node.type === 'Skipped') return node.expression_l.begin === node.expression_l.end ? [] : null;
  if (node.type !== 'Send' || !isWrapper) return null;
  return node.recv === null ? [] : (contentsOf(node.recv, false) ?? [node.recv]);
}

/** In a recovered tree, the last statement need not be the one that ends last. */
function rangeOf(statements: Node[]): Loc {
  const end = statements.reduce((most, { expression_l }) => Math.max(most, expression_l.end), 0);
  return new Loc(statements[0].expression_l.begin, end);
}
