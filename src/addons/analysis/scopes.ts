// Look-ups from a place in the source, or from a node, to its scope and its variable.

import { checkResult, wrongType } from '../../base/argument-checks/types.js';
import { lastAtOrBelow } from '../../base/source/search.js';
import { type Node, node_at, type ParserResult, walk } from '../../index.js';
import { checkNode } from './node-argument.js';
import { headOf } from './openers.js';
import { resolve } from './resolve.js';
import type { Reference, Scope, Variable } from './variables.js';

/** The scopes and local variables of a parsed file. */
export function scopes_of(result: ParserResult): Scopes {
  checkResult(result);
  return new Scopes(result);
}

interface Spelling {
  readonly reference: Reference;
  readonly variable: Variable;
}

/** Each index is built by the first call that needs it. */
export class Scopes {
  /** The program's scope, which holds all the others. */
  readonly root: Scope;
  /** Every scope, each before those inside it. */
  readonly all: Scope[];
  /** The variables of every scope. */
  readonly variables: Variable[];
  readonly #ast: Node | null;
  #opened: Map<Node | null, Scope> | null = null;
  #byOffset: { begins: number[]; spellings: Spelling[] } | null = null;
  #variableOfNode: Map<Node, Variable> | null = null;
  #scopeOfNode: Map<Node, Scope> | null = null;

  constructor(result: ParserResult) {
    this.all = resolve(result);
    this.root = this.all[0];
    this.variables = this.all.flatMap(({ variables }) => variables);
    this.#ast = result.ast;
  }

  /** The variable whose name covers the byte at `offset`, or `null`. */
  variable_at(offset: number): Variable | null {
    checkOffset(offset);
    if (this.#byOffset === null) {
      const spellings = this.#spellings().sort((a, b) => a.reference.loc.begin - b.reference.loc.begin);
      this.#byOffset = { spellings, begins: spellings.map(({ reference }) => reference.loc.begin) };
    }
    const found = this.#byOffset.spellings.at(lastAtOrBelow(this.#byOffset.begins, offset));
    return found && found.reference.loc.begin <= offset && offset < found.reference.loc.end ? found.variable : null;
  }

  /** The variable that `node` reads, assigns or declares, or `null`. A match can set several: ask by offset. */
  variable_of(node: Node): Variable | null {
    checkNode(node);
    this.#variableOfNode ??= new Map(this.#spellings().map(({ reference, variable }) => [reference.node, variable]));
    return node.type === 'MatchWithLvasgn' ? null : (this.#variableOfNode.get(node) ?? null);
  }

  /** The innermost scope around the byte at `offset`. */
  scope_at(offset: number): Scope {
    const node = node_at(this.#ast, offset);
    if (node === null) return this.root;
    const inner = this.#openedBy(node);
    return inner && offset >= (headOf(node)?.end ?? 0) ? inner : this.scope_of(node);
  }

  /** The scope that `node` stands in. That of a `def`, a class or a block is the one around it. */
  scope_of(node: Node): Scope {
    checkNode(node);
    this.#scopeOfNode ??= this.#placeNodes();
    const scope = this.#scopeOfNode.get(node);
    if (scope === undefined)
      throw new RangeError(`this ${node.type} is not a node of the tree that scopes_of was given`);
    return scope;
  }

  #openedBy(node: Node): Scope | undefined {
    this.#opened ??= new Map(this.all.map((scope) => [scope.node, scope]));
    return this.#opened.get(node);
  }

  #spellings(): Spelling[] {
    return this.variables.flatMap((variable) => variable.references.map((reference) => ({ reference, variable })));
  }

  #placeNodes(): Map<Node, Scope> {
    const placed = new Map<Node, Scope>();
    walk(this.#ast, {
      enter: (node, { parent }): void => {
        const inner = parent && this.#openedBy(parent);
        const isInside = parent && inner && !headOf(parent)?.outside.includes(node);
        placed.set(node, isInside ? inner : (parent && placed.get(parent)) || this.root);
      },
    });
    return placed;
  }
}

function checkOffset(offset: number): void {
  if (typeof offset !== 'number') throw wrongType('offset', 'a number', offset);
  if (!Number.isInteger(offset) || offset < 0) throw new RangeError(`offset must be an integer from 0, not ${offset}`);
}
