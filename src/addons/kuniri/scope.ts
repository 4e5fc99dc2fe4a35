// Where a node stands, which decides what it adds to the outline: the same `def` is a function, method or constructor.

import type { Node } from '../../index.js';
import type { OutlineAttribute, OutlineClass, OutlineFlow } from './outline.js';

export interface ClassBody {
  readonly item: OutlineClass;
  readonly attributes: Map<string, OutlineAttribute>;
  /** The attributes that an `attr_*` call has named, which settles their visibility. */
  readonly accessors: Set<string>;
}

export interface Scope {
  /** The full name of the nearest module or class. */
  readonly enclosing: string | null;
  /** `null` at top level and in a module, even one inside a class. */
  readonly owner: ClassBody | null;
  /** What goes before the name of a `def`: `self.` inside `class << self`. */
  readonly receiver: string;
  /** Where flow goes; `null` in a class or module body, where it is not reported. */
  readonly flow: OutlineFlow[] | null;
  readonly level: number;
}

/** `outer`, with other values for what changes within one class or module. A spread would be several times slower. */
export function narrowed({ enclosing, owner, receiver }: Scope, flow: OutlineFlow[] | null, level: number): Scope {
  return { enclosing, owner, receiver, flow, level };
}

export interface Visit {
  readonly node: Node;
  readonly scope: Scope;
  /** Whether the node is a statement directly in the file, a module or a class. */
  readonly direct: boolean;
  /** Where the calls begin that are written before a definition, as in `private memoize def total`. */
  readonly prefix: number | null;
}
