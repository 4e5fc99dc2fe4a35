// A depth-first walk with its own stack: a chain of calls or operators makes a tree as deep as the chain is long.

import type { NodeByType } from '../../generated/node-kinds.js';
import type { Node } from '../../generated/nodes.js';
import { wrongType } from '../arguments.js';
import { childrenInOrder } from './children.js';
import { checkTree, isNodeType, type NodeType } from './node-argument.js';

/** Where a node stands in the tree. It stays true after the walk has moved on. */
export interface Path {
  /** The node directly above; null at the root. */
  readonly parent: Node | null;
  /** The nodes above, nearest first. Each read builds the list anew. */
  readonly ancestors: Node[];
  /** How many nodes are above. */
  readonly depth: number;
  /** Leaves out the nodes below this one. It still gets its other calls. */
  skip(): void;
  /** Ends the walk: nothing more is called, not even `leave`. */
  stop(): void;
}

type Handlers = { [Type in NodeType]?: (node: NodeByType[Type], path: Path) => void };

/** For each node: `enter`, the handler named by its type, the nodes below it, then `leave`. */
export interface Visitor extends Handlers {
  enter?(node: Node, path: Path): void;
  leave?(node: Node, path: Path): void;
}

/** A node that has been entered, which is both its path and its frame on the walk's stack. */
class Visit implements Path {
  readonly depth: number;
  /** The children still to visit, last first; null until the handlers have had their chance to skip them. */
  pending: Node[] | null = null;

  constructor(
    readonly node: Node,
    readonly above: Visit | null,
    private readonly state: { stopped: boolean },
  ) {
    this.depth = above === null ? 0 : above.depth + 1;
  }

  get parent(): Node | null {
    return this.above?.node ?? null;
  }

  get ancestors(): Node[] {
    const found: Node[] = [];
    for (let visit = this.above; visit !== null; visit = visit.above) found.push(visit.node);
    return found;
  }

  skip(): void {
    this.pending = [];
  }

  stop(): void {
    this.state.stopped = true;
  }
}

/** Visits every node of `ast` in source order, a parent before its children. */
export function walk(ast: Node | null, visitor: Visitor): void {
  checkTree(ast);
  checkVisitor(visitor);
  const state = { stopped: false };
  let visit = ast === null ? null : new Visit(ast, null, state);
  while (visit !== null && !state.stopped) {
    const { node } = visit;
    if (visit.pending === null) {
      visitor.enter?.(node, visit);
      if (!state.stopped) callHandler(visitor, node.type, node, visit);
      if (state.stopped) return;
      visit.pending ??= childrenInOrder(node).reverse();
    }
    const child = visit.pending.pop();
    if (child === undefined) visitor.leave?.(node, visit);
    visit = child === undefined ? visit.above : new Visit(child, visit, state);
  }
}

function callHandler<Type extends NodeType>(handlers: Handlers, type: Type, node: NodeByType[Type], path: Path): void {
  handlers[type]?.(node, path);
}

/** A misspelt handler would silently never run. Only a class's instance may have functions for other purposes. */
function checkVisitor(visitor: Visitor): void {
  if (typeof visitor !== 'object' || visitor === null || Array.isArray(visitor)) {
    throw wrongType('visitor', 'an object of handlers', visitor);
  }
  const isInstance = Object.getPrototypeOf(Object.getPrototypeOf(visitor) ?? Object.prototype) !== null;
  for (const [name, value] of Object.entries(visitor)) {
    if (name === 'enter' || name === 'leave' || isNodeType(name)) {
      if (value === undefined || typeof value === 'function') continue;
      throw wrongType(`visitor.${name}`, 'a function', value);
    }
    if (typeof value === 'function' && !isInstance) {
      throw new TypeError(`visitor.${name} would never be called: a handler is enter, leave or a node's type, as Send`);
    }
  }
}
