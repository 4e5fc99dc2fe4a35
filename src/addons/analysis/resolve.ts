// Ties each name to its variable. The order is that of reading, not of running: a variable exists from its first
// assignment on, so `each { n = 1 }; n = 2` has two variables, and `n = each { n = 1 }` has one.

import { children, type Loc, type MatchWithLvasgn, type Node, type ParserResult } from '../../index.js';
import { capturesOf } from './captures.js';
import { constant_name, fullName } from './constants.js';
import { headOf } from './openers.js';
import type { Reference, Scope, ScopeKind, Variable, VariableKind } from './variables.js';

/** A node to read, or what is left to do for one after some of its children. */
type Step = Node | (() => void);

/** Every scope of `result`, the program's first. */
export function resolve(result: ParserResult): Scope[] {
  return new Resolver(result).run();
}

class Resolver {
  readonly #result: ParserResult;
  readonly #pending: Step[] = [];
  #scope: Scope = { kind: 'program', node: null, parent: null, children: [], variables: [], namespace: null };
  readonly #scopes: Scope[] = [this.#scope];
  /** One table serves a scope and the blocks in it, so that a look-up takes one step at any depth. */
  #visible = new Map<string, Variable>();
  /** The `it` or the numbered parameters of each block, which no block inside it sees. */
  readonly #implicit = new Map<Scope, Variable[]>();

  constructor(result: ParserResult) {
    this.#result = result;
  }

  run(): Scope[] {
    for (const name of new Set(this.#result.locals)) this.#declare(name, 'external', null);
    this.#then([this.#result.ast]);
    for (let step = this.#pending.pop(); step; step = this.#pending.pop()) {
      if (typeof step === 'function') step();
      else this.#visit(step);
    }
    return this.#scopes;
  }

  /** Puts `steps` before all that is pending. */
  #then(steps: (Step | null)[]): void {
    for (let index = steps.length - 1; index >= 0; index--) {
      const step = steps[index];
      if (step !== null) this.#pending.push(step);
    }
  }

  #visit(node: Node): void {
    const head = headOf(node);
    if (head) this.#then([...head.outside, (): void => this.#open(node, head.kind)]);
    else this.#then(this.#resolveNames(node) ?? children(node));
  }

  /** Records the names that `node` itself spells. Returns the steps below it, unless those are just its children. */
  #resolveNames(node: Node): Step[] | null {
    switch (node.type) {
      case 'Lvar':
        this.#read(node.name, reference(node, node.expression_l));
        return [];
      case 'Pair':
        if (node.value.type !== 'Lvar' || node.value.expression_l.begin !== node.key.expression_l.begin) return null;
        this.#read(node.value.name, reference(node.value, node.value.expression_l, node.expression_l));
        return [];
      case 'Lvasgn':
        this.#write(node.name, 'assignment', reference(node, node.name_l));
        return null;
      case 'OpAsgn':
      case 'OrAsgn':
      case 'AndAsgn': {
        if (node.recv.type !== 'Lvasgn') return null;
        const both = reference(node.recv, node.recv.name_l);
        this.#write(node.recv.name, 'assignment', both).reads.push(both);
        return [node.value];
      }
      case 'MatchVar': {
        const key = node.name_l.end < node.expression_l.end ? node.expression_l : null;
        this.#write(node.name, 'pattern', reference(node, node.name_l, key));
        return null;
      }
      case 'MatchWithLvasgn':
        return [node.re, node.value, (): void => this.#capture(node)];
      case 'Arg':
      case 'Shadowarg':
        this.#bind(node.name, node.type === 'Arg' ? 'parameter' : 'block_local', reference(node, node.expression_l));
        return null;
      case 'Kwarg':
      case 'Kwoptarg':
        this.#bind(node.name, 'keyword_parameter', reference(node, node.name_l));
        return null;
      case 'Optarg':
      case 'Restarg':
      case 'Kwrestarg':
      case 'Blockarg':
        if (node.name && node.name_l) this.#bind(node.name, 'parameter', reference(node, node.name_l));
        return null;
      default:
        return null;
    }
  }

  #open(node: Node, kind: ScopeKind): void {
    const [parent, visible] = [this.#scope, this.#visible];
    const scope: Scope = { kind, node, parent, children: [], variables: [], namespace: this.#namespaceIn(node) };
    parent.children.push(scope);
    this.#scopes.push(scope);
    this.#scope = scope;
    if (kind !== 'block' && kind !== 'lambda') this.#visible = new Map();
    const close = (): void => {
      for (const { name, kind, shadows } of scope.variables) {
        if (shadows) this.#visible.set(name, shadows);
        else if (kind !== 'implicit_parameter') this.#visible.delete(name);
      }
      [this.#scope, this.#visible] = [parent, visible];
    };
    this.#then([
      'args' in node && !Array.isArray(node.args) ? node.args : null,
      'body' in node ? node.body : null,
      close,
    ]);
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
    const [scope, shadows] = [this.#scope, this.#visible.get(name) ?? null];
    const variable: Variable = { name, kind, scope, declaration, references: [], reads: [], writes: [], shadows };
    scope.variables.push(variable);
    return variable;
  }
}

function reference(node: Node, loc: Loc, shorthand: Loc | null = null): Reference {
  return { node, loc, shorthand };
}
