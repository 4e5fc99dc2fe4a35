// A field or an argument that is not there has no value and no name, so callers need not test for one first.

import { wrongType } from '../../base/argument-checks/types.js';
import type { Node } from '../../index.js';

export function checkNode(node: Node): void {
  if (typeof node?.type !== 'string' || !node.expression_l) throw wrongType('node', 'a node', node);
}

export function checkOptionalNode(node: Node | null | undefined): void {
  if (node !== null && node !== undefined) checkNode(node);
}
