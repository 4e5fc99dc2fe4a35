// Where a node stands, which decides what it adds to the outline: the same `def` is a function, method or constructor.

import type { Node } from '../../index.js';
import type { OutlineAttribute, OutlineClass, OutlineFlow } from './outline.js';
import type { MethodTable, Section, VisibilityCall } from './visibility.js';

export interface ClassBody {
  readonly item: OutlineClass;
  readonly attributes: Map<string, OutlineAttribute>;
  /** The attributes that an `attr_*` call has named, which settles their visibility. */
  readonly accessors: Set<string>;
}

export interface Scope {
  /** The full name of the nearest module or class. */
  readonly enclosing: string | null;
  /** That of the same module or class, or of the top level. */
  readonly table: MethodTable;
  /** `null` at top level and in a module, even one inside a class. */
  readonly owner: ClassBody | null;
  /** What goes before the name of a `def`: `self.` inside `class << self`. */
  readonly receiver: string;
  /** `null` inside a `def`, where `private` is a call like any other. */
  readonly section: Section | null;
  /** Where flow goes; `null` in a class or module body, where it is not reported. */
  readonly flow: OutlineFlow[] | null;
  readonly level: number;
}

/** `outer`, with other values for what changes within one class or module. A spread would be several times slower. */
export function narrowed(
  { enclosing, table, owner, receiver }: Scope,
  section: Section | null,
  flow: OutlineFlow[] | null,
  level: number,
): Scope {
  return { enclosing, table, owner, receiver, section, flow, level };
}

export interface Visit {
  readonly node: Node;
  readonly scope: Scope;
  /** Whether the node is a statement directly in the file, a module or a class. */
  readonly direct: boolean;
  /** The calls written before a definition, as in `private memoize def total`. */
  readonly prefix: Prefix | null;
}

export interface Prefix {
  readonly begin: number;
  readonly call: VisibilityCall | null;
}
