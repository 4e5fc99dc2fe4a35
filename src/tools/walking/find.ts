// The most common walk: collecting the nodes of some kind.

import type { Node } from '../../../generated/nodes.js';
import { checkTree } from '../../base/argument-checks/nodes.js';
import { type NodeByName, tagTable, typesNamed } from '../../base/schema/fields.js';
import { isNodeType, type NodeType, tagOf } from '../../base/schema/node-types.js';
import { queueChildren } from './children.js';
import { type Path, rootVisit } from './path.js';
import { walk } from './walk.js';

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
  if (typeof wanted !== 'function' || isNodeType(wanted.prototype?.type)) {
    return findTypes(ast, typesNamed(wanted, 'find_all', 'a list of them or a function'));
  }
  const found: Node[] = [];
  walk(ast, {
    enter(node: Node, path: Path): void {
      if (wanted(node, path)) found.push(node);
    },
  });
  return found;
}

function findTypes(ast: Node | null, types: readonly NodeType[]): Node[] {
  checkTree(ast);
  const tags = tagTable(types);
  const found: Node[] = [];
  for (let visit = ast && rootVisit(ast); visit !== null; ) {
    const tag = tagOf(visit.node);
    if (tags[tag] === true) found.push(visit.node);
    visit = queueChildren(visit, tag, visit.next);
  }
  return found;
}
