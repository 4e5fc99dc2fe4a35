// The grammar as the later stages see it: plain productions, with every group, option and macro written out.

export type Associativity = 'left' | 'right' | 'nonassoc';

export interface Precedence {
  /** Higher binds tighter. */
  readonly level: number;
  readonly associativity: Associativity;
}

/** An action as written: `([first, , third], p) => expression`. */
export interface Action {
  /** A name for each symbol of the alternative, or null for one that the action leaves out. */
  readonly bindings: readonly (string | null)[];
  readonly parserName: string | null;
  readonly expression: string;
  readonly file: string;
  readonly where: string;
}

/** How a production's value comes from its symbols. Inlined rules nest. */
export type Value =
  | { readonly kind: 'none' }
  | { readonly kind: 'symbol'; readonly index: number }
  | { readonly kind: 'action'; readonly action: Action; readonly args: readonly Value[]; readonly type: string };

export interface Production {
  readonly name: string;
  readonly symbols: readonly string[];
  readonly value: Value;
  /** The token, or level name, whose precedence it has in place of its last token's. */
  readonly precedence: string | null;
  /** File and line of the alternative. */
  readonly where: string;
  /** The same for every inlined alternative that went into it. */
  readonly includes: readonly string[];
}

export interface Grammar {
  /** The first one ends the input. */
  readonly terminals: readonly string[];
  /** Each nonterminal's result type. The first is the start symbol. */
  readonly types: ReadonlyMap<string, string>;
  readonly productions: readonly Production[];
  readonly precedences: ReadonlyMap<string, Precedence>;
}

/** The type of a rule whose value nobody reads. */
export const VOID = 'void';
