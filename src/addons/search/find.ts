// Tries a pattern at each place in a file where it could start.

import { type Node, type ParserResult, type Path, walk } from '../../index.js';
import type { Also } from './also.js';
import type { Context } from './bindings.js';
import { isListedWriter } from './forms.js';
import { blockOf, type Fit } from './match.js';
import { forbidsBlock, Matcher } from './matcher.js';
import { Outline } from './outline.js';
import { mayHold, requiredWords, type Word } from './required-words.js';
import type { Snippet } from './snippet.js';
import { List, type Term } from './term.js';

/** One way to read a pattern. */
export class Finder {
  readonly snippet: Snippet;
  readonly outline: Outline;
  readonly #wanted: readonly Term[];
  readonly #also: ReadonlySet<Also>;
  readonly #words: readonly Word[];

  constructor(snippet: Snippet, also: ReadonlySet<Also>) {
    this.snippet = snippet;
    this.#wanted = snippet.root.items;
    this.#also = also;
    this.#words = requiredWords(snippet);
    this.outline = new Outline(this.#wanted);
  }

  mayMatch(input: string | Uint8Array): boolean {
    return this.#words.every((word) =>
      typeof input === 'string' ? input.includes(word.text) : word.indexIn(input, 0) !== -1,
    );
  }

  /** Tries all of `terms`. A pattern of several statements takes a `Begin` for those that it holds. */
  fit(terms: readonly Term[], above: Fit['above'], context: Context): Fit | null {
    const [{ node }] = terms;
    const isBody = this.#wanted.length > 1 && terms.length === 1 && node !== null;
    const found = isBody ? context.code.statements(node).items : terms;
    const success = new Matcher(this.snippet, this.#also, context).whole(this.#wanted, found);
    if (success === null || (forbidsBlock(this.#wanted[0]) && blockOf(node, above()?.node))) return null;
    return { pattern: this.snippet, terms: found, above, bindings: success.bindings, steps: success.steps };
  }

  /** Tries one node whose path is not at hand. */
  fitNode(node: Node, context: Context): Fit | null {
    if (this.#wanted.length === 1 && !isOwnCode(node, null)) return null;
    const { code } = context;
    return this.fit([code.term(node)], () => pathOf(node, code.result)?.parent_path ?? null, context);
  }

  /** The node of `path` if it matches. For a pattern of several statements, the runs in that node's bodies. */
  fitsAt(path: Path, context: Context): readonly Fit[] {
    if (this.#wanted.length > 1) return this.#runsAt(path, context);
    const { node, parent_path: above } = path;
    if (!this.outline.admits(node) || !isOwnCode(node, path.parent)) return NONE;
    const fit = this.fit([context.code.term(node)], () => above, context);
    return fit === null ? NONE : [fit];
  }

  /** The runs among `statements`, for a pattern of several. */
  runsIn(statements: readonly Term[], above: Fit['above'], context: Context): Fit[] {
    if (this.#wanted.length === 1) return [];
    const runs = new Matcher(this.snippet, this.#also, context).runs(this.#wanted, statements);
    return Array.from(runs, ({ start, end, bindings, steps }) => {
      return { pattern: this.snippet, terms: statements.slice(start, end), above, bindings, steps };
    });
  }

  /** Walks only the nodes that hold a word of the pattern. */
  all(context: Context): Fit[] {
    const { ast, input } = context.code.result;
    const isWorthVisit = this.#words.length === 0 ? null : mayHold(this.#words[0], input);
    const fits: Fit[] = [];
    walk(ast, {
      enter: (node, path): void => {
        if (isWorthVisit !== null && !isWorthVisit(node.expression_l)) path.skip();
        else for (const fit of this.fitsAt(path, context)) fits.push(fit);
      },
    });
    return fits;
  }

  #runsAt(path: Path, context: Context): Fit[] {
    const { node } = path;
    const { code } = context;
    // A `Begin` without parentheses is the body of the node above it, or of the file.
    const parts = node.type === 'Begin' && node.begin_l === null ? [] : code.term(node).parts;
    const inBodies = parts.flatMap((part) =>
      part instanceof List && part.role === 'statements' ? this.runsIn(part.items, () => path, context) : [],
    );
    if (path.parent !== null) return inBodies;
    return [...this.runsIn(code.statements(node).items, () => null, context), ...inBodies];
  }
}

const NONE: readonly Fit[] = [];

const PATHS = new WeakMap<ParserResult, Map<Node, Path>>();

/** A linter tests node after node, so the tree is walked once for all of them. */
export function pathOf(node: Node, result: ParserResult): Path | undefined {
  const paths = PATHS.get(result) ?? new Map<Node, Path>();
  if (paths.size === 0) walk(result.ast, { enter: (each, path) => void paths.set(each, path) });
  PATHS.set(result, paths);
  return paths.get(node);
}

/** False for a node that only looks like what it is equal to: the `a` of `|a|`, the text of `"a#{b}"`. */
function isOwnCode(node: Node, parent: Node | null): boolean {
  const isUpdated = parent?.type === 'OpAsgn' || parent?.type === 'OrAsgn' || parent?.type === 'AndAsgn';
  const isInLiteral = parent !== null && 'parts' in parent;
  switch (node.type) {
    case 'Str':
      return !isInLiteral || node.begin_l !== null;
    case 'Begin':
      return !isInLiteral && node.begin_l !== null;
    case 'Array':
      return parent?.type !== 'RescueBody' || parent.exc_list !== node;
    case 'Send':
    case 'CSend':
      return !isListedWriter(node);
    case 'IndexAsgn':
      return node.value !== null || isUpdated;
    case 'Lvasgn':
    case 'Ivasgn':
    case 'Cvasgn':
    case 'Gvasgn':
    case 'Casgn':
      return node.value !== null;
    case 'Arg':
    case 'Args':
    case 'Procarg0':
    case 'MatchVar':
    case 'RegOpt':
    case 'EmptyElse':
      return false;
    default:
      return true;
  }
}
