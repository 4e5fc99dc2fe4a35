// Ties each name to its variable. The order is that of reading, not of running: a variable exists from its first
// assignment on, so `each { n = 1 }; n = 2` has two variables, and `n = each { n = 1 }` has one.

import { type Loc, type MatchWithLvasgn, type Node, type ParserResult, type Path, walk } from '../../index.js';
import { capturesOf } from './captures.js';
import { constant_name, fullName } from './constants.js';
import { headOf } from './openers.js';
import type { Reference, Scope, ScopeKind, Variable, VariableKind } from './variables.js';

/** A node above the current one that has work left: a scope to open and to close, or the groups of a match to declare. */
interface Unfinished {
  readonly path: Path;
  /** The kind of its scope, until that is opened. */
  opens: ScopeKind | null;
  /** The variables that are in sight outside it. */
  readonly visible: Map<string, Variable>;
  readonly outer: Unfinished | null;
}

/** Every scope of `result`, the program's first. */
export function resolve(result: ParserResult): Scope[] {
  const resolver = new Resolver(result);
  walk(result.ast, { enter: (node, path) => resolver.enter(node, path) });
  return resolver.finish();
}

/** It takes the nodes from a walk that may have other work too, and tells by their depth which ones have been left. */
export class Resolver {
  readonly #result: ParserResult;
  #scope: Scope = { kind: 'program', node: null, parent: null, children: [], variables: [], namespace: null };
  readonly #scopes: Scope[] = [this.#scope];
  /** One table serves a scope and the blocks in it, so that a look-up takes one step at any depth. */
  #visible = new Map<string, Variable>();
  /** The `it` or the numbered parameters of each block, which no block inside it sees. */
  readonly #implicit = new Map<Scope, Variable[]>();
  #unfinished: Unfinished | null = null;

  constructor(result: ParserResult) {
    this.#result = result;
    for (const name of new Set(result.locals)) this.#declare(name, 'external', null);
  }

  enter(node: Node, path: Path): void {
    this.#leaveUpTo(path.depth);
    const above = this.#unfinished;
    // In `items.each { |item| }`, the call is still outside the block's scope.
    if (above?.path === path.parent_path && (path.field === 'args' || path.field === 'body')) this.#open(above);
    this.#resolveNames(node, path);
  }

  finish(): Scope[] {
    this.#leaveUpTo(0);
    return this.#scopes;
  }

  #resolveNames(node: Node, path: Path): void {
    switch (node.type) {
      case 'Lvar':
        this.#read(node.name, reference(node, node.expression_l, shorthandOf(node, path)));
        break;
      case 'Lvasgn': {
        const at = reference(node, node.name_l);
        const variable = this.#write(node.name, 'assignment', at);
        if (isUpdated(path)) variable.reads.push(at);
        break;
      }
      case 'MatchVar': {
        const key = node.name_l.end < node.expression_l.end ? node.expression_l : null;
        this.#write(node.name, 'pattern', reference(node, node.name_l, key));
        break;
      }
      case 'Arg':
      case 'Shadowarg':
        this.#bind(node.name, node.type === 'Arg' ? 'parameter' : 'block_local', reference(node, node.expression_l));
        break;
      case 'Kwarg':
      case 'Kwoptarg':
        this.#bind(node.name, 'keyword_parameter', reference(node, node.name_l));
        break;
      case 'Optarg':
      case 'Restarg':
      case 'Kwrestarg':
      case 'Blockarg':
        if (node.name && node.name_l) this.#bind(node.name, 'parameter', reference(node, node.name_l));
        break;
      case 'MatchWithLvasgn':
        this.#finishLater(path, null);
        break;
      default: {
        const head = headOf(node);
        if (head) this.#finishLater(path, head.kind);
      }
    }
  }

  #finishLater(path: Path, opens: ScopeKind | null): void {
    this.#unfinished = { path, opens, visible: this.#visible, outer: this.#unfinished };
  }

  /** Finishes the nodes at `depth` and below it. */
  #leaveUpTo(depth: number): void {
    for (let left = this.#unfinished; left !== null && left.path.depth >= depth; left = left.outer) {
      this.#unfinished = left.outer;
      const { node } = left.path;
      if (node.type === 'MatchWithLvasgn') this.#capture(node);
      else this.#close(left);
    }
  }

  #open(opener: Unfinished): void {
    const kind = opener.opens;
    if (kind === null) return;
    opener.opens = null;
    const { node } = opener.path;
    const parent = this.#scope;
    const scope: Scope = { kind, node, parent, children: [], variables: [], namespace: this.#namespaceIn(node) };
    parent.children.push(scope);
    this.#scopes.push(scope);
    this.#scope = scope;
    if (kind !== 'block' && kind !== 'lambda') this.#visible = new Map();
  }

  #close(opener: Unfinished): void {
    // `def reset; end` has no node inside that would have opened it.
    this.#open(opener);
    const { variables, parent } = this.#scope;
    if (this.#visible === opener.visible) for (const variable of variables) this.#forget(variable);
    this.#scope = parent ?? this.#scope;
    this.#visible = opener.visible;
  }

  #forget({ name, kind, shadows }: Variable): void {
    if (shadows) this.#visible.set(name, shadows);
    else if (kind !== 'implicit_parameter') this.#visible.delete(name);
  }

  #namespaceIn(node: Node): string | null {
    const { namespace } = this.#scope;
    if (node.type !== 'Class' && node.type !== 'Module') return namespace;
    const { name } = node;
    return fullName(namespace, constant_name(name) ?? `?::${name.type === 'Const' ? name.name : '?'}`);
  }

  #read(name: string, at: Reference): void {
    const variable = this.#visible.get(name) ?? this.#undeclared(name);
    variable.references.push(at);
    variable.reads.push(at);
  }

  /** An implicit parameter or, in a recovered tree, a variable whose declaration was skipped. */
  #undeclared(name: string): Variable {
    if (!/^(?:it|_[1-9])$/.test(name)) return this.#declare(name, 'assignment', null);
    const implicit = this.#implicit.get(this.#scope) ?? [];
    this.#implicit.set(this.#scope, implicit);
    const variable = implicit.find((each) => each.name === name) ?? this.#add(name, 'implicit_parameter', null);
    if (!implicit.includes(variable)) implicit.push(variable);
    return variable;
  }

  /** An assignment declares a variable only if none is in sight. */
  #write(name: string, kind: VariableKind, at: Reference): Variable {
    const variable = this.#visible.get(name) ?? this.#declare(name, kind, at);
    variable.references.push(at);
    variable.writes.push(at);
    return variable;
  }

  /** A parameter hides a variable from outside. One that starts with `_` may be repeated, and is still one variable. */
  #bind(name: string, kind: VariableKind, at: Reference): void {
    const seen = this.#visible.get(name);
    const variable = seen?.scope === this.#scope ? seen : this.#declare(name, kind, at);
    variable.references.push(at);
    if (kind !== 'block_local') variable.writes.push(at);
  }

  #capture(match: MatchWithLvasgn): void {
    for (const { name, loc, isKeyword } of capturesOf(match.re, this.#result.source)) {
      if (!isKeyword || this.#visible.has(name)) this.#write(name, 'named_capture', reference(match, loc));
    }
  }

  #declare(name: string, kind: VariableKind, declaration: Reference | null): Variable {
    const variable = this.#add(name, kind, declaration);
    this.#visible.set(name, variable);
    return variable;
  }

  #add(name: string, kind: VariableKind, declaration: Reference | null): Variable {
    const scope = this.#scope;
    const shadows = this.#visible.get(name) ?? null;
    const variable: Variable = { name, kind, scope, declaration, references: [], reads: [], writes: [], shadows };
    scope.variables.push(variable);
    return variable;
  }
}

function reference(node: Node, loc: Loc, shorthand: Loc | null = null): Reference {
  return { node, loc, shorthand };
}

/** The `id:` of `{ id: }`, whose value stands in its key. */
function shorthandOf(value: Node, { field, parent }: Path): Loc | null {
  const isValue = field === 'value' && parent?.type === 'Pair';
  return isValue && parent.key.expression_l.begin === value.expression_l.begin ? parent.expression_l : null;
}

/** `n += 1` and `n ||= 1` read their target too. */
function isUpdated({ field, parent }: Path): boolean {
  return field === 'recv' && (parent?.type === 'OpAsgn' || parent?.type === 'OrAsgn' || parent?.type === 'AndAsgn');
}
