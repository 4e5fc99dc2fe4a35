// Telling nodes from other values, and the ways between a node's type, its class and its number.

import type { NodeByType } from '../../../generated/node-kinds.js';
import type { Node } from '../../../generated/nodes.js';
import * as nodes from '../../../generated/nodes.js';
import { TAG } from './tagged-class.js';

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
