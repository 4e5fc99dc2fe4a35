// The tree tools take `result.ast`, and it is easy to hand them `result`, or a plain copy of a tree, instead.

import type { NodeByType } from '../../generated/node-kinds.js';
import type { Node } from '../../generated/nodes.js';
import * as nodes from '../../generated/nodes.js';
import { wrongType } from '../arguments.js';
import { TAG } from '../tagged-class.js';

export type NodeType = keyof NodeByType;

export function isNodeType(name: unknown): name is NodeType {
  return typeof name === 'string' && Object.hasOwn(nodes, name);
}

export function classOf(type: NodeType): new (...fields: never[]) => Node {
  return Reflect.get(nodes, type);
}

/** Not by `instanceof`: the node may come from another copy of the package. Only stored JSON has `type` as its own. */
export function isNode(value: unknown): value is Node {
  if (typeof value !== 'object' || value === null) return false;
  if (ownTag(value) !== undefined) return true;
  return 'type' in value && isNodeType(value.type) && !Object.hasOwn(value, 'type');
}

/** `null` is the tree of a file that is empty or did not parse. */
export function checkTree(ast: Node | null): void {
  if (ast !== null) checkNode(ast, 'ast', 'a node or null');
}

export function checkNode(value: unknown, name: string, expected: string): void {
  if (isNode(value)) return;
  const error = wrongType(name, expected, value);
  if (typeof value === 'object' && value !== null && 'expression_l' in value) {
    error.message += '. A tree that is stored or sent to another thread goes through to_json and from_json';
  }
  throw error;
}

function ownTag(value: object & { [TAG]?: number }): number | undefined {
  return value[TAG];
}

/** The number of the node's class. */
export function tagOf(node: Node): number {
  return ownTag(node) ?? tagOfType(node.type);
}

export function tagOfType(type: NodeType): number {
  return Reflect.get(classOf(type).prototype, TAG);
}
