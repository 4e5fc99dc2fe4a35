// To parse the whole file for each choice of parentheses would take quadratic time. So a choice is tried in a window:
// the smallest code around the match that Ruby reads the same on its own. That is a statement, or an item of a long list.

import { isBodyField, needsOneStatement } from '../../../../base/schema/bodies.js';
import type { Span } from '../../../../base/source/span.js';
import { has_type, type Node, type Path, walk } from '../../../../index.js';
import { List, nodesOf, spanOf } from '../../term.js';
import type { File } from '../file.js';
import type { Replacement } from '../replacement.js';

export interface Window {
  /** Statements, or one item. Null for the whole file. */
  readonly list: List | null;
  /** The text of `list`, and what its replacements take along, such as the line of a statement that is removed. */
  span: Span;
  /** Whether it has variables of its own, so that the meaning of its names can be judged in it. */
  readonly isScope: boolean;
  readonly replacements: Replacement[];
}

interface Windows {
  readonly statements: readonly Window[];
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
  const captures = replacements.flatMap(({ found }) => [...found.captured.values()]);
  const moved = new Set(captures.flatMap(({ terms }) => (terms.length < LONG_LIST ? nodesOf(terms) : [])));
  const [statements, methods] = [new Map<Node, Window>(), new Map<Node, Window>()];
  const around: { node: Node; role: List['role'] }[] = [];
  let method: Node | null = null;

  function join(windows: Map<Node, Window>, key: Node, list: List, replacement: Replacement): void {
    const window = windows.get(key) ?? {
      list,
      span: spanOf(list.items),
      isScope: windows === methods,
      replacements: [],
    };
    const span = {
      begin: Math.min(window.span.begin, replacement.begin),
      end: Math.max(window.span.end, replacement.end),
    };
    // What reaches over the marks of an ERB tag can only be tried in the whole.
    if (!file.isAllCode(span)) return;
    window.span = span;
    window.replacements.push(replacement);
    windows.set(key, window);
  }

  walk(code.result.ast, {
    enter(node, path): void {
      const role = path.parent !== null && (moved.has(node) || around.length > DEEPEST) ? null : roleOf(path);
      if (role !== null) around.push({ node, role });
      if (isClosedMethod(node)) method ??= node;
      const replacement = byNode.get(node);
      if (replacement === undefined) return;
      const { terms, match } = replacement.found;
      const nearest = around[around.length - 1];
      if (terms.length > 1) join(statements, match.node, new List('statements', terms), replacement);
      else join(statements, nearest.node, code.list(nearest.role, [nearest.node]), replacement);
      // A match that takes in the `def` can put its body where the code around it counts.
      if (method !== null && method !== node) join(methods, method, code.list('statements', [method]), replacement);
    },
    leave(node): void {
      if (around.at(-1)?.node === node) around.pop();
      if (method === node) method = null;
    },
  });
  return { statements: [...statements.values()], methods: [...methods.values()] };
}

/** Whether it is a method that sees no variable from outside. `def logger.write` does see one. */
export function isClosedMethod(node: Node): boolean {
  return node.type === 'Def' || (node.type === 'Defs' && has_type(node.definee, ['Self_', 'Const']));
}

/** What a node is in its parent, if it can be a window. */
function roleOf({ node, parent, field }: Path): List['role'] | null {
  if (parent === null) return 'statements';
  // These cannot stand alone: several statements, a body with `rescue`, and `elsif`.
  if (has_type(node, ['Rescue', 'Ensure']) || (node.type === 'Begin' && node.begin_l === null)) return null;
  if (node.type === 'If' && node.end_l === null) return null;
  // In `fetch rescue nil`, neither side is free to be any statement.
  if (isBodyField(parent, field))
    return needsOneStatement(parent) || has_type(parent, ['Rescue', 'RescueBody']) ? null : 'statements';
  if (parent.type === 'When') return 'items';
  if (has_type(parent, ['Hash', 'Kwargs'])) return parent.pairs.length >= LONG_LIST ? 'items' : null;
  if (has_type(parent, 'Call')) return parent.args.length >= LONG_LIST && field === 'args' ? 'items' : null;
  const isBracketed =
    parent.type === 'Array' && parent.begin_l !== null && parent.begin_l.end - parent.begin_l.begin === 1;
  return isBracketed && parent.elements.length >= LONG_LIST ? 'items' : null;
}

/** The variables that `list` reads before it declares them, and so has from outside. No block can be given `it` or `_1`. */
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
  return [...isOuter.keys()].filter((name) => isOuter.get(name) && !/^(?:it|_[1-9])$/.test(name));
}
