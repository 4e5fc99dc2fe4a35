// The depth-first walk, and the order of its calls.

import type { Node } from '../../../generated/nodes.js';
import { checkTree } from '../../base/argument-checks/nodes.js';
import { isInGroup, type NodeByName, type NodeGroup } from '../../base/schema/fields.js';
import { tagOf } from '../../base/schema/node-types.js';
import { queueChildren } from './children.js';
import { Mark, type Path, rootVisit, type Visit } from './path.js';
import { type Handler, interestsOf, type PhasedHandlers, type PhasedVisitor, type Phases } from './visitor.js';

/** Visits every node of `ast` in source order, a parent before its children. */
export function walk(ast: Node | null, visitor: PhasedVisitor): void {
  checkTree(ast);
  const { tags, takesAll, groups } = interestsOf(visitor);
  if (ast === null) return;
  const root = rootVisit(ast);
  for (let visit: Visit | null = root; visit !== null && !isStopped(root); ) {
    const { node, parent_path: above }: Visit = visit;
    let next: Visit | null = visit.next;
    if (visit.marks & Mark.Entered) {
      leave(visitor, groups, visit, root);
    } else if (above === null || !(above.marks & Mark.Skipped)) {
      const tag = tagOf(node);
      let leaves = takesAll && enterAny(visitor, visit);
      if ((tags === null || tags[tag] === true) && enterNamed(visitor, groups, visit, root)) leaves = true;
      // A node that is to be left is visited again, after its children.
      if (leaves) {
        visit.marks |= Mark.Entered;
        next = visit;
      }
      if (!(visit.marks & Mark.Skipped)) next = queueChildren(visit, tag, next);
    }
    visit = next;
  }
}

function isStopped(root: Visit): boolean {
  return (root.marks & Mark.Stopped) !== 0;
}

/** Like `enterNamed`, it returns whether there is a `leave` to call later. */
function enterAny(visitor: PhasedVisitor, visit: Visit): boolean {
  const leaves = visitor.leave !== undefined;
  visitor.enter?.(visit.node, visit);
  return leaves;
}

function enterNamed(visitor: PhasedVisitor, groups: readonly NodeGroup[], visit: Visit, root: Visit): boolean {
  const { node } = visit;
  let leaves = false;
  for (const group of groups) {
    if (isInGroup(node, group) && !isStopped(root) && enterAs(visitor, group, node, visit)) leaves = true;
  }
  return (!isStopped(root) && enterAs(visitor, node.type, node, visit)) || leaves;
}

function leave(visitor: PhasedVisitor, groups: readonly NodeGroup[], visit: Visit, root: Visit): void {
  const { node } = visit;
  leaveAs(visitor, node.type, node, visit);
  for (const group of groups) {
    if (isInGroup(node, group) && !isStopped(root)) leaveAs(visitor, group, node, visit);
  }
  if (!isStopped(root)) visitor.leave?.(node, visit);
}

function enterAs<Name extends keyof NodeByName>(
  handlers: PhasedHandlers,
  name: Name,
  node: NodeByName[Name],
  path: Path,
): boolean {
  const handler: Handler<NodeByName[Name]> | Phases<NodeByName[Name]> | undefined = handlers[name];
  if (typeof handler === 'function') handler.call(handlers, node, path);
  else handler?.enter?.(node, path);
  return typeof handler === 'object' && handler?.leave !== undefined;
}

function leaveAs<Name extends keyof NodeByName>(
  handlers: PhasedHandlers,
  name: Name,
  node: NodeByName[Name],
  path: Path,
): void {
  const handler: Handler<NodeByName[Name]> | Phases<NodeByName[Name]> | undefined = handlers[name];
  if (typeof handler === 'object') handler?.leave?.(node, path);
}
