// Scopes and local variables, as the plain data that `scopes_of` gives.

import type { Loc, Node } from '../../index.js';

export type ScopeKind = 'program' | 'class' | 'module' | 'singleton_class' | 'method' | 'block' | 'lambda';

/** A stretch of code with local variables of its own. Only a block or a lambda also sees those around it. */
export interface Scope {
  readonly kind: ScopeKind;
  /** The node that opens it; null for the program. */
  readonly node: Node | null;
  readonly parent: Scope | null;
  readonly children: Scope[];
  /** Its own variables, in the order of their declarations. */
  readonly variables: Variable[];
  /** The full name of the nearest class or module, which may be this scope: `Shop::Cart`. Null outside any. */
  readonly namespace: string | null;
}

/** What declares a variable. */
export type VariableKind =
  /** `n = 1`, `n += 1`, `a, b = pair`, `for n in list`, `rescue => error` */
  | 'assignment'
  /** `n`, `n = 1`, `(a, b)`, `*rest`, `**options`, `&block` */
  | 'parameter'
  | 'keyword_parameter'
  | 'implicit_parameter'
  /** The `tmp` of `|row; tmp|`. */
  | 'block_local'
  /** `in [n]`, `in { n: }`, `in Integer => n` */
  | 'pattern'
  /** `/(?<n>\d+)/ =~ text`, where the reference is the name inside the regexp. */
  | 'named_capture'
  | 'external';

export interface Variable {
  readonly name: string;
  readonly kind: VariableKind;
  readonly scope: Scope;
  /** Null for `it`, `_1` and a name of the option `locals`, which the source never declares. */
  readonly declaration: Reference | null;
  /** Every place that spells it, the declaration included, in the order that Ruby reads them. */
  readonly references: Reference[];
  /** The references that take its value. That of `n += 1` is both a read and a write. */
  readonly reads: Reference[];
  /** The references that give it a value, as a parameter does. */
  readonly writes: Reference[];
  /** The variable of the same name that a block's parameter or local hides. */
  readonly shadows: Variable | null;
}

/** One place where a variable is spelled. */
export interface Reference {
  /** The `Lvar`, `Lvasgn`, `MatchVar` or parameter; for a named group, the `MatchWithLvasgn`. */
  readonly node: Node;
  /** The name alone. */
  readonly loc: Loc;
  /** Where the name is also a key, as in the hash or the pattern `{ id: }`, that key with its colon. */
  readonly shorthand: Loc | null;
}
