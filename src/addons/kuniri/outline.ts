// What a file declares, as plain data: all that Kuniri's XML says, and also where each thing is.

import type { Loc } from '../../index.js';
import type { Visibility } from '../declarations/facts.js';

/** The lists are in source order, and flat: an item's `enclosing` tells how they nest. */
export interface Outline {
  requirements: OutlineName[];
  modules: OutlineNamespace[];
  globals: OutlineVariable[];
  /** The flow of top-level code. */
  flow: OutlineFlow[];
  /** Each `def` whose nearest enclosing body is a module's, or the file's. */
  functions: OutlineMethod[];
  classes: OutlineClass[];
}

export interface OutlineItem {
  loc: Loc;
  /** The `full_name` of the nearest module or class around the item; `null` at top level. */
  enclosing: string | null;
}

export interface OutlineName extends OutlineItem {
  name: string;
}

export interface OutlineComment extends OutlineItem {
  /** One line, without the comment marks, a shebang or magic comments; never empty. */
  text: string;
}

export interface OutlineNamespace extends OutlineName {
  /** The path as written, after those around it: `Shop::Cart`. `ruby-syntax/project` knows what Ruby makes of it. */
  full_name: string;
  comment: OutlineComment | null;
}

export interface OutlineClass extends OutlineNamespace {
  superclass: OutlineName | null;
  /** The first `X.new` of each constant, named by its last segment. The known classes are aggregations. */
  instantiations: OutlineName[];
  attributes: OutlineAttribute[];
  constructors: OutlineMethod[];
  methods: OutlineMethod[];
}

export type { Visibility };

export interface OutlineMember extends OutlineName {
  visibility: Visibility;
  comment: OutlineComment | null;
}

export interface OutlineVariable extends OutlineName {
  /**
   * The source text of what is assigned, without spaces around the commas of arrays and hashes. `a = b = 5` gives both
   * names the value, and `a, b = 1, 2` neither.
   */
  value: string | null;
}

export interface OutlineAttribute extends OutlineVariable, OutlineMember {}

/** A singleton method has its receiver in its name: `self.build`. */
export interface OutlineMethod extends OutlineMember {
  /** Each with its marks and default: `*rest`, `limit:10`. */
  parameters: OutlineName[];
  flow: OutlineFlow[];
}

/** `dowhile` is `begin ... end while`. Only `if`, `unless` and `case` have an `else`. */
export type FlowKind =
  'if' | 'unless' | 'elsif' | 'else' | 'case' | 'when' | 'ternary' | 'while' | 'until' | 'dowhile' | 'for' | 'block';

export interface OutlineFlow extends OutlineItem {
  kind: FlowKind;
  /** The condition, subject or patterns, or a block's method in capitals; `null` for `else`. */
  expression: string | null;
  /** How many conditionals, loops and blocks are around it, within its `def`. A block's call is not inside it. */
  level: number;
  /** A block's parameters; `null` for every other kind. */
  parameters: string[] | null;
}
