// The tree tools take `result.ast`, and it is easy to hand them `result`, or a plain copy of a tree, instead.

import type { Node } from '../../../generated/nodes.js';
import { isNode } from '../schema/node-types.js';
import { wrongType } from './types.js';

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
