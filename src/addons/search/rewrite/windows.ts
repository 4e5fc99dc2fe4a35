// To parse the whole file for each choice of parentheses would take quadratic time. So a choice is tried in a window:
// the smallest piece around the match that Ruby reads the same on its own. That is a statement, or an item of a long list.

import { has_type, type Node, walk } from '../../../index.js';
import { List, type Span, spanOf } from '../term.js';
import type { File } from './file.js';
import type { Replacement } from './replacement.js';
import { IMPLICIT } from './verify.js';

export interface Window {
  /** Statements, or one item. Null for the whole file. */
  readonly list: List | null;
  /** The text of `list`, and what its replacements take along, such as the line of a statement that is removed. */
  span: Span;
  /** Whether it has variables of its own, so that what is one and what is a call can be judged in it. */
  readonly isScope: boolean;
  readonly replacements: Replacement[];
}

interface Windows {
  readonly narrow: readonly Window[];
  readonly methods: readonly Window[];
}

/** A shorter list costs little as a whole, and its items may depend on their neighbours. */
const LONG_LIST = 8;

/** Code is parsed once for each window around it, so their depth has a limit. */
const DEEPEST = 24;

export function windowsOf(file: File, replacements: readonly Replacement[]): Windows {
  const { code } = file;
  const byNode = new Map(replacements.map((replacement) => [replacement.terms[0].node, replacement]));
  // The template may put these where no statement can stand.
  const moved = new Set(
    replacements.flatMap(({ found }) =>
      [...found.captured.values()].flatMap(({ terms }) =>
        terms.length < LONG_LIST ? terms.map(({ node }) => node) : [],
      ),
    ),
  );
  const windows = { narrow: new Map<Node, Window>(), methods: new Map<Node, Window>() };
  const open: [Node, List['role']][] = [];
  let method: Node | null = null;
  const join = (group: Map<Node, Window>, node: Node, list: List, replacement: Replacement): void => {
    const window = group.get(node) ?? {
      list,
      span: spanOf(list.items),
      isScope: group === windows.methods,
      replacements: [],
    };
    // What reaches over several tags of an ERB template can only be tried in the whole.
    if (!file.isAllCode(window.span)) return;
    window.span = {
      begin: Math.min(window.span.begin, replacement.begin),
      end: Math.max(window.span.end, replacement.end),
    };
    group.set(node, window);
    window.replacements.push(replacement);
  };
  walk(code.result.ast, {
    enter(node, { parent }): void {
      const role =
        parent === null ? 'statements' : moved.has(node) || open.length > DEEPEST ? null : roleIn(parent, node);
      if (role !== null) open.push([node, role]);
      if (node.type === 'Def' || node.type === 'Defs') method ??= node;
      const replacement = byNode.get(node);
      if (replacement === undefined) return;
      const { terms, match } = replacement.found;
      const [holder, holderRole] = open[open.length - 1];
      if (terms.length > 1) join(windows.narrow, match.node, new List('statements', terms), replacement);
      else join(windows.narrow, holder, code.list(holderRole, [holder]), replacement);
      if (method !== null && (method !== node || terms.length === 1))
        join(windows.methods, method, code.list('statements', [method]), replacement);
    },
    leave(node): void {
      if (open.at(-1)?.[0] === node) open.pop();
      if (method === node) method = null;
    },
  });
  return { narrow: [...windows.narrow.values()], methods: [...windows.methods.values()] };
}

/** What `node` is in `parent`, if it can be a window. */
function roleIn(parent: Node, node: Node): List['role'] | null {
  if (node.type === 'Rescue' || node.type === 'Ensure' || (node.type === 'Begin' && node.begin_l === null)) return null;
  if (parent.type === 'Begin' || parent.type === 'KwBegin') return 'statements';
  if (parent.type === 'If') return node === parent.cond || node.type === 'If' ? null : 'statements';
  if (parent.type === 'When' && node !== parent.body) return 'items';
  if (has_type(parent, ['AnyBlock', 'When', 'InPattern'])) return node === parent.body ? 'statements' : null;
  if (has_type(parent, ['Hash', 'Kwargs'])) return parent.pairs.length >= LONG_LIST ? 'items' : null;
  if (has_type(parent, ['Send', 'CSend']))
    return parent.args.length >= LONG_LIST && node !== parent.recv ? 'items' : null;
  const isBracketed =
    parent.type === 'Array' && parent.begin_l !== null && parent.begin_l.end - parent.begin_l.begin === 1;
  return isBracketed && parent.elements.length >= LONG_LIST ? 'items' : null;
}

/** The variables that `list` reads before it declares them, and so has from outside. */
export function outerVariables({ items }: List): string[] {
  const isOuter = new Map<string, boolean>();
  for (const { node } of items) {
    walk(node, {
      enter(inner): void {
        const isVariable = has_type(inner, ['Lvar', 'Lvasgn', 'MatchVar', 'Parameter']);
        const name = isVariable && 'name' in inner ? inner.name : null;
        if (typeof name === 'string' && !isOuter.has(name)) isOuter.set(name, inner.type === 'Lvar');
      },
    });
  }
  return [...isOuter.keys()].filter((name) => isOuter.get(name) && !IMPLICIT.test(name));
}
