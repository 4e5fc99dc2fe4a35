// The most common walk: collecting the nodes of some kind.

import type { Node } from '../../generated/nodes.js';
import { isNodeType, type NodeType } from './node-argument.js';
import { type NodeByName, typesNamed } from './schema.js';
import { type Path, walk } from './walk.js';

type Test = (node: Node, path: Path) => boolean;

/** The nodes of `ast`, itself included, that have one of the types or groups, or pass the test, in source order. */
export function find_all<Name extends keyof NodeByName>(
  ast: Node | null,
  types: Name | readonly Name[],
): NodeByName[Name][];
export function find_all<Found extends Node>(
  ast: Node | null,
  test: (node: Node, path: Path) => node is Found,
): Found[];
export function find_all(ast: Node | null, test: Test): Node[];
export function find_all(ast: Node | null, wanted: string | readonly string[] | Test): Node[] {
  // A node's class is a function too, but not one that can be called.
  const test =
    typeof wanted === 'function' && !isNodeType(wanted.prototype?.type)
      ? wanted
      : hasTypeIn(typesNamed(wanted, 'find_all', 'a list of them or a function'));
  const found: Node[] = [];
  walk(ast, {
    enter(node: Node, path: Path): void {
      if (test(node, path)) found.push(node);
    },
  });
  return found;
}

function hasTypeIn(types: readonly NodeType[]): Test {
  return (node) => types.includes(node.type);
}
