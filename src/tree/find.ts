// The most common walk: collecting the nodes of some kind.

import type { NodeByType } from '../../generated/node-kinds.js';
import type { Node } from '../../generated/nodes.js';
import { describeType } from '../arguments.js';
import { isNodeType, type NodeType } from './node-argument.js';
import { type Path, walk } from './walk.js';

type Test = (node: Node, path: Path) => boolean;

/** The nodes of `ast`, itself included, that have one of the types or pass the test, in source order. */
export function find_all<Type extends NodeType>(ast: Node | null, types: Type | readonly Type[]): NodeByType[Type][];
export function find_all<Found extends Node>(
  ast: Node | null,
  test: (node: Node, path: Path) => node is Found,
): Found[];
export function find_all(ast: Node | null, test: Test): Node[];
export function find_all(ast: Node | null, wanted: NodeType | readonly NodeType[] | Test): Node[] {
  // A node's class is a function too, but not one that can be called.
  const test =
    typeof wanted === 'function' && !isNodeType(wanted.prototype?.type) ? wanted : hasTypeIn([wanted].flat());
  const found: Node[] = [];
  walk(ast, {
    enter(node: Node, path: Path): void {
      if (test(node, path)) found.push(node);
    },
  });
  return found;
}

function hasTypeIn(types: readonly unknown[]): Test {
  for (const type of types) {
    if (isNodeType(type)) continue;
    const given = typeof type === 'string' ? `'${type}'` : describeType(type);
    throw new TypeError(`find_all takes a node's type, as 'Send', a list of them or a function, not ${given}`);
  }
  return (node) => types.includes(node.type);
}
