// Finds the node under a cursor. Descending from the root would not do: the text of a heredoc lies outside the range
// of its own node and of those above it, or in the middle of an unrelated one. So all ranges are indexed, once a tree.

import type { Node } from '../../../generated/nodes.js';
import { checkTree } from '../../base/argument-checks/nodes.js';
import { wrongType } from '../../base/argument-checks/types.js';
import type { Loc } from '../../base/source/loc.js';
import { lastAtOrBelow } from '../../base/source/search.js';
import { walk } from './walk.js';

interface Span {
  readonly node: Node;
  readonly begin: number;
  end: number;
}

/** From each offset up to the next, the innermost node is the owner at the same index. */
interface OwnerIndex {
  readonly offsets: number[];
  readonly owners: (Node | null)[];
}

const indexes = new WeakMap<Node, OwnerIndex>();

/**
 * The innermost node that covers the byte at `offset`, or `null` if none does. In a recovered tree, a node that was left
 * open, such as `go(n, `, also covers the offset at its end, where the cursor is.
 */
export function node_at(ast: Node | null, offset: number): Node | null {
  checkTree(ast);
  if (typeof offset !== 'number') throw wrongType('offset', 'a number', offset);
  if (!Number.isInteger(offset) || offset < 0) throw new RangeError(`offset must be an integer from 0, not ${offset}`);
  if (ast === null) return null;
  const index = indexes.get(ast) ?? indexOwners(spansOf(ast));
  indexes.set(ast, index);
  return index.owners[lastAtOrBelow(index.offsets, offset)];
}

/** Outer spans come before the inner ones. The sort is stable, so of two equal spans the deeper node is the later. */
function spansOf(ast: Node): Span[] {
  const spans: Span[] = [];
  const around: Span[] = [];
  walk(ast, {
    enter(node: Node): void {
      const span = { node, begin: node.expression_l.begin, end: node.expression_l.end };
      spans.push(span);
      around.push(span);
      // In `total = go(n, ` the assignment is as open as the call.
      if (endsOpen(node)) {
        for (let at = around.length - 1; around[at]?.end === node.expression_l.end; at--) around[at].end++;
      }
      if ('heredoc_body_l' in node) spans.push({ node, begin: node.heredoc_body_l.begin, end: node.heredoc_end_l.end });
    },
    leave(): void {
      around.pop();
    },
  });
  return spans.sort((a, b) => a.begin - b.begin || b.end - a.end);
}

/** Whether recovery made up the end of `node`: a closer, an expression, or the name in `user.` or `Shop::`. */
function endsOpen(node: Node): boolean {
  const isMadeUp = (loc: Loc | null): boolean => loc?.begin === node.expression_l.end && loc.begin === loc.end;
  return (
    node.type === 'Missing' ||
    ('end_l' in node && isMadeUp(node.end_l)) ||
    ('selector_l' in node && isMadeUp(node.selector_l)) ||
    ('name_l' in node && isMadeUp(node.name_l))
  );
}

function indexOwners(spans: Span[]): OwnerIndex {
  const index: OwnerIndex = { offsets: [0], owners: [null] };
  const open: Span[] = [];

  function markOwnerFrom(offset: number): void {
    index.offsets.push(offset);
    index.owners.push(open.at(-1)?.node ?? null);
  }

  function closeUpTo(offset: number): void {
    for (let last = open.at(-1); last !== undefined && last.end <= offset; last = open.at(-1)) {
      while (open.length > 0 && open[open.length - 1].end <= last.end) open.pop();
      markOwnerFrom(last.end);
    }
  }

  for (const span of spans) {
    closeUpTo(span.begin);
    open.push(span);
    markOwnerFrom(span.begin);
  }
  closeUpTo(Number.POSITIVE_INFINITY);
  return index;
}
