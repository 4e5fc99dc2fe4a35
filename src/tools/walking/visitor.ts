// What `walk` takes: handlers named by a type or a group. A misspelt one would silently never run, so all are checked.

import type { Node } from '../../../generated/nodes.js';
import { wrongType } from '../../base/argument-checks/types.js';
import { isGroup, type NodeByName, type NodeGroup, node_groups, tagTable } from '../../base/schema/fields.js';
import { isNodeType } from '../../base/schema/node-types.js';
import type { Path } from './path.js';

/** `enter` is called before the nodes below, and `leave` after them. */
export interface Phases<Visited = Node> {
  enter?(node: Visited, path: Path): void;
  leave?(node: Visited, path: Path): void;
}

export type Handler<Visited> = (node: Visited, path: Path) => void;

type Handlers = { [Name in keyof NodeByName]?: Handler<NodeByName[Name]> };

export type PhasedHandlers = { [Name in keyof NodeByName]?: Handler<NodeByName[Name]> | Phases<NodeByName[Name]> };

/** For each node: `enter`, the handlers named by its group and its type, the nodes below it, then `leave`. */
export interface Visitor extends Handlers, Phases {}

/** A `Visitor` in which a handler can also be `{ enter, leave }`. */
export interface PhasedVisitor extends PhasedHandlers, Phases {}

/** What a walk knows of its visitor beforehand. Most nodes have no handler, and looking for one takes time. */
export interface Interests {
  /** Whether a node has a handler for its type or group, by its tag; null if every node may. */
  readonly tags: readonly boolean[] | null;
  /** Whether there is an `enter` or a `leave` for all nodes. */
  readonly takesAll: boolean;
  /** The groups that have a handler. */
  readonly groups: readonly NodeGroup[];
}

const GROUP_NAMES = Object.keys(node_groups).filter(isGroup);

export function interestsOf(visitor: PhasedVisitor): Interests {
  checkVisitor(visitor);
  const groups = GROUP_NAMES.filter((group) => visitor[group] !== undefined);
  const types = Object.getOwnPropertyNames(visitor).filter(isNodeType);
  const takesAll = 'enter' in visitor || 'leave' in visitor;
  // A class's methods, or what a proxy makes up, are not among the names.
  const isListed =
    Object.getPrototypeOf(visitor) === Object.prototype && (takesAll || types.length + groups.length > 0);
  const tags = isListed ? tagTable(types.concat(...groups.map((group) => node_groups[group]))) : null;
  return { tags, takesAll, groups };
}

/** Only a class's instance may have functions for other purposes. */
function checkVisitor(visitor: PhasedVisitor): void {
  if (!isObject(visitor)) throw wrongType('visitor', 'an object of handlers', visitor);
  for (const [name, value] of Object.entries(visitor)) {
    if (name === 'enter' || name === 'leave') checkFunction(value, `visitor.${name}`);
    else if (isNodeType(name) || isGroup(name)) checkHandler(value, name);
    else if (typeof value === 'function' ? !isInstance(visitor) : hasPhases(value) && /^[A-Z]/.test(name)) {
      throw neverCalled(name, "a handler is enter, leave, or a node's type or group, as Send");
    }
  }
}

function checkHandler(handler: unknown, name: string): void {
  if (handler === undefined || typeof handler === 'function') return;
  if (!isObject(handler)) throw wrongType(`visitor.${name}`, 'a function or { enter, leave }', handler);
  for (const [phase, value] of Object.entries(handler)) {
    if (phase === 'enter' || phase === 'leave') checkFunction(value, `visitor.${name}.${phase}`);
    else if (typeof value === 'function' && !isInstance(handler)) {
      throw neverCalled(`${name}.${phase}`, 'use enter or leave');
    }
  }
}

function checkFunction(value: unknown, name: string): void {
  if (value !== undefined && typeof value !== 'function') throw wrongType(name, 'a function', value);
}

function neverCalled(name: string, cure: string): TypeError {
  return new TypeError(`visitor.${name} would never be called: ${cure}`);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function hasPhases(value: unknown): boolean {
  return isObject(value) && ('enter' in value || 'leave' in value);
}

function isInstance(value: object): boolean {
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) !== null;
}
