// The tree tools take `result.ast`, and it is easy to hand them `result`, or a tree read back from JSON, instead.

import type { NodeByType } from '../../generated/node-kinds.js';
import type { Node } from '../../generated/nodes.js';
import * as nodes from '../../generated/nodes.js';
import { wrongType } from '../arguments.js';

export type NodeType = keyof NodeByType;

export function isNodeType(name: unknown): name is NodeType {
  return typeof name === 'string' && Object.hasOwn(nodes, name);
}

/** Not by `instanceof`: the node may come from another copy of the package. Only stored JSON has `type` as its own. */
export function isNode(value: unknown): value is Node {
  if (typeof value !== 'object' || value === null) return false;
  return 'type' in value && isNodeType(value.type) && !Object.hasOwn(value, 'type');
}

/** `null` is the tree of a file that is empty or did not parse. */
export function checkTree(ast: Node | null): void {
  if (ast !== null && !isNode(ast)) throw wrongType('ast', 'a node or null', ast);
}
