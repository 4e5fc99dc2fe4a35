// Insertions at one offset nest as their targets do: `)` of a child, `)` of its parent, then `(` of the next parent.

import type { Node } from '../../../generated/nodes.js';
import { childrenInOrder } from '../walking/children.js';
import type { Edge, Edit } from './edit.js';

/** Edits that nothing tells apart stay in the order of the calls. */
export function inOrder(edits: readonly Edit[]): Edit[] {
  const heights = new Map<Node, number>();

  /** How many nodes below `node` have its range, as the only `Pair` of a `Kwargs` does. */
  function heightOf(node: Node | null): number {
    if (node === null) return 0;
    const { begin, end } = node.expression_l;
    const sameRange = ({ expression_l }: Node): boolean => expression_l.begin === begin && expression_l.end === end;
    const height =
      heights.get(node) ??
      Math.max(
        0,
        ...childrenInOrder(node)
          .filter(sameRange)
          .map(heightOf)
          .map((below) => below + 1),
      );
    heights.set(node, height);
    return height;
  }

  function compareEdges(a: Edge | undefined, b: Edge | undefined): number {
    if (!a || !b || a.side !== b.side) return rankOf(a) - rankOf(b);
    const outwards = a.size - b.size || heightOf(a.node) - heightOf(b.node) || a.layer - b.layer;
    return a.side === 'after' ? outwards : -outwards;
  }

  return edits.toSorted((a, b) => a.begin - b.begin || a.end - b.end || compareEdges(a.edge, b.edge));
}

function rankOf(edge: Edge | undefined): number {
  return edge === undefined ? 0 : edge.side === 'after' ? -1 : 1;
}
