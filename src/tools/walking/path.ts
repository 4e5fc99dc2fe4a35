// A walk keeps no stack: the nodes still to visit are a linked list, and each link is that node's path. A chain of calls
// or operators makes a tree as deep as the chain is long, which is too deep for recursion.

import type { Node } from '../../../generated/nodes.js';

/** Where a node stands in the tree. It stays true after the walk has moved on. */
export interface Path {
  readonly node: Node;
  /** The node directly above; null at the root. */
  readonly parent: Node | null;
  /** The path of `parent`; null at the root. */
  readonly parent_path: Path | null;
  /** The field of `parent` that holds the node; null at the root. */
  readonly field: string | null;
  /** The node's place in that field; null unless the field is a list. */
  readonly index: number | null;
  /** The nodes above, nearest first. Each read builds the list anew. */
  readonly ancestors: Node[];
  /** How many nodes are above. */
  readonly depth: number;
  /** Leaves out the nodes below this one. It still gets its other calls. */
  skip(): void;
  /** Ends the walk: nothing more is called, not even `leave`. */
  stop(): void;
}

export const enum Mark {
  Entered = 1,
  Skipped = 2,
  /** Set on the root alone. */
  Stopped = 4,
}

export class Visit implements Path {
  readonly depth: number;
  marks = 0;

  constructor(
    readonly node: Node,
    readonly parent_path: Visit | null,
    readonly field: string | null,
    readonly index: number | null,
    /** What follows the nodes below this one. */
    public next: Visit | null,
  ) {
    this.depth = parent_path === null ? 0 : parent_path.depth + 1;
  }

  get parent(): Node | null {
    return this.parent_path?.node ?? null;
  }

  get ancestors(): Node[] {
    const found: Node[] = [];
    for (let visit = this.parent_path; visit !== null; visit = visit.parent_path) found.push(visit.node);
    return found;
  }

  skip(): void {
    this.marks |= Mark.Skipped;
  }

  stop(): void {
    let root: Visit = this;
    while (root.parent_path !== null) root = root.parent_path;
    root.marks |= Mark.Stopped;
  }
}

export function rootVisit(node: Node): Visit {
  return new Visit(node, null, null, null, null);
}
