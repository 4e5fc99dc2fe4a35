// Tries a pattern at each place in a file where it could start.

import { type Node, type ParserResult, type Path, walk } from '../../index.js';
import { bareName, isListedWriter, kindOf } from './forms.js';
import { blockOf, type Found, toFound } from './match.js';
import { forbidsBlock, Matcher } from './matcher.js';
import { mayHold, requiredWords, type Word } from './required-words.js';
import type { Snippet } from './snippet.js';
import { type Code, List, type Term } from './term.js';

/** One way to read a pattern. */
export class Finder {
  readonly snippet: Snippet;
  readonly #wanted: readonly Term[];
  readonly #words: readonly Word[];

  constructor(snippet: Snippet) {
    this.snippet = snippet;
    this.#wanted = snippet.root.items;
    this.#words = requiredWords(snippet);
  }

  mayMatch(input: string | Uint8Array): boolean {
    return this.#words.every((word) =>
      typeof input === 'string' ? input.includes(word.text) : word.indexIn(input, 0) !== -1,
    );
  }

  /** A pattern of several statements must match from the first statement of a `Begin` to its last. */
  at(node: Node, code: Code): Found | null {
    if (this.#wanted.length === 1 && !isOwnCode(node, null)) return null;
    const terms = this.#wanted.length > 1 ? code.statements(node).items : [code.term(node)];
    const success = new Matcher(this.snippet).whole(this.#wanted, terms);
    const above = (): Path | null => pathOf(node, code.result)?.parent_path ?? null;
    if (success === null || (forbidsBlock(this.#wanted[0]) && blockOf(node, above()?.node))) return null;
    return toFound(this.snippet, terms, success, above);
  }

  all(code: Code): Found[] {
    const wanted = this.#wanted;
    const matcher = new Matcher(this.snippet);
    const found: Found[] = [];
    const tryNode = (node: Node, { parent_path: above }: Path): void => {
      if (!mayStart(wanted[0], node) || !isOwnCode(node, above?.node ?? null)) return;
      if (forbidsBlock(wanted[0]) && blockOf(node, above?.node)) return;
      const terms = [code.term(node)];
      const success = matcher.whole(wanted, terms);
      if (success !== null) found.push(toFound(this.snippet, terms, success, () => above));
    };
    const tryRuns = (node: Node, path: Path): void => {
      const lists = node.type === 'Begin' && node.begin_l === null ? [] : code.term(node).parts;
      for (const list of path.parent === null ? [code.statements(node), ...lists] : lists) {
        if (!(list instanceof List) || list.role !== 'statements') continue;
        const above = path.parent === null && !lists.includes(list) ? null : path;
        for (const run of matcher.runs(wanted, list.items))
          found.push(toFound(this.snippet, list.items.slice(run.start, run.end), run, () => above));
      }
    };
    const visit = wanted.length > 1 ? tryRuns : tryNode;
    const isWorthVisit = this.#words.length === 0 ? null : mayHold(this.#words[0], code.result.input);
    walk(code.result.ast, {
      enter(node, path): void {
        if (isWorthVisit === null || isWorthVisit(node.expression_l)) visit(node, path);
        else path.skip();
      },
    });
    return found;
  }
}

const PATHS = new WeakMap<ParserResult, Map<Node, Path>>();

/** A linter tests node after node, so the tree is walked once for all of them. */
function pathOf(node: Node, result: ParserResult): Path | undefined {
  const paths = PATHS.get(result) ?? new Map<Node, Path>();
  if (!paths.has(node)) walk(result.ast, { enter: (each, path) => void paths.set(each, path) });
  PATHS.set(result, paths);
  return paths.get(node);
}

/** Rules out most nodes before any term is made. */
function mayStart(wanted: Term, node: Node): boolean {
  if (wanted.hole !== null || (wanted.name !== null && wanted.name === bareName(node))) return true;
  const kind = kindOf(node);
  if (kind !== wanted.kind) return wanted.asCall.kind === 'call' && (kind === 'call' || kind === 'assignment');
  const name = wanted.call?.name;
  if (name === undefined || name.hole !== null || !('method_name' in node)) return true;
  return name.name === node.method_name;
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
