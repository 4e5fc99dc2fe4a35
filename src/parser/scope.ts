// Scopes and their local variables. Ruby reads `a -1` differently once `a` is a variable, so the parser must know them.

import type { Lexer } from '../lexer/lexer.js';
import type { Name } from '../lexer/name-table.js';

export const enum ScopeKind {
  Program,
  Class,
  SingletonClass,
  Method,
  /** A block or a lambda: the only kind that sees the variables outside it. */
  Block,
}

/** Parameters without a name, which a call can pass on, as bits. */
export const enum Anonymous {
  Rest = 1,
  KeywordRest = 2,
  Block = 4,
  Forwarding = 8,
}

export class Scope {
  readonly kind: ScopeKind;
  readonly outer: Scope | null;
  readonly depth: number;
  /** This scope or, for a block, the nearest around it that is not one. */
  readonly home: Scope;
  /** Whether any scope around it is a method's. */
  readonly isUnderMethod: boolean;
  /** How many variables were declared before it opened. */
  readonly firstDeclaration: number;

  /** Its own anonymous parameters; a block also has those of the blocks around it. */
  anonymous: number;
  hasParameters = false;
  /** The highest of `_1` to `_9` that it uses. */
  numbered = 0;
  /** Whether a block around it uses any, and whether one inside it does. */
  readonly isUnderNumbered: boolean;
  holdsNumbered = false;
  usesIt = false;
  /** Whether it holds anything without a value, such as `return`. */
  hasVoid = false;
  /** The parameter whose default is being read. A block in the default keeps it, until it has parameters itself. */
  defaultOf: Name | null;
  /** The lexer's `lambdaNesting` outside it. */
  readonly lambdaNesting: number;

  constructor(kind: ScopeKind, outer: Scope | null, firstDeclaration: number, lambdaNesting: number) {
    const outerBlock = kind === ScopeKind.Block && outer?.kind === ScopeKind.Block ? outer : null;
    this.kind = kind;
    this.outer = outer;
    this.depth = outer === null ? 1 : outer.depth + 1;
    this.home = kind === ScopeKind.Block && outer !== null ? outer.home : this;
    this.isUnderMethod = outer !== null && (outer.isUnderMethod || outer.kind === ScopeKind.Method);
    this.firstDeclaration = firstDeclaration;
    this.anonymous = outerBlock === null ? 0 : outerBlock.anonymous;
    this.isUnderNumbered = outerBlock !== null && (outerBlock.numbered > 0 || outerBlock.isUnderNumbered);
    this.defaultOf = kind === ScopeKind.Block && outer !== null ? outer.defaultOf : null;
    this.lambdaNesting = lambdaNesting;
  }
}

export class Scopes {
  current: Scope;
  readonly #lexer: Lexer;
  /** The variables of all open scopes, and the depth that each name had before, to put back when its scope closes. */
  readonly #declared: Name[] = [];
  readonly #hiddenDepths: number[] = [];

  constructor(lexer: Lexer) {
    this.#lexer = lexer;
    this.current = new Scope(ScopeKind.Program, null, 0, lexer.lambdaNesting);
  }

  get isInMethod(): boolean {
    return this.current.home.kind === ScopeKind.Method;
  }

  open(kind: ScopeKind): void {
    this.current = new Scope(kind, this.current, this.#declared.length, this.#lexer.lambdaNesting);
    this.#lexer.visibleDepth = this.current.home.depth;
  }

  close(): Scope {
    const closed = this.current;
    this.#undeclare(closed.firstDeclaration);
    this.current = closed.outer ?? closed;
    if (closed.kind === ScopeKind.Block && (closed.numbered > 0 || closed.holdsNumbered))
      this.current.holdsNumbered = true;
    this.#lexer.visibleDepth = this.current.home.depth;
    this.#lexer.lambdaNesting = closed.lambdaNesting;
    return closed;
  }

  /** Returns a function that closes the scopes opened, and forgets the variables declared, from now on. */
  mark(): () => void {
    const { current } = this;
    const count = this.#declared.length;
    return () => {
      this.#undeclare(count);
      this.current = current;
    };
  }

  #undeclare(kept: number): void {
    while (this.#declared.length > kept) {
      const name = this.#declared.pop();
      if (name !== undefined) name.depth = this.#hiddenDepths.pop() ?? 0;
    }
  }

  isLocal(name: Name): boolean {
    return name.depth >= this.#lexer.visibleDepth;
  }

  /** Makes `name` a variable of the current scope, hiding any outside it. */
  declare(name: Name): void {
    this.#lexer.names.keep(name);
    this.#declared.push(name);
    this.#hiddenDepths.push(name.depth);
    name.depth = this.current.depth;
  }

  /** An assignment declares a variable only if none is in sight. */
  assign(name: Name): void {
    if (!this.isLocal(name)) this.declare(name);
  }
}
