// One level of a walk. A table drives it: a generated `switch` is deoptimized anew at each rare type of node.

import { CHILD_FIELDS, type ChildField, REORDERED } from '../../../generated/node-schema.js';
import type { Node } from '../../../generated/nodes.js';
import { checkNode } from '../../base/argument-checks/nodes.js';
import { tagTable } from '../../base/schema/fields.js';
import { tagOf } from '../../base/schema/node-types.js';
import { rootVisit, Visit } from './path.js';

let reordered: boolean[] | undefined;

/** The nodes directly below `node`, in source order. */
export function children(node: Node): Node[] {
  checkNode(node, 'node', 'a node');
  return childrenInOrder(node);
}

/** `children`, for callers that already know that they have a node. */
export function childrenInOrder(node: Node): Node[] {
  const found: Node[] = [];
  for (let visit = queueChildren(rootVisit(node), tagOf(node), null); visit !== null; visit = visit.next) {
    found.push(visit.node);
  }
  return found;
}

/** Links a visit for each child of `above`, whose node has `tag`, in source order before `next`. Returns the first. */
export function queueChildren(above: Visit, tag: number, next: Visit | null): Visit | null {
  const holder: Node & { readonly [Field in ChildField]?: unknown } = above.node;
  const fields = CHILD_FIELDS[tag];
  let first = next;
  for (let at = fields.length - 1; at >= 0; at--) {
    const field = fields[at];
    const value: unknown = holder[field];
    if (!holdsChildren(value)) continue;
    if (!Array.isArray(value)) first = new Visit(value, above, field, null, first);
    else
      for (let index = value.length - 1; index >= 0; index--)
        first = new Visit(value[index], above, field, index, first);
  }
  reordered ??= tagTable(REORDERED);
  return reordered[tag] === true ? inSourceOrder(first, next) : first;
}

/** For the value of a field in `CHILD_FIELDS`. */
function holdsChildren(value: unknown): value is Node | Node[] {
  return value !== null;
}

/** Sorts the few visits from `first` up to `end`: `work if ready` has its condition in the first field, as `if` has. */
function inSourceOrder(first: Visit | null, end: Visit | null): Visit | null {
  if (first === null || first === end) return first;
  first.next = inSourceOrder(first.next, end);
  return sink(first, end);
}

function sink(visit: Visit, end: Visit | null): Visit {
  const { next } = visit;
  if (next === null || next === end || visit.node.expression_l.begin <= next.node.expression_l.begin) return visit;
  visit.next = next.next;
  next.next = sink(visit, end);
  return next;
}
