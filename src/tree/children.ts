// The order of a node's fields is not that of the source: `work if ready` has its condition first, as `if` has.

import { childSlots } from '../../generated/node-kinds.js';
import type { Node } from '../../generated/nodes.js';
import { wrongType } from '../arguments.js';
import { isNode } from './node-argument.js';

/** The nodes directly below `node`, in source order. */
export function children(node: Node): Node[] {
  if (!isNode(node)) throw wrongType('node', 'a node', node);
  return childrenInOrder(node);
}

/** `children`, for callers that already know that they have a node. */
export function childrenInOrder(node: Node): Node[] {
  const found: Node[] = [];
  let ordered = true;
  let previous = 0;
  for (const child of childSlots(node)) {
    if (child === null) continue;
    ordered &&= previous <= child.expression_l.begin;
    previous = child.expression_l.begin;
    found.push(child);
  }
  return ordered ? found : found.sort((a, b) => a.expression_l.begin - b.expression_l.begin);
}
